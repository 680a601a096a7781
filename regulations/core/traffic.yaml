format: 1
id: core-traffic
title: {en: "Routes, signals and train movements", pl: "Przebiegi, sygnały i jazdy pociągów", hu: "Vágányutak, jelzők és vonatmozgások"}

words:
  route: {pl: przebieg, hu: vágányút, also: [droga przebiegu]}
  signal: {pl: semafor, hu: jelző, also: [sygnalizator]}
  line: {pl: szlak, hu: állomásköz, also: [tor szlakowy]}
  stop: {pl: Stój, hu: Megállj!}
  proceed: {pl: sygnał zezwalający, hu: továbbhaladást engedélyező}
  sz: {en: Sz, pl: Sz, hu: hívójelzés}
  entry: {pl: wjazdowy, hu: bejárati}
  exit: {pl: wyjazdowy, hu: kijárati}
  through: {pl: przejazdowy, hu: áthaladó}
  semi-automatic: {pl: półsamoczynna, hu: félautomatikus}
  automatic: {pl: samoczynna, hu: önműködő}
  none: {pl: brak, hu: nincs}
  via: {en: timetabled via, pl: trasa przez, hu: menetrend szerinti útirány}
  w24: {en: W24, pl: W24, hu: W24}
  portable: {en: portable board, pl: tablica przenośna, hu: hordozható tábla}
  fouling: {en: tail not clear, pl: koniec nie minął miejsca końca pociągu, hu: a vonat vége nem haladt túl}
  emergency: {en: to avert danger, pl: dla uniknięcia wypadku, hu: veszély elhárítására}

