# The 2015 regulation is marked as repealed in 2026. Its successor was not found, so its rules carry no end date.
format: 1
id: pl-crossings
title: {en: Category A level crossings, pl: Przejazdy kolejowo-drogowe kategorii A}
country: pl
supplementary: yes
from: 1996-02-26  # the date of the older regulation

words:
  crossings: {pl: przejazdy, hu: útátjárók, also: [crossing, przejazd, útátjáró, over]}
  fault: {pl: usterka}
  equipment: {pl: urządzenia, hu: berendezés}
  no-keeper: {en: no keeper, pl: brak dróżnika, hu: nincs sorompókezelő}

facts:
  # Whatever is not plainly of another category is held to the rules of category A.
  crossing.staffed:
    type: bool
    is: crossing.category not in [nothing, 'B', 'C', 'D', 'E', 'F', 'b', 'c', 'd', 'e', 'f']
    label: {en: of category A, pl: kategorii A}
  crossing.approach_indication: {type: bool, default: no, label: {en: has approach indication, pl: ma sygnalizację zbliżania pociągu}}
  crossing.warning_signal: {type: bool, default: no, label: {en: has a warning signal for drivers, pl: ma tarczę ostrzegawczą przejazdową}}
  crossing.interlocked: {type: bool, default: no, label: {en: interlocked with the signals, pl: uzależniony w przebiegach}}
  crossing.per_track: {type: bool, default: no, label: {en: warns for each track apart, pl: ostrzeganie załączane dla każdego toru}}
  crossing.distance: {type: m, label: {en: distance from its keeper, pl: odległość od miejsca obsługi}}
  crossing.in_sight:
    type: bool
    default: if crossing.distance <= $crossing-on-the-spot then yes else crossing.distance <= $crossing-remote-range and unknown
    label: {en: in its keeper's sight, pl: widoczny z miejsca obsługi}
  crossing.camera: {type: bool, default: no, label: {en: has a camera, pl: ma telewizję użytkową}}

  crossing.told: {type: list of train, initial: "[]", label: {en: keeper told of, pl: dróżnik powiadomiony o}}
  crossing.awaited: {type: list of train, initial: "[]", label: {en: warning is on for, pl: ostrzeganie załączone dla}}
  crossing.lights: {type: bool, initial: no, label: {en: road lights on, pl: sygnalizatory drogowe załączone}}
  crossing.lights_at: {type: time, initial: unknown, label: {en: road lights on at, pl: sygnalizatory załączone o}}
  crossing.failed: {type: bool, initial: no, label: {en: equipment has failed, pl: usterka urządzeń}}
  crossing.unmanned: {type: bool, initial: no, label: {en: has no keeper, pl: brak dróżnika}}
  crossing.working:
    type: bool
    is: crossing.staffed and not crossing.failed and not crossing.unmanned
    label: {en: worked as usual, pl: obsługiwany normalnie}
  crossing.unprotected:
    type: bool
    is: crossing.staffed and (crossing.failed or crossing.unmanned) and crossing.guard is nothing
    label: {en: out of order and unguarded, pl: nieczynny i niestrzeżony}
  train.crossings_passed: {type: list of crossing, initial: "[]", label: {en: crossings behind it, pl: minięte przejazdy}}
  train.warned_on: {type: line, initial: nothing, label: {en: warning switched on for line, pl: ostrzeganie załączone dla toru}}

actions:
  notify-keeper:
    name: {en: tell the crossing keeper, pl: powiadom dróżnika, hu: sorompókezelő értesítése}
    fields: &for-a-train
      crossing: &the-crossing {type: crossing, default: the c in station.crossings where yes}
      train: train
    effects:
      - set: {crossing.told: crossing.told + train}
  start-warning:
    name: {en: switch the warning on, pl: załącz ostrzeganie, hu: fényjelzés bekapcsolása}
    fields:
      crossing: *the-crossing
      train: train
      line: {type: line, default: nothing}
    effects:
      - set: {crossing.awaited: crossing.awaited + train, crossing.lights: yes, train.warned_on: line}
      - if: not crossing.lights
        set: {crossing.lights_at: now}
  cancel-warning:
    name: {en: cancel the warning for a train, pl: odwołaj ostrzeganie, hu: fényjelzés visszavonása}
    fields: *for-a-train
    effects:
      - set: {crossing.awaited: crossing.awaited - train}
  pass-crossing:
    name: {en: run over a crossing, pl: jazda przez przejazd, hu: áthaladás az útátjárón}
    fields:
      train: train
      crossings: {type: list of crossing, default: "[the c in station.crossings where yes]", observation: yes}
      speed: {type: km/h}
      horn: &horn {type: bool, default: no}
    effects: &passing
      - &served
        each: c in crossings
        set: {c.told: c.told - train, c.awaited: c.awaited - train}
      - set: {train.crossings_passed: train.crossings_passed + crossings}
  # It answers a danger that nobody chose, so no repair may use it to skip the road lights.
  emergency-close:
    observation: yes
    name: {en: close in an emergency, pl: awaryjne zamknięcie rogatek, hu: sorompó vészlezárása}
    fields: &a-crossing {crossing: *the-crossing}
    effects:
      - set: {crossing.closed: yes}
      - if: not crossing.closed
        set: {crossing.closed_at: now}
  emergency-open:
    name: {en: open in an emergency, pl: awaryjne otwarcie rogatek, hu: sorompó kényszernyitása}
    aliases: [awaryjne wyłączenie ostrzegania]
    fields: *a-crossing
    effects:
      - set: {crossing.closed: no, crossing.lights: no, crossing.awaited: "[]"}
  report-crossing-fault:
    name: {en: crossing fails, pl: usterka przejazdu, hu: útátjáró meghibásodása}
    observation: yes
    fields:
      crossing: *the-crossing
      fault: {type: [equipment, no-keeper], default: equipment}
    effects:
      - if: fault is equipment
        set: {crossing.failed: yes}
      - if: fault is no-keeper
        set: {crossing.unmanned: yes}
  repair-crossing:
    name: {en: crossing back in order, pl: przywrócenie obsługi przejazdu, hu: az útátjáró helyreállt}
    observation: yes
    fields: *a-crossing
    effects:
      - set: {crossing.failed: no, crossing.unmanned: no}

# Every movement has the field `crossings`. Left out, it holds all those that the move may run over.
extend:
  close-crossing:
    effects:
      - if: train is not nothing
        set: {crossing.awaited: crossing.awaited + train}
  open-crossing:
    effects:
      - set: {crossing.lights: no}
  depart:
    fields: &over-a-route
      crossings:
        type: list of crossing
        observation: yes
        default: those c in station.crossings where c in route.road_crossings + route.from_line.crossings - train.crossings_passed
      horn: *horn
    effects:
      - *served
      - set: {train.crossings_passed: route.crossings}
  enter:
    fields: *over-a-route
    effects: &starting-afresh
      - *served
      - set: {train.crossings_passed: "[]"}
  run:
    fields:
      crossings: {type: list of crossing, default: train.line.crossings - train.crossings_passed, observation: yes}
      horn: *horn
    effects: *passing
  shunt:
    fields:
      crossings:
        type: list of crossing
        observation: yes
        default: those c in station.crossings where if to is train.track then c in to.crossings else c in route.road_crossings
    effects: *starting-afresh
  set-back:
    fields:
      crossings: {type: list of crossing, default: train.route.road_crossings + train.crossings_passed, observation: yes}
      horn: *horn
    effects:
      - *served
      - set: {train.crossings_passed: train.route.from_line.crossings - train.route.crossings}
  arrive-at-siding:
    fields:
      crossings:
        type: list of crossing
        observation: yes
        default: train.line.crossings + track.crossings - train.crossings_passed - track.stop_before
      horn: *horn
    effects: *passing
  leave-siding:
    fields:
      crossings: {type: list of crossing, default: train.track.crossings, observation: yes}
      horn: *horn
    effects: *starting-afresh

parameters:
  crossing-closing-time:
    label: {en: closed before the train, pl: czas zamknięcia przed pociągiem}
    unit: s
    values:
      - value: 120
        until: 2015-11-13
        source: &x96
          document: Rozporządzenie MTiGM z 26 lutego 1996 r. (skrzyżowania linii kolejowych z drogami)
          edition: Dz.U. 1996 nr 33 poz. 144
          clause: "§ 47"
          confirmed: primary
      - value: 120
        from: 2015-11-14
        source: &x15
          document: Rozporządzenie MIiR z 20 października 2015 r. (skrzyżowania linii kolejowych z drogami)
          edition: Dz.U. 2015 poz. 1744
          clause: "§ 58 ust. 1"
          confirmed: primary
  crossing-closing-time-indicated:
    label: {en: "closed before the train, with approach indication", pl: czas zamknięcia przy sygnalizacji zbliżania}
    unit: s
    values:
      - {value: 120, until: 2015-11-13, source: *x96}
      - {value: 60, from: 2015-11-14, source: {<<: *x15, clause: "§ 58 ust. 2"}}
  crossing-lights-time:
    label: {en: lights before the arms, pl: czas wstępnego ostrzegania}
    unit: s
    values: [{value: 13}]
  crossing-failed-speed:
    label: {en: speed over an unprotected crossing, pl: prędkość na niezabezpieczonym przejeździe}
    unit: km/h
    values: [{value: 20}]
  crossing-on-the-spot:
    label: {en: worked on the spot up to, pl: obsługa na miejscu do}
    unit: m
    values: [{value: 60, source: {<<: *x15, clause: "§ 3 pkt 8"}}]
  crossing-remote-range:
    label: {en: worked without a camera up to, pl: obsługa bez telewizji do}
    unit: m
    values: [{value: 1000, source: &x96-remote {<<: *x96, clause: "§ 10 ust. 3"}}]

examples:
  station: four-tracks
  trains: [{id: 1, line: 1}]

rules:
  - id: pl.crossing.in-the-way
    kind: guard
    basis: physical
    title: {en: A move runs over every crossing in its way, pl: Jazda prowadzi przez wszystkie przejazdy w jej drodze}
    on: [depart, enter, shunt]
    require: >-
      every c in station.crossings has
      if c.staffed and c in route.road_crossings + route.from_line.crossings then c in crossings + train.crossings_passed
    message:
      en: Route {route} cannot be taken without running over crossing {objects}.
      pl: Przebiegu {route} nie da się przejechać z pominięciem przejazdu {objects}.
    remedy:
      en: Leave "crossings" out, or list them all.
      pl: Pomiń pole „przejazdy” albo wymień wszystkie.
    source: {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: enter, route: 1-B1}]}
      - {expect: fail, steps: [{action: enter, route: 1-B1, crossings: nothing}]}
      - expect: pass
        station: &odd-crossings
          id: odd-crossings
          posts: [{id: here}, {id: there}]
          lines: [{id: 1, between: [here, there]}]
          tracks: [{id: 1, post: here}]
          routes: [{id: in, post: here, kind: entry, from_line: 1, to_track: 1, crossings: automatic}]
          crossings:
            - {id: automatic, category: B, barriers: yes, lines: 1}
            - {id: flagged, post: there, category: A, barriers: no}
            - {id: unseen, post: there, category: A, barriers: yes, facts: {distance: 61}}
            - {id: near, post: there, category: A, barriers: yes, facts: {distance: 60}}
            - {id: hidden, post: there, category: A, barriers: yes, facts: {distance: 300, in_sight: no}}
            - {id: filmed, post: there, category: A, barriers: yes, facts: {distance: 1500, camera: yes}}
            - {id: far, post: there, category: A, barriers: yes, facts: {distance: 1000, in_sight: yes}}
            - {id: too-far, post: there, category: A, barriers: yes, facts: {distance: 1001, in_sight: yes}}
        steps: [{action: enter, route: in, crossings: nothing}]
      - expect: fail
        station: {id: sparse, crossings: [{id: P, category: A, barriers: yes}], tracks: [{id: 1}], routes: [{id: in, kind: entry, from_track: 1}]}
        trains: [{id: 1}]
        steps: [{action: enter, route: in, crossings: nothing}]

  - id: pl.crossing.on-its-line
    kind: guard
    basis: physical
    title: {en: A train passes only a crossing on its own line, pl: Pociąg mija tylko przejazd na swoim szlaku}
    on: pass-crossing
    when: train.track is not nothing or train.line is not nothing
    require: every c in crossings has train.line in c.lines or c.lines is empty or c.tracks is not empty or c.routes is not empty
    message:
      en: Train {train} is not on the line that crossing {objects} cuts.
      pl: Pociąg {train} nie jest na szlaku, który przecina przejazd {objects}.
    remedy:
      en: Add its departure, or correct the train or the crossing.
      pl: Dopisz jego wyjazd albo popraw pociąg lub przejazd.
    source: {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: pass-crossing}]}
      - {expect: fail, trains: [{id: 1, track: A1}], steps: [{action: pass-crossing}]}
      - {expect: pass, trains: [{id: 1}], steps: [{action: pass-crossing}]}
      - {expect: pass, station: *odd-crossings, steps: [{action: pass-crossing, crossings: near}]}
      - expect: fail
        station: &two-lines
          id: two-lines
          posts: [{id: A}, {id: B}, {id: C}]
          lines: [{id: AB, between: [A, B]}, {id: AC, between: [A, C]}]
          tracks: [{id: 1, post: A}]
          crossings: [{id: far, post: A, lines: AB}, {id: yard, post: A, lines: AB, tracks: 1}, {id: throat, post: A, lines: AB}]
          routes: [{id: out, post: A, kind: exit, from_track: 1, to_line: AC, crossings: throat}]
        trains: &to-c [{id: 1, line: AC}]
        steps: [{action: pass-crossing, crossings: far}]
      - {expect: pass, station: *two-lines, trains: *to-c, steps: [{action: pass-crossing, crossings: [yard, throat]}]}

  - id: pl.crossing.along-the-line
    kind: guard
    title:
      en: A run over the whole line passes all its crossings
      pl: Jazda przez cały szlak prowadzi przez wszystkie jego przejazdy
    on: run
    when: some c in train.line.crossings has c.staffed and c not in crossings + train.crossings_passed
    require: distance < train.line.length
    message:
      en: Train {train} runs the whole of {train.line}, but the step leaves out a crossing.
      pl: Pociąg {train} przejeżdża cały szlak {train.line}, a krok pomija przejazd.
    remedy:
      en: Leave the field crossings out, or correct the distance.
      pl: Usuń pole przejazdów albo popraw odległość.
    source: {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: run, distance: 4 km, crossings: nothing}, {action: run, distance: 9 km}]}
      - {expect: pass, station: *odd-crossings, steps: [{action: run, crossings: nothing}]}
      - {expect: fail, steps: [{action: run, distance: 9 km, crossings: nothing}]}

  - id: pl.crossing.closed
    kind: guard
    title: {en: Nothing runs over a category A crossing that is open, pl: Przez otwarty przejazd kategorii A nie wolno jechać}
    on: &moves [pass-crossing, depart, enter, run, set-back, arrive-at-siding, leave-siding, shunt]
    follows: [pl.crossing.open-only-when-all-clear, pl.crossing.emergency-open, pl.crossing.signal-interlocked, pl.crossing.held-by-signal]
    require: every c in crossings has if c.working then (if c.barriers then c.closed else c.guard is not nothing)
    message:
      en: Train {train} runs over crossing {objects}, which is open to the road.
      pl: Pociąg {train} wjeżdża na otwarty przejazd {objects}.
    remedy:
      en: Close it beforehand. If it is not reached in this step, write a "pass-crossing" step where it is.
      pl: Zamknij go wcześniej. Jeśli pociąg mija go w innej chwili, dopisz tam krok „jazda przez przejazd”.
    source: &both-editions
      document: Rozporządzenia o skrzyżowaniach linii kolejowych z drogami
      edition: Dz.U. 1996 nr 33 poz. 144; Dz.U. 2015 poz. 1744
      clause: "§ 47 (1996); § 58 ust. 1 (2015)"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{actor: keeper, action: close-crossing, crossing: P1}, {action: pass-crossing}]}
      - {expect: pass, steps: [{action: run, crossings: nothing}]}
      - {expect: fail, steps: [{action: pass-crossing}]}
      - {expect: fail, steps: [{action: run}]}
      - {expect: fail, steps: [{action: enter, route: 1-B1}]}
      - {expect: fail, trains: &one [{id: 1}], steps: [{action: depart, route: A1-1, crossings: P1}]}
      - {expect: fail, steps: [{action: set-back, crossings: P1}]}

  - &closing-time
    id: pl.crossing.closing-time
    kind: guard
    title: {en: The barriers are down in good time, pl: Rogatki zamyka się z wymaganym wyprzedzeniem}
    until: 2015-11-13
    on: &train-moves [pass-crossing, depart, enter, run, set-back, arrive-at-siding, leave-siding]
    require: >-
      every c in crossings has if c.working and c.barriers and c.closed then now - c.closed_at >=
      (if c.approach_indication then $crossing-closing-time-indicated else $crossing-closing-time)
    message:
      en: Crossing {objects} is closed too late for train {train}.
      pl: Przejazd {objects} zamknięto za późno dla pociągu {train}.
    remedy:
      en: Close it {$crossing-closing-time} before the train.
      pl: Zamknij go na {$crossing-closing-time} przed pociągiem.
    source: *x96
    examples:
      - {expect: pass, steps: [&closing {time: "08:00", action: close-crossing, crossing: P1}, {time: "08:02", action: pass-crossing}]}
      - {expect: fail, steps: [*closing, {time: "08:01:59", action: pass-crossing}]}
      - {expect: pass, steps: [{action: pass-crossing}]}
      - {expect: pass, steps: [{action: report-crossing-fault}, *closing, {time: "08:01", action: pass-crossing}]}
      - expect: pass
        station: &plain {id: plain, crossings: [{id: P1, category: A, barriers: yes}]}
        trains: *one
        steps: [*closing, {time: "08:02", action: pass-crossing}]
      - {expect: fail, station: *plain, trains: *one, steps: [*closing, {time: "08:01:59", action: pass-crossing}]}

  - <<: *closing-time
    from: 2015-11-14
    until: null
    remedy:
      en: Close it {$crossing-closing-time} before the train, or {$crossing-closing-time-indicated} with approach indication.
      pl: Zamknij go na {$crossing-closing-time} przed pociągiem, a przy sygnalizacji zbliżania na {$crossing-closing-time-indicated}.
    source: {<<: *x15, clause: "§ 58 ust. 1-2"}
    examples:
      - {expect: pass, steps: [*closing, {time: "08:01", action: pass-crossing}]}
      - {expect: fail, steps: [*closing, {time: "08:00:59", action: pass-crossing}]}
      - expect: fail
        station: &in-a-station
          id: in-a-station
          posts: [{id: here}, {id: there}]
          roles: [{id: crossing-keeper, post: here}]
          lines: [{id: 1, between: [here, there]}]
          tracks: [{id: 1, post: here, kind: main}, {id: 2, post: here, kind: main}, {id: 3, post: here, kind: main}]
          signals: [{id: A, post: here, kind: entry}]
          crossings:
            - {id: P1, post: here, category: A, barriers: yes, facts: {interlocked: yes, distance: 1500}}
            - {id: P2, post: here, category: C, barriers: no, tracks: [1, 2, 3]}
            - {id: P3, post: here, category: C, barriers: no, tracks: [1, 2, 3], lines: 1}
          routes: [{id: A-1, post: here, kind: entry, signal: A, from_line: 1, to_track: 1, crossings: P1}]
        steps: [*closing, {time: "08:01:59", action: pass-crossing, crossing: P1}]
      - {expect: pass, steps: [{action: pass-crossing}]}
      - {expect: pass, steps: [{action: report-crossing-fault}, *closing, {time: "08:00:30", action: pass-crossing}]}
      - {expect: pass, station: *in-a-station, steps: [*closing, {time: "08:02", action: pass-crossing, crossing: P1}]}

  - id: pl.crossing.open-only-when-all-clear
    kind: guard
    title: {en: The crossing opens only when every awaited train has passed, pl: Przejazd otwiera się dopiero po przejściu wszystkich oczekiwanych pociągów}
    on: [open-crossing, release-crossing]
    when: crossing.staffed
    require:
      - no t in crossing.awaited has yes
      - no t in station.trains has t.fouling and crossing in t.route.road_crossings
    message:
      en: Crossing {crossing} is opened while train {objects} is still to pass.
      pl: Przejazd {crossing} zostaje otwarty, choć pociąg {objects} jeszcze nie przejechał.
    remedy:
      en: Keep it closed until the last train has cleared it, on whichever track.
      pl: Trzymaj go zamknięty, aż zjedzie z niego ostatni pociąg, na każdym z torów.
    source: *both-editions
    examples:
      - expect: pass
        steps: [&warning {time: "08:00", actor: keeper, action: start-warning, train: 1}, {action: pass-crossing}, &opening {actor: keeper, action: open-crossing, crossing: P1}]
      - expect: fail
        trains: &two [{id: 1, line: 1}, {id: 3, line: 3}]
        steps: [*warning, {action: start-warning, train: 3}, {action: pass-crossing, train: 1}, *opening]
      - {expect: pass, station: *odd-crossings, steps: [{action: start-warning, crossing: automatic}, {action: open-crossing, crossing: automatic}]}
      - expect: fail
        station: {id: in-the-route, crossings: [{id: P1, category: A, barriers: yes}], tracks: [{id: 1}], routes: [{id: in, kind: entry, to_track: 1, crossings: P1}]}
        trains: [{id: 1}]
        steps: [{action: enter, route: in}, {action: stop, fouling: yes}, {action: open-crossing, crossing: P1}]
      - expect: pass
        station: &two-ways-in
          id: two-ways-in
          crossings: [{id: P1, category: A, barriers: yes}]
          tracks: [{id: 1}, {id: 2}]
          routes: [{id: over, kind: entry, to_track: 1, crossings: P1}, {id: beside, kind: entry, to_track: 2}]
        trains: [{id: 1, route: over}]
        steps: [{action: stop}, {action: open-crossing, crossing: P1}]
      - {expect: pass, station: *two-ways-in, trains: [{id: 1, route: beside}], steps: [{action: stop, fouling: yes}, {action: open-crossing, crossing: P1}]}

  - id: pl.crossing.warning-held
    kind: guard
    title: {en: The warning stays on while its train approaches, pl: "Ostrzeganie trwa, dopóki pociąg się zbliża"}
    on: cancel-warning
    when: crossing.staffed and train in crossing.awaited
    require: not (train.moving and train.line in crossing.lines and crossing not in train.crossings_passed)
    message:
      en: The warning at {crossing} is cancelled while train {train} runs towards it.
      pl: Ostrzeganie na przejeździe {crossing} zostaje odwołane, choć pociąg {train} jedzie w jego stronę.
    remedy:
      en: Wait until it has passed, or has been stopped.
      pl: Zaczekaj, aż przejedzie albo zostanie zatrzymany.
    source: *both-editions
    examples:
      - {expect: fail, trains: &running [{id: 1, line: 1, moving: yes}], steps: [*warning, {action: cancel-warning}]}
      - {expect: pass, trains: *running, steps: [*warning, {action: stop}, {action: cancel-warning}]}
      - {expect: pass, trains: *running, steps: [{action: cancel-warning}]}
      - {expect: pass, trains: *running, steps: [{action: pass-crossing}, *warning, {action: cancel-warning}]}
      - {expect: pass, trains: [{id: 1, track: A1, moving: yes}], steps: [{<<: *warning, crossing: P1}, {action: cancel-warning, crossing: P1}]}

  - id: pl.crossing.lights-first
    kind: guard
    title: {en: The road lights run before the arms start down, pl: Sygnalizatory drogowe ostrzegają przed opuszczeniem drągów}
    from: 2015-11-14
    on: close-crossing
    when: crossing.working and crossing.barriers and not crossing.closed
    require: crossing.lights and now - crossing.lights_at >= $crossing-lights-time
    message:
      en: The arms of crossing {crossing} start down before the lights have run for {$crossing-lights-time}.
      pl: Drągi przejazdu {crossing} opadają, zanim minęło {$crossing-lights-time} ostrzegania.
    remedy:
      en: Switch the warning on, and wait {$crossing-lights-time}.
      pl: Załącz ostrzeganie i odczekaj {$crossing-lights-time}.
    source: {<<: *x15, clause: "§ 60"}
    examples:
      - {expect: pass, steps: [*warning, {time: "08:00:13", actor: keeper, action: close-crossing, crossing: P1}]}
      - {expect: fail, steps: [*warning, {time: "08:00:12", action: close-crossing, crossing: P1}]}
      - {expect: fail, steps: [*closing]}
      - {expect: pass, steps: [{action: report-crossing-fault}, *closing]}
      - {expect: pass, initial: {crossing: {P1: {closed: yes}}}, steps: [*closing]}
      - {expect: pass, station: *odd-crossings, steps: [{action: close-crossing, crossing: flagged}]}

  - id: pl.crossing.warning-per-track
    kind: guard
    title: {en: The warning is switched on for each train on its own track, pl: Ostrzeganie załącza się dla każdego pociągu na jego torze}
    on: *train-moves
    follows: [pl.crossing.closed, pl.crossing.lights-first, pl.crossing.emergency-open]
    require: >-
      every c in crossings has if c.working and c.per_track
      then train in c.awaited and (train.line is nothing or train.warned_on in [nothing, train.line])
    message:
      en: At crossing {objects} no warning is on for train {train} on its track.
      pl: Na przejeździe {objects} nie załączono ostrzegania dla toru pociągu {train}.
    remedy:
      en: Switch it on for every train, even when the barriers are already down.
      pl: Załącz je dla każdego pociągu, także przy zamkniętych już rogatkach.
    source: &article
      document: Automatyzacja pracy urządzeń sygnalizacji przejazdowych na przejazdach kategorii A
      edition: undated article
      clause: "3.2; only for equipment built this way"
      confirmed: secondary
    examples:
      - {expect: pass, steps: [*warning, {action: pass-crossing}]}
      - {expect: fail, trains: *two, steps: [*warning, {action: pass-crossing, train: 3}]}
      - {expect: fail, steps: [{action: start-warning, line: 3}, {action: pass-crossing}]}
      - {expect: pass, steps: [{action: report-crossing-fault}, {action: pass-crossing}]}
      - {expect: pass, station: *in-a-station, steps: [{action: enter, route: A-1}]}
      - {expect: pass, trains: *one, steps: [{action: start-warning, line: 1}, {action: depart, route: A1-1, crossings: P1}]}

  - id: pl.crossing.signal-interlocked
    kind: guard
    basis: interlock
    title: {en: An interlocked signal clears only with the arms down, pl: Uzależniony semafor zezwala na jazdę tylko przy opuszczonych drągach}
    on: clear-signal
    require: every c in station.crossings has if c.interlocked and c in route.road_crossings then c.closed
    message:
      en: Signal {signal} is cleared while crossing {objects} is open.
      pl: Na semaforze {signal} podano sygnał zezwalający przy otwartym przejeździe {objects}.
    remedy: {en: Close the barriers first., pl: Najpierw zamknij rogatki.}
    source: &interlocking {<<: *x15, clause: "§ 61 ust. 4; applied to earlier dates too, since the equipment enforces it"}
    examples:
      - {expect: pass, station: *in-a-station, steps: [*closing, {action: clear-signal, signal: A}]}
      - {expect: fail, station: *in-a-station, steps: [{action: clear-signal, signal: A}]}
      - expect: pass
        station: &two-ways
          id: two-ways
          tracks: [{id: 1}, {id: 2}]
          signals: [{id: A, kind: entry}]
          crossings: [{id: P1, barriers: yes, facts: {interlocked: yes}}, {id: P2, barriers: yes}]
          routes: [{id: A-1, kind: entry, signal: A, to_track: 1, crossings: P1}, {id: A-2, kind: entry, signal: A, to_track: 2, crossings: P2}]
        trains: *one
        steps: [{action: clear-signal, signal: A, route: A-2}]

  - id: pl.crossing.held-by-signal
    kind: guard
    basis: interlock
    title: {en: An interlocked crossing stays closed while its signal is clear, pl: Uzależniony przejazd pozostaje zamknięty przy sygnale zezwalającym}
    on: open-crossing
    when: crossing.interlocked
    follows: pl.crossing.open-only-when-all-clear
    require: no r in station.routes has r.signal.aspect is proceed and r is r.signal.route and crossing in r.road_crossings
    message:
      en: Crossing {crossing} is opened while the signal of route {objects} shows proceed.
      pl: Przejazd {crossing} zostaje otwarty przy sygnale zezwalającym dla przebiegu {objects}.
    remedy: {en: Wait until the train has passed., pl: Zaczekaj na przejście pociągu.}
    source: *interlocking
    examples:
      - {expect: pass, station: *in-a-station, steps: [*closing, {action: open-crossing, crossing: P1}]}
      - {expect: fail, station: *in-a-station, steps: [{action: clear-signal, signal: A}, {action: open-crossing, crossing: P1}]}
      - expect: pass
        station: *two-ways
        trains: *one
        steps:
          - {action: set-route, route: A-2}
          - {action: clear-signal, signal: A}
          - {action: open-crossing, crossing: P1}
          - {action: open-crossing, crossing: P2}

  - id: pl.crossing.told-by-dispatcher
    kind: guard
    title: {en: It is a dispatcher who tells the keeper of a train, pl: Dróżnika powiadamia o pociągu dyżurny ruchu}
    on: notify-keeper
    require: [actor.kind is dispatcher, not crossing.unmanned]
    message:
      en: "This does not tell the keeper of crossing {crossing}: it must come from a dispatcher and reach a keeper."
      pl: "To nie jest powiadomienie dróżnika przejazdu {crossing}: musi je nadać dyżurny ruchu, a odebrać dróżnik."
    remedy:
      en: The dispatcher calls the keeper. With no answer, the train gets a written order.
      pl: Dyżurny ruchu wywołuje dróżnika. Gdy ten się nie zgłasza, pociąg dostaje rozkaz pisemny.
    source:
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 40 ust. 2-4"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{actor: dispatcher-adamowo, action: notify-keeper}]}
      - {expect: fail, steps: [{actor: driver, action: notify-keeper}]}
      - {expect: fail, steps: [{action: report-crossing-fault, fault: no-keeper}, {actor: dispatcher-adamowo, action: notify-keeper}]}

  - id: pl.crossing.own-keeper
    kind: guard
    title: {en: A crossing is worked by the person assigned to it, pl: Przejazd obsługuje wyznaczony pracownik}
    on: [start-warning, cancel-warning, close-crossing, open-crossing, emergency-close, emergency-open]
    when: crossing.staffed
    require: if crossing.keeper is nothing then actor.kind in [crossing-keeper, signaller, dispatcher] else actor is crossing.keeper
    message: {en: "Crossing {crossing} may not be worked by: {actor}.", pl: "Przejazdu {crossing} nie może obsługiwać: {actor}."}
    remedy: {en: Leave it to its keeper., pl: Zostaw to pracownikowi wyznaczonemu do obsługi.}
    source: {<<: *x15, clause: "§ 5 pkt 1"}
    examples:
      - {expect: pass, steps: [*opening]}
      - {expect: fail, steps: [{actor: driver, action: open-crossing, crossing: P1}]}
      - {expect: pass, station: *odd-crossings, steps: [{action: open-crossing, crossing: automatic}]}
      - {expect: fail, steps: [{actor: dispatcher-borowo, action: emergency-close}]}

  - id: pl.crossing.guard-stays
    kind: guard
    title:
      en: A category A crossing is not guarded by the driver
      pl: Przejazdu kategorii A nie strzeże maszynista
    on: guard-crossing
    when: crossing.staffed
    require: actor.kind is not driver
    message:
      en: "{actor} cannot both drive and direct road traffic at {crossing}."
      pl: "{actor} nie może zarazem prowadzić pociągu i kierować ruchem na przejeździe {crossing}."
    remedy:
      en: Send another worker, or pass the crossing as an unprotected one.
      pl: Wyślij innego pracownika albo przejedź jak przez przejazd niezabezpieczony.
    source: {document: General principles of train working, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{actor: keeper, action: guard-crossing, crossing: P1}]}
      - {expect: pass, station: *odd-crossings, steps: [{actor: driver, action: guard-crossing, crossing: automatic}]}
      - {expect: fail, steps: [{actor: driver, action: guard-crossing, crossing: P1}]}

  - id: pl.crossing.emergency-open
    kind: guard
    title: {en: Emergency opening is for faults only, pl: Awaryjne otwarcie stosuje się tylko przy usterce}
    on: emergency-open
    require: crossing.failed
    message:
      en: Crossing {crossing} is opened by the emergency command, though no fault has been found.
      pl: Przejazd {crossing} otwarto poleceniem awaryjnym, choć nie stwierdzono usterki.
    remedy:
      en: Open it in the usual way once all trains have passed, or record the fault first.
      pl: Otwórz go zwyczajnie po przejściu wszystkich pociągów albo najpierw odnotuj usterkę.
    source: {<<: *article, clause: "3.3; the 2015 regulation (§ 61 ust. 4) allows emergency opening and names no grounds"}
    examples:
      - {expect: pass, steps: [&fault {action: report-crossing-fault}, {actor: keeper, action: emergency-open}]}
      - {expect: fail, steps: [{action: emergency-open}]}

  - id: pl.crossing.failed-speed
    kind: limit
    title: {en: A failed or unmanned crossing is taken slowly unless it is guarded, pl: Przez uszkodzony lub nieobsadzony przejazd bez strzeżenia jedzie się powoli}
    on: *moves
    when: &unprotected some c in crossings has c.unprotected
    value: speed
    max: $crossing-failed-speed
    message:
      en: Train {train} runs over an unprotected crossing at {value}; the limit is {limit}.
      pl: Pociąg {train} jedzie przez niezabezpieczony przejazd z prędkością {value}, a wolno {limit}.
    remedy:
      en: Slow its head to {limit}, or post a worker to stop the road traffic.
      pl: Ogranicz prędkość czoła pociągu do {limit} albo wyznacz pracownika do kierowania ruchem drogowym.
    source: &annex {<<: *x15, clause: "zał. 4 pkt 2 i 5; applied to earlier dates too, whose clause was not seen"}
    examples:
      - {expect: pass, steps: [*fault, {action: pass-crossing, speed: 20}]}
      - {expect: pass, steps: [*fault, {actor: keeper, action: guard-crossing, crossing: P1}, {action: pass-crossing, speed: 100}]}
      - {expect: fail, steps: [*fault, {action: pass-crossing, speed: 21}]}
      - {expect: fail, steps: [{action: report-crossing-fault, fault: no-keeper}, {action: run, speed: 21}]}

  - id: pl.crossing.failed-horn
    kind: guard
    title: {en: The horn is sounded before an unprotected crossing, pl: Przed niezabezpieczonym przejazdem podaje się sygnał „Baczność”}
    on: *moves
    when: *unprotected
    require: horn
    message:
      en: Train {train} does not sound Rp 1 before an unprotected crossing.
      pl: Pociąg {train} nie podaje sygnału Rp 1 przed niezabezpieczonym przejazdem.
    remedy: {en: 'Sound it, and write "horn: yes".', pl: "Podaj go i wpisz „horn: tak”."}
    source: *annex
    examples:
      - {expect: pass, steps: [*fault, {action: pass-crossing, horn: yes}]}
      - {expect: fail, steps: [*fault, {action: pass-crossing}]}

  - &remote
    id: pl.crossing.remote-working
    kind: guard
    title: {en: A crossing worked from afar is in sight or on camera, pl: Przejazd obsługiwany z odległości jest widoczny lub ma telewizję}
    until: 2015-11-13
    on: [close-crossing, open-crossing]
    when: crossing.staffed and crossing.barriers
    require: crossing.camera or (crossing.in_sight and crossing.distance <= $crossing-remote-range)
    message:
      en: Crossing {crossing} is worked from {crossing.distance} away, too far or out of sight, and has no camera.
      pl: Przejazd {crossing} jest obsługiwany z odległości {crossing.distance}, za daleko lub bez widoczności, i nie ma telewizji.
    remedy: {en: "Work it on the spot, or fit a camera.", pl: Obsługuj go na miejscu albo zainstaluj telewizję użytkową.}
    source: *x96-remote
    examples:
      - {expect: pass, steps: [*closing]}
      - {expect: fail, station: *in-a-station, steps: [*closing]}
      - expect: pass
        station: *odd-crossings
        steps:
          - {action: close-crossing, crossing: near}
          - {action: close-crossing, crossing: far}
          - {action: close-crossing, crossing: filmed}
          - {action: close-crossing, crossing: automatic}
          - {action: close-crossing, crossing: flagged}
      - {expect: fail, station: *odd-crossings, steps: [{action: open-crossing, crossing: hidden}]}
      - {expect: fail, station: *odd-crossings, steps: [{action: close-crossing, crossing: too-far}]}
      - {expect: undetermined, station: *odd-crossings, steps: [{action: close-crossing, crossing: unseen}]}

  - <<: *remote
    from: 2015-11-14
    until: null
    require: crossing.camera or crossing.in_sight
    source: {<<: *x15, clause: "§ 61 ust. 1"}
    examples:
      - expect: pass
        station: *odd-crossings
        steps:
          - {action: close-crossing, crossing: too-far}
          - {action: close-crossing, crossing: filmed}
          - {action: close-crossing, crossing: automatic}
          - {action: close-crossing, crossing: flagged}
      - {expect: fail, station: *odd-crossings, steps: [{action: open-crossing, crossing: hidden}]}

  - &category
    id: pl.crossing.category
    kind: guard
    title: {en: A crossing over many tracks is of category A, pl: Przejazd przez wiele torów należy do kategorii A}
    until: 2015-11-13
    on: *moves
    require: every c in crossings has c.staffed or count(c.lines) + count(those t in c.tracks where t.kind is main) <= 2
    message:
      en: Crossing {objects} cuts too many tracks for its category.
      pl: Przejazd {objects} przecina zbyt wiele torów jak na swoją kategorię.
    remedy: {en: Have it classed and worked as category A., pl: Należy go zaliczyć do kategorii A i tak obsługiwać.}
    source: {<<: *x96, clause: "§ 10 ust. 2"}
    examples:
      - {expect: pass, steps: [{action: pass-crossing}]}
      - {expect: fail, station: *in-a-station, steps: [{action: pass-crossing, crossing: P2}]}
      - {expect: pass, station: *odd-crossings, steps: [{action: pass-crossing, crossing: automatic}]}

  - <<: *category
    from: 2015-11-14
    until: null
    require: every c in crossings has c.staffed or count(c.lines) + count(c.tracks) <= 3
    source: {<<: *x15, clause: "§ 7 ust. 1 pkt 1"}
    examples:
      - {expect: pass, station: *in-a-station, steps: [{action: pass-crossing, crossing: P2}]}
      - {expect: fail, station: *in-a-station, steps: [{action: pass-crossing, crossing: P3}]}

  - id: pl.crossing.loose-wagons
    kind: guard
    title: {en: Wagons run loose only over a category A crossing, pl: Wagony stacza się i odrzuca tylko przez przejazd kategorii A}
    from: 2015-11-14
    on: shunt
    when: mode in [loose, hump]
    follows: grodkow.no-loose-shunting
    require: every c in crossings has c.staffed
    message:
      en: Wagons run loose over crossing {objects}, which is not of category A.
      pl: Wagony toczą się luzem przez przejazd {objects}, który nie jest kategorii A.
    remedy: {en: Keep them coupled to the locomotive., pl: Przestaw je sprzęgnięte z lokomotywą.}
    source: {<<: *x15, clause: "§ 7 ust. 1 pkt 2"}
    examples:
      - {expect: pass, station: *in-a-station, steps: [{action: shunt, to: 2, mode: loose, crossings: P1}]}
      - {expect: fail, station: *in-a-station, steps: [{action: shunt, to: 2, mode: loose, crossings: P2}]}
