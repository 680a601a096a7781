format: 1
id: pl-announcement
title: {en: Telephone announcement of trains, pl: Telefoniczne zapowiadanie pociągów}
country: pl
requires: pl-traffic

words:
  repeated: {en: repeated back, pl: powtórzono}
  load_named: {en: special load named, pl: podano przesyłkę}

# A message step stands for the whole set wording, read back, unless the record says otherwise.
extend:
  offer-train: &with-the-load
    fields:
      repeated: &as-prescribed {type: bool, default: yes}
      load_named: *as-prescribed
  accept-train: *with-the-load
  report-departure: *with-the-load
  report-arrival:
    fields: {repeated: *as-prescribed}

examples:
  station: example-line
  trains: [{id: 1, track: A1}]

rules:
  - id: pl.announcement.required
    kind: guard
    title:
      en: Trains are announced when the block or a signal cannot be relied on
      pl: Gdy blokada lub semafor zawodzi, pociągi się zapowiada
    on: [clear-signal, give-sz, depart]
    follows: pl.sz.telephone-announcement
    when:
      - route.to_line is not nothing
      - >-
        route.to_line.block_failed or (some r in station.routes has r.signal.stuck and route.to_line in
        [r.from_line, r.to_line])
    require: route.to_line.by_telephone
    message:
      en: The block on {route.to_line} cannot be relied on, and telephone announcement is not introduced.
      pl: Blokada na torze {route.to_line} nie może być podstawą ruchu, a nie wprowadzono zapowiadania.
    remedy:
      en: Introduce telephone announcement with {route.towards} first.
      pl: Najpierw wprowadź zapowiadanie telefoniczne z posterunkiem {route.towards}.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 25 ust. 15 pkt 2; § 36 ust. 4 pkt 4"
      confirmed: primary
    examples:
      - expect: pass
        steps:
          - {action: block-fails, line: AB1}
          - {actor: dispatcher-akacja, action: introduce-announcement, line: AB1}
          - {action: depart, route: A1-AB1}
      - {expect: fail, steps: [{action: block-fails, line: AB1}, {action: depart, route: A1-AB1}]}
      - {expect: fail, steps: [{action: signal-fails, signal: Brzoza-A, fault: stuck}, {action: depart, route: A1-AB1}]}
      - expect: pass
        steps:
          - {action: signal-fails, signal: Brzoza-A, fault: stuck}
          - {action: clear-signal, signal: Akacja-A, route: AD-A1}
          - {action: give-sz, signal: Akacja-F, route: A2-AB2}
      - {expect: fail, steps: [{action: block-fails, line: AB1}, {action: clear-signal, signal: Akacja-E, route: A1-AB1}]}

  - id: pl.announcement.on-order
    kind: guard
    title:
      en: A train that leaves on an order past a semi-automatic block is announced
      pl: Pociąg wyprawiany na rozkaz przy blokadzie półsamoczynnej się zapowiada
    on: depart
    follows: [pl.order.way-clear, pl.order.pass-stop-signal, pl.order.enter-from-left-track, pl.order.leave-without-signal, pl.left-track.authority, grodkow.order-s, pl.announcement.required]
    when: route.to_line.block is semi-automatic and route.signal.aspect in [stop, nothing]
    require: route.to_line.by_telephone or (route.to_line.tracks is not empty and train.kind is siding-train)
    message:
      en: Train {train} leaves with no signal, which the block on {route.to_line} cannot register, and with no telephone announcement.
      pl: Pociąg {train} wyjeżdża bez sygnału, czego blokada na torze {route.to_line} nie rejestruje, i bez zapowiadania.
    remedy:
      en: Introduce telephone announcement with {route.towards} first.
      pl: Najpierw wprowadź zapowiadanie telefoniczne z posterunkiem {route.towards}.
    source: &pkbwk
      document: PKBWK report on the accident at Szczekociny
      edition: accident of 2012-03-03
      clause: "table III.4.1.a, citing Ir-1 § 28"
      confirmed: secondary
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: introduce-announcement, line: AB1}
          - {action: depart, route: A1-AB1}
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}, {action: depart, route: A1-AB1}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, trains: [{id: 1, track: B1}], steps: [{action: depart, route: B1-BC1}]}
      - {expect: pass, station: grodkow-slaski, trains: [{id: 1, kind: siding-train}], steps: [{action: depart, route: Nysa-exit}]}
      - {expect: fail, station: grodkow-slaski, trains: [{id: 1, kind: freight}], steps: [{action: depart, route: Nysa-exit}]}

  - id: pl.announcement.end
    kind: guard
    title:
      en: Announcement ends only when the block can take over
      pl: Zapowiadanie odwołuje się, gdy blokada może przejąć ruch
    on: end-announcement
    follows: [pl.announcement.report-arrival, pl.announcement.arrival-true]
    require:
      - not line.block_failed and line.awaited is nothing
      - no r in station.routes has r.to_line is line and r.signalled
    message:
      en: Telephone announcement on {line} is ended while the block cannot take over.
      pl: Zapowiadanie na torze {line} odwołano, choć blokada nie może przejąć ruchu.
    remedy:
      en: Wait until the block works and the last announced train is reported in.
      pl: Poczekaj, aż blokada będzie sprawna, a przyjazd ostatniego pociągu potwierdzony.
    source: {<<: *r15, clause: "§ 25 ust. 15 pkt 2"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: introduce-announcement, line: AB1}
          - {actor: dispatcher-akacja, action: end-announcement, line: AB1}
      - expect: fail
        steps:
          - {action: block-fails, line: AB1}
          - {actor: dispatcher-akacja, action: end-announcement, line: AB1}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {actor: dispatcher-akacja, action: end-announcement, line: AB1}
      - expect: fail
        steps: [&set-out {action: set-route, route: A1-AB1}, &sz {action: give-sz, signal: Akacja-E}, {action: end-announcement, line: AB1}]
      - {expect: pass, steps: [*set-out, *sz, {action: end-announcement, line: AB2}]}

  - id: pl.announcement.ask-first
    kind: guard
    title:
      en: On a single track, line clear is asked for every train
      pl: Na szlaku jednotorowym o drogę pyta się dla każdego pociągu
    on: [clear-signal, give-sz, depart]
    follows: pl.line.opposing-permission
    when: route.to_line is not nothing and route.to_line.asked_for
    require: route.to_line.accepted_by is route.towards
    message:
      en: "{route.towards} has not given line clear by telephone for train {train} on {route.to_line}."
      pl: "{route.towards} nie dał telefonicznie drogi dla pociągu {train} po torze {route.to_line}."
    remedy:
      en: Offer the train and wait for the answer, even where the block works.
      pl: Zapytaj o drogę i poczekaj na odpowiedź, także przy sprawnej blokadzie.
    source: &ir1
      document: Instrukcja Ir-1
      edition: undated, as simulator notes cite it
      clause: "§ 28 ust. 3; the regulation, § 42 ust. 2, 12-13 and § 43 ust. 1"
      confirmed: secondary
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD}
          - {actor: dispatcher-dab, action: accept-train}
          - {action: depart, route: A1-AD}
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: offer-train, line: AD}, {action: depart, route: A1-AD}]}
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-A, route: AD-A1}]}

  - id: pl.announcement.train-number
    kind: guard
    title:
      en: The train that is sent is the one that was announced
      pl: Wyprawia się ten pociąg, który zapowiedziano
    on: [clear-signal, give-sz, depart]
    when: route.to_line is not nothing and route.to_line.accepted_by is route.towards
    require: route.to_line.accepted is train
    message:
      en: Line clear on {route.to_line} was given for train {route.to_line.accepted}, but train {train} is sent.
      pl: Drogę po torze {route.to_line} dano dla pociągu {route.to_line.accepted}, a wyprawiany jest pociąg {train}.
    remedy:
      en: Withdraw that permission, and offer the train under its own number.
      pl: Odwołaj to pozwolenie i zapytaj o drogę, podając właściwy numer.
    source: {<<: *r15, clause: "§ 25 ust. 16-17"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-dab, action: accept-train, line: AD}, {action: depart, route: A1-AD}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps:
          - {actor: dispatcher-dab, action: accept-train, train: 2, line: AD}
          - {action: depart, train: 1, route: A1-AD}

  - id: pl.announcement.offer-first
    kind: guard
    title:
      en: Line clear answers the other end's question about that train
      pl: Pozwolenie jest odpowiedzią na pytanie sąsiada o ten pociąg
    on: accept-train
    require:
      - some l in station.lines has l.offered is train
      - line.offered is train and line.offered_by is not actor.post
    message:
      en: Line clear is given for train {train}, which the other end has not offered.
      pl: Dano drogę dla pociągu {train}, o który sąsiad nie pytał.
    remedy:
      en: Have the sending post offer the train first.
      pl: Najpierw o drogę ma zapytać posterunek wyprawiający.
    source: {<<: *ir1, clause: "Dodatek 2, wzory 1a and 4a"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD}
          - {actor: dispatcher-dab, action: accept-train}
      - {expect: fail, steps: [{actor: dispatcher-dab, action: accept-train, line: AD}]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD}
          - {actor: dispatcher-akacja, action: accept-train}
      - {expect: fail, steps: [{actor: dispatcher-dab, action: accept-train}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: offer-train, line: AB1}, {actor: dispatcher-dab, action: accept-train, line: AD}]}

  - id: pl.announcement.answer
    kind: obligation
    title:
      en: An offer is answered
      pl: Na pytanie o drogę się odpowiada
    follows: [pl.line.opposing-permission, pl.announcement.ask-first, grodkow.announce]
    per: train
    after: {on: offer-train}
    then: {on: [accept-train, refuse-train]}
    before: {on: depart, when: route.to_line.offered is train}
    message:
      en: A question about line clear for train {train} is left without an answer.
      pl: Pytanie o drogę dla pociągu {train} zostało bez odpowiedzi.
    remedy:
      en: Have the other end accept or refuse the train.
      pl: Sąsiad ma dać pozwolenie albo odmówić.
    source: {<<: *ir1, clause: "Dodatek 2, wzory 4a and 5a"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD}
          - {actor: dispatcher-dab, action: refuse-train}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: offer-train, line: AD}]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AB1}
          - {action: depart, route: A1-AB1}
          - {actor: dispatcher-brzoza, action: accept-train}

  - id: pl.announcement.accept-when-clear
    kind: guard
    title:
      en: Line clear is given only when no train can be met
      pl: Drogę daje się tylko wtedy, gdy spotkanie pociągów jest wykluczone
    on: accept-train
    when: not line.closed
    require:
      - line.accepted in [nothing, train] and line.accepted_by in [nothing, actor.post]
      - >-
        every t in line.trains has t is train or (t.origin not in [nothing, actor.post] and (line.block is automatic
        or line.on_sight))
      - no r in station.routes has r.to_line is line and r.post is actor.post and r.signalled
      - not line.obstructed
    message:
      en: Line clear is given for train {train} while {line} is taken, obstructed or promised to another train.
      pl: Dano drogę dla pociągu {train}, choć tor {line} jest zajęty, nieprzejezdny lub przyrzeczony innemu pociągowi.
    remedy:
      en: Refuse the train until the line is clear and no other permission is out.
      pl: Odmów, dopóki szlak nie jest wolny i ważne jest inne pozwolenie.
    source: {<<: *r15, clause: "§ 25 ust. 2, ust. 8 pkt 2"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-dab, action: accept-train, line: AD}]}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2, line: AD, origin: Dąb}]
        steps:
          - {actor: dispatcher-dab, action: accept-train, train: 1, line: AD}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps:
          - {actor: dispatcher-akacja, action: accept-train, train: 2, line: AD}
          - {actor: dispatcher-dab, action: accept-train, train: 1, line: AD}
      - expect: fail
        trains: &two [{id: 1}, {id: 2}]
        steps: [{actor: dispatcher-dab, action: accept-train, train: 2, line: AD}, {actor: dispatcher-dab, action: accept-train, train: 1, line: AD}]
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: accept-train, line: AD}, {actor: dispatcher-dab, action: accept-train, line: AD}]}
      - {expect: pass, trains: [{id: 1, line: AD, origin: Akacja}], steps: [{actor: dispatcher-dab, action: accept-train, line: AD}]}
      - expect: fail
        trains: &one-ahead [{id: 1}, {id: 2, line: AD, origin: Akacja}]
        steps: [&from-dab {actor: dispatcher-dab, action: accept-train, train: 1, line: AD}]
      - {expect: pass, trains: *one-ahead, initial: {line: {AD: {on_sight: yes}}}, steps: [*from-dab]}
      - {expect: pass, trains: *one-ahead, initial: {line: {AD: {closed: yes}}}, steps: [*from-dab]}
      - expect: pass
        trains: &on-bc1 [{id: 1}, {id: 2, line: BC1, origin: Brzoza}]
        steps: [{actor: dispatcher-cis, action: accept-train, train: 1, line: BC1}]
      - {expect: fail, trains: *on-bc1, steps: [{actor: dispatcher-brzoza, action: accept-train, train: 1, line: BC1}]}
      - {expect: fail, steps: [*set-out, *sz, {actor: dispatcher-akacja, action: accept-train, line: AB1}]}
      - expect: pass
        steps:
          - *set-out
          - *sz
          - {actor: dispatcher-brzoza, action: accept-train, line: AB1}
          - {actor: dispatcher-akacja, action: accept-train, line: AB2}
      - {expect: fail, steps: [{action: report-obstacle, line: AD}, *from-dab]}

  - id: pl.announcement.report-departure
    kind: obligation
    title:
      en: The departure of an announced train is reported
      pl: Odjazd zapowiedzianego pociągu się oznajmia
    per: train
    follows: world.route-starts-here
    after: {on: depart, when: route.to_line.by_telephone or route.to_line.accepted is train}
    then: {on: [report-departure, set-back]}
    before: {on: [enter, depart, arrive-at-siding]}
    message:
      en: The departure of train {train} is not reported to the post ahead.
      pl: Nie oznajmiono odjazdu pociągu {train} przedniemu posterunkowi.
    remedy:
      en: Report the train and its time as soon as it has left.
      pl: Zaraz po odjeździe podaj numer pociągu i godzinę.
    source: {<<: *ir1, clause: "§§ 23-24"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AD}, {actor: dispatcher-akacja, action: report-departure}]}
      - {expect: fail, steps: [{action: depart, route: A1-AD}]}
      - expect: fail
        steps:
          - {action: depart, route: A1-AD}
          - {action: enter, route: AD-D1}
          - {actor: dispatcher-akacja, action: report-departure, line: AD}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: accept-train, line: AB1}, {action: depart, route: A1-AB1}]}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1}]
        steps: [{action: accept-train}, {action: depart, route: Nysa-exit}, {action: arrive-at-siding, track: 1}, {action: report-departure}]

  - id: pl.announcement.departure-true
    kind: guard
    title:
      en: A departure is reported as it happened
      pl: Odjazd oznajmia się zgodnie ze stanem faktycznym
    on: report-departure
    when: not actor.post.neighbour
    follows: [pl.block.confirm-departure, pl.route.release-after-train, pl.route.watch-a-train]
    require: train.line is not nothing and train.line is line and train.origin is actor.post
    message:
      en: Train {train} is reported away on {line}, where it is not, or by a post that it did not leave.
      pl: Oznajmiono odjazd pociągu {train} torem {line}, na którym go nie ma, albo zrobił to niewłaściwy posterunek.
    remedy:
      en: See the train leave, and report the track that it really took.
      pl: Sprawdź, że pociąg odjechał, i podaj tor, którym naprawdę pojechał.
    source: {<<: *ir1, clause: "§§ 23-24"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AD}, {actor: dispatcher-akacja, action: report-departure}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: report-departure, line: AD}]}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB2}
          - {actor: dispatcher-akacja, action: report-departure, line: AB1}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {actor: dispatcher-dab, action: report-departure}]}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {action: enter, route: AD-D1}, {actor: dispatcher-akacja, action: report-departure}]}
      - expect: pass
        station: &one-station
          id: Wola
          posts: [{id: Wola}, {id: N}]
          roles: [{id: dispatcher, post: Wola}, {id: neighbour, kind: dispatcher, post: N}]
          lines: [{id: L, between: [Wola, N], block: semi-automatic}]
          tracks: [{id: 1}]
          routes: [{id: in, kind: entry, from_line: L, to_track: 1}, {id: out, kind: exit, from_track: 1, to_line: L}]
        trains: &one [{id: 1}]
        steps: [&sent {actor: neighbour, action: report-departure}]

  - id: pl.announcement.neighbour-permission
    kind: guard
    title:
      en: A neighbour sends a train onto a single track only with line clear
      pl: Sąsiad wyprawia pociąg na szlak jednotorowy tylko za pozwoleniem
    on: report-departure
    when: actor.post.neighbour and train.line is not line and (line.asked_for or line.right_from is not actor.post)
    require: line.accepted is train and line.accepted_by is not actor.post
    message:
      en: "{actor.post} sends train {train} onto {line} without line clear."
      pl: Posterunek {actor.post} wyprawia pociąg {train} na szlak {line} bez pozwolenia.
    remedy:
      en: Add the question and the answer for this train first.
      pl: Dopisz wcześniej żądanie i danie pozwolenia dla tego pociągu.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 2"}
    examples:
      - {expect: pass, station: *one-station, trains: *one, steps: [{actor: dispatcher, action: accept-train}, *sent, *sent]}
      - {expect: pass, steps: [{actor: dispatcher-brzoza, action: report-departure, line: AB1}]}
      - {expect: fail, station: *one-station, trains: *one, steps: [{actor: neighbour, action: accept-train}, *sent]}
      - {expect: fail, station: *one-station, trains: *two, steps: [{actor: dispatcher, action: accept-train, train: 2}, {<<: *sent, train: 1}]}
      - expect: pass
        station: &double-line
          id: Wola
          posts: [{id: Wola}, {id: N}]
          roles: [{id: neighbour, kind: dispatcher, post: N}]
          lines: [{id: 1, between: [Wola, N], right_from: N, block: automatic}, {id: 2, between: [Wola, N], right_from: Wola}]
        trains: *one
        steps: [{actor: neighbour, action: report-departure, line: 1}]
      - {expect: fail, station: *double-line, trains: *one, steps: [{actor: neighbour, action: report-departure, line: 2}]}
      - expect: fail
        station: *double-line
        trains: *one
        steps: [{action: close-line, line: 1}, {actor: neighbour, action: report-departure, line: 1}]

  - id: pl.announcement.neighbour-one-train
    kind: guard
    title:
      en: A neighbour sends a train only into a clear section
      pl: Sąsiad wyprawia pociąg tylko na wolny szlak
    on: report-departure
    when: actor.post.neighbour
    require: every t in line.trains has t is train or (t.origin is actor.post and line.block is automatic)
    message:
      en: "{actor.post} sends train {train} onto {line}, where {objects} still is."
      pl: Posterunek {actor.post} wyprawia pociąg {train} na szlak {line}, na którym jest jeszcze {objects}.
    remedy:
      en: Wait until that train has arrived.
      pl: Poczekaj na przyjazd tamtego pociągu.
    source: {<<: *r15, clause: "§ 24 ust. 2"}
    examples:
      - {expect: pass, station: *one-station, trains: *one, steps: [*sent, *sent]}
      - {expect: pass, trains: [{id: 1, line: AD}, {id: 2, line: AD}], steps: [{actor: dispatcher-akacja, action: report-departure, train: 1}]}
      - {expect: fail, station: *one-station, trains: *two, steps: [{<<: *sent, train: 2}, {<<: *sent, train: 1}]}
      - expect: pass
        station: *double-line
        trains: [{id: 1}, {id: 2, line: 1, origin: N}]
        steps: [&first-sent {actor: neighbour, action: report-departure, train: 1, line: 1}]
      - {expect: fail, station: *double-line, trains: [{id: 1}, {id: 2, line: 1, origin: Wola}], steps: [*first-sent]}

  - id: pl.announcement.neighbour-after-arrival
    kind: guard
    title:
      en: A neighbour sends a train only once the last one is confirmed in
      pl: Sąsiad wyprawia pociąg dopiero po potwierdzeniu przyjazdu poprzedniego
    on: report-departure
    follows: [pl.announcement.neighbour-one-train, pl.announcement.accept-when-clear, pl.announcement.arrival-true, pl.block.clear-after-arrival]
    when: actor.post.neighbour and not (line.closed or line.on_sight)
    require: (if line.by_telephone then line.awaited else line.block_train) in [nothing, train]
    message:
      en: "{actor.post} sends train {train} onto {line} before the last train's arrival is confirmed."
      pl: Posterunek {actor.post} wyprawia pociąg {train} na szlak {line} przed potwierdzeniem przyjazdu poprzedniego pociągu.
    remedy:
      en: Report that arrival first, or clear the block if the line is worked by it.
      pl: Najpierw potwierdź tamten przyjazd, a przy czynnej blokadzie zwolnij ją.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 1"}
    examples:
      - {expect: pass, station: *one-station, trains: *one, steps: [*sent, *sent]}
      - {expect: fail, station: *one-station, trains: *two, steps: &one-after-another [{<<: *sent, train: 2}, {<<: *sent, train: 1}]}
      - {expect: pass, station: *one-station, trains: *two, initial: {line: {L: {closed: yes}}}, steps: *one-after-another}
      - {expect: pass, station: *one-station, trains: *two, initial: {line: {L: {on_sight: yes}}}, steps: *one-after-another}
      - {expect: pass, station: *double-line, trains: *two, initial: {line: {1: {awaited: 2}}}, steps: [*first-sent]}
      - {expect: fail, station: *double-line, trains: *two, initial: {line: {1: {block_train: 2}}}, steps: [*first-sent]}
      - {expect: pass, initial: {line: {AD: {awaited: 1}}}, trains: *two, steps: [{actor: dispatcher-akacja, action: report-departure, train: 2, line: AD}]}

  - id: pl.announcement.neighbour-held
    kind: guard
    title:
      en: Whatever stops a departure also binds a neighbour
      pl: Przeszkody do wyprawienia pociągu wiążą także sąsiada
    on: report-departure
    follows: [pl.announcement.neighbour-permission, pl.announcement.accept-when-clear]
    when: actor.post.neighbour and train.line is not line
    require:
      - not line.held and not train.held and train.refused_on is not line
      - not line.banker_out and (line.closed or not line.obstructed)
      - if line.electric_barred then train.traction is not electric
      - line.by_telephone or (not line.block_failed and line.direction in [nothing, actor.post])
      - line.right_from is actor.post or line.two_way or line.asked_for
    message:
      en: "{actor.post} sends train {train} onto {line}, which is not open to it."
      pl: Posterunek {actor.post} wyprawia pociąg {train} na tor {line}, na który nie wolno go wyprawić.
    remedy:
      en: Wait until the hold, refusal, bar or obstacle has ended. Set the block for the train, or introduce announcement. The left track needs two-way working.
      pl: Poczekaj na odwołanie wstrzymania, odmowy lub zakazu albo na usunięcie przeszkody. Ustaw kierunek blokady albo wprowadź zapowiadanie. Tor lewy wymaga ruchu dwukierunkowego.
    source: {<<: *r15, clause: "§ 25 ust. 4, 11, 15"}
    examples:
      - {expect: pass, station: *double-line, trains: *one, steps: [*first-sent, {action: hold-departures, line: 1}, *first-sent]}
      - {expect: fail, station: *double-line, trains: *one, steps: [{action: hold-departures, line: 1}, *first-sent]}
      - {expect: fail, station: *double-line, trains: [{id: 1, held: yes}], steps: [*first-sent]}
      - {expect: fail, station: *double-line, trains: *one, steps: [{action: refuse-train, line: 1}, *first-sent]}
      - {expect: fail, station: *double-line, trains: *one, initial: {line: {1: {banker_out: yes}}}, steps: [*first-sent]}
      - {expect: fail, station: *double-line, trains: *one, steps: [{action: report-obstacle, line: 1}, *first-sent]}
      - {expect: pass, station: *double-line, trains: *one, steps: [{action: close-line, line: 1, reason: obstacle}, *first-sent]}
      - {expect: fail, station: *double-line, trains: [{id: 1, traction: electric}], steps: [{action: bar-electric, line: 1}, *first-sent]}
      - {expect: fail, station: *double-line, trains: *one, steps: [{action: block-fails, line: 1}, *first-sent]}
      - {expect: fail, station: *double-line, trains: *one, steps: [{<<: *first-sent, line: 2}]}
      - {expect: pass, station: *double-line, trains: *one, initial: {line: {2: {both_ways_by: Wola}}}, steps: [{<<: *first-sent, line: 2}]}
      - {expect: fail, station: *double-line, trains: *one, initial: {line: {1: {direction: Wola}}}, steps: [*first-sent]}
      - {expect: pass, station: *double-line, trains: *one, initial: {line: {1: {block_failed: yes, announcement: yes}}}, steps: [*first-sent]}
      - {expect: pass, trains: *one, initial: {line: {AD: {held: yes}}}, steps: [{actor: dispatcher-akacja, action: report-departure, line: AD}]}

  - id: pl.announcement.expected
    kind: guard
    title:
      en: A train that was offered comes only once it is accepted and reported
      pl: Pociąg, o który pytano, przyjeżdża dopiero po pozwoleniu i oznajmieniu odjazdu
    on: [enter, depart]
    follows: [pl.announcement.departure-true, pl.route.release-after-train, world.route-starts-here]
    when: route.from_line is not nothing and train.line is nothing
    require:
      - train.refused_on is not route.from_line and train not in [route.from_line.offered, route.from_line.accepted]
      # Once another train has used the line, this one was not on it from the start.
      - route.from_line.arrived_at is nothing or not (route.from_line.asked_for or route.from_line.by_telephone)
    message:
      en: Train {train} comes off {route.from_line}, though it was not accepted and reported as sent.
      pl: Pociąg {train} przyjeżdża ze szlaku {route.from_line}, choć nie dano pozwolenia i nie oznajmiono odjazdu.
    remedy:
      en: Accept the train, and add the report of its departure.
      pl: Daj pozwolenie i dopisz oznajmienie odjazdu.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 2"}
    examples:
      - {expect: pass, station: *one-station, trains: *one, steps: [{actor: dispatcher, action: accept-train}, *sent, {action: enter, route: in}]}
      - {expect: pass, trains: [{id: 1, line: AD}], steps: [{actor: dispatcher-dab, action: offer-train, line: AD}, {action: enter, route: AD-A1}]}
      - {expect: pass, steps: [{action: depart, route: A1-AB1}]}
      - {expect: fail, trains: *one, steps: [{actor: dispatcher-akacja, action: refuse-train, line: AD}, {action: enter, route: AD-A1}]}
      - {expect: fail, trains: *one, steps: [{actor: dispatcher-akacja, action: accept-train, line: AD}, {action: enter, route: AD-A1}]}
      - {expect: fail, trains: *two, steps: [{action: enter, train: 1, route: AD-A1}, {action: enter, train: 2, route: AD-A2}]}
      - {expect: pass, trains: *two, steps: [{action: enter, train: 1, route: AB2-A1}, {action: enter, train: 2, route: AB2-A2}]}
      - {expect: pass, trains: *one, steps: [{action: enter, route: AD-A1}]}
      - expect: fail
        trains: *two
        initial: {line: {AB2: {announcement: yes}}}
        steps: [{action: enter, train: 1, route: AB2-A1}, {action: enter, train: 2, route: AB2-A2}]

  - id: pl.announcement.report-arrival
    kind: obligation
    title:
      en: The arrival of an announced train is reported
      pl: Przyjazd zapowiedzianego pociągu się potwierdza
    per: line
    follows: [pl.announcement.end, pl.announcement.on-order, grodkow.order-s, pl.line.previous-arrived, pl.sz.previous-arrived, pl.order.pass-stop-signal, world.route-starts-here]
    after:
      on: [depart, enter]
      when: >-
        route.from_line.by_telephone or (route.from_line.block is semi-automatic and train.authority is not proceed
        and route.from_line.awaited is train) or (route.from_line.tracks is not empty and train.kind is siding-train)
      per: route.from_line
    then: {on: report-arrival, when: line.arrivals is empty or train in line.arrivals}
    message:
      en: A train has come off {line}, and its arrival is not reported.
      pl: Pociąg zjechał z toru {line}, a jego przyjazdu nie potwierdzono.
    remedy:
      en: Report it once the whole train is in.
      pl: Potwierdź przyjazd, gdy przybędzie cały pociąg.
    source: {<<: *r15, clause: "§ 25 ust. 10 pkt 2, ust. 11 pkt 1 lit. e"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AD}
          - {action: enter, route: AD-D1}
          - {actor: dispatcher-dab, action: report-arrival}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {action: enter, route: AD-D1}]}
      # An entry on Sz leaves the semi-automatic block unable to report the arrival.
      - {expect: fail, steps: [{action: depart, route: A1-AB1}, {action: give-sz, signal: Brzoza-A}, {action: enter, route: AB1-B1}]}
      - {expect: pass, steps: [{action: depart, route: B1-BC1}, {action: give-sz, signal: Cis-A}, {action: enter, route: BC1-C1}]}
      - expect: fail
        trains: [{id: 1, line: AD}, {id: 2}]
        steps: [{action: enter, train: 1, route: AD-D1}, {action: report-arrival, train: 2, line: AD}]
      - {expect: fail, station: grodkow-slaski, trains: [{id: 1, kind: siding-train}], steps: [{action: enter, route: Nysa-entry}]}
      - {expect: pass, station: grodkow-slaski, trains: [{id: 1, kind: freight}], steps: [{action: enter, route: Nysa-entry}]}

  - id: pl.announcement.arrival-true
    kind: guard
    title:
      en: An arrival is reported by the post that the train has reached
      pl: Przyjazd potwierdza posterunek, do którego pociąg przybył
    on: report-arrival
    when: not (actor.post.neighbour and train.line is line and train.origin is not actor.post)
    follows: [pl.route.release-after-train, pl.route.watch-a-train, pl.block.clear-after-arrival, world.route-starts-here]
    require:
      - train.line is not line
      - train in line.arrivals or train.came_from is line or line.awaited is train
      - line.arrived_at in [nothing, actor.post]
    message:
      en: The arrival of train {train} is reported, but it has not come off the line at that post.
      pl: Potwierdzono przyjazd pociągu {train}, choć nie zjechał on ze szlaku na tym posterunku.
    remedy:
      en: Report it from the post that it has reached, once it is there.
      pl: Przyjazd potwierdza posterunek przyjmujący, gdy pociąg już przybył.
    source: {<<: *r15, clause: "§ 25 ust. 9"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AD}
          - {action: enter, route: AD-D1}
          - {actor: dispatcher-dab, action: report-arrival}
      - {expect: fail, steps: [{action: depart, route: A1-AD}, {actor: dispatcher-dab, action: report-arrival, line: AD}]}
      - expect: fail
        steps:
          - {action: depart, route: A1-AD}
          - {action: enter, route: AD-D1}
          - {actor: dispatcher-akacja, action: report-arrival}
      - {expect: fail, steps: [{actor: dispatcher-dab, action: report-arrival, line: AD}]}
      - {expect: pass, initial: {line: {AD: {awaited: 1}}}, steps: [{actor: dispatcher-dab, action: report-arrival, line: AD}]}
      - {expect: pass, trains: [{id: 1, came_from: AD}], steps: [{actor: dispatcher-dab, action: report-arrival, line: AD}]}
      - expect: pass
        steps:
          - {action: enter, route: AD-A1}
          - {action: depart, route: A1-AB1}
          - {action: enter, route: AB1-B1}
          - {actor: dispatcher-akacja, action: report-arrival, line: AD}
      - {expect: pass, station: *one-station, trains: *one, steps: [{action: depart, route: out}, {actor: neighbour, action: report-arrival}]}
      - {expect: fail, station: *one-station, trains: *one, steps: [*sent, {actor: neighbour, action: report-arrival}]}
      - {expect: fail, station: *one-station, trains: *one, steps: [{actor: neighbour, action: report-arrival}]}

  - id: pl.announcement.repeat-back
    kind: guard
    title:
      en: A message is repeated back
      pl: Telefonogram się powtarza
    on: [offer-train, accept-train, report-departure, report-arrival]
    require: repeated
    message:
      en: The message about train {train} is not repeated back.
      pl: Telefonogramu o pociągu {train} nie powtórzono.
    remedy:
      en: Have the receiver repeat it, and check the repetition.
      pl: Odbierający ma go powtórzyć, a nadający sprawdzić zgodność.
    source: {<<: *ir1, clause: "§ 23 ust. 7, 9"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: offer-train, line: AD}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: offer-train, line: AD, repeated: no}]}

  - id: pl.announcement.special-load
    kind: guard
    title:
      en: A special load is named with the train
      pl: Przesyłkę szczególną wymienia się po numerze pociągu
    on: [offer-train, accept-train, report-departure]
    when: train.load in [dangerous, high-hazard, exceptional]
    require: load_named
    message:
      en: The message does not name the special load of train {train}.
      pl: Telefonogram nie wymienia przesyłki szczególnej w pociągu {train}.
    remedy:
      en: Name the load after the train's number.
      pl: Wymień przesyłkę po numerze pociągu.
    source: {<<: *r15, clause: "§ 25 ust. 20"}
    examples:
      - expect: pass
        trains: [{id: 1, load: ordinary}]
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD, load_named: no}
      - expect: fail
        trains: [{id: 1, load: dangerous}]
        steps:
          - {actor: dispatcher-akacja, action: offer-train, line: AD, load_named: no}

  - id: pl.announcement.by-dispatcher
    kind: guard
    title:
      en: Messages about a line pass between its two dispatchers
      pl: Telefonogramy o szlaku wymieniają jego dyżurni ruchu
    on:
      [offer-train, accept-train, refuse-train, report-departure, report-arrival, introduce-announcement, end-announcement,
       lift-hold, readmit-electric, agree-closure, close-line, open-line, start-two-way-working, end-two-way-working,
       agree-shunting]
    require: actor.kind is dispatcher and actor.post in line.posts
    message:
      en: "A message about {line} comes from: {actor}."
      pl: "Telefonogram dotyczący toru {line} nadaje: {actor}."
    remedy:
      en: Leave it to the dispatcher at one end of that line.
      pl: Powierz to dyżurnemu ruchu jednego z posterunków tego szlaku.
    source: {<<: *r15, clause: "§ 25 ust. 21; § 41 ust. 2"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: offer-train, line: AD}]}
      - {expect: fail, steps: [{actor: signaller, action: offer-train, line: AD}]}
      - {expect: fail, steps: [{actor: dispatcher-cis, action: offer-train, line: AD}]}
      - {expect: fail, steps: [{actor: signaller, action: agree-shunting, line: AD}]}
