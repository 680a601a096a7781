# When a Polish train needs a written order, who may issue one, and what it then binds the train to.
# docs/orders.md lists the cases that are left out.
format: 1
id: pl-orders
title: {en: Written orders in Poland, pl: Rozkazy pisemne}
country: pl
supplementary: yes
from: 2005-07-18
requires: pl-crossings

words:
  hazard: {pl: zagrożenie}
  cloudburst: {pl: ulewa}
  lost-buffer: {en: lost buffer, pl: zgubiony zderzak}
  no-tail-signal: {en: train with no tail signal, pl: pociąg bez sygnału końca}
  works-not-told: {en: works manager not told, pl: kierownik robót niepowiadomiony}
  vehicles-not-removed: {en: auxiliary vehicles not confirmed off, pl: brak potwierdzenia usunięcia pojazdów pomocniczych}

facts:
  line.warning: &warning {type: bool, initial: no, label: {en: temporary warning, pl: ostrzeżenie doraźne}}
  line.warning_speed: &warning-speed {type: km/h, initial: unknown, label: {en: speed in the warning, pl: prędkość z ostrzeżenia}}
  line.warning_reason: &warning-reason {type: text, initial: nothing, label: {en: reason for the warning, pl: powód ostrzeżenia}}
  line.warning_km: {type: number, initial: 0, label: {en: warning from km, pl: ostrzeżenie od km}}
  line.warning_to_km: {type: number, initial: 0, label: {en: warning to km, pl: ostrzeżenie do km}}
  track.warning: *warning
  track.warning_speed: *warning-speed
  track.warning_reason: *warning-reason
  line.horn_needed: {type: bool, initial: no, label: {en: works need the horn, pl: roboty wymagają sygnału Baczność}}
  line.cloudburst: {type: bool, initial: no, label: {en: just after a cloudburst, pl: bezpośrednio po ulewie}}
  line.lost_buffer: {type: bool, initial: no, label: {en: a buffer was lost on it, pl: zgubiono na nim zderzak}}
  line.no_tail_signal: {type: bool, initial: no, label: {en: a train passed with no tail signal, pl: przejechał pociąg bez sygnału końca}}
  line.works_not_told: {type: bool, initial: no, label: {en: works manager not told, pl: kierownik robót niepowiadomiony}}
  line.vehicles_not_removed: {type: bool, initial: no, label: {en: auxiliary vehicles not confirmed off, pl: nie potwierdzono usunięcia pojazdów pomocniczych}}
  line.opened_post: {type: post, initial: nothing, label: {en: post opened out of pattern, pl: posterunek otwarty poza rozkładem}}
  line.closed_post: {type: post, initial: nothing, label: {en: post closed out of pattern, pl: posterunek zamknięty poza rozkładem}}
  line.shunting_agreed_by: {type: post, initial: nothing, label: {en: shunting onto it agreed by, pl: na manewry zgodził się}}
  line.order_low_km: {type: number, is: if line.order_km < line.order_to_km then line.order_km else line.order_to_km, label: {en: ordered from km, pl: ograniczenie od km}}
  line.order_high_km: {type: number, is: if line.order_km < line.order_to_km then line.order_to_km else line.order_km, label: {en: ordered to km, pl: ograniczenie do km}}
  track.free_length: {type: m, initial: unknown, label: {en: length left free, pl: wolna długość}}
  track.room:
    type: m
    is: >-
      if track.wagons == 0 and count(track.trains) == 1 then track.length - (the t in track.trains where yes).length
      else track.free_length
    label: {en: room left, pl: wolne miejsce}

  train.short_of_brakes: {type: bool, default: no, label: {en: short of brake mass, pl: brak wymaganej masy hamującej}}
  train.brake_speed: {type: km/h, label: {en: speed for its brake mass, pl: prędkość według masy hamującej}}
  train.needs_care: {type: bool, default: no, label: {en: its load needs careful running, pl: przesyłka wymaga ostrożnej jazdy}}
  train.speed_on_line: {type: km/h, label: {en: speed on the line where no step gives it, pl: "prędkość na szlaku, gdy nie podaje jej żaden krok"}}
  train.told_track_clear: {type: bool, initial: no, label: {en: told that the closed track is clear, pl: "ma rozkaz, że tor zamknięty jest wolny"}}
  train.misled_by_w24: {type: bool, initial: no, label: {en: sent to the right track under W24, pl: skierowany na tor prawy przy W24}}
  train.past_limit:
    type: bool
    is: train.track is not nothing and train.line is not nothing and train.track.line is nothing
    label: {en: shunting past the limit, pl: manewruje poza granicą przetaczania}
  train.due_back: {type: bool, initial: no, label: {en: ordered to come back, pl: ma rozkaz powrotu}}
  train.due_back_at: {type: time, initial: unknown, label: {en: due back at, pl: termin powrotu}}

parameters:
  careful-entry-speed:
    label: {en: "entry to a side, occupied or dead-end track", pl: "wjazd na tor boczny, zajęty lub żeberkowy"}
    unit: km/h
    values: [{value: 20}]
  untold-keeper-speed:
    label: {en: speed at a crossing whose keeper was not told, pl: prędkość na przejeździe przy niepowiadomionym dróżniku}
    unit: km/h
    values: [{value: 20}]
  endangered-line-speed:
    label: {en: speed on an endangered line, pl: prędkość na zagrożonym szlaku}
    unit: km/h
    values: [{value: 20}]
  closed-track-speed-without-order:
    label: {en: speed on a closed track not said to be clear, pl: prędkość na torze zamkniętym bez rozkazu o wolnym torze}
    unit: km/h
    values: [{value: 30}]
  closed-track-margin:
    label: {en: distance between trains on a closed track, pl: odległość między pociągami na torze zamkniętym}
    unit: m
    values: [{value: 500}]

actions:
  # Two warnings for one line section count as one, at the lower speed and for its whole length.
  report-warning:
    name: {en: report a temporary warning, pl: zgłoszenie ostrzeżenia doraźnego, hu: ideiglenes lassújel bejelentése}
    observation: yes
    fields:
      track: &a-track {type: track, default: nothing}
      line: &or-a-line {type: line, default: if track is nothing then (the l in station.lines where yes) else nothing}
      speed: km/h
      km: {type: number, default: 0}
      to_km: {type: number, default: km}
      reason: {type: text, default: nothing}
      horn: {type: bool, default: no}
    effects:
      - set:
          line.warning: yes
          line.warning_speed: if line.warning and line.warning_speed < speed then line.warning_speed else speed
          line.warning_km: if line.warning then 0 else km
          line.warning_to_km: if line.warning then 0 else to_km
          line.warning_reason: reason
          line.horn_needed: line.horn_needed or horn
          track.warning: yes
          track.warning_speed: if track.warning and track.warning_speed < speed then track.warning_speed else speed
          track.warning_reason: reason
  end-warning:
    name: {en: end the temporary warnings, pl: odwołanie ostrzeżeń doraźnych, hu: ideiglenes lassújel megszűnése}
    observation: yes
    fields: {track: *a-track, line: *or-a-line}
    effects:
      - set: {line.warning: no, line.horn_needed: no, track.warning: no}
  report-hazard:
    name: {en: report a hazard on the line, pl: zgłoszenie zagrożenia na szlaku, hu: nyílt vonali veszély bejelentése}
    observation: yes
    fields:
      line: &the-line {type: line, default: the l in station.lines where yes}
      hazard: [cloudburst, lost-buffer, no-tail-signal, works-not-told, vehicles-not-removed]
      over: {type: bool, default: no}
    effects:
      - {if: hazard is cloudburst, set: {line.cloudburst: not over}}
      - {if: hazard is lost-buffer, set: {line.lost_buffer: not over}}
      - {if: hazard is no-tail-signal, set: {line.no_tail_signal: not over}}
      - {if: hazard is works-not-told, set: {line.works_not_told: not over}}
      - {if: hazard is vehicles-not-removed, set: {line.vehicles_not_removed: not over}}
  agree-shunting:
    name: {en: agree to shunting onto the line, pl: zgoda na manewry poza W5, hu: hozzájárulás a kitolatáshoz}
    fields: {line: *the-line}
    effects:
      - set: {line.shunting_agreed_by: actor.post}
  shunt-past-limit:
    name: {en: shunt past the limit, pl: wyjazd manewru poza W5, hu: kitolatás a tolatási határon túl}
    fields: {train: train, line: *the-line, km: {type: number}}
    effects:
      - set: {train.line: line, line.shunting_agreed_by: nothing}
  return-within-limit:
    name: {en: come back within the limit, pl: powrót manewru za W5, hu: visszatérés a tolatási határon belülre}
    fields: {train: train}
    effects:
      - set: {train.line: train.track.line, train.due_back: no}

extend:
  issue-order:
    effects:
      - {if: instruction is closed-track-clear, set: {train.told_track_clear: yes}}
      - {if: instruction is revoke and train.told_track_clear, set: {train.told_track_clear: unknown}}
      - {if: "instruction in [shunt-past-limit, run-and-return]", set: {train.due_back: yes, train.due_back_at: until}}
  shunt:
    effects:
      - {if: train.due_back and train.past_limit, set: {train.due_back: no}}
  # Where on the line a step is. It matters only under a speed ordered for a stretch.
  pass-block-signal:
    fields: &at-a-km
      km: {type: number}
      to_km: {type: number, default: km}
  pass-crossing:
    fields:
      km: {type: number, default: (the c in crossings where yes).km}
      to_km: {type: number, default: km}
    effects:
      - &past-the-crossings
        if: train.slow_crossings is not empty
        set: {train.slow_crossings: train.slow_crossings - crossings}
  arrive-at-siding: {fields: *at-a-km, effects: [*past-the-crossings]}
  depart:
    effects:
      - *past-the-crossings
      - {if: route.to_line.cloudburst, set: {route.to_line.cloudburst: no}}
      - {if: route.to_line.lost_buffer, set: {route.to_line.lost_buffer: no}}
      - set: {train.misled_by_w24: route.signal.w24 and route.signal.aspect is not stop and not route.left}
  enter:
    effects:
      - *past-the-crossings
      - &off-the-line {if: train.has_order, set: {train.told_track_clear: no, train.due_back: no}}
  set-back: {effects: [*off-the-line]}
  run:
    fields:
      km: {type: number}
      to_km: {type: number}
    effects:
      - *past-the-crossings
      - {if: train.misled_by_w24, set: {train.misled_by_w24: no}}

examples:
  station: example-line
  trains: [{id: 1, kind: freight, load: ordinary, track: A1}]

