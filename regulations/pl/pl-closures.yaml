format: 1
id: pl-closures
title: {en: "Closed tracks, the left track and setting back", pl: "Zamknięcia torów, jazda torem lewym i cofanie"}
country: pl
requires: pl-traffic

words:
  visibility: {pl: widoczność}

facts:
  station.daylight: {type: bool, initial: unknown, label: {en: daylight, pl: pora dzienna}}
  line.slow_while_closed:
    type: bool
    is: line.closed and (line.obstructed or count(line.trains) > 1)
    label: {en: closed and not clear, pl: zamknięty i zajęty}
  line.has_keepers:
    type: bool
    is: some c in line.crossings has c.keeper is not nothing
    label: {en: has crossing keepers, pl: ma dróżników przejazdowych}

actions:
  tell-keepers:
    name: {en: tell the crossing keepers of a change, pl: zawiadom dróżników o zmianie}
    fields:
      line: {type: line, default: the l in station.lines where yes}

extend:
  # A further reason to close a closed track neither ends its works nor passes it to another post.
  close-line:
    effects:
      - if: line.closed
        set: {line.closed_by: line.closed_by}
      - if: line.closed and line.works
        set: {line.works: yes}
  set-back:
    fields:
      lookout: {type: [none, first-wagon, on-foot], default: none}
      visibility: {type: m}

parameters:
  closed-track-speed:
    label: {en: "speed on a closed, occupied track", pl: prędkość na zajętym torze zamkniętym}
    unit: km/h
    values: [{value: 30}]
  closed-track-interval:
    label: {en: time between trains on a closed track, pl: odstęp czasu na torze zamkniętym}
    unit: min
    values: [{value: 2}]
  closed-track-gap:
    label: {en: distance between trains on a closed track, pl: odległość między pociągami na torze zamkniętym}
    unit: m
    values: [{value: 500}]
  setting-back-speed:
    label: {en: speed when setting back, pl: prędkość cofania}
    unit: km/h
    values: [{value: 30}]
  setting-back-speed-crossings:
    label: {en: speed when setting back over open crossings, pl: prędkość cofania przy przejazdach niezabezpieczonych}
    unit: km/h
    values: [{value: 20}]
  setting-back-speed-unagreed:
    label: {en: speed when setting back without agreement, pl: prędkość cofania bez uzgodnienia}
    unit: km/h
    values: [{value: 5}]
  setting-back-visibility:
    label: {en: visibility for setting back without agreement, pl: widoczność do cofania bez uzgodnienia}
    unit: m
    values: [{value: 100}]

examples:
  station: example-line
  trains: [{id: 1, track: A1}]

