# One apparatus serves each end of the station: a knob in the office, and a key cabinet with a slide and a handle in
# the signaller's hut. It compares these three and nothing else. No rule here names an object.
format: 1
id: uzsa-apparatus
title: {en: The key apparatus at Uzsa, hu: Uzsa állomás kulcsazonosító berendezése}
country: hu
requires: hu-f2

words:
  turned: {pl: obrócona, hu: elfordítva}
  engaged: {pl: włączona, hu: BE}
  nothing: {also: [neutral, semleges]}

facts:
  route.apparatus: {type: device, default: nothing, label: {en: key apparatus, hu: kulcsazonosító berendezés}}
  signal.apparatus: {type: device, default: nothing, label: {en: key apparatus, hu: kulcsazonosító berendezés}}
  signal.distant_clear: {type: bool, initial: no, label: {en: its distant signal is clear, hu: az előjelzője szabad}}
  setting.key:
    type: key
    is: if setting.position is normal then setting.points.normal_key else setting.points.reverse_key
    label: {en: its key, hu: kulcsa}
  route.keys_in:
    type: bool
    is: every s in route.settings has s.key.place is route.apparatus.cabinet
    label: {en: its keys are in the cabinet, hu: a kulcsai a szekrényben vannak}

  device.cabinet: {type: lock, default: nothing, label: {en: key cabinet, hu: kulcsazonosító szekrény}}
  device.signaller: {type: role, default: nothing, label: {en: worked by, hu: kezelője}}
  device.road_lights: {type: bool, default: no, label: {en: works the lights of a crossing, hu: fénysorompót vezérel}}
  device.routes: {type: list of route, inverse_of: route.apparatus, label: {en: its routes, hu: vágányútjai}}
  device.signals: {type: list of signal, inverse_of: signal.apparatus, label: {en: its signals, hu: jelzői}}
  device.route: {type: route, initial: nothing, label: {en: route set, hu: beállított vágányút}}
  device.knob: {type: track, initial: nothing, label: {en: office knob, hu: vágányúti gomb}}
  device.slide: {type: track, initial: nothing, label: {en: slide, hu: vágányúti tolókar}}
  device.handle: {type: [normal, turned], initial: normal, label: {en: route handle, hu: vágányúti kallantyú}}
  device.locked: {type: bool, initial: no, label: {en: locked from the office, hu: az irodából lezárva}}
  device.block_free: {type: bool, initial: no, label: {en: signal block field released, hu: a jelzőblokkmező feloldva}}
  device.direction_handle: {type: [normal, engaged], initial: normal, label: {en: direction handle, hu: iránykallantyú}}
  # Steps 8 to 19 work the entry signal: a departure has none, and a train let in by written order does without.
  device.signalling:
    type: bool
    is: >-
      device.route.signal is not nothing
      and not (device.route.train.route is device.route and device.route.train.authority is stop)
    label: {en: the entry signal is to be worked, hu: a bejárati jelzőt kezelni kell}

