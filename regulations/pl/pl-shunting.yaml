format: 1
id: pl-shunting
title: {en: Shunting in Poland, pl: Manewry}
country: pl
requires: pl-crossings
from: 2005-07-18  # the date of the regulation itself; its consolidated text of 2015 is the one read

words:
  hump_signal: {en: hump signal, pl: sygnał rozrządowy}
  slow: {pl: pchać powoli}
  moderate: {pl: pchać z umiarkowaną prędkością}

facts:
  station.dangerous_goods_limits_lifted:
    type: bool
    initial: unknown
    label: {en: shunting limits for dangerous goods are lifted, pl: zniesiono limity prędkości dla towarów niebezpiecznych}

extend:
  shunt:
    fields:
      hump_signal: {type: [slow, moderate], default: slow}

parameters:
  shunting-speed:
    label: {en: basic shunting speed, pl: podstawowa prędkość manewrowa}
    unit: km/h
    values: [{value: 25}]
  shunting-speed-clear-track:
    label: {en: shunting speed on a clear track, pl: prędkość manewrowa na wolnym torze}
    unit: km/h
    values: [{value: 40}]
  shunting-speed-special-load:
    label: {en: shunting speed with a special load, pl: prędkość manewrowa ze szczególnym ładunkiem}
    unit: km/h
    values: [{value: 10}]
  shunting-speed-walking:
    label: {en: walking pace, pl: prędkość marszu}
    unit: km/h
    values: [{value: 5}]
  shunting-speed-approach:
    label: {en: speed towards standing vehicles, pl: prędkość dojazdu do taboru}
    unit: km/h
    values: [{value: 3}]
  shunting-speed-hump:
    label: {en: moderate speed at the hump, pl: umiarkowana prędkość na górce}
    unit: km/h
    values: [{value: 5}]
  shunting-speed-hump-slow:
    label: {en: slow speed at the hump, pl: mała prędkość na górce}
    unit: km/h
    values: [{value: 3}]
  shunting-speed-crossing:
    label: {en: shunting speed over a crossing, pl: prędkość manewrowa na przejeździe}
    unit: km/h
    values: [{value: 20}]
  shunting-crossing-time:
    label: {en: longest hold of a crossing, pl: najdłuższe zajęcie przejazdu}
    unit: min
    values: [{value: 10}]

examples:
  station: grodkow-slaski
  trains: [{id: 1, track: 1}]

