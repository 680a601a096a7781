# F.2 is known only through the clauses that the report on Uzsa quotes: 2.7.1, 2.7.3, 15.18.2 and 15.18.2.1.
# A rule that no safe working can do without, but whose clause was not seen, says so in its source.
format: 1
id: hu-f2
title: {en: "F.2: setting routes and admitting trains", hu: "F.2. sz. Forgalmi Utasítás: vágányút-beállítás és vonatfogadás"}
country: hu

words:
  not-given: {en: not given, pl: nie podano, hu: nincs megadva}
  timetabled_entry: {en: timetabled entry, pl: wjazd według rozkładu, hu: menetrend szerinti bejárat, also: [bejárat]}

facts:
  post.interlocked: {type: bool, default: no, label: {en: interlocked, hu: biztosított}}
  station.caution_speed:
    type: km/h
    initial: unknown
    label: {en: speed for moves that the sources give no figure for, hu: "sebesség, ahol a források nem adnak értéket"}
  post.route_staff:
    type: list of role
    is: those r in station.roles where r.post is post and r.kind in [signaller, crossing-keeper]
    label: {en: signallers and crossing keepers, hu: váltó- és sorompókezelők}
  train.timetabled_entry:
    type: [straight, diverging, not-given]
    label: {en: entry in the timetable, hu: menetrend szerinti bejárati irány}

  route.track:
    type: track
    is: if route.to_track is nothing then route.from_track else route.to_track
    label: {en: station track, hu: állomási vágány}
  route.ordered_for: {type: train, initial: nothing, label: {en: ordered for, hu: elrendelve ennek}}
  route.reported: {type: bool, initial: no, label: {en: reported set, hu: a beállítását bejelentették}}
  route.granted: {type: bool, initial: no, label: {en: the train may take it, hu: a vonat rájárhat}}
  route.in_hand: {type: bool, initial: no, label: {en: examined for a train, hu: vonat részére megvizsgálva}}
  route.shunters:
    type: list of train
    is: >-
      those t in station.trains where t.may_shunt
      and (t.track in route.tracks or (some r in route.conflicts has r.kind is shunt and t.track in r.tracks))
    label: {en: shunting that endangers it, hu: veszélyeztető tolatások}
  points.set_routes:
    type: list of route
    is: those r in points.routes + points.protects where r.train is not nothing and r.kind is not shunt
    label: {en: routes set over them, hu: beállított vágányútjai}
  crossing.train_routes: {type: list of route, inverse_of: route.crossings, label: {en: routes over it, hu: vágányútjai}}
  crossing.routes_in_hand:
    type: list of route
    is: those r in crossing.train_routes where r.in_hand
    label: {en: routes being prepared over it, hu: előkészítés alatt álló vágányútjai}

actions:
  order-route:
    name: {en: order route, pl: poleć przygotowanie drogi przebiegu, hu: vágányút elrendelése}
    aliases: [vágányút beállításának elrendelése]
    fields:
      route: route
      train: train
      to: {type: list of role, default: route.post.route_staff}
    effects:
      # A new order for the same move takes the place of the old one.
      - each: r in station.routes
        if: r.ordered_for is train and r.post is route.post and r.kind is route.kind
        set: {r.ordered_for: nothing}
      - set: {route.ordered_for: train}
  examine-route:
    name: {en: examine route, pl: sprawdź drogę przebiegu, hu: vágányút vizsgálata}
    fields: &of-a-route
      route: route
      train: {type: train, default: if route.train is nothing then route.ordered_for else route.train}
    effects:
      - set: {route.in_hand: yes}
  test-points:
    name: {en: check that the points are usable, pl: sprawdź sprawność zwrotnic, hu: váltók használhatóságának vizsgálata}
    fields: *of-a-route
  verify-points:
    name: {en: check how the points lie, pl: sprawdź położenie zwrotnic w drodze, hu: váltóellenőrzés}
    fields: *of-a-route
  report-route:
    name: {en: report route set, pl: zgłoś gotowość drogi przebiegu, hu: vágányút beállításának bejelentése}
    aliases: [vágányút bejelentése]
    fields: *of-a-route
    effects:
      - set: {route.reported: yes}
  take-position:
    name: {en: take up position, pl: zajmij miejsce obserwacji, hu: vonatfogadási hely elfoglalása}
    fields: *of-a-route
  authorise-departure:
    name: {en: authorise departure, pl: daj nakaz jazdy, hu: felhatalmazás indulásra}
    aliases: [felhatalmazás, menesztés]
    fields: *of-a-route
    effects:
      - set: {route.granted: yes}

extend:
  stop-shunting:
    fields:
      route: {type: route, default: nothing}
  set-route:
    effects:
      - set: {route.reported: no, route.granted: no}
  clear-signal:
    effects:
      - set: {route.granted: yes}
  release-route:
    effects:
      - set: {route.reported: no, route.granted: no, route.in_hand: no}
      - &order-used-up
        if: route.ordered_for is train
        set: {route.ordered_for: nothing}
  enter:
    fields: &as-timetabled
      timetabled_entry: {type: [straight, diverging, not-given], default: train.timetabled_entry, observation: yes}
    effects: &route-used
      - set: {route.granted: no, route.in_hand: no}
      - *order-used-up
  # A train on a through route enters and leaves in this one step.
  depart:
    fields: *as-timetabled
    effects: *route-used
  issue-order:
    effects:
      - if: instruction is changed-entry
        set:
          train.slow_tracks: train.slow_tracks + track
          track.order_speed: if track.slowed and track.order_speed < speed then track.order_speed else speed

parameters:
  diverging-speed:
    label: {en: speed over diverging points, hu: sebesség kitérő irányú váltón}
    unit: km/h
    values: [{value: 40}]

examples:
  station:
    id: halt
    country: hu
    posts: [{id: Here}, {id: Next}]
    roles:
      - {id: dispatcher, post: Here}
      - {id: signaller, post: Here}
      - {id: crossing-keeper, post: Here}
      - {id: driver, post: Here}
      - {id: neighbour, kind: dispatcher, post: Next}
    lines: [{id: line, between: [Here, Next], speed: 80}]
    tracks: [{id: I, post: Here}, {id: II, post: Here}]
    points: [{id: 1, post: Here, operation: power}]
    signals: [{id: A, post: Here, kind: entry}, {id: K, post: Here, kind: exit}]
    crossings: [{id: road, post: Here, barriers: yes, lines: line}]
    routes:
      - {id: A-I, post: Here, kind: entry, signal: A, from_line: line, to_track: I, points: {1: reverse}, speed: 40}
      - {id: A-II, post: Here, kind: entry, signal: A, from_line: line, to_track: II, points: {1: normal}, speed: 80}
      - {id: I-out, post: Here, kind: exit, from_track: I, to_line: line, points: {1: reverse}, crossings: road}
      - {id: II-out, post: Here, kind: exit, signal: K, from_track: II, to_line: line, points: {1: normal}}
      - {id: I-II, post: Here, kind: shunt, from_track: I, to_track: II, points: {1: reverse}}
  trains: [{id: 1, timetabled_entry: straight}]