actions:
  turn-knob:
    name: {en: turn the office knob, pl: obróć gałkę przebiegową, hu: vágányúti gomb fordítása}
    fields:
      device: &own {type: device, default: the d in station.devices where d.signaller is actor}
      track: &track-or-neutral {type: track, default: nothing}
      train: &its-train {type: train, default: device.route.train}
    effects:
      - set: {device.knob: track, device.locked: no}
  move-slide:
    name: {en: move the slide, pl: przesuń suwak, hu: vágányúti tolókar állítása}
    aliases: [tolóka állítása]
    fields: {device: *own, track: *track-or-neutral, train: *its-train}
    effects:
      - if: track is not device.slide
        set: {device.slide: track, device.handle: normal}
  turn-handle:
    name: {en: turn the route handle, pl: obróć rączkę przebiegową, hu: vágányúti kallantyú fordítása}
    fields: {device: *own, position: [normal, turned], train: *its-train}
    effects:
      - set: {device.handle: position}
      # As with keys, the replay goes on as if the step that was needed first had been done.
      - each: s in device.route.settings
        if: position is turned and device.route.track is device.slide and s.key.place is actor
        set: {s.key.place: device.cabinet}
      - if: position is normal and device.locked
        set: {device.locked: no, device.route.train: nothing}
  ring-bell:
    name: {en: ring the bell, pl: zadzwoń dzwonkiem blokowym, hu: csengetés}
    fields: &at-the-apparatus {device: *own, train: *its-train}
  reset-disc:
    name: {en: put the bell's disc back, pl: podnieś klapkę dzwonka, hu: csengőtárcsa visszahelyezése}
    fields: *at-the-apparatus
  lock-apparatus:
    name: {en: lock the apparatus, pl: zamknij aparat, hu: lezáró nyomógomb kezelése}
    fields: *at-the-apparatus
    effects:
      - set: {device.locked: yes}
  release-block-field:
    name: {en: release the signal block field, pl: odblokuj blok sygnałowy, hu: jelzőblokkmező feloldása}
    fields: *at-the-apparatus
    effects:
      - set: {device.block_free: yes}
  lock-block-field:
    name: {en: lock the signal block field, pl: zablokuj blok sygnałowy, hu: jelzőblokkmező lezárása}
    fields: *at-the-apparatus
    effects:
      - set: {device.block_free: no}
      - each: s in device.signals
        set: {s.distant_clear: no}
  turn-direction-handle:
    name: {en: turn the direction handle, pl: przełóż rączkę kierunkową, hu: iránykallantyú állítása}
    fields: {device: *own, position: [normal, engaged], train: *its-train}
    effects:
      - set: {device.direction_handle: position}
  clear-distant:
    name: {en: clear the distant signal, pl: podaj sygnał na tarczy ostrzegawczej, hu: előjelző szabadra állítása}
    fields: &of-a-main-signal
      signal: signal
      train: {type: train, default: signal.apparatus.route.train}
    effects:
      - set: {signal.distant_clear: yes}
  restore-distant:
    name: {en: put the distant signal back, pl: cofnij tarczę ostrzegawczą, hu: előjelző visszaállítása}
    fields: *of-a-main-signal
    effects:
      - set: {signal.distant_clear: no}

extend:
  set-route:
    effects:
      - if: route.kind is not shunt
        set: {route.apparatus.route: route}
  release-route:
    effects:
      - set: {route.apparatus.locked: no, route.apparatus.block_free: no, route.apparatus.route: nothing}
  restore-signal:
    fields:
      train: {type: train, default: signal.apparatus.route.train}

examples:
  station: uzsa
  trains: [{id: 1}]

rules:
  - id: uzsa.procedure
    kind: procedure
    title: {en: The dispatcher and the signaller work the apparatus in turn, hu: A forgalmi szolgálattevő és a váltókezelő előírt sorrendben kezeli a berendezést}
    per: device
    complete: yes
    follows: [hu.route.sequence, hu.role.dispatcher, hu.signal.stop, uzsa.route-locked]
    # The numbers are those of the operating rules, which have no step 12.
    steps:
      - id: 1
        on: order-route
        per: route.apparatus
        # Routes may be ordered well ahead, while the apparatus still serves another train.
        when: route.apparatus.knob is nothing
        reported_by: uzsa.knob-as-ordered
        text: {en: name the track by telephone, hu: a vágány számának közlése távbeszélőn}
      - id: 2
        on: turn-knob
        when: track is not nothing
        by: dispatcher
        reported_by: uzsa.select-track
        text: {en: turn the knob to that track, hu: a vágányúti gomb ráfordítása a vágányszámra}
      - id: 3
        on: set-route
        per: route.apparatus
        by: signaller
        reported_by: hu.route.sequence
        text: {en: lock the points and put their keys in the cabinet, hu: "a váltók lezárása, a kulcsok behelyezése a szekrénybe"}
      - {id: 4a, on: move-slide, when: track is not nothing, by: signaller, text: {en: move the slide to the route, hu: a tolókar állítása a vágányútra}}
      - {id: 4b, on: turn-handle, when: position is turned, by: signaller, text: {en: turn the route handle, hu: a vágányúti kallantyú elfordítása}}
      - {id: 5a, on: ring-bell, by: signaller, text: {en: ring that the keys are in, hu: csengetés a kulcsok elhelyezéséről}}
      - id: 5b
        on: report-route
        per: route.apparatus
        by: signaller
        reported_by: hu.route.report-set
        text: {en: report the route by telephone, hu: a vágányút bejelentése telefonon}
      - {id: 6, on: reset-disc, by: dispatcher, text: {en: put the office bell's disc back, hu: az irodai csengő tárcsájának visszahelyezése}}
      - {id: 7, on: lock-apparatus, by: dispatcher, text: {en: lock the route with button L, hu: lezárás az „L” nyomógombbal}}
      - id: 8
        on: release-block-field
        by: dispatcher
        if: device.signalling
        text: {en: release the signal block field, hu: a jelzőblokkmező feloldása}
      - {id: 9, on: ring-bell, by: dispatcher, if: device.signalling, text: {en: ring for the signal, hu: csengetés a jelző állítására}}
      - id: 10
        on: reset-disc
        by: signaller
        if: device.signalling
        text: {en: put the hut bell's disc back, hu: az őrhelyi csengő tárcsájának visszahelyezése}
      - {id: 11, on: ring-bell, by: signaller, if: device.signalling, text: {en: ring back, hu: a felhívás nyugtázása csengetéssel}}
      - id: 13
        on: turn-direction-handle
        when: position is engaged
        by: signaller
        if: device.signalling and device.road_lights
        text: {en: "once the road lights have run, put the direction handle in", hu: a késleltetés után az iránykallantyú „BE” állásba fektetése}
      - id: 14
        on: clear-signal
        per: signal.apparatus
        by: signaller
        if: device.signalling
        text: {en: clear the entry signal, hu: a bejárati jelző szabadra állítása}
      - id: 15
        on: clear-distant
        when: signal.apparatus.route.signal in [nothing, signal]
        per: signal.apparatus
        by: signaller
        if: device.signalling
        text: {en: clear the distant signal, hu: az előjelző szabadra állítása}
      - id: 16
        on: restore-distant
        when: signal.apparatus.route.signal in [nothing, signal]
        per: signal.apparatus
        by: signaller
        if: device.signalling
        text: {en: put the distant signal back behind the train, hu: az előjelző visszaállítása a vonat mögött}
      - id: 17
        on: restore-signal
        when: signal.apparatus.route.signal in [nothing, signal]
        per: signal.apparatus
        by: signaller
        if: device.signalling
        text: {en: put the entry signal to stop once the whole train is in, hu: a bejárati jelző visszaállítása az egész vonat behaladása után}
      - id: 18
        on: turn-direction-handle
        when: position is normal
        by: signaller
        if: device.signalling and device.road_lights
        text: {en: put the direction handle back, hu: az iránykallantyú visszaállítása középre}
      - {id: 19, on: lock-block-field, by: signaller, if: device.signalling, text: {en: lock the block field, hu: a blokkmező lezárása}}
      - {id: 20, on: release-route, per: route.apparatus, by: dispatcher, text: {en: release the route, hu: oldás az oldógombbal}}
      - id: 21a
        on: turn-handle
        when: position is normal
        by: signaller
        reported_by: uzsa.restore-apparatus
        text: {en: turn the route handle back, hu: a vágányúti kallantyú visszaállítása}
      - id: 21b
        on: move-slide
        when: track is nothing
        by: signaller
        reported_by: uzsa.restore-apparatus
        text: {en: move the slide to neutral, hu: a tolókar semleges állásba tolása}
      - id: 22
        on: turn-knob
        when: track is nothing
        by: dispatcher
        reported_by: uzsa.restore-apparatus
        text: {en: turn the knob to neutral, hu: a vágányúti gomb semleges állásba fordítása}
    message:
      en: "The {device} is not worked as prescribed: {step}."
      hu: "A kezelés eltér az előírttól ({device}): {step}."
    remedy:
      en: Follow steps 1 to 22 in order, each by the person named.
      hu: Az 1–22. lépést sorban, a kijelölt dolgozó végezze.
    source: &rules
      document: Kezelési Szabályzat, Uzsa állomás kulcsazonosító berendezése (4905/1983)
      edition: as quoted in KBSZ report 2015-659-5
      clause: "II. a)"
      confirmed: secondary
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher, action: order-route, route: II-Sümeg}
          - {actor: dispatcher, action: turn-knob, device: apparatus-I, track: II}
          - {actor: signaller-I, action: set-route, route: II-Sümeg}
          - {actor: signaller-I, action: move-slide, track: II}
          - {actor: signaller-I, action: turn-handle, position: turned}
          - {actor: signaller-I, action: ring-bell}
          - {actor: signaller-I, action: report-route, route: II-Sümeg}
          - {actor: dispatcher, action: reset-disc, device: apparatus-I}
          - {actor: dispatcher, action: lock-apparatus, device: apparatus-I}
          - {actor: dispatcher, action: release-route, route: II-Sümeg}
      - {expect: fail, steps: [{actor: dispatcher, action: lock-apparatus, device: apparatus-I}]}
      - expect: fail
        steps:
          - {actor: signaller-I, action: set-route, route: II-Sümeg}
          - {actor: signaller-I, action: move-slide}
          - {actor: signaller-I, action: turn-handle, position: turned}
          - &ring {actor: signaller-I, action: ring-bell}
          - &disc {actor: dispatcher, action: reset-disc, device: apparatus-I}
          - &lock {actor: dispatcher, action: lock-apparatus, device: apparatus-I}
          - &release-exit {actor: dispatcher, action: release-route, route: II-Sümeg}
      - expect: fail
        steps:
          - {actor: signaller-I, action: set-route, route: II-Sümeg}
          - {actor: signaller-I, action: move-slide, track: II}
          - {actor: signaller-I, action: turn-handle, position: normal}
          - *ring
          - *disc
          - *lock
          - *release-exit

  - id: uzsa.knob-as-ordered
    kind: guard
    title: {en: The knob is turned to a track that has been ordered, hu: A vágányúti gombot elrendelt vágányra kell fordítani}
    on: turn-knob
    when: track is not nothing
    require: some r in device.routes has r.track is track and r.ordered_for is not nothing
    message:
      en: The knob of the {device} is turned to track {track}, for which no route is ordered.
      hu: A vágányúti gombot ({device}) a(z) {track}. vágányra fordítják, amelyre nincs vágányút elrendelve.
    remedy: {en: Tell the signallers the track first., hu: Előbb közölje a vágány számát a váltókezelőkkel.}
    source: {<<: *rules, clause: "II. a) 1–2"}
    examples:
      - {expect: pass, steps: [{action: order-route, route: B-II}, {action: turn-knob, device: apparatus-I, track: II}]}
      - {expect: fail, steps: [{action: order-route, route: B-II}, {action: turn-knob, device: apparatus-I, track: I}]}

  - id: uzsa.select-track
    kind: guard
    title: {en: The knob points to the track ordered for the train, hu: A vágányúti gomb a vonat részére elrendelt vágányra mutat}
    on: set-route
    when: some r in route.apparatus.routes has r.ordered_for is train and r.kind is route.kind
    follows: uzsa.knob-as-ordered
    require: route.apparatus.knob is (the r in route.apparatus.routes where r.ordered_for is train and r.kind is route.kind).track
    message:
      en: "The knob has not been turned to the track ordered for train {train}. It points to: {route.apparatus.knob}."
      hu: "A vágányúti gombot nem fordították a(z) {train} sz. vonat részére elrendelt vágányra. Állása: {route.apparatus.knob}."
    remedy:
      en: The dispatcher turns the knob for every route, before the signaller sets it.
      hu: A forgalmi szolgálattevő minden vágányút beállítása előtt fordítsa a gombot a kijelölt vágányra.
    source: {<<: *rules, clause: "II. a) 2"}
    examples:
      - expect: pass
        steps:
          - {action: order-route, route: B-II}
          - {actor: dispatcher, action: turn-knob, device: apparatus-I, track: II}
          - {action: set-route, route: B-II}
      - expect: fail
        initial: {device: {apparatus-I: {knob: I}}}
        steps: [{action: order-route, route: B-II}, {action: set-route, route: B-I}]
      - {expect: pass, trains: [{id: 1}, {id: 2}], steps: [{action: order-route, train: 2, route: B-II}, {action: set-route, train: 1, route: B-I}]}
      - {expect: pass, steps: [{action: order-route, route: II-Sümeg}, {action: set-route, route: B-I}]}
      - expect: pass
        initial: {device: {apparatus-I: {knob: II}}}
        steps: [{action: order-route, route: B-II}, {action: order-route, route: I-Sümeg}, {action: set-route, route: B-II}]

  - id: uzsa.restore-apparatus
    kind: obligation
    title: {en: The apparatus is put back to normal after every train, hu: A berendezést minden vonat után alapba kell tenni}
    per: device
    follows: uzsa.procedure
    after: {on: release-route, per: route.apparatus}
    then:
      - {on: turn-knob, when: track is nothing and device.slide is nothing}
      - {on: move-slide, when: track is nothing and device.knob is nothing}
    before:
      - {on: [order-route, set-route], per: route.apparatus}
      - {on: turn-knob, when: track is not nothing}
    message:
      en: "The {device} was not put back to normal after the last train (knob: {device.knob}, slide: {device.slide})."
      hu: "A berendezést ({device}) az előző vonat után nem tették alapba (gomb: {device.knob}, tolókar: {device.slide})."
    remedy:
      en: After each release the signaller restores the handle and the slide, and the dispatcher the knob.
      hu: Minden oldás után a váltókezelő állítsa vissza a kallantyút és a tolókart, a forgalmi szolgálattevő pedig a gombot.
    source: {<<: *rules, clause: "II. a) 21–22"}
    examples:
      - expect: pass
        initial: &on-track-I {device: {apparatus-I: {knob: I, slide: I}}}
        steps:
          - {actor: dispatcher, action: release-route, route: B-I}
          - {actor: signaller-I, action: move-slide}
          - {actor: dispatcher, action: turn-knob, device: apparatus-I}
      - {expect: fail, initial: *on-track-I, steps: [{action: release-route, route: B-I}, {action: turn-knob, device: apparatus-I}]}
      - {expect: fail, initial: *on-track-I, steps: [{action: release-route, route: B-I}, {action: order-route, route: B-II}]}
      - expect: pass
        initial: *on-track-I
        steps:
          - &release {action: release-route, route: B-I}
          - &knob-back {action: turn-knob, device: apparatus-I}
          - &slide-back {actor: signaller-I, action: move-slide}
      - {expect: fail, initial: *on-track-I, steps: [*release, *knob-back, {actor: signaller-I, action: move-slide, track: II}]}
      - {expect: fail, initial: *on-track-I, steps: [*release, *slide-back, {action: turn-knob, device: apparatus-I, track: II}, *knob-back]}

  - id: uzsa.route-locked
    kind: guard
    title: {en: A train runs only on a route locked in the apparatus, hu: A vonat csak a berendezéssel lezárt vágányúton közlekedhet}
    on: [authorise-departure, enter, depart]
    when: route.apparatus is not nothing
    follows: &causes [uzsa.procedure, uzsa.select-track, uzsa.knob-as-ordered, uzsa.own-end, hu.route.set, hu.route.sequence, hu.route.points-secured]
    require: route.apparatus.locked and route.apparatus.slide is route.track
    message:
      en: Route {route} is not locked in the {route.apparatus}.
      hu: A(z) {route} vágányút nincs lezárva ({route.apparatus}).
    remedy: {en: Do steps 2 to 7 first., hu: Előbb végezze el a 2–7. lépést.}
    source: {<<: *rules, clause: "II. a) 7"}
    examples:
      - {expect: pass, initial: &locked-to-II {device: {apparatus-I: {knob: II, slide: II, handle: turned, locked: yes}}}, steps: [{action: depart, route: II-Sümeg}]}
      - {expect: fail, steps: [{action: depart, route: II-Sümeg}]}
      - {expect: fail, initial: *locked-to-II, steps: [{action: enter, route: B-I}]}
      - {expect: fail, initial: {device: {apparatus-I: {slide: II}}}, steps: [{action: authorise-departure, route: II-Sümeg}]}
      - expect: pass
        station: &no-apparatus
          id: no-apparatus
          roles: [{id: signaller}]
          tracks: [{id: I}]
          signals: [{id: A, kind: entry}]
          routes: [{id: A-I, kind: entry, signal: A, to_track: I}]
        steps: [{action: enter, route: A-I}]

  - id: uzsa.own-end
    kind: guard
    title: {en: The apparatus is worked by the dispatcher and its own signaller, hu: A berendezést a forgalmi szolgálattevő és a saját váltókezelője kezeli}
    on: [turn-knob, move-slide, turn-handle, ring-bell, reset-disc, lock-apparatus, release-block-field, lock-block-field, turn-direction-handle]
    follows: uzsa.procedure
    require: actor is device.signaller or (actor.kind is dispatcher and actor.post is device.post)
    message: {en: "The {device} may not be worked by: {actor}.", hu: "A berendezést ({device}) nem kezelheti: {actor}."}
    remedy: &own-signaller {en: Each end of the station has its own signaller., hu: Az állomás mindkét végének saját váltókezelője van.}
    source: *rules
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: ring-bell, device: apparatus-I}]}
      - {expect: fail, steps: [{actor: signaller-II, action: ring-bell, device: apparatus-I}]}
      - {expect: fail, steps: [{actor: dispatcher-sümeg, action: lock-apparatus, device: apparatus-I}]}

  - id: uzsa.own-routes
    kind: guard
    title: {en: A signaller prepares the routes at his own end, hu: A váltókezelő a saját oldalának vágányútjait készíti elő}
    on: [examine-route, test-points, set-route, verify-points, report-route, clear-signal, take-position]
    when: actor.kind is signaller and route.apparatus is not nothing
    require: actor is route.apparatus.signaller
    message: {en: "Route {route} is not at the end of: {actor}.", hu: "A(z) {route} vágányút nem az ő oldalán van: {actor}."}
    remedy: *own-signaller
    source: *rules
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: set-route, route: B-I}]}
      - {expect: fail, steps: [{actor: signaller-II, action: set-route, route: B-I}]}
      - {expect: pass, steps: [{actor: dispatcher, action: verify-points, route: B-I}]}
      - {expect: pass, station: *no-apparatus, steps: [{actor: signaller, action: set-route, route: A-I}]}

  - id: uzsa.own-signals
    kind: guard
    title: {en: A signaller works the signals at his own end, hu: A váltókezelő a saját oldalának jelzőit kezeli}
    on: [clear-distant, restore-distant, restore-signal]
    when: actor.kind is signaller and signal.apparatus is not nothing
    require: actor is signal.apparatus.signaller
    message: {en: "Signal {signal} is not at the end of: {actor}.", hu: "A(z) {signal} jelző nem az ő oldalán van: {actor}."}
    remedy: *own-signaller
    source: *rules
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: restore-signal, signal: B}]}
      - {expect: fail, steps: [{actor: signaller-II, action: restore-signal, signal: B}]}
      - {expect: pass, steps: [{actor: dispatcher, action: restore-signal, signal: B}]}
      - {expect: pass, station: *no-apparatus, steps: [{actor: signaller, action: restore-signal, signal: A}]}

  # What the apparatus itself enforces
  - id: uzsa.interlock.keys-match-slide
    kind: guard
    basis: interlock
    title: {en: The handle turns only with the keys of the slide's route in, hu: A kallantyú csak a tolókar szerinti kulcsokkal fordítható el}
    on: turn-handle
    when: position is turned
    follows: *causes
    require: some r in device.routes has r.track is device.slide and r.keys_in
    message:
      en: "The handle of the {device} cannot be turned: the keys in the cabinet do not match the slide ({device.slide})."
      hu: "A kallantyú ({device}) nem fordítható el: a szekrényben lévő kulcsok nem felelnek meg a tolókarnak ({device.slide})."
    remedy: {en: Put in the keys that the locking table lists., hu: Helyezze be a lezárási táblázat szerinti kulcsokat.}
    source: &design {document: KBSZ report 2015-659-5, edition: "2016-04-26", clause: "2.4", confirmed: secondary}
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: move-slide, track: II}, {actor: signaller-I, action: turn-handle, position: turned}]}
      - {expect: fail, steps: [{actor: signaller-I, action: move-slide, track: I}, {actor: signaller-I, action: turn-handle, position: turned}]}
      - {expect: pass, steps: [{actor: signaller-I, action: turn-handle, position: normal}]}

  - id: uzsa.interlock.keys-held
    kind: guard
    basis: interlock
    title: {en: The turned handle holds the keys, hu: Az elfordított kallantyú rögzíti a kulcsokat}
    on: take-key
    follows: [uzsa.procedure, uzsa.restore-apparatus]
    require: >-
      no r in key.opens.points.routes + key.opens.points.protects has
      r.apparatus.handle is turned and r.track is r.apparatus.slide and key.place is r.apparatus.cabinet
    message: {en: "Key {key} is held in the cabinet.", hu: "A(z) {key} kulcs rögzítve van a szekrényben."}
    remedy: {en: Release the route and turn the handle back., hu: "Oldja fel a vágányutat, és fordítsa vissza a kallantyút."}
    source: {<<: *rules, clause: "II. a) 4"}
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: take-key, key: 3+}]}
      - {expect: fail, initial: *locked-to-II, steps: [{actor: signaller-I, action: take-key, key: 3+}]}
      - {expect: pass, initial: {device: {apparatus-I: {slide: II}}}, steps: [{actor: signaller-I, action: take-key, key: 3+}]}
      - {expect: pass, initial: *locked-to-II, steps: [{actor: signaller-I, action: take-key, key: 9+}]}
      - {expect: pass, initial: *locked-to-II, steps: [{actor: signaller-I, action: take-key, key: 3-}]}

  - id: uzsa.interlock.slide-held
    kind: guard
    basis: interlock
    title: {en: The turned handle holds the slide, hu: Az elfordított kallantyú rögzíti a tolókart}
    on: move-slide
    when: track is not device.slide
    follows: [uzsa.procedure, uzsa.restore-apparatus]
    require: device.handle is normal
    message: {en: "The slide of the {device} is held by the handle.", hu: "A tolókart ({device}) a kallantyú rögzíti."}
    remedy: {en: Turn the handle back first., hu: Előbb fordítsa vissza a kallantyút.}
    source: {<<: *rules, clause: "II. a) 4, 21"}
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: move-slide, track: I}]}
      - {expect: fail, initial: *locked-to-II, steps: [{actor: signaller-I, action: move-slide, track: I}]}

  - id: uzsa.interlock.knob-matches-slide
    kind: guard
    basis: interlock
    title: {en: The apparatus locks only when knob and slide agree, hu: "A berendezés csak akkor zárható le, ha a gomb és a tolókar egyezik"}
    on: lock-apparatus
    follows: *causes
    require: device.handle is turned and device.knob is device.slide
    message:
      en: "The {device} cannot be locked (knob: {device.knob}, slide: {device.slide}, handle: {device.handle})."
      hu: "A berendezés ({device}) nem zárható le (gomb: {device.knob}, tolókar: {device.slide}, kallantyú: {device.handle})."
    remedy:
      en: Knob and slide must point to one track, with the handle turned.
      hu: A gomb és a tolókar ugyanarra a vágányra mutasson, a kallantyú legyen elfordítva.
    source: *design
    examples:
      - {expect: pass, initial: *locked-to-II, steps: [{action: lock-apparatus, device: apparatus-I}]}
      - {expect: fail, initial: {device: {apparatus-I: {knob: I, slide: II, handle: turned}}}, steps: [{action: lock-apparatus, device: apparatus-I}]}
      - {expect: fail, initial: *on-track-I, steps: [{action: lock-apparatus, device: apparatus-I}]}

  - id: uzsa.interlock.locked
    kind: guard
    basis: interlock
    title: {en: The locked apparatus holds the knob and the handle, hu: A lezárt berendezés rögzíti a gombot és a kallantyút}
    on: [turn-knob, turn-handle]
    follows: uzsa.procedure
    require: not device.locked
    message: {en: "The {device} is locked, so its knob and handle do not move.", hu: "A berendezés ({device}) le van zárva, a gomb és a kallantyú nem mozdítható."}
    remedy: {en: The dispatcher releases the route first., hu: A forgalmi szolgálattevő előbb oldja fel a vágányutat.}
    source: {<<: *rules, clause: "II. a) 7, 20"}
    examples:
      - {expect: pass, steps: [{action: turn-knob, device: apparatus-I, track: I}]}
      - {expect: fail, initial: *locked-to-II, steps: [{action: turn-knob, device: apparatus-I, track: I}]}

  - id: uzsa.interlock.block-field
    kind: guard
    basis: interlock
    title: {en: The block field is released only on a locked route, hu: A jelzőblokkmező csak lezárt vágányútnál oldható fel}
    on: release-block-field
    follows: *causes
    require: device.locked
    message: {en: "The block field cannot be released: the {device} is not locked.", hu: "A jelzőblokkmező nem oldható fel: a berendezés ({device}) nincs lezárva."}
    remedy: {en: Lock the route with button L first., hu: Előbb zárja le a vágányutat az „L” nyomógombbal.}
    source: {<<: *rules, clause: "II. a) 7–8"}
    examples:
      - {expect: pass, initial: *locked-to-II, steps: [{action: release-block-field, device: apparatus-I}]}
      - {expect: fail, steps: [{action: release-block-field, device: apparatus-I}]}

  - id: uzsa.interlock.signal
    kind: guard
    basis: interlock
    title: {en: The entry signal clears only for the route that is locked, hu: A bejárati jelző csak a lezárt vágányútra állítható szabadra}
    on: clear-signal
    when: signal.apparatus is not nothing
    follows: *causes
    require:
      - signal.apparatus.locked and signal.apparatus.block_free
      - route.signal is signal and signal.apparatus.slide is route.track and route.keys_in
      - if signal.apparatus.road_lights then signal.apparatus.direction_handle is engaged
    message:
      en: "Signal {signal} cannot be cleared: the {signal.apparatus} does not free it for route {route}."
      hu: "A(z) {signal} jelző nem állítható szabadra: a berendezés ({signal.apparatus}) nem engedi a(z) {route} vágányútra."
    remedy: {en: Do steps 2 to 13 first., hu: Előbb végezze el a 2–13. lépést.}
    source: *design
    examples:
      - expect: pass
        initial: &free-to-II {device: {apparatus-II: {knob: II, slide: II, handle: turned, locked: yes, block_free: yes}}}
        steps: [{action: clear-signal, signal: A, route: A-II}]
      - {expect: fail, initial: *free-to-II, steps: [{action: clear-signal, signal: A, route: A-I}]}
      - {expect: fail, steps: [{action: clear-signal, signal: A, route: A-II}]}
      - {expect: fail, initial: {device: {apparatus-II: {slide: II, locked: yes}}}, steps: [&clear-a {action: clear-signal, signal: A, route: A-II}]}
      - {expect: fail, initial: {device: {apparatus-II: {slide: II, block_free: yes}}}, steps: [*clear-a]}
      - {expect: fail, initial: {device: {apparatus-II: {slide: I, locked: yes, block_free: yes}}}, steps: [*clear-a]}
      - {expect: fail, initial: *free-to-II, steps: [{actor: signaller-II, action: take-key, key: 4+}, *clear-a]}
      - {expect: fail, initial: *free-to-II, steps: [{action: clear-signal, signal: C, route: A-II}]}
      - expect: fail
        initial: {device: {apparatus-I: {slide: II, locked: yes, block_free: yes}}}
        steps: [{action: clear-signal, signal: B, route: B-II}]
      - {expect: pass, station: *no-apparatus, steps: [{action: clear-signal, signal: A}]}

  - id: uzsa.interlock.distant
    kind: guard
    basis: interlock
    title: {en: The distant signal clears only after the block field and its main signal, hu: Az előjelző csak a jelzőblokkmező feloldása és a főjelző után állítható szabadra}
    on: clear-distant
    follows: *causes
    require: signal.apparatus.block_free and signal.aspect is proceed
    message: {en: "The distant signal of {signal} is held by the apparatus.", hu: "A(z) {signal} jelző előjelzőjét a berendezés rögzíti."}
    remedy: {en: Do steps 2 to 14 first., hu: Előbb végezze el a 2–14. lépést.}
    source: *design
    examples:
      - {expect: pass, initial: *free-to-II, steps: [{action: clear-signal, signal: A, route: A-II}, {action: clear-distant, signal: A}]}
      - {expect: fail, steps: [{action: clear-distant, signal: A}]}
      - {expect: fail, initial: *free-to-II, steps: [{action: clear-distant, signal: A}]}
      - {expect: fail, initial: {signal: {A: {aspect: proceed}}}, steps: [{action: clear-distant, signal: A}]}

  - id: uzsa.interlock.signals-back
    kind: guard
    basis: interlock
    title: {en: The block field locks only with the signals back, hu: A jelzőblokkmező csak visszaállított jelzőknél zárható le}
    on: lock-block-field
    follows: uzsa.procedure
    require: no s in device.signals has s.aspect is not stop or s.distant_clear
    message: {en: "The block field cannot be locked: signal {objects} or its distant is clear.", hu: "A blokkmező nem zárható le: a(z) {objects} jelző vagy az előjelzője szabad."}
    remedy: {en: Put both back first., hu: Előbb állítsa vissza mindkettőt.}
    source: &inferred {<<: *rules, clause: "II. a) 16–20; that the order is enforced is inferred", confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{actor: signaller-I, action: lock-block-field}]}
      - {expect: fail, steps: [{action: clear-signal, signal: B}, {actor: signaller-I, action: lock-block-field}]}
      - {expect: fail, steps: [{action: clear-distant, signal: B}, {actor: signaller-I, action: lock-block-field}]}

  - id: uzsa.interlock.release
    kind: guard
    basis: interlock
    title: {en: The route is released only with the block field locked, hu: A vágányút csak lezárt jelzőblokkmezőnél oldható fel}
    on: release-route
    follows: uzsa.procedure
    require: not route.apparatus.block_free
    message: {en: "Route {route} cannot be released: the block field is still free.", hu: "A(z) {route} vágányút nem oldható fel: a jelzőblokkmező még nincs lezárva."}
    remedy: {en: The signaller locks the block field first., hu: A váltókezelő előbb zárja le a blokkmezőt.}
    source: *inferred
    examples:
      - {expect: pass, steps: [{action: release-route, route: A-II}]}
      - {expect: fail, initial: *free-to-II, steps: [{action: release-route, route: A-II}]}
