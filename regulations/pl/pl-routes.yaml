format: 1
id: pl-routes
title: {en: Routes and signals at a post, pl: Przebiegi i sygnały na posterunku}
country: pl
requires: pl-traffic

facts:
  post.station_block: {type: bool, default: no, label: {en: has a station block, pl: ma blokadę stacyjną}}
  post.watcher: {type: role, default: nothing, label: {en: passing trains are watched by, pl: pociągi obserwuje}}
  route.ordered_for: {type: train, initial: nothing, label: {en: ordered for, pl: polecony dla}}
  route.watched: {type: bool, initial: no, label: {en: its train was watched, pl: pociąg był obserwowany}}
  signal.ordered_for: {type: train, initial: nothing, label: {en: clearing ordered for, pl: polecono podać sygnał dla}}
  track.restricted:
    type: bool
    is: track.dead_end or track.partly_usable or track.kind is side
    label: {en: "a side, dead-end or partly usable track", pl: "tor boczny, żeberkowy lub częściowo użyteczny"}

actions:
  order-route:
    name: {en: order a route, pl: poleć przygotowanie drogi przebiegu}
    fields: {route: route, train: train}
    effects:
      - set: {route.ordered_for: train}
  order-signal:
    name: {en: order a signal cleared, pl: poleć podanie sygnału}
    fields: {signal: signal, train: train}
    effects:
      - set: {signal.ordered_for: train}
  watch-train:
    name: {en: watch the train pass, pl: obserwacja pociągu}
    fields:
      train: train
      route: {type: route, default: train.route}
    effects:
      - set: {route.watched: yes}

extend:
  set-route:
    effects:
      - set: {route.watched: no}
  release-route:
    effects:
      - set: {route.ordered_for: nothing}
  clear-signal: &order-used
    effects:
      - set: {signal.ordered_for: nothing}
  give-sz: *order-used

parameters:
  careful-entry-speed:
    label: {en: "speed into an occupied, dead-end or side track", pl: "prędkość wjazdu na tor zajęty, żeberkowy lub boczny"}
    unit: km/h
    values: [{value: 20}]
  routes-ordered-at-once:
    label: {en: routes ordered at once by word, pl: przebiegi polecane jednocześnie ustnie}
    unit: number
    values: [{value: 2}]

examples:
  station: example-line
  trains: [{id: 1, track: A1}]

