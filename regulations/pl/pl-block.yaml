format: 1
id: pl-block
title: {en: Semi-automatic and automatic line block, pl: Półsamoczynna i samoczynna blokada liniowa}
country: pl
requires: pl-traffic

parameters:
  past-block-signal-speed:
    label: {en: speed past a block signal at stop, pl: prędkość za semaforem sbl wskazującym Stój}
    unit: km/h
    values: [{value: 20}]

examples:
  station: example-line
  trains: [{id: 1, track: A1}]

rules:
  - id: pl.block.previous-cleared
    kind: guard
    basis: interlock
    title:
      en: The semi-automatic block is clear before the signal is
      pl: Sygnał podaje się po zwolnieniu blokady półsamoczynnej
    on: clear-signal
    follows: pl.line.one-train
    require: route.to_line.block_train is nothing
    message:
      en: The block on {route.to_line} is still occupied for train {route.to_line.block_train}.
      pl: Blokada na torze {route.to_line} jest nadal zajęta dla pociągu {route.to_line.block_train}.
    remedy:
      en: Wait until {route.towards} clears the block.
      pl: Poczekaj, aż {route.towards} zwolni blokadę.
    source: &r15
      document: Rozporządzenie MI z 18 lipca 2005 r. (ruch kolejowy i sygnalizacja)
      edition: Dz.U. 2015 poz. 360
      clause: "§ 25 ust. 11 pkt 1 lit. b-d"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}]}
      - expect: fail
        initial: {line: {AB1: {block_train: 1}}}
        steps:
          - {action: clear-signal, signal: Akacja-E, route: A1-AB1}
      - expect: fail
        trains: [{id: 1, track: A1}, {id: 2, line: AB1}]
        steps: [{action: enter, train: 2, route: AB1-B1}, {action: clear-signal, train: 1, signal: Akacja-E, route: A1-AB1}]

  - id: pl.block.direction
    kind: guard
    basis: interlock
    title:
      en: A two-way block is set for the train before its signal is cleared
      pl: Sygnał podaje się po ustawieniu kierunku blokady
    on: clear-signal
    follows: [pl.line.opposing-permission, grodkow.no-proceed-aspect]
    when: route.to_line.two_way and route.to_line.block is not none
    require: route.to_line.direction is route.post
    message:
      en: The block on {route.to_line} is not set for departures from {route.post}.
      pl: Blokada na torze {route.to_line} nie jest ustawiona na wyjazd z posterunku {route.post}.
    remedy:
      en: Ask {route.towards} for the block.
      pl: Zażądaj pozwolenia blokadą od posterunku {route.towards}.
    source: {<<: *r15, clause: "§ 25 ust. 13; § 44 ust. 2 pkt 1"}
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Brzoza-E, route: B1-BC1}]}
      - {expect: fail, steps: [{action: clear-signal, signal: Brzoza-E, route: B1-BC2}]}

  - id: pl.block.failed
    kind: guard
    basis: interlock
    title:
      en: No proceed aspect is shown onto a failed block
      pl: Przy usterce blokady nie podaje się sygnału zezwalającego
    on: clear-signal
    require: not route.to_line.block_failed
    message:
      en: Signal {signal} is cleared onto {route.to_line}, whose block has failed.
      pl: Na semaforze {signal} podano sygnał zezwalający na tor {route.to_line} z uszkodzoną blokadą.
    remedy:
      en: Send the train on Sz or on a written order.
      pl: Wypraw pociąg na Sz albo na rozkaz pisemny.
    source: &article
      document: Karbowski and Szymczewski, article on speeds after Sz
      edition: undated copy
      clause: "table 1"
      confirmed: secondary
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Akacja-E, route: A1-AB1}]}
      - {expect: fail, steps: [{action: block-fails, line: AB1}, {action: clear-signal, signal: Akacja-E, route: A1-AB1}]}

  - id: pl.block.by-dispatcher
    kind: guard
    title:
      en: The block is worked from the ends of its line
      pl: Blokadę obsługują posterunki danego szlaku
    on: [request-block, set-block, neutralise-block, confirm-departure, clear-block]
    require: actor.kind in [dispatcher, signaller] and actor.post in line.posts and line.block is not none
    message:
      en: "The block on {line} is worked by: {actor}."
      pl: "Blokadę na torze {line} obsługuje: {actor}."
    remedy:
      en: Leave it to the staff at an end of that line, if it has a block.
      pl: Powierz to obsadzie posterunku tego szlaku, o ile ma on blokadę.
    source: {<<: *r15, clause: "§ 25 ust. 8, 13"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-brzoza, action: request-block, line: BC2}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: request-block, line: BC2}]}
      - {expect: fail, steps: [{actor: driver, action: request-block, line: AB1}]}
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: request-block, line: AD}]}

  - id: pl.block.permission
    kind: guard
    title:
      en: The block is turned at one end's request, with the other's consent
      pl: Kierunek blokady zmienia się na żądanie, za zgodą sąsiada
    on: set-block
    follows: pl.block.by-dispatcher
    require:
      - post in line.posts
      - >-
        line.accepted_by not in [nothing, post] or (actor.post is not post and (line.requested_by is post or
        (line.offered is not nothing and line.offered_by is post)))
    message:
      en: The block on {line} is set for {post} without a request from there and the other end's consent.
      pl: Blokadę na torze {line} ustawiono dla posterunku {post} bez jego żądania i zgody sąsiada.
    remedy:
      en: The sending post asks, and the receiving post sets the block.
      pl: Żąda posterunek wyprawiający, a pozwolenie daje przyjmujący.
    source: {<<: *r15, clause: "§ 44 ust. 2 pkt 1"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-brzoza, action: request-block, line: BC2}
          - {actor: dispatcher-cis, action: set-block, line: BC2}
      - expect: pass
        steps:
          - {actor: dispatcher-cis, action: accept-train, line: BC2}
          - {actor: dispatcher-brzoza, action: set-block, line: BC2}
      - {expect: fail, steps: [{actor: dispatcher-brzoza, action: set-block, line: BC2}]}
      - {expect: fail, steps: [{actor: dispatcher-cis, action: set-block, line: BC2, post: Brzoza}]}
      - {expect: fail, steps: [{actor: dispatcher-cis, action: set-block, line: BC2}]}
      - expect: pass
        steps: [{actor: dispatcher-brzoza, action: offer-train, line: BC2}, {actor: dispatcher-cis, action: set-block, line: BC2, post: Brzoza}]
      - expect: fail
        steps: [{actor: dispatcher-cis, action: offer-train, line: BC2}, {actor: dispatcher-cis, action: set-block, line: BC2, post: Brzoza}]
      - expect: fail
        steps:
          - {actor: dispatcher-brzoza, action: offer-train, line: BC2}
          - {actor: dispatcher-cis, action: refuse-train, line: BC2}
          - {actor: dispatcher-cis, action: set-block, line: BC2, post: Brzoza}
      - expect: fail
        steps: [{actor: dispatcher-brzoza, action: request-block, line: BC2}, {actor: dispatcher-brzoza, action: set-block, line: BC2}]
      - {expect: fail, steps: [{actor: dispatcher-akacja, action: request-block, line: BC2}, {actor: dispatcher-cis, action: set-block, line: BC2}]}

  - id: pl.block.turn-when-clear
    kind: guard
    title:
      en: The block's direction changes only on a clear line
      pl: Kierunek blokady zmienia się tylko przy wolnym torze
    on: [set-block, neutralise-block]
    follows: grodkow.block-stays-neutral
    require:
      - line.trains is empty and line.block_train is nothing
      - no r in station.routes has r.to_line is line and r.signalled
    message:
      en: The block on {line} is changed while a train is on the line or signalled onto it.
      pl: Blokadę na torze {line} przestawiono, choć pociąg jest na szlaku lub ma na niego sygnał.
    remedy:
      en: Wait until the train has arrived and the block is cleared.
      pl: Poczekaj na przyjazd pociągu i zwolnienie blokady.
    source: {<<: *r15, clause: "§ 44 ust. 2 pkt 1"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-cis, action: set-block, line: BC2, post: Brzoza}]}
      - expect: fail
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {actor: dispatcher-brzoza, action: set-block, line: BC1, post: Cis}
      - expect: fail
        trains: [{id: 1, track: B1}]
        steps:
          - {action: set-route, route: B1-BC1}
          - {action: clear-signal, signal: Brzoza-E}
          - {actor: dispatcher-brzoza, action: neutralise-block, line: BC1}
      - {expect: fail, initial: {line: {AB1: {block_train: 1}}}, steps: [{action: set-block, line: AB1, post: Brzoza}]}
      - {expect: pass, steps: [{action: set-route, route: A1-AB1}, {action: clear-signal, signal: Akacja-E}, {action: neutralise-block, line: BC1}]}

  - id: pl.block.mark-departure
    kind: obligation
    title:
      en: A departure with no proceed aspect is marked on the block
      pl: Wyjazd bez sygnału zezwalającego zaznacza się na blokadzie
    per: train
    follows: [pl.announcement.on-order, pl.order.pass-stop-signal, pl.order.enter-from-left-track, grodkow.order-s, grodkow.block-neutral, pl.left-track.authority]
    after:
      on: depart
      when: >-
        route.to_line.block is semi-automatic and route.to_line.direction is route.post and route.signal.aspect is
        not proceed and not route.to_line.block_failed and not route.to_line.closed and reach == 0 m
    then: {on: [confirm-departure, set-back]}
    before: {on: [depart, enter]}
    message:
      en: Train {train} left with no proceed aspect, and the block is not told.
      pl: Pociąg {train} wyjechał bez sygnału zezwalającego, a blokady nie obsłużono.
    remedy:
      en: Check which track it took, then press dPo.
      pl: Sprawdź, którym torem pojechał, i użyj przycisku dPo.
    source: &pkbwk
      document: PKBWK report on the accident at Szczekociny
      edition: accident of 2012-03-03
      clause: "part III.4.1, citing the Eap-94 operating manual"
      confirmed: secondary
    examples:
      - expect: pass
        initial: {line: {AB1: {direction: Akacja}}}
        steps:
          - {action: depart, route: A1-AB1}
          - {actor: dispatcher-akacja, action: confirm-departure}
      - {expect: fail, initial: {line: {AB1: {direction: Akacja}}}, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, initial: {line: {AB1: {direction: Akacja, block_failed: yes}}}, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, initial: {line: {AB1: {direction: Akacja, closed: yes}}}, steps: [{action: depart, route: A1-AB1}]}
      - {expect: pass, initial: {line: {AB1: {direction: Akacja}}}, steps: [{action: depart, route: A1-AB1, reach: 3 km}]}

  - id: pl.block.confirm-departure
    kind: guard
    title:
      en: A departure is marked on the block only after making sure of it
      pl: Wyjazd potwierdza się blokadą po sprawdzeniu, że nastąpił
    on: confirm-departure
    follows: [pl.block.permission, pl.route.release-after-train, pl.route.watch-a-train, pl.announcement.departure-true]
    require:
      - train.line is not nothing and train.line is line and train.origin is actor.post
      - if line.two_way then line.direction is actor.post
    message:
      en: The block is told that train {train} has left on {line}, but the train did not take that track, or the block is not set for it.
      pl: Blokadzie podano wyjazd pociągu {train} torem {line}, choć nie pojechał on tym torem albo blokada nie jest dla niego ustawiona.
    remedy:
      en: Look at the track indications, and at the train, before pressing dPo.
      pl: Przed użyciem dPo sprawdź wskazania zajętości i to, którędy pociąg pojechał.
    source: {<<: *pkbwk, clause: "table III.4.1.a"}
    examples:
      - expect: pass
        steps:
          - {action: depart, route: A1-AB1}
          - {actor: dispatcher-akacja, action: confirm-departure, line: AB1}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB2}
          - {actor: dispatcher-akacja, action: confirm-departure, line: AB1}
      - expect: fail
        steps:
          - {action: depart, route: A1-AB1}
          - {actor: dispatcher-brzoza, action: confirm-departure, line: AB1}
      - {expect: fail, steps: [{action: depart, route: B1-BC2}, {actor: dispatcher-brzoza, action: confirm-departure}]}
      - expect: fail
        steps: [{action: depart, route: A1-AB1}, {action: enter, route: AB1-B1}, {actor: dispatcher-akacja, action: confirm-departure}]

  - id: pl.block.clear-after-arrival
    kind: guard
    title:
      en: The block is cleared by the post that the train has reached
      pl: Blokadę zwalnia posterunek, do którego pociąg przybył
    on: clear-block
    when: not (actor.post.neighbour and train.line is line and train.origin is not actor.post)
    follows: [pl.route.release-after-train, pl.route.watch-a-train, pl.announcement.arrival-true, world.route-starts-here]
    require:
      - line.trains is empty and line.block_train in [nothing, train]
      - line.arrived_at in [nothing, actor.post]
    message:
      en: The block on {line} is cleared, but its train has not arrived at that post.
      pl: Zwolniono blokadę na torze {line}, choć pociąg nie przybył na ten posterunek.
    remedy:
      en: Clear it once the whole train is in.
      pl: Zwolnij ją po przybyciu całego pociągu.
    source: {<<: *r15, clause: "§ 25 ust. 9"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: enter, route: AB1-B1}
          - {actor: dispatcher-brzoza, action: clear-block}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {actor: dispatcher-brzoza, action: clear-block}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        steps:
          - {action: enter, route: AB1-B1}
          - {actor: dispatcher-akacja, action: clear-block}
      - expect: fail
        trains: [{id: 1}, {id: 2}]
        initial: {line: {AB1: {block_train: 2}}}
        steps: [{actor: dispatcher-brzoza, action: clear-block, train: 1, line: AB1}]
      - expect: pass
        station: &one-station
          id: Wola
          posts: [{id: Wola}, {id: N}]
          roles: [{id: dispatcher, post: Wola}, {id: neighbour, kind: dispatcher, post: N}]
          lines: [{id: L, between: [Wola, N], block: semi-automatic}]
          tracks: [{id: 1}]
          routes: [{id: in, kind: entry, from_line: L, to_track: 1}, {id: out, kind: exit, from_track: 1, to_line: L}]
        trains: &one [{id: 1}]
        steps: [{action: depart, route: out}, {actor: neighbour, action: clear-block}]
      - expect: fail
        station: *one-station
        trains: *one
        steps: [{actor: neighbour, action: report-departure}, {actor: neighbour, action: clear-block}]
      - expect: fail
        station: *one-station
        trains: [{id: 1}, {id: 2, line: L}]
        steps: [{actor: neighbour, action: clear-block, train: 1, line: L}]

  - id: pl.block.clear
    kind: obligation
    title:
      en: The semi-automatic block is cleared behind a train
      pl: Po przyjeździe pociągu zwalnia się blokadę półsamoczynną
    per: line
    follows: [pl.block.previous-cleared, pl.block.turn-when-clear]
    after:
      on: [depart, enter]
      when: route.from_line.block_train is train and not route.from_line.block_failed
      per: route.from_line
    then: {on: clear-block}
    message:
      en: The block on {line} is not cleared after its train.
      pl: Po przyjeździe pociągu nie zwolniono blokady na torze {line}.
    remedy:
      en: Have the receiving post press Ko.
      pl: Posterunek przyjmujący ma obsłużyć blok końcowy Ko.
    source: {<<: *r15, clause: "§ 25 ust. 11 pkt 1 lit. d, ust. 13"}
    examples:
      - expect: pass
        trains: [{id: 1, line: AB1, origin: Akacja}]
        initial: {line: {AB1: {block_train: 1}}}
        steps:
          - {action: enter, route: AB1-B1}
          - {actor: dispatcher-brzoza, action: clear-block}
      - expect: fail
        trains: [{id: 1, line: AB1, origin: Akacja}]
        initial: {line: {AB1: {block_train: 1}}}
        steps:
          - {action: enter, route: AB1-B1}
      - {expect: pass, initial: {line: {AB1: {block_train: 1, block_failed: yes}}}, steps: [{action: enter, route: AB1-B1}]}

  - id: pl.block.signals-exist
    kind: guard
    basis: physical
    title:
      en: Block signals stand only on a line with automatic block
      pl: Semafory sbl stoją tylko na szlaku z blokadą samoczynną
    on: pass-block-signal
    follows: [world.runs-on-a-line, pl.route.release-after-train]
    require: train.line.block is automatic and (train.line.two_way or not train.route.left)
    message:
      en: Train {train} is not on a track where automatic block signals face it.
      pl: Pociąg {train} nie jest na torze z semaforami sbl dla jego kierunku.
    remedy:
      en: Write the step as "run", or add the departure.
      pl: Zapisz krok jako „jazda” albo dopisz wyjazd.
    source: &model
      document: How the equipment works
      edition: Rozkaz's model
      clause: "no clause"
      confirmed: unconfirmed
    examples:
      - expect: pass
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: proceed}
      - {expect: fail, trains: [{id: 1, line: AB1, origin: Akacja}], steps: [{action: pass-block-signal, aspect: proceed}]}
      - {expect: pass, steps: [{action: depart, route: B1-BC2}, &on-proceed {action: pass-block-signal, aspect: proceed}]}
      - expect: pass
        station: &one-way
          id: one-way
          posts: [{id: X}, {id: Y}]
          lines: [{id: XY, between: [X, Y], right_from: X, block: automatic}]
          routes: [{id: right, post: X, kind: exit, to_line: XY}, {id: left, post: Y, kind: exit, to_line: XY}]
        trains: [{id: 1}]
        steps: [{action: depart, route: right}, *on-proceed]
      - {expect: fail, station: *one-way, trains: [{id: 1}], steps: [{action: depart, route: left}, *on-proceed]}

  - id: pl.block.section-occupied
    kind: guard
    basis: interlock
    title:
      en: A block signal shows proceed only into a clear section
      pl: Semafor sbl zezwala na jazdę tylko do wolnego odstępu
    on: pass-block-signal
    follows: pl.line.one-train
    when: aspect is proceed
    require: every t in train.line.trains has t is train or t.section != train.section + 1
    message:
      en: Train {train} passes a proceed aspect into the section of train {objects}.
      pl: Pociąg {train} mija sygnał zezwalający i wjeżdża w odstęp pociągu {objects}.
    remedy:
      en: Add the block signals that the train ahead has passed, or stop at this one.
      pl: Dopisz semafory minięte przez poprzedni pociąg albo zatrzymaj się przed tym.
    source: {<<: *r15, clause: "§ 24 ust. 2"}
    examples:
      - expect: pass
        trains: [{id: 1, line: BC1, section: 0}, {id: 2, line: BC1, origin: Brzoza, section: 2}]
        steps:
          - {action: pass-block-signal, train: 1, aspect: proceed}
      - expect: fail
        trains: [{id: 1, line: BC1, section: 0}, {id: 2, line: BC1, origin: Brzoza, section: 1}]
        steps:
          - {action: pass-block-signal, train: 1, aspect: proceed}
      - expect: pass
        trains: [{id: 1, line: BC1, section: 0}, {id: 2, line: BC1, section: 1}]
        steps: [{action: pass-block-signal, train: 1, aspect: stop}]
      - {expect: pass, trains: [{id: 1, line: BC1}], steps: [*on-proceed]}

  - id: pl.block.stop-first
    kind: guard
    title:
      en: A train stops at a block signal that does not show proceed
      pl: Przed semaforem sbl bez sygnału zezwalającego pociąg staje
    on: pass-block-signal
    when: aspect is not proceed and train.block_invalid_on is not train.line
    require: train.halted
    message:
      en: Train {train} passes a block signal ({aspect}) without stopping.
      pl: Pociąg {train} mija semafor sbl ({aspect}) bez zatrzymania.
    remedy:
      en: Stop first, then go on with care.
      pl: Najpierw zatrzymaj się, potem jedź ostrożnie.
    source: {<<: *r15, clause: "§ 69 ust. 3"}
    examples:
      - expect: pass
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: stop}
          - {action: pass-block-signal, aspect: stop}
      - expect: fail
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: dark}
      - expect: pass
        trains: &told-invalid [{id: 1, line: BC1, section: 0, block_invalid_on: BC1}]
        steps: [{action: pass-block-signal, aspect: dark}]

  - id: pl.block.speed-at-stop
    kind: limit
    title:
      en: A block signal at stop is passed slowly
      pl: Semafor sbl wskazujący Stój mija się powoli
    on: pass-block-signal
    when: aspect is not proceed and train.block_invalid_on is not train.line
    value: speed
    max: $past-block-signal-speed
    message:
      en: Train {train} passes a block signal ({aspect}) at {value}; the limit is {limit}.
      pl: Pociąg {train} mija semafor sbl ({aspect}) z prędkością {value}, a wolno {limit}.
    remedy:
      en: Run at {limit} or less, ready to stop.
      pl: Jedź najwyżej {limit}, w gotowości do zatrzymania.
    source: {<<: *r15, clause: "§ 69 ust. 3"}
    examples:
      - expect: pass
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: stop, speed: 20}
      - expect: fail
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: stop, speed: 21}
      - {expect: pass, trains: [{id: 1, line: BC1}], steps: [{action: pass-block-signal, aspect: proceed, speed: 100}]}
      - {expect: pass, trains: *told-invalid, steps: [{action: pass-block-signal, aspect: dark, speed: 100}]}

  - id: pl.block.speed-past-stop
    kind: limit
    title:
      en: After a block signal at stop the train stays slow until a proceed aspect
      pl: Za semaforem sbl wskazującym Stój jedzie się powoli do sygnału zezwalającego
    on: [run, pass-block-signal]
    when: >-
      train.authority is stop and train.section > 0 and train.line.block is automatic and train.block_invalid_on is
      not train.line
    value: speed
    max: $past-block-signal-speed
    message:
      en: Train {train} runs at {value} after a block signal at stop; the limit is {limit}.
      pl: Pociąg {train} jedzie {value} za semaforem sbl wskazującym „Stój”, a wolno {limit}.
    remedy:
      en: Keep to {limit} until the head has passed a proceed aspect.
      pl: Jedź najwyżej {limit}, aż czoło minie sygnał zezwalający.
    source: {<<: *r15, clause: "§ 69 ust. 3"}
    examples:
      - expect: pass
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: stop}
          - {action: run, speed: 20}
      - expect: pass
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: stop}
          - {action: pass-block-signal, aspect: proceed, speed: 20}
          - {action: run, speed: 100}
      - expect: fail
        trains: [{id: 1, line: BC1, origin: Brzoza, section: 0}]
        steps:
          - {action: pass-block-signal, aspect: stop}
          - {action: run, speed: 21}
      - {expect: pass, trains: *told-invalid, steps: [{action: pass-block-signal, aspect: dark}, {action: run, speed: 100}]}
      - {expect: pass, steps: [{action: depart, route: B1-BC1}, {action: run, speed: 40}]}
      - {expect: pass, trains: [{id: 1, line: AB1, authority: stop}], steps: [{action: run, speed: 100}]}
      - expect: fail
        trains: [{id: 1, line: BC1, section: 0}]
        steps: [{action: pass-block-signal, aspect: stop}, {action: pass-block-signal, aspect: proceed, speed: 21}]