rules:
  - id: pl.left-track.grounds
    kind: guard
    title:
      en: The left track is used only on one of the listed grounds
      pl: Torem lewym jeździ się tylko w wymienionych przypadkach
    on: [clear-signal, give-sz, depart]
    when: route.left
    require: route.to_line.two_way or route.to_line.both_ways_by is not nothing or route.to_line.closed
    message:
      en: Train {train} is sent onto the left track {route.to_line}, which is neither fitted nor arranged for it.
      pl: Pociąg {train} jest wyprawiany na tor lewy {route.to_line}, nieprzystosowany i bez wprowadzenia ruchu dwukierunkowego.
    remedy:
      en: Use the right track, or have two-way working introduced first.
      pl: Użyj toru prawego albo najpierw wprowadź ruch dwukierunkowy.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 25 ust. 4; § 44 ust. 2 pkt 2"
      confirmed: primary
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: start-two-way-working, line: AB2}
          - {action: depart, route: A1-AB2}
      - {expect: pass, trains: [{id: 1, track: B1}], steps: [{action: depart, route: B1-BC2}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB2}]}
      - {expect: pass, initial: &ab2-closed {line: {AB2: {closed: yes}}}, steps: [{action: give-sz, signal: Akacja-E, route: A1-AB2}]}
      - {expect: fail, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB2}]}

  - id: pl.left-track.w24-on-right
    kind: guard
    title:
      en: A train sent onto the right track under W24 stops
      pl: Pociąg skierowany na tor prawy przy W24 zatrzymuje się
    on: depart
    follows: pl.sz.w24-only-left
    when: route.signal.w24
    require: route.left
    message:
      en: Train {train} passes W24 and runs on, though {route.to_line} is not its left track.
      pl: Pociąg {train} mija W24 i jedzie dalej, choć tor {route.to_line} nie jest dla niego lewy.
    remedy:
      en: Stop, and speak to the dispatcher.
      pl: Zatrzymaj się i porozum z dyżurnym ruchu.
    source: {<<: *r15, clause: "§ 27 ust. 6 pkt 4"}
    examples:
      - {expect: pass, steps: [{action: light-w24, signal: Akacja-E}, {action: depart, route: A1-AB2}]}
      - {expect: fail, steps: [{action: light-w24, signal: Akacja-E}, {action: depart, route: A1-AB1}]}

  - id: pl.closure.obstacle
    kind: obligation
    title:
      en: An obstructed line track is closed
      pl: Tor szlakowy z przeszkodą się zamyka
    per: line
    follows: pl.line.no-obstacle
    after: {on: report-obstacle, when: line is not nothing and not line.closed}
    then: {on: [close-line, report-fit]}
    message:
      en: An obstacle is reported on {line}, and the track is not closed.
      pl: Na torze {line} zgłoszono przeszkodę, a toru nie zamknięto.
    remedy:
      en: Close it by a message to the other end.
      pl: Zamknij go telefonogramem do sąsiedniego posterunku.
    source: {<<: *r15, clause: "§ 41 ust. 1 pkt 1; § 48 ust. 6"}
    examples:
      - expect: pass
        steps:
          - {action: report-obstacle, line: AB1}
          - {actor: dispatcher-akacja, action: close-line, line: AB1, reason: obstacle}
      - {expect: fail, steps: [{action: report-obstacle, line: AB1}]}
      - {expect: pass, initial: *ab2-closed, steps: [{action: report-obstacle, line: AB2}]}

  - id: pl.closure.needed
    kind: guard
    title:
      en: A works train, or a trip on the left track, goes part of the way only on a closed track
      pl: Pociąg roboczy i jazda torem lewym do miejsca na szlaku wymagają zamknięcia toru
    on: depart
    when: reach > 0 m and (route.left or train.kind is works)
    require: route.to_line.closed
    message:
      en: Train {train} is sent to a place on {route.to_line}, which is not closed.
      pl: Pociąg {train} jest wyprawiany do miejsca na torze {route.to_line}, którego nie zamknięto.
    remedy:
      en: Close the track first.
      pl: Najpierw zamknij tor.
    source: {<<: *r15, clause: "§ 41 ust. 1 pkt 6, 8"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, kind: works}]
        steps:
          - {action: depart, route: A1-AB1, reach: 3 km}
      - {expect: fail, trains: [{id: 1, kind: works}], steps: [{action: depart, route: A1-AB1, reach: 3 km}]}
      - {expect: fail, trains: [{id: 1, kind: freight}], steps: [{action: depart, route: A1-AB2, reach: 3 km}]}
      - {expect: pass, trains: [{id: 1, kind: freight}], steps: [{action: depart, route: A1-AB1, reach: 3 km}]}

  - id: pl.closure.agreed
    kind: guard
    title:
      en: A foreseen closure is agreed with the other end first
      pl: Przewidziane zamknięcie najpierw uzgadnia się z sąsiadem
    on: close-line
    when: reason in [left-track-trip, out-of-gauge, works, planned]
    require: line.closure_agreed_by not in [nothing, actor.post]
    message:
      en: "{line} is closed without the other end's agreement."
      pl: Tor {line} zamknięto bez uzgodnienia z sąsiednim posterunkiem.
    remedy:
      en: Agree the closure with that dispatcher first.
      pl: Najpierw uzgodnij zamknięcie z tamtym dyżurnym ruchu.
    source: {<<: *r15, clause: "§ 41 ust. 3"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: agree-closure, line: AB1}
          - {actor: dispatcher-akacja, action: close-line, line: AB1, reason: planned}
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: close-line, line: AB1, reason: accident}]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: agree-closure, line: AB1}
          - {actor: dispatcher-akacja, action: close-line, line: AB1, reason: planned}

  - id: pl.closure.works-manager
    kind: guard
    title:
      en: The end of works is reported by the works manager
      pl: Ukończenie robót zgłasza kierownik robót
    on: report-fit
    when: line.closed and line.works
    require: actor.kind is works-manager
    message:
      en: "The works on {line} are reported finished by: {actor}."
      pl: "Ukończenie robót na torze {line} zgłasza: {actor}."
    remedy:
      en: Wait for the works manager's notice.
      pl: Poczekaj na powiadomienie od kierownika robót.
    source: {<<: *r15, clause: "§ 41 ust. 7"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        steps:
          - {actor: works-manager, action: report-fit, line: AB1}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        steps:
          - {actor: dispatcher-akacja, action: report-fit, line: AB1}
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: report-fit, line: AB1}]}
      - {expect: pass, steps: [{action: close-line, line: AB1, reason: obstacle}, {actor: dispatcher-akacja, action: report-fit, line: AB1}]}

  - id: pl.closure.open-when-fit
    kind: guard
    title:
      en: A closed track is opened only when it is fit and clear
      pl: Tor otwiera się dopiero, gdy jest sprawny i wolny
    on: open-line
    follows: [pl.closure.needed, pl.route.release-after-train]
    require: line.closed and not line.works and not line.obstructed and line.trains is empty
    message:
      en: "{line} is opened while works, an obstacle or a train may still be on it, or it was not closed."
      pl: Tor {line} otwarto, choć mogą na nim być roboty, przeszkoda lub pociąg, albo nie był zamknięty.
    remedy:
      en: Wait until it is reported fit and every train has left it.
      pl: Poczekaj na zgłoszenie przejezdności i zjazd wszystkich pociągów.
    source: {<<: *r15, clause: "§ 41 ust. 7"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: close-line, line: AB1, reason: works}
          - {actor: works-manager, action: report-fit, line: AB1}
          - {actor: dispatcher-akacja, action: open-line, line: AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: close-line, line: AB1, reason: works}
          - {actor: dispatcher-akacja, action: open-line, line: AB1}
      - {expect: fail, initial: {line: {AB1: {works: no}}}, steps: [{action: open-line, line: AB1}]}
      - {expect: fail, steps: [{action: close-line, line: AB1, reason: obstacle}, {action: open-line, line: AB1}]}
      - {expect: fail, trains: [{id: 1, line: AB1}], steps: [{action: close-line, line: AB1, reason: setting-back}, {action: open-line, line: AB1}]}
      - expect: fail
        steps: [{action: close-line, line: AB1, reason: works}, {action: close-line, line: AB1, reason: setting-back}, {action: open-line, line: AB1}]

  - id: pl.closure.open-by-closer
    kind: guard
    title:
      en: A track is opened by the post that closed it
      pl: Tor otwiera posterunek, który go zamknął
    on: open-line
    when: line.closed
    require: actor.post is line.closed_by
    message:
      en: "{line} was closed by {line.closed_by}, and is opened by {actor.post}."
      pl: Tor {line} zamknął posterunek {line.closed_by}, a otwiera {actor.post}.
    remedy:
      en: Leave it to {line.closed_by}.
      pl: Zostaw to posterunkowi {line.closed_by}.
    source: {<<: *r15, clause: "§ 41 ust. 8"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: close-line, line: AB1}
          - {actor: dispatcher-akacja, action: open-line, line: AB1}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: close-line, line: AB1}
          - {actor: dispatcher-brzoza, action: open-line, line: AB1}
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: open-line, line: AB1}]}
      - expect: fail
        steps:
          - {actor: dispatcher-akacja, action: close-line, line: AB1}
          - {actor: dispatcher-brzoza, action: close-line, line: AB1}
          - {actor: dispatcher-brzoza, action: open-line, line: AB1}

  - id: pl.closure.tell-keepers
    kind: obligation
    title:
      en: Crossing keepers are told of closures and of two-way working
      pl: Dróżników zawiadamia się o zamknięciach i ruchu dwukierunkowym
    per: line
    after: {on: [close-line, open-line, start-two-way-working, end-two-way-working], when: line.has_keepers}
    then: {on: tell-keepers}
    before: {on: depart, per: route.to_line}
    message:
      en: The crossing keepers on {line} are not told of the change.
      pl: Dróżników na torze {line} nie zawiadomiono o zmianie.
    remedy:
      en: Tell them before the next train leaves.
      pl: Zawiadom ich przed wyprawieniem następnego pociągu.
    source: {<<: *r15, clause: "§ 41 ust. 9; § 42 ust. 16; § 44 ust. 6"}
    examples:
      - expect: pass
        station: &with-a-keeper
          id: with-a-keeper
          posts: [{id: X}, {id: Y}]
          roles: [{id: crossing-keeper, post: X}]
          lines: [{id: XY, between: [X, Y]}]
          crossings: [{id: 1, post: X, lines: XY, keeper: crossing-keeper}]
        trains: []
        steps:
          - {action: close-line}
          - {action: tell-keepers}
      - expect: fail
        station: *with-a-keeper
        trains: []
        steps:
          - {action: close-line}

  - id: pl.left-track.single-working
    kind: guard
    title:
      en: With one track closed, single-line working is introduced before a train runs left
      pl: Po zamknięciu toru jazdę torem lewym poprzedza wprowadzenie ruchu jednotorowego
    on: [clear-signal, give-sz, depart]
    follows: pl.left-track.grounds
    when: route.left and not route.to_line.closed and (some l in route.to_line.parallel has l.closed)
    require: route.to_line.both_ways_by is not nothing
    message:
      en: The other track is closed, and single-line working on {route.to_line} is not introduced.
      pl: Sąsiedni tor jest zamknięty, a na torze {route.to_line} nie wprowadzono ruchu jednotorowego.
    remedy:
      en: Have it introduced by a message between the two posts.
      pl: Trzeba go wprowadzić telefonogramem między posterunkami.
    source: {<<: *r15, clause: "§ 42 ust. 1-2, ust. 13 pkt 1"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        steps:
          - {actor: dispatcher-brzoza, action: start-two-way-working, line: AB2}
          - {action: depart, route: A1-AB2}
      - {expect: fail, initial: {line: {AB1: {closed: yes}}}, steps: [{action: depart, route: A1-AB2}]}
      - {expect: pass, initial: *ab2-closed, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, initial: {line: {AB1: {closed: yes}, AB2: {closed: yes}}}, steps: [{action: depart, route: A1-AB2}]}
      - {expect: fail, initial: {line: {AB1: {closed: yes}}}, steps: [{action: give-sz, signal: Akacja-E, route: A1-AB2}]}

  - id: pl.left-track.w24-available
    kind: guard
    title:
      en: W24 is lit on a signal that has it, or shown on a board by day
      pl: W24 wyświetla semafor, który go ma, a tablicę stosuje się w dzień
    on: light-w24
    require:
      - if portable then station.daylight else signal.has_w24 and not signal.w24_failed
      - actor.post is signal.post and actor.kind in [dispatcher, signaller]
    message:
      en: W24 cannot be shown at signal {signal} in this way.
      pl: Przy semaforze {signal} nie można w ten sposób podać W24.
    remedy:
      en: Use the portable board by day, and otherwise written order N.
      pl: W dzień użyj tablicy przenośnej, a poza tym rozkazu pisemnego N.
    source: {<<: *r15, clause: "§ 42 ust. 5 pkt 1-2"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-akacja, action: light-w24, signal: Akacja-E}]}
      - expect: pass
        initial: {station: {daylight: yes}}
        steps:
          - {actor: dispatcher-brzoza, action: light-w24, signal: Brzoza-C, portable: yes}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: light-w24, signal: Brzoza-C}]}
      - expect: fail
        initial: {station: {daylight: no}}
        steps:
          - {actor: dispatcher-brzoza, action: light-w24, signal: Brzoza-C, portable: yes}
      - expect: fail
        steps: [&w24-fails {action: signal-fails, signal: Akacja-E, fault: w24}, {actor: dispatcher-akacja, action: light-w24, signal: Akacja-E}]
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: light-w24, signal: Akacja-E}]}
      - {expect: fail, steps: [{actor: driver, action: light-w24, signal: Akacja-E}]}

  - id: pl.left-track.proceed-needs-w24
    kind: guard
    title:
      en: Only a signal with W24 is cleared onto the left track
      pl: Sygnał zezwalający na tor lewy podaje tylko semafor z W24
    on: clear-signal
    when: route.left
    require: signal.has_w24 and not signal.w24_failed
    message:
      en: Signal {signal} is cleared onto the left track, and cannot light W24.
      pl: Na semaforze {signal} podano sygnał zezwalający na tor lewy, choć nie wyświetla on W24.
    remedy:
      en: Use Sz with a portable board by day, or written order N.
      pl: Użyj w dzień Sz z tablicą przenośną albo rozkazu pisemnego N.
    source: {<<: *r15, clause: "§ 42 ust. 4, ust. 5 pkt 1"}
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB2}]}
      - {expect: fail, steps: [{action: clear-signal, signal: Brzoza-C, route: B1-AB1}]}
      - {expect: fail, steps: [*w24-fails, {action: clear-signal, signal: Akacja-E, route: A1-AB2}]}

  - id: pl.left-track.end-two-way
    kind: guard
    title:
      en: Two-way working is ended by the post that began it, after the last left-track train
      pl: Ruch dwukierunkowy odwołuje ten, kto go wprowadził, po ostatnim pociągu torem lewym
    on: end-two-way-working
    follows: [pl.left-track.grounds, pl.left-track.single-working, pl.route.release-after-train]
    require:
      - actor.post is line.both_ways_by
      - no l in line.parallel has l.closed
      - >-
        line.two_way or (line.accepted_by is not line.right_from and (every t in line.trains has t.origin is
        line.right_from))
    message:
      en: Two-way working on {line} is ended too early, or by the wrong post.
      pl: Ruch dwukierunkowy po torze {line} odwołano za wcześnie albo zrobił to niewłaściwy posterunek.
    remedy:
      en: The post that introduced it ends it, once the other track is open and the last left-track train is in.
      pl: Odwołuje go posterunek, który go wprowadził, po otwarciu sąsiedniego toru i przyjeździe ostatniego pociągu torem lewym.
    source: {<<: *r15, clause: "§ 42 ust. 15; § 44 ust. 5"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: start-two-way-working, line: AB2}
          - {actor: dispatcher-brzoza, action: end-two-way-working, line: AB2}
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: start-two-way-working, line: AB2}
          - {actor: dispatcher-akacja, action: end-two-way-working, line: AB2}
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: start-two-way-working, line: AB2}
          - {action: depart, route: A1-AB2}
          - {actor: dispatcher-brzoza, action: end-two-way-working, line: AB2}
      - expect: fail
        initial: {line: {AB1: {closed: yes}, AB2: {both_ways_by: Brzoza}}}
        steps: [{actor: dispatcher-brzoza, action: end-two-way-working, line: AB2}]
      - expect: fail
        initial: {line: {AB2: {both_ways_by: Brzoza, accepted_by: Brzoza}}}
        steps: [{actor: dispatcher-brzoza, action: end-two-way-working, line: AB2}]
      - expect: pass
        initial: {line: {BC2: {both_ways_by: Cis, accepted_by: Cis}}}
        steps: [{actor: dispatcher-cis, action: end-two-way-working, line: BC2}]

  - id: pl.closure.no-signals
    kind: guard
    title:
      en: No signal is given onto a closed track that is occupied
      pl: Na zajęty tor zamknięty nie podaje się sygnałów
    on: [clear-signal, give-sz]
    when: route.to_line.closed
    require: route.to_line.trains is empty
    message:
      en: Signal {signal} is given onto {route.to_line}, which is closed and occupied.
      pl: Na semaforze {signal} podano sygnał na zamknięty i zajęty tor {route.to_line}.
    remedy:
      en: Leave the signal at stop, and send the train on a written order.
      pl: Zostaw sygnał „Stój” i wypraw pociąg na rozkaz pisemny.
    source: {<<: *r15, clause: "§ 43 ust. 5"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        steps:
          - {action: clear-signal, signal: Akacja-E, route: A1-AB1}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: give-sz, train: 1, signal: Akacja-E, route: A1-AB1}

  - id: pl.closure.interval
    kind: limit
    title:
      en: Trains follow each other onto a closed track at an interval
      pl: Kolejne pociągi na tor zamknięty wyprawia się w odstępie czasu
    on: depart
    when: route.to_line.closed and (some t in route.to_line.trains has t.origin is route.post)
    value: now - route.to_line.last_departure
    min: $closed-track-interval
    message:
      en: Train {train} follows onto closed track {route.to_line} sooner than {limit} after the last.
      pl: Pociąg {train} wyjeżdża na zamknięty tor {route.to_line} wcześniej niż {limit} po poprzednim.
    remedy:
      en: Wait at least {limit}.
      pl: Odczekaj co najmniej {limit}.
    source: {<<: *r15, clause: "§ 43 ust. 6"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1}, {id: 2}]
        steps:
          - {time: "10:00", action: depart, train: 2, route: A1-AB1}
          - {time: "10:02", action: depart, train: 1, route: A1-AB1}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1}, {id: 2}]
        steps:
          - {time: "10:00", action: depart, train: 2, route: A1-AB1}
          - {time: "10:01:59", action: depart, train: 1, route: A1-AB1}
      - {expect: pass, trains: &one-ahead [{id: 1}, {id: 2, line: AB1, origin: Akacja}], steps: [{action: depart, train: 1, route: A1-AB1}]}

  - id: pl.closure.gap
    kind: limit
    title:
      en: Trains keep their distance on a closed track
      pl: Pociągi na torze zamkniętym zachowują odległość
    on: depart
    when: route.to_line.closed and (some t in route.to_line.trains has t.origin is route.post)
    value: gap
    min: $closed-track-gap
    message:
      en: Train {train} follows {value} behind another; at least {limit} is needed.
      pl: Pociąg {train} jedzie {value} za poprzednim, a trzeba co najmniej {limit}.
    remedy:
      en: Wait until the train ahead is {limit} away.
      pl: Poczekaj, aż poprzedni pociąg oddali się o {limit}.
    source: {<<: *r15, clause: "§ 43 ust. 6"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, gap: 500}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, gap: 499}
      - {expect: pass, trains: *one-ahead, steps: [{action: depart, train: 1, route: A1-AB1, gap: 100}]}
      - {expect: pass, initial: *ab2-closed, steps: [{action: depart, route: A1-AB2}]}

  - id: pl.closure.speed
    kind: limit
    title:
      en: A closed track that is occupied or obstructed is run slowly
      pl: Po zajętym torze zamkniętym jedzie się powoli
    on: [run, pass-block-signal, pass-crossing]
    when: train.line.slow_while_closed
    value: speed
    max: $closed-track-speed
    message:
      en: Train {train} runs at {value} on a closed track that is not clear; the limit is {limit}.
      pl: Pociąg {train} jedzie {value} po zajętym torze zamkniętym, a wolno {limit}.
    remedy:
      en: Run at {limit} or less.
      pl: Jedź najwyżej {limit}.
    source: {<<: *r15, clause: "§ 43 ust. 7"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1}
          - {action: run, train: 1, speed: 30}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1}
          - {action: run, train: 1, speed: 31}
      - expect: fail
        trains: &on-ab1 [{id: 1, line: AB1}]
        initial: &blocked {line: {AB1: {closed: yes, obstructed: yes}}}
        steps: [{action: run, speed: 31}]
      - {expect: pass, trains: *on-ab1, initial: {line: {AB1: {closed: yes}}}, steps: [{action: run, speed: 80}]}
      - {expect: pass, trains: [{id: 1, line: BC1}, {id: 2, line: BC1}], steps: [{action: run, train: 1, speed: 100}]}

  - id: pl.closure.speed-leaving
    kind: limit
    title:
      en: A closed track that is occupied or obstructed is entered slowly
      pl: Na zajęty tor zamknięty wyjeżdża się powoli
    on: depart
    when: route.to_line.closed and (route.to_line.obstructed or route.to_line.trains is not empty)
    value: speed
    max: $closed-track-speed
    message:
      en: Train {train} leaves at {value} onto a closed track that is not clear; the limit is {limit}.
      pl: Pociąg {train} wyjeżdża z prędkością {value} na zajęty tor zamknięty, a wolno {limit}.
    remedy:
      en: Run at {limit} or less.
      pl: Jedź najwyżej {limit}.
    source: {<<: *r15, clause: "§ 43 ust. 7"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, speed: 30}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Akacja}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, speed: 31}
      - {expect: fail, initial: *blocked, steps: [{action: depart, route: A1-AB1, speed: 31}]}
      - {expect: pass, initial: *ab2-closed, steps: [{action: depart, route: A1-AB2, speed: 40}]}

  - id: pl.closure.opposing
    kind: guard
    title:
      en: Opposing trains on a closed track are sent to places well apart
      pl: Pociągi przeciwnych kierunków na torze zamkniętym nie dojeżdżają do siebie
    on: depart
    when: route.to_line.closed
    require: >-
      every t in route.to_line.trains has t.origin is route.post or (t.reach > 0 m and reach > 0 m and
      t.reach + reach + $closed-track-gap <= route.to_line.length)
    message:
      en: Train {train} is sent onto closed track {route.to_line} towards train {objects}, with too little room between them.
      pl: Pociąg {train} jest wyprawiany na zamknięty tor {route.to_line} naprzeciw pociągu {objects} bez wymaganej odległości.
    remedy:
      en: Send it no nearer than {$closed-track-gap} to the other's place, and never against a train that runs through.
      pl: Wypraw go najwyżej {$closed-track-gap} przed miejsce tamtego, a nigdy naprzeciw pociągu jadącego do stacji.
    source: {<<: *r15, clause: "§ 43 ust. 9-10"}
    examples:
      - expect: pass
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Brzoza, reach: 6 km}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, reach: 5500}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Brzoza, reach: 6 km}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, reach: 5501}
      - expect: fail
        initial: {line: {AB1: {closed: yes}}}
        trains: [{id: 1, track: A1}, {id: 2, line: AB1, origin: Brzoza}]
        steps:
          - {action: depart, train: 1, route: A1-AB1, reach: 1000}
      - {expect: pass, trains: *one-ahead, initial: *blocked, steps: [{action: depart, train: 1, route: A1-AB1}]}
      - expect: fail
        trains: [{id: 1}, {id: 2, line: AB1, origin: Brzoza, reach: 6 km}]
        initial: *blocked
        steps: [{action: depart, train: 1, route: A1-AB1}]

  - id: pl.left-track.tell-driver
    kind: guard
    title:
      en: The driver is told before being sent onto the left track
      pl: Maszynistę uprzedza się o wyprawieniu na tor lewy
    on: depart
    follows: [pl.left-track.authority, pl.route.set-for-train, pl.sz.tell-reason]
    when: route.left and route.signal.aspect in [proceed, sz]
    require: train.told_of_left is route.post
    message:
      en: The driver of train {train} was not told of the left track.
      pl: Maszynisty pociągu {train} nie uprzedzono o jeździe torem lewym.
    remedy:
      en: Tell the driver, in person or by radio, before the train leaves.
      pl: Przed wyjazdem poinformuj maszynistę ustnie lub przez radio.
    source: {<<: *r15, clause: "§ 44a"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-akacja, action: tell-driver, about: left-track}
          - {action: clear-signal, signal: Akacja-E, route: A1-AB2}
          - {action: depart, route: A1-AB2}
      - {expect: fail, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB2}, {action: depart, route: A1-AB2}]}
      - {expect: pass, steps: [{action: depart, route: A1-AB2}]}

  - id: pl.closure.station-track
    kind: guard
    title:
      en: No train is taken onto a closed, obstructed or disused station track
      pl: Na tor stacyjny zamknięty, nieczynny lub z przeszkodą nie przyjmuje się pociągów
    on: [set-route, clear-signal, give-sz, enter]
    follows: pl.closure.open-station-track
    when: route.to_track is not nothing and route.kind is not shunt
    require: route.to_track.in_use and not route.to_track.closed and not route.to_track.obstructed
    message:
      en: Track {route.to_track} is closed, obstructed or out of use.
      pl: Tor {route.to_track} jest zamknięty, nieczynny albo jest na nim przeszkoda.
    remedy:
      en: Use another track.
      pl: Wybierz inny tor.
    source: {<<: *r15, clause: "§ 45 ust. 1-3"}
    examples:
      - {expect: pass, steps: [{action: enter, route: AB1-B1}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: close-track, track: B1}, {action: enter, route: AB1-B1}]}
      - {expect: fail, steps: [{action: report-obstacle, track: B1}, {action: set-route, route: AB1-B1}]}
      - expect: fail
        steps: [{action: close-track, track: B1}, {action: report-fit, track: B1}, {action: clear-signal, signal: Brzoza-A, route: AB1-B1}]
      - {expect: pass, steps: [{action: close-track, track: A2}, {action: set-route, route: A1-A2}]}
      - expect: fail
        station: {id: disused, tracks: [{id: 1, in_use: no}], routes: [{id: in, kind: entry, to_track: 1}]}
        trains: [{id: 1}]
        steps: [{action: enter, route: in}]

  - id: pl.closure.from-station-track
    kind: guard
    title:
      en: No train is sent along a closed or obstructed station track
      pl: Nie wyprawia się pociągu po zamkniętym lub niezdatnym torze stacyjnym
    on: [clear-signal, give-sz, depart]
    require: not route.from_track.closed and not route.from_track.obstructed
    message:
      en: Track {route.from_track}, where route {route} starts, is closed or obstructed.
      pl: Tor {route.from_track}, z którego prowadzi przebieg {route}, jest zamknięty lub niezdatny.
    remedy:
      en: Have it reported fit and opened first, or shunt the train to another track.
      pl: Uzyskaj zgłoszenie o zdatności i otwórz tor albo przestaw skład na inny.
    source:
      document: General principles of train working
      edition: Rozkaz's model
      clause: no clause
      confirmed: unconfirmed
    examples:
      - {expect: pass, steps: [{action: close-track, track: A2}, {action: depart, route: A1-AB1}]}
      - {expect: fail, steps: [{action: report-obstacle, track: A1}, {action: depart, route: A1-AB1}]}
      - {expect: fail, initial: {track: {A1: {closed: yes}}}, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}]}

  - id: pl.closure.open-station-track
    kind: guard
    title:
      en: The dispatcher opens a station track after notice that it is fit
      pl: Tor stacyjny otwiera dyżurny ruchu po zgłoszeniu usunięcia przeszkód
    on: open-track
    require: not track.obstructed and actor.kind is dispatcher and actor.post is track.post
    message:
      en: Track {track} is opened with no notice that it is fit, or not by its dispatcher.
      pl: Tor {track} otwarto bez zgłoszenia usunięcia przeszkód albo nie zrobił tego jego dyżurny ruchu.
    remedy:
      en: Wait for the notice, and leave the opening to the dispatcher of {track.post}.
      pl: Poczekaj na zgłoszenie; tor otwiera dyżurny ruchu posterunku {track.post}.
    source: {<<: *r15, clause: "§ 45 ust. 5"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: close-track, track: B1}
          - {action: report-fit, track: B1}
          - {actor: dispatcher-brzoza, action: open-track, track: B1}
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: close-track, track: B1}
          - {actor: dispatcher-brzoza, action: open-track, track: B1}
      - {expect: fail, steps: [{actor: signaller, action: open-track, track: A1}]}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: open-track, track: A1}]}

  - id: pl.setting-back.from-a-stand
    kind: guard
    title:
      en: A train sets back from a stand, over the route that it came by
      pl: Pociąg cofa się po zatrzymaniu, drogą, którą przyjechał
    on: set-back
    require:
      - train.halted and train.route is not nothing
      - train.route is nothing or (train.track is train.route.to_track and train.line is train.route.to_line)
    message:
      en: Train {train} sets back without having stopped, or with no move in the plan to go back over.
      pl: Pociąg {train} cofa się bez zatrzymania albo plan nie zawiera jazdy, z której by się cofał.
    remedy:
      en: Add its last move and its stop.
      pl: Dopisz jego ostatnią jazdę i zatrzymanie.
    source: {<<: *r15, clause: "§ 49 ust. 1"}
    examples:
      - {expect: pass, steps: [{action: depart, route: A1-AB1}, {action: stop}, {action: set-back}]}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}, {action: set-back}]}
      - {expect: fail, steps: [{action: stop}, {action: set-back}]}
      - {expect: fail, steps: [{action: enter, route: AD-A1}, {action: shunt, to: A2}, {action: stop}, {action: set-back}]}

  - id: pl.setting-back.permit-by-dispatcher
    kind: guard
    title:
      en: Setting back is permitted by the dispatcher in rear
      pl: Na cofanie pozwala dyżurny ruchu tylnego posterunku
    on: permit-setting-back
    require: actor.kind is dispatcher and actor.post is train.route.post
    message:
      en: "Setting back of train {train} is permitted by: {actor}."
      pl: "Na cofanie pociągu {train} pozwala: {actor}."
    remedy:
      en: Ask the dispatcher of the post that it backs towards.
      pl: Zapytaj dyżurnego ruchu posterunku, w którego stronę ma się cofać.
    source: {<<: *r15, clause: "§ 26 ust. 5; § 49 ust. 1"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-brzoza, action: permit-setting-back}
      - {expect: fail, steps: [&leave {action: depart, route: A1-AB1}, {actor: signaller, action: permit-setting-back}]}

  - id: pl.setting-back.agreed
    kind: guard
    title:
      en: A train sets back with the dispatcher's leave, or behind a walking worker
      pl: Pociąg cofa się za pozwoleniem dyżurnego albo za idącym pracownikiem
    on: set-back
    when: not emergency
    require: >-
      train.may_set_back or (lookout is on-foot and visibility >= $setting-back-visibility and train.line.block in
      [none, semi-automatic] and not train.line.on_sight)
    message:
      en: Train {train} sets back without the dispatcher's leave.
      pl: Pociąg {train} cofa się bez pozwolenia dyżurnego ruchu.
    remedy:
      en: Get leave first. Without it, a worker walks ahead in good visibility, and never under automatic block.
      pl: Najpierw uzyskaj pozwolenie. Bez niego pociąg poprzedza pracownik przy dobrej widoczności, nigdy przy sbl.
    source: {<<: *r15, clause: "§ 26 ust. 5; § 49 ust. 1, 3, ust. 4 pkt 3-4"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back}
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {action: set-back, lookout: on-foot, visibility: 100}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}, {action: stop}, {action: set-back}]}
      - expect: fail
        trains: [{id: 1, track: B1}]
        steps:
          - {action: depart, route: B1-BC1}
          - {action: stop}
          - {action: set-back, lookout: on-foot, visibility: 500}
      - {expect: pass, steps: [*leave, {action: set-back, emergency: yes}]}
      - {expect: fail, steps: [*leave, {action: set-back, lookout: on-foot, visibility: 99}]}
      - {expect: fail, initial: {line: {AB1: {on_sight: yes}}}, steps: [*leave, {action: set-back, lookout: on-foot, visibility: 100}]}

  - id: pl.setting-back.lookout
    kind: guard
    title:
      en: Someone watches the track from the leading wagon
      pl: Na pierwszym wagonie cofanego pociągu jest pracownik
    on: set-back
    follows: pl.setting-back.agreed
    when: not emergency
    require: lookout is not none or train.kind is light-engine
    message:
      en: Train {train} sets back with nobody on the leading wagon.
      pl: Pociąg {train} cofa się bez pracownika na pierwszym wagonie.
    remedy:
      en: Put a worker there who can apply the emergency brake.
      pl: Wyznacz tam pracownika, który może użyć hamulca nagłego.
    source: {<<: *r15, clause: "§ 49 ust. 1"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back, lookout: first-wagon}
      - expect: fail
        trains: [{id: 1, kind: passenger}]
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back}
      - {expect: pass, steps: [*leave, {action: set-back, emergency: yes}]}
      - {expect: pass, trains: [{id: 1, kind: light-engine}], steps: [*leave, {action: set-back}]}

  - id: pl.setting-back.way-clear
    kind: guard
    title:
      en: A train sets back only into a clear way
      pl: Pociąg cofa się tylko w wolną drogę
    on: set-back
    follows: [pl.route.set-for-train, pl.route.points-right]
    require:
      - train.route.lies_right and train.route.held and train.route.unopposed
      - train.route.from_track.trains is empty and train.route.from_line.trains is empty
      - >-
        train.route.from_track is nothing or (train.route.from_track.wagons == 0
        and not train.route.from_track.closed and not train.route.from_track.obstructed
        and (no r in train.route.from_track.routes has r.to_track is train.route.from_track and r.train not in [nothing, train]))
      - train.route.from_line is nothing or (no r in station.routes has r.to_line is train.route.from_line and r.signalled)
      - every t in train.line.trains has t is train or t.origin is not train.origin or t.section > train.section
      - every l in train.route.from_line.locks has not l.permission and (every k in l.keys has k.at_home or k.place is 'lost')
    message:
      en: The way back for train {train} is not clear, or its points no longer lie right.
      pl: Droga cofania pociągu {train} nie jest wolna albo zwrotnice leżą już inaczej.
    remedy:
      en: Keep its route set, and the track behind it empty.
      pl: Utrzymaj jego przebieg i pozostaw wolny tor za nim.
    source: {<<: *r15, clause: "§ 24 ust. 2; § 32 ust. 4, 7"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {action: throw, points: Akacja-1, position: reverse}
          - {action: set-back}
      - expect: fail
        trains: [{id: 1}, {id: 2, track: A1}]
        steps:
          - {action: depart, train: 1, route: A1-AB1}
          - {action: set-back, train: 1}
      - {expect: fail, steps: [*leave, {action: lose-detection, points: Akacja-1, lies: normal}, {action: set-back}]}
      - {expect: fail, steps: [*leave, {action: set-route, route: AB1-A1}, {action: set-back}]}
      - {expect: pass, steps: [*leave, {action: set-route, route: AB1-B1}, {action: clear-signal, signal: Brzoza-A}, {action: set-back}]}
      - {expect: fail, trains: *one-ahead, steps: [{action: enter, train: 1, route: AB1-B1}, {action: set-back, train: 1}]}
      - expect: fail
        steps: [{action: enter, route: AB1-B1}, {action: set-route, route: A1-AB1}, {action: clear-signal, signal: Akacja-E}, {action: set-back}]
      - expect: pass
        steps: [{action: enter, route: AB1-B1}, {action: set-route, route: A2-AB2}, {action: clear-signal, signal: Akacja-F}, {action: set-back}]
      - expect: fail
        trains: [{id: 1, line: BC1, route: B1-BC1, origin: Brzoza, section: 2}, {id: 2, line: BC1, origin: Brzoza, section: 1}]
        steps: [{action: set-back, train: 1}]
      - expect: pass
        trains: [{id: 1}, {id: 2, line: BC1, origin: Brzoza, section: 1}]
        steps: [{action: depart, train: 1, route: B1-BC1}, {action: set-back, train: 1}]
      - expect: pass
        trains: [{id: 1}, {id: 2, line: AB1, origin: Brzoza}]
        steps: [{action: depart, train: 1, route: A1-AB1}, {action: set-back, train: 1}]
      - expect: fail
        station: grodkow-slaski
        trains: &one [{id: 1}]
        steps: [&back-at-nysa {action: enter, route: Nysa-entry}, {action: give-permission}, {action: set-back}]
      - expect: fail
        station: grodkow-slaski
        trains: *one
        steps: [*back-at-nysa, {actor: conductor, action: take-key, key: siding}, {action: set-back}]
      - {expect: pass, station: grodkow-slaski, trains: *one, steps: [*back-at-nysa, {action: lose-key, key: siding}, {action: set-back}]}
      - {expect: pass, station: grodkow-slaski, trains: *one, steps: [*back-at-nysa, {action: set-back}]}
      - {expect: fail, steps: [*leave, {action: report-obstacle, track: A1}, {action: set-back}]}
      - {expect: fail, initial: {track: {A1: {closed: yes}}}, steps: [*leave, {action: set-back}]}
      - {expect: fail, initial: {track: {A1: {wagons: 2}}}, steps: [*leave, {action: set-back}]}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        steps: [{action: depart, train: 1, route: A1-AB1}, {action: set-route, train: 2, route: AD-A1}, {action: set-back, train: 1}]

  - id: pl.setting-back.close-track
    kind: guard
    title:
      en: The track is closed before a train sets back from the open line
      pl: Przed cofaniem pociągu ze szlaku zamyka się tor
    on: set-back
    when: train.line is not nothing and train.may_set_back and (train.far_out or train.route.train is not train)
    require: train.line.closed
    message:
      en: Train {train} sets back along {train.line}, which is not closed.
      pl: Pociąg {train} cofa się po torze {train.line}, którego nie zamknięto.
    remedy:
      en: Close the track first.
      pl: Najpierw zamknij tor.
    source: {<<: *r15, clause: "§ 41 ust. 1 pkt 4"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: run}
          - {actor: dispatcher-akacja, action: close-line, line: AB1}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {action: run}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back}
      - {expect: pass, steps: [&set-out {action: set-route, route: A1-AB1}, *leave, &permit {action: permit-setting-back}, {action: set-back}]}
      - {expect: fail, steps: [*set-out, *leave, {action: run}, *permit, {action: set-back}]}
      - {expect: fail, steps: [*leave, *permit, {action: set-back}]}
      - {expect: pass, steps: [*leave, {action: run}, {action: set-back, emergency: yes}]}
      - {expect: pass, steps: [{action: enter, route: AB1-B1}, *permit, {action: set-back}]}

  - id: pl.setting-back.speed
    kind: limit
    title:
      en: A train sets back slowly
      pl: Pociąg cofa się powoli
    on: set-back
    follows: pl.setting-back.agreed
    value: speed
    max: >-
      if lookout is on-foot or not train.may_set_back then $setting-back-speed-unagreed
      else if (some c in station.crossings has not
      c.barriers and (train.line in c.lines or (train.line is not nothing and (some t in c.tracks has t.line is
      train.line)))) then $setting-back-speed-crossings else $setting-back-speed
    message:
      en: Train {train} sets back at {value}; the limit here is {limit}.
      pl: Pociąg {train} cofa się z prędkością {value}, a wolno tu {limit}.
    remedy:
      en: Set back at {limit} or less.
      pl: Cofaj najwyżej {limit}.
    source: {<<: *r15, clause: "§ 49 ust. 2-3"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back, speed: 30}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {action: stop}
          - {actor: dispatcher-akacja, action: permit-setting-back}
          - {action: set-back, speed: 31}
      - {expect: fail, steps: [{action: depart, route: A1-AB1}, {action: stop}, {action: set-back, speed: 6}]}
      - expect: fail
        station: grodkow-slaski
        trains: [{id: 1, track: Nysa-1}]
        steps:
          - {action: depart, route: Nysa-exit}
          - {actor: dispatcher-nysa, action: permit-setting-back}
          - {action: set-back, speed: 21}
      - {expect: pass, steps: [*leave, {action: set-back, speed: 5}]}
      - {expect: pass, station: grodkow-slaski, trains: [{id: 1, line: Nysa-Brzeg, may_set_back: yes}], steps: [{action: set-back, speed: 20}]}
      - {expect: fail, steps: [*leave, {action: permit-setting-back}, {action: set-back, speed: 6, lookout: on-foot}]}