rules:
  # 2.7.1: ordering the route
  - id: hu.route.ordered
    kind: guard
    title: {en: A route is prepared only on the dispatcher's order, hu: Vágányutat csak a forgalmi szolgálattevő rendelkezésére szabad beállítani}
    on: [examine-route, set-route]
    when: route.kind is not shunt
    follows: uzsa.knob-as-ordered
    require: some r in station.routes has r.ordered_for is not nothing and r.post is route.post and r.kind is route.kind
      and (r.ordered_for is train or train is nothing)
    message:
      en: Route {route} is being prepared, but the dispatcher has not ordered it.
      hu: A(z) {route} vágányutat előkészítik, pedig a forgalmi szolgálattevő nem rendelte el.
    remedy:
      en: The dispatcher orders the route first, naming the train and the track.
      hu: A forgalmi szolgálattevő előbb rendelje el a vágányutat a vonat és a vágány megnevezésével.
    source: &f2
      document: F.2. sz. Forgalmi Utasítás
      edition: as quoted in KBSZ report 2015-659-5
      clause: "2.7.1"
      confirmed: secondary
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: order-route, route: A-II}, {actor: signaller, action: set-route, route: A-II}]}
      - {expect: fail, steps: [{action: set-route, route: A-II}]}
      - {expect: fail, steps: [{action: order-route, route: II-out}, {action: set-route, route: A-II}]}
      - {expect: pass, steps: [{action: set-route, route: I-II}]}
      - {expect: fail, steps: [{action: examine-route, route: A-II}]}
      - expect: fail
        trains: &two [{id: 1}, {id: 2, track: I}]
        steps: [{action: order-route, train: 2, route: A-II}, {action: set-route, train: 1, route: A-II}]

  - id: hu.route.ordered-to-all
    kind: guard
    title: {en: Everyone concerned hears the order at once, hu: A rendelkezést minden érdekelt egyszerre kapja meg}
    on: order-route
    require: every r in route.post.route_staff has r in to
    message:
      en: "The order for route {route} does not reach: {objects}."
      hu: "A(z) {route} vágányút elrendelését nem kapja meg: {objects}."
    remedy:
      en: Call the signallers at both ends and the crossing keepers together.
      hu: Hívja egyszerre az állomás mindkét végének váltókezelőit és a sorompókezelőket.
    source: *f2
    examples:
      - {expect: pass, steps: [{action: order-route, route: A-II, to: [signaller, crossing-keeper]}]}
      - {expect: fail, steps: [{action: order-route, route: A-II, to: signaller}]}

  - id: hu.route.as-ordered
    kind: guard
    title: {en: The route that is set is the one that was ordered, hu: Az elrendelt vágányutat kell beállítani}
    on: [set-route, clear-signal, give-sz, authorise-departure, enter, depart]
    when: route.kind is not shunt
    follows: [hu.route.ordered, hu.route.set]
    require: route.ordered_for is train
    message:
      en: Route {route}, over track {route.track}, is not the one ordered for train {train}.
      hu: A(z) {train} sz. vonat részére nem a(z) {route} vágányutat ({route.track}. vágány) rendelték el.
    remedy:
      en: Set the route to the track that the dispatcher named, or have the order changed.
      hu: A forgalmi szolgálattevő által kijelölt vágányra állítsa be a vágányutat, vagy kérjen új rendelkezést.
    source: {<<: *f2, clause: "2.7.1, 2.7.3 d)"}
    examples:
      - {expect: pass, steps: [{action: order-route, route: A-II}, {action: set-route, route: A-II}]}
      - {expect: fail, steps: [{action: order-route, route: A-II}, {action: set-route, route: A-I}]}
      - expect: fail
        steps: [{action: order-route, route: A-II}, {action: order-route, route: A-I}, {action: set-route, route: A-II}]
      - {expect: pass, steps: [{action: set-route, route: I-II}]}
      - {expect: fail, steps: [{action: clear-signal, signal: A, route: A-II}]}
      - {expect: fail, steps: [{action: order-route, route: A-II}, {action: order-route, route: A-I}, {action: enter, route: A-II}]}

  # 2.7.3: what follows the order
  - id: hu.route.sequence
    kind: procedure
    title: {en: A route is prepared in the order a) to j), hu: A vágányút beállításának teendőit az a)–j) sorrendben kell elvégezni}
    per: route
    when: route.kind is not shunt
    steps:
      - id: "2.7.1"
        on: order-route
        reported_by: hu.route.ordered
        text: {en: order the route, hu: a vágányút elrendelése}
      - id: a
        on: stop-shunting
        if: route.shunters is not empty
        text: {en: stop the shunting that may not go on, hu: a meg nem engedett tolatások megszüntetése}
      - id: b
        on: examine-route
        by: &staff [signaller, dispatcher]
        text: {en: see that the route is clear and the shoes are off, hu: a vágányút szabad voltának és a saruk eltávolításának vizsgálata}
      - id: c
        on: test-points
        by: *staff
        if: route.settings is not empty
        text: {en: make sure that the points are usable, hu: a váltók használhatóságának vizsgálata}
      - id: d
        on: set-route
        by: *staff
        text: {en: set and lock the points and the flank points, hu: a váltók és a védőváltók beállítása és lezárása}
      - id: e
        on: [insert-key, return-key]
        per: if count(key.opens.points.set_routes) == 1 then (the r in key.opens.points.set_routes where yes) else nothing
        if: some s in route.settings has s.points.locked and s.points.key.place.role is not nothing
        repeat: yes
        text: {en: bring the keys to the post, hu: a váltókulcsok bevitele a szolgálati helyiségbe}
      - id: f
        on: verify-points
        by: *staff
        if: route.settings is not empty
        repeat: yes
        text: {en: check how the points and the protection lie, hu: a váltók és a védelmi berendezések állásának ellenőrzése}
      - id: g
        on: report-route
        by: *staff
        reported_by: hu.route.report-set
        repeat: yes
        text: {en: report the route set, hu: a vágányút beállításának bejelentése}
      - id: h
        on: close-crossing
        per: if count(crossing.routes_in_hand) == 1 then (the r in crossing.routes_in_hand where yes) else nothing
        by: [crossing-keeper, signaller, dispatcher]
        if: some c in route.crossings has c.barriers and not c.closed
        repeat: yes
        text: {en: close the barriers, hu: az útsorompók lezárása}
      - id: i
        on: [clear-signal, give-sz]
        by: *staff
        reported_by: hu.signal.stop
        repeat: yes
        text: {en: work the signals, hu: a jelzők állítása}
      - id: j
        on: take-position
        by: *staff
        text: {en: take up the place for watching the train, hu: a vonatfogadásra kijelölt hely elfoglalása}
      - id: "→"
        on: [enter, depart]
        text: {en: the train takes the route, hu: a vonat végighalad a vágányúton}
    message:
      en: "Route {route} is not prepared as prescribed: {step}."
      hu: "A(z) {route} vágányút előkészítése eltér az előírttól: {step}."
    remedy:
      en: The signaller does each of a) to j), in that order.
      hu: A váltókezelő az a)–j) teendők mindegyikét végezze el, ebben a sorrendben.
    source: {<<: *f2, clause: "2.7.3"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher, action: order-route, route: A-II}
          - {actor: signaller, action: examine-route, route: A-II}
          - {actor: signaller, action: test-points, route: A-II}
          - {actor: signaller, action: set-route, route: A-II}
          - {actor: signaller, action: verify-points, route: A-II}
          - {actor: signaller, action: report-route, route: A-II}
          - {actor: signaller, action: clear-signal, signal: A}
          - {actor: signaller, action: take-position, route: A-II}
          - {actor: driver, action: enter, route: A-II}
      - {expect: fail, steps: [{actor: signaller, action: examine-route, route: A-II}, {actor: signaller, action: set-route, route: A-II}]}
      - {expect: fail, steps: [{actor: driver, action: examine-route, route: A-II}]}
      - expect: fail
        trains: [{id: 1, track: II, may_shunt: yes}]
        steps: [{actor: signaller, action: examine-route, route: A-II}]
      - {expect: pass, steps: [{actor: driver, action: set-route, route: I-II}]}
      - expect: pass
        steps:
          - {actor: dispatcher, action: examine-route, route: I-out}
          - {actor: dispatcher, action: test-points, route: I-out}
          - {actor: dispatcher, action: set-route, route: I-out}
          - {actor: dispatcher, action: verify-points, route: I-out}
          - {actor: dispatcher, action: report-route, route: I-out}
          - {actor: crossing-keeper, action: close-crossing, crossing: road}
          - {actor: dispatcher, action: take-position, route: I-out}
          - {action: depart}
      - expect: pass
        station: &bare
          id: bare
          posts: [{id: Here, facts: {interlocked: yes}}]
          roles: [{id: dispatcher, post: Here}]
          tracks: [{id: I, post: Here}, {id: II, post: Here, in_use: no}]
          crossings: [{id: path, barriers: no}]
          routes:
            - {id: in, post: Here, kind: entry, to_track: I, crossings: path}
            - {id: aside, post: Here, kind: entry, to_track: II, diverging: yes}
        steps:
          - {actor: dispatcher, action: examine-route, route: in}
          - {actor: dispatcher, action: set-route, route: in}
          - {actor: dispatcher, action: take-position, route: in}
      - expect: pass
        initial: {crossing: {road: {closed: yes}}}
        steps:
          - {actor: signaller, action: examine-route, route: I-out}
          - {actor: signaller, action: test-points, route: I-out}
          - {actor: signaller, action: set-route, route: I-out}
          - {actor: signaller, action: verify-points, route: I-out}
          - {actor: signaller, action: take-position, route: I-out}

  - id: hu.route.set
    kind: guard
    title: {en: A train is given only the route that is set for it, hu: A vonat csak a részére beállított vágányutat veheti igénybe}
    on: [report-route, clear-signal, give-sz, authorise-departure, enter, depart]
    follows: hu.route.sequence
    require: route.train is not nothing and route.train is train
    message:
      en: Route {route} is not set for train {train}.
      hu: A(z) {route} vágányút nincs beállítva a(z) {train} sz. vonat részére.
    remedy:
      en: Set the route for this train first.
      hu: Előbb állítsa be a vágányutat ennek a vonatnak.
    source: {<<: *f2, clause: "2.7.3 d)"}
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-II}, {action: enter, route: A-II}]}
      - {expect: fail, steps: [{action: set-route, route: A-I}, {action: enter, route: A-II}]}
      - {expect: fail, steps: [{action: report-route, route: A-II}]}
      - {expect: fail, trains: *two, steps: [{action: set-route, train: 2, route: A-II}, {action: clear-signal, train: 1, signal: A}]}

  - id: hu.route.points-secured
    kind: guard
    title: {en: The points of a route lie right and are locked, hu: A vágányút váltói helyesen állnak és le vannak zárva}
    on: [verify-points, report-route, clear-signal, give-sz, authorise-departure, enter, depart]
    follows: [hu.route.set, hu.route.sequence, hu.points.under-route]
    require: >-
      every s in route.settings has s.points.position is s.position and (s.points.clamped or (if s.points.lockable
      then s.points.locked and s.points.key.place.role is nothing and s.points.key.place is not 'lost'
      else s.points.detected))
    message:
      en: "In route {route} these lie wrong, are unlocked, or have their key outside: {objects}."
      hu: "A(z) {route} vágányútban helytelenül áll, nincs lezárva, vagy nincs bevíve a kulcsa: {objects}."
    remedy:
      en: Set and lock {objects} as the locking table says, and bring the keys in.
      hu: "Állítsa be és zárja le a lezárási táblázat szerint, majd vigye be a kulcsát: {objects}."
    source: {<<: *f2, clause: "2.7.3 d)–f)"}
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-I}, {action: enter, route: A-I}]}
      - {expect: fail, steps: [{action: enter, route: A-I}]}
      - {expect: fail, station: uzsa, steps: [{action: unlock, points: 3}, {action: verify-points, route: B-II}]}
      - {expect: pass, steps: [{action: lose-detection, points: 1, lies: normal}, {action: clamp, points: 1}, {action: depart, route: II-out}]}
      - {expect: fail, station: uzsa, steps: [{actor: signaller-I, action: take-key, key: 3+}, {action: report-route, route: B-II}]}
      - {expect: fail, station: uzsa, steps: [{action: lose-key, key: 3+}, {action: report-route, route: B-II}]}

  - id: hu.route.report-set
    kind: guard
    title: {en: The route is reported set before the train is let onto it, hu: "A vágányút beállítását be kell jelenteni, mielőtt a vonat rájárhat"}
    on: [clear-signal, give-sz, authorise-departure, enter, depart]
    follows: hu.route.set
    require: route.reported
    message:
      en: Nobody has reported route {route} set for train {train}.
      hu: A(z) {train} sz. vonat {route} vágányútjának beállítását nem jelentették be.
    remedy:
      en: The signaller tells the dispatcher which track is set. A bell does not say which.
      hu: A váltókezelő jelentse a forgalmi szolgálattevőnek, melyik vágányra állított. A csengetésből ez nem derül ki.
    source: {<<: *f2, clause: "2.7.3 g)"}
    examples:
      - {expect: pass, steps: [{actor: signaller, action: report-route, route: A-II}, {action: clear-signal, signal: A, route: A-II}]}
      - {expect: fail, steps: [{action: clear-signal, signal: A, route: A-II}]}
      - {expect: fail, steps: [{action: report-route, route: A-I}, {action: clear-signal, signal: A, route: A-II}]}

  - id: hu.route.track-clear
    kind: guard
    title: {en: A signal is cleared only into a clear track, hu: Jelzőt csak szabad vágányra szabad kezelni}
    on: [clear-signal, give-sz]
    when: route.to_track is not nothing and route.kind is not shunt
    require: route.to_track.clear
    message:
      en: Signal {signal} is cleared for train {train} into track {route.to_track}, which is occupied.
      hu: A(z) {signal} jelzőt a(z) {train} sz. vonat részére a foglalt {route.to_track}. vágányra állítják szabadra.
    remedy:
      en: Keep the signal at stop, and set the route to a clear track.
      hu: Hagyja a jelzőt Megállj! állásban, és szabad vágányra állítsa be a vágányutat.
    source: &examination {<<: *f2, clause: "2.7.3 b)"}
    examples:
      - {expect: pass, trains: *two, steps: [{action: clear-signal, signal: A, route: A-II, train: 1}]}
      - {expect: fail, trains: *two, steps: [{action: clear-signal, signal: A, route: A-I, train: 1}]}
      - {expect: fail, initial: {track: {I: {wagons: 2}}}, steps: [{action: clear-signal, signal: A, route: A-I}]}
      - {expect: pass, steps: [{action: clear-signal, signal: K}]}
      - {expect: pass, trains: *two, steps: [{action: give-sz, train: 1, signal: K, route: I-II}]}

  - id: hu.route.shoes-off
    kind: guard
    title: {en: No brake shoe lies in a train's way, hu: A vonat vágányútjában nem maradhat saru}
    on: [clear-signal, authorise-departure, enter, depart]
    when: route.track.wagons == 0
    require: route.track.shoes is none
    message:
      en: Shoes still lie on track {route.track}.
      hu: A(z) {route.track}. vágányon saru maradt.
    remedy: {en: Take them off before the route is set., hu: A vágányút beállítása előtt távolítsa el.}
    source: *examination
    examples:
      - {expect: pass, steps: [{action: enter, route: A-I}]}
      - {expect: fail, initial: {track: {I: {shoes: one-side}}}, steps: [{action: enter, route: A-I}]}
      - {expect: pass, initial: {track: {I: {wagons: 2, shoes: both-sides}}}, steps: [{action: enter, route: A-I}]}

  - id: hu.shunting.clear-of-routes
    kind: guard
    title: {en: Shunting keeps clear of a route from its examination on, hu: A megvizsgált vágányutat tolatás nem veszélyeztetheti}
    on: shunt
    require: >-
      no r in route.conflicts + to.routes + train.track.routes has
      r.kind is not shunt and (r.in_hand or r.train is not nothing)
    message:
      en: This move endangers route {objects}.
      hu: Ez a tolatás veszélyezteti a(z) {objects} vágányutat.
    remedy:
      en: Wait until the train has gone and its route is released.
      hu: Várja meg, amíg a vonat elhalad, és a vágányútját feloldják.
    source: {<<: *f2, clause: "2.7.3 a)"}
    examples:
      - {expect: pass, trains: &on-I [{id: 1, track: I}], steps: [{action: shunt, to: II}]}
      - {expect: fail, trains: *on-I, steps: [{action: examine-route, route: A-II}, {action: shunt, to: II}]}
      - {expect: fail, trains: *on-I, steps: [{action: set-route, route: A-II}, {action: shunt, to: II}]}
      - {expect: pass, trains: *on-I, steps: [{action: set-route, route: I-II}, {action: shunt, to: II}]}

  - id: hu.route.barriers-closed
    kind: guard
    title: {en: The barriers are closed for the train, hu: Az útsorompókat le kell zárni a vonat előtt}
    on: [clear-signal, give-sz, authorise-departure, enter, depart, shunt]
    follows: hu.route.sequence
    require: every c in route.road_crossings has if c.barriers then c.closed
    message:
      en: Crossing {objects} is open in route {route}.
      hu: A(z) {route} vágányútban nyitva van a(z) {objects} útsorompó.
    remedy:
      en: Close the barriers, and keep them closed until the train has passed.
      hu: Zárja le a sorompót, és tartsa zárva a vonat elhaladásáig.
    source: {<<: *f2, clause: "2.7.3 h)"}
    examples:
      - {expect: pass, steps: [{action: close-crossing, crossing: road}, {action: depart, route: I-out}]}
      - {expect: fail, steps: [{action: depart, route: I-out}]}

  - id: hu.route.barriers-held
    kind: guard
    title:
      en: The barriers stay closed once the train may go
      hu: Az útsorompó zárva marad, ha a vonat már haladhat
    on: open-crossing
    require: no r in station.routes has (r.granted or (r.passed and r.train.fouling)) and crossing in r.road_crossings
    message:
      en: Crossing {crossing} is opened while a train is let onto, or still stands in, route {objects}.
      hu: A(z) {crossing} útsorompót felnyitják, pedig a(z) {objects} vágányúton vonat haladhat vagy még áll.
    remedy:
      en: Wait for the train, or take the route back first.
      hu: Várja meg a vonatot, vagy előbb vegye vissza a vágányutat.
    source: &practice
      document: General principles of train working
      edition: Rozkaz's model
      clause: no F.2 clause confirmed
      confirmed: unconfirmed
    examples:
      - {expect: pass, steps: [{action: authorise-departure, route: II-out}, {action: open-crossing, crossing: road}]}
      - {expect: fail, steps: [{action: authorise-departure, route: I-out}, {action: open-crossing, crossing: road}]}
      - expect: fail
        steps: [{action: set-route, route: I-out}, {action: depart}, {action: stop, fouling: yes}, {action: open-crossing, crossing: road}]
      - {expect: pass, steps: [{action: set-route, route: I-out}, {action: depart}, {action: open-crossing, crossing: road}]}

  - id: hu.line.barriers-closed
    kind: guard
    title: {en: Barriers on the line are closed while the train runs, hu: A nyílt vonali útsorompók zárva vannak a vonat haladásakor}
    on: run
    require: every c in train.line.crossings has if c.barriers then c.closed
    message:
      en: Train {train} runs along the line with crossing {objects} open.
      hu: A(z) {train} sz. vonat úgy halad a nyílt vonalon, hogy a(z) {objects} útsorompó nyitva van.
    remedy: {en: Close the barriers first., hu: Előbb zárja le a sorompót.}
    source: {<<: *f2, clause: "2.7.3 h), extended to the open line", confirmed: unconfirmed}
    examples:
      - {expect: pass, trains: &out [{id: 1, line: line}], steps: [{action: close-crossing, crossing: road}, {action: run}]}
      - {expect: fail, trains: *out, steps: [{action: run}]}

  - id: hu.line.barriers-shown
    kind: guard
    title:
      en: Barriers on the line are closed where no step shows the run
      hu: A nyílt vonali útsorompók akkor is zárva vannak, ha a terv nem mutatja a haladást
    on: [enter, depart]
    when: not train.far_out
    require: every c in route.from_line.crossings has if c.barriers then c.closed
    message:
      en: Train {train} has come along {route.from_line} with the barriers open at {objects}.
      hu: "A(z) {train} vonat úgy érkezett a(z) {route.from_line} állomásközből, hogy nyitva van: {objects}."
    remedy:
      en: Close them, and add the train's run before they open again.
      hu: Zárja le, és a felnyitás elé vegye fel a vonat haladását.
    source: *practice
    examples:
      - expect: pass
        trains: *out
        steps: [{action: close-crossing, crossing: road}, {action: run}, {action: open-crossing, crossing: road}, {action: enter, route: A-II}]
      - {expect: fail, steps: [{action: enter, route: A-II}]}
      - expect: fail
        station:
          id: road-on-the-way-in
          posts: [{id: Here}, {id: West}, {id: East}]
          lines: [{id: west, between: [West, Here]}, {id: east, between: [Here, East]}]
          crossings: [{id: road, post: Here, barriers: yes, lines: west}]
          routes: [{id: main, post: Here, kind: through, from_line: west, to_line: east}]
        steps: [{action: depart, route: main}]

  - id: hu.line.barriers-to-neighbour
    kind: guard
    title:
      en: Barriers on the line are closed for a train that runs to a neighbour
      hu: A szomszéd állomásra haladó vonat előtt a nyílt vonali útsorompók zárva vannak
    on: report-arrival
    when: not train.far_out and train.route.to_line is line and train.line is line
    require: every c in line.crossings has if c.barriers then c.closed or c in train.route.crossings
    message:
      en: Train {train} has gone along {line} with the barriers open at {objects}.
      hu: "A(z) {train} vonat úgy haladt végig a(z) {line} állomásközön, hogy nyitva van: {objects}."
    remedy:
      en: Close them, and add the train's run before they open again.
      hu: Zárja le, és a felnyitás elé vegye fel a vonat haladását.
    source: *practice
    examples:
      - {expect: fail, steps: [{action: depart, route: II-out}, &in-at-next {actor: neighbour, action: report-arrival}]}
      - {expect: pass, steps: [{action: depart, route: II-out}, {action: close-crossing, crossing: road}, *in-at-next]}
      - {expect: pass, steps: [{action: depart, route: II-out}, {action: run}, *in-at-next]}
      - {expect: pass, steps: [{action: depart, route: I-out}, *in-at-next]}

  - id: hu.line.no-obstacle
    kind: guard
    title:
      en: No train runs on towards a reported obstacle, or along a closed line
      hu: Bejelentett akadály felé vagy lezárt pályán a vonat nem haladhat tovább
    on: [run, pass-block-signal]
    follows: [hu.route.open, hu.line.neighbour-open]
    require: not train.line.obstructed and not train.line.closed
    message:
      en: Train {train} runs along {train.line}, which is obstructed or closed.
      hu: A(z) {train} vonat a járhatatlan vagy lezárt {train.line} állomásközben halad.
    remedy:
      en: Stop it until the line is reported fit.
      hu: Állítsa meg, amíg a pályát járhatónak nem jelentik.
    source: *practice
    examples:
      - {expect: pass, trains: *out, steps: [{action: report-obstacle}, {action: report-fit}, {action: run}]}
      - {expect: fail, trains: *out, steps: [{action: report-obstacle}, {action: run}]}
      - {expect: fail, trains: *out, steps: [{action: close-line, reason: works}, {action: run}]}

  - id: hu.line.block-signal
    kind: guard
    title:
      en: A block signal is passed only at proceed
      hu: Térközjelző mellett csak továbbhaladást engedélyező jelzésnél szabad elhaladni
    on: pass-block-signal
    require: aspect is proceed
    message:
      en: Train {train} passes a block signal that does not show proceed.
      hu: A(z) {train} vonat továbbhaladást nem engedélyező térközjelző mellett halad el.
    remedy:
      en: Wait for the signal. The rules for passing it are not in this pack.
      hu: Várja meg a jelzést. A meghaladás szabályait ez a csomag nem tartalmazza.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: pass-block-signal, aspect: proceed}]}
      - {expect: fail, steps: [{action: pass-block-signal, aspect: stop}]}

  # 15.18.2: the direction of entry, where the signal does not show it
  - id: hu.entry.direction-published
    kind: guard
    title: {en: The timetable tells the crew whether the entry is straight or diverging, hu: A menetrend közli a személyzettel a bejárat irányát}
    on: [enter, depart]
    when: &unsignalled-entry (route.to_line is nothing or route.from_line is not nothing) and not route.post.interlocked
    require: timetabled_entry is not not-given
    message:
      en: The timetable of train {train} does not say how it enters {route.post}.
      hu: A(z) {train} sz. vonat menetrendjéből hiányzik a bejárat iránya ({route.post}).
    remedy:
      en: Enter "straight" or "diverging" in the timetable's entry column.
      hu: A menetrend „A bejárat” rovatában tüntesse fel, hogy egyenes vagy kitérő.
    source: &published {<<: *f2, clause: "15.18.2"}
    examples:
      - {expect: pass, steps: [{action: enter, route: A-II}]}
      - {expect: fail, steps: [{action: enter, route: A-II, timetabled_entry: not-given}]}
      - {expect: pass, station: *bare, steps: [{action: enter, route: in, timetabled_entry: not-given}]}
      - expect: fail
        station: &run-through
          id: run-through
          posts: [{id: Here}, {id: West}, {id: East}]
          lines: [{id: west, between: [West, Here]}, {id: east, between: [Here, East]}]
          tracks: [{id: I, post: Here}]
          routes:
            - {id: loop, post: Here, kind: through, from_line: west, to_track: I, to_line: east, diverging: yes, speed: 40}
            - {id: main, post: Here, kind: through, from_line: west, to_line: east}
        steps: [{action: depart, route: main, timetabled_entry: not-given}]
      - {expect: pass, steps: [{action: depart, route: II-out, timetabled_entry: not-given}]}

  - id: hu.entry.timetabled-direction
    kind: order
    order: HU
    instruction: changed-entry
    title: {en: A train enters in its timetabled direction unless its crew is told, hu: "A vonatot a menetrend szerinti irányba kell bejáratni, vagy értesíteni kell a személyzetét"}
    on: [enter, depart]
    when:
      - *unsignalled-entry
      - if route.diverging then timetabled_entry is straight else timetabled_entry is diverging
    fields:
      post: route.post
      track: route.to_track
      direction: if route.diverging then 'diverging' else 'straight'
      speed: if route.diverging and route.speed > $diverging-speed then $diverging-speed else route.speed
    match: track
    message:
      en: Train {train} is timetabled to enter {timetabled_entry}, and is sent the other way, into track {route.to_track}, without notice.
      hu: A(z) {train} sz. vonat menetrend szerinti bejárata {timetabled_entry}, mégis értesítés nélkül, ettől eltérően járatják be a(z) {route.to_track}. vágányra.
    remedy:
      en: Admit it as timetabled, or give the driver a written order beforehand.
      hu: Járassa be a menetrend szerinti irányba, vagy előzetesen értesítse írásbeli rendelkezéssel.
    source: {<<: *f2, clause: "15.18.2.1"}
    examples:
      - {expect: pass, steps: [{action: enter, route: A-II}]}
      - expect: pass
        steps:
          - {actor: dispatcher, action: issue-order, order: HU, instruction: changed-entry, track: I, direction: diverging, speed: 40}
          - {action: enter, route: A-I}
      - {expect: fail, steps: [{action: enter, route: A-I}]}
      - {expect: fail, steps: [{action: enter, route: A-II, timetabled_entry: diverging}]}
      - {expect: pass, station: *bare, steps: [{action: enter, route: in, timetabled_entry: diverging}]}
      - {expect: fail, station: *run-through, steps: [{action: depart, route: loop}]}

  - id: hu.speed.diverging
    kind: limit
    title: {en: Diverging points are taken at their speed, hu: Kitérő irányú váltón az engedélyezett sebességet kell tartani}
    on: [enter, depart]
    when: route.diverging
    value: speed
    max: $diverging-speed
    message:
      en: Train {train} takes the diverging points of route {route} at {value}; the limit is {limit}.
      hu: A(z) {train} sz. vonat sebessége a(z) {route} vágányút kitérő irányú váltóin {value}, a megengedett {limit}.
    remedy: &slow-down {en: "Slow to {limit} beforehand.", hu: "Előtte csökkentse a sebességet erre: {limit}."}
    source: &report {document: KBSZ report 2015-659-5, edition: "2016-04-26", clause: "1.13, 2.5; no F.2 clause is given", confirmed: secondary}
    examples:
      - {expect: pass, steps: [{action: enter, route: A-I, speed: 40}]}
      - {expect: pass, steps: [{action: enter, route: A-II, speed: 80}]}
      - {expect: fail, steps: [{action: enter, route: A-I, speed: 41}]}

  - id: hu.speed.as-timetabled
    kind: limit
    title: {en: The driver enters at the speed of the timetabled direction, hu: A mozdonyvezető a menetrend szerinti iránynak megfelelő sebességgel halad be}
    on: [enter, depart]
    when: [*unsignalled-entry, timetabled_entry is diverging and not route.diverging]
    value: speed
    max: $diverging-speed
    message:
      en: Train {train} is timetabled to enter diverging, yet comes in at {value}.
      hu: A(z) {train} sz. vonat menetrend szerint kitérő irányba jár be, a sebessége mégis {value}.
    remedy: *slow-down
    source: *published
    examples:
      - {expect: pass, steps: [{action: enter, route: A-II, timetabled_entry: diverging, speed: 40}]}
      - {expect: fail, steps: [{action: enter, route: A-II, timetabled_entry: diverging, speed: 41}]}
      - {expect: pass, station: *bare, steps: [{action: enter, route: in, timetabled_entry: diverging, speed: 80}]}
      # This one is left to hu.speed.diverging.
      - {expect: pass, steps: [{action: enter, route: A-I, timetabled_entry: diverging, speed: 41}]}
      - {expect: fail, station: *run-through, steps: [{action: depart, route: main, timetabled_entry: diverging, speed: 41}]}
      - {expect: pass, steps: [{action: depart, route: II-out, timetabled_entry: diverging, speed: 80}]}

  - id: hu.entry.occupied-track
    kind: order
    order: HU
    instruction: occupied-track
    title: {en: A train enters an occupied track only on a written order, hu: Foglalt vágányra csak írásbeli rendelkezéssel szabad bejárni}
    on: enter
    when: route.to_track is not nothing and not route.to_track.clear
    follows: hu.route.track-clear
    # The sources give no speed for this move, so it stays a blank for the dispatcher.
    fields: {post: route.post, track: route.to_track, speed: unknown}
    match: track
    provided: [route.unopposed, no t in route.to_track.trains has t.moving]
    message:
      en: Train {train} enters occupied track {route.to_track}, and its crew has not been told.
      hu: A(z) {train} sz. vonat a foglalt {route.to_track}. vágányra jár be, és erről a személyzetét nem értesítették.
    remedy:
      en: Use a clear track, or stop the train and give it a written order with a speed.
      hu: Fogadja szabad vágányra, vagy állítsa meg, és adjon írásbeli rendelkezést a sebesség megjelölésével.
    source: {<<: *report, clause: "2.5; no F.2 clause is given"}
    examples:
      - expect: pass
        trains: *two
        steps:
          - {actor: dispatcher, action: issue-order, train: 1, order: HU, instruction: occupied-track, track: I, speed: 15}
          - {action: enter, train: 1, route: A-I}
      - {expect: fail, trains: *two, steps: [{action: enter, train: 1, route: A-I}]}
      - expect: fail
        trains: *two
        steps:
          - {action: set-route, train: 2, route: I-out}
          - &onto-i {action: issue-order, train: 1, instruction: occupied-track, track: I, speed: 15}
          - &first-in {action: enter, train: 1, route: A-I}
      - {expect: fail, trains: [{id: 1}, {id: 2, track: I, moving: yes}], steps: [*onto-i, *first-in]}

  # Rules whose clause was not seen
  - id: hu.entry.occupied-track-standing
    kind: guard
    title: {en: Whatever is on an occupied track stands still, hu: A foglalt vágányon lévő vonatnak állnia kell}
    on: enter
    follows: [hu.route.track-clear, hu.entry.occupied-track]
    require: no t in route.to_track.trains has t.moving
    message:
      en: Train {train} enters track {route.to_track} while train {objects} is moving on it.
      hu: A(z) {train} sz. vonat úgy jár be a(z) {route.to_track}. vágányra, hogy azon a(z) {objects} sz. vonat még mozog.
    remedy: {en: Wait until it has stopped., hu: "Várja meg, amíg megáll."}
    source: *practice
    examples:
      - {expect: pass, trains: *two, steps: [{action: enter, train: 1, route: A-I}]}
      - {expect: fail, trains: *two, steps: [{action: enter, train: 2, route: A-I}, {action: enter, train: 1, route: A-I}]}

  - id: hu.entry.length
    kind: limit
    title:
      en: A train fits the track that it enters
      hu: A vonat elfér a fogadóvágányon
    on: enter
    when: route.to_track.length_given
    value: train.length
    max: route.to_track.length
    message:
      en: Train {train} is {value} long, and track {route.to_track} takes {limit}.
      hu: A(z) {train} vonat hossza {value}, a(z) {route.to_track} vágányé {limit}.
    remedy:
      en: Take it onto a longer track.
      hu: Fogadja hosszabb vágányra.
    source: *practice
    examples:
      - expect: pass
        station: &short {id: short, tracks: [{id: I, length: 500}], routes: [{id: in, kind: entry, to_track: I}]}
        trains: [{id: 1, length: 500}]
        steps: [{action: enter, route: in}]
      - {expect: fail, station: *short, trains: [{id: 1, length: 501}], steps: [{action: enter, route: in}]}
      - {expect: pass, steps: [{action: enter, route: A-I}]}

  - id: hu.route.points-clear
    kind: guard
    title:
      en: Nothing stands on the points of a route
      hu: A vágányút váltóin nem állhat jármű
    on: [clear-signal, give-sz, authorise-departure, enter, depart]
    require: route.points_clear
    message:
      en: A vehicle stands on the points of route {route}.
      hu: A(z) {route} vágányút váltóin jármű áll.
    remedy:
      en: Have it draw clear first.
      hu: Előbb húzassa el a járművet.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: enter, route: A-I}]}
      - {expect: fail, initial: &occupied {points: {1: {occupied: yes}}}, steps: [{action: enter, route: A-I}]}
      - expect: fail
        trains: *two
        steps: [{action: enter, train: 2, route: A-I}, {action: stop, train: 2, fouling: yes}, {action: clear-signal, train: 1, signal: K}]

  - id: hu.points.under-vehicle
    kind: guard
    title:
      en: Points are not thrown under a vehicle
      hu: Jármű alatt nem szabad váltót állítani
    on: [throw, crank]
    follows: hu.points.under-route
    when: position is not points.position
    require: not points.occupied and points.fouled_by is empty
    message:
      en: Points {points} are moved while a vehicle stands on them.
      hu: A(z) {points} váltót úgy állítják, hogy jármű áll rajta.
    remedy:
      en: Clear the points first.
      hu: Előbb tegye szabaddá a váltót.
    source: *practice
    examples:
      - {expect: pass, initial: *occupied, steps: [{action: throw, points: 1, position: normal}]}
      - {expect: fail, initial: *occupied, steps: [{action: throw, points: 1, position: reverse}]}
      - {expect: fail, steps: [{action: enter, route: A-II}, {action: stop, fouling: yes}, {action: crank, points: 1, position: reverse}]}

  - id: hu.route.shunting-stopped
    kind: guard
    title:
      en: Shunting stays stopped until the train has passed
      hu: A tolatás a vonat elhaladásáig szünetel
    on: [clear-signal, give-sz, authorise-departure, enter, depart]
    follows: hu.route.sequence
    require: every t in route.shunters has t is train
    message:
      en: "{objects} may shunt while train {train} is let onto route {route}."
      hu: "{objects} tolathat, miközben a(z) {train} vonatot a(z) {route} vágányútra engedik."
    remedy:
      en: Stop the shunting first.
      hu: Előbb szüntesse be a tolatást.
    source: {<<: *f2, clause: "2.7.3 a)"}
    examples:
      - {expect: pass, trains: [{id: 1, track: II, may_shunt: yes}], steps: [{action: depart, route: II-out}]}
      - {expect: fail, trains: [{id: 1}, {id: 2, track: I, may_shunt: yes}], steps: [{action: enter, train: 1, route: A-II}]}

  - id: hu.signal.can-clear
    kind: guard
    title:
      en: A failed signal cannot be cleared
      hu: Hibás jelző nem állítható szabadra
    on: clear-signal
    require: not signal.failed
    message:
      en: Signal {signal} has failed.
      hu: A(z) {signal} jelző hibás.
    remedy:
      en: Give the train a written order.
      hu: Adjon a vonatnak írásbeli rendelkezést.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: signal-fails, signal: A}, {action: signal-repaired, signal: A}, {action: clear-signal, signal: A}]}
      - {expect: fail, steps: [{action: signal-fails, signal: A}, {action: clear-signal, signal: A}]}

  - id: hu.signal.normal-stop
    kind: guard
    title:
      en: With no train to come, signals show stop
      hu: Ha nem jön vonat, a jelzők Megállj! állásban vannak
    on: end
    require: every s in station.signals has s.stuck or s.aspect is stop
    message:
      en: Signal {objects} is left clear.
      hu: A(z) {objects} jelző szabad állásban maradt.
    remedy:
      en: Add the train's move, or put the signal back.
      hu: Vegye fel a vonat mozgását, vagy állítsa vissza a jelzőt.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: A}, {action: signal-fails, signal: A, fault: stuck}]}
      - {expect: fail, steps: [{action: clear-signal, signal: A}]}

  - id: hu.signal.stop
    kind: order
    order: HU
    instruction: pass-entry-signal
    title: {en: An entry signal at stop is passed only on a written order, hu: Megállj! állású bejárati jelző mellett csak írásbeli rendelkezéssel szabad elhaladni}
    on: enter
    when: route.signal.aspect is not proceed or route.signal.train is not train
    fields: {post: route.post, signal: route.signal, track: route.to_track}
    match: signal
    provided: route.way_ready
    message: &passes-at-stop
      en: Train {train} passes signal {route.signal}, which is not cleared for it.
      hu: A(z) {train} sz. vonat meghaladja a(z) {route.signal} jelzőt, amely nem ad részére szabad jelzést.
    remedy: &clear-or-order
      en: Clear the signal or, if it cannot be cleared, give a written order.
      hu: Állítsa szabadra a jelzőt, vagy ha nem kezelhető, adjon írásbeli rendelkezést.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: A}, {action: enter, route: A-II}]}
      - expect: pass
        steps: [{action: issue-order, order: HU, instruction: pass-entry-signal, signal: A, track: II}, {action: enter, route: A-II}]
      - {expect: fail, steps: [{action: enter, route: A-II}]}
      - {expect: fail, trains: *two, steps: [{action: clear-signal, signal: A, train: 2}, {action: enter, train: 1, route: A-II}]}
      - expect: fail
        steps:
          - {action: throw, points: 1, position: reverse}
          - &pass-a {action: issue-order, instruction: pass-entry-signal, signal: A}
          - {action: enter, route: A-II}
      # The sources do not describe the calling-on signal, so it does not stand in for the order.
      - {expect: fail, steps: [{action: give-sz, signal: A}, {action: enter, route: A-II}]}

  - id: hu.signal.exit-stop
    kind: order
    order: HU
    instruction: pass-exit-signal
    title: {en: An exit signal at stop is passed only on a written order, hu: Megállj! állású kijárati jelző mellett csak írásbeli rendelkezéssel szabad elhaladni}
    on: depart
    when: route.signal is not nothing and (route.signal.aspect is not proceed or route.signal.train is not train)
    fields: {post: route.post, signal: route.signal}
    match: signal
    provided: route.safe_on_order
    message: *passes-at-stop
    remedy: *clear-or-order
    source: *practice
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: K}, {action: depart, route: II-out}]}
      - {expect: fail, steps: [{action: depart, route: II-out}]}
      - {expect: fail, steps: [{action: give-sz, signal: K}, {action: depart, route: II-out}]}
      - {expect: fail, trains: *two, steps: [{action: clear-signal, train: 2, signal: K}, {action: depart, train: 1, route: II-out}]}
      - {expect: pass, steps: [&pass-k {action: issue-order, instruction: pass-exit-signal, signal: K}, {action: depart, route: II-out}]}
      - {expect: fail, steps: [{action: report-obstacle}, *pass-k, {action: depart, route: II-out}]}

  - id: hu.order.way-ready
    kind: guard
    title: {en: An order to pass a signal is given only with the way ready, hu: Jelző meghaladására csak kész vágányútnál adható írásbeli rendelkezés}
    on: issue-order
    when: instruction in [pass-entry-signal, pass-exit-signal]
    require: >-
      some r in signal.routes has r.train is train and not r.passed and r.way_ready
      and (no t in r.to_track.trains has t.moving) and (r.to_line is nothing or (r.line_free and r.to_line.accepted is train))
    message:
      en: Train {train} is told to pass signal {signal}, but no safe way is ready for it.
      hu: A(z) {train} vonat rendelkezést kap a(z) {signal} jelző meghaladására, de nincs részére biztonságos vágányút.
    remedy:
      en: Set and secure the route first, and for a departure get the next station's permission.
      hu: Előbb állítsa be és zárja le a vágányutat, kihaladáshoz pedig kérjen engedélyt a következő állomástól.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-II}, *pass-a, *onto-i]}
      - {expect: pass, steps: [&accepted {actor: neighbour, action: accept-train}, {action: set-route, route: II-out}, *pass-k]}
      - {expect: fail, steps: [*pass-a]}
      - {expect: fail, steps: [{action: set-route, route: A-II}, {action: enter}, {action: stop}, *pass-a]}
      - {expect: fail, steps: [{action: set-route, route: A-II}, {action: lose-detection, points: 1, lies: normal}, *pass-a]}
      - expect: fail
        trains: [{id: 1}, {id: 2, track: II, moving: yes}]
        steps: [{action: set-route, train: 1, route: A-II}, {<<: *pass-a, train: 1}]
      - {expect: fail, steps: [{action: set-route, route: II-out}, *pass-k]}
      - {expect: fail, steps: [*accepted, {action: report-obstacle}, {action: set-route, route: II-out}, *pass-k]}

  - id: hu.signal.own-route
    kind: guard
    title: {en: A signal is cleared for a route that starts at it, hu: A jelző a tőle induló vágányútra kezelhető}
    on: [clear-signal, give-sz]
    require: route.signal is signal
    message:
      en: Route {route} does not start at signal {signal}.
      hu: A(z) {route} vágányút nem a(z) {signal} jelzőtől indul.
    remedy: {en: Name the route that lies behind this signal., hu: A jelző mögötti vágányutat adja meg.}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: A, route: A-I}]}
      - {expect: fail, steps: [{action: clear-signal, signal: K, route: A-I}]}

  - id: hu.departure.authorised
    kind: guard
    title: {en: With no exit signal a train leaves on the dispatcher's word, hu: Kijárati jelző nélkül a vonat felhatalmazásra indul}
    on: depart
    when: route.signal is nothing
    follows: hu.route.set
    require: route.granted
    message:
      en: Train {train} leaves track {route.from_track} without authority.
      hu: A(z) {train} sz. vonat felhatalmazás nélkül indul a(z) {route.from_track}. vágányról.
    remedy: {en: The dispatcher authorises the departure first., hu: A forgalmi szolgálattevő előbb hatalmazza fel indulásra.}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: authorise-departure, route: I-out}, {action: depart, route: I-out}]}
      - {expect: fail, steps: [{action: depart, route: I-out}]}
      - {expect: pass, steps: [{action: depart, route: II-out}]}

  - id: hu.route.open
    kind: guard
    title: {en: No train is sent onto a closed or obstructed track, hu: Lezárt vagy járhatatlan vágányra nem indítható vonat}
    on: [clear-signal, give-sz, authorise-departure, enter, depart]
    require:
      - not (route.to_track.closed or route.to_track.obstructed or route.to_line.closed or route.to_line.obstructed)
      - route.to_track is nothing or route.to_track.in_use
    message:
      en: Route {route} leads onto a track that is closed, obstructed or out of use.
      hu: A(z) {route} vágányút lezárt, járhatatlan vagy használaton kívüli vágányra vezet.
    remedy: {en: "Use another track, or wait until it is reopened.", hu: "Válasszon másik vágányt, vagy várja meg a megnyitását."}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: close-track, track: II}, {action: enter, route: A-I}]}
      - {expect: fail, steps: [{action: close-track, track: I}, {action: enter, route: A-I}]}
      - {expect: fail, steps: [{action: report-obstacle}, {action: depart, route: I-out}]}
      - {expect: fail, initial: {track: {I: {closed: yes}}}, steps: [{action: clear-signal, signal: A, route: A-I}]}
      - {expect: fail, steps: [{action: report-obstacle, track: I}, {action: give-sz, signal: A, route: A-I}]}
      - {expect: fail, steps: [{action: close-line, reason: works}, {action: authorise-departure, route: I-out}]}
      - {expect: fail, station: *bare, steps: [{action: enter, route: aside}]}

  - id: hu.train.setting-back
    kind: guard
    title: {en: "A train sets back only with permission, over a route that is still held", hu: "A vonat csak engedéllyel, még fel nem oldott vágányúton tolható vissza"}
    on: set-back
    require:
      - train.may_set_back and train.route.train is train
      - no t in train.route.from_line.trains + train.route.from_track.trains has t is not train
      - train.route.from_line.accepted in [nothing, train]
      - every c in train.route.road_crossings has if c.barriers then c.closed
    message:
      en: Train {train} sets back without permission, or its way back is not held and clear, with the barriers closed.
      hu: A(z) {train} sz. vonatot engedély nélkül tolják vissza, vagy a visszaút nincs lezárva és szabadon tartva, zárt útsorompókkal.
    remedy: {en: "The dispatcher keeps the route, sees that it is clear, and gives permission.", hu: "A forgalmi szolgálattevő tartsa lezárva és szabadon a vágányutat, majd adjon engedélyt."}
    source: *practice
    examples:
      - expect: pass
        steps: [{action: set-route, route: A-I}, {action: enter}, {actor: dispatcher, action: permit-setting-back}, {action: set-back}]
      - {expect: fail, steps: [{action: set-route, route: A-I}, {action: enter}, {action: set-back}]}
      - {expect: fail, steps: [{action: enter, route: A-I}, &may-go-back {action: permit-setting-back, train: 1}, {action: set-back}]}
      - expect: fail
        trains: [{id: 1}, {id: 2, line: line}]
        steps: [{action: set-route, train: 1, route: A-I}, *first-in, *may-go-back, {action: set-back, train: 1}]
      - expect: fail
        trains: *two
        steps: [{action: set-route, train: 1, route: A-I}, *first-in, {action: accept-train, train: 2}, *may-go-back, {action: set-back, train: 1}]
      - {expect: fail, steps: [{action: set-route, route: I-out}, {action: depart}, *may-go-back, {action: set-back}]}

  - id: hu.route.no-conflict
    kind: guard
    title: {en: Conflicting routes are not set together, hu: Egymást veszélyeztető vágányutak nem állíthatók be egyszerre}
    on: set-route
    require:
      - route.unopposed
      - route.train is nothing or route.train is train
    message:
      en: Route {route} is set while it, or a route that conflicts with it, is still held for a train.
      hu: A(z) {route} vágányutat úgy állítják be, hogy azt vagy egy azt veszélyeztető vágányutat még nem oldották fel.
    remedy: {en: Release the earlier route first., hu: Előbb oldja fel a korábbi vágányutat.}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-I}, {action: release-route, route: A-I}, {action: set-route, route: A-II}]}
      - {expect: fail, steps: [{action: set-route, route: A-I}, {action: set-route, route: II-out}]}
      - {expect: fail, trains: *two, steps: [{action: set-route, route: A-II, train: 1}, {action: set-route, route: A-II, train: 2}]}
      - {expect: pass, steps: [{action: set-route, route: A-I}, {action: set-route, route: A-I}]}

  - id: hu.points.under-route
    kind: guard
    title: {en: Points stay as they are once their route is reported, hu: A bejelentett vágányút váltóihoz nem szabad nyúlni}
    on: [unlock, throw, crank, unclamp]
    require: no r in points.set_routes has r.reported or r.granted
    message:
      en: Points {points} are worked in route {objects}, which is ready for a train.
      hu: A(z) {points} váltót a vonat részére már beállított {objects} vágányútban kezelik.
    remedy: {en: Release the route first., hu: Előbb oldja fel a vágányutat.}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-II}, {action: throw, points: 1, position: normal}]}
      - expect: fail
        steps: [{action: set-route, route: A-II}, {action: report-route, route: A-II}, {action: throw, points: 1, position: reverse}]
      - expect: fail
        steps: [{action: set-route, route: I-out}, {action: authorise-departure, route: I-out}, {action: crank, points: 1, position: normal}]

  - id: hu.route.release
    kind: guard
    title: {en: A route is released once the train has passed or stopped, hu: A vágányút a vonat elhaladása vagy megállása után oldható fel}
    on: release-route
    require:
      - route.signal.train is not train or train is nothing
      - not (route.granted and route.train.moving)
      - not (route.passed and route.train.fouling)
    message:
      en: Route {route} is released in front of train {route.train}.
      hu: A(z) {route} vágányutat a(z) {route.train} sz. vonat előtt oldják fel.
    remedy:
      en: Wait for the train to pass, or put the signal to stop and wait for the train to stand.
      hu: Várja meg a vonat elhaladását, vagy állítsa vissza a jelzőt, és várja meg, amíg a vonat megáll.
    source: *practice
    examples:
      - expect: pass
        steps: [{action: set-route, route: A-II}, {action: clear-signal, signal: A}, {action: enter, route: A-II}, {action: release-route, route: A-II}]
      - {expect: fail, steps: [{action: set-route, route: A-II}, {action: clear-signal, signal: A}, {action: release-route, route: A-II}]}
      - {expect: pass, steps: [{action: set-route, route: I-out}, {action: authorise-departure, route: I-out}, {action: release-route, route: I-out}]}
      - expect: fail
        trains: [{id: 1, moving: yes}]
        steps: [{action: set-route, route: I-out}, {action: authorise-departure, route: I-out}, {action: release-route, route: I-out}]
      - {expect: pass, steps: [{action: release-route, route: A-I}]}
      - {expect: fail, steps: [{action: set-route, route: A-I}, {action: enter}, {action: stop, fouling: yes}, {action: release-route, route: A-I}]}
      - {expect: pass, steps: [{action: set-route, route: A-I}, {action: stop, fouling: yes}, {action: release-route, route: A-I}]}

  - id: hu.route.release-set
    kind: guard
    title: {en: Only a route that is set can be released, hu: Csak beállított vágányút oldható fel}
    on: release-route
    follows: [hu.route.set, hu.route.sequence]
    require: route.train is not nothing and route.train is train
    message: {en: "Route {route} is released, but it is not set for that train.", hu: "A(z) {route} vágányutat oldják, pedig nincs beállítva ennek a vonatnak."}
    remedy: {en: Name the route that the train used., hu: A vonat által használt vágányutat adja meg.}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: set-route, route: A-II}, {action: release-route, route: A-II}]}
      - {expect: fail, steps: [{action: set-route, route: A-II}, {action: release-route, route: A-I}]}
      - {expect: fail, trains: *two, steps: [{action: set-route, route: A-II, train: 1}, {action: release-route, route: A-II, train: 2}]}

  - id: hu.entry.by-a-route
    kind: guard
    title: {en: A train enters a station over a route, hu: Állomásra a vonat csak vágányúton járhat be}
    on: arrive-at-siding
    require: track.post.kind is siding
    message: {en: "Track {track} is in a station, not at a line siding.", hu: "A(z) {track}. vágány állomáson van, nem nyílt vonali kiágazásnál."}
    remedy: {en: 'Set a route, and write the step as "enter".', hu: "Állítson be vágányutat, és írja a lépést behaladásként."}
    source: *practice
    examples:
      - expect: pass
        station: {id: quarry, posts: [{id: Quarry, kind: siding}], tracks: [{id: 1}]}
        steps: [{action: arrive-at-siding, track: 1}]
      - {expect: fail, steps: [{action: arrive-at-siding, track: I}]}

  - id: hu.line.own-section
    kind: guard
    title: {en: A section is worked by the stations at its ends, hu: Az állomásköz forgalmát a két határoló állomás szabályozza}
    on: [offer-train, accept-train, report-departure, report-arrival, close-line, open-line]
    require: actor.post in line.posts
    message: {en: "{actor.post} is not at either end of {line}.", hu: "{actor.post} nem határos ezzel az állomásközzel: {line}."}
    remedy: {en: Correct the line or who speaks., hu: Javítsa az állomásközt vagy a közlemény adóját.}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: neighbour, action: offer-train}]}
      - {expect: fail, station: uzsa, steps: [{actor: dispatcher-lesencetomaj, action: offer-train, line: Sümeg-Uzsa}]}
      - {expect: fail, station: uzsa, steps: [{actor: dispatcher-lesencetomaj, action: open-line, line: Sümeg-Uzsa}]}

  - id: hu.line.arrival-true
    kind: guard
    title: {en: An arrival is reported only of a train that has come, hu: Visszajelenteni csak megérkezett vonatot szabad}
    on: report-arrival
    require: >-
      if actor.post.neighbour then train.line is line and train.origin is not actor.post
      else train in line.arrivals and not (train.fouling and train.route.from_line is line)
    message:
      en: Train {train} is reported in at {actor.post}, but it has not come there along {line}.
      hu: "A(z) {train} sz. vonatot visszajelentik, pedig nem érkezett meg ide: {actor.post} ({line})."
    remedy: {en: Report it once the whole train is in., hu: Csak az egész vonat megérkezése után jelentse vissza.}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: depart, route: I-out}, {actor: neighbour, action: report-arrival}]}
      - {expect: pass, steps: [{action: enter, route: A-I}, {actor: dispatcher, action: report-arrival}]}
      - {expect: fail, trains: *out, steps: [{actor: dispatcher, action: report-arrival}]}
      - {expect: fail, trains: *on-I, steps: [{actor: neighbour, action: report-arrival}]}
      - {expect: fail, steps: [{actor: neighbour, action: report-departure}, {actor: neighbour, action: report-arrival}]}
      - {expect: fail, steps: [{action: enter, route: A-I}, {action: stop, fouling: yes}, {actor: dispatcher, action: report-arrival}]}

  - id: hu.line.asked
    kind: guard
    title: {en: Line clear is given for the train that was offered, hu: "Engedélyt arra a vonatra kell adni, amelyre kérték"}
    on: accept-train
    require: line.offered is train and line.offered_by is not actor.post
    message:
      en: Line clear is given for train {train} on {line} without the other end having asked.
      hu: A(z) {train} sz. vonatra a szomszéd állomás kérése nélkül adnak engedélyt ({line}).
    remedy: {en: "The sending station asks, and the receiving one answers.", hu: "Az indító állomás kérje, a fogadó állomás adja az engedélyt."}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: offer-train}, {actor: neighbour, action: accept-train}]}
      - {expect: fail, steps: [{actor: neighbour, action: accept-train}]}
      - {expect: fail, steps: [{actor: dispatcher, action: offer-train}, {actor: dispatcher, action: accept-train}]}

  - id: hu.line.one-permission
    kind: guard
    title: {en: One permission is used before the next is given, hu: Újabb engedély csak az előző felhasználása után adható}
    on: accept-train
    require: line.accepted in [nothing, train]
    message:
      en: Line clear is given for train {train}, while train {line.accepted} holds it and has not been reported away.
      hu: A(z) {train} sz. vonat engedélyt kap, pedig a(z) {line.accepted} sz. vonaté még él, és az indulását nem jelentették.
    remedy: {en: "Wait for that departure, or take the permission back.", hu: "Várja meg az indulását, vagy vonja vissza az engedélyét."}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: neighbour, action: accept-train}]}
      - {expect: fail, trains: *two, steps: [{action: accept-train, train: 1}, {action: accept-train, train: 2}]}

  - id: hu.line.previous-reported
    kind: guard
    title:
      en: A train that has arrived is reported before the next line clear
      hu: A megérkezett vonatot az újabb engedély előtt vissza kell jelenteni
    on: accept-train
    follows: hu.line.one-permission
    # At Uzsa line clear was given ahead of a crossing, with the opposing train still on its way.
    when: line.trains is empty
    require: line.awaited in [nothing, train]
    message:
      en: Line clear is given for train {train} before {line.awaited} is reported in.
      hu: A(z) {train} vonat úgy kap engedélyt, hogy a(z) {line.awaited} vonat még nincs visszajelentve.
    remedy:
      en: Report the last train's arrival first.
      hu: Előbb jelentse vissza az előző vonatot.
    source: *practice
    examples:
      - {expect: pass, trains: *two, steps: [{action: depart, train: 2, route: I-out}, {action: accept-train, train: 1}]}
      - expect: fail
        trains: *two
        steps: [{action: depart, train: 2, route: I-out}, {action: enter, train: 2, route: A-I}, {action: accept-train, train: 1}]

  - id: hu.line.permission
    kind: guard
    title: {en: A train leaves with the next station's permission, hu: A vonat a következő állomás engedélyével indulhat}
    on: [authorise-departure, clear-signal, give-sz, depart]
    when: route.to_line is not nothing
    require: route.to_line.accepted is train and route.to_line.accepted_by is route.towards
    message: &no-permission
      en: Train {train} is sent onto the line without the next station's permission.
      hu: A(z) {train} sz. vonatot a következő állomás engedélye nélkül indítják.
    remedy: &ask-first {en: Ask for line clear and wait for the answer., hu: "Kérjen engedélyt, és várja meg a választ."}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: neighbour, action: accept-train}, {action: depart, route: I-out}]}
      - {expect: fail, steps: [{actor: dispatcher, action: accept-train}, {action: depart, route: I-out}]}
      - {expect: fail, steps: [{action: depart, route: I-out}]}
      - expect: fail
        trains: *two
        steps: [{actor: neighbour, action: accept-train, train: 2}, {action: authorise-departure, train: 1, route: I-out}]

  - id: hu.line.one-train
    kind: guard
    title: {en: A section holds one train, hu: Egy állomásközben egy vonat lehet}
    on: [authorise-departure, clear-signal, give-sz, depart, enter]
    follows: hu.line.neighbour-one-train
    require: no t in route.to_line.trains + route.from_line.trains has t is not train
    message: &section-occupied
      en: Train {train} shares a section with train {objects}.
      hu: A(z) {train} sz. vonat egy állomásközbe kerül a(z) {objects} sz. vonattal.
    remedy: &wait-for-arrival {en: "Wait until train {objects} has arrived.", hu: "Várja meg a(z) {objects} sz. vonat megérkezését."}
    source: *practice
    examples:
      - {expect: pass, steps: [{action: depart, route: I-out}]}
      - {expect: fail, trains: &one-out [{id: 1}, {id: 2, line: line}], steps: [{action: depart, train: 1, route: I-out}]}
      - {expect: fail, trains: *one-out, steps: [{action: enter, train: 1, route: A-I}]}

  - id: hu.line.neighbour-permission
    kind: guard
    title: {en: A neighbour sends a train only with permission, hu: A szomszéd állomás csak engedéllyel indíthat vonatot}
    on: report-departure
    when: actor.post.neighbour and train.line is not line
    require: line.accepted is train and line.accepted_by is not actor.post
    message: *no-permission
    remedy: *ask-first
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: accept-train}, {actor: neighbour, action: report-departure}]}
      - {expect: fail, steps: [{actor: neighbour, action: report-departure}]}
      - {expect: pass, steps: [{actor: dispatcher, action: report-departure}]}
      - {expect: pass, trains: *out, steps: [{actor: neighbour, action: report-departure}]}
      - {expect: fail, steps: [{actor: neighbour, action: accept-train}, {actor: neighbour, action: report-departure}]}

  - id: hu.line.neighbour-one-train
    kind: guard
    title: {en: A neighbour sends a train only into a clear section, hu: A szomszéd állomás csak szabad állomásközbe indíthat vonatot}
    on: report-departure
    when: actor.post.neighbour
    require: no t in line.trains has t is not train
    message: *section-occupied
    remedy: *wait-for-arrival
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: neighbour, action: report-departure}]}
      - {expect: fail, trains: *one-out, steps: [{actor: neighbour, action: report-departure, train: 1}]}
      - {expect: pass, trains: *one-out, steps: [{actor: dispatcher, action: report-departure, train: 1}]}

  - id: hu.line.neighbour-open
    kind: guard
    title: {en: A neighbour sends a train only onto an open line, hu: A szomszéd állomás csak járható pályára indíthat vonatot}
    on: report-departure
    when: line.closed or line.obstructed
    require: not actor.post.neighbour
    message:
      en: Train {train} is sent onto {line}, which is closed or obstructed.
      hu: A(z) {train} sz. vonatot a lezárt vagy járhatatlan {line} állomásközbe indítják.
    remedy: {en: Wait until it is reported fit and reopened., hu: "Várja meg, amíg járhatónak jelentik és megnyitják."}
    source: *practice
    examples:
      - {expect: pass, steps: [&sent-by-next {actor: neighbour, action: report-departure}]}
      - {expect: fail, steps: [{action: close-line, reason: works}, *sent-by-next]}
      - {expect: fail, steps: [{action: report-obstacle}, *sent-by-next]}
      - {expect: pass, steps: [{action: report-obstacle}, {actor: dispatcher, action: report-departure}]}

  - id: hu.line.departure-reported
    kind: guard
    title: {en: An accepted train is reported on its way before it arrives, hu: Az engedélyezett vonat indulásáról előjelentést kell adni}
    on: [enter, depart]
    require: route.from_line.accepted is not train or route.from_line.accepted_by is not route.post
    message:
      en: Train {train} arrives, and its departure was never reported.
      hu: A(z) {train} sz. vonat megérkezik, pedig az indulását nem jelentették.
    remedy: {en: The sending station reports the departure., hu: Az indító állomás adjon előjelentést.}
    source: *practice
    examples:
      - expect: pass
        steps: [{actor: dispatcher, action: accept-train}, {actor: neighbour, action: report-departure}, {action: enter, route: A-II}]
      - {expect: fail, steps: [{actor: dispatcher, action: accept-train}, {action: enter, route: A-II}]}
      - {expect: pass, trains: *two, steps: [{actor: dispatcher, action: accept-train, train: 2}, *first-in]}
      - {expect: pass, steps: [{actor: neighbour, action: accept-train}, {action: enter, route: A-II}]}
      - expect: fail
        station: *run-through
        initial: {line: {west: {accepted: 1, accepted_by: Here}}}
        steps: [{action: depart, route: main}]

  - id: hu.role.dispatcher
    kind: guard
    title: {en: Only the dispatcher directs trains and shunting, hu: A forgalmat csak a forgalmi szolgálattevő irányítja}
    on: [order-route, authorise-departure, offer-train, accept-train, report-departure, report-arrival, permit-shunting,
      permit-setting-back, issue-order, close-line, open-line, close-track, open-track]
    require: actor.kind is dispatcher
    message: {en: "This is for the dispatcher to do, not for: {actor}.", hu: "Ez a forgalmi szolgálattevő feladata, nem végezheti: {actor}."}
    remedy: {en: Leave it to the dispatcher., hu: Hagyja a forgalmi szolgálattevőre.}
    source: {<<: *practice, clause: "2.7.1 for ordering a route; otherwise no F.2 clause confirmed"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: order-route, route: A-I}]}
      - {expect: fail, steps: [{actor: signaller, action: order-route, route: A-I}]}
      - {expect: fail, steps: [{actor: driver, action: open-line}]}

  - id: hu.role.own-post
    kind: guard
    title: {en: A route is worked by the staff of its own station, hu: A vágányutat a saját állomásának dolgozói kezelik}
    on: [order-route, examine-route, test-points, set-route, verify-points, report-route, clear-signal, take-position, authorise-departure, release-route]
    follows: [hu.role.dispatcher, hu.route.sequence]
    require: actor.post is route.post and (actor.kind in [dispatcher, signaller] or route.kind is shunt)
    message: {en: "Route {route} may not be worked by: {actor}.", hu: "A(z) {route} vágányutat nem kezelheti: {actor}."}
    remedy: {en: "Leave it to the dispatcher and signallers of {route.post}.", hu: "Hagyja {route.post} forgalmi szolgálattevőjére és váltókezelőire."}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: order-route, route: A-I}]}
      - {expect: fail, steps: [{actor: neighbour, action: order-route, route: A-I}]}
      - {expect: fail, steps: [{actor: driver, action: release-route, route: A-I}]}
      - {expect: pass, steps: [{actor: driver, action: set-route, route: I-II}]}

  - id: hu.role.own-points
    kind: guard
    title: {en: Points are worked by the staff of their own station, hu: A váltót a saját állomásának dolgozói állítják}
    on: [throw, crank]
    # At a siding the train's own crew works them.
    require: (actor.post is points.post and actor.kind is not driver) or points.post.kind is siding
    message: {en: "Points {points} may not be worked by: {actor}.", hu: "A(z) {points} váltót nem állíthatja: {actor}."}
    remedy: &own-staff {en: Leave it to those who work there., hu: Hagyja az ott szolgálatot teljesítőkre.}
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: signaller, action: throw, points: 1, position: reverse}]}
      - {expect: fail, steps: [{actor: neighbour, action: throw, points: 1, position: reverse}]}
      - {expect: fail, steps: [{actor: driver, action: throw, points: 1, position: reverse}]}
      - expect: pass
        station: {id: siding, posts: [{id: Quarry, kind: siding}], points: [{id: 1}]}
        steps: [{actor: driver, action: throw, points: 1, position: reverse}]

  - id: hu.role.own-crossing
    kind: guard
    title: {en: Barriers are worked by their keeper or their own station, hu: Az útsorompót a kezelője vagy a saját állomása kezeli}
    on: [close-crossing, open-crossing]
    follows: hu.route.sequence
    require: >-
      actor is crossing.keeper or (actor.post is crossing.post and
      (if crossing.keeper is nothing then actor.kind is not driver else actor.kind in [dispatcher, signaller]))
    message: {en: "Crossing {crossing} may not be worked by: {actor}.", hu: "A(z) {crossing} útsorompót nem kezelheti: {actor}."}
    remedy: *own-staff
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: crossing-keeper, action: close-crossing, crossing: road}]}
      - {expect: fail, steps: [{actor: driver, action: open-crossing, crossing: road}]}
      - {expect: fail, steps: [{actor: neighbour, action: close-crossing, crossing: road}]}
      - expect: fail
        station: &kept {id: kept, crossings: [{id: road, barriers: yes, keeper: shunter}]}
        steps: [{actor: crossing-keeper, action: close-crossing, crossing: road}]
      - {expect: pass, station: *kept, steps: [{actor: shunter, action: close-crossing, crossing: road}]}

  - id: hu.role.own-tracks
    kind: guard
    title: {en: A track is closed and opened by its own station, hu: A vágányt a saját állomása zárja le és nyitja meg}
    on: [close-track, open-track]
    require: actor.post is track.post or track.post.kind is siding
    message: {en: "Track {track} does not belong to {actor.post}.", hu: "A(z) {track}. vágány nem ide tartozik: {actor.post}."}
    remedy: *own-staff
    source: *practice
    examples:
      - {expect: pass, steps: [{actor: dispatcher, action: open-track, track: I}]}
      - {expect: fail, steps: [{actor: neighbour, action: open-track, track: I}]}
      - expect: pass
        station: &with-siding
          id: with-siding
          posts: [{id: Here}, {id: Quarry, kind: siding}]
          roles: [{id: dispatcher, post: Here}]
          tracks: [{id: I, post: Quarry}]
        steps: [{actor: dispatcher, action: open-track, track: I}]

  - id: hu.role.own-movements
    kind: guard
    title: {en: Leave to move comes from the station where the train stands, hu: "A mozgásra az az állomás ad engedélyt, ahol a vonat áll"}
    on: [permit-shunting, permit-setting-back]
    follows: hu.role.dispatcher
    require: train.track.post in [nothing, actor.post] or train.track.post.kind is siding
    message:
      en: Train {train} stands at {train.track.post}, and gets its leave from {actor.post}.
      hu: "A(z) {train} sz. vonat helye {train.track.post}, az engedélyt mégis innen kapja: {actor.post}."
    remedy: *own-staff
    source: *practice
    examples:
      - {expect: pass, trains: *on-I, steps: [{actor: dispatcher, action: permit-shunting}]}
      - {expect: fail, trains: *on-I, steps: [{actor: neighbour, action: permit-shunting}]}
      - {expect: fail, trains: *on-I, steps: [{actor: neighbour, action: permit-setting-back}]}
      - {expect: pass, station: *with-siding, trains: *on-I, steps: [{actor: dispatcher, action: permit-shunting}]}

  - id: hu.shunting.permitted
    kind: guard
    title: {en: Shunting needs the dispatcher's permission, hu: Tolatni a forgalmi szolgálattevő engedélyével szabad}
    on: shunt
    require: train.may_shunt
    message: {en: "{train} shunts without permission.", hu: "{train} engedély nélkül tolat."}
    remedy: {en: Ask the dispatcher first., hu: Előbb kérjen engedélyt a forgalmi szolgálattevőtől.}
    source: *practice
    examples:
      - {expect: pass, trains: *on-I, steps: [{actor: dispatcher, action: permit-shunting}, {action: shunt, to: II}]}
      - {expect: fail, trains: *on-I, steps: [{action: shunt, to: II}]}

  - id: hu.shunting.track-open
    kind: guard
    title:
      en: Nothing is shunted onto a closed or obstructed track
      hu: Lezárt vagy járhatatlan vágányra nem szabad tolatni
    on: shunt
    require: not to.closed and not to.obstructed and to.in_use
    message:
      en: Track {to} is closed, obstructed or out of use.
      hu: A(z) {to} vágány le van zárva, járhatatlan vagy használaton kívüli.
    remedy:
      en: Use another track.
      hu: Használjon másik vágányt.
    source: *practice
    examples:
      - {expect: pass, steps: [{action: close-track, track: I}, {action: shunt, to: II}]}
      - {expect: fail, initial: {track: {II: {closed: yes}}}, steps: [{action: shunt, to: II}]}
      - {expect: fail, steps: [{action: report-obstacle, track: II}, {action: shunt, to: II}]}
      - {expect: fail, station: {id: disused, tracks: [{id: II, in_use: no}]}, steps: [{action: shunt, to: II}]}

  - id: hu.shunting.way-ready
    kind: guard
    title: {en: A shunting move has its way to itself, hu: A tolatási vágányút szabad és más menet nem használja}
    on: shunt
    follows: hu.shunting.clear-of-routes
    require:
      - route.train in [nothing, train]
      - no p in route.points has p.occupied or (some t in p.fouled_by has t is not train)
      - every s in route.settings has s.points.detected or s.points.clamped
      - if mode in [loose, hump] then every t in to.trains has t is train
    message:
      en: The way to track {to} is set for another move, has points that are occupied or undetected, or sends loose wagons towards a train.
      hu: A(z) {to}. vágányra vezető út más menetnek van beállítva, foglalt vagy ellenőrzés nélküli váltó van benne, vagy a kocsik egy vonat felé futnak.
    remedy: {en: "Clear and secure the way first, and keep the wagons coupled.", hu: "Előbb tegye szabaddá és biztosítsa az utat, a kocsikat pedig ne kapcsolja le."}
    source: *practice
    examples:
      - {expect: pass, trains: &shunting [{id: 1, track: I}, {id: 2, track: II}], steps: [&hauled {action: shunt, train: 1, to: II, mode: hauling}]}
      - {expect: fail, trains: *shunting, steps: [{action: set-route, route: I-II, train: 2}, *hauled]}
      - {expect: fail, trains: *shunting, initial: *occupied, steps: [*hauled]}
      - {expect: fail, trains: *shunting, steps: [{action: lose-detection, points: 1}, *hauled]}
      - {expect: fail, trains: *shunting, steps: [{action: shunt, train: 1, to: II, mode: loose}]}
      - {expect: pass, trains: *shunting, steps: [{action: lose-detection, points: 1}, {action: clamp, points: 1}, *hauled]}
      - {expect: fail, trains: [{id: 1, track: I}, {id: 2}], steps: [{action: enter, train: 2, route: A-II}, {action: stop, train: 2, fouling: yes}, *hauled]}

  - id: hu.shunting.length
    kind: limit
    title: {en: A shunting move fits the track that it goes to, hu: A tolatóegység elfér a célvágányon}
    on: shunt
    when: to.length_given
    value: train.length
    max: to.length
    message:
      en: Train {train} is {value} long, and track {to} takes {limit}.
      hu: A(z) {train} vonat hossza {value}, a(z) {to} vágányé {limit}.
    remedy: {en: "Divide it, or use a longer track.", hu: "Ossza meg, vagy használjon hosszabb vágányt."}
    source: *practice
    examples:
      - {expect: pass, station: *short, trains: [{id: 1, length: 500}], steps: [{action: shunt, to: I}]}
      - {expect: fail, station: *short, trains: [{id: 1, length: 501}], steps: [{action: shunt, to: I}]}
      - {expect: pass, steps: [{action: shunt, to: I}]}

  - id: hu.speed.route
    kind: limit
    title: {en: A train keeps to the speed of its route, hu: A vonat betartja a vágányútra engedélyezett sebességet}
    on: [enter, depart, shunt]
    value: speed
    max: route.speed
    message: &too-fast
      en: Train {train} runs at {value}; the limit is {limit}.
      hu: A(z) {train} sz. vonat sebessége {value}, a megengedett {limit}.
    remedy: *slow-down
    source: *practice
    examples:
      - {expect: pass, steps: [{action: enter, route: A-II, speed: 80}]}
      - {expect: fail, steps: [{action: enter, route: A-II, speed: 81}]}

  - id: hu.speed.line
    kind: limit
    title: {en: A train keeps to the line speed, hu: A vonat betartja a pályasebességet}
    on: [run, pass-block-signal]
    value: speed
    max: train.line.speed
    message: *too-fast
    remedy: *slow-down
    source: *practice
    examples:
      - {expect: pass, trains: *one-out, steps: [{action: run, train: 2, speed: 80}]}
      - {expect: fail, trains: *one-out, steps: [{action: run, train: 2, speed: 81}]}

  - id: hu.speed.caution
    kind: limit
    title:
      en: Setting back and closing up keep to the station's own figure
      hu: A visszatolás és a rájárás az állomás által megadott sebességgel történik
    on: [set-back, attach]
    value: speed
    max: station.caution_speed
    message:
      en: Train {train} moves at {value}; the limit is {limit}.
      hu: A(z) {train} vonat sebessége {value}, a megengedett {limit}.
    remedy:
      en: Move at {limit} or less.
      hu: Legfeljebb {limit} sebességgel haladjon.
    source: *practice
    examples:
      - {expect: undetermined, steps: [{action: set-back, speed: 5}]}
      - {expect: pass, initial: &caution {station: {caution_speed: 15}}, steps: [{action: set-back, speed: 15}]}
      - {expect: fail, initial: *caution, steps: [{action: attach, wagons: 1, speed: 16}]}

  - id: hu.speed.past-stop
    kind: limit
    title:
      en: A signal at stop is passed at the ordered speed, or the station's own figure
      hu: Megállj! állású jelző mellett az elrendelt vagy az állomás által megadott sebességgel szabad elhaladni
    on: [enter, depart]
    follows: [hu.signal.stop, hu.signal.exit-stop]
    when: route.signal.aspect in [stop, sz] and not train.slowed and route.to_track not in train.slow_tracks
    value: speed
    max: station.caution_speed
    message:
      en: Train {train} passes signal {route.signal} at {value}; the limit is {limit}.
      hu: A(z) {train} vonat {value} sebességgel halad el a(z) {route.signal} jelző mellett, a megengedett {limit}.
    remedy:
      en: Run at {limit} or less.
      hu: Legfeljebb {limit} sebességgel haladjon.
    source: *practice
    examples:
      - {expect: pass, initial: *caution, steps: [{action: enter, route: A-II, speed: 15}]}
      - {expect: fail, initial: *caution, steps: [{action: depart, route: II-out, speed: 16}]}
      - {expect: pass, steps: [{action: issue-order, instruction: speed-limit, speed: 20}, {action: enter, route: A-II, speed: 20}]}
      - {expect: pass, steps: [*onto-i, {action: enter, route: A-I, speed: 15}]}

  - id: hu.speed.order
    kind: guard
    title: {en: A train keeps to the speed in its written order, hu: A vonat betartja az írásbeli rendelkezésben előírt sebességet}
    on: [enter, depart]
    follows: [hu.speed.diverging, hu.speed.route]
    require:
      - if train.slowed then speed <= train.order_speed
      - every t in route.tracks has if t in train.slow_tracks then speed <= t.order_speed
      - every c in route.crossings has if c in train.slow_crossings then speed <= c.order_speed
    message: &faster-than-ordered
      en: Train {train} runs at {speed}, faster than its written order allows.
      hu: A(z) {train} sz. vonat sebessége {speed}, több az írásbeli rendelkezésben előírtnál.
    remedy: &as-ordered {en: Keep to the speed in the order., hu: Tartsa be a rendelkezésben előírt sebességet.}
    source: *practice
    examples:
      - {expect: pass, steps: [&at-15 {action: issue-order, instruction: occupied-track, track: I, speed: 15}, {action: enter, route: A-I, speed: 15}]}
      - {expect: fail, steps: [*at-15, {action: enter, route: A-I, speed: 16}]}
      - {expect: fail, steps: [{action: issue-order, instruction: speed-limit, speed: 30}, {action: depart, route: II-out, speed: 31}]}
      - expect: fail
        steps:
          - &slow-at-the-road {action: issue-order, instruction: speed-limit, crossing: road, speed: 20}
          - {action: depart, route: I-out, speed: 21}

  - id: hu.speed.order-on-the-line
    kind: guard
    title: {en: On the line too a train keeps to its ordered speed, hu: A vonat a nyílt vonalon is betartja az elrendelt sebességet}
    on: run
    follows: hu.speed.line
    require:
      - if train.slowed then speed <= train.order_speed
      - if train.line in train.slow_lines then speed <= train.line.order_speed
      - every c in train.line.crossings has if c in train.slow_crossings then speed <= c.order_speed
    message: *faster-than-ordered
    remedy: *as-ordered
    source: *practice
    examples:
      - {expect: pass, steps: [&at-30 {action: issue-order, instruction: speed-limit, speed: 30}, {action: run, speed: 30}]}
      - {expect: fail, steps: [*at-30, {action: run, speed: 31}]}
      - {expect: fail, trains: *out, steps: [{action: issue-order, instruction: speed-limit, line: line, speed: 30}, {action: run, speed: 31}]}
      - {expect: fail, trains: *out, steps: [*slow-at-the-road, {action: run, speed: 21}]}