rules:
  - id: pl.shunting.speed
    kind: limit
    title:
      en: The basic shunting speed is not exceeded
      pl: Nie przekracza się podstawowej prędkości manewrowej
    on: shunt
    value: speed
    max: $shunting-speed
    message:
      en: "{value} is above the basic shunting speed of {limit}."
      pl: "{value} to więcej niż podstawowa prędkość manewrowa {limit}."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 9 ust. 4"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, speed: 25}]}
      - {expect: fail, steps: [{action: shunt, to: 3, speed: 26}]}

  - id: pl.shunting.speed-clear-track
    kind: limit
    title:
      en: A hauled move on a track known to be clear, off points, may run faster
      pl: Jazda ciągniona po wolnym torze, poza rozjazdami, może być szybsza
    on: shunt
    when:
      - clear_advised and mode in [light, hauling] and route.points is empty
      - to.wagons == 0 and (every t in to.trains has t is train)
    exception_to: pl.shunting.speed
    value: speed
    max: $shunting-speed-clear-track
    message:
      en: "{value} is above the {limit} allowed on a clear track."
      pl: "{value} to więcej niż {limit} dozwolone na wolnym torze."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 4"}
    examples:
      - expect: pass
        station: &plain {id: plain, tracks: [{id: 1}], routes: [{id: along-1, kind: shunt, from_track: 1, to_track: 1}]}
        steps:
          - {action: shunt, to: 1, route: along-1, mode: hauling, clear_advised: yes, speed: 40}
      - {expect: pass, steps: [{action: shunt, to: 3, mode: hauling, clear_advised: yes, speed: 41}]}
      - expect: fail
        station: *plain
        steps:
          - {action: shunt, to: 1, route: along-1, mode: hauling, clear_advised: yes, speed: 41}
      # These are left to the basic limit.
      - {expect: pass, station: *plain, steps: [{action: shunt, to: 1, route: along-1, mode: hauling, speed: 41}]}
      - {expect: pass, station: *plain, steps: [{action: shunt, to: 1, route: along-1, mode: propelling, clear_advised: yes, speed: 41}]}
      - {expect: pass, station: *plain, initial: {track: {1: {wagons: 2}}}, steps: [&too-fast {action: shunt, train: 1, to: 1, mode: hauling, clear_advised: yes, speed: 41}]}
      - {expect: pass, station: *plain, trains: [{id: 1, track: 1}, {id: 2, track: 1}], steps: [*too-fast]}

  - id: pl.shunting.speed-route
    kind: limit
    title:
      en: The speed that the station gives for a shunting route is kept
      pl: Nie przekracza się prędkości podanej dla drogi manewrowej
    on: shunt
    when: route.speed_given
    value: speed
    max: route.speed
    message:
      en: "{value} is above the {limit} allowed over route {route}."
      pl: "{value} to więcej niż {limit} dozwolone w przebiegu {route}."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {document: The station's own file, edition: as given, clause: no clause, confirmed: unconfirmed}
    examples:
      - expect: pass
        station: &slow-route {id: slow-route, tracks: [{id: 1}, {id: 2}], routes: [{id: 1-2, kind: shunt, from_track: 1, to_track: 2, speed: 10}]}
        steps: [{action: shunt, to: 2, speed: 10}]
      - {expect: fail, station: *slow-route, steps: [{action: shunt, to: 2, speed: 11}]}
      - {expect: pass, steps: [{action: shunt, to: 3, speed: 11}]}

  - id: pl.shunting.speed-special-load
    kind: limit
    title:
      en: Wagons with people or exceptional loads are moved slowly
      pl: Wagony z ludźmi lub przesyłką nadzwyczajną przetacza się powoli
    on: shunt
    when: mode is not light and (train.load is exceptional or (train.load is people and route.train is not train))
    value: speed
    max: $shunting-speed-special-load
    message:
      en: "{value} is above the {limit} allowed with this load: {train.load}."
      pl: "{value} to więcej niż {limit} dozwolone z tym ładunkiem: {train.load}."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 5"}
    examples:
      - {expect: pass, trains: [{id: 1, track: 1, load: people}], steps: [{action: shunt, to: 3, mode: hauling, speed: 10}]}
      - expect: pass
        trains: [{id: 1, track: 1, load: people}]
        steps:
          - {action: set-route, route: 1-3}
          - {action: shunt, to: 3, mode: hauling, speed: 11}
      - {expect: fail, trains: [{id: 1, track: 1, load: people}], steps: [{action: shunt, to: 3, mode: hauling, speed: 11}]}
      - {expect: fail, trains: [{id: 1, track: 1, load: exceptional}], steps: [{action: shunt, to: 3, mode: hauling, speed: 11}]}
      - {expect: pass, trains: [{id: 1, track: 1, load: exceptional}], steps: [{action: shunt, to: 3, mode: light, speed: 11}]}

  - id: pl.shunting.speed-dangerous-goods
    kind: limit
    title:
      en: Dangerous goods are moved slowly
      pl: Towary niebezpieczne przetacza się powoli
    until: 2025-05-19
    on: shunt
    when: mode is not light and train.load in [dangerous, high-hazard]
    value: speed
    max: if train.load is high-hazard then $shunting-speed-walking else $shunting-speed-special-load
    message:
      en: "{value} is above the {limit} allowed with this load: {train.load}."
      pl: "{value} to więcej niż {limit} dozwolone z tym ładunkiem: {train.load}."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 5-6"}
    examples:
      - {expect: pass, trains: [{id: 1, track: 1, load: dangerous}], steps: [{action: shunt, to: 3, mode: hauling, speed: 10}]}
      - {expect: pass, trains: [{id: 1, track: 1, load: dangerous}], steps: [{action: shunt, to: 3, mode: light, speed: 11}]}
      - {expect: fail, trains: [{id: 1, track: 1, load: dangerous}], steps: [{action: shunt, to: 3, mode: hauling, speed: 11}]}
      - {expect: fail, trains: [{id: 1, track: 1, load: high-hazard}], steps: [{action: shunt, to: 3, mode: hauling, speed: 6}]}

  - id: pl.shunting.dangerous-goods-unconfirmed
    kind: guard
    title:
      en: Above the old limits, dangerous goods need a look at the current text
      pl: Powyżej dawnych limitów towary niebezpieczne wymagają sprawdzenia aktualnego tekstu
    from: 2025-05-20
    severity: warning
    on: shunt
    when: mode is not light and train.load in [dangerous, high-hazard]
    # The limits were reportedly withdrawn, but the text was not seen. Unless the plan says so, this is undetermined.
    require: speed <= (if train.load is high-hazard then $shunting-speed-walking else $shunting-speed-special-load)
      or station.dangerous_goods_limits_lifted
    message:
      en: "{speed} with dangerous goods is above the limit that this station keeps."
      pl: "{speed} z towarami niebezpiecznymi to więcej, niż dopuszcza ta stacja."
    remedy:
      en: Slow down, or check the regulation in force since 2025-05-20.
      pl: Zwolnij albo sprawdź przepisy obowiązujące od 2025-05-20.
    source: {document: Amendment of 15 April 2025 to the 2005 regulation, edition: "in force 2025-05-20, known from the press", clause: not seen, confirmed: unconfirmed}
    examples:
      - {expect: pass, trains: [{id: 1, track: 1, load: dangerous}], steps: [{action: shunt, to: 3, mode: hauling, speed: 10}]}
      - expect: pass
        trains: [{id: 1, track: 1, load: dangerous}]
        initial: {station: {dangerous_goods_limits_lifted: yes}}
        steps:
          - {action: shunt, to: 3, mode: hauling, speed: 11}
      - expect: fail
        trains: [{id: 1, track: 1, load: dangerous}]
        initial: {station: {dangerous_goods_limits_lifted: no}}
        steps:
          - {action: shunt, to: 3, mode: hauling, speed: 11}
      - {expect: undetermined, trains: &tanks [{id: 1, track: 1, load: high-hazard}], steps: [{action: shunt, to: 3, mode: hauling, speed: 6}]}
      - {expect: pass, trains: *tanks, steps: [{action: shunt, to: 3, mode: light, speed: 20}]}
      - {expect: pass, trains: [{id: 1, track: 1, load: ordinary}], steps: [{action: shunt, to: 3, mode: hauling, speed: 20}]}

  - id: pl.shunting.speed-walking
    kind: limit
    title:
      en: Wagons propelled behind a walking worker keep to walking pace
      pl: Wagony pchane za idącym pracownikiem jadą w tempie marszu
    on: shunt
    when: lookout is on-foot
    value: speed
    max: $shunting-speed-walking
    message:
      en: "{value} is above the {limit} allowed behind a worker on foot."
      pl: "{value} to więcej niż {limit} dozwolone za idącym pracownikiem."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 6"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, lookout: on-foot, speed: 5}]}
      - {expect: pass, steps: [{action: shunt, to: 3, speed: 6}]}
      - {expect: fail, steps: [{action: shunt, to: 3, lookout: on-foot, speed: 6}]}

  - id: pl.shunting.speed-approach
    kind: limit
    title:
      en: Standing vehicles are approached at a crawl
      pl: Do stojącego taboru dojeżdża się bardzo wolno
    on: attach
    value: speed
    max: $shunting-speed-approach
    message:
      en: Standing wagons are approached at {value}; the limit is {limit}.
      pl: Do stojących wagonów dojeżdża się z prędkością {value}, a wolno {limit}.
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 7"}
    examples:
      - {expect: pass, steps: [{action: attach, wagons: 1, speed: 3}]}
      - {expect: fail, steps: [{action: attach, wagons: 1, speed: 4}]}

  - id: pl.shunting.speed-hump
    kind: limit
    title:
      en: Wagons are pushed over the hump slowly
      pl: Wagony spycha się z górki powoli
    on: shunt
    when: mode is hump
    value: speed
    max: if hump_signal is moderate then $shunting-speed-hump else $shunting-speed-hump-slow
    message:
      en: "{value} is above the {limit} allowed at the hump on this signal."
      pl: "{value} to więcej niż {limit} dozwolone na górce przy tym sygnale."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 9 ust. 9"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, mode: hump, hump_signal: moderate, speed: 5}]}
      - {expect: pass, steps: [{action: shunt, to: 3, mode: hauling, speed: 6}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: hump, hump_signal: moderate, speed: 6}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: hump, speed: 4}]}
      - {expect: pass, steps: [{action: shunt, to: 3, mode: hump, speed: 3}]}

  - id: pl.shunting.main-track-leave
    kind: guard
    title:
      en: Shunting on a main track has the dispatcher's leave
      pl: Manewry na torze głównym wymagają zezwolenia dyżurnego ruchu
    on: shunt
    when: to.kind is main or train.track.kind is main
    # At a line siding the leave is the release of the siding key.
    require: train.may_shunt or (some l in station.locks has l.kind is electric and l.post is to.post and l.permission)
    follows: grodkow.key-needs-permission
    message:
      en: Train {train} shunts on a main track without the dispatcher's leave.
      pl: Skład {train} manewruje na torze głównym bez zezwolenia dyżurnego ruchu.
    remedy:
      en: Obtain the dispatcher's leave first.
      pl: Najpierw uzyskaj zezwolenie dyżurnego ruchu.
    source: {<<: *r15, clause: "§ 10 ust. 1"}
    examples:
      - {expect: pass, steps: [{action: permit-shunting}, {action: shunt, to: 3}]}
      - {expect: pass, steps: [{action: give-permission}, {action: shunt, to: 3}]}
      - {expect: pass, trains: [{id: 1, track: 3}], steps: [{action: shunt, to: 15}]}
      - {expect: fail, steps: [{action: shunt, to: 3}]}
      - {expect: fail, trains: [{id: 1, track: 3}], steps: [{action: shunt, to: 1}]}
      - {expect: fail, steps: [{action: give-permission}, {action: shunt, to: Nysa-1}]}
      - {expect: fail, steps: [{action: give-permission, lock: cabinet}, {action: shunt, to: 3}]}
      - expect: fail
        station: example-line
        trains: [{id: 1, track: D1}]
        steps: [{action: permit-shunting}, {action: depart, route: D1-AD}, {action: enter, route: AD-A1}, {action: shunt, to: A2}]

  - id: pl.shunting.leave-by-dispatcher
    kind: guard
    title:
      en: Leave to shunt is the dispatcher's to give
      pl: Zezwolenie na manewry daje dyżurny ruchu
    on: permit-shunting
    require: actor.kind is dispatcher and (train.track.post in [nothing, actor.post] or train.track.post.kind is siding)
    message:
      en: "Leave to shunt is given by: {actor}."
      pl: "Zezwolenie na manewry daje: {actor}."
    remedy:
      en: Ask the dispatcher.
      pl: Zwróć się do dyżurnego ruchu.
    source: {<<: *r15, clause: "§ 10 ust. 1"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-nysa, action: permit-shunting}]}
      - {expect: fail, steps: [{actor: conductor, action: permit-shunting}]}
      - {expect: pass, trains: [{id: 1, track: Nysa-1}], steps: [{actor: dispatcher-nysa, action: permit-shunting}]}
      - {expect: fail, trains: [{id: 1, track: Brzeg-1}], steps: [{actor: dispatcher-nysa, action: permit-shunting}]}

  - id: pl.shunting.way-ready
    kind: guard
    title:
      en: A shunting move has a safe way of its own
      pl: Jazda manewrowa ma własną, bezpieczną drogę
    on: shunt
    require:
      - route.train in [nothing, train]
      - every s in route.settings has s.points.detected or s.points.clamped
      - no p in route.points has p.occupied or (some t in p.fouled_by has t is not train)
    message:
      en: Route {route} is set for another move, or has points that are occupied, or undetected and not clamped.
      pl: Przebieg {route} ułożono dla innej jazdy albo ma zwrotnicę zajętą lub niezabezpieczoną bez kontroli.
    remedy:
      en: Set the route for this move, and clear or clamp such points.
      pl: Ułóż drogę dla tej jazdy i zwolnij taką zwrotnicę lub zabezpiecz ją sponą.
    source: &practice
      document: General principles of train working
      edition: Rozkaz's model
      clause: no clause
      confirmed: unconfirmed
    examples:
      - {expect: pass, steps: [&lost {action: lose-detection, points: 6, lies: reverse}, {action: clamp, points: 6}, {action: shunt, to: 3}]}
      - {expect: fail, steps: [*lost, {action: shunt, to: 3}]}
      - {expect: fail, trains: [{id: 1, track: 1}, {id: 2}], steps: [{action: set-route, train: 2, route: 1-3}, {action: shunt, train: 1, to: 3}]}
      - {expect: fail, initial: {points: {6: {occupied: yes}}}, steps: [{action: shunt, to: 3}]}
      - {expect: fail, trains: [{id: 1, track: 1}, {id: 2, route: 1-3, fouling: yes}], steps: [{action: shunt, train: 1, to: 3}]}

  - id: pl.shunting.track-open
    kind: guard
    title:
      en: Only a works train is shunted onto a closed, obstructed or disused track
      pl: Na tor zamknięty, niezdatny lub nieczynny wjeżdża manewrem tylko pociąg roboczy
    on: shunt
    follows: grodkow.track-in-use
    when: to.closed or to.obstructed or not to.in_use
    require: train.kind is works
    message:
      en: Train {train} is shunted onto track {to}, which is closed, obstructed or out of use.
      pl: Skład {train} wjeżdża na tor {to}, który jest zamknięty, niezdatny lub nieczynny.
    remedy:
      en: Use another track, or have this one reported fit and opened.
      pl: Użyj innego toru albo uzyskaj zgłoszenie o zdatności i otwórz ten.
    source: *practice
    examples:
      - {expect: pass, trains: [{id: 1, kind: works}], steps: [{action: close-track, track: 3}, {action: shunt, to: 3}]}
      - {expect: fail, trains: &freight [{id: 1, kind: freight}], steps: [{action: report-obstacle, track: 3}, {action: shunt, to: 3}]}
      - {expect: fail, trains: *freight, initial: {track: {3: {closed: yes}}}, steps: [{action: shunt, to: 3}]}
      - {expect: fail, trains: *freight, steps: [{action: shunt, to: 5}]}

  - id: pl.shunting.track-length
    kind: limit
    title:
      en: A shunted group fits its track
      pl: Skład manewrowy mieści się na torze
    on: shunt
    when: to.length_given
    value: train.length
    max: to.length
    message:
      en: Train {train} is {value} long, and track {to} takes {limit}.
      pl: Skład {train} ma {value} długości, a tor {to} mieści {limit}.
    remedy:
      en: Divide it, or use a longer track.
      pl: Podziel go albo użyj dłuższego toru.
    source: *practice
    examples:
      - {expect: pass, trains: [{id: 1, length: 671}], steps: [{action: shunt, to: 3}]}
      - {expect: fail, trains: [{id: 1, length: 672}], steps: [{action: shunt, to: 3}]}
      - {expect: pass, steps: [{action: shunt, to: Nysa-1}]}

  - id: pl.shunting.loose-onto-train
    kind: guard
    title:
      en: Wagons are not sent loose towards a train
      pl: Nie odrzuca się wagonów na tor zajęty przez pociąg
    on: shunt
    when: mode in [loose, hump]
    require: every t in to.trains has t is train
    message:
      en: Wagons run loose onto track {to}, where {objects} stands.
      pl: Wagony są odrzucane na tor {to}, na którym stoi {objects}.
    remedy:
      en: Move them coupled to the locomotive.
      pl: Odstaw je lokomotywą.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: shunt, to: 1, mode: loose}]}
      - {expect: pass, trains: &train-on-3 [{id: 1, track: 1}, {id: 2, track: 3}], steps: [{action: shunt, train: 1, to: 3, mode: hauling}]}
      - {expect: fail, trains: *train-on-3, steps: [{action: shunt, train: 1, to: 3, mode: loose}]}

  - id: pl.shunting.derailers-on
    kind: obligation
    title:
      en: Hand derailers are put back on the rail
      pl: Wykolejnice ręczne nakłada się z powrotem na tor
    follows: [grodkow.restore-points, custody.points-locked-again]
    per: points
    after: {on: throw, when: points.derailer and points.operation is hand and position is reverse}
    then: [{on: throw, when: position is normal}, {on: lock, when: key.position is normal}]
    message:
      en: Derailer {points} is left off the rail.
      pl: Wykolejnica {points} została zdjęta z toru.
    remedy:
      en: Put it back on once the move has passed.
      pl: Nałóż ją po zakończeniu jazdy.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: throw, points: 6, position: reverse}]}
      - expect: pass
        station: {id: power, derailers: [{id: Wk1, operation: power}]}
        trains: []
        steps: [{action: throw, points: Wk1, position: off}]
      - {expect: fail, steps: [{action: throw, points: Wk6, position: off}]}
      - {expect: pass, steps: [{action: throw, points: Wk6, position: off}, {action: throw, points: Wk6, position: normal}]}
      - expect: fail
        station: {id: locked-off, derailers: [{id: Wk1}], locks: [{id: box}], keys: [{id: Wk1+, kept: box}, {id: Wk1-}]}
        trains: []
        steps: [{action: throw, points: Wk1, position: off}, {action: lock, points: Wk1}]

  - id: pl.shunting.barriers-closed
    kind: guard
    title:
      en: Barriers are closed before shunting over a crossing
      pl: Przed manewrami przez przejazd zamyka się rogatki
    on: shunt
    require: every c in route.road_crossings + crossings has if c.barriers then c.closed
    message:
      en: The move runs over crossing {objects} with its barriers open.
      pl: Jazda prowadzi przez przejazd {objects} przy otwartych rogatkach.
    remedy:
      en: Close the barriers first.
      pl: Najpierw zamknij rogatki.
    source: {<<: *r15, clause: "§ 10 ust. 4"}
    examples:
      - expect: pass
        station: &barriers
          id: barriers
          tracks: [{id: 1}, {id: 3}]
          crossings: [{id: road, barriers: yes}]
          routes: [{id: 1-3, kind: shunt, from_track: 1, to_track: 3, crossings: road}]
        steps:
          - {action: close-crossing, crossing: road}
          - {action: shunt, to: 3}
      - {expect: pass, steps: [{action: shunt, to: 3}]}
      - {expect: fail, station: *barriers, steps: [{action: shunt, to: 3}]}

  - id: pl.shunting.speed-crossing
    kind: limit
    title:
      en: A crossing without barriers is passed slowly
      pl: Przez przejazd bez rogatek jedzie się powoli
    on: shunt
    when: some c in route.road_crossings + crossings has not c.barriers
    value: speed
    max: $shunting-speed-crossing
    message:
      en: "{value} is above the {limit} allowed over a crossing without barriers."
      pl: "{value} to więcej niż {limit} dozwolone na przejeździe bez rogatek."
    remedy:
      en: Slow down to {limit}.
      pl: Zwolnij do {limit}.
    source: {<<: *r15, clause: "§ 10 ust. 4 pkt 1"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, speed: 20}]}
      - {expect: pass, station: *barriers, steps: [{action: shunt, to: 3, speed: 21}]}
      - {expect: fail, steps: [{action: shunt, to: 3, speed: 21}]}

  - id: pl.shunting.crossing-horn
    kind: guard
    title:
      en: The horn is sounded before a crossing without barriers
      pl: Przed przejazdem bez rogatek podaje się sygnał dźwiękowy
    on: shunt
    when: some c in route.road_crossings + crossings has not c.barriers
    require: horn
    message:
      en: The move nears a crossing without barriers and gives no warning.
      pl: Skład zbliża się do przejazdu bez rogatek bez sygnału ostrzegawczego.
    remedy:
      en: "Sound the horn, and write \"horn: yes\" in the step."
      pl: "Podaj sygnał dźwiękowy i wpisz w kroku „horn: tak”."
    source: {<<: *r15, clause: "§ 10 ust. 4 pkt 2"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, horn: yes}]}
      - {expect: pass, station: *barriers, steps: [{action: shunt, to: 3}]}
      - {expect: fail, steps: [{action: shunt, to: 3}]}

  - id: pl.shunting.crossing-lookout
    kind: guard
    title:
      en: Wagons propelled over a crossing without barriers are led by a shunter
      pl: Wagony pchane przez przejazd bez rogatek poprzedza manewrowy
    on: shunt
    when: mode is propelling and (some c in route.road_crossings + crossings has not c.barriers)
    require: lookout is not none
    message:
      en: Wagons are propelled over a crossing with nobody at their head.
      pl: Wagony są pchane przez przejazd bez pracownika na czele.
    remedy:
      en: Put a shunter on the first wagon, or ahead of it.
      pl: Wyznacz manewrowego na pierwszy wagon albo przed skład.
    source: {<<: *r15, clause: "§ 10 ust. 4 pkt 3"}
    examples:
      - expect: pass
        station: &open
          id: open
          tracks: [{id: 1}, {id: 3}]
          crossings: [{id: road, barriers: no}]
          routes: [{id: 1-3, kind: shunt, from_track: 1, to_track: 3, crossings: road}]
        steps:
          - {action: shunt, to: 3, mode: propelling, lookout: on-foot}
      - {expect: pass, station: *open, steps: [{action: shunt, to: 3, mode: hauling}]}
      - {expect: pass, station: *barriers, steps: [{action: shunt, to: 3, mode: propelling}]}
      - {expect: fail, station: *open, steps: [{action: shunt, to: 3, mode: propelling}]}

  - id: pl.shunting.crossing-break
    kind: guard
    title:
      en: Shunting over a crossing is broken off for road traffic at intervals
      pl: Manewry przez przejazd przerywa się co pewien czas dla ruchu drogowego
    on: shunt
    require: >-
      every c in route.road_crossings + crossings has
      if c.closed or c.guard is not nothing then now - c.closed_at <= $shunting-crossing-time
    message:
      en: Crossing {objects} has been held for more than {$shunting-crossing-time}.
      pl: Przejazd {objects} jest zajęty dłużej niż {$shunting-crossing-time}.
    remedy:
      en: Break off and let road traffic pass.
      pl: Przerwij manewry i przepuść ruch drogowy.
    source: {<<: *r15, clause: "§ 10 ust. 5"}
    examples:
      - expect: pass
        steps:
          - {time: "08:00", actor: shunter, action: guard-crossing, crossing: 26.623}
          - {time: "08:10", action: shunt, to: 3}
      - expect: fail
        steps:
          - {time: "08:00", actor: shunter, action: guard-crossing, crossing: 26.623}
          - {time: "08:11", action: shunt, to: 3}
      - expect: fail
        station: *barriers
        steps:
          - {time: "08:00", action: close-crossing, crossing: road}
          - {time: "08:11", action: shunt, to: 3}
