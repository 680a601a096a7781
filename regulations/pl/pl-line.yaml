format: 1
id: pl-line
title: {en: Sending trains onto the line, pl: Wyprawianie pociągów na szlak}
country: pl
requires: pl-traffic

words:
  banker: {pl: popychacz}

facts:
  line.held: {type: bool, initial: no, label: {en: departures held, pl: wyprawianie wstrzymane}}
  line.electric_barred: {type: bool, initial: no, label: {en: barred to electric traction, pl: zamknięty dla trakcji elektrycznej}}
  line.banker_out: {type: bool, initial: no, label: {en: a banker is still out, pl: popychacz nie wrócił}}
  train.held: {type: bool, initial: no, label: {en: held back, pl: wstrzymany}}
  train.complete: {type: bool, initial: yes, label: {en: carries its tail signal, pl: ma sygnał końca pociągu}}

actions:
  # With a train named, only that train is held.
  hold-departures:
    name: {en: hold departures, pl: wstrzymaj wyprawianie}
    fields: &a-line
      line: {type: line, default: the l in station.lines where yes}
    effects:
      - if: train is nothing
        set: {line.held: yes}
      - set: {train.held: yes}
  lift-hold:
    name: {en: lift the hold, pl: odwołaj wstrzymanie}
    fields: *a-line
    effects:
      - if: train is nothing
        set: {line.held: no}
      - set: {train.held: no}
  bar-electric:
    name: {en: bar electric traction, pl: zamknij tor dla trakcji elektrycznej}
    fields: *a-line
    effects:
      - set: {line.electric_barred: yes}
  readmit-electric:
    name: {en: readmit electric traction, pl: otwórz tor dla trakcji elektrycznej}
    fields: *a-line
    effects:
      - set: {line.electric_barred: no}
  banker-returns:
    name: {en: banker returns, pl: powrót popychacza}
    observation: yes
    fields: *a-line
    effects:
      - set: {line.banker_out: no}
  tail-signal-missing:
    name: {en: tail signal missing, pl: brak sygnału końca pociągu}
    observation: yes
    fields: {train: train}
    effects:
      - set: {train.complete: no, train.line.no_tail_signal: yes}
      - if: train.line is nothing
        set: {train.came_from.no_tail_signal: yes}
  found-complete:
    name: {en: train found complete, pl: stwierdzenie całości pociągu}
    observation: yes
    fields: {train: train}
    effects:
      - set: {train.complete: yes, train.line.no_tail_signal: no}
      - if: train.line is nothing
        set: {train.came_from.no_tail_signal: no}

extend:
  depart:
    fields:
      banker: {type: bool, default: no}
    effects:
      - if: banker
        set: {route.to_line.banker_out: yes}

parameters:
  on-sight-speed:
    label: {en: speed when running on sight, pl: prędkość jazdy na widoczność}
    unit: km/h
    values: [{value: 40}]

examples:
  station: example-line
  trains: [{id: 1, track: A1}]