rules:
  - id: pl.route.timetabled-direction
    kind: guard
    title:
      en: At a junction a train is sent the way of its timetable
      pl: Na rozgałęzieniu pociąg kieruje się zgodnie z rozkładem jazdy
    on: [set-route, depart]
    when:
      - route.to_line is not nothing
      - >-
        some r in (if route.signal is nothing then route.from_track.routes else route.signal.routes)
        has r.towards not in [nothing, route.towards]
    require: route.towards in train.via or train.diverted
    message:
      en: Train {train} is routed towards {route.towards}, which is not on its timetabled way.
      pl: Pociąg {train} skierowano w stronę {route.towards}, niezgodnie z rozkładem jazdy.
    remedy:
      en: Set the timetabled route, or tell the driver of the diversion first.
      pl: Ułóż przebieg zgodny z rozkładem albo najpierw uprzedź maszynistę o zmianie trasy.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 25 ust. 1; § 27 ust. 6 pkt 2"
      confirmed: primary
    examples:
      - expect: pass
        station: sprowa-starzyny
        trains: [{id: 1, via: Koniecpol}]
        steps:
          - {actor: dispatcher-starzyny, action: set-route, route: 1S-Koniecpol}
      - expect: pass
        station: sprowa-starzyny
        trains: [{id: 1, via: Koniecpol}]
        steps:
          - {actor: dispatcher-starzyny, action: tell-driver, about: diversion}
          - {actor: dispatcher-starzyny, action: set-route, route: 1S-Psary}
      - expect: fail
        station: sprowa-starzyny
        trains: [{id: 1, via: Koniecpol}]
        steps:
          - {actor: dispatcher-starzyny, action: set-route, route: 1S-Psary}
      - {expect: pass, steps: [{action: set-route, route: AD-A1}]}
      - expect: fail
        station:
          id: no-exit-signal
          posts: [{id: X}, {id: Y}, {id: Z}]
          tracks: [{id: 1, post: X}]
          lines: [{id: XY, between: [X, Y]}, {id: XZ, between: [X, Z]}]
          routes: [{id: Y, post: X, kind: exit, from_track: 1, to_line: XY}, {id: Z, post: X, kind: exit, from_track: 1, to_line: XZ}]
        trains: [{id: 1, via: Y}]
        steps: [{action: set-route, route: Z}]

  - id: pl.route.speed
    kind: limit
    title:
      en: The speed of a route is kept
      pl: Nie przekracza się prędkości dozwolonej w przebiegu
    on: [depart, enter]
    when: route.diverging or route.speed_given
    value: speed
    max: route.speed
    message:
      en: Train {train} takes route {route} at {value}; the limit is {limit}.
      pl: Pociąg {train} jedzie przebiegiem {route} z prędkością {value}, a wolno {limit}.
    remedy:
      en: Run at {limit} or less.
      pl: Jedź najwyżej {limit}.
    source: {<<: *r15, clause: "§ 26 ust. 1 pkt 4"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB2, speed: 40}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB2, speed: 41}]}
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - {expect: fail, station: four-tracks, trains: &one [{id: 1}], steps: [{action: enter, route: 1-B1, speed: 121}]}
      - expect: undetermined
        station: {id: no-speed, routes: [{id: in, kind: entry, diverging: yes}]}
        trains: *one
        steps: [{action: enter, route: in, speed: 20}]

  - id: pl.entry.length
    kind: limit
    title:
      en: A train fits the track that it is taken onto
      pl: Pociąg mieści się na torze, na który jest przyjmowany
    on: enter
    when: route.to_track.length_given
    value: train.length
    max: route.to_track.length
    message:
      en: Train {train} is {value} long, and track {route.to_track} takes {limit}.
      pl: Pociąg {train} ma {value} długości, a tor {route.to_track} mieści {limit}.
    remedy:
      en: Take it onto a longer track.
      pl: Przyjmij go na dłuższy tor.
    source: &practice
      document: General principles of train working
      edition: Rozkaz's model
      clause: no clause
      confirmed: unconfirmed
    examples:
      - {expect: pass, trains: [{id: 1, length: 750}], steps: [{action: enter, route: AB1-B1}]}
      - {expect: fail, trains: [{id: 1, length: 751}], steps: [{action: enter, route: AB1-B1}]}
      - {expect: pass, station: grodkow-slaski, trains: *one, steps: [{action: enter, route: Nysa-entry}]}

  - id: pl.route.through-clear
    kind: guard
    title:
      en: The track of a through route is clear
      pl: Tor, po którym prowadzi przebieg przejazdowy, jest wolny
    on: [clear-signal, give-sz, depart]
    follows: pl.entry.track-clear
    when: route.from_line is not nothing and route.to_line is not nothing
    # A route that names no track may run over any track of its post.
    require: >-
      every t in station.tracks has t.clear or t.post is not route.post
      or (if route.tracks is empty then unknown else t not in route.tracks)
    message:
      en: Route {route} runs through the post while track {objects} is occupied.
      pl: Przebieg {route} prowadzi przez posterunek, a tor {objects} jest zajęty.
    remedy:
      en: Clear the track, or name the route's track in the station file.
      pl: Zwolnij tor albo podaj w pliku stacji tor tego przebiegu.
    source: {<<: *r15, clause: "§ 32 ust. 4"}
    examples:
      - expect: pass
        station: &passing-loop
          id: X
          posts: [{id: X}, {id: N}, {id: S}]
          lines: [{id: L, between: [X, N]}, {id: M, between: [X, S]}]
          tracks: [{id: 1}, {id: 2}, {id: N1, post: N}]
          signals: [{id: shunt-signal, kind: shunting}]
          routes:
            - {id: over-1, kind: through, from_line: L, from_track: 1, to_line: M}
            - {id: somewhere, kind: through, from_line: M, to_line: L}
            - {id: in, kind: entry, signal: shunt-signal, from_line: L, to_track: 2}
            - {id: out, kind: exit, from_track: 2, to_line: L}
        trains: [{id: 1}, {id: 2, track: 2}]
        steps: [{action: depart, train: 1, route: over-1}]
      - {expect: pass, station: *passing-loop, trains: [{id: 1}, {id: 2, track: N1}], steps: [{action: depart, train: 1, route: somewhere}]}
      - expect: pass
        station: *passing-loop
        trains: [{id: 1, track: 2}]
        steps: [{action: give-sz, signal: shunt-signal, route: in}, {action: depart, route: out}]
      - {expect: undetermined, station: *passing-loop, trains: [{id: 1}, {id: 2, track: 2}], steps: [{action: depart, train: 1, route: somewhere}]}
      - {expect: fail, station: *passing-loop, trains: [{id: 1}, {id: 2, track: 1}], steps: [{action: depart, train: 1, route: over-1}]}

  - id: pl.signal.for-trains
    kind: guard
    title:
      en: A train moves on a signal that is meant for trains
      pl: Pociąg jedzie na sygnał semafora
    on: [depart, enter]
    require: route.signal.kind not in [shunting, distant]
    message:
      en: Signal {route.signal} gives a train no authority to take route {route}.
      pl: Sygnalizator {route.signal} nie zezwala pociągowi na jazdę przebiegiem {route}.
    remedy:
      en: Correct the route's signal, or its kind, in the station file.
      pl: Popraw w pliku stacji semafor przebiegu albo jego rodzaj.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: enter, route: AB1-B1}]}
      - {expect: fail, station: *passing-loop, trains: *one, steps: [{action: enter, route: in}]}

  - id: pl.entry.side-track
    kind: guard
    title:
      en: A train is taken onto a side track only when a main track is unfit
      pl: Na tor boczny przyjmuje się tylko przy uszkodzeniu torów głównych
    on: [clear-signal, give-sz, enter]
    when: route.to_track.kind is side
    require: some t in station.tracks has t.post is route.post and t.kind is main and (t.closed or t.obstructed)
    message:
      en: Train {train} is taken onto side track {route.to_track} while the main tracks are fit.
      pl: Pociąg {train} jest przyjmowany na tor boczny {route.to_track}, choć tory główne są sprawne.
    remedy:
      en: Take it onto a main track.
      pl: Przyjmij go na tor główny.
    source: {<<: *r15, clause: "§ 31 ust. 1-2"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AD, origin: Akacja}]
        steps:
          - {action: close-track, track: D1}
          - {action: enter, route: AD-D2}
      - {expect: fail, trains: [{id: 1, line: AD, origin: Akacja}], steps: [{action: enter, route: AD-D2}]}
      - {expect: pass, steps: [{action: report-obstacle, track: D1}, {action: clear-signal, signal: Dąb-A, route: AD-D2}]}
      - {expect: pass, initial: {track: {D1: {closed: yes}}}, steps: [{action: enter, route: AD-D2}]}
      - {expect: fail, steps: [{action: close-track, track: A1}, {action: clear-signal, signal: Dąb-A, route: AD-D2}]}
      - {expect: fail, steps: [{action: close-track, track: D2}, {action: give-sz, signal: Dąb-A, route: AD-D2}]}

  - id: pl.entry.track-clear
    kind: guard
    title:
      en: A train is let into an occupied track only after a stop at the signal
      pl: Na tor zajęty wpuszcza się pociąg dopiero po zatrzymaniu przed semaforem
    on: [clear-signal, enter]
    follows: [pl.sz.route-clear, world.route-starts-here]
    when: route.to_track is not nothing
    require: route.to_track.clear or train.halted
    message:
      en: Track {route.to_track} is occupied, and train {train} has not been stopped at the signal.
      pl: Tor {route.to_track} jest zajęty, a pociągu {train} nie zatrzymano przed semaforem.
    remedy:
      en: Use a clear track. Otherwise stop the train and give it a written order first.
      pl: Wybierz wolny tor. W przeciwnym razie zatrzymaj pociąg i najpierw wydaj mu rozkaz pisemny.
    source: {<<: *r15, clause: "§ 31 ust. 11 pkt 1; § 32 ust. 4"}
    examples:
      - {expect: pass, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: enter, route: AB1-B1}]}
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        initial: {track: {B1: {wagons: 3}}}
        steps:
          - {action: stop}
          - {action: enter, route: AB1-B1}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        initial: {track: {B1: {wagons: 3}}}
        steps:
          - {action: enter, route: AB1-B1}

  - id: pl.entry.stop-first
    kind: guard
    title:
      en: A train stops before entering a side, dead-end or partly usable track
      pl: Przed wjazdem na tor boczny, żeberkowy lub częściowo użyteczny pociąg staje
    on: [clear-signal, give-sz, enter]
    when: route.to_track.restricted
    require: train.halted
    message:
      en: Train {train} is let into track {route.to_track} without a stop at the signal.
      pl: Pociąg {train} jest wpuszczany na tor {route.to_track} bez zatrzymania przed semaforem.
    remedy:
      en: Keep the signal at stop until the train stands, and give it a written order.
      pl: Trzymaj sygnał „Stój” do zatrzymania pociągu i wydaj mu rozkaz pisemny.
    source: {<<: *r15, clause: "§ 31 ust. 2, ust. 11 pkt 1"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: stop}
          - {action: enter, route: AB1-B3}
      - {expect: fail, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: enter, route: AB1-B3}]}

  - id: pl.entry.order-before-signal
    kind: guard
    title:
      en: The order for a careful entry comes before the signal
      pl: Rozkaz o ostrożnym wjeździe wydaje się przed podaniem sygnału
    on: issue-order
    follows: [pl.entry.stop-first, pl.entry.track-clear, pl.sz.route-clear]
    when: >-
      instruction in [speed-limit, occupied-track] and track is not nothing and (track.restricted or not
      track.clear)
    require: no r in track.routes has r.to_track is track and r.train is train and r.signalled
    message:
      en: Train {train} gets its order for track {track} only after the signal was given.
      pl: Pociąg {train} dostaje rozkaz dotyczący toru {track} dopiero po podaniu sygnału.
    remedy:
      en: Hand the order over first, then give the signal.
      pl: Najpierw doręcz rozkaz, potem podaj sygnał.
    source: {<<: *r15, clause: "§ 31 ust. 11 pkt 2"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: set-route, route: AB1-B3}
          - {action: issue-order, instruction: speed-limit, track: B3, speed: 20}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: set-route, route: AB1-B3}
          - {action: clear-signal, signal: Brzoza-A}
          - {action: issue-order, instruction: speed-limit, track: B3, speed: 20}
      - expect: fail
        initial: {track: {B1: {wagons: 3}}}
        steps:
          - &set-in {action: set-route, route: AB1-B1}
          - &clear-in {action: clear-signal, signal: Brzoza-A}
          - &slow {action: issue-order, instruction: speed-limit, track: B1, speed: 20}
      - {expect: pass, steps: [*set-in, *clear-in, *slow]}
      - {expect: pass, steps: [{action: set-route, route: A1-AB1}, {action: clear-signal, signal: Akacja-E}, {<<: *slow, track: A1}]}
      - {expect: pass, steps: [{action: set-route, route: AB1-B3}, *clear-in, {action: issue-order, instruction: run-with-care, track: B3}]}
      - expect: pass
        trains: &two [{id: 1}, {id: 2}]
        steps: [{action: set-route, train: 2, route: AB1-B3}, {<<: *clear-in, train: 2}, {<<: *slow, train: 1, track: B3}]

  - id: pl.entry.speed
    kind: limit
    title:
      en: An occupied, dead-end or side track is entered slowly
      pl: Na tor zajęty, żeberkowy lub boczny wjeżdża się powoli
    on: enter
    follows: [pl.entry.track-clear, pl.sz.route-clear, world.route-starts-here]
    when: route.to_track is not nothing and (route.to_track.restricted or not route.to_track.clear)
    value: speed
    max: $careful-entry-speed
    message:
      en: Train {train} enters track {route.to_track} at {value}; the limit is {limit}.
      pl: Pociąg {train} wjeżdża na tor {route.to_track} z prędkością {value}, a wolno {limit}.
    remedy:
      en: Run at {limit} or less, with care.
      pl: Jedź ostrożnie, najwyżej {limit}.
    source: {<<: *r15, clause: "§ 31 ust. 2, ust. 11 pkt 2"}
    examples:
      - {expect: pass, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: enter, route: AB1-B3, speed: 20}]}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        initial: {track: {B1: {wagons: 3}}}
        steps:
          - {action: enter, route: AB1-B1, speed: 21}
      - {expect: fail, steps: [{action: enter, route: AB1-B3, speed: 21}]}
      - {expect: pass, station: sprowa-starzyny, trains: [{id: 1}], steps: [{action: enter, route: 1S-Psary, speed: 100}]}

  - id: pl.entry.dangerous-goods
    kind: guard
    title:
      en: Dangerous goods are not taken onto an occupied or dead-end track
      pl: Towarów niebezpiecznych nie przyjmuje się na tor zajęty ani żeberkowy
    on: [clear-signal, give-sz, enter]
    when: >-
      route.to_track is not nothing and (route.to_track.dead_end or route.to_track.partly_usable or not
      route.to_track.clear)
    require: train.kind is passenger or train.load not in [dangerous, high-hazard]
    message:
      en: Train {train} carries dangerous goods, and track {route.to_track} is occupied, short or a dead end.
      pl: Pociąg {train} wiezie towary niebezpieczne, a tor {route.to_track} jest zajęty, skrócony lub żeberkowy.
    remedy:
      en: Take it onto a clear through track.
      pl: Przyjmij go na wolny tor przelotowy.
    source: {<<: *r15, clause: "§ 31 ust. 12"}
    examples:
      - {expect: pass, trains: [{id: 1, load: ordinary}], steps: [{action: enter, route: AB1-B3}]}
      - {expect: fail, trains: [{id: 1, kind: freight, load: dangerous}], steps: [{action: enter, route: AB1-B3}]}
      - expect: fail
        trains: &tanks [{id: 1, kind: freight, load: dangerous}]
        initial: {track: {B1: {partly_usable: yes}}}
        steps: [{action: clear-signal, signal: Brzoza-A, route: AB1-B1}]
      - {expect: fail, trains: *tanks, initial: {track: {B1: {wagons: 3}}}, steps: [{action: give-sz, signal: Brzoza-A, route: AB1-B1}]}
      - {expect: pass, trains: [{id: 1, kind: passenger}], steps: [{action: enter, route: AB1-B3}]}

  - id: pl.route.set-for-train
    kind: guard
    title:
      en: A train runs only over a route that is set for it
      pl: Pociąg jedzie tylko przebiegiem dla niego przygotowanym
    on: [depart, enter]
    follows: [pl.order.route-ready, pl.signal.route-set, pl.sz.route-set, pl.sz.points-secured, pl.sz.button-order, pl.route.release-after-stop]
    require: route.train is train and not route.passed
    message:
      en: Train {train} is let over a route that is not set for it.
      pl: Pociąg {train} ma jechać przebiegiem, którego dla niego nie przygotowano.
    remedy:
      en: Set and lock the route for this train first.
      pl: Najpierw ułóż i zamknij przebieg dla tego pociągu.
    source: {<<: *r15, clause: "§ 31 ust. 1; § 32 ust. 1; § 33 ust. 12"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: set-route, route: A1-AB1}, {action: depart}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: set-route, route: A1-AB1}
          - {action: depart, route: A1-AB2}
      - {expect: fail, steps: [*set-in, {action: enter, route: AB1-B1}, {action: enter, route: AB1-B1}]}

  - id: pl.signal.route-set
    kind: guard
    title:
      en: A signal is cleared only over a route that is set for its train
      pl: Sygnał zezwalający podaje się po przygotowaniu przebiegu dla tego pociągu
    on: clear-signal
    require:
      - some r in signal.routes has r.train is train and not r.passed
      - route.train is train and not route.passed
    message:
      en: Signal {signal} is cleared for train {train}, which has no route set from it.
      pl: Na semaforze {signal} podano sygnał dla pociągu {train}, dla którego nie ułożono przebiegu.
    remedy:
      en: Set and lock the route for this train first.
      pl: Najpierw ułóż i zamknij przebieg dla tego pociągu.
    source: {<<: *r15, clause: "§ 32 ust. 1; § 33 ust. 12"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: set-route, route: A1-AB1}
          - {actor: dispatcher-akacja, action: clear-signal, signal: Akacja-E}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: clear-signal, signal: Akacja-E}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps:
          - {actor: dispatcher-akacja, action: set-route, train: 2, route: A1-AB1}
          - {actor: dispatcher-akacja, action: clear-signal, train: 1, signal: Akacja-E}
      - {expect: fail, steps: [*set-in, {action: enter}, *clear-in]}
      - {expect: fail, steps: [*set-in, {<<: *clear-in, route: AB1-B3}]}
      - {expect: fail, steps: [*set-in, {action: enter}, {action: set-route, route: AB1-B3}, {<<: *clear-in, route: AB1-B1}]}

  - id: pl.route.signal-of-route
    kind: guard
    basis: interlock
    title:
      en: A signal is given for one of its own routes
      pl: Sygnał podaje się dla przebiegu z tego semafora
    on: [clear-signal, give-sz]
    require: route.signal is signal
    message:
      en: Signal {signal} does not govern route {route}.
      pl: Semafor {signal} nie osłania przebiegu {route}.
    remedy:
      en: Give the signal that the locking table names for the route.
      pl: Podaj sygnał na semaforze wskazanym dla przebiegu w zapisie zależności.
    source: {<<: *r15, clause: "§ 32 ust. 2"}
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}]}
      - {expect: fail, steps: [{action: clear-signal, signal: Akacja-F, route: A1-AB1}]}

  - id: pl.route.points-right
    kind: guard
    title:
      en: The points of a route, and those that protect it, lie right
      pl: Zwrotnice w drodze przebiegu i ochronne leżą właściwie
    on: [clear-signal, depart, enter]
    follows: [pl.route.set-for-train, pl.order.route-ready, pl.signal.route-set, pl.sz.route-set, pl.sz.points-secured, pl.route.points-stay, pl.sz.button-order, pl.points.from-the-desk]
    require: route.lies_right
    message:
      en: Points {objects} lie wrong for route {route}.
      pl: Zwrotnice {objects} leżą niewłaściwie dla przebiegu {route}.
    remedy:
      en: Set them as the locking table says, and check them.
      pl: Nastaw je zgodnie z zapisem zależności i sprawdź ich położenie.
    source: {<<: *r15, clause: "§ 32 ust. 3-4"}
    examples:
      - {expect: pass, steps: [{action: set-route, route: A1-AB2}, {action: depart, route: A1-AB2}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB2}]}
      - {expect: fail, steps: [{action: throw, points: Akacja-2, position: reverse}, {action: depart, route: A1-AB1}]}

  - id: pl.route.points-locked
    kind: guard
    title:
      en: The points of a route are locked
      pl: Zwrotnice w drodze przebiegu są zamknięte
    on: [clear-signal, depart, enter]
    follows: [pl.order.route-ready, pl.sz.points-secured, pl.sz.points-locked, pl.route.stay-locked, pl.route.points-right]
    require: >-
      every s in route.settings has if s.points.detected then s.points.operation is power or s.points.locked or
      s.points.clamped else s.points.secured
    message:
      en: Points {objects} of route {route} are not locked.
      pl: Zwrotnice {objects} w przebiegu {route} nie są zamknięte.
    remedy:
      en: Lock hand points. Check points without detection on the ground, and clamp them.
      pl: Zwrotnice ręczne zamknij na klucz. Zwrotnice bez kontroli sprawdź na gruncie i zabezpiecz sponą.
    source: {<<: *r15, clause: "§ 32 ust. 4"}
    examples:
      - {expect: pass, trains: [{id: 1, line: AD, origin: Akacja}], steps: [{action: enter, route: AD-D1}]}
      - expect: fail
        trains: [{id: 1, line: AD, origin: Akacja}]
        steps:
          - {action: unlock, points: Dąb-1}
          - {action: enter, route: AD-D1}
      - expect: fail
        steps:
          - {action: lose-detection, points: Akacja-1, lies: normal}
          - {action: clamp, points: Akacja-1}
          - {action: depart, route: A1-AB1}
      - {expect: pass, steps: [{action: unlock, points: Dąb-1}, {action: clamp, points: Dąb-1}, {action: enter, route: AD-D1}]}

  - id: pl.route.points-clear
    kind: guard
    title:
      en: No vehicle stands on the points of a route
      pl: Na zwrotnicach w drodze przebiegu nie stoi tabor
    on: [clear-signal, depart, enter]
    follows: pl.sz.route-clear
    require: no p in route.points has p.occupied or (some t in p.fouled_by has t is not train)
    message:
      en: A vehicle stands on points {objects} of route {route}.
      pl: Na zwrotnicach {objects} w przebiegu {route} stoi tabor.
    remedy:
      en: Have it moved clear first.
      pl: Najpierw trzeba go usunąć.
    source: {<<: *r15, clause: "§ 32 ust. 4"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - {expect: fail, initial: {points: {Akacja-1: {occupied: yes}}}, steps: [{action: depart, route: A1-AB1}]}
      - expect: fail
        trains: *two
        steps: [{action: enter, train: 2, route: AD-A1}, {action: stop, train: 2, fouling: yes}, {action: clear-signal, train: 1, signal: Akacja-C}]
      - {expect: pass, steps: [{action: enter, route: AD-A1}, {action: stop, fouling: yes}, {action: depart, route: A1-AD}]}

  - id: pl.points.under-vehicle
    kind: guard
    title:
      en: Points are not thrown under a vehicle
      pl: Nie przestawia się zwrotnicy pod taborem
    on: [throw, crank]
    follows: [pl.route.points-stay, pl.route.release-after-train]
    when: position is not points.position
    require: not points.occupied and points.fouled_by is empty
    message:
      en: Points {points} are moved while a vehicle stands on them.
      pl: Zwrotnica {points} jest przestawiana, gdy stoi na niej tabor.
    remedy:
      en: Clear the points first.
      pl: Najpierw zwolnij rozjazd.
    source: *practice
    examples:
      - {expect: pass, initial: &occupied {points: {Akacja-3: {occupied: yes}}}, steps: [{action: throw, points: Akacja-3, position: normal}]}
      - {expect: fail, initial: *occupied, steps: [{action: throw, points: Akacja-3, position: reverse}]}
      - {expect: fail, steps: [{action: enter, route: AD-A1}, {action: stop, fouling: yes}, {action: crank, points: Akacja-3, position: reverse}]}

  - id: pl.points.set-under-vehicle
    kind: guard
    title:
      en: Setting a route moves no points under a vehicle
      pl: Nastawienie przebiegu nie przestawia zwrotnicy pod taborem
    on: set-route
    follows: [pl.route.no-conflict, pl.route.release-after-train]
    require: >-
      no s in route.settings has s.points.position is not s.position and s.points.answers
      and (s.points.occupied or s.points.fouled_by is not empty)
    message:
      en: Route {route} moves points {objects} while a vehicle stands on them.
      pl: Przebieg {route} przestawia zwrotnicę {objects}, gdy stoi na niej tabor.
    remedy:
      en: Clear the points first.
      pl: Najpierw zwolnij rozjazd.
    source: *practice
    examples:
      - {expect: pass, initial: *occupied, steps: [{action: set-route, route: AD-A1}]}
      - {expect: fail, initial: *occupied, steps: [{action: set-route, route: AD-A2}]}
      - {expect: pass, initial: *occupied, steps: [{action: cut-point-power, post: Akacja}, {action: set-route, route: AD-A2}]}
      - {expect: fail, steps: [{action: enter, route: AD-A1}, {action: stop, fouling: yes}, {action: set-route, route: A2-AD}]}

  - id: pl.route.shunting-stopped
    kind: guard
    title:
      en: Shunting that endangers a train is stopped first
      pl: Manewry zagrażające pociągowi najpierw się przerywa
    on: [clear-signal, give-sz, depart, enter]
    require: >-
      no t in station.trains has t is not train and t.may_shunt and (t.track in route.tracks or (some r in
      route.conflicts has r.kind is shunt and t.track in r.tracks))
    message:
      en: Shunting by {objects} can foul route {route}, and has not been stopped.
      pl: Manewry składu {objects} mogą zagrozić przebiegowi {route}, a nie zostały przerwane.
    remedy:
      en: Stop the shunting, and get this confirmed.
      pl: Przerwij manewry i uzyskaj potwierdzenie.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 7; § 32 ust. 4"}
    examples:
      - expect: pass
        trains: [{id: 1, track: A1}, {id: 2, track: A2, may_shunt: yes}]
        steps:
          - {actor: dispatcher-akacja, action: stop-shunting}
          - {action: depart, train: 1, route: A1-AB1}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2, track: A2, may_shunt: yes}]
        steps:
          - {action: depart, train: 1, route: A1-AB1}
      - {expect: fail, trains: [{id: 1}, {id: 2, track: B1, may_shunt: yes}], steps: [{action: enter, train: 1, route: AB1-B1}]}
      - expect: pass
        trains: [{id: 1, track: A1, may_shunt: yes}, {id: 2, track: C1, may_shunt: yes}]
        steps: [{action: depart, train: 1, route: A1-AB1}]
      - {expect: pass, trains: [{id: 1}, {id: 2, track: B3, may_shunt: yes}], steps: [{action: enter, train: 1, route: AB1-B1}]}

  - id: pl.route.no-shunting-across
    kind: guard
    title:
      en: Nothing is shunted into a route that is set for a train
      pl: Nie manewruje się w drodze przebiegu pociągu
    on: shunt
    follows: pl.route.released
    when: to is not train.track
    require: >-
      no r in station.routes has r.train is not nothing and r.kind is not shunt and (r.to_track is to or r in
      route.conflicts)
    message:
      en: "The shunting move to track {to} fouls a route that is set for a train: {objects}."
      pl: "Jazda manewrowa na tor {to} narusza przebieg ułożony dla pociągu: {objects}."
    remedy:
      en: Wait until the train has passed and its route is released.
      pl: Poczekaj na przejazd pociągu i rozwiązanie przebiegu.
    source: {<<: *r15, clause: "§ 32 ust. 4; § 69 ust. 6"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: A2}]}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2}]
        steps:
          - {action: set-route, train: 2, route: AD-A2}
          - {action: shunt, train: 1, to: A2}
      - {expect: fail, steps: [{action: set-route, route: A1-AB1}, {action: shunt, to: A2}]}
      - {expect: pass, steps: [*set-in, {action: set-route, route: A1-A2}, {action: shunt, to: A2}]}
      - {expect: pass, steps: [{action: set-route, route: AD-A1}, {action: shunt, to: A1}]}
      - {expect: fail, trains: [{id: 1, track: B2}], steps: [{action: set-route, route: AB1-B3}, {action: shunt, to: B3}]}

  - id: pl.route.by-staff
    kind: guard
    title:
      en: Routes are worked by the staff of their own post
      pl: Przebiegi nastawia obsada danego posterunku
    on: [set-route, release-route]
    when: route.kind is not shunt
    require: actor.kind in [dispatcher, signaller] and actor.post is route.post
    message:
      en: "Route {route} at {route.post} is worked by: {actor}."
      pl: "Przebieg {route} na posterunku {route.post} obsługuje: {actor}."
    remedy:
      en: Leave it to the dispatcher or a signaller of that post.
      pl: Powierz to dyżurnemu ruchu lub nastawniczemu tego posterunku.
    source: {<<: *r15, clause: "§ 32 ust. 4-5, 9"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: set-route, route: A1-AB1}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: set-route, route: A1-AB1}]}
      - {expect: fail, steps: [{actor: driver, action: release-route, route: A1-AB1}]}
      - {expect: pass, steps: [{actor: shunting-leader, action: set-route, route: A1-A2}]}

  - id: pl.route.order-by-dispatcher
    kind: guard
    title:
      en: The dispatcher orders a route in person
      pl: Przygotowanie drogi przebiegu poleca osobiście dyżurny ruchu
    on: order-route
    require: actor.kind is dispatcher and actor.post is route.post
    message:
      en: "Route {route} is ordered by: {actor}."
      pl: "Przebieg {route} poleca: {actor}."
    remedy:
      en: Leave it to the dispatcher of {route.post}.
      pl: Powierz to dyżurnemu ruchu posterunku {route.post}.
    source: {<<: *r15, clause: "§ 32 ust. 5"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: order-route, route: A1-AB1}]}
      - {expect: fail, steps: [{actor: signaller, action: order-route, route: A1-AB1}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: order-route, route: A1-AB1}]}

  - id: pl.route.ordered
    kind: guard
    title:
      en: A signaller sets the route that was ordered for that train
      pl: Nastawniczy układa przebieg polecony dla danego pociągu
    on: set-route
    when: actor.kind is signaller and route.kind is not shunt
    require: route.ordered_for is train
    message:
      en: The signaller sets route {route} for train {train} with no order for it.
      pl: Nastawniczy układa przebieg {route} dla pociągu {train} bez polecenia.
    remedy:
      en: The dispatcher orders the route for each train separately.
      pl: Dyżurny ruchu poleca przebieg osobno dla każdego pociągu.
    source: {<<: *r15, clause: "§ 32 ust. 5-6"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: order-route, route: A1-AB1}
          - {actor: signaller, action: set-route, route: A1-AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: order-route, route: A1-AB1}
          - {actor: signaller, action: set-route, route: A1-AB2}
      - {expect: pass, steps: [{actor: signaller, action: set-route, route: A1-A2}]}

  - id: pl.route.two-at-once
    kind: limit
    title:
      en: By word of mouth only two routes are ordered at once
      pl: Ustnie poleca się jednocześnie najwyżej dwa przebiegi
    on: order-route
    when: not route.post.station_block
    value: count(those r in station.routes where r is route or (r.post is route.post and r.ordered_for is not nothing))
    max: $routes-ordered-at-once
    message:
      en: This makes {value} routes under order at {route.post}; the limit is {limit}.
      pl: Daje to {value} polecone przebiegi na posterunku {route.post}, a wolno {limit}.
    remedy:
      en: Wait until one of them is released.
      pl: Poczekaj na rozwiązanie jednego z nich.
    source: {<<: *r15, clause: "§ 32 ust. 6"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: order-route, route: AD-A1}
          - {actor: dispatcher-akacja, action: order-route, route: A1-AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: order-route, route: AD-A1}
          - {actor: dispatcher-akacja, action: order-route, route: A1-AB1}
          - {actor: dispatcher-akacja, action: order-route, route: AB2-A2}
      - expect: pass
        station:
          id: station-block
          posts: [{id: X, facts: {station_block: yes}}]
          tracks: [{id: 1}, {id: 2}, {id: 3}]
          routes: [{id: A, post: X, kind: entry, to_track: 1}, {id: B, post: X, kind: entry, to_track: 2}, {id: C, post: X, kind: entry, to_track: 3}]
        trains: [{id: 1}]
        steps: [{action: order-route, route: A}, {action: order-route, route: B}, {action: order-route, route: C}]

  - id: pl.route.ordered-in-conflict
    kind: guard
    title:
      en: Routes under order at the same time do not conflict
      pl: Przebiegi polecone jednocześnie nie są sprzeczne
    on: order-route
    follows: [pl.route.no-conflict, pl.route.released]
    require: no r in route.conflicts has r.ordered_for is not nothing
    message:
      en: Route {route} is ordered while the conflicting route {objects} is under order.
      pl: Polecono przebieg {route}, choć polecony jest sprzeczny z nim przebieg {objects}.
    remedy:
      en: Wait until that route is released.
      pl: Poczekaj na rozwiązanie tamtego przebiegu.
    source: {<<: *r15, clause: "§ 32 ust. 6-7"}
    examples:
      - {expect: pass, steps: [{action: order-route, route: AD-A1}, {action: order-route, route: A1-AB1}]}
      - {expect: fail, steps: [{action: order-route, route: AD-A1}, {action: order-route, route: A2-AD}]}

  - id: pl.route.no-conflict
    kind: guard
    title:
      en: Conflicting routes are never set together
      pl: Przebiegów sprzecznych nie nastawia się jednocześnie
    on: [set-route, order-route]
    require: route.unopposed and (route.train is nothing or (route.train is train and not route.passed))
    message:
      en: Route {route} conflicts with a route that is still set.
      pl: Przebieg {route} jest sprzeczny z przebiegiem, którego jeszcze nie rozwiązano.
    remedy:
      en: Release the other route first, once its train has passed.
      pl: Najpierw rozwiąż tamten przebieg, gdy przejedzie nim pociąg.
    source: {<<: *r15, clause: "§ 32 ust. 6-7"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: set-route, route: A1-AB1}
          - {actor: dispatcher-akacja, action: set-route, route: AB2-A2}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: set-route, route: A1-AB2}
          - {actor: dispatcher-akacja, action: set-route, route: AB2-A2}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps:
          - {actor: dispatcher-akacja, action: set-route, train: 2, route: A1-AB1}
          - {actor: dispatcher-akacja, action: set-route, train: 1, route: A1-AB1}
      - {expect: pass, steps: [*set-in, *set-in]}
      - {expect: fail, steps: [*set-in, {action: enter}, {action: order-route, route: AB1-B1}]}

  - id: pl.signal.no-conflict
    kind: guard
    title:
      en: No signal is cleared while a conflicting route is set
      pl: Nie podaje się sygnału, gdy nastawiony jest przebieg sprzeczny
    on: clear-signal
    follows: [pl.route.no-conflict, pl.signal.route-set]
    require: route.unopposed
    message:
      en: Signal {signal} is cleared while a route that conflicts with {route} is set.
      pl: Na semaforze {signal} podano sygnał, gdy nastawiony jest przebieg sprzeczny z {route}.
    remedy:
      en: Release the other route first.
      pl: Najpierw rozwiąż tamten przebieg.
    source: {<<: *r15, clause: "§ 32 ust. 7"}
    examples:
      - {expect: pass, steps: [*set-in, *clear-in]}
      - {expect: fail, initial: {route: {AB2-B1: {train: 1}}}, steps: [*set-in, *clear-in]}

  - id: pl.route.points-stay
    kind: guard
    title:
      en: Points in a set route are not thrown
      pl: Zwrotnic w ułożonym przebiegu się nie przekłada
    on: [throw, crank]
    when: position is not points.position
    require: >-
      every r in points.routes + points.protects has if r.train is not nothing then not r.signalled and not r.passed
      and (some s in r.settings has s.points is points and s.position is position)
    message:
      en: Points {points} are thrown under route {objects}, which is set.
      pl: Zwrotnicę {points} przełożono w ułożonym przebiegu {objects}.
    remedy:
      en: Release the route first.
      pl: Najpierw rozwiąż przebieg.
    source: {<<: *r15, clause: "§ 35 ust. 2; § 36 ust. 2"}
    examples:
      - {expect: pass, steps: [{action: throw, points: Akacja-1, position: reverse}]}
      - {expect: fail, steps: [{action: set-route, route: A1-AB1}, {action: throw, points: Akacja-2, position: reverse}]}
      - expect: pass
        initial: &lying-wrong {points: {Brzoza-3: {position: reverse, detected: no}}}
        steps: [*set-in, &put-right {action: crank, points: Brzoza-3, position: normal}]
      - {expect: fail, initial: *lying-wrong, steps: [*set-in, *clear-in, *put-right]}
      - {expect: fail, initial: *lying-wrong, steps: [*set-in, {action: enter}, *put-right]}
      - {expect: pass, steps: [*set-in, *clear-in, *put-right]}
      - {expect: fail, steps: [{action: set-route, route: AB1-B3}, *put-right]}

  - id: pl.route.stay-locked
    kind: guard
    title:
      en: Points stay locked from the signal until the route is released
      pl: Zwrotnice są zamknięte od podania sygnału do rozwiązania przebiegu
    on: [unlock, unclamp]
    require: no r in points.routes + points.protects has r.signalled or r.passed
    message:
      en: Points {points} are freed while route {objects} is in use.
      pl: Zwrotnicę {points} otwarto w trakcie wykorzystywania przebiegu {objects}.
    remedy:
      en: Release the route first.
      pl: Najpierw rozwiąż przebieg.
    source: {<<: *r15, clause: "§ 35 ust. 2"}
    examples:
      - {expect: pass, steps: [{action: set-route, route: AD-D1}, {action: unlock, points: Dąb-1}]}
      - expect: fail
        steps:
          - {action: set-route, route: AD-D1}
          - {action: clear-signal, signal: Dąb-A}
          - {action: unlock, points: Dąb-1}
      - {expect: fail, steps: [{action: set-route, route: AD-D1}, {action: enter}, {action: unclamp, points: Dąb-1}]}

  - id: pl.signal.normal-stop
    kind: guard
    title:
      en: With no train to come, signals show stop
      pl: Gdy nie ma jazd, semafory wskazują Stój
    on: end
    follows: [pl.route.release-after-train, world.route-starts-here, pl.route.watch-a-train, pl.announcement.departure-true, pl.block.confirm-departure, pl.block.clear-after-arrival, pl.announcement.arrival-true]
    # Naming the signal's train ties this finding to an earlier one about that train.
    require: every s in station.signals has s.stuck or (s.aspect is stop and s.train is nothing)
    message:
      en: The plan ends with signal {objects} not at stop.
      pl: Plan kończy się, choć semafor {objects} nie wskazuje „Stój”.
    remedy:
      en: Add the train's move, or put the signal back.
      pl: Dopisz jazdę pociągu albo nastaw sygnał „Stój”.
    source: {<<: *r15, clause: "§ 33 ust. 1"}
    examples:
      - expect: pass
        steps:
          - {action: clear-signal, signal: Akacja-F}
          - {actor: dispatcher-akacja, action: restore-signal, signal: Akacja-F}
      - {expect: fail, steps: [{action: clear-signal, signal: Akacja-F}]}
      - {expect: pass, steps: [*clear-in, {action: signal-fails, signal: Brzoza-A, fault: stuck}]}
      - {expect: fail, initial: {signal: {Akacja-F: {aspect: proceed}}}, steps: [{action: stop}]}

  - id: pl.signal.by-dispatcher
    kind: guard
    title:
      en: A signal is given by the post's dispatcher, or on their order each time
      pl: Sygnał podaje dyżurny ruchu posterunku albo pracownik na jego każdorazowe polecenie
    on: [clear-signal, give-sz]
    require: >-
      actor.post is signal.post and (actor.kind is dispatcher or (actor.kind is signaller and signal.ordered_for is
      train))
    message:
      en: "Signal {signal} at {signal.post} is given by: {actor}."
      pl: "Sygnał na semaforze {signal} posterunku {signal.post} podaje: {actor}."
    remedy:
      en: Leave it to that post's dispatcher. An order to set the route is no order to clear the signal.
      pl: Powierz to dyżurnemu ruchu posterunku. Polecenie ułożenia przebiegu nie jest poleceniem podania sygnału.
    source: {<<: *r15, clause: "§ 32 ust. 8; § 33 ust. 2, 11"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: clear-signal, signal: Akacja-F}]}
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: order-signal, signal: Akacja-F}
          - {actor: signaller, action: clear-signal, signal: Akacja-F}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: order-route, route: A2-AB2}
          - {actor: signaller, action: clear-signal, signal: Akacja-F}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: give-sz, signal: Akacja-F}]}
      - {expect: fail, steps: [{action: order-signal, signal: Akacja-F}, {actor: driver, action: clear-signal, signal: Akacja-F}]}

  - id: pl.signal.order-by-dispatcher
    kind: guard
    title:
      en: Only the post's dispatcher orders a signal cleared
      pl: Podanie sygnału poleca tylko dyżurny ruchu posterunku
    on: order-signal
    require: actor.kind is dispatcher and actor.post is signal.post
    message:
      en: "Signal {signal} is ordered by: {actor}."
      pl: "Podanie sygnału na semaforze {signal} poleca: {actor}."
    remedy:
      en: Leave it to the dispatcher of {signal.post}.
      pl: Powierz to dyżurnemu ruchu posterunku {signal.post}.
    source: {<<: *r15, clause: "§ 33 ust. 2"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: order-signal, signal: Akacja-F}]}
      - {expect: fail, steps: [{actor: signaller, action: order-signal, signal: Akacja-F}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: order-signal, signal: Akacja-F}]}

  - id: pl.signal.restored-at-post
    kind: guard
    title:
      en: A signal is put to stop from its own post
      pl: Sygnał „Stój” nastawia obsada własnego posterunku
    on: restore-signal
    require: actor.kind is maintainer or (actor.post is signal.post and actor.kind in [dispatcher, signaller])
    message:
      en: "Signal {signal} is put to stop by: {actor}."
      pl: "Sygnał „Stój” na semaforze {signal} nastawia: {actor}."
    remedy:
      en: Leave it to the staff of {signal.post}. If it went back by itself, write "signal-drops".
      pl: Powierz to obsadzie posterunku {signal.post}. Jeśli sygnał zmienił się sam, wpisz „signal-drops”.
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: signaller, action: restore-signal, signal: Akacja-F}]}
      - {expect: pass, steps: [{actor: maintainer, action: restore-signal, signal: Cis-A}]}
      - {expect: fail, steps: [{actor: driver, action: restore-signal, signal: Akacja-F}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: restore-signal, signal: Akacja-F}]}

  - id: pl.signal.can-clear
    kind: guard
    basis: interlock
    title:
      en: A proceed aspect needs a working signal and detected points
      pl: Sygnał zezwalający wymaga sprawnego semafora i kontroli zwrotnic
    on: clear-signal
    follows: pl.route.points-locked
    require:
      - not signal.failed
      - every s in route.settings has s.points.detected
    message:
      en: "Signal {signal} cannot show proceed: it has failed, or points in its route have no detection."
      pl: "Semafor {signal} nie może dać sygnału zezwalającego: ma usterkę albo brak kontroli zwrotnic."
    remedy:
      en: Use Sz or a written order.
      pl: Użyj Sz albo rozkazu pisemnego.
    source: &pkbwk
      document: PKBWK report on the accident at Szczekociny
      edition: accident of 2012-03-03
      clause: "part III.4.1"
      confirmed: secondary
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-F}]}
      - {expect: fail, steps: [{action: signal-fails, signal: Akacja-F}, {action: clear-signal, signal: Akacja-F}]}
      - {expect: fail, steps: [{action: lose-detection, points: Akacja-2}, {action: clear-signal, signal: Akacja-F}]}

  - id: pl.signal.own-train
    kind: guard
    title:
      en: A train moves only on a signal that was given for it
      pl: Pociąg jedzie tylko na sygnał podany dla niego
    on: [depart, enter]
    follows: [pl.route.set-for-train, pl.signal.route-set]
    when: route.signal.aspect in [proceed, sz]
    require: route.signal.train is train
    message:
      en: Train {train} passes signal {route.signal}, which was given for train {route.signal.train}.
      pl: Pociąg {train} mija semafor {route.signal} z sygnałem podanym dla pociągu {route.signal.train}.
    remedy:
      en: Put the signal back, and give it anew for the right train.
      pl: Nastaw sygnał „Stój” i podaj sygnał ponownie dla właściwego pociągu.
    source: {<<: *r15, clause: "§ 33 ust. 3-4, 7"}
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-F}, {action: depart, route: A2-AB2}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps:
          - {action: clear-signal, train: 2, signal: Akacja-F}
          - {action: depart, train: 1, route: A2-AB2}

  - id: pl.route.watch
    kind: guard
    title:
      en: A passing train is watched where the regulations name a watcher
      pl: Przejeżdżający pociąg obserwuje wyznaczony pracownik
    on: release-route
    when: route.post.watcher is not nothing and route.passed
    require: route.watched
    message:
      en: Nobody watched train {route.train} take route {route}.
      pl: Nikt nie obserwował jazdy pociągu {route.train} przebiegiem {route}.
    remedy:
      en: Watch the desk and the train until it has passed whole.
      pl: Obserwuj pulpit i pociąg aż do jego całkowitego przejazdu.
    source: {<<: *r15, clause: "§ 34 ust. 1-2"}
    examples:
      - expect: pass
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps:
          - {action: set-route, route: 1S-Psary}
          - {action: depart}
          - {actor: dispatcher-starzyny, action: watch-train}
          - {actor: dispatcher-starzyny, action: release-route, route: 1S-Psary}
      - expect: fail
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps:
          - {action: set-route, route: 1S-Psary}
          - {action: depart}
          - {actor: dispatcher-starzyny, action: release-route, route: 1S-Psary}
      - expect: pass
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps: [{action: set-route, route: 1S-Psary}, {action: release-route, route: 1S-Psary}]

  - id: pl.route.watch-a-train
    kind: guard
    title:
      en: A train is watched as it passes, by the person named for it
      pl: Pociąg obserwuje podczas przejazdu osoba do tego wyznaczona
    on: watch-train
    require: >-
      train.route is route and actor.post is route.post and route.post.watcher in [nothing,
      actor]
    message:
      en: Train {train} is recorded as watched, but it has not passed, or the watcher is not the one named.
      pl: Zapisano obserwację pociągu {train}, choć nie przejechał albo obserwowała go niewyznaczona osoba.
    remedy:
      en: Record the watching after the move, by that post's watcher.
      pl: Zapisz obserwację po jeździe, przez obserwatora tego posterunku.
    source: {<<: *r15, clause: "§ 34 ust. 1-2"}
    examples:
      - expect: pass
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps:
          - {action: depart, route: 1S-Psary}
          - {actor: dispatcher-starzyny, action: watch-train}
      - expect: fail
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps:
          - {actor: dispatcher-starzyny, action: watch-train}
      - expect: fail
        station: sprowa-starzyny
        trains: [{id: 1}]
        steps:
          - {action: depart, route: 1S-Psary}
          - {actor: driver, action: watch-train}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: watch-train, route: A1-AB1}]}

  - id: pl.route.release-after-train
    kind: guard
    title:
      en: A route is released only behind the whole train, with its signal at stop
      pl: Przebieg rozwiązuje się po przejeździe całego pociągu, przy sygnale Stój
    on: release-route
    follows: [world.route-starts-here, pl.route.watch-a-train, pl.announcement.departure-true, pl.block.confirm-departure, pl.announcement.arrival-true, pl.block.clear-after-arrival]
    require:
      - not route.signalled
      - not (route.passed and route.train.fouling)
    message:
      en: Route {route} is released before train {route.train} has cleared it.
      pl: Przebieg {route} rozwiązano, zanim opuścił go pociąg {route.train}.
    remedy:
      en: Wait for the tail to pass the end of the route, or put the signal back first.
      pl: Poczekaj, aż koniec pociągu minie miejsce przebiegowe, albo najpierw nastaw „Stój”.
    source: {<<: *r15, clause: "§ 35 ust. 1-2, 6"}
    examples:
      - expect: pass
        steps:
          - {action: set-route, route: A1-AB1}
          - {action: clear-signal, signal: Akacja-E}
          - {action: depart}
          - {actor: dispatcher-akacja, action: release-route, route: A1-AB1}
      - expect: fail
        steps:
          - {action: set-route, route: A1-AB1}
          - {action: clear-signal, signal: Akacja-E}
          - {actor: dispatcher-akacja, action: release-route, route: A1-AB1}
      - expect: fail
        steps:
          - {action: set-route, route: A1-AB1}
          - {action: depart}
          - {action: stop, fouling: yes}
          - {actor: dispatcher-akacja, action: release-route, route: A1-AB1}
      - {expect: pass, steps: [*set-in, {action: stop, fouling: yes}, {action: release-route, route: AB1-B1}]}

  - id: pl.route.release-after-stop
    kind: guard
    title:
      en: After a signal is put back, the route is held until the train stands
      pl: Po cofnięciu sygnału przebieg rozwiązuje się dopiero po zatrzymaniu pociągu
    on: release-route
    follows: pl.route.release-after-train
    when: route.train is not nothing and route.signal.shown_to is route.train and not route.passed and not emergency
    require: >-
      route.train.halted or (route.from_track is not nothing and route.train.track is route.from_track and not
      route.train.moving)
    message:
      en: Route {route} is released while train {route.train}, which may have seen its signal clear, has not stopped.
      pl: Przebieg {route} rozwiązano, choć pociąg {route.train}, który mógł odebrać sygnał, nie zatrzymał się.
    remedy:
      en: Wait until it stands at the signal, unless an accident must be averted.
      pl: Poczekaj, aż stanie przed semaforem, chyba że trzeba zapobiec wypadkowi.
    source: {<<: *r15, clause: "§ 36 ust. 2"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: set-route, route: AB1-B1}
          - {action: clear-signal, signal: Brzoza-A}
          - {action: restore-signal, signal: Brzoza-A}
          - {action: stop}
          - {actor: dispatcher-brzoza, action: release-route, route: AB1-B1}
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: set-route, route: AB1-B1}
          - {action: clear-signal, signal: Brzoza-A}
          - {action: restore-signal, signal: Brzoza-A}
          - {actor: dispatcher-brzoza, action: release-route, route: AB1-B1, emergency: yes}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: set-route, route: AB1-B1}
          - {action: clear-signal, signal: Brzoza-A}
          - {action: restore-signal, signal: Brzoza-A}
          - {actor: dispatcher-brzoza, action: release-route, route: AB1-B1}
      - {expect: pass, steps: [*set-in, {action: release-route, route: AB1-B1}, {action: release-route, route: AB1-B1}]}
      - expect: pass
        steps:
          - &set-out {action: set-route, route: A1-AB1}
          - &clear-out {action: clear-signal, signal: Akacja-E}
          - &release {action: release-route, route: A1-AB1}
      - {expect: fail, trains: [{id: 1, track: A1, moving: yes}], steps: [*set-out, *clear-out, *release]}
      - {expect: fail, trains: [{id: 1, line: AD}], steps: [*set-out, *clear-out, *release]}

  - id: pl.route.released
    kind: obligation
    severity: warning
    title:
      en: A route is released once it has been used
      pl: Wykorzystany przebieg się rozwiązuje
    per: route
    follows: [pl.route.no-conflict, pl.route.points-stay, pl.route.stay-locked, pl.sz.power-stays-off, pl.route.no-shunting-across]
    after: {on: set-route, when: route.kind is not shunt}
    then: {on: release-route}
    message:
      en: Route {route} is left set.
      pl: Przebieg {route} pozostaje nierozwiązany.
    remedy:
      en: Release it behind the train, or it bars other moves.
      pl: Rozwiąż go po przejeździe pociągu, bo wyklucza inne jazdy.
    source: &model
      document: How the equipment works
      edition: Rozkaz's model
      clause: "no clause"
      confirmed: unconfirmed
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: set-route, route: A1-AB1}
          - {action: depart}
          - {actor: dispatcher-akacja, action: release-route, route: A1-AB1}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: set-route, route: A1-AB1}, {action: depart}]}
      - {expect: pass, steps: [{action: set-route, route: A1-A2}]}