facts:
  station.lines: {type: list of line, label: {en: line sections, pl: tory szlakowe, hu: nyílt vonali vágányok}}
  station.signals: {type: list of signal, label: {en: signals, pl: sygnalizatory, hu: jelzők}}
  station.routes: {type: list of route, label: {en: routes, pl: przebiegi, hu: vágányutak}}

  line.posts: {type: list of post, label: {en: between, pl: między, hu: végpontjai}}
  line.number: {type: text, default: nothing, label: {en: track number, pl: numer toru, hu: vágányszám}}
  line.block: {type: [none, semi-automatic, automatic], label: {en: line block, pl: blokada liniowa, hu: térközbiztosítás}}
  line.right_from: {type: post, label: {en: right track from, pl: tor prawy od, hu: helyes vágány innen}}
  line.two_way: {type: bool, label: {en: worked both ways, pl: dwukierunkowy, hu: kétirányú}}
  line.length: {type: m, label: {en: length, pl: długość, hu: hossz}}
  line.speed: {type: km/h, label: {en: line speed, pl: prędkość szlakowa, hu: pályasebesség}}
  line.speed_given: {type: bool, label: &speed-given {en: the station gives its speed, pl: podano prędkość, hu: a sebessége meg van adva}}
  line.points: {type: list of points, inverse_of: points.line, label: {en: siding points, pl: zwrotnice bocznic, hu: kiágazási váltók}}
  line.locks: {type: list of lock, inverse_of: lock.line, label: {en: siding locks, pl: zamki bocznic, hu: kiágazási zárak}}
  line.tracks: {type: list of track, inverse_of: track.line, label: {en: siding main tracks, pl: tory główne bocznic, hu: kiágazási fővágányok}}
  line.trains: {type: list of train, inverse_of: train.line, label: {en: trains on it, pl: pociągi na szlaku, hu: vonatok rajta}}
  line.parallel:
    type: list of line
    is: those l in station.lines where l is not line and (every p in l.posts has p in line.posts)
    label: {en: other tracks between the same posts, pl: pozostałe tory szlaku, hu: az állomásköz többi vágánya}
  line.direction: {type: post, initial: nothing, label: {en: block set for departures from, pl: blokada ustawiona na wyjazd z, hu: menetirány innen}}

  signal.post: {type: post, label: {en: post, pl: posterunek, hu: szolgálati hely}}
  signal.kind: {type: [entry, exit, route, block, distant, shunting], label: {en: kind, pl: rodzaj, hu: fajta}}
  signal.has_sz: {type: bool, label: {en: can show Sz, pl: ma sygnał zastępczy, hu: van hívójelzése}}
  signal.has_w24: {type: bool, label: {en: has W24, pl: ma wskaźnik W24, hu: van W24 jelzője}}
  signal.routes: {type: list of route, inverse_of: route.signal, label: {en: its routes, pl: jego przebiegi, hu: vágányútjai}}
  signal.aspect: {type: [stop, proceed, sz], initial: stop, label: {en: shows, pl: wskazuje, hu: jelzése}}
  signal.train: {type: train, initial: nothing, label: {en: cleared for, pl: podany dla, hu: ennek a vonatnak}}
  signal.shown_to: {type: train, initial: nothing, label: {en: may have been seen clear by, pl: sygnał mógł odebrać, hu: szabadnak láthatta}}
  signal.w24: {type: bool, initial: no, label: {en: W24 shown, pl: wskaźnik W24 podany, hu: W24 kivezérelve}}
  signal.route:
    type: route
    is: >-
      if count(signal.routes) == 1 then (the r in signal.routes where yes)
      else (the r in signal.routes where r.train is not nothing)
    label: {en: the route set from it, pl: nastawiony przebieg, hu: beállított vágányút}

  route.post: {type: post, label: {en: post, pl: posterunek, hu: szolgálati hely}}
  route.kind: {type: [entry, exit, through, shunt], label: {en: kind, pl: rodzaj, hu: fajta}}
  route.signal: {type: signal, label: {en: signal, pl: semafor, hu: jelző}}
  route.from_line: {type: line, label: {en: from line section, pl: ze szlaku, hu: erről a nyílt vonalról}}
  route.from_track: {type: track, label: {en: from track, pl: z toru, hu: erről a vágányról}}
  route.to_line: {type: line, label: {en: to line section, pl: na szlak, hu: erre a nyílt vonalra}}
  route.to_track: {type: track, label: {en: to track, pl: na tor, hu: erre a vágányra}}
  route.tracks: {type: list of track, label: {en: its tracks, pl: jego tory, hu: vágányai}}
  route.points: {type: list of points, label: {en: its points, pl: zwrotnice w drodze, hu: váltói}}
  route.flank: {type: list of points, label: {en: flank points, pl: zwrotnice ochronne, hu: védőváltók}}
  route.settings: {type: list of setting, label: {en: locking table, pl: zapis zależności, hu: lezárási táblázat}}
  route.conflicts: {type: list of route, label: {en: conflicting routes, pl: przebiegi sprzeczne, hu: ellenséges vágányutak}}
  route.diverging: {type: bool, label: {en: diverging, pl: w kierunku zwrotnym, hu: kitérő irányú}}
  route.speed: {type: km/h, label: {en: route speed, pl: prędkość w przebiegu, hu: vágányúti sebesség}}
  route.speed_given: {type: bool, label: *speed-given}
  route.line:
    type: line
    is: if route.to_line is nothing then route.from_line else route.to_line
    label: {en: its line section, pl: szlak, hu: állomásköze}
  route.train: {type: train, initial: nothing, label: {en: set for, pl: nastawiony dla, hu: beállítva ennek}}
  route.passed: {type: bool, initial: no, label: {en: its train has run over it, pl: wykorzystany przez pociąg, hu: a vonat bejárta}}
  route.left:
    type: bool
    is: route.to_line.right_from is not nothing and route.to_line.right_from is not route.post
    label: {en: leads onto the left track, pl: prowadzi na tor lewy, hu: helytelen vágányra vezet}
  route.from_left:
    type: bool
    is: route.from_line.right_from is not nothing and route.from_line.right_from is route.post
    label: {en: leads off the left track, pl: prowadzi z toru lewego, hu: helytelen vágányról vezet}
  route.unopposed:
    type: bool
    is: every r in route.conflicts has r.train is nothing
    label: {en: no conflicting route is set, pl: brak przebiegów sprzecznych, hu: nincs ellenséges vágányút}
  route.lies_right:
    type: bool
    is: every s in route.settings has s.points.position is s.position
    label: {en: points lie right, pl: zwrotnice we właściwym położeniu, hu: a váltók helyesen állnak}
  route.towards:
    type: post
    is: if route.to_line is nothing then nothing else (the p in route.to_line.posts where p is not route.post)
    label: {en: towards, pl: w kierunku, hu: irány}
  track.routes: {type: list of route, inverse_of: route.tracks, label: {en: its routes, pl: przebiegi, hu: vágányútjai}}
  points.routes: {type: list of route, inverse_of: route.points, label: {en: routes over them, pl: przebiegi przez nią, hu: rajta átvezető vágányutak}}
  points.protects: {type: list of route, inverse_of: route.flank, label: {en: routes that they protect, pl: chronione przebiegi, hu: védett vágányutak}}
  setting.points: {type: points, label: {en: points, pl: zwrotnica, hu: váltó}}
  setting.position: {type: [normal, reverse], label: {en: position needed, pl: wymagane położenie, hu: előírt állás}}
  setting.flank: {type: bool, label: {en: protects the flank, pl: ochronna, hu: védőállás}}

  train.route: {type: route, initial: nothing, label: {en: last route taken, pl: ostatni przebieg, hu: utolsó vágányútja}}
  train.origin: {type: post, initial: nothing, label: {en: last left, pl: wyprawiony z, hu: innen indult}}
  train.via: {type: list of post, label: {en: timetabled via, pl: trasa rozkładowa przez, hu: menetrend szerinti útirány}}
  train.came_from: {type: line, initial: nothing, label: {en: last came off, pl: zjechał ze szlaku, hu: erről érkezett}}
  train.halted: {type: bool, initial: no, label: {en: brought to a stand, pl: zatrzymany, hu: megállítva}}
  train.fouling: {type: bool, initial: no, label: {en: tail not clear of the route, pl: koniec pociągu w drodze przebiegu, hu: a vonat vége a vágányútban áll}}
  train.far_out: {type: bool, initial: no, label: {en: has run out along the line, pl: odjechał w głąb szlaku, hu: kihaladt a nyílt vonalra}}
  train.may_set_back: {type: bool, initial: no, label: {en: has leave to set back, pl: ma pozwolenie na cofanie, hu: van visszatolási engedélye}}
  train.authority:
    type: [stop, proceed, sz]
    initial: proceed
    label: {en: last signal passed at, pl: ostatni minięty sygnał, hu: utoljára meghaladott jelzés}