rules:
  - id: pl.line.one-train
    kind: guard
    title:
      en: One train at a time is in a section
      pl: W odstępie jest tylko jeden pociąg
    on: [clear-signal, depart]
    when: not route.to_line.closed
    require: >-
      every t in route.to_line.trains has t is train or (t.origin is route.post and (route.to_line.on_sight or
      (route.spaced_by_block and t.section > 0)))
    message:
      en: Train {train} is sent onto {route.to_line}, where train {objects} already is.
      pl: Pociąg {train} jest wyprawiany na tor {route.to_line}, na którym jest już pociąg {objects}.
    remedy:
      en: Hold it until the section is clear. If both are moving, stop them by radio at once.
      pl: Zatrzymaj go do zwolnienia odstępu. Jeśli oba jadą, natychmiast zatrzymaj je radiem.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 24 ust. 2; § 25 ust. 7-8"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1}
      - expect: pass
        trains: [{id: 1, track: B1}, {id: 2, line: BC1, origin: Brzoza, section: 1}]
        steps:
          - {action: depart, train: 1, route: B1-BC1}
      - expect: fail
        trains: [{id: 1, track: B1}, {id: 2, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: depart, train: 1, route: B1-BC1}
      - expect: fail
        trains: [{id: 1, track: B1}, {id: 2, line: BC1, origin: Cis, section: 3}]
        steps:
          - {action: depart, train: 1, route: B1-BC1}
      - expect: pass
        trains: &one-ahead [{id: 1}, {id: 2, line: AB1, origin: Akacja}]
        initial: {line: {AB1: {closed: yes}}}
        steps: [&first-leaves {action: depart, train: 1, route: A1-AB1}]
      - {expect: pass, trains: *one-ahead, initial: {line: {AB1: {on_sight: yes}}}, steps: [*first-leaves]}
      - {expect: fail, trains: *one-ahead, steps: [{action: clear-signal, train: 1, signal: Akacja-E, route: A1-AB1}]}

  - id: pl.line.on-sight-speed
    kind: limit
    title:
      en: Running on sight is slow
      pl: Jazda na widoczność odbywa się powoli
    on: [run, pass-block-signal, pass-crossing]
    when: train.line.on_sight
    value: speed
    max: $on-sight-speed
    message:
      en: Train {train} runs on sight at {value}; the limit is {limit}.
      pl: Pociąg {train} jedzie na widoczność {value}, a wolno {limit}.
    remedy:
      en: Run at {limit} or less, ready to stop.
      pl: Jedź najwyżej {limit}, w gotowości do zatrzymania.
    source: {<<: *r15, clause: "§ 24 ust. 2 pkt 3"}
    examples:
      - expect: pass
        initial: {line: {AB1: {on_sight: yes}}}
        steps:
          - {action: depart, route: A1-AB1}
          - {action: run, speed: 40}
      - expect: fail
        initial: {line: {AB1: {on_sight: yes}}}
        steps:
          - {action: depart, route: A1-AB1}
          - {action: run, speed: 41}

  - id: pl.line.speed-not-shown
    kind: limit
    title:
      en: A low speed on the line is kept where no step shows the run
      pl: Małą prędkość na szlaku zachowuje się także wtedy, gdy plan nie pokazuje jazdy
    on: [enter, depart]
    when: not train.far_out and (train.creeping or train.line.on_sight or train.line.slow_while_closed)
    value: train.speed_on_line
    max: >-
      if train.creeping then $sz-speed-automatic-block
      else if train.line.slow_while_closed then $closed-track-speed else $on-sight-speed
    message:
      en: Train {train} has run along {train.line} at {value}; the limit there was {limit}.
      pl: Pociąg {train} jechał szlakiem {train.line} z prędkością {value}, a wolno było {limit}.
    remedy:
      en: Add a run with its speed, at {limit} or less.
      pl: Dopisz jazdę po szlaku z prędkością najwyżej {limit}.
    source: {<<: *r15, clause: "§ 24 ust. 2; § 43 ust. 7; § 68 pkt 18"}
    examples:
      - {expect: pass, steps: [{action: depart, route: B1-BC1}, {action: run, speed: 20}, {action: enter, route: BC1-C1}]}
      - {expect: undetermined, steps: [{action: depart, route: B1-BC1}, {action: enter, route: BC1-C1}]}
      - expect: pass
        trains: [{id: 1, line: AB1, speed_on_line: 40}]
        initial: &on-sight {line: {AB1: {on_sight: yes}}}
        steps: [{action: enter, route: AB1-B1}]
      - {expect: fail, trains: [{id: 1, line: AB1, speed_on_line: 41}], initial: *on-sight, steps: [{action: enter, route: AB1-B1}]}
      - expect: fail
        trains: [{id: 1, line: AB1, speed_on_line: 31}]
        initial: {line: {AB1: {closed: yes, obstructed: yes}}}
        steps: [{action: enter, route: AB1-B1}]

  - id: pl.line.no-passing
    kind: guard
    title:
      en: Trains do not pass each other on one track
      pl: Pociągi nie mijają się ani nie wyprzedzają na jednym torze
    on: [enter, depart]
    follows: [pl.line.one-train, pl.sz.line-clear, pl.order.way-clear, pl.block.section-occupied, pl.announcement.neighbour-one-train, pl.closure.opposing, world.route-starts-here]
    # The awaited train is the last one sent, so it is behind every other train from its post.
    require: >-
      every t in route.from_line.trains has t is train or (
      if t.origin is route.post then route.from_line.closed and train.origin is route.post and t is not route.from_line.awaited
      else (route.from_line.closed or t.section <= train.section) and (train is not route.from_line.awaited or train.origin is route.post))
    message:
      en: Train {train} cannot come off {route.from_line} with {objects} in its way.
      pl: Pociąg {train} nie może zjechać ze szlaku {route.from_line}, bo na drodze ma {objects}.
    remedy:
      en: Add the steps that take the other train off the line first.
      pl: Dopisz kroki, w których tamten pociąg wcześniej opuszcza szlak.
    source: &practice
      document: General principles of train working
      edition: Rozkaz's model
      clause: no clause
      confirmed: unconfirmed
    examples:
      - expect: pass
        trains: &in-file [{id: 1, line: BC1, origin: Brzoza, section: 2}, {id: 2, line: BC1, origin: Brzoza, section: 1}]
        steps: [{action: enter, train: 1, route: BC1-C1}]
      - {expect: fail, trains: *in-file, steps: [{action: enter, train: 2, route: BC1-C1}]}
      - expect: fail
        trains: &head-on [{id: 1, line: AD, origin: Dąb, section: 0}, {id: 2, line: AD, origin: Akacja, section: 0}]
        steps: [{action: enter, train: 1, route: AD-A1}]
      - {expect: fail, trains: *head-on, steps: [&ad-closed {action: close-line, line: AD}, {action: enter, train: 1, route: AD-A1}]}
      - {expect: pass, trains: *head-on, initial: &first-sent-last {line: {AD: {awaited: 1}}}, steps: [*ad-closed, &first-at-dab {action: enter, train: 1, route: AD-D1}]}
      - expect: fail
        trains: &one-behind [{id: 1, line: AD, origin: Akacja, section: 0}, {id: 2, line: AD, origin: Akacja, section: 0}]
        initial: *first-sent-last
        steps: [*first-at-dab]
      - {expect: pass, trains: *one-behind, initial: *first-sent-last, steps: [*ad-closed, {action: enter, train: 1, route: AD-A1}]}
      - {expect: fail, trains: *one-behind, initial: *first-sent-last, steps: [*ad-closed, {action: enter, train: 2, route: AD-A1}]}

  - id: pl.line.no-head-on
    kind: guard
    title:
      en: No train runs towards another on an open track
      pl: Po czynnym torze nie jedzie się naprzeciw innego pociągu
    on: run
    follows: [pl.line.one-train, pl.sz.line-clear, pl.order.way-clear, pl.announcement.neighbour-one-train]
    when: not train.line.closed
    require: every t in train.line.trains has t is train or (t.origin is train.origin and (train.line.block is automatic or train.line.on_sight))
    message:
      en: Train {train} runs along {train.line} in one section with {objects}.
      pl: Pociąg {train} jedzie szlakiem {train.line} w jednym odstępie z pociągiem {objects}.
    remedy:
      en: Stop both trains, or give the origin of each.
      pl: Zatrzymaj oba pociągi albo podaj, skąd każdy wyjechał.
    source: *practice
    examples:
      - {expect: pass, trains: *in-file, steps: [{action: run, train: 1}]}
      - {expect: pass, trains: *head-on, steps: [{action: close-line, line: AD}, {action: run, train: 1}]}
      - {expect: fail, trains: *head-on, steps: [{action: run, train: 1}]}
      - {expect: fail, trains: *one-behind, steps: [{action: run, train: 1}]}
      - {expect: pass, trains: *one-behind, initial: {line: {AD: {on_sight: yes}}}, steps: [{action: run, train: 1}]}
      - {expect: fail, trains: *head-on, initial: {line: {AD: {on_sight: yes}}}, steps: [{action: run, train: 1}]}

  - id: pl.line.opposing-permission
    kind: guard
    title:
      en: A track worked both ways is used only with the far end's permission
      pl: Na tor dwukierunkowy wyprawia się za pozwoleniem sąsiada
    on: [clear-signal, give-sz, depart]
    follows: [pl.block.permission, pl.order.way-clear]
    when: route.to_line is not nothing
    require:
      - route.to_line.accepted_by is not route.post
      - if not route.to_line.by_telephone then route.to_line.direction is not route.towards
      - >-
        if route.left or route.to_line.asked_for or (route.to_line.two_way and not route.to_line.by_telephone) then
        route.to_line.accepted_by is route.towards or (route.to_line.direction is route.post and not
        route.to_line.by_telephone)
    message:
      en: "{route.post} holds no permission from {route.towards} to send train {train} onto {route.to_line}."
      pl: "{route.post} nie ma pozwolenia od posterunku {route.towards} na wyprawienie pociągu {train} na tor {route.to_line}."
    remedy:
      en: Obtain the permission from {route.towards}, by the block or by telephone, so that no train can come the other way.
      pl: Uzyskaj pozwolenie od posterunku {route.towards}, blokadą lub telefonicznie, aby wykluczyć jazdę z przeciwka.
    source: {<<: *r15, clause: "§ 25 ust. 2, ust. 8 pkt 2, ust. 11 pkt 2"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, steps: [{actor: dispatcher-dab, action: accept-train, line: AD}, {action: depart, route: A1-AD}]}
      - {expect: fail, steps: [{action: depart, route: A1-AD}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: accept-train, line: AD}, {action: depart, route: A1-AD}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB2}]}
      - {expect: pass, trains: [{id: 1, track: B1}], steps: [{action: depart, route: B1-BC1}]}
      - {expect: fail, trains: [{id: 1, track: B1}], steps: [{action: depart, route: B1-BC2}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: accept-train, line: AB1}, {action: give-sz, signal: Akacja-E, route: A1-AB1}]}
      - {expect: fail, initial: {line: {AB1: {direction: Brzoza}}}, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}]}
      - {expect: fail, steps: [{action: neutralise-block, line: BC1}, {action: depart, route: B1-BC1}]}
      - {expect: pass, steps: [{action: introduce-announcement, line: BC1}, {action: depart, route: B1-BC1}]}
      - {expect: pass, initial: {line: {BC1: {announcement: yes, direction: nothing}}}, steps: [{action: depart, route: B1-BC1}]}

  - id: pl.line.whole-train
    kind: guard
    title:
      en: An arrival is confirmed only for a whole train, clear of the line
      pl: Przyjazd potwierdza się dopiero po przybyciu całego pociągu
    on: [report-arrival, clear-block]
    require: train.complete and not train.fouling
    message:
      en: The arrival of train {train} is confirmed although part of it may still be on {line}.
      pl: Potwierdzono przyjazd pociągu {train}, choć jego część może być jeszcze na torze {line}.
    remedy:
      en: Wait until the tail signal has passed, or the train is found complete.
      pl: Poczekaj, aż minie sygnał końca pociągu albo zostanie stwierdzona całość składu.
    source: {<<: *r15, clause: "§ 25 ust. 9; § 36 ust. 3"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: enter, route: AB1-B1}
          - {actor: dispatcher-brzoza, action: report-arrival}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: enter, route: AB1-B1}
          - {action: tail-signal-missing}
          - {actor: dispatcher-brzoza, action: clear-block}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: enter, route: AB1-B1}
          - {action: stop, fouling: yes}
          - {actor: dispatcher-brzoza, action: report-arrival}

  - id: pl.line.tail-alarm
    kind: obligation
    title:
      en: Trains are held when one comes without its tail signal
      pl: Po przyjeździe pociągu bez sygnału końca wstrzymuje się ruch
    after: {on: tail-signal-missing}
    then:
      - on: [hold-departures, close-line]
        when: >-
          some t in station.trains has not t.complete
          and (line in [t.line, t.came_from] or (t.line is nothing and t.came_from is nothing))
      - {on: found-complete, when: not train.complete}
    before: {on: [clear-signal, give-sz]}
    message:
      en: A train has come without its tail signal, and the traffic is not stopped.
      pl: Pociąg przyjechał bez sygnału końca, a ruchu nie wstrzymano.
    remedy:
      en: Hold departures onto its line until the train is known to be whole.
      pl: Wstrzymaj wyprawianie na jego szlak do ustalenia, że pociąg jest cały.
    source: &ir1
      document: Instrukcja Ir-1
      edition: undated, as simulator notes cite it
      clause: "Dodatek 2, wzór 30"
      confirmed: secondary
    examples:
      - expect: pass
        steps:
          - {action: tail-signal-missing}
          - {actor: dispatcher-akacja, action: hold-departures, line: AB1}
      - {expect: pass, steps: [{action: tail-signal-missing}, {action: found-complete}]}
      - {expect: fail, steps: [{action: tail-signal-missing}]}
      - {expect: pass, steps: [&in-from-dab {action: enter, route: AD-A1}, {action: tail-signal-missing}, {action: hold-departures, line: AD}]}
      - {expect: fail, steps: [*in-from-dab, {action: tail-signal-missing}, {action: hold-departures, line: AB1}]}
      - {expect: fail, trains: [{id: 1}, {id: 2}], steps: [{action: tail-signal-missing, train: 1}, {action: found-complete, train: 2}]}

  - id: pl.line.previous-arrived
    kind: guard
    title:
      en: Under telephone announcement the last train's arrival is reported first
      pl: Przy zapowiadaniu najpierw potwierdza się przyjazd poprzedniego pociągu
    on: [clear-signal, depart]
    follows: [pl.line.one-train, pl.order.way-clear, pl.sz.line-clear, pl.sz.previous-arrived, pl.announcement.accept-when-clear, pl.announcement.report-arrival]
    when:
      - route.to_line.by_telephone
      - not (route.to_line.closed or route.to_line.on_sight or route.spaced_by_block)
    require: route.to_line.awaited in [nothing, train]
    message:
      en: The arrival of train {route.to_line.awaited} off {route.to_line} has not been reported.
      pl: Nie potwierdzono przyjazdu pociągu {route.to_line.awaited} z toru {route.to_line}.
    remedy:
      en: Get the arrival reported and logged before train {train} is sent.
      pl: Przed wyprawieniem pociągu {train} uzyskaj i zapisz potwierdzenie przyjazdu.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 1 lit. e, pkt 3"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AD}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        initial: {line: {AD: {awaited: 2}}}
        steps:
          - {action: depart, train: 1, route: A1-AD}
      - {expect: pass, trains: &two [{id: 1}, {id: 2}], initial: {line: {AB1: {awaited: 2}}}, steps: [*first-leaves]}
      - {expect: pass, trains: *two, initial: {line: {AD: {awaited: 2, closed: yes}}}, steps: [{action: depart, train: 1, route: A1-AD}]}
      - {expect: pass, trains: *two, initial: {line: {AD: {awaited: 2, on_sight: yes}}}, steps: [{action: depart, train: 1, route: A1-AD}]}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2, line: AD}]
        steps: [{action: enter, train: 2, route: AD-D1}, {action: depart, train: 1, route: A1-AD}]

  - id: pl.line.arrival-before-order
    kind: guard
    title:
      en: Before a train leaves on an order, the last train's arrival is in the log
      pl: Przed wyjazdem na rozkaz przyjazd poprzedniego pociągu jest zapisany
    on: depart
    follows: [pl.line.one-train, pl.order.way-clear, pl.order.pass-stop-signal, grodkow.order-s]
    when: route.signal.aspect in [stop, nothing] and not (route.to_line.closed or route.to_line.on_sight)
    require: route.to_line.awaited in [nothing, train]
    message:
      en: Train {train} leaves with no signal, and the arrival of train {route.to_line.awaited} has not been reported.
      pl: Pociąg {train} wyjeżdża bez sygnału, choć nie potwierdzono przyjazdu pociągu {route.to_line.awaited}.
    remedy:
      en: Get the arrival reported by telephone; the block's indication is not enough.
      pl: Uzyskaj telefoniczne potwierdzenie przyjazdu; wskazanie blokady nie wystarcza.
    source: {<<: *r15, clause: "§ 25 ust. 12"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        initial: {line: {AB1: {awaited: 2}}}
        steps:
          - {action: depart, train: 1, route: A1-AB1}
      - {expect: pass, trains: *two, initial: {line: {AB1: {awaited: 2}}}, steps: [{action: clear-signal, train: 1, signal: Akacja-E}, *first-leaves]}
      - {expect: pass, trains: *two, initial: {line: {AB1: {awaited: 2, closed: yes}}}, steps: [*first-leaves]}
      - {expect: pass, trains: *two, initial: {line: {AB1: {awaited: 2, on_sight: yes}}}, steps: [*first-leaves]}

  - id: pl.line.banker-back
    kind: guard
    title:
      en: A banker is back before the next train leaves
      pl: Popychacz wraca przed wyprawieniem następnego pociągu
    on: [clear-signal, give-sz, depart]
    require: not route.to_line.banker_out
    message:
      en: A banker has not come back off {route.to_line}.
      pl: Popychacz nie wrócił z toru {route.to_line}.
    remedy:
      en: Wait for it, and record its return.
      pl: Poczekaj na niego i odnotuj jego powrót.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 4"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1, banker: yes}
          - {action: banker-returns, line: AB1}
          - {action: depart, route: A1-AB1}
      - {expect: fail, steps: [{action: depart, route: A1-AB1, banker: yes}, {action: depart, route: A1-AB1}]}

  - id: pl.line.siding-clear
    kind: guard
    title:
      en: Nothing stands on the line at a siding
      pl: Przy bocznicy nic nie stoi na torze szlakowym
    on: [clear-signal, give-sz, depart]
    follows: [pl.line.one-train, pl.sz.line-clear]
    when: not route.to_line.closed
    require: every t in route.to_line.tracks has t.clear
    message:
      en: Vehicles stand on track {objects}, which is part of {route.to_line}.
      pl: Na torze {objects}, będącym częścią toru {route.to_line}, stoi tabor.
    remedy:
      en: Have the whole train put into the siding, and this confirmed.
      pl: Cały skład ma wjechać na bocznicę, a wjazd trzeba potwierdzić.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 6"}
    examples:
      - expect: pass
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        steps:
          - {action: depart, route: Nysa-exit}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        initial: {track: {1: {wagons: 2}}}
        steps:
          - {action: depart, route: Nysa-exit}
      - {expect: pass, station: grodkow-slaski, trains: [{id: 1, track: 1}], steps: [{action: close-line}, {action: give-sz, signal: Nysa-D}]}

  - id: pl.line.siding-locked
    kind: guard
    title:
      en: Siding points are locked for the line, and their keys in place
      pl: Zwrotnice bocznicy są zamknięte, a klucze na miejscu
    on: [clear-signal, give-sz, depart]
    follows: [pl.line.one-train, pl.sz.line-clear, pl.line.siding-clear, grodkow.key-needs-permission]
    require:
      - every p in route.to_line.points has p.position is normal and (p.locked or p.clamped)
      - every l in route.to_line.locks has not l.permission and (every k in l.keys has k.at_home or k.place is 'lost')
    message:
      en: "A siding on {route.to_line} is not locked up: {objects}."
      pl: "Bocznica przy torze {route.to_line} nie jest zamknięta: {objects}."
    remedy:
      en: Have the points locked in their normal position and the keys put back.
      pl: Zwrotnice trzeba zamknąć w położeniu zasadniczym, a klucze odłożyć.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 8"}
    examples:
      - expect: pass
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        steps:
          - {action: depart, route: Nysa-exit}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        steps:
          - {action: unlock, points: 6}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        station: grodkow-slaski
        trains: &one [{id: 1}]
        initial: &thrown {points: {6: {position: reverse}}}
        steps: [{action: clear-signal, signal: Nysa-D}]
      - {expect: fail, station: grodkow-slaski, trains: *one, steps: [{action: give-permission}, {action: give-sz, signal: Nysa-D}]}
      - expect: pass
        station: grodkow-slaski
        trains: *one
        initial: &clamped {points: {6: {locked: no, clamped: yes}}}
        steps: [{action: lose-key, key: siding}, {action: depart, route: Nysa-exit}]

  - id: pl.line.siding-left-locked
    kind: guard
    title:
      en: A train leaves a siding with its points locked for the line
      pl: Pociąg odjeżdża z bocznicy po zamknięciu jej zwrotnic
    on: [leave-siding, run]
    follows: [grodkow.restore-points, pl.line.siding-locked]
    require: every p in train.line.points has p.position is normal and (p.locked or p.clamped)
    message:
      en: Train {train} runs on with {objects} not locked in the normal position.
      pl: Pociąg {train} jedzie dalej, choć {objects} nie zamknięto w położeniu zasadniczym.
    remedy:
      en: Lock the siding first.
      pl: Najpierw zamknij bocznicę.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 8"}
    examples:
      - expect: pass
        station: grodkow-slaski
        trains: [{id: 1, track: 1, line: Nysa-Brzeg, siding: Grodków}]
        steps:
          - {action: leave-siding}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: 1, line: Nysa-Brzeg, siding: Grodków}]
        steps:
          - {action: unlock, points: 6}
          - {action: leave-siding}
      - {expect: fail, station: grodkow-slaski, trains: &on-the-line [{id: 1, line: Nysa-Brzeg}], initial: *thrown, steps: [{action: run}]}
      - {expect: pass, station: grodkow-slaski, trains: *on-the-line, initial: *clamped, steps: [{action: run}]}

  - id: pl.line.siding-passed-clear
    kind: guard
    title:
      en: No train passes a siding with wagons left on the line
      pl: Nie przejeżdża się obok bocznicy, gdy na torze szlakowym zostały wagony
    on: [run, enter]
    follows: [pl.line.siding-clear, grodkow.main-track-clear, grodkow.locked-in]
    when: not train.line.closed
    require: every t in train.line.tracks has t.wagons == 0
    message:
      en: Train {train} runs along {train.line} while wagons stand on track {objects}.
      pl: Pociąg {train} jedzie szlakiem {train.line}, a na torze {objects} stoją wagony.
    remedy:
      en: Clear the track first.
      pl: Najpierw zwolnij tor.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 6"}
    examples:
      - expect: fail
        station: grodkow-slaski
        trains: *on-the-line
        initial: &left-behind {track: {1: {wagons: 3}}}
        steps: [{action: enter, route: Nysa-entry}]
      - {expect: pass, station: grodkow-slaski, trains: *on-the-line, initial: *left-behind, steps: [{action: close-line}, {action: run}]}

  - id: pl.line.complete
    kind: guard
    title:
      en: A train with no tail signal is not sent on
      pl: Pociągu bez sygnału końca nie wyprawia się dalej
    on: depart
    follows: pl.line.tail-alarm
    require: train.complete
    message:
      en: Train {train} leaves though it is not known to be whole.
      pl: Pociąg {train} odjeżdża, choć nie stwierdzono, że jest cały.
    remedy:
      en: Stop it and make sure that it is complete.
      pl: Zatrzymaj go i sprawdź, czy jest cały.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: tail-signal-missing}, {action: found-complete}, {action: depart, route: A1-AB1}]}
      - {expect: fail, steps: [{action: tail-signal-missing}, {action: depart, route: A1-AB1}]}

  - id: pl.line.out-of-siding
    kind: guard
    title:
      en: A train comes out of a siding only onto a clear line
      pl: Z bocznicy wyjeżdża się tylko na wolny szlak
    on: shunt
    follows: [grodkow.permission-line-clear, pl.line.one-train]
    when: not to.line.closed
    require: every t in to.line.trains has t is train
    message:
      en: Train {train} is shunted onto {to.line}, where train {objects} is.
      pl: Skład {train} wyjeżdża na tor {to.line}, na którym jest pociąg {objects}.
    remedy:
      en: Stay locked in until that train has arrived.
      pl: Pozostań na zamkniętej bocznicy do przyjazdu tamtego pociągu.
    source: {<<: *r15, clause: "§ 24 ust. 2"}
    examples:
      - {expect: pass, station: grodkow-slaski, trains: [{id: 1, track: 3}], steps: [{action: shunt, to: 1}]}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: 3}, {id: 2, line: Nysa-Brzeg}]
        steps:
          - {action: shunt, train: 1, to: 1}
      - expect: pass
        station: grodkow-slaski
        trains: [{id: 1, track: 3}, {id: 2, line: Nysa-Brzeg}]
        steps: [{action: close-line}, {action: shunt, train: 1, to: 1}]

  - id: pl.line.no-obstacle
    kind: guard
    title:
      en: No train is sent towards a reported obstacle
      pl: Nie wyprawia się pociągu na zgłoszoną przeszkodę
    on: [clear-signal, give-sz, depart]
    follows: pl.closure.open-when-fit
    when: not route.to_line.closed
    require: not route.to_line.obstructed
    message:
      en: An obstacle is reported on {route.to_line}.
      pl: Na torze {route.to_line} zgłoszono przeszkodę.
    remedy:
      en: Hold the train until the track is reported fit, or close the track.
      pl: Wstrzymaj pociąg do zgłoszenia przejezdności albo zamknij tor.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 9"}
    examples:
      - expect: pass
        steps:
          - {action: report-obstacle, line: AB1}
          - {action: report-fit, line: AB1}
          - {action: depart, route: A1-AB1}
      - {expect: fail, steps: [{action: report-obstacle, line: AB1}, {action: depart, route: A1-AB1}]}
      - {expect: pass, steps: [{action: close-line, line: AB1, reason: obstacle}, {action: depart, route: A1-AB1}]}

  - id: pl.line.hold
    kind: guard
    title:
      en: A hold on departures is kept until it is lifted
      pl: Wstrzymanie wyprawiania obowiązuje do odwołania
    on: [clear-signal, give-sz, depart]
    when: route.to_line is not nothing
    require: not route.to_line.held and not train.held and train.refused_on is not route.to_line
    message:
      en: Train {train} is sent onto {route.to_line} against a hold or a refusal.
      pl: Pociąg {train} jest wyprawiany na tor {route.to_line} mimo wstrzymania lub odmowy.
    remedy:
      en: Wait for the hold to be lifted. Offer a refused train again.
      pl: Poczekaj na odwołanie wstrzymania. Po odmowie ponownie zażądaj pozwolenia.
    source: {<<: *ir1, clause: "Dodatek 2, wzory 5a, 9-12"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: hold-departures, line: AB1}
          - {actor: dispatcher-brzoza, action: lift-hold, line: AB1}
          - {action: depart, route: A1-AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: hold-departures, line: AB1}
          - {action: depart, route: A1-AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: hold-departures, train: 1, line: AB1}
          - {action: depart, route: A1-AB1}
      - {expect: pass, steps: [{action: hold-departures, train: 1, line: AB1}, {action: clear-signal, signal: Akacja-A, route: AD-A1}]}
      - {expect: fail, steps: [&refused {action: refuse-train, line: AB1}, {action: depart, route: A1-AB1}]}
      - {expect: pass, steps: [*refused, {action: accept-train, line: AB1}, {action: depart, route: A1-AB1}]}

  - id: pl.line.electric-barred
    kind: guard
    title:
      en: No electric train is sent onto a track barred to it
      pl: Na tor zamknięty dla trakcji elektrycznej nie jedzie pociąg elektryczny
    on: [clear-signal, give-sz, depart]
    when: route.to_line.electric_barred
    require: train.traction is not electric
    message:
      en: Train {train} is electric, and {route.to_line} is barred to electric traction.
      pl: Pociąg {train} jest elektryczny, a tor {route.to_line} zamknięto dla tej trakcji.
    remedy:
      en: Wait for the track to be reopened, or change the locomotive.
      pl: Poczekaj na otwarcie toru albo zmień lokomotywę.
    source: {<<: *ir1, clause: "Dodatek 2, wzory 31-32"}
    examples:
      - expect: pass
        trains: [{id: 1, traction: diesel}]
        steps:
          - {actor: dispatcher-akacja, action: bar-electric, line: AB1}
          - {action: depart, route: A1-AB1}
      - expect: fail
        trains: [{id: 1, traction: electric}]
        steps:
          - {actor: dispatcher-akacja, action: bar-electric, line: AB1}
          - {action: depart, route: A1-AB1}

  - id: pl.line.speed
    kind: limit
    title:
      en: The line speed is kept
      pl: Nie przekracza się prędkości szlakowej
    on: [run, pass-block-signal, pass-crossing]
    when: train.line is not nothing
    value: speed
    max: train.line.speed
    message:
      en: Train {train} runs at {value}, and {train.line} allows {limit}.
      pl: Pociąg {train} jedzie {value}, a na torze {train.line} wolno {limit}.
    remedy:
      en: Run at {limit} or less.
      pl: Jedź najwyżej {limit}.
    source: {<<: *r15, clause: "§ 26 ust. 1 pkt 4"}
    examples:
      - {expect: pass, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: run, speed: 120}]}
      - {expect: fail, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: run, speed: 121}]}
      - {expect: pass, steps: [{action: run, speed: 40}]}

  - id: pl.line.speed-at-post
    kind: limit
    title:
      en: The line speed is kept when leaving and entering
      pl: Prędkość szlakową zachowuje się także przy wyjeździe i wjeździe
    on: [depart, enter]
    when: route.line.speed_given
    value: speed
    max: route.line.speed
    message:
      en: Train {train} takes route {route} at {value}; the speed of {route.line} is {limit}.
      pl: Pociąg {train} jedzie przebiegiem {route} z prędkością {value}, a na szlaku {route.line} wolno {limit}.
    remedy:
      en: Run at {limit} or less.
      pl: Jedź najwyżej {limit}.
    source: {<<: *r15, clause: "§ 26 ust. 1 pkt 4"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AD, speed: 80}]}
      - {expect: fail, steps: [{action: enter, route: AD-A1, speed: 81}]}
      - {expect: pass, station: grodkow-slaski, trains: *one, steps: [{action: depart, route: Nysa-exit}]}

  - id: pl.line.return
    kind: guard
    title:
      en: A train comes back to the post that it left only if this was arranged
      pl: Pociąg wraca na posterunek wyprawienia tylko po uzgodnieniu
    on: [depart, enter]
    follows: world.route-starts-here
    when: route.from_line is not nothing and route.post is train.origin
    require: train.reach > 0 m or route.from_line.closed or (route.from_line.tracks is not empty and train.kind is siding-train)
    message:
      en: Train {train} comes back to {route.post} against its direction.
      pl: Pociąg {train} wraca do posterunku {route.post} wbrew kierunkowi jazdy.
    remedy:
      en: Write the move as "set-back", or give the "reach" of a train sent to a km and back. One that serves a siding is a siding-train.
      pl: Zapisz jazdę jako „cofanie” albo podaj, na jaką odległość wyprawiono pociąg. Pociąg obsługujący bocznicę ma rodzaj „bocznicowy”.
    source: {<<: *r15, clause: "§ 25 ust. 4 pkt 4-7; § 26 ust. 5"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}, {action: enter, route: AB1-B1}]}
      - {expect: pass, steps: [{action: depart, route: A1-AD, reach: 3 km}, {action: enter, route: AD-A1}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}, {action: enter, route: AB1-A1}]}
      - {expect: pass, initial: {line: {AB1: {closed: yes}}}, steps: [{action: depart, route: A1-AB1}, {action: enter, route: AB1-A1}]}
      - {expect: pass, trains: [{id: 1, origin: Akacja}], steps: [{action: depart, route: A1-AD}]}
      - expect: pass
        station: grodkow-slaski
        trains: [{id: 1, kind: siding-train}]
        steps: &back-to-nysa [{action: depart, route: Nysa-exit}, {action: enter, route: Nysa-entry}]
      - {expect: fail, station: grodkow-slaski, trains: [{id: 1, kind: passenger}], steps: *back-to-nysa}