rules:
  # Issuing an order
  - id: pl.order.dispatcher
    kind: guard
    title: {en: Only a dispatcher issues an order, pl: Rozkaz wydaje tylko dyżurny ruchu}
    on: issue-order
    require:
      - actor.kind is dispatcher
      - >-
        if instruction in [pass-exit-signal, pass-entry-signal, leave-without-signal, enter-without-signal,
        leave-on-left-track, enter-from-left-track] then actor.post is post and (signal is nothing or signal.post is post)
      - >-
        if instruction in [shunt-past-limit, closed-track, run-and-return, continue] then actor.post in line.posts
        and (train.track.post is actor.post or train.track.post not in line.posts)
    message:
      en: "The order for train {train} is issued by someone who may not issue it: {actor}."
      pl: "Rozkaz dla pociągu {train} wydaje osoba nieuprawniona: {actor}."
    remedy:
      en: Have the dispatcher issue it. Leave to enter or depart comes from the dispatcher of that post.
      pl: Rozkaz musi wydać dyżurny ruchu, a zezwolenie na wjazd lub wyjazd – dyżurny tego posterunku.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: § 33 ust. 3 and 11; § 46 ust. 3
      confirmed: primary
    examples:
      - expect: pass
        steps: [&pass-e {actor: dispatcher-akacja, action: issue-order, order: S, instruction: pass-exit-signal, signal: Akacja-E}]
      - {expect: fail, steps: [{<<: *pass-e, actor: signaller}]}
      - {expect: fail, steps: [{<<: *pass-e, actor: dispatcher-brzoza}]}
      - {expect: fail, steps: [{<<: *pass-e, actor: dispatcher-brzoza, post: Brzoza}]}
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: issue-order, instruction: leave-without-signal, track: A1}]}
      - {expect: pass, steps: [&past-w5 {actor: dispatcher-akacja, action: issue-order, instruction: shunt-past-limit, line: AD}]}
      - {expect: fail, steps: [{<<: *past-w5, actor: dispatcher-dab}]}
      - {expect: pass, trains: [{id: 1, line: AD}], steps: [{<<: *past-w5, actor: dispatcher-dab, instruction: continue}]}
      - {expect: fail, trains: [{id: 1, line: AD}], steps: [{<<: *past-w5, actor: dispatcher-cis, instruction: continue}]}

  - id: pl.order.route-ready
    kind: guard
    title: {en: Leave to move is given only with the route ready, pl: Zezwolenie na jazdę wydaje się po przygotowaniu drogi przebiegu}
    on: issue-order
    when: &gives-leave >-
      instruction in [pass-exit-signal, pass-entry-signal, leave-without-signal, enter-without-signal,
      leave-on-left-track, enter-from-left-track]
    require: >-
      some r in station.routes has r.train is train and not r.passed and r.way_ready
      and (if signal is nothing then r.post is post else r.signal is signal)
    follows: &late-orders
      [pl.order.pass-stop-signal, pl.order.pass-entry-signal, pl.order.leave-without-signal,
       pl.order.enter-without-signal, pl.left-track.authority, pl.order.enter-from-left-track]
    message:
      en: Train {train} is given an order to move, but no route is ready for it from the place that the order names.
      pl: Pociąg {train} dostaje rozkaz zezwalający na jazdę, choć od wskazanego w nim miejsca nie ma gotowej drogi przebiegu.
    remedy:
      en: Check the signal and the train in the order. Set the route and secure its points before issuing it.
      pl: Sprawdź semafor i numer pociągu w rozkazie. Przed jego wydaniem ułóż drogę przebiegu i zabezpiecz zwrotnice.
    source: {<<: *r15, clause: § 33 ust. 12; § 32 ust. 4}
    examples:
      - {expect: pass, steps: [&set-right {action: set-route, route: A1-AB1}, *pass-e]}
      - {expect: fail, steps: [*pass-e]}
      - {expect: fail, steps: [{action: lose-detection, points: Akacja-1, lies: reverse}, *set-right, *pass-e]}
      - {expect: pass, steps: [{action: issue-order, instruction: speed-limit, speed: 20}]}
      - {expect: fail, steps: [*set-right, {action: depart}, *pass-e]}
      - {expect: fail, steps: [*set-right, {<<: *pass-e, signal: Akacja-F}]}

  - id: pl.order.way-clear
    kind: guard
    title: {en: Leave to move is given only with the way ahead clear, pl: "Zezwolenie na jazdę wydaje się, gdy tor przed pociągiem jest wolny"}
    on: issue-order
    when: *gives-leave
    require: >-
      every r in station.routes has if r.train is train and not r.passed and r.post is post and r.signal is signal
      then (r.to_line.closed or r.line_free) and (r.to_track is nothing or r.to_track.clear
      or ((no t in r.to_track.trains has t.moving) and train.length <= r.to_track.room))
    follows: *late-orders
    message:
      en: Train {train} is given an order to move while the way ahead of route {objects} is not clear.
      pl: Pociąg {train} dostaje rozkaz zezwalający na jazdę, choć tor za przebiegiem {objects} nie jest wolny.
    remedy:
      en: Wait until the last train is reported in and the other end holds no permission, then issue the order.
      pl: Wydaj rozkaz po potwierdzeniu przyjazdu poprzedniego pociągu, gdy sąsiedni posterunek nie ma pozwolenia.
    source: {<<: *r15, clause: § 33 ust. 12; § 25 ust. 11-12}
    examples:
      - {expect: pass, steps: [*set-right, *pass-e]}
      - expect: fail
        trains: &two-trains [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps: [{<<: *set-right, train: 1}, {<<: *pass-e, train: 1}]
      - {expect: pass, trains: *two-trains, steps: [{<<: *pass-e, train: 1}]}
      - expect: pass
        trains: *two-trains
        initial: &ab1-closed {line: {AB1: {closed: yes}}}
        steps: [{<<: *set-right, train: 1}, {<<: *pass-e, train: 1}]
      - expect: pass
        trains: *two-trains
        steps: [{<<: *set-right, train: 1}, {<<: *pass-e, train: 1, signal: Akacja-F}, {<<: *pass-e, train: 1, instruction: signal-invalid}]
      - {expect: pass, steps: [*set-right, {action: depart}, *pass-e]}
      - expect: pass
        steps:
          - &set-b1 {action: set-route, train: 1, route: AB1-B1}
          - &pass-a {action: issue-order, train: 1, instruction: pass-entry-signal, signal: Brzoza-A}
      - {expect: pass, trains: &room-left [{id: 1, length: 200}, {id: 2, track: B1, length: 550}], steps: [*set-b1, *pass-a]}
      - {expect: fail, trains: &no-room [{id: 1, length: 201}, {id: 2, track: B1, length: 550}], steps: [*set-b1, *pass-a]}
      - {expect: fail, trains: &still-moving [{id: 1, length: 200}, {id: 2, track: B1, length: 100, moving: yes}], steps: [*set-b1, *pass-a]}

  - id: pl.order.line-clear
    kind: guard
    title: {en: No order sends a move onto a line against another train, pl: Rozkaz nie kieruje jazdy na szlak zajęty przez inny pociąg}
    on: issue-order
    when: instruction in [shunt-past-limit, continue, run-and-return, road-rail-vehicle, closed-track]
    require: >-
      every t in line.trains has t is train or (line.closed and (t.origin is post or t.reach > 0 m))
      or (instruction is continue and line.block is automatic and t.origin is train.origin)
    message:
      en: Train {train} is given an order to run on {line}, where train {objects} is.
      pl: Pociąg {train} dostaje rozkaz jazdy po torze {line}, na którym jest pociąg {objects}.
    remedy: {en: Wait until that train has arrived., pl: Zaczekaj na przyjazd tamtego pociągu.}
    source: {<<: *r15, clause: § 33 ust. 12; § 43 ust. 9}
    examples:
      - {expect: pass, steps: [&go-on {action: issue-order, train: 1, instruction: continue, line: AB1}]}
      - {expect: fail, trains: *two-trains, steps: [*go-on]}
      - {expect: pass, trains: [{id: 1, line: AB1}], steps: [*go-on]}
      - {expect: pass, trains: *two-trains, steps: [{action: issue-order, train: 1, instruction: run-with-care, line: AB1}]}
      - expect: pass
        trains: *two-trains
        initial: *ab1-closed
        steps: [&onto-closed {action: issue-order, train: 1, instruction: closed-track, line: AB1, km: 5, post: Akacja, about_post: Akacja}]
      - expect: pass
        trains: &opposing-part-way [{id: 1}, {id: 2, line: AB1, origin: Brzoza, reach: 6 km}]
        initial: *ab1-closed
        steps: [*onto-closed]
      - {expect: fail, trains: &opposing [{id: 1}, {id: 2, line: AB1, origin: Brzoza}], initial: *ab1-closed, steps: [*onto-closed]}
      - {expect: pass, trains: &following [{id: 1, line: BC1, origin: Brzoza}, {id: 2, line: BC1, origin: Brzoza}], steps: [{<<: *go-on, line: BC1}]}
      - {expect: fail, trains: *following, steps: [{<<: *go-on, line: BC1, instruction: run-and-return}]}
      - {expect: fail, trains: [{id: 1, line: BC1, origin: Brzoza}, {id: 2, line: BC1, origin: Cis}], steps: [{<<: *go-on, line: BC1}]}
      - {expect: fail, trains: &both-on-ab1 [{id: 1, line: AB1, origin: Akacja}, {id: 2, line: AB1, origin: Akacja}], steps: [*go-on]}

  # These two orders raise a train's speed, so what they say must be true.
  - id: pl.order.closed-track-really-clear
    kind: guard
    title: {en: A closed track is said to be clear only if it is, pl: "Tor zamknięty podaje się jako wolny tylko wtedy, gdy jest wolny"}
    on: issue-order
    when: instruction is closed-track-clear
    require: >-
      every l in station.lines has
      if l.closed and (l is line or l is train.line or (train.line is nothing and line is nothing and post in l.posts))
      then not l.obstructed and (every t in l.trains has t is train)
    message:
      en: Train {train} is told that the closed track is clear, but {objects} is occupied or obstructed.
      pl: Pociąg {train} dostaje rozkaz, że tor zamknięty jest wolny, choć na torze {objects} jest tabor lub przeszkoda.
    remedy:
      en: Say in the order what is on the track. If another track is meant, name its "line".
      pl: Podaj w rozkazie, co jest na torze. Jeśli chodzi o inny tor, wskaż go w polu „line”.
    source: {<<: *r15, clause: § 43 ust. 7}
    examples:
      - expect: pass
        initial: *ab1-closed
        steps: [&track-is-clear {actor: dispatcher-akacja, action: issue-order, train: 1, instruction: closed-track-clear}]
      - {expect: fail, trains: *two-trains, initial: *ab1-closed, steps: [*track-is-clear]}
      - {expect: fail, initial: &ab1-blocked {line: {AB1: {closed: yes, obstructed: yes}}}, steps: [{<<: *track-is-clear, line: AB1}]}
      - {expect: fail, trains: [{id: 1, line: AB1}], initial: *ab1-blocked, steps: [*track-is-clear]}
      - {expect: pass, trains: [{id: 1, line: AB2}], initial: *ab1-blocked, steps: [*track-is-clear]}
      - expect: pass
        initial: *ab1-blocked
        steps: [{<<: *track-is-clear, line: AB2}, {<<: *track-is-clear, actor: dispatcher-cis}, {<<: *track-is-clear, instruction: run-with-care}]
      - {expect: pass, trains: *two-trains, steps: [*track-is-clear]}

  - id: pl.order.block-really-invalid
    kind: guard
    title:
      en: The automatic block is declared invalid only on a clear line worked without it
      pl: Wskazania sbl unieważnia się tylko na wolnym szlaku, na którym blokada nie jest podstawą ruchu
    on: issue-order
    when: instruction is block-invalid
    require:
      - line.block is automatic and (line.by_telephone or line.block_failed)
      - every t in line.trains has t is train
    message:
      en: Train {train} is told to disregard the block signals on {line}, which is not clear or not worked by telephone.
      pl: Pociąg {train} dostaje rozkaz o nieważności sbl na torze {line}, który nie jest wolny albo nie ma na nim zapowiadania.
    remedy:
      en: Introduce telephone announcement, and wait for the last train to arrive.
      pl: Wprowadź telefoniczne zapowiadanie i zaczekaj na przyjazd ostatniego pociągu.
    source: &box-3
      document: Guidance in the order generator Ja-Tar/GeneRozkaz, and § 42 ust. 11 of Dz.U. 2015 poz. 360
      edition: undated
      clause: form S, box 3; instruction 21.20
      confirmed: secondary
    examples:
      - expect: pass
        steps:
          - &block-fails {action: block-fails, line: BC1}
          - &block-is-invalid {action: issue-order, train: 1, instruction: block-invalid, line: BC1}
      - {expect: fail, steps: [*block-is-invalid]}
      - {expect: pass, steps: [{action: introduce-announcement, line: BC1}, *block-is-invalid]}
      - {expect: fail, steps: [{action: block-fails, line: AB1}, {<<: *block-is-invalid, line: AB1}]}
      - {expect: fail, trains: *following, steps: [*block-fails, *block-is-invalid]}

  - id: pl.order.last-train
    kind: guard
    until: 2025-12-13
    title: {en: Box 3 of form S names the last train and its arrival, pl: Działka 3 rozkazu S podaje ostatni pociąg i jego przyjazd}
    on: issue-order
    when: instruction is block-invalid
    require:
      - if other_train is nothing or about_post is nothing then line.last_train is not nothing
      - arrived == arrived and (about_post is nothing or about_post in line.posts)
    message:
      en: The order for train {train} has the last train arriving at a post that {line} does not lead to.
      pl: Według rozkazu dla pociągu {train} ostatni pociąg przybył do posterunku, do którego tor {line} nie prowadzi.
    remedy: {en: Copy the arrival from the train register., pl: Przepisz przyjazd z dziennika ruchu.}
    source: *box-3
    examples:
      - expect: pass
        trains: *two-trains
        steps: [&last-train-named {<<: *block-is-invalid, other_train: 2, about_post: Cis, arrived: "9:40"}]
      - {expect: fail, trains: *two-trains, steps: [{<<: *last-train-named, about_post: Dąb}]}
      - {expect: pass, steps: [{action: depart, route: B1-BC1}, {time: "09:40", action: enter, route: BC1-C1}, *block-is-invalid]}
      - {expect: undetermined, trains: *two-trains, steps: [{<<: *block-is-invalid, other_train: 2, arrived: "9:40"}]}
      - {expect: undetermined, steps: [{<<: *block-is-invalid, about_post: Cis, arrived: "9:40"}]}
      - {expect: undetermined, trains: *two-trains, steps: [{<<: *block-is-invalid, other_train: 2, about_post: Cis}]}

  # Form S
  - id: pl.order.pass-stop-signal
    kind: order
    title: {en: A train leaves past a signal at stop only on order S, pl: Wyjazd obok sygnału „Stój” wymaga rozkazu S}
    on: depart
    when: &at-stop route.signal.aspect is stop
    order: S
    instruction: pass-exit-signal
    accepts: pass-entry-signal
    fields: &leaving {signal: route.signal, track: route.from_track, line: route.to_line, post: route.post}
    match: signal
    provided: &safe-to-leave
      - route.way_ready
      - &line-free >-
        if not route.to_line.closed then route.line_free else every t in route.to_line.trains has
        if t.origin is route.post then gap >= $closed-track-margin
        else t.reach > 0 m and reach > 0 m and t.reach + reach + $closed-track-margin <= route.to_line.length
    follows: &faults-at-issue [pl.order.route-ready, pl.order.way-clear]
    message:
      en: Train {train} leaves past signal {route.signal} at stop, with neither Sz nor a valid order S.
      pl: Pociąg {train} wyjeżdża obok semafora {route.signal} wskazującego „Stój” bez Sz i bez ważnego rozkazu S.
    remedy: &signal-or-order
      en: Clear the signal or give Sz. If neither can be done, hand over order S first; a spoken word is not enough.
      pl: Podaj sygnał zezwalający albo Sz. Gdy to niemożliwe, najpierw doręcz rozkaz S; ustne polecenie nie wystarcza.
    source: {<<: *r15, clause: "§ 33 ust. 5, 9 and 11; § 36 ust. 5"}
    examples:
      - {expect: pass, steps: [*set-right, *pass-e, &leave-right {action: depart, route: A1-AB1}]}
      - {expect: pass, steps: [*set-right, {action: give-sz, signal: Akacja-E}, *leave-right]}
      - {expect: fail, steps: [*set-right, *leave-right]}
      - {expect: fail, steps: [*set-right, {<<: *pass-e, signal: Akacja-F}, *leave-right]}
      - {expect: fail, steps: [&out-of-place {action: throw, points: Akacja-1, position: reverse}, *pass-e, *leave-right]}
      - {expect: fail, trains: *two-trains, steps: [{<<: *pass-e, train: 1}, &first-leaves {<<: *leave-right, train: 1}]}
      - {expect: pass, trains: *two-trains, initial: *ab1-closed, steps: [{<<: *pass-e, train: 1}, {<<: *first-leaves, gap: 500}]}
      - {expect: fail, trains: *two-trains, initial: *ab1-closed, steps: [{<<: *pass-e, train: 1}, {<<: *first-leaves, gap: 499}]}
      - {expect: fail, trains: *opposing, initial: *ab1-closed, steps: [{<<: *pass-e, train: 1}, {<<: *first-leaves, reach: 1 km}]}
      - {expect: fail, trains: *opposing-part-way, initial: *ab1-closed, steps: [{<<: *pass-e, train: 1}, *first-leaves]}
      - {expect: fail, trains: *opposing-part-way, initial: *ab1-closed, steps: [{<<: *pass-e, train: 1}, {<<: *first-leaves, reach: 5501}]}

  - id: pl.order.pass-entry-signal
    kind: order
    title: {en: A train enters past a signal at stop only on order S, pl: Wjazd obok sygnału „Stój” wymaga rozkazu S}
    on: enter
    when: *at-stop
    order: S
    instruction: pass-entry-signal
    fields: &entering {signal: route.signal, track: route.to_track, line: route.from_line, post: route.post}
    match: signal
    provided: &safe-to-enter
      - route.way_ready
      - &room >-
        route.to_track is nothing or route.to_track.clear
        or ((no t in route.to_track.trains has t.moving) and train.length <= route.to_track.room)
    follows: *faults-at-issue
    message:
      en: Train {train} enters past signal {route.signal} at stop, with neither Sz nor a valid order S.
      pl: Pociąg {train} wjeżdża obok semafora {route.signal} wskazującego „Stój” bez Sz i bez ważnego rozkazu S.
    remedy: *signal-or-order
    source: {<<: *r15, clause: § 33 ust. 7 and 11}
    examples:
      - expect: pass
        trains: &on-ab1 [{id: 1, kind: freight, load: ordinary, length: 200, line: AB1}]
        steps: [{action: issue-order, instruction: pass-entry-signal, signal: Brzoza-A}, &enter-b1 {action: enter, route: AB1-B1}]
      - {expect: fail, trains: *on-ab1, steps: [*enter-b1]}
      - {expect: fail, steps: [&b1-out-of-place {action: throw, points: Brzoza-3, position: reverse}, *pass-a, *enter-b1]}
      - {expect: pass, trains: *room-left, steps: [*pass-a, &first-enters {<<: *enter-b1, train: 1}]}
      - {expect: fail, trains: *no-room, steps: [*pass-a, *first-enters]}
      - {expect: fail, trains: *still-moving, steps: [*pass-a, *first-enters]}

  - id: pl.order.leave-without-signal
    kind: order
    title: {en: A train leaves a track with no exit signal only on order S, pl: Wyjazd z toru bez semafora wyjazdowego wymaga rozkazu S}
    on: depart
    when: route.signal is nothing and route.from_line is nothing
    order: S
    instruction: leave-without-signal
    fields: {track: route.from_track, line: route.to_line, post: route.post}
    match: track
    provided: *safe-to-leave
    follows: *faults-at-issue
    message:
      en: Train {train} leaves track {route.from_track}, which has no exit signal, without a valid order S.
      pl: Pociąg {train} wyjeżdża z toru {route.from_track} bez semafora wyjazdowego, nie mając ważnego rozkazu S.
    remedy: &order-s {en: Hand over order S before the move., pl: Przed jazdą doręcz rozkaz pisemny S.}
    source: {<<: *r15, clause: § 33 ust. 5}
    examples:
      - expect: pass
        station: &no-signals
          id: no-signals
          posts: [{id: Here}, {id: There}, {id: Beyond}]
          lines: [{id: L, between: [Here, There], block: none, length: 12 km}, {id: M, between: [Here, Beyond], block: none}]
          tracks: [{id: 1, post: Here, kind: main, length: 750}]
          routes:
            - {id: out, post: Here, kind: exit, from_track: 1, to_line: L}
            - {id: in, post: Here, kind: entry, from_line: L, to_track: 1, conflicts: out}
            - {id: through, post: Here, kind: through, from_line: L, to_line: M}
        trains: &anywhere [{id: 1}]
        steps: [{action: issue-order, instruction: leave-without-signal, track: 1}, {action: depart, route: out}]
      - {expect: fail, station: *no-signals, trains: *anywhere, steps: [{action: depart, route: out}]}
      - {expect: pass, station: *no-signals, trains: *anywhere, steps: [{action: depart, route: through}]}
      - expect: fail
        station: *no-signals
        trains: *anywhere
        steps:
          - {action: set-route, route: in}
          - &leave-1 {action: issue-order, train: 1, instruction: leave-without-signal, track: 1}
          - &first-out {action: depart, train: 1, route: out}
      - expect: fail
        station: *no-signals
        trains: &one-coming [{id: 1}, {id: 2, line: L, origin: There}]
        initial: &l-closed {line: {L: {closed: yes}}}
        steps: [*leave-1, {<<: *first-out, reach: 1 km}]
      - expect: fail
        station: *no-signals
        trains: &one-part-way [{id: 1}, {id: 2, line: L, origin: There, reach: 6 km}]
        initial: *l-closed
        steps: [*leave-1, *first-out]
      - {expect: fail, station: *no-signals, trains: *one-part-way, initial: *l-closed, steps: [*leave-1, {<<: *first-out, reach: 5501}]}

  - id: pl.order.enter-without-signal
    kind: order
    title: {en: A train comes off a track with no entry signal only on order S, pl: Wjazd z toru bez semafora wjazdowego wymaga rozkazu S}
    on: [enter, depart]
    when: route.signal is nothing and route.from_line is not nothing
    order: S
    instruction: enter-without-signal
    fields: {line: route.from_line, track: route.to_track, post: route.post}
    match: line
    provided: &safe-to-come-in [route.way_ready, route.line_free, *room]
    follows: *faults-at-issue
    message:
      en: Train {train} comes off {route.from_line}, which has no entry signal, without a valid order S.
      pl: Pociąg {train} wjeżdża z toru {route.from_line} bez semafora wjazdowego, nie mając ważnego rozkazu S.
    remedy: *order-s
    source: {<<: *r15, clause: § 33 ust. 3; § 43 ust. 4}
    examples:
      - expect: pass
        station: *no-signals
        trains: *anywhere
        steps: [{action: issue-order, instruction: enter-without-signal, line: L}, {action: enter, route: in}]
      - {expect: fail, station: *no-signals, trains: *anywhere, steps: [{action: enter, route: in}]}
      - {expect: pass, station: *no-signals, trains: *anywhere, steps: [*first-out]}
      - expect: pass
        station: *no-signals
        trains: *anywhere
        steps: [&come-in {action: issue-order, train: 1, instruction: enter-without-signal, line: L}, {action: depart, route: through}]
      - {expect: fail, station: *no-signals, trains: [{id: 1}, {id: 2, line: M}], steps: [*come-in, {action: depart, train: 1, route: through}]}
      - expect: fail
        station: *no-signals
        trains: *anywhere
        steps: [{action: close-track, track: 1}, *come-in, &first-in {action: enter, train: 1, route: in}]
      - {expect: pass, station: *no-signals, trains: [{id: 1, length: 200}, {id: 2, track: 1, length: 550}], steps: [*come-in, *first-in]}
      - {expect: fail, station: *no-signals, trains: [{id: 1, length: 201}, {id: 2, track: 1, length: 550}], steps: [*come-in, *first-in]}
      - expect: fail
        station: *no-signals
        trains: [{id: 1, length: 200}, {id: 2, track: 1, length: 100, moving: yes}]
        steps: [*come-in, *first-in]

  - id: pl.order.block-invalid
    kind: order
    title: {en: A train is told that the automatic block is invalid, pl: O nieważności sbl powiadamia się rozkazem S}
    on: depart
    when: route.block_signals and (route.to_line.block_failed or route.to_line.announcement)
    order: S
    instruction: block-invalid
    fields: &this-line {line: route.to_line, post: route.post}
    match: line
    provided: *safe-to-leave
    follows: pl.order.block-really-invalid
    message:
      en: Train {train} leaves onto {route.to_line} with no valid order that the block signals there are invalid.
      pl: Pociąg {train} wyjeżdża na tor {route.to_line} bez ważnego rozkazu o nieważności wskazań sbl.
    remedy: *order-s
    source: *box-3
    examples:
      - {expect: pass, steps: [*block-fails, *block-is-invalid, {action: depart, route: B1-BC1}]}
      - {expect: fail, steps: [*block-fails, {action: depart, route: B1-BC1}]}
      - {expect: fail, steps: [{action: introduce-announcement, line: BC1}, &onto-bc1 {action: depart, train: 1, route: B1-BC1}]}
      - {expect: fail, steps: [*block-fails, {action: throw, points: Brzoza-4, position: reverse}, *block-is-invalid, *onto-bc1]}
      - expect: fail
        trains: [{id: 1}, {id: 2, line: BC1, origin: Cis}]
        initial: &bc1-closed {line: {BC1: {closed: yes, block_failed: yes}}}
        steps: [*block-is-invalid, {<<: *onto-bc1, reach: 1 km}]
      - expect: fail
        trains: &part-way-on-bc1 [{id: 1}, {id: 2, line: BC1, origin: Cis, reach: 6 km}]
        initial: *bc1-closed
        steps: [*block-is-invalid, *onto-bc1]
      - {expect: fail, trains: *part-way-on-bc1, initial: *bc1-closed, steps: [*block-is-invalid, {<<: *onto-bc1, reach: 2501}]}

  - id: pl.order.signal-invalid
    kind: order
    title: {en: A train is told of an entry signal ahead that will not go to stop, pl: "O semaforze wjazdowym, którego nie można nastawić na „Stój”, powiadamia się rozkazem"}
    on: depart
    each: s in station.signals
    where: s.stuck and (some r in s.routes has r.from_line is route.to_line and r.post is not route.post)
    order: S
    instruction: signal-invalid
    fields: &that-signal {signal: s, post: route.post}
    match: signal
    message: &not-told-of-signal
      en: Train {train} runs towards signal {s}, which will not go to stop, and holds no order to stop before it.
      pl: Pociąg {train} jedzie w stronę semafora {s}, którego nie można nastawić na „Stój”, bez rozkazu o zatrzymaniu przed nim.
    remedy: *order-s
    source: {<<: *r15, clause: "§ 36 ust. 4 pkt 5, ust. 6"}
    examples:
      - expect: pass
        steps:
          - &stuck {action: signal-fails, signal: Brzoza-A, fault: stuck}
          - {action: issue-order, instruction: signal-invalid, signal: Brzoza-A}
          - *leave-right
      - {expect: fail, steps: [*stuck, *leave-right]}
      - {expect: pass, steps: [{<<: *stuck, signal: Brzoza-B}, {<<: *stuck, signal: Akacja-G}, *leave-right]}

  - id: pl.order.stop-at-invalid-signal
    kind: guard
    title: {en: A train that was told of a stuck signal stops before it, pl: Pociąg powiadomiony o nieważnym sygnale zatrzymuje się przed semaforem}
    on: [enter, depart]
    follows: [pl.order.pass-entry-signal, pl.order.pass-stop-signal]
    when: route.signal.stuck and train.has_order
    require: not train.moving
    message:
      en: Train {train} does not stop before signal {route.signal}, whose aspect is invalid.
      pl: Pociąg {train} nie zatrzymuje się przed semaforem {route.signal}, którego wskazanie jest nieważne.
    remedy: {en: Add the stop before the signal., pl: Dopisz zatrzymanie przed semaforem.}
    source: {<<: *r15, clause: "§ 36 ust. 4 pkt 5, ust. 6"}
    examples:
      - expect: fail
        steps: [*stuck, &told-invalid {action: issue-order, instruction: signal-invalid, signal: Brzoza-A}, *leave-right, {action: enter, route: AB1-B1}]
      - {expect: pass, steps: [*stuck, *told-invalid, *leave-right, {action: stop}, {action: enter, route: AB1-B1}]}
      - {expect: pass, steps: [*leave-right, *stuck, {action: enter, route: AB1-B1}]}

  - id: pl.order.exit-signal-invalid
    kind: order
    title: {en: A train is told of an exit signal ahead that will not go to stop, pl: "O semaforze wyjazdowym, którego nie można nastawić na „Stój”, powiadamia się rozkazem"}
    on: enter
    each: s in station.signals
    where: >-
      s.stuck and (some r in s.routes has r.from_track is route.to_track
      and (r.to_line is nothing or not (every p in r.to_line.posts has p in route.from_line.posts)))
    order: S
    instruction: signal-invalid
    fields: *that-signal
    match: signal
    message: *not-told-of-signal
    remedy: *order-s
    source: {<<: *r15, clause: "§ 36 ust. 4 pkt 6, ust. 6"}
    examples:
      - {expect: pass, trains: *on-ab1, steps: [{<<: *stuck, signal: Brzoza-C}, *enter-b1]}
      - {expect: fail, trains: *on-ab1, steps: [{<<: *stuck, signal: Brzoza-E}, *enter-b1]}
      - {expect: pass, trains: *on-ab1, steps: [{<<: *stuck, signal: Cis-D}, {<<: *stuck, signal: Dąb-B}, *enter-b1]}

  - id: pl.order.post-opened
    kind: order
    title: {en: A train is told of a post opened out of pattern, pl: O otwarciu posterunku poza rozkładem powiadamia się rozkazem}
    on: depart
    when: route.to_line.opened_post is not nothing
    order: S
    instruction: post-opened
    fields: {<<: *this-line, about_post: route.to_line.opened_post}
    match: about_post
    message:
      en: Train {train} is not told that {route.to_line.opened_post} is open.
      pl: Pociąg {train} nie ma rozkazu o otwarciu posterunku {route.to_line.opened_post}.
    remedy: *order-s
    source: {<<: *r15, clause: § 39 ust. 6}
    examples:
      - expect: pass
        initial: &post-opened {line: {AB1: {opened_post: Brzoza}}}
        steps: [{action: issue-order, instruction: post-opened, about_post: Brzoza}, *leave-right]
      - {expect: fail, initial: *post-opened, steps: [*leave-right]}

  - id: pl.order.post-closed
    kind: order
    title: {en: A train is told of a post closed out of pattern, pl: O zamknięciu posterunku poza rozkładem powiadamia się rozkazem}
    on: depart
    when: route.to_line.closed_post is not nothing
    order: S
    instruction: post-closed
    fields: {<<: *this-line, about_post: route.to_line.closed_post, speed: unknown}
    match: [about_post, line]
    message:
      en: Train {train} is not told that {route.to_line.closed_post} is closed, and how fast to pass it.
      pl: Pociąg {train} nie ma rozkazu o zamknięciu posterunku {route.to_line.closed_post} i prędkości w jego obrębie.
    remedy: *order-s
    source: {<<: *r15, clause: § 39 ust. 11}
    examples:
      - expect: pass
        initial: &post-closed {line: {AB1: {closed_post: Brzoza}}}
        steps: [{action: issue-order, instruction: post-closed, about_post: Brzoza, line: AB1, speed: 40}, *leave-right]
      - {expect: fail, initial: *post-closed, steps: [*leave-right]}

  - id: pl.order.continue
    kind: order
    title: {en: A train sent to the right track under W24 goes on only on an order, pl: Pociąg skierowany na tor prawy przy W24 jedzie dalej na rozkaz}
    on: run
    when: train.misled_by_w24
    order: S
    instruction: continue
    fields: {line: train.line, post: train.origin}
    match: line
    provided: &alone-on-the-line every t in train.line.trains has t is train
    message:
      en: Train {train} was shown W24 but sent to the right track, and goes on without a valid order.
      pl: Pociąg {train} minął wskaźnik W24, został skierowany na tor prawy i jedzie dalej bez ważnego rozkazu.
    remedy: {en: "Stop the train, and dictate order S before it goes on.", pl: Zatrzymaj pociąg i przed dalszą jazdą podyktuj rozkaz S.}
    source: {document: Study cards on Ir-1, edition: undated, clause: Ir-1 § 58 ust. 8, confirmed: secondary}
    examples:
      - expect: pass
        steps:
          - &sz-with-w24 {action: give-sz, signal: Akacja-E, w24: yes}
          - *leave-right
          - {action: issue-order, instruction: continue, line: AB1}
          - &run {action: run}
      - {expect: fail, steps: [*sz-with-w24, *leave-right, *run]}
      - {expect: fail, trains: *two-trains, steps: [{<<: *sz-with-w24, train: 1}, *first-leaves, *go-on, {action: run, train: 1}]}

  - id: pl.limit.from-the-station
    kind: guard
    basis: physical
    title: {en: The shunting limit is passed from a station at the end of that line, pl: Granicę przetaczania mija się ze stacji leżącej na końcu tego szlaku}
    on: shunt-past-limit
    require: train.line is nothing and train.track.post in line.posts
    message:
      en: Unit {train} is not on a station track at either end of {line}.
      pl: Manewr {train} nie stoi na torze stacyjnym na żadnym z końców toru {line}.
    remedy:
      en: Give the track that it starts on, or name the right line section.
      pl: Podaj tor, na którym zaczyna, albo właściwy tor szlakowy.
    source: &movement {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: shunt-past-limit, line: AD}]}
      - {expect: fail, steps: [{action: shunt-past-limit, line: BC1}]}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {action: shunt-past-limit, line: AD}]}

  - id: pl.limit.stays-a-shunt
    kind: guard
    basis: physical
    title: {en: A move past the shunting limit does not go on as a train, pl: Manewr poza granicą przetaczania nie jedzie dalej jako pociąg}
    on: [depart, enter, run, pass-block-signal, set-back, arrive-at-siding, leave-siding]
    require: not train.past_limit
    message:
      en: Unit {train} is shunting past the limit, and has not left as a train.
      pl: Manewr {train} jest poza granicą przetaczania i nie został wyprawiony jako pociąg.
    remedy:
      en: Bring it back within the limit first.
      pl: Najpierw sprowadź go za granicę przetaczania.
    source: *movement
    examples:
      - {expect: pass, steps: [{action: shunt-past-limit, line: AD}, {action: return-within-limit}, {action: depart, route: A1-AD}]}
      - {expect: fail, steps: [{action: shunt-past-limit, line: AD}, {action: enter, route: AD-D1}]}

  - id: pl.limit.return
    kind: guard
    basis: physical
    title: {en: Only a move that passed the shunting limit comes back within it, pl: "Za granicę przetaczania wraca tylko manewr, który ją minął"}
    on: return-within-limit
    require: train.past_limit
    message:
      en: "{train} is not shunting past the limit."
      pl: "{train} nie manewruje poza granicą przetaczania."
    remedy:
      en: Add the move past the limit. A train comes off the line by entering or setting back.
      pl: Dopisz wyjazd poza granicę. Pociąg opuszcza szlak przez wjazd albo cofanie.
    source: *movement
    examples:
      - {expect: pass, steps: [{action: shunt-past-limit, line: AD}, {action: return-within-limit}]}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {action: return-within-limit}]}

  - id: pl.limit.line-clear
    kind: guard
    title: {en: The shunting limit is passed only onto a clear line, pl: Poza granicę przetaczania wyjeżdża się tylko na wolny szlak}
    on: shunt-past-limit
    follows: pl.order.shunt-past-limit
    require:
      - line.trains is empty
      - no r in station.routes has r.train not in [nothing, train] and line in [r.from_line, r.to_line]
    message:
      en: Unit {train} shunts past the limit while {line} is occupied, or a route is set for another train over it.
      pl: Manewr {train} wyjeżdża poza granicę przetaczania, gdy tor {line} jest zajęty lub ułożono na nim przebieg dla innego pociągu.
    remedy:
      en: Wait until the train on it has arrived.
      pl: Zaczekaj, aż znajdujący się na nim pociąg dojedzie.
    source: {<<: *r15, clause: § 10 ust. 2, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: shunt-past-limit, line: AB1}]}
      - {expect: fail, trains: [{id: 1, track: A1}, {id: 2, line: AB1}], steps: [{action: shunt-past-limit, train: 1, line: AB1}]}
      - {expect: pass, steps: [{action: set-route, route: A1-AB1}, {action: shunt-past-limit, line: AB1}]}
      - expect: fail
        trains: [{id: 1, track: A2}, {id: 2, track: A1}]
        steps: [{action: set-route, train: 2, route: A1-AB1}, {action: shunt-past-limit, train: 1, line: AB1}]

  - id: pl.limit.leave
    kind: guard
    title: {en: The shunting limit is passed only with the dispatcher's leave, pl: Poza granicę przetaczania wyjeżdża się za pozwoleniem dyżurnego ruchu}
    on: shunt-past-limit
    follows: [pl.order.shunt-past-limit, pl.limit.from-the-station]
    require: train.may_shunt or train.due_back
    message:
      en: Unit {train} shunts onto {line} with neither leave to shunt nor a written order.
      pl: Manewr {train} wyjeżdża na tor {line} bez pozwolenia na manewry i bez rozkazu pisemnego.
    remedy:
      en: Get the dispatcher's leave first.
      pl: Najpierw uzyskaj pozwolenie dyżurnego ruchu.
    source: {<<: *r15, clause: § 10 ust. 1}
    examples:
      - {expect: pass, steps: [{action: permit-shunting}, &onto-ab1 {action: shunt-past-limit, line: AB1}]}
      - {expect: pass, steps: [{action: issue-order, instruction: shunt-past-limit, line: AB1}, *onto-ab1]}
      - {expect: fail, steps: [*onto-ab1]}

  - id: pl.limit.comes-back
    kind: obligation
    title: {en: A unit that shunts past the limit comes back, pl: Manewr wraca spoza granicy przetaczania}
    per: train
    follows: [pl.limit.from-the-station, pl.limit.stays-a-shunt]
    after: {on: shunt-past-limit}
    then: {on: [return-within-limit, shunt]}
    message:
      en: Unit {train} is left beyond the shunting limit.
      pl: Manewr {train} pozostaje poza granicą przetaczania.
    remedy:
      en: Add its return.
      pl: Dopisz jego powrót.
    source: {<<: *r15, clause: § 10 ust. 2}
    examples:
      - {expect: pass, steps: [*onto-ab1, {action: return-within-limit}]}
      - {expect: fail, steps: [*onto-ab1]}

  - id: pl.order.shunt-past-limit
    kind: order
    title:
      en: Shunting past the limit onto a track that trains may come along needs order S
      pl: Manewry poza granicę przetaczania na szlak jednotorowy, tor lewy lub dwukierunkowy wymagają rozkazu S
    on: shunt-past-limit
    when: line.two_way or line.both_ways_by is not nothing or line.right_from is not train.track.post
    order: S
    instruction: shunt-past-limit
    fields: {line: line, km: km, until: unknown, post: train.track.post}
    match: [line, km]
    provided:
      - line.trains is empty and line.accepted is nothing
      - line.shunting_agreed_by in line.posts and line.shunting_agreed_by is not train.track.post
    message:
      en: Unit {train} shunts past the limit onto {line} without a valid order S.
      pl: Manewr {train} wyjeżdża poza granicę przetaczania na tor {line} bez ważnego rozkazu S.
    remedy:
      en: With the line clear, get the neighbour's agreement. Then hand over order S with the km and the time of return.
      pl: Przy wolnym szlaku uzyskaj zgodę sąsiedniego posterunku, a potem doręcz rozkaz S z kilometrem i godziną powrotu.
    source: {<<: *r15, clause: § 10 ust. 2}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-dab, action: agree-shunting, line: AD}
          - &shunting-order {action: issue-order, instruction: shunt-past-limit, line: AD, km: 1.2, until: "10:30"}
          - &shunt-out {action: shunt-past-limit, line: AD, km: 1.2}
      - {expect: pass, steps: [{<<: *shunt-out, line: AB1}]}
      - {expect: fail, steps: [*shunt-out]}
      - {expect: fail, steps: [*shunting-order, *shunt-out]}
      - {expect: fail, steps: [{<<: *shunt-out, line: AB2}]}
      - {expect: fail, initial: {line: {AB1: {both_ways_by: Akacja}}}, steps: [{<<: *shunt-out, line: AB1}]}
      - {expect: fail, trains: [{id: 1, track: B1}], steps: [{<<: *shunt-out, line: BC1}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: agree-shunting, line: AD}, *shunting-order, *shunt-out]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: accept-train, line: AD}
          - &agreed {actor: dispatcher-dab, action: agree-shunting, line: AD}
          - *shunting-order
          - *shunt-out
      - {expect: fail, trains: [{id: 1, track: A1}, {id: 2, line: AD}], steps: [*agreed, {<<: *shunting-order, train: 1}, {<<: *shunt-out, train: 1}]}

  # On a closed track
  - id: pl.order.closed-track
    kind: order
    title: {en: A train runs on a closed track only on an order, pl: Jazda po torze zamkniętym wymaga rozkazu}
    on: depart
    when: route.to_line.closed
    order: S
    instruction: closed-track
    fields: {<<: *this-line, km: unknown, about_post: unknown}
    match: line
    provided: *safe-to-leave
    follows: pl.order.pass-stop-signal
    message:
      en: Train {train} leaves onto the closed track {route.to_line} without a valid order for it.
      pl: Pociąg {train} wyjeżdża na zamknięty tor {route.to_line} bez ważnego rozkazu o jeździe po nim.
    remedy:
      en: Hand over an order that names the track, the km to run to and the post to leave it at.
      pl: Doręcz rozkaz z numerem toru, kilometrem, do którego wolno jechać, i posterunkiem zjazdu.
    source: {<<: *r15, clause: § 43 ust. 4 and 8}
    examples:
      - expect: pass
        initial: *ab1-closed
        steps: [{action: issue-order, instruction: closed-track, line: AB1, km: 5, about_post: Akacja}, *leave-right]
      - {expect: fail, initial: *ab1-closed, steps: [*leave-right]}
      - {expect: fail, initial: *ab1-closed, steps: [*out-of-place, *onto-closed, *leave-right]}
      - {expect: fail, trains: *opposing, initial: *ab1-closed, steps: [*onto-closed, {<<: *first-leaves, reach: 1 km}]}
      - {expect: fail, trains: *opposing-part-way, initial: *ab1-closed, steps: [*onto-closed, *first-leaves]}
      - {expect: fail, trains: *opposing-part-way, initial: *ab1-closed, steps: [*onto-closed, {<<: *first-leaves, reach: 5501}]}

  - id: pl.order.train-ahead
    kind: order
    title: {en: A train is told of each other train on a closed track, pl: O innych pociągach na torze zamkniętym powiadamia się rozkazem}
    on: depart
    when: route.to_line.closed
    each: t in route.to_line.trains
    order: S
    instruction: train-ahead
    fields: {<<: *this-line, other_train: t, km: unknown}
    match: other_train
    follows: pl.order.closed-track
    message:
      en: Train {train} is not told that train {t} is on the closed track {route.to_line}.
      pl: Pociąg {train} nie ma rozkazu o tym, że na zamkniętym torze {route.to_line} jest pociąg {t}.
    remedy: *order-s
    source: {<<: *r15, clause: § 43 ust. 8 pkt 2}
    examples:
      - expect: pass
        trains: *two-trains
        initial: *ab1-closed
        steps: [{action: issue-order, train: 1, instruction: train-ahead, other_train: 2, km: 8}, *first-leaves]
      - {expect: fail, trains: *two-trains, initial: *ab1-closed, steps: [*first-leaves]}

  - id: pl.order.train-follows
    kind: order
    title: {en: A train that is to come back is told that another follows it, pl: "Pociąg, który ma wrócić ze szlaku, powiadamia się o następnym pociągu"}
    on: depart
    when: route.to_line.closed
    each: t in route.to_line.trains
    where: t.origin is route.post and t.reach > 0 m
    order: S
    instruction: train-follows
    fields: {<<: *this-line, train: t, other_train: train, km: unknown}
    match: other_train
    message:
      en: Train {train} follows train {t} onto the closed track, and train {t} has not been told.
      pl: Pociąg {train} wyjeżdża na tor zamknięty za pociągiem {t}, którego o tym nie powiadomiono.
    remedy:
      en: Dictate the order to train {t}, or wait until it is back.
      pl: Podyktuj rozkaz pociągowi {t} albo zaczekaj na jego powrót.
    source: {<<: *r15, clause: § 43 ust. 12-13}
    examples:
      - expect: pass
        trains: &one-sent-part-way [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja, reach: 8 km}]
        initial: *ab1-closed
        steps: [{action: issue-order, train: 2, instruction: train-follows, other_train: 1, km: 5}, *first-leaves]
      - {expect: fail, trains: *one-sent-part-way, initial: *ab1-closed, steps: [*first-leaves]}
      - {expect: pass, trains: *one-sent-part-way, steps: [*first-leaves]}
      - {expect: pass, trains: *two-trains, initial: *ab1-closed, steps: [*first-leaves]}
      - {expect: pass, trains: *opposing-part-way, initial: *ab1-closed, steps: [*first-leaves]}

  - id: pl.order.closed-track-clear
    kind: order
    title: {en: Full speed on a closed track needs an order that it is clear, pl: "Pełna prędkość na torze zamkniętym wymaga rozkazu, że tor jest wolny"}
    on: run
    when:
      - train.line.closed and speed > $closed-track-speed-without-order and not train.told_track_clear
      - *alone-on-the-line
    order: S
    instruction: closed-track-clear
    fields: {post: train.origin}
    provided: not train.line.obstructed
    message:
      en: Train {train} runs at {speed} on a closed track, with no order that the track is clear.
      pl: Pociąg {train} jedzie {speed} po torze zamkniętym bez rozkazu, że tor jest wolny.
    remedy:
      en: Keep to {$closed-track-speed-without-order}, or say in the order that the track is clear.
      pl: Nie przekraczaj {$closed-track-speed-without-order} albo podaj w rozkazie, że tor jest wolny.
    source: {<<: *r15, clause: § 43 ust. 7}
    examples:
      - {expect: pass, trains: *on-ab1, initial: *ab1-closed, steps: [{action: issue-order, instruction: closed-track-clear}, &fast {action: run, speed: 80}]}
      - {expect: fail, trains: *on-ab1, initial: *ab1-closed, steps: [*fast]}
      - {expect: pass, trains: *on-ab1, initial: *ab1-closed, steps: [{action: run, speed: 30}]}
      - {expect: fail, trains: *on-ab1, initial: *ab1-closed, steps: [{action: run, speed: 31}]}
      - {expect: pass, trains: *on-ab1, initial: *ab1-closed, steps: [*track-is-clear, *fast, *fast]}
      # With another train there no order helps: pl.closure.speed applies.
      - {expect: pass, trains: *both-on-ab1, initial: *ab1-closed, steps: [{<<: *fast, train: 1}]}

  # Form N
  - id: pl.left-track.authority
    kind: order
    title: {en: A train leaves onto the left track under W24 or on order N, pl: Wyjazd na tor lewy wymaga wskaźnika W24 albo rozkazu N}
    on: depart
    when: route.left and not (route.signal.w24 and route.signal.aspect is not stop)
    exception_to: [pl.order.pass-stop-signal, pl.order.leave-without-signal]
    order: N
    instruction: leave-on-left-track
    fields: *leaving
    match: [signal, line]
    provided: *safe-to-leave
    follows: *faults-at-issue
    message:
      en: Train {train} runs onto the left track {route.to_line} with neither W24 nor a valid order N.
      pl: Pociąg {train} wyjeżdża na tor lewy {route.to_line} bez wskaźnika W24 i bez ważnego rozkazu N.
    remedy:
      en: Show W24 with the signal, or hand over order N first. A driver who is sent left with neither must stop.
      pl: Podaj sygnał ze wskaźnikiem W24 albo najpierw doręcz rozkaz N. Bez nich maszynista musi zatrzymać pociąg.
    source: {<<: *r15, clause: § 42 ust. 5-7; § 27 ust. 6 pkt 1}
    examples:
      - {expect: pass, steps: [&set-left {action: set-route, route: A1-AB2}, *sz-with-w24, &leave-left {action: depart, route: A1-AB2}]}
      - {expect: pass, steps: [*set-left, {action: issue-order, order: N, instruction: leave-on-left-track, signal: Akacja-E, line: AB2}, *leave-left]}
      - {expect: fail, steps: [*set-left, {action: give-sz, signal: Akacja-E}, *leave-left]}
      - {expect: fail, steps: [*set-left, *pass-e, *leave-left]}
      - {expect: fail, steps: [*set-left, {action: light-w24, signal: Akacja-E}, *leave-left]}
      - {expect: fail, steps: [&order-n {action: issue-order, train: 1, instruction: leave-on-left-track, signal: Akacja-E, line: AB2}, *leave-left]}
      - expect: fail
        trains: [{id: 1}, {id: 2, line: AB2, origin: Brzoza}]
        initial: &ab2-closed {line: {AB2: {closed: yes}}}
        steps: [{<<: *set-left, train: 1}, *order-n, {<<: *leave-left, train: 1, reach: 1 km}]
      - expect: fail
        trains: &part-way-on-ab2 [{id: 1}, {id: 2, line: AB2, origin: Brzoza, reach: 6 km}]
        initial: *ab2-closed
        steps: [{<<: *set-left, train: 1}, *order-n, {<<: *leave-left, train: 1}]
      - expect: fail
        trains: *part-way-on-ab2
        initial: *ab2-closed
        steps: [{<<: *set-left, train: 1}, *order-n, {<<: *leave-left, train: 1, reach: 5501}]

  - id: pl.order.enter-from-left-track
    kind: order
    title: {en: "A train comes off the left track on a signal, Sz or order N", pl: "Wjazd z toru lewego wymaga sygnału, Sz albo rozkazu N"}
    on: [enter, depart]
    when: route.from_left and (route.signal is nothing or route.signal.aspect is stop)
    exception_to: [pl.order.pass-stop-signal, pl.order.pass-entry-signal, pl.order.enter-without-signal]
    order: N
    instruction: enter-from-left-track
    fields: *entering
    match: [signal, line]
    provided: *safe-to-come-in
    follows: *faults-at-issue
    message:
      en: Train {train} comes off the left track {route.from_line} with no signal for it and no valid order N.
      pl: Pociąg {train} wjeżdża z toru lewego {route.from_line} bez sygnału zezwalającego, Sz ani ważnego rozkazu N.
    remedy: {en: "Clear the signal, give Sz, or dictate order N.", pl: "Podaj sygnał zezwalający lub Sz albo podyktuj rozkaz N."}
    source: {<<: *r15, clause: § 42 ust. 8}
    examples:
      - expect: pass
        trains: &on-ab2 [{id: 1, line: AB2}]
        steps: [{action: issue-order, instruction: enter-from-left-track, signal: Brzoza-B, line: AB2}, {action: enter, route: AB2-B2}]
      - {expect: fail, trains: *on-ab2, steps: [{action: enter, route: AB2-B2}]}
      - expect: fail
        steps:
          - &off-the-left {action: issue-order, train: 1, instruction: enter-from-left-track, signal: Brzoza-B, line: AB2}
          - &left-to-b1 {action: enter, train: 1, route: AB2-B1}
      - {expect: pass, trains: *room-left, steps: [&set-from-left {action: set-route, train: 1, route: AB2-B1}, *off-the-left, *left-to-b1]}
      - {expect: fail, trains: *no-room, steps: [*set-from-left, *off-the-left, *left-to-b1]}
      - {expect: fail, trains: *still-moving, steps: [*set-from-left, *off-the-left, *left-to-b1]}
      - expect: fail
        station: &junction
          id: junction
          posts: [{id: X}, {id: Y}, {id: Z}]
          lines: [{id: L, between: [X, Y], right_from: X}, {id: M, between: [X, Z], block: none}]
          routes: [{id: L-M, post: X, kind: through, from_line: L, to_line: M}]
        trains: *anywhere
        steps: [{action: depart, route: L-M}]
      - expect: pass
        station: *junction
        trains: *anywhere
        steps: [&off-l {action: issue-order, train: 1, instruction: enter-from-left-track, line: L, post: X}, {action: depart, route: L-M}]
      - {expect: fail, station: *junction, trains: [{id: 1}, {id: 2, line: M}], steps: [*off-l, {action: depart, train: 1, route: L-M}]}

  - id: pl.order.single-line-working
    kind: order
    title: {en: A train is told of single-line working by order N, pl: O ruchu jednotorowym dwukierunkowym powiadamia się rozkazem N}
    on: depart
    when: route.to_line.single_working and not route.to_line.two_way
    order: N
    instruction: single-line-working
    fields: {<<: *this-line, closed_line: the l in route.to_line.parallel where l.closed}
    match: [line, closed_line]
    follows: pl.left-track.authority
    message:
      en: Train {train} is not told that the other track is closed and {route.to_line} is worked both ways.
      pl: Pociąg {train} nie ma rozkazu o zamknięciu sąsiedniego toru i ruchu dwukierunkowym po torze {route.to_line}.
    remedy: {en: Hand over order N with the notice of the closure., pl: Doręcz rozkaz N z zawiadomieniem o zamknięciu toru.}
    source: {<<: *r15, clause: "§ 42 ust. 9, 12-13"}
    examples:
      - expect: pass
        initial: &single-line {line: {AB2: {closed: yes}, AB1: {both_ways_by: Akacja}}}
        steps: [{action: issue-order, instruction: single-line-working, line: AB1, closed_line: AB2}, *leave-right]
      - {expect: fail, initial: *single-line, steps: [*leave-right]}

  # Form O
  - id: pl.order.keeper-not-told
    kind: order
    title: {en: A train whose crossing keeper was not told holds order O, pl: "Gdy nie powiadomiono dróżnika, pociąg dostaje rozkaz O"}
    on: depart
    each: c in route.to_line.crossings + route.road_crossings
    where: c.staffed and train not in c.told and not c.warning_signal
    order: O
    instruction: speed-limit
    fields: {<<: *this-line, crossing: c, speed: $untold-keeper-speed, reason: "'dróżnik przejazdowy niepowiadomiony'"}
    match: [crossing, speed]
    message:
      en: The keeper of crossing {c} was not told of train {train}, which leaves without a valid order O.
      pl: Dróżnika na przejeździe {c} nie powiadomiono o pociągu {train}, a pociąg odjeżdża bez ważnego rozkazu O.
    remedy:
      en: Tell the keeper. If that cannot be done, hand over order O for {$untold-keeper-speed} at the crossing.
      pl: Powiadom dróżnika. Gdy to niemożliwe, doręcz rozkaz O na {$untold-keeper-speed} przed przejazdem.
    source: {<<: *r15, clause: § 40 ust. 2-4}
    examples:
      - {expect: pass, station: four-tracks, steps: [{action: notify-keeper}, &towards-the-crossing {action: depart, route: A1-1, speed: 60}]}
      - expect: pass
        station: four-tracks
        steps: [&slow-at-p1 {action: issue-order, instruction: speed-limit, crossing: P1, speed: 20}, *towards-the-crossing]
      - {expect: fail, station: four-tracks, steps: [*towards-the-crossing]}
      - expect: pass
        station:
          id: no-keeper-needed
          posts: [{id: X}, {id: Y}]
          lines: [{id: L, between: [X, Y]}]
          crossings: [{id: 1, category: C, lines: L}, {id: 2, category: A, lines: L, facts: {warning_signal: yes}}]
          routes: [{id: out, post: X, kind: exit, to_line: L}]
        trains: *anywhere
        steps: [{action: depart, route: out}]

  - id: pl.order.side-track
    kind: order
    title: {en: A train enters a side track only on an order for its speed, pl: Wjazd na tor boczny wymaga rozkazu z ograniczeniem prędkości}
    on: enter
    when: route.to_track.kind is side
    order: O
    instruction: speed-limit
    accepts: occupied-track
    fields: {track: route.to_track, speed: $careful-entry-speed, post: route.post, reason: "'wjazd na tor boczny'"}
    match: [track, speed]
    provided: *safe-to-enter
    message:
      en: Train {train} enters the side track {route.to_track} without a valid order O.
      pl: Pociąg {train} wjeżdża na tor boczny {route.to_track} bez ważnego rozkazu O.
    remedy: &stop-and-order
      en: Stop the train at the entry signal, and dictate order O for {$careful-entry-speed} on that track.
      pl: Zatrzymaj pociąg przed semaforem wjazdowym i podyktuj rozkaz O na {$careful-entry-speed} na tym torze.
    source: {<<: *r15, clause: § 31 ust. 2}
    examples:
      - expect: pass
        trains: &on-ad [{id: 1, line: AD}]
        initial: &set-for-d2 {points: {Dąb-1: {position: reverse}}}
        steps: [&slow-on-d2 {action: issue-order, instruction: speed-limit, track: D2, speed: 20}, &enter-d2 {action: enter, route: AD-D2, speed: 20}]
      - {expect: fail, trains: *on-ad, initial: *set-for-d2, steps: [{<<: *slow-on-d2, speed: 30}, *enter-d2]}
      - {expect: fail, trains: *on-ad, initial: *set-for-d2, steps: [{<<: *slow-on-d2, speed: 21}, *enter-d2]}
      - {expect: fail, trains: *on-ad, steps: [*slow-on-d2, *enter-d2]}
      - expect: pass
        trains: [{id: 1, length: 200}, {id: 2, track: D2, length: 200}]
        initial: *set-for-d2
        steps: [{<<: *slow-on-d2, train: 1}, {<<: *enter-d2, train: 1}]
      - expect: fail
        trains: [{id: 1, length: 201}, {id: 2, track: D2, length: 200}]
        initial: *set-for-d2
        steps: [{<<: *slow-on-d2, train: 1}, {<<: *enter-d2, train: 1}]
      - expect: fail
        trains: [{id: 1, length: 200}, {id: 2, track: D2, length: 100, moving: yes}]
        initial: *set-for-d2
        steps: [{<<: *slow-on-d2, train: 1}, {<<: *enter-d2, train: 1}]

  - id: pl.order.occupied-track
    kind: order
    title:
      en: A train enters a partly occupied, partly usable or dead-end track only on an order for its speed
      pl: Wjazd na tor częściowo zajęty, częściowo użyteczny lub żeberkowy wymaga rozkazu z ograniczeniem prędkości
    on: enter
    when: route.to_track is not nothing and (not route.to_track.clear or route.to_track.partly_usable or route.to_track.dead_end)
    order: O
    instruction: speed-limit
    accepts: occupied-track
    fields:
      track: route.to_track
      speed: $careful-entry-speed
      post: route.post
      reason: >-
        if not route.to_track.clear then 'tor częściowo zajęty'
        else if route.to_track.partly_usable then 'tor użyteczny na części długości' else 'tor zakończony kozłem oporowym'
    match: [track, speed]
    provided: [route.way_ready, *room, "not (train.kind is freight and train.load in [dangerous, high-hazard])"]
    message:
      en: Train {train} enters track {route.to_track}, which it cannot use to the end, without a valid order O.
      pl: Pociąg {train} wjeżdża na tor {route.to_track}, którego nie może wykorzystać w całości, bez ważnego rozkazu O.
    remedy: *stop-and-order
    source: {<<: *r15, clause: § 31 ust. 11-12}
    examples:
      - expect: pass
        trains: *on-ab1
        steps: [&set-b3 {action: set-route, route: AB1-B3}, {<<: *slow-on-d2, track: B3}, &enter-b3 {action: enter, route: AB1-B3}]
      - {expect: fail, trains: *on-ab1, steps: [*set-b3, *enter-b3]}
      - {expect: fail, trains: *on-ab1, initial: {track: {B1: {wagons: 4}}}, steps: [*enter-b1]}
      - {expect: fail, trains: *on-ab1, initial: {track: {B1: {partly_usable: yes}}}, steps: [*enter-b1]}
      - {expect: fail, trains: *on-ab1, steps: [{<<: *slow-on-d2, track: B3}, *enter-b3]}
      - {expect: fail, trains: [{id: 1, kind: freight, load: dangerous}], steps: [*set-b3, {<<: *slow-on-d2, track: B3}, *enter-b3]}
      - expect: pass
        trains: [{id: 1, kind: passenger, length: 200}, {id: 2, track: B1, length: 550}]
        steps: [&slow-on-b1 {<<: *slow-on-d2, train: 1, track: B1}, *first-enters]
      - {expect: fail, trains: *no-room, steps: [*slow-on-b1, *first-enters]}
      - {expect: fail, trains: *still-moving, steps: [*slow-on-b1, *first-enters]}
      - {expect: pass, station: *junction, trains: *anywhere, steps: [{action: enter, route: L-M}]}

  - id: pl.order.brake-mass
    kind: order
    title: {en: A train short of brake mass is given its lower speed by order O, pl: Zmniejszenie prędkości z braku masy hamującej podaje się rozkazem O}
    on: depart
    when: train.short_of_brakes and not (train.slowed and train.order_speed <= train.brake_speed)
    order: O
    instruction: speed-limit
    fields: {speed: train.brake_speed, line: nothing, track: nothing, crossing: nothing, post: route.post, reason: "'brak wymaganej masy hamującej'"}
    match: [speed, line, track, crossing]
    message:
      en: Train {train} is short of brake mass and leaves without a valid order O for a lower speed.
      pl: Pociąg {train} nie ma wymaganej masy hamującej i odjeżdża bez ważnego rozkazu O o zmniejszeniu prędkości.
    remedy: &order-o {en: Hand over order O before the move., pl: Przed jazdą doręcz rozkaz pisemny O.}
    source: {<<: *r15, clause: § 18 ust. 3}
    examples:
      - expect: pass
        trains: &weak-brakes [{id: 1, track: A1, short_of_brakes: yes, brake_speed: 50}]
        steps: [&slow-all-the-way {action: issue-order, instruction: speed-limit, speed: 50}, *leave-right]
      - {expect: fail, trains: *weak-brakes, steps: [{<<: *slow-all-the-way, line: AB1}, *leave-right]}
      - {expect: pass, trains: *weak-brakes, steps: [*slow-all-the-way, *leave-right, *enter-b1, *onto-bc1]}
      - {expect: fail, trains: *weak-brakes, steps: [{<<: *slow-all-the-way, speed: 60}, *leave-right]}

  - id: pl.order.line-warning
    kind: order
    title: {en: A temporary warning for a line section is given by order O, pl: Ostrzeżenie doraźne na szlaku podaje się rozkazem O}
    on: depart
    when: route.to_line.warning
    order: O
    instruction: speed-limit
    fields:
      <<: *this-line
      speed: route.to_line.warning_speed
      km: route.to_line.warning_km
      to_km: route.to_line.warning_to_km
      reason: route.to_line.warning_reason
    match: [line, speed, km, to_km]
    message:
      en: Train {train} leaves onto {route.to_line} without a valid order O for the warning there.
      pl: Pociąg {train} wyjeżdża na tor {route.to_line} bez ważnego rozkazu O z obowiązującym tam ostrzeżeniem.
    remedy: *order-o
    source: &warnings {<<: *r15, clause: § 46 ust. 1; § 47 ust. 5-7}
    examples:
      - expect: pass
        steps:
          - &warning-on-ab1 {action: report-warning, line: AB1, speed: 30, km: 4, to_km: 4.5, horn: yes}
          - &slow-stretch {action: issue-order, instruction: speed-limit, line: AB1, speed: 30, km: 4, to_km: 4.5}
          - *leave-right
      - {expect: fail, steps: [*warning-on-ab1, {<<: *slow-stretch, to_km: 4.2}, *leave-right]}

  - id: pl.order.track-warning
    kind: order
    title: {en: A temporary warning for a station track is given by order O, pl: Ostrzeżenie doraźne na torze stacyjnym podaje się rozkazem O}
    on: [enter, depart]
    each: t in route.tracks
    where: t.warning
    order: O
    instruction: speed-limit
    fields: {track: t, speed: t.warning_speed, reason: t.warning_reason, post: route.post}
    match: [track, speed]
    message:
      en: Train {train} runs on track {t} without a valid order O for the warning there.
      pl: Pociąg {train} jedzie po torze {t} bez ważnego rozkazu O z obowiązującym tam ostrzeżeniem.
    remedy: *order-o
    source: *warnings
    examples:
      - {expect: pass, steps: [&warning-on-a1 {action: report-warning, track: A1, speed: 20}, {<<: *slow-on-d2, track: A1}, *leave-right]}
      - {expect: fail, steps: [*warning-on-a1, *leave-right]}

  - id: pl.order.works-horn
    kind: order
    title: {en: A train is told where works need the horn, pl: O robotach wymagających sygnału „Baczność” powiadamia się rozkazem O}
    on: depart
    when: route.to_line.horn_needed
    order: O
    instruction: sound-horn
    fields: {<<: *this-line, km: route.to_line.warning_km, to_km: route.to_line.warning_to_km}
    match: line
    follows: pl.order.line-warning
    message:
      en: Train {train} is not told to sound the horn at the works on {route.to_line}.
      pl: Pociąg {train} nie ma rozkazu o podawaniu sygnału „Baczność” przy robotach na torze {route.to_line}.
    remedy: *order-o
    source: &older-ir1 {document: Ir-1, edition: undated older edition, clause: § 57 ust. 3 pkt 1, confirmed: secondary}
    examples:
      - {expect: pass, steps: [*warning-on-ab1, {action: issue-order, instruction: sound-horn, line: AB1, km: 4, to_km: 4.5}, *leave-right]}
      - {expect: fail, steps: [*warning-on-ab1, *leave-right]}

  - id: pl.order.people-on-the-line
    kind: order
    title:
      en: A train runs with care where workers were not told or their vehicles may still be on the track
      pl: Gdy nie powiadomiono kierownika robót lub nie potwierdzono usunięcia pojazdów pomocniczych, poleca się jazdę ostrożną
    on: depart
    when: route.to_line.works_not_told or route.to_line.vehicles_not_removed
    order: O
    instruction: run-with-care
    accepts: speed-limit
    fields:
      <<: *this-line
      reason: if route.to_line.works_not_told then 'kierownik robót niepowiadomiony' else 'nie potwierdzono usunięcia pojazdów pomocniczych'
    match: line
    message: &no-care
      en: Train {train} leaves onto {route.to_line} without a valid order O to run with care.
      pl: Pociąg {train} wyjeżdża na tor {route.to_line} bez ważnego rozkazu O o ostrożnej jeździe.
    remedy: *order-o
    source: *older-ir1
    examples:
      - expect: pass
        steps:
          - &hazard {action: report-hazard, line: AB1, hazard: works-not-told}
          - &with-care {action: issue-order, instruction: run-with-care, line: AB1}
          - *leave-right
      - {expect: fail, steps: [*hazard, *leave-right]}
      - {expect: fail, steps: [{<<: *hazard, hazard: vehicles-not-removed}, *leave-right]}

  - id: pl.order.special-load
    kind: order
    title: {en: A train whose load needs care is told so by order O, pl: Ostrożną jazdę z przesyłką nadzwyczajną lub niebezpieczną poleca się rozkazem O}
    on: depart
    when: train.needs_care
    order: O
    instruction: run-with-care
    fields: {<<: *this-line, reason: "'przesyłka wymagająca ostrożności'"}
    message: *no-care
    remedy: *order-o
    source: *older-ir1
    examples:
      - {expect: pass, trains: &special [{id: 1, track: A1, needs_care: yes}], steps: [*with-care, *leave-right]}
      - {expect: fail, trains: *special, steps: [*leave-right]}

  - id: pl.order.cloudburst
    kind: order
    title: {en: The first train after a cloudburst is told of it, pl: Pierwszy pociąg po gwałtownej ulewie powiadamia się rozkazem O}
    on: depart
    when: route.to_line.cloudburst
    order: O
    instruction: run-with-care
    fields: {<<: *this-line, reason: "'gwałtowna ulewa'"}
    match: line
    message: *no-care
    remedy: *order-o
    source: {<<: *r15, clause: § 53 ust. 3}
    examples:
      - {expect: pass, steps: [&rain {<<: *hazard, hazard: cloudburst}, *with-care, *leave-right]}
      - {expect: fail, steps: [*rain, *leave-right]}

  - id: pl.order.lost-buffer
    kind: order
    title: {en: The first train after a buffer is lost looks for it at low speed, pl: "Pierwszy pociąg po zgubieniu zderzaka szuka go, jadąc wolno"}
    on: depart
    when: route.to_line.lost_buffer
    order: O
    instruction: speed-limit
    fields: {<<: *this-line, speed: $endangered-line-speed, km: 0, to_km: 0, reason: "'zgubiony zderzak: odszukać, usunąć, zgłosić wynik'"}
    match: [line, speed]
    message: &endangered
      en: Train {train} leaves onto the endangered track {route.to_line} without a valid order O for {$endangered-line-speed}.
      pl: Pociąg {train} wyjeżdża na zagrożony tor {route.to_line} bez ważnego rozkazu O na {$endangered-line-speed}.
    remedy: *order-o
    source: {<<: *r15, clause: § 55 ust. 11}
    examples:
      - expect: pass
        steps:
          - &buffer {<<: *hazard, hazard: lost-buffer}
          - &slow-on-ab1 {action: issue-order, instruction: speed-limit, line: AB1, speed: 20}
          - *leave-right
      - {expect: fail, steps: [*buffer, *leave-right]}
      - {expect: fail, steps: [*buffer, {<<: *slow-on-ab1, speed: 21}, *leave-right]}

  - id: pl.order.no-tail-signal
    kind: order
    title: {en: A train runs slowly beside the track of one with no tail signal, pl: "Obok toru, po którym przejechał pociąg bez sygnału końca, jedzie się wolno"}
    on: depart
    when: some l in route.to_line.parallel has l.no_tail_signal
    order: O
    instruction: speed-limit
    fields: {<<: *this-line, speed: $endangered-line-speed, km: 0, to_km: 0, reason: "'po sąsiednim torze przejechał pociąg bez sygnału końca'"}
    match: [line, speed]
    message: *endangered
    remedy: *order-o
    source: {<<: *r15, clause: § 56 ust. 3}
    examples:
      - {expect: pass, steps: [&no-tail {<<: *hazard, line: AB2, hazard: no-tail-signal}, *slow-on-ab1, *leave-right]}
      - {expect: fail, steps: [*no-tail, *leave-right]}

  # What an order binds the train to
  - id: pl.order.speed
    kind: limit
    title: {en: A speed ordered for the whole run is kept, pl: Prędkość z rozkazu na całą jazdę nie jest przekraczana}
    on: [depart, run, pass-block-signal, pass-crossing, enter, set-back, arrive-at-siding, leave-siding]
    when: train.slowed
    value: speed
    max: train.order_speed
    message: &too-fast
      en: Train {train} runs at {value} where its written order allows {limit}.
      pl: Pociąg {train} jedzie {value} tam, gdzie rozkaz pisemny pozwala na {limit}.
    remedy: &slow-down {en: "Keep to {limit}.", pl: "Nie przekraczaj {limit}."}
    source: &ordered-speed-binds {<<: *r15, clause: § 26 ust. 1 pkt 4}
    examples:
      - {expect: pass, steps: [*slow-all-the-way, {<<: *leave-right, speed: 50}]}
      - {expect: fail, steps: [*slow-all-the-way, {<<: *leave-right, speed: 40}, *fast]}
      - {expect: fail, steps: [*slow-all-the-way, {<<: *enter-b1, speed: 51}]}

  - id: pl.order.speed-on-track
    kind: limit
    title: {en: A speed ordered for a station track is kept, pl: Prędkość z rozkazu na torze stacyjnym nie jest przekraczana}
    on: [enter, depart]
    when: route.to_track in train.slow_tracks or route.from_track in train.slow_tracks
    value: speed
    max: >-
      if route.to_track in train.slow_tracks
      and not (route.from_track in train.slow_tracks and route.from_track.order_speed < route.to_track.order_speed)
      then route.to_track.order_speed else route.from_track.order_speed
    message: *too-fast
    remedy: *slow-down
    source: *ordered-speed-binds
    examples:
      - {expect: pass, trains: *on-ad, steps: [*slow-on-d2, *fast, *enter-d2]}
      - {expect: fail, trains: *on-ad, steps: [*slow-on-d2, {<<: *enter-d2, speed: 21}]}
      - {expect: fail, steps: [{<<: *slow-on-d2, track: A1}, {<<: *leave-right, speed: 21}]}

  - id: pl.order.speed-on-line
    kind: limit
    title: {en: A speed ordered for a stretch of line is kept, pl: Prędkość z rozkazu na szlaku nie jest przekraczana}
    on: [run, pass-block-signal, pass-crossing, arrive-at-siding]
    when:
      - train.line in train.slow_lines
      # A run that only touches the end of the stretch is outside it, unless the stretch is a single spot.
      - >-
        train.line.order_high_km == 0 or not (
        (km <= train.line.order_low_km and to_km <= train.line.order_low_km and km < train.line.order_high_km and to_km < train.line.order_high_km)
        or (km >= train.line.order_high_km and to_km >= train.line.order_high_km and km > train.line.order_low_km and to_km > train.line.order_low_km))
    value: speed
    max: train.line.order_speed
    message: *too-fast
    remedy: *slow-down
    source: *ordered-speed-binds
    examples:
      - expect: pass
        trains: *on-ab1
        steps: [*slow-stretch, {<<: *fast, km: 0, to_km: 4}, {action: run, speed: 30, km: 4, to_km: 4.5}, {<<: *fast, km: 4.5, to_km: 12}]
      - {expect: fail, trains: *on-ab1, steps: [*slow-stretch, {<<: *fast, km: 0, to_km: 4.1}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-on-ab1, *fast]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-stretch, {action: run, speed: 31, km: 4.2, to_km: 0}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-stretch, {<<: *fast, km: 4.2, to_km: 12}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-stretch, {<<: *fast, km: 12, to_km: 4.2}]}
      - {expect: fail, trains: *on-ab1, steps: [&slow-spot {<<: *slow-stretch, to_km: 4}, {<<: *fast, km: 0, to_km: 4}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-spot, {<<: *fast, km: 4, to_km: 0}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-spot, {<<: *fast, km: 4, to_km: 12}]}
      - {expect: fail, trains: *on-ab1, steps: [*slow-spot, {<<: *fast, km: 12, to_km: 4}]}

  - id: pl.order.warning-kept
    kind: limit
    title: {en: A warning's speed also binds a train that holds no order for it, pl: Prędkość z ostrzeżenia wiąże także pociąg bez rozkazu}
    on: [run, pass-block-signal, pass-crossing, arrive-at-siding]
    follows: pl.order.line-warning
    when:
      - train.line.warning and not (train.line in train.slow_lines and train.line.order_speed <= train.line.warning_speed)
      - >-
        train.line.warning_km + train.line.warning_to_km == 0 or not (
        (km <= train.line.warning_km and km <= train.line.warning_to_km and to_km <= train.line.warning_km and to_km <= train.line.warning_to_km)
        or (km >= train.line.warning_km and km >= train.line.warning_to_km and to_km >= train.line.warning_km and to_km >= train.line.warning_to_km))
    value: speed
    max: train.line.warning_speed
    message:
      en: Train {train} runs at {value} where a warning allows {limit}, and holds no order for it.
      pl: Pociąg {train} jedzie {value} tam, gdzie ostrzeżenie pozwala na {limit}, i nie ma na to rozkazu.
    remedy: &order-and-slow-down {en: "Give it order O, and keep to {limit}.", pl: "Przekaż rozkaz O i nie przekraczaj {limit}."}
    source: *warnings
    examples:
      - {expect: pass, trains: *on-ab1, steps: [*warning-on-ab1, {<<: *fast, km: 0, to_km: 4}, {<<: *fast, km: 4.5, to_km: 12}]}
      - {expect: fail, trains: *on-ab1, steps: [*warning-on-ab1, {<<: *fast, km: 0, to_km: 4.1}]}
      - {expect: fail, trains: *on-ab1, steps: [*warning-on-ab1, {<<: *fast, km: 4.4, to_km: 12}]}
      - {expect: fail, trains: *on-ab1, steps: [{action: report-warning, line: AB1, speed: 10}, *slow-stretch, {action: run, speed: 11}]}
      - {expect: pass, trains: *on-ab1, steps: [*warning-on-ab1, *slow-stretch, *fast]}
      - {expect: fail, trains: *on-ab1, steps: [*warning-on-ab1, {<<: *fast, km: 4.1, to_km: 0}]}
      - {expect: fail, trains: *on-ab1, steps: [*warning-on-ab1, {<<: *fast, km: 12, to_km: 4.4}]}
      - {expect: fail, trains: *on-ab1, steps: [&counted-down {action: report-warning, line: AB1, speed: 30, km: 6, to_km: 5}, {<<: *fast, km: 5.5, to_km: 0}]}
      - {expect: fail, trains: *on-ab1, steps: [*counted-down, {<<: *fast, km: 0, to_km: 5.5}]}
      - {expect: fail, trains: *on-ab1, steps: [*counted-down, {<<: *fast, km: 5.5, to_km: 12}]}
      - {expect: fail, trains: *on-ab1, steps: [*counted-down, {<<: *fast, km: 12, to_km: 5.5}]}
      - {expect: pass, trains: *on-ab1, steps: [*counted-down, {action: run, speed: 30, km: 0, to_km: 12}]}

  - id: pl.order.brake-speed-kept
    kind: limit
    title: {en: A train short of brake mass keeps its lower speed even with no order, pl: Pociąg bez wymaganej masy hamującej jedzie wolniej także bez rozkazu}
    on: [run, pass-block-signal, pass-crossing, enter]
    follows: pl.order.brake-mass
    when: train.short_of_brakes and not (train.slowed and train.order_speed <= train.brake_speed)
    value: speed
    max: train.brake_speed
    message:
      en: Train {train} runs at {value}, though its brakes allow {limit}.
      pl: Pociąg {train} jedzie {value}, choć jego masa hamująca pozwala na {limit}.
    remedy: *order-and-slow-down
    source: {<<: *r15, clause: § 18 ust. 3}
    examples:
      - {expect: pass, trains: *weak-brakes, steps: [{action: run, speed: 50}]}
      - {expect: fail, trains: *weak-brakes, steps: [{<<: *slow-all-the-way, number: 7}, {action: issue-order, instruction: revoke, revokes: 7}, *fast]}
      - {expect: pass, trains: *weak-brakes, steps: [*slow-all-the-way, *fast]}
      - {expect: fail, trains: *weak-brakes, steps: [{action: run, speed: 51}]}
      - {expect: fail, trains: *weak-brakes, steps: [{<<: *slow-all-the-way, speed: 60}, {action: run, speed: 60}]}

  - id: pl.order.speed-not-shown
    kind: limit
    title: {en: A speed ordered for a line is kept where no step shows the run, pl: "Prędkość z rozkazu na szlaku jest zachowana także wtedy, gdy plan nie ma kroku jazdy"}
    on: [enter, depart]
    when: route.from_line in train.slow_lines and not train.far_out
    value: train.speed_on_line
    max: route.from_line.order_speed
    message: *too-fast
    remedy: *slow-down
    source: *ordered-speed-binds
    examples:
      - {expect: pass, trains: [{id: 1, line: AB1, speed_on_line: 20}], steps: [*slow-on-ab1, *enter-b1]}
      - {expect: fail, trains: [{id: 1, line: AB1, speed_on_line: 21}], steps: [*slow-on-ab1, *enter-b1]}
      - {expect: pass, trains: *on-ab1, steps: [*slow-on-ab1, {action: run, speed: 20}, *enter-b1]}

  - id: pl.order.speed-at-crossing
    kind: guard
    title: {en: A speed ordered for a crossing is kept, pl: Prędkość z rozkazu na przejeździe nie jest przekraczana}
    on: [pass-crossing, depart, run, enter, arrive-at-siding, leave-siding, set-back]
    when: train.slow_crossings is not empty
    require: every c in crossings has if c in train.slow_crossings then speed <= c.order_speed
    message:
      en: Train {train} runs over crossing {objects} at {speed}, faster than its written order allows.
      pl: Pociąg {train} jedzie przez przejazd {objects} z prędkością {speed}, większą niż w rozkazie pisemnym.
    remedy: {en: Slow down before the crossing to the speed in the order., pl: Przed przejazdem zwolnij do prędkości z rozkazu.}
    source: *ordered-speed-binds
    examples:
      - {expect: pass, station: four-tracks, steps: [*slow-at-p1, *towards-the-crossing, {action: pass-crossing, speed: 20}, *fast]}
      - {expect: fail, station: four-tracks, steps: [*slow-at-p1, *towards-the-crossing, *fast]}

  - id: pl.order.back-in-time
    kind: guard
    title: {en: A move comes back by the time in its order, pl: Powrót następuje do godziny podanej w rozkazie}
    on: [return-within-limit, shunt, set-back, enter]
    when: train.due_back
    require: now <= train.due_back_at
    message:
      en: "{train} comes back after {train.due_back_at}, the time in its order."
      pl: "{train} wraca po godzinie {train.due_back_at} podanej w rozkazie."
    remedy: {en: "Come back sooner, or get a new order.", pl: Wróć wcześniej albo uzyskaj nowy rozkaz.}
    source: {<<: *r15, clause: § 10 ust. 2}
    examples:
      - {expect: pass, steps: [*shunting-order, *shunt-out, {time: "10:30", action: return-within-limit}]}
      - {expect: fail, steps: [*shunting-order, *shunt-out, {time: "10:31", action: return-within-limit}]}
      - {expect: fail, steps: [*shunting-order, *shunt-out, {time: "10:31", action: shunt, to: A2}]}
      - {expect: pass, steps: [*shunting-order, *shunt-out, {time: "10:30", action: shunt, to: A2}, {time: "10:40", action: shunt, to: A1}]}