actions:
  set-route:
    name: {en: set route, pl: ułóż drogę przebiegu, hu: vágányút beállítása}
    aliases: [nastaw przebieg]
    fields: {route: route, train: train}
    effects:
      - each: s in route.settings
        if: s.points.answers and not s.points.clamped and not s.points.locked
        set: {s.points.position: s.position, s.points.indicated: s.position}
      - set: {route.train: train, route.passed: no, route.signal.shown_to: nothing}
  release-route:
    name: {en: release route, pl: rozwiąż przebieg, hu: vágányút oldása}
    fields:
      route: route
      train: {type: train, default: route.train}
      emergency: {type: bool, default: no}
    effects:
      - set: {route.train: nothing, route.passed: no}
  clear-signal:
    name: {en: clear signal, pl: podaj sygnał zezwalający, hu: jelző szabadra állítása}
    fields:
      signal: signal
      train: train
      route: {type: route, default: signal.route}
    effects:
      - set: {signal.aspect: proceed, signal.train: train, signal.shown_to: train}
      - if: signal.has_w24 and not signal.w24_failed
        set: {signal.w24: route.left}
  light-w24:
    name: {en: show W24, pl: podaj wskaźnik W24, hu: W24 kivezérlése}
    aliases: [W24, przycisk NO]
    fields:
      signal: signal
      portable: {type: bool, default: no}
    effects:
      - set: {signal.w24: yes}
  # `w24` is for a desk that gives both with one command.
  give-sz:
    name: {en: give Sz, pl: podaj sygnał zastępczy, hu: hívójelzés kivezérlése}
    aliases: [sz, podaj Sz]
    fields:
      signal: signal
      train: train
      route: {type: route, default: signal.route}
      w24: {type: bool, default: no}
    effects:
      - set: {signal.aspect: sz, signal.train: train, signal.shown_to: train}
      - if: w24
        set: {signal.w24: yes}
  restore-signal:
    name: {en: put signal to stop, pl: nastaw sygnał Stój, hu: jelző visszaállítása}
    fields: {signal: signal}
    effects:
      - set: {signal.aspect: stop, signal.train: nothing, signal.w24: no}
  # `route` is the way that the train really takes, whatever was set for it.
  depart:
    name: {en: depart, pl: wyjazd, hu: kihaladás}
    aliases: [leave, odjazd, indulás]
    fields: &over-a-route
      train: train
      route:
        type: route
        default: >-
          the r in station.routes where r.train is train and not r.passed and
          (count(those q in station.routes where q.train is train and not q.passed) == 1
          or (if r.from_line is nothing then train.track is r.from_track else train.line is r.from_line))
      speed: {type: km/h}
    effects: &passing-the-signal
      - set:
          train.route: route
          train.track: route.to_track
          train.line: route.to_line
          train.moving: yes
          train.authority: if route.signal is nothing then stop else route.signal.aspect
          route.signal.aspect: stop
          route.signal.train: nothing
          route.signal.w24: no
          train.halted: no
          train.fouling: no
          train.far_out: no
          train.may_set_back: no
      - if: route.train is train
        set: {route.passed: yes}
      - if: route.from_line is not nothing
        set: {train.came_from: route.from_line}
      - if: route.to_line is not nothing
        set: {train.origin: route.post}
  enter:
    name: {en: enter, pl: wjazd, hu: behaladás}
    aliases: [arrive, przyjazd, érkezés]
    fields: *over-a-route
    effects: *passing-the-signal
  run:
    name: {en: run on the line, pl: jazda po szlaku, hu: haladás a nyílt vonalon}
    aliases: [jazda]
    fields:
      train: train
      speed: {type: km/h}
      distance: {type: m}
    effects:
      - set: {train.moving: yes, train.track: if train.line is nothing then train.track else nothing}
      - set: {train.halted: no, train.fouling: no, train.far_out: yes}
  stop:
    name: {en: stop, pl: zatrzymanie, hu: megállás}
    fields:
      train: train
      fouling: {type: bool, default: no}
    effects:
      - set: {train.moving: no, train.halted: yes, train.fouling: fouling}
  permit-setting-back:
    name: {en: permit setting back, pl: pozwolenie na cofanie, hu: visszatolás engedélyezése}
    fields: {train: train}
    effects:
      - set: {train.may_set_back: yes}
  # The train backs over its last route, and stands before that route's signal again.
  set-back:
    name: {en: set back, pl: cofanie pociągu, hu: visszatolás}
    aliases: [cofanie]
    fields:
      train: train
      speed: {type: km/h}
      emergency: {type: bool, default: no}
    effects:
      - if: train.route is not nothing
        set:
          train.track: train.route.from_track
          train.line: train.route.from_line
          train.origin: the p in station.posts where p in train.route.from_line.posts and p is not train.route.post
          train.route: nothing
      - if: train.route is not nothing and train.route.from_line is nothing
        set: {train.origin: nothing}
      - set: {train.moving: no, train.halted: yes, train.fouling: no, train.far_out: no, train.may_set_back: no}

examples:
  station: grodkow-slaski
  trains: [{id: 1, track: Nysa-1}]

rules:
  - id: world.route-starts-here
    kind: guard
    basis: physical
    title: {en: A train takes a route from where it is, pl: "Pociąg jedzie przebiegiem z miejsca, w którym jest", hu: "A vonat onnan indul, ahol van"}
    on: [depart, enter]
    when: train.track is not nothing or train.line is not nothing
    require: if route.from_line is nothing then train.track is route.from_track else train.line is route.from_line
    message:
      en: Train {train} is not at the start of route {route}.
      pl: Pociąg {train} nie znajduje się na początku przebiegu {route}.
      hu: A(z) {train} vonat nincs a(z) {route} vágányút elején.
    remedy:
      en: Add the move that brings it there, or name the route that it takes.
      pl: Dopisz jazdę, która go tam doprowadza, albo podaj właściwy przebieg.
      hu: Vegye fel az odavezető mozgást, vagy adja meg a helyes vágányutat.
    source: &geometry {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: depart, route: Nysa-exit}, {action: enter, route: Nysa-entry}]}
      - {expect: pass, trains: [{id: 1}], steps: [{action: enter, route: Nysa-entry}]}
      - {expect: fail, steps: [{action: enter, route: Nysa-entry}]}
      - {expect: fail, trains: [{id: 1, line: Nysa-Brzeg}], steps: [{action: depart, route: Nysa-exit}]}

  - id: world.departure-direction
    kind: guard
    basis: physical
    title: {en: A departure leads to a line section, pl: Wyjazd prowadzi na szlak, hu: A kihaladás nyílt vonalra vezet}
    on: depart
    require: route.to_line is not nothing
    message:
      en: Route {route} does not lead out to a line section.
      pl: Przebieg {route} nie prowadzi na szlak.
      hu: A(z) {route} vágányút nem vezet nyílt vonalra.
    remedy:
      en: Write the step as "enter" or "shunt", or name the exit route.
      pl: Zapisz ten krok jako „wjazd” lub „jazda manewrowa” albo podaj przebieg wyjazdowy.
      hu: Írja a lépést behaladásként vagy tolatásként, vagy adja meg a kijárati vágányutat.
    source: *geometry
    examples:
      - {expect: pass, steps: [{action: depart, route: Nysa-exit}]}
      - {expect: fail, steps: [{action: depart, route: Nysa-entry}]}

  - id: world.entry-direction
    kind: guard
    basis: physical
    title: {en: An entry leads to a station track, pl: Wjazd prowadzi na tor stacyjny, hu: A behaladás állomási vágányra vezet}
    on: enter
    require: route.to_track is not nothing and route.kind is not shunt
    message:
      en: Route {route} is not an entry to a station track.
      pl: Przebieg {route} nie jest wjazdem na tor stacyjny.
      hu: A(z) {route} vágányút nem bejárati vágányút.
    remedy:
      en: Write the step as "depart" or "shunt", or name the entry route.
      pl: Zapisz ten krok jako „wyjazd” lub „jazda manewrowa” albo podaj przebieg wjazdowy.
      hu: Írja a lépést kihaladásként vagy tolatásként, vagy adja meg a bejárati vágányutat.
    source: *geometry
    examples:
      - {expect: pass, steps: [{action: enter, route: Nysa-entry}]}
      - {expect: fail, steps: [{action: enter, route: Nysa-exit}]}
      - {expect: fail, steps: [{action: enter, route: 1-3}]}

  - id: world.points-lead-the-train
    kind: guard
    basis: physical
    title: {en: A train goes where the points lead, pl: "Pociąg jedzie tam, dokąd prowadzą zwrotnice", hu: "A vonat arra halad, amerre a váltók terelik"}
    on: [depart, enter]
    follows:
      [world.route-starts-here, pl.route.points-right, pl.route.set-for-train, pl.route.points-stay, pl.order.route-ready,
       pl.signal.route-set, pl.sz.route-set, pl.sz.points-secured, pl.sz.button-order, pl.points.from-the-desk,
       hu.route.points-secured, hu.route.set, hu.route.sequence, hu.points.under-route]
    # Trailing points that lie wrong can be run through, so only a way that leads elsewhere is impossible.
    when: some s in route.settings has s.points.position is not s.position and not s.flank
    require: >-
      no r in station.routes has r.kind is not shunt and r.from_track is route.from_track and r.from_line is route.from_line
      and (some p in r.points has p in route.points) and (every s in r.settings has s.flank or s.points.position is s.position)
    message:
      en: The points lead train {train} onto route {objects}, and not onto {route}.
      pl: Zwrotnice prowadzą pociąg {train} w przebieg {objects}, a nie {route}.
      hu: A váltók a(z) {train} vonatot a(z) {objects} vágányútra terelik, nem a(z) {route} vágányútra.
    remedy:
      en: Set the points first, or name the route that the train really takes.
      pl: Najpierw nastaw zwrotnice albo podaj przebieg, którym pociąg naprawdę jedzie.
      hu: Előbb állítsa át a váltókat, vagy adja meg a ténylegesen bejárt vágányutat.
    source: *geometry
    examples:
      - {expect: pass, station: example-line, trains: &anywhere [{id: 1}], steps: [{action: depart, route: A1-AB1}]}
      - {expect: fail, station: example-line, trains: *anywhere, steps: [{action: depart, route: A1-AB2}]}
      - {expect: fail, station: example-line, trains: *anywhere, steps: [{action: enter, route: AD-A2}]}
      - {expect: pass, station: example-line, trains: *anywhere, steps: [{action: depart, route: A2-AD}]}
      - expect: pass
        station: &fork
          id: fork
          posts: [{id: Here}, {id: West}, {id: North}]
          lines: [{id: west, between: [West, Here]}, {id: north, between: [North, Here]}]
          tracks: [{id: 1, post: Here}, {id: 2, post: Here}]
          points: [{id: 1, post: Here}, {id: 9, post: Here}]
          routes:
            - {id: west-1, post: Here, kind: entry, from_line: west, to_track: 1, points: {1: normal}, flank: {9: reverse}}
            - {id: west-2, post: Here, kind: entry, from_line: west, to_track: 2, points: {1: reverse}}
            - {id: north-2, post: Here, kind: entry, from_line: north, to_track: 2, points: {1: reverse}}
        trains: *anywhere
        steps: [{action: enter, route: west-1}]
      - {expect: fail, station: *fork, trains: *anywhere, steps: [{action: enter, route: west-2}]}
      - {expect: pass, station: *fork, trains: *anywhere, steps: [{action: enter, route: north-2}]}

  - id: world.runs-on-a-line
    kind: guard
    basis: physical
    title: {en: A train runs on a line only after leaving onto it, pl: Pociąg jedzie po szlaku dopiero po wyjeździe, hu: A vonat csak kihaladás után haladhat a nyílt vonalon}
    on: run
    require: train.line is not nothing
    message:
      en: Train {train} is not on a line section.
      pl: Pociąg {train} nie znajduje się na torze szlakowym.
      hu: A(z) {train} vonat nincs nyílt vonali vágányon.
    remedy:
      en: Add its departure, or give the "line" that it starts on.
      pl: Dopisz wyjazd albo podaj w polu „line” szlak, na którym zaczyna.
      hu: Vegye fel a kihaladást, vagy adja meg a „line” mezőben, hol kezd.
    source: *geometry
    examples:
      - {expect: pass, steps: [{action: depart, route: Nysa-exit}, {action: run}]}
      - {expect: fail, steps: [{action: run}]}
