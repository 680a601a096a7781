# No rule here names an object, so another siding can use the pack and replace its parameters.
# docs/grodkow.md sets each clause against its rules.
format: 1
id: grodkow
title:
  en: Serving the closed station Grodków Śląski
  pl: Obsługa posterunku zamkniętego Grodków Śląski
country: pl
requires: [pl-shunting, pl-traffic]

facts:
  post.downhill_side: {type: post, default: nothing, label: {en: tracks fall towards, pl: spadek w stronę, hu: a lejtés iránya}}

# A signal to move is given for the way as it then lies.
extend:
  throw:
    effects:
      - each: t in station.trains
        if: t.signalled and t.track.post is points.post
        set: {t.signalled: no}
  # The final report says that the container is locked, so it is due again if the crew goes back in.
  open-container:
    effects:
      - each: t in station.trains
        if: t.service_reported and t.siding is device.post
        set: {t.service_reported: no}
  leave-siding:
    effects:
      - each: l in station.locks
        if: l.requested and l.post is train.siding
        set: {l.requested: no}

parameters:
  siding-speed:
    label: {en: speed on station tracks, pl: prędkość na torach stacyjnych, hu: sebesség az állomási vágányokon}
    unit: km/h
    values: [{value: 20}]
  siding-wagons:
    label: {en: wagons in one service, pl: wagony w jednej obsłudze, hu: kocsik egy kiszolgálásban}
    unit: wagons
    values: [{value: 25}]
  unbraked-axles:
    label: {en: axles with no manned brake, pl: osie bez obsady hamulców, hu: fékezetlen tengelyek}
    unit: axles
    values: [{value: 15}]

examples:
  station: grodkow-slaski
  trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, wagons: 30}]

rules:
  - id: grodkow.track-in-use
    kind: guard
    title:
      en: Only tracks in use are entered
      pl: Wjeżdża się tylko na tory używane
    on: shunt
    require: to.in_use
    message:
      en: Track {to} is out of use.
      pl: Tor {to} nie jest używany.
    remedy:
      en: Use a track that the track list shows as in use.
      pl: Wybierz tor, który w wykazie figuruje jako używany.
    source: &regulamin
      document: Regulamin obsługi posterunku Grodków Śląski (działka 67)
      edition: undated copy
      clause: "3, list of tracks"
      confirmed: primary
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3}]}
      - {expect: fail, steps: [{action: shunt, to: 5}]}

  - id: grodkow.track-length
    kind: limit
    title:
      en: A train fits the track that it enters
      pl: Skład mieści się na torze, na który wjeżdża
    on: shunt
    value: train.length
    max: if to.clear or to is train.track or to.left_by is train or train.wagons == 0 then to.length else to.room
    message:
      en: Train {train} is {value} long, and track {to} takes {limit}.
      pl: Skład {train} ma {value}, a tor {to} mieści {limit}.
    remedy:
      en: Divide the train, or use a longer track.
      pl: Podziel skład albo wybierz dłuższy tor.
    source: {<<: *regulamin, clause: "3, list of tracks"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, length: 222}]
        steps:
          - {action: shunt, to: 1a}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, length: 223}]
        steps:
          - {action: shunt, to: 1a}
      - expect: fail
        trains: [{id: 1, track: 3, wagons: 3, length: 62}]
        initial: &part-full {track: {15: {wagons: 25, free_length: 60}}}
        steps: [{action: shunt, to: 15}]
      - {expect: pass, trains: [{id: 1, track: 3, wagons: 0, length: 62}], initial: *part-full, steps: [{action: shunt, to: 15}]}

  - id: grodkow.main-track-length
    kind: limit
    title:
      en: A train fits the track that it stops on
      pl: Pociąg mieści się na torze, na którym staje
    on: arrive-at-siding
    value: train.length
    max: track.length
    message:
      en: Train {train} is {value} long, and track {track} takes {limit}.
      pl: Pociąg {train} ma {value}, a tor {track} mieści {limit}.
    remedy:
      en: Send a shorter train.
      pl: Wypraw krótszy pociąg.
    source: {<<: *regulamin, clause: "3, list of tracks"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, length: 728}]
        steps:
          - {action: arrive-at-siding, track: 1}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, length: 729}]
        steps:
          - {action: arrive-at-siding, track: 1}

  - id: grodkow.points-in-use
    kind: guard
    title:
      en: Points out of use are left alone
      pl: Zwrotnic nieczynnych się nie obsługuje
    on: [unlock, throw]
    follows: grodkow.key-in-use
    require: points.in_use
    message:
      en: "{points} is out of use."
      pl: "{points} jest nieczynna."
    remedy:
      en: Plan the move over points that are in use.
      pl: Zaplanuj jazdę przez czynne zwrotnice.
    source: {<<: *regulamin, clause: "3, list of points"}
    examples:
      - {expect: pass, steps: [{action: unlock, points: 28}]}
      - {expect: fail, steps: [{action: unlock, points: 26}]}

  - id: grodkow.key-in-use
    kind: guard
    title:
      en: Keys of disused points stay where they are kept
      pl: Klucze zwrotnic nieczynnych zostają w miejscu przechowywania
    on: take-key
    require: key.in_use
    message:
      en: Key {key} belongs to points that are out of use.
      pl: Klucz {key} należy do zwrotnicy nieczynnej.
    remedy:
      en: "Leave it where it is kept: {key.home}."
      pl: "Zostaw go w miejscu przechowywania: {key.home}."
    source: {<<: *regulamin, clause: "3, key list"}
    examples:
      - {expect: pass, steps: [{action: take-key, key: 28+}]}
      - {expect: fail, steps: [{action: take-key, key: 17+}]}

  - id: grodkow.wagon-limit
    kind: limit
    title:
      en: No more wagons are placed in one service than the siding takes
      pl: W jednej obsłudze podstawia się nie więcej wagonów, niż wolno
    on: detach
    follows: grodkow.train-wagons
    value: train.placed + wagons
    max: $siding-wagons
    message:
      en: This makes {value} in one service; the limit is {limit}.
      pl: Daje to {value} w jednej obsłudze, a wolno {limit}
    remedy:
      en: Bring the rest with another service.
      pl: Resztę podstaw przy następnej obsłudze.
    source: {<<: *regulamin, clause: "5"}
    examples:
      - {expect: pass, steps: [{action: detach, wagons: 25}]}
      - {expect: fail, steps: [{action: detach, wagons: 20}, {action: detach, wagons: 6}]}

  - id: grodkow.train-wagons
    kind: limit
    title:
      en: No more wagons are brought onto the siding's tracks than it takes
      pl: Na tory bocznicy wprowadza się nie więcej wagonów, niż wolno
    on: shunt
    when: to.line is nothing
    value: train.wagons
    max: $siding-wagons
    message:
      en: Train {train} brings {value}; the limit is {limit}.
      pl: Skład {train} ma {value}, a wolno {limit}
    remedy:
      en: Bring the rest with another service.
      pl: Resztę podstaw przy następnej obsłudze.
    source: {<<: *regulamin, clause: "5"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, wagons: 25}]
        steps:
          - {action: shunt, to: 3}
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, wagons: 26}]
        steps:
          - {action: shunt, to: 1}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, wagons: 26}]
        steps:
          - {action: shunt, to: 3}

  - id: grodkow.no-electric
    kind: guard
    title:
      en: No electric locomotive enters the siding's tracks
      pl: Na tory stacyjne nie wjeżdża lokomotywa elektryczna
    on: [arrive-at-siding, shunt]
    require: train.traction is not electric
    message:
      en: Train {train} has an electric locomotive.
      pl: Pociąg {train} prowadzi lokomotywa elektryczna.
    remedy:
      en: Use a diesel locomotive.
      pl: Użyj lokomotywy spalinowej.
    source: {<<: *regulamin, clause: "5"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, traction: diesel}]
        steps:
          - {action: shunt, to: 3}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, traction: electric}]
        steps:
          - {action: shunt, to: 3}

  - id: grodkow.speed
    kind: limit
    title:
      en: The local speed limit holds on all station tracks
      pl: Na torach stacyjnych obowiązuje miejscowe ograniczenie prędkości
    on: [arrive-at-siding, shunt, leave-siding]
    value: speed
    max: $siding-speed
    message:
      en: "{value} is above the {limit} allowed on the station's tracks."
      pl: "{value} to więcej niż {limit} dozwolone na torach stacyjnych."
    remedy:
      en: "Run at {limit} or less: the crossings have no barriers."
      pl: "Jedź najwyżej {limit}: przejazdy są niestrzeżone."
    source: {<<: *regulamin, clause: "5"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, speed: 20}]}
      - {expect: fail, steps: [{action: shunt, to: 3, speed: 21}]}

  - id: grodkow.unbraked-axles
    kind: limit
    title:
      en: A group without manned brakes is limited in axles
      pl: Grupa bez obsady hamulców ma ograniczoną liczbę osi
    on: shunt
    value: unbraked_axles
    max: $unbraked-axles
    message:
      en: "{value} are moved with no manned brake; the limit is {limit}."
      pl: Bez obsady hamulców przetacza się {value}, a wolno {limit}.
    remedy:
      en: Man a brake, or move a smaller group.
      pl: Obsadź hamulec albo przetaczaj mniejszą grupę.
    source: {<<: *regulamin, clause: "5"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, unbraked_axles: 15}]}
      - {expect: fail, steps: [{action: shunt, to: 3, unbraked_axles: 16}]}

  - id: grodkow.loco-downhill
    kind: guard
    title:
      en: The locomotive is on the downhill side
      pl: Lokomotywa znajduje się od strony spadku
    on: shunt
    when: mode is not light and to.post.downhill_side is not nothing
    require: loco_side is to.post.downhill_side
    message:
      en: The locomotive is on the {loco_side} side, and the tracks fall towards {to.post.downhill_side}.
      pl: Lokomotywa stoi od strony {loco_side}, a tory opadają w stronę {to.post.downhill_side}.
    remedy:
      en: Put the locomotive on the {to.post.downhill_side} side of the wagons.
      pl: Ustaw lokomotywę od strony {to.post.downhill_side}.
    source: {<<: *regulamin, clause: "5.1"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, mode: propelling, loco_side: Nysa}]}
      - {expect: pass, steps: [{action: shunt, to: 3, mode: light, loco_side: Brzeg}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: hauling, loco_side: Brzeg}]}
      - {expect: pass, steps: [{action: shunt, to: Nysa-1, mode: hauling, loco_side: Brzeg}]}

  - id: grodkow.no-loose-shunting
    kind: guard
    title:
      en: Wagons are never loose shunted
      pl: Wagonów się nie odrzuca
    on: shunt
    require: mode not in [loose, hump]
    message:
      en: Wagons are loose shunted onto track {to}, on a gradient.
      pl: Wagony są odrzucane na tor {to}, na spadku.
    remedy:
      en: Keep them coupled to the locomotive until they stand.
      pl: Prowadź je sprzęgnięte z lokomotywą aż do zatrzymania.
    source: {<<: *regulamin, clause: "5.1"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, mode: propelling}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: loose}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: hump}]}

  - id: grodkow.guard-crossing
    kind: guard
    title:
      en: A crossing is guarded on the spot before shunting over it
      pl: Przed manewrami przez przejazd strzeże się go na miejscu
    on: shunt
    require: every c in route.road_crossings + crossings has c.barriers or c.guard.kind in [shunting-leader, shunter]
    message:
      en: Nobody of the shunting crew guards the crossing {objects}.
      pl: Nikt z drużyny manewrowej nie strzeże przejazdu {objects}.
    remedy:
      en: Send the shunting leader or a shunter there to stop road traffic with signal D7.
      pl: Wyślij tam kierownika manewrów lub manewrowego, aby zatrzymał ruch sygnałem D7.
    source: {<<: *regulamin, clause: "5.2"}
    examples:
      - {expect: pass, steps: [{actor: shunter, action: guard-crossing, crossing: 26.623}, {action: shunt, to: 3}]}
      - {expect: fail, steps: [{action: shunt, to: 3}]}
      - {expect: fail, steps: [{actor: driver, action: guard-crossing, crossing: 26.623}, {action: shunt, to: 3}]}
      - expect: pass
        station:
          id: barriers
          tracks: [{id: 1}, {id: 3}]
          crossings: [{id: road, barriers: yes}]
          routes: [{id: 1-3, kind: shunt, from_track: 1, to_track: 3, crossings: road}]
        trains: [{id: 1, track: 1}]
        steps: [{action: shunt, to: 3}]

  - id: grodkow.lookout
    kind: guard
    title:
      en: Wagons propelled towards a crossing carry a shunter in front
      pl: Na pierwszym wagonie pchanym w stronę przejazdu jedzie manewrowy
    on: shunt
    when: mode is propelling and route.road_crossings + crossings is not empty
    exception_to: pl.shunting.crossing-lookout
    require: lookout is first-wagon
    message:
      en: Wagons are propelled over a crossing with nobody on the first wagon.
      pl: Wagony są pchane przez przejazd bez pracownika na pierwszym wagonie.
    remedy:
      en: Put a shunter or the shunting leader on the first wagon.
      pl: Wyznacz manewrowego lub kierownika manewrów na pierwszy wagon.
    source: {<<: *regulamin, clause: "5.2"}
    examples:
      - {expect: pass, steps: [{action: shunt, to: 3, mode: propelling, lookout: first-wagon}]}
      - {expect: pass, steps: [{action: shunt, to: 3, mode: hauling}, {action: shunt, to: 15, mode: propelling}]}
      - {expect: fail, steps: [{action: shunt, to: 3, mode: propelling, lookout: on-foot}]}

  - id: grodkow.release-crossing
    kind: obligation
    title:
      en: Road traffic is let go once shunting over a crossing ends
      pl: Po manewrach przez przejazd zezwala się na ruch drogowy
    per: crossing
    after: {on: guard-crossing}
    then: {on: release-crossing}
    message:
      en: Road traffic at crossing {crossing} is never let go.
      pl: Na przejeździe {crossing} nie zezwolono na ruch drogowy.
    remedy:
      en: Have the guard signal to vehicles and pedestrians that they may cross.
      pl: Strzegący przejazdu ma dać kierowcom i pieszym sygnał, że mogą ruszyć.
    source: {<<: *regulamin, clause: "5.2"}
    examples:
      - {expect: pass, steps: [{action: guard-crossing, crossing: 26.623}, {action: release-crossing, crossing: 26.623}]}
      - {expect: fail, steps: [{action: guard-crossing, crossing: 26.623}, {action: release-crossing, crossing: 27.849}]}

  - id: grodkow.guard-releases
    kind: guard
    title:
      en: The crossing is released by the worker who guards it
      pl: Przejazd zwalnia pracownik, który go strzeże
    on: release-crossing
    follows: grodkow.guard-crossing
    require: actor is crossing.guard
    message:
      en: "{actor} is not guarding crossing {crossing}."
      pl: "{actor} nie strzeże przejazdu {crossing}."
    remedy:
      en: Name the crossing that is guarded, and its guard.
      pl: Podaj strzeżony przejazd i pracownika, który go strzeże.
    source: {<<: *regulamin, clause: "5.2"}
    examples:
      - expect: pass
        steps: [&guarded {actor: shunter, action: guard-crossing, crossing: 26.623}, {actor: shunter, action: release-crossing, crossing: 26.623}]
      - {expect: fail, steps: [*guarded, {actor: driver, action: release-crossing, crossing: 26.623}]}

  - id: grodkow.secure-wagons
    kind: guard
    title:
      en: Wagons left standing have shoes on both sides and a hand brake on
      pl: Odstawione wagony mają płozy z obu stron i zakręcony hamulec ręczny
    on: [shunt, leave-siding, end]
    require: >-
      every t in station.tracks has
      if t.left_by is not nothing and (train is nothing or t.left_by is train) then t.shoes is both-sides and t.hand_brake
    message:
      en: The wagons on track {objects} are left without being fully secured.
      pl: Wagony na torze {objects} zostają bez pełnego zabezpieczenia.
    remedy:
      en: Before the locomotive moves off, lay brake shoes under the outer wheels on both sides and apply a hand brake.
      pl: Zanim lokomotywa odjedzie, wyłóż płozy pod skrajne koła z obu stron i zakręć hamulec ręczny.
    source: {<<: *regulamin, clause: "5.3"}
    examples:
      - expect: pass
        steps:
          - {action: detach, wagons: 2}
          - {action: secure-wagons, track: 1, shoes: both-sides, hand_brake: yes}
          - {action: shunt, to: 3}
      - expect: fail
        steps:
          - {action: detach, wagons: 2}
          - {action: secure-wagons, track: 1, shoes: one-side, hand_brake: yes}
          - {action: shunt, to: 3}
      - {expect: fail, steps: [{action: detach, wagons: 2}, {action: secure-wagons, track: 1, shoes: both-sides, hand_brake: no}]}
      - expect: pass
        trains: [{id: 1, track: 1}, {id: 2, track: 3}]
        steps:
          - {action: detach, train: 1, wagons: 2}
          - {action: shunt, train: 2, to: 15}
          - {action: secure-wagons, track: 1, shoes: both-sides, hand_brake: yes}

  - id: grodkow.secure-where-left
    kind: guard
    title:
      en: Wagons are secured on the track where they were left
      pl: Wagony zabezpiecza się na torze, na którym je odstawiono
    on: secure-wagons
    require: track.wagons > 0
    message:
      en: No wagons have been left on track {track}.
      pl: Na torze {track} nie odstawiono żadnych wagonów.
    remedy:
      en: Add the step that leaves them there, or name the right track.
      pl: Dopisz ich odczepienie albo podaj właściwy tor.
    source: {<<: *regulamin, clause: "5.3"}
    examples:
      - {expect: pass, steps: [{action: detach, wagons: 2}, {action: secure-wagons, track: 1}]}
      - {expect: fail, steps: [{action: detach, wagons: 2}, {action: secure-wagons, track: 3}]}

  - id: grodkow.crew-secures
    kind: guard
    title:
      en: The shunting crew secures wagons
      pl: Wagony zabezpiecza drużyna manewrowa
    on: secure-wagons
    require: actor.kind in [shunting-leader, shunter]
    message:
      en: "Wagons are secured by: {actor}."
      pl: "Wagony zabezpiecza: {actor}."
    remedy:
      en: Leave it to the shunting leader and the crew.
      pl: Powierz to kierownikowi manewrów i jego drużynie.
    source: {<<: *regulamin, clause: "5.3, 5.4"}
    examples:
      - {expect: pass, steps: [{actor: shunting-leader, action: secure-wagons, track: 3}]}
      - {expect: fail, steps: [{actor: driver, action: secure-wagons, track: 3}]}

  - id: grodkow.served-by-siding-train
    kind: guard
    title:
      en: The siding is served by siding trains
      pl: Bocznicę obsługują pociągi zdawcze
    on: arrive-at-siding
    require: train.kind is siding-train
    message:
      en: Train {train} stops to serve the siding, and is not run as a siding train.
      pl: Pociąg {train} obsługuje bocznicę, choć nie kursuje jako zdawczy.
    remedy:
      en: Run it as a siding train, with the steps that go with one.
      pl: Uruchom go jako pociąg zdawczy, z właściwymi dla niego czynnościami.
    source: {<<: *regulamin, clause: "2"}
    examples:
      - {expect: pass, steps: [{action: arrive-at-siding, track: 1}]}
      - {expect: fail, trains: [{id: 1, kind: freight}], steps: [{action: arrive-at-siding, track: 1}]}

  - id: grodkow.announce
    kind: guard
    title:
      en: A siding train is announced by telephone
      pl: Pociąg bocznicowy zapowiada się telefonicznie
    on: depart
    follows: [pl.line.opposing-permission, pl.announcement.ask-first, pl.announcement.train-number]
    when: train.kind is siding-train and route.to_line.tracks is not empty
    require: route.to_line.accepted is train and route.to_line.accepted_by is route.towards
    message:
      en: Siding train {train} leaves without line clear from {route.towards}.
      pl: Pociąg bocznicowy {train} wyjeżdża bez pozwolenia z posterunku {route.towards}.
    remedy:
      en: Ask {route.towards} by telephone whether the line is clear, and wait for the answer.
      pl: Zapytaj telefonicznie posterunek {route.towards}, czy droga jest wolna, i poczekaj na odpowiedź.
    source: {<<: *regulamin, clause: "6.2"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {actor: dispatcher-nysa, action: offer-train}
          - {actor: dispatcher-brzeg, action: accept-train}
          - {action: depart, route: Nysa-exit}
      - {expect: pass, trains: [{id: 1, kind: freight, track: Nysa-1}], steps: [{action: depart, route: Nysa-exit}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {actor: dispatcher-nysa, action: offer-train}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {actor: dispatcher-nysa, action: offer-train}
          - {actor: dispatcher-nysa, action: accept-train}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train}, {id: 2}]
        steps: [{actor: dispatcher-brzeg, action: accept-train, train: 2}, {action: depart, train: 1, route: Nysa-exit}]
      - {expect: pass, station: example-line, trains: &elsewhere [{id: 1, kind: siding-train}], steps: [{action: depart, route: A1-AB1}]}

  - id: grodkow.block-neutral
    kind: guard
    title:
      en: The block is neutral when a siding train leaves
      pl: Przy wyjeździe pociągu bocznicowego blokada jest w stanie neutralnym
    on: depart
    when: train.kind is siding-train and route.to_line.tracks is not empty
    require: route.to_line.direction is nothing
    message:
      en: The block has a direction set as siding train {train} leaves.
      pl: Przy wyjeździe pociągu bocznicowego {train} blokada ma ustawiony kierunek.
    remedy:
      en: Put the block to neutral first.
      pl: Najpierw doprowadź blokadę do stanu neutralnego.
    source: {<<: *regulamin, clause: "6.3"}
    examples:
      - {expect: pass, trains: [{id: 1, kind: siding-train, track: Nysa-1}], steps: [{action: depart, route: Nysa-exit}]}
      - expect: pass
        trains: [{id: 1, kind: freight, track: Nysa-1}]
        steps:
          - {action: set-block, post: Nysa}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: set-block, post: Nysa}
          - {action: depart, route: Nysa-exit}
      - {expect: pass, station: example-line, trains: *elsewhere, steps: [{action: depart, route: B1-BC1}]}

  - id: grodkow.block-stays-neutral
    kind: guard
    title:
      en: The block stays neutral while a siding train is on the line
      pl: Blokada pozostaje neutralna, gdy pociąg bocznicowy jest na szlaku
    on: set-block
    when: line.tracks is not empty
    require: no t in line.trains has t.kind is siding-train
    message:
      en: A direction is set while siding train {objects} is on the line.
      pl: Ustawiono kierunek blokady, gdy na szlaku jest pociąg bocznicowy {objects}.
    remedy:
      en: Wait until it has arrived or is locked in at the siding.
      pl: Poczekaj, aż przyjedzie albo zostanie zamknięty na bocznicy.
    source: {<<: *regulamin, clause: "6.3"}
    examples:
      - {expect: pass, trains: [{id: 1, kind: siding-train, track: Nysa-1}], steps: [{action: set-block, post: Nysa}]}
      - {expect: fail, steps: [{action: set-block, post: Nysa}]}
      - expect: pass
        station: example-line
        trains: *elsewhere
        steps: [{action: depart, route: B1-BC1}, {action: set-block, line: BC1, post: Brzoza}]

  - id: grodkow.no-proceed-aspect
    kind: guard
    title:
      en: A siding train leaves on Sz or order S, not on a proceed aspect
      pl: Pociąg bocznicowy wyjeżdża na Sz lub rozkaz S, nie na sygnał zezwalający
    on: clear-signal
    when: train.kind is siding-train and route.to_line.tracks is not empty
    require: no
    message:
      en: Signal {signal} is cleared for siding train {train}.
      pl: Na semaforze {signal} podano sygnał zezwalający dla pociągu bocznicowego {train}.
    remedy:
      en: Give Sz, or written order S.
      pl: Podaj Sz albo wydaj rozkaz pisemny S.
    source: {<<: *regulamin, clause: "6.3"}
    examples:
      - {expect: pass, trains: [{id: 1, kind: siding-train, track: Nysa-1}], steps: [{action: clear-signal, signal: Nysa-A}]}
      - {expect: pass, trains: [{id: 1, kind: freight, track: Nysa-1}], steps: [{action: clear-signal, signal: Nysa-D}]}
      - {expect: fail, trains: [{id: 1, kind: siding-train, track: Nysa-1}], steps: [{action: clear-signal, signal: Nysa-D}]}

  - id: grodkow.order-s
    kind: order
    title:
      en: A siding train that leaves with no Sz holds order S
      pl: Pociąg bocznicowy wyjeżdżający bez Sz ma rozkaz S
    on: depart
    when:
      - train.kind is siding-train and route.to_line.tracks is not empty
      - route.signal.aspect is stop
    exception_to: pl.order.pass-stop-signal
    follows: [pl.order.route-ready, pl.order.way-clear]
    order: S
    instruction: pass-exit-signal
    fields: {signal: route.signal, track: route.from_track, line: route.to_line}
    match: signal
    provided: route.way_ready and route.line_free
    message:
      en: Siding train {train} passes signal {route.signal} at stop with neither Sz nor a valid order S.
      pl: Pociąg bocznicowy {train} mija semafor {route.signal} wskazujący „Stój” bez Sz i bez ważnego rozkazu S.
    remedy:
      en: Give Sz, or hand the driver written order S before the departure.
      pl: Podaj Sz albo przed odjazdem doręcz maszyniście rozkaz pisemny S.
    source: {<<: *regulamin, clause: "6.3"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: give-sz, signal: Nysa-D}
          - {action: depart, route: Nysa-exit}
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: issue-order, order: S, instruction: pass-exit-signal, signal: Nysa-D}
          - {action: depart, route: Nysa-exit}
      - {expect: pass, trains: [{id: 1, kind: freight, track: Nysa-1}], steps: [{action: depart, route: Nysa-exit}]}
      - {expect: fail, trains: [{id: 1, kind: siding-train, track: Nysa-1}], steps: [{action: depart, route: Nysa-exit}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: issue-order, order: S, instruction: pass-exit-signal, signal: Nysa-A}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: *elsewhere
        steps:
          - {action: set-route, route: Nysa-entry}
          - &order-s {action: issue-order, instruction: pass-exit-signal, signal: Nysa-D}
          - {action: depart, route: Nysa-exit}
      - {expect: fail, trains: *elsewhere, steps: [{action: unlock, points: 6}, *order-s, {action: depart, route: Nysa-exit}]}
      - {expect: pass, station: example-line, trains: *elsewhere, steps: [{action: depart, route: A1-AB1}]}

  - id: grodkow.report-stop
    kind: guard
    title:
      en: The conductor asks for permission once the train stands at the siding
      pl: Kierownik pociągu prosi o pozwolenie po zatrzymaniu przy bocznicy
    on: request-permission
    require:
      - train.siding is lock.post and not train.moving
      - actor.kind in [conductor, shunting-leader]
    message:
      en: Permission is asked for before train {train} stands at the siding, or not by its conductor.
      pl: O pozwolenie prosi się przed zatrzymaniem pociągu {train} przy bocznicy albo nie robi tego jego kierownik.
    remedy:
      en: Stop at the siding, then have the conductor report by radio or from the container.
      pl: Zatrzymaj pociąg przy bocznicy; potem kierownik zgłasza się radiotelefonem lub z kontenera.
    source: {<<: *regulamin, clause: "6.4, 6.8"}
    examples:
      - {expect: pass, steps: [{actor: conductor, action: request-permission}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {actor: conductor, action: request-permission}
      - {expect: fail, steps: [{actor: driver, action: request-permission}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 1, line: Nysa-Brzeg, siding: Grodków, moving: yes}]
        steps:
          - {actor: conductor, action: request-permission}

  - id: grodkow.permission-after-report
    kind: guard
    title:
      en: Permission follows the crew's report
      pl: Pozwolenie daje się po zgłoszeniu drużyny
    on: [give-permission, emergency-release]
    require: lock.requested
    message:
      en: The siding key is released before the crew has reported.
      pl: Klucz bocznicowy zwalnia się przed zgłoszeniem drużyny.
    remedy:
      en: Wait for the conductor's report that the train stands at the siding.
      pl: Poczekaj, aż kierownik pociągu zgłosi zatrzymanie przy bocznicy.
    source: {<<: *regulamin, clause: "6.4, 6.8"}
    examples:
      - {expect: pass, steps: [{action: request-permission}, {actor: dispatcher-nysa, action: give-permission}]}
      - {expect: fail, steps: [{actor: dispatcher-nysa, action: give-permission}]}
      - {expect: fail, steps: [{action: request-permission}, {action: leave-siding}, {action: give-permission}]}

  - id: grodkow.permission-by-dispatcher
    kind: guard
    title:
      en: Only the controlling dispatcher gives or cancels permission
      pl: Pozwolenie daje i odwołuje tylko właściwy dyżurny ruchu
    on: [give-permission, cancel-permission]
    require: actor is lock.keeper
    message:
      en: "The permission is handled by: {actor}."
      pl: "Pozwoleniem dysponuje tu: {actor}."
    remedy:
      en: "Leave it to: {lock.keeper}."
      pl: "Należy to do: {lock.keeper}."
    source: {<<: *regulamin, clause: "6.4, 6.18"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-nysa, action: give-permission}]}
      - {expect: fail, steps: [{actor: dispatcher-brzeg, action: give-permission}]}

  - id: grodkow.permission-line-clear
    kind: guard
    title:
      en: The siding is not opened with another train on the line
      pl: Bocznicy nie otwiera się, gdy na szlaku jest inny pociąg
    on: [give-permission, emergency-release]
    follows: [world.siding-on-its-line, grodkow.report-stop, pl.route.release-after-train]
    require:
      - every t in lock.line.trains has t.siding is lock.post
      - lock.line.direction is nothing and lock.line.accepted is nothing
    message:
      en: The siding key is released while the line is given to another train.
      pl: Klucz bocznicowy zwalnia się, gdy szlak jest oddany innemu pociągowi.
    remedy:
      en: Wait until that train has arrived and the block is neutral.
      pl: Poczekaj, aż ten pociąg przyjedzie, a blokada wróci do stanu neutralnego.
    source: {<<: *regulamin, clause: "6.3, 6.8"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-nysa, action: give-permission}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, line: Nysa-Brzeg}]
        steps:
          - {actor: dispatcher-nysa, action: give-permission}
      - {expect: fail, steps: [{action: set-block, post: Nysa}, {actor: dispatcher-nysa, action: give-permission}]}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        steps:
          - {action: accept-train, train: 2}
          - {actor: dispatcher-nysa, action: give-permission}

  - id: grodkow.key-needs-permission
    kind: guard
    title:
      en: The siding key comes out only with permission
      pl: Klucz bocznicowy wyjmuje się tylko za pozwoleniem
    on: take-key
    when: key.place.lock.kind is electric
    require: key.place.lock.permission
    message:
      en: The siding key is taken from the electric lock before permission is given.
      pl: Klucz bocznicowy wyjęto z zamka elektromagnetycznego przed otrzymaniem pozwolenia.
    remedy:
      en: Report to the {key.place.lock.keeper}, and wait for permission before taking the key.
      pl: Zgłoś się ({key.place.lock.keeper}) i wyjmij klucz dopiero po otrzymaniu pozwolenia.
    source: {<<: *regulamin, clause: "6.4"}
    examples:
      - expect: pass
        steps:
          - {actor: dispatcher-nysa, action: give-permission}
          - {actor: conductor, action: take-key, key: siding}
      - {expect: pass, steps: [{action: take-key, key: 28+}]}
      - {expect: fail, steps: [{actor: conductor, action: take-key, key: siding}]}
      - expect: fail
        steps:
          - {actor: dispatcher-nysa, action: give-permission}
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {actor: conductor, action: take-key, key: siding}

  - id: grodkow.crew-takes-keys
    kind: guard
    title:
      en: Keys are taken by the conductor or the shunting crew
      pl: Klucze pobiera kierownik pociągu lub drużyna manewrowa
    on: [take-key, sign-for-key]
    require: if key.home.lock.kind in [store, sealed] then actor.kind in [conductor, shunting-leader]
      else actor.kind in [conductor, shunting-leader, shunter]
    message:
      en: "Key {key} is taken by: {actor}."
      pl: "Klucz {key} pobiera: {actor}."
    remedy:
      en: Have the shunting leader take it.
      pl: Klucz ma pobrać kierownik manewrów.
    source: {<<: *regulamin, clause: "6.5, 6.19"}
    examples:
      - {expect: pass, steps: [{actor: shunting-leader, action: take-key, key: 28+}, {actor: shunter, action: take-key, key: 6+}]}
      - {expect: fail, steps: [{actor: shunter, action: take-key, key: 28+}]}
      - {expect: fail, steps: [{actor: driver, action: take-key, key: 6+}]}
      - {expect: fail, steps: [{actor: shunter, action: take-key, key: spare 6+}]}
      - {expect: fail, steps: [{actor: driver, action: sign-for-key, key: spare 6+}]}

  - id: grodkow.spare-only-if-lost
    kind: guard
    title:
      en: A spare key is issued only for a lost one
      pl: Klucz zapasowy wydaje się tylko w miejsce zgubionego
    on: take-key
    when: key.spare_of is not nothing
    require: key.spare_of.place is 'lost'
    message:
      en: The spare of key {key.spare_of} is taken, and that key is not lost.
      pl: Pobrano klucz zapasowy, choć klucz {key.spare_of} nie zaginął.
    remedy:
      en: "Use the key itself: two keys in use defeat the lock."
      pl: "Użyj właściwego klucza: dwa klucze w obiegu znoszą uzależnienie."
    source: {<<: *regulamin, clause: "6.5"}
    examples:
      - {expect: pass, steps: [{action: lose-key, key: 28+}, {action: take-key, key: spare 28+}]}
      - {expect: pass, steps: [{action: take-key, key: 28+}]}
      - {expect: fail, steps: [{action: take-key, key: spare 28+}]}

  - id: grodkow.spare-receipt
    kind: guard
    title:
      en: A spare key is signed for in R-138
      pl: Klucz zapasowy kwituje się w R-138
    on: take-key
    when: key.place.lock.kind is sealed
    require: key.signed_for
    message:
      en: Key {key} is taken without a receipt.
      pl: Klucz {key} pobrano bez pokwitowania.
    remedy:
      en: Sign for it in book R-138 first.
      pl: Najpierw pokwituj go w książce R-138.
    source: {<<: *regulamin, clause: "6.5"}
    examples:
      - {expect: pass, steps: [{action: sign-for-key, key: spare 28+}, {action: take-key, key: spare 28+}]}
      - {expect: pass, steps: [{action: take-key, key: 28+}]}
      - {expect: fail, steps: [{action: take-key, key: spare 28+}]}

  - id: grodkow.lost-key-suspends-traffic
    kind: guard
    title:
      en: After a key is lost no train runs until the points are secured
      pl: Po zgubieniu klucza ruch jest wstrzymany do zabezpieczenia zwrotnic
    on: [depart, leave-siding, run, enter]
    require: >-
      every k in station.keys has if k.place is 'lost' then
      (if k.opens.points is nothing then (every h in k.opens.holds has h.opens.points.clamped) else k.opens.points.clamped)
    message:
      en: Train {train} runs while key {objects} is lost and its points are not secured.
      pl: Pociąg {train} jedzie, choć zaginął klucz {objects}, a zwrotnic nie zabezpieczono.
    remedy:
      en: Suspend traffic until a maintainer has fitted extra locks or clamps.
      pl: Wstrzymaj ruch, aż pracownik ISE założy dodatkowe zamki lub spony.
    source: {<<: *regulamin, clause: "6.5"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: lose-key, key: 28+}
          - {action: clamp, points: 28}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: lose-key, key: 28+}
          - {action: depart, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: Nysa-1}]
        steps:
          - {action: lose-key, key: siding}
          - {action: clamp, points: 4}
          - {action: depart, route: Nysa-exit}

  - id: grodkow.maintainer-secures
    kind: guard
    title:
      en: An authorised maintainer secures points whose key is lost
      pl: Zwrotnice po zgubieniu klucza zabezpiecza uprawniony pracownik ISE
    on: [clamp, unclamp]
    when: points.post.kind is siding
    require: actor.kind is maintainer
    message:
      en: "The clamp on {points} is handled by: {actor}."
      pl: "Sponę na {points} obsługuje: {actor}."
    remedy:
      en: Have the dispatcher send an authorised maintainer.
      pl: Dyżurny ruchu ma wysłać uprawnionego pracownika ISE.
    source: {<<: *regulamin, clause: "6.5"}
    examples:
      - {expect: pass, steps: [{actor: maintainer, action: clamp, points: 28}]}
      - {expect: fail, steps: [{actor: shunter, action: clamp, points: 28}]}
      - {expect: pass, station: example-line, trains: [], steps: [{actor: signaller, action: clamp, points: Akacja-1}]}

  - id: grodkow.locked-in
    kind: guard
    title:
      en: Another train runs only past a siding that is locked and reported
      pl: Inny pociąg jedzie tylko obok bocznicy zamkniętej i zgłoszonej
    on: depart
    follows: [pl.line.siding-locked, pl.line.siding-clear, pl.line.one-train, pl.sz.line-clear]
    require:
      - every l in route.to_line.locks has l.reported_locked and not l.permission
      - every p in route.to_line.points has (p.locked or p.clamped) and p.position is normal
      - every t in route.to_line.tracks has t.clear
    message:
      en: Train {train} is sent onto the line while the siding is not locked, clear and reported.
      pl: Pociąg {train} wyprawiono na szlak, choć bocznica nie jest zamknięta, wolna i zgłoszona.
    remedy:
      en: Clear the main track, lock the points, put the siding key into the electric lock and report it first.
      pl: Najpierw zwolnij tor główny, zamknij zwrotnice, włóż klucz bocznicowy do elektrozamka i zgłoś to.
    source: {<<: *regulamin, clause: "6.6, 6.7"}
    examples:
      - expect: pass
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {action: report-locked}
          - {action: depart, train: 2, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {action: depart, train: 2, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        steps:
          - {actor: dispatcher-nysa, action: give-permission}
          - {action: depart, train: 2, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        steps:
          - {action: unlock, points: 6}
          - {action: depart, train: 2, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        initial: {points: {6: {position: reverse}}}
        steps:
          - {action: depart, train: 2, route: Nysa-exit}
      - expect: fail
        trains: [{id: 1, kind: siding-train, track: 3, siding: Grodków}, {id: 2, kind: passenger, track: Nysa-1}]
        initial: {track: {1: {wagons: 1}}}
        steps:
          - {action: depart, train: 2, route: Nysa-exit}
      - {expect: pass, initial: &clamped {points: {6: {locked: no, clamped: yes}}}, trains: [{id: 1}], steps: [{action: depart, route: Nysa-exit}]}

  - id: grodkow.report-locked-truly
    kind: guard
    title:
      en: The siding is reported locked only with its key in the electric lock
      pl: Zamknięcie bocznicy zgłasza się dopiero z kluczem w elektrozamku
    on: report-locked
    require:
      - every k in lock.keys has k.at_home or k.place is 'lost' or k.spare_of is not nothing
      - actor.kind in [conductor, shunting-leader]
    message:
      en: The siding is reported locked with its key still out, or not by the crew's leader.
      pl: Zamknięcie bocznicy zgłoszono przy wyjętym kluczu albo nie zrobił tego kierownik.
    remedy:
      en: Put the siding key back into the electric lock; then the shunting leader reports.
      pl: Włóż klucz bocznicowy do elektrozamka; potem zgłasza to kierownik manewrów.
    source: {<<: *regulamin, clause: "6.7, 6.9, 6.14"}
    examples:
      - expect: pass
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {actor: conductor, action: report-locked}
      - {expect: fail, steps: [{actor: conductor, action: take-key, key: siding}, {actor: conductor, action: report-locked}]}
      - {expect: fail, steps: [{actor: driver, action: report-locked}]}
      - {expect: pass, steps: [{action: lose-key, key: siding}, {actor: conductor, action: report-locked}]}

  - id: grodkow.entry-on-proceed
    kind: guard
    title:
      en: A siding train returns on a proceed aspect
      pl: Pociąg bocznicowy wraca na sygnał zezwalający
    on: enter
    follows: pl.order.pass-entry-signal
    when: train.kind is siding-train and route.from_line.tracks is not empty
    require: route.signal.aspect is proceed
    message:
      en: Siding train {train} enters {route.post} without a proceed aspect on signal {route.signal}.
      pl: Pociąg bocznicowy {train} wjeżdża do stacji {route.post} bez sygnału zezwalającego na semaforze {route.signal}.
    remedy:
      en: Clear the entry signal for it.
      pl: Podaj dla niego sygnał zezwalający na semaforze wjazdowym.
    source: {<<: *regulamin, clause: "6.10, 6.16"}
    examples:
      - {expect: pass, steps: [{action: clear-signal, signal: Nysa-A}, {action: enter, route: Nysa-entry}]}
      - {expect: pass, trains: [{id: 1, kind: freight}], steps: [{action: enter, route: Nysa-entry}]}
      - {expect: fail, steps: [{action: give-sz, signal: Nysa-A}, {action: enter, route: Nysa-entry}]}
      - {expect: pass, station: example-line, trains: *elsewhere, steps: [{action: enter, route: AB1-B1}]}

  - id: grodkow.stop-on-main-track
    kind: guard
    title:
      en: The train comes in on the main track and stops short of the crossing
      pl: Pociąg wjeżdża na tor główny i staje przed przejazdem
    on: arrive-at-siding
    require:
      - track.line is not nothing
      - if track.stop_before is not nothing then before is track.stop_before
    message:
      en: Train {train} does not stop at the appointed place on the main track.
      pl: Pociąg {train} nie zatrzymuje się w wyznaczonym miejscu na torze głównym.
    remedy:
      en: Stop on the main track, short of the crossing that the regulation names.
      pl: Zatrzymaj pociąg na torze głównym, przed przejazdem wskazanym w regulaminie.
    source: {<<: *regulamin, clause: "6.12"}
    examples:
      - {expect: pass, steps: [{action: arrive-at-siding, track: 1, before: 26.623}]}
      - {expect: fail, steps: [{action: arrive-at-siding, track: 3}]}
      - {expect: fail, steps: [{action: arrive-at-siding, track: 1, before: 27.849}]}

  - id: grodkow.crew-sets-points
    kind: guard
    title:
      en: The shunting crew sets the points
      pl: Drogę manewrową układa drużyna manewrowa
    on: throw
    when: points.post.kind is siding
    require: actor.kind in [shunting-leader, shunter]
    message:
      en: "{points} is thrown by: {actor}."
      pl: "{points} przekłada: {actor}."
    remedy:
      en: Leave it to the shunting leader or a shunter.
      pl: Powierz to kierownikowi manewrów lub manewrowemu.
    source: {<<: *regulamin, clause: "6.13"}
    examples:
      - {expect: pass, steps: [{actor: shunter, action: throw, points: 6, position: reverse}]}
      - {expect: fail, steps: [{actor: driver, action: throw, points: 6, position: reverse}]}
      - {expect: pass, station: example-line, trains: [], steps: [{actor: signaller, action: throw, points: Akacja-1, position: reverse}]}

  - id: grodkow.signal-to-move
    kind: guard
    title:
      en: Each move starts on the shunting leader's signal
      pl: Każda jazda zaczyna się na sygnał kierownika manewrów
    on: shunt
    require: train.signalled
    message:
      en: The move to track {to} starts with no signal from the shunting leader.
      pl: Jazda na tor {to} zaczyna się bez sygnału kierownika manewrów.
    remedy:
      en: Have the shunting leader make sure that the way is clear, and then give the signal.
      pl: Kierownik manewrów ma upewnić się, że nie ma przeszkód, i podać sygnał.
    source: {<<: *regulamin, clause: "6.13"}
    examples:
      - {expect: pass, steps: [{action: signal-move}, {action: shunt, to: 3}]}
      - {expect: fail, steps: [{action: signal-move}, {action: shunt, to: 3}, {action: shunt, to: 1}]}

  - id: grodkow.leader-signals
    kind: guard
    title:
      en: The signal to move is the shunting leader's
      pl: Sygnał do jazdy podaje kierownik manewrów
    on: signal-move
    require: actor.kind is shunting-leader
    message:
      en: "The signal to move is given by: {actor}."
      pl: "Sygnał do jazdy podaje: {actor}."
    remedy:
      en: Leave it to the shunting leader.
      pl: Powierz to kierownikowi manewrów.
    source: {<<: *regulamin, clause: "6.13"}
    examples:
      - {expect: pass, steps: [{actor: shunting-leader, action: signal-move}]}
      - {expect: fail, steps: [{actor: shunter, action: signal-move}]}

  - id: grodkow.restore-points
    kind: guard
    title:
      en: After the service all points and derailers are normal and locked
      pl: Po obsłudze zwrotnice i wykolejnice są zamknięte w położeniu zasadniczym
    on: [leave-siding, end]
    require: >-
      every p in station.points has if p.in_use and p.post.kind is siding
      then p.position is normal and (p.locked or p.clamped or not p.lockable)
    message:
      en: The service ends with {objects} not locked in the normal position.
      pl: Obsługa kończy się, choć {objects} nie zamknięto w położeniu zasadniczym.
    remedy:
      en: Put {objects} back to normal (a derailer on the rail) and lock it before leaving.
      pl: Przed odjazdem ustaw {objects} w położeniu zasadniczym (wykolejnicę nałóż) i zamknij.
    source: {<<: *regulamin, clause: "6.14"}
    examples:
      - {expect: pass, steps: [{action: unlock, points: 28}, {action: lock, points: 28}, {action: leave-siding}]}
      - {expect: fail, steps: [{action: unlock, points: 28}, {action: leave-siding}]}
      - {expect: fail, initial: {points: {Wk201: {position: off}}}, steps: [{action: leave-siding}]}
      - {expect: pass, initial: *clamped, steps: [{action: leave-siding}]}
      - expect: pass
        station: &two-sidings
          id: two-sidings
          posts: [{id: X}, {id: Y}, {id: quarry, kind: siding}, {id: mill, kind: siding}]
          lines: [{id: XY, between: [X, Y]}]
          tracks: [{id: Q, post: quarry, line: XY}, {id: M, post: mill, line: XY}]
          points: [{id: 1, post: X}, {id: 2, post: quarry, lockable: no}]
          devices: [{id: gate, kind: gate}]
        trains: &at-the-quarry [{id: 1, track: Q, siding: quarry}]
        steps: [{action: throw, points: 1, position: reverse}, {action: leave-siding}]

  - id: grodkow.keys-back
    kind: guard
    title:
      en: After the service every key is back in its place
      pl: Po obsłudze każdy klucz wraca na swoje miejsce
    on: [leave-siding, end]
    follows: grodkow.restore-points
    require: every k in station.keys has k.at_home or k.original.place is 'lost'
    message:
      en: "The service ends with keys not put back: {objects}."
      pl: "Obsługa kończy się bez zwrotu kluczy: {objects}."
    remedy:
      en: Put the points keys back, close the group lock, and return the siding key to the electric lock.
      pl: Odłóż klucze zwrotnic, zamknij zamek grupowy i włóż klucz bocznicowy do elektrozamka.
    source: {<<: *regulamin, clause: "6.14, 6.19"}
    examples:
      - expect: pass
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {action: leave-siding}
      - expect: pass
        steps:
          - {action: lose-key, key: 28+}
          - {actor: conductor, action: take-key, key: spare 28+}
          - {action: leave-siding}
      - {expect: fail, steps: [{actor: conductor, action: take-key, key: siding}, {action: leave-siding}]}

  # Otherwise the key could still be drawn, and the siding opened, with the train back on the line.
  - id: grodkow.permission-ended
    kind: guard
    title:
      en: No permission for the siding key is left standing when the train leaves
      pl: Przy odjeździe pociągu nie może pozostać dane pozwolenie na klucz bocznicowy
    on: leave-siding
    follows: [grodkow.keys-back, grodkow.restore-points]
    require: no l in station.locks has l.permission and (every k in l.keys has k.at_home)
    message:
      en: Train {train} leaves while the siding key is still released.
      pl: Pociąg {train} odjeżdża, choć klucz bocznicowy jest nadal zwolniony.
    remedy:
      en: Have the dispatcher cancel the unused permission first.
      pl: Niech dyżurny ruchu najpierw zwolni doraźnie niewykorzystane pozwolenie.
    source: {<<: *regulamin, clause: "6.14, 6.18", confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [{action: give-permission}, {action: cancel-permission, reason: unused}, {action: leave-siding}]}
      - {expect: fail, steps: [{action: give-permission}, {action: leave-siding}]}

  - id: grodkow.report-locked
    kind: guard
    title:
      en: The dispatcher is told that the siding key is locked in
      pl: Dyżurnemu ruchu zgłasza się zamknięcie klucza bocznicowego
    on: [leave-siding, end]
    follows: grodkow.keys-back
    require: every l in station.locks has l.reported_locked
    message:
      en: Nobody has reported that the siding key is back in the electric lock.
      pl: Nikt nie zgłosił, że klucz bocznicowy wrócił do elektrozamka.
    remedy:
      en: Report it to the dispatcher before leaving.
      pl: Zgłoś to dyżurnemu ruchu przed odjazdem.
    source: {<<: *regulamin, clause: "6.9, 6.14"}
    examples:
      - expect: pass
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {action: report-locked}
          - {action: leave-siding}
      - expect: fail
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: return-key, key: siding}
          - {action: leave-siding}

  - id: grodkow.main-track-clear
    kind: guard
    title:
      en: No wagon stays on the main track, and this is checked
      pl: Na torze głównym nie zostaje żaden wagon i jest to sprawdzone
    on: leave-siding
    require: every t in station.tracks has if t.line is not nothing and t.post is train.siding then t.checked and t.wagons == 0
    message:
      en: Train {train} leaves without making sure that no wagon stays on track {objects}.
      pl: Pociąg {train} odjeżdża bez upewnienia się, że na torze {objects} nie został wagon.
    remedy:
      en: Take every wagon off the main track, and have the conductor check it.
      pl: Zabierz wszystkie wagony z toru głównego; kierownik pociągu ma to sprawdzić.
    source: {<<: *regulamin, clause: "6.14"}
    examples:
      - {expect: pass, steps: [{action: check-track, track: 1}, {action: leave-siding}]}
      - {expect: fail, steps: [{action: leave-siding}]}
      - {expect: fail, steps: [{action: detach, wagons: 1}, {action: check-track, track: 1}, {action: leave-siding}]}
      - {expect: pass, station: *two-sidings, trains: *at-the-quarry, steps: [{action: check-track, track: Q}, {action: leave-siding}]}

  - id: grodkow.report-done
    kind: guard
    title:
      en: The end of the service is reported
      pl: Ukończenie obsługi zgłasza się dyżurnemu ruchu
    on: leave-siding
    require: train.service_reported
    message:
      en: Train {train} leaves without reporting the end of the service.
      pl: Pociąg {train} odjeżdża bez zgłoszenia ukończenia obsługi.
    remedy:
      en: Tell the dispatcher that the container and the tracks are locked and the train is out of them.
      pl: Zgłoś dyżurnemu ruchu zamknięcie kontenera i torów oraz ich opuszczenie.
    source: {<<: *regulamin, clause: "6.15"}
    examples:
      - {expect: pass, steps: [{action: report-service-done}, {action: leave-siding}]}
      - {expect: fail, steps: [{action: leave-siding}]}
      - {expect: fail, steps: [{action: report-service-done}, {action: open-container}, {action: leave-siding}]}

  - id: grodkow.report-done-truly
    kind: guard
    title:
      en: The service is reported finished with the train out of the siding
      pl: Koniec obsługi zgłasza się po opuszczeniu torów bocznicowych
    on: report-service-done
    require: train.line is not nothing
    message:
      en: The service is reported finished while train {train} is still on track {train.track}.
      pl: Zgłoszono koniec obsługi, choć pociąg {train} stoi jeszcze na torze {train.track}.
    remedy:
      en: Bring the train out to the main track first.
      pl: Najpierw wyprowadź pociąg na tor główny.
    source: {<<: *regulamin, clause: "6.15"}
    examples:
      - {expect: pass, steps: [{action: report-service-done}]}
      - {expect: fail, steps: [{action: shunt, to: 3}, {action: report-service-done}]}

  - id: grodkow.crew-finishes
    kind: guard
    title:
      en: The conductor or the shunting leader checks the track and reports
      pl: Tor sprawdza i zakończenie obsługi zgłasza kierownik pociągu lub manewrów
    on: [check-track, report-service-done]
    require: actor.kind in [conductor, shunting-leader]
    message:
      en: "{actor} may not do this."
      pl: "{actor} nie może tego zrobić."
    remedy:
      en: Leave it to the conductor or the shunting leader.
      pl: Zrobi to kierownik pociągu albo kierownik manewrów.
    source: {<<: *regulamin, clause: "6.14; taken to hold for the report of 6.15 too"}
    examples:
      - {expect: pass, steps: [{actor: conductor, action: check-track, track: 1}]}
      - {expect: fail, steps: [{actor: driver, action: check-track, track: 1}]}
      - {expect: fail, steps: [{actor: dispatcher-nysa, action: report-service-done}]}

  - id: grodkow.close-container
    kind: guard
    title:
      en: The container is shut when the service ends
      pl: Po obsłudze kontener jest zamknięty
    on: [report-service-done, leave-siding, end]
    require: no d in station.devices has d.kind is 'container' and d.open
    message:
      en: The service ends with the container open.
      pl: Obsługa kończy się przy otwartym kontenerze.
    remedy:
      en: Shut the door so that it latches.
      pl: Domknij drzwi, aby się zatrzasnęły.
    source: {<<: *regulamin, clause: "6.15, 6.19"}
    examples:
      - {expect: pass, steps: [{action: open-container}, {action: close-container}, {action: report-service-done}]}
      - {expect: fail, steps: [{action: open-container}, {action: report-service-done}]}
      - {expect: pass, station: *two-sidings, trains: *at-the-quarry, initial: {device: {gate: {open: yes}}}, steps: [{action: leave-siding}]}

  - id: grodkow.leave-from-main-track
    kind: guard
    title:
      en: The train leaves from the main track
      pl: Pociąg odjeżdża z toru głównego
    on: leave-siding
    follows: grodkow.report-done-truly
    require: train.track.line is not nothing
    message:
      en: Train {train} does not leave from the main track.
      pl: Pociąg {train} nie odjeżdża z toru głównego.
    remedy:
      en: Shunt it to the main track and lock the siding behind it.
      pl: Przestaw go na tor główny i zamknij za nim bocznicę.
    source: {<<: *regulamin, clause: "6.17"}
    examples:
      - {expect: pass, steps: [{action: leave-siding}]}
      - {expect: fail, steps: [{action: shunt, to: 3}, {action: leave-siding}]}

  - id: grodkow.leave-properly
    kind: obligation
    title:
      en: A train that serves the siding leaves it as the regulation says
      pl: Pociąg obsługujący bocznicę opuszcza ją według regulaminu
    per: train
    after: {on: arrive-at-siding}
    then: {on: leave-siding}
    before: {on: [run, enter]}
    by_end: no
    message:
      en: Train {train} runs on with no departure from the siding in the plan.
      pl: Pociąg {train} jedzie dalej, choć plan nie zawiera odjazdu z bocznicy.
    remedy:
      en: Add the step "leave-siding", so that the state of the siding is checked.
      pl: Dopisz krok „odjazd z bocznicy”, aby sprawdzić stan bocznicy.
    source: {<<: *regulamin, clause: "6.14, 6.17"}
    examples:
      - {expect: pass, steps: [{action: arrive-at-siding, track: 1}, {action: leave-siding}, {action: run}]}
      - {expect: pass, steps: [{action: arrive-at-siding, track: 1}]}
      - {expect: fail, steps: [{action: arrive-at-siding, track: 1}, {action: run}]}

  - id: grodkow.cancel-permission
    kind: guard
    title:
      en: A permission is cancelled only if unused, or on a fault
      pl: Pozwolenie zwalnia się doraźnie tylko, gdy jest niewykorzystane lub przy usterce
    on: cancel-permission
    require: (reason is unused and (every k in lock.keys has k.at_home)) or (reason is fault and lock.control_failed)
    message:
      en: The sealed button cancels a permission that is in use, with no fault.
      pl: Przyciskiem plombowanym zwalnia się wykorzystane pozwolenie, choć nie ma usterki.
    remedy:
      en: End it the ordinary way, by returning the siding key.
      pl: Zakończ je zwykłą drogą, zwracając klucz bocznicowy.
    source: {<<: *regulamin, clause: "6.18"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-nysa, action: give-permission}, {action: cancel-permission, reason: unused}]}
      - expect: pass
        initial: {lock: {electric-lock: {control_failed: yes}}}
        steps:
          - {actor: conductor, action: take-key, key: siding}
          - {action: cancel-permission, reason: fault}
      - expect: fail
        steps:
          - {actor: dispatcher-nysa, action: give-permission}
          - {actor: conductor, action: take-key, key: siding}
          - {action: cancel-permission, reason: unused}
      - {expect: fail, steps: [{action: cancel-permission, reason: fault}]}
      - {expect: fail, initial: {lock: {electric-lock: {control_failed: yes}}}, steps: [{action: cancel-permission, reason: other}]}

  - id: grodkow.emergency-release
    kind: guard
    title:
      en: "Sealed releases are for faults: the dispatcher's button first, then the crew's lever"
      pl: "Zwalniacze plombowane służą przy usterce: najpierw przycisk dyżurnego, potem zwalniacz drużyny"
    on: emergency-release
    require:
      - lock.control_failed
      - if method is button then actor is lock.keeper else lock.button_failed and actor.kind in [conductor, shunting-leader]
    message:
      en: The siding key is freed by a sealed release ({method}) without the fault or the role that allows it.
      pl: Klucz bocznicowy uwolniono doraźnie ({method}) bez usterki albo przez nieuprawnioną osobę.
    remedy:
      en: Ask for the ordinary permission. If that fails the dispatcher uses the sealed button, and only then the crew the mechanical release.
      pl: Poproś o zwykłe pozwolenie. Gdy zawiedzie, dyżurny używa przycisku plombowanego, a dopiero potem drużyna zwalniacza mechanicznego.
    source: {<<: *regulamin, clause: "6.18"}
    examples:
      - expect: pass
        initial: {lock: {electric-lock: {control_failed: yes}}}
        steps:
          - {actor: dispatcher-nysa, action: emergency-release, method: button}
      - expect: pass
        initial: {lock: {electric-lock: {control_failed: yes, button_failed: yes}}}
        steps:
          - {actor: conductor, action: emergency-release, method: mechanical}
      - {expect: fail, steps: [{actor: dispatcher-nysa, action: emergency-release, method: button}]}
      - expect: fail
        initial: {lock: {electric-lock: {control_failed: yes}}}
        steps:
          - {actor: conductor, action: emergency-release, method: mechanical}
      - expect: fail
        initial: {lock: {electric-lock: {control_failed: yes}}}
        steps:
          - {actor: conductor, action: emergency-release, method: button}
      - expect: fail
        initial: {lock: {electric-lock: {control_failed: yes, button_failed: yes}}}
        steps: [{actor: driver, action: emergency-release, method: mechanical}]

  - id: grodkow.emergency-recorded
    kind: guard
    title:
      en: The use of the sealed button is recorded
      pl: Użycie przycisku plombowanego jest rejestrowane
    on: emergency-release
    when: method is button
    require: recorded
    message:
      en: The emergency release is not recorded.
      pl: Doraźnego uwolnienia klucza nie zarejestrowano.
    remedy:
      en: Record the counter's reading.
      pl: Zapisz stan licznika.
    source: {<<: *regulamin, clause: "6.18"}
    examples:
      - {expect: pass, steps: [{actor: dispatcher-nysa, action: emergency-release, method: button, recorded: yes}]}
      - {expect: pass, steps: [{actor: conductor, action: emergency-release, method: mechanical}]}
      - {expect: fail, steps: [{actor: dispatcher-nysa, action: emergency-release, method: button, recorded: no}]}

  - id: grodkow.container-access
    kind: guard
    title:
      en: The container is opened by the crew's code, and by key only if that fails
      pl: Kontener otwiera drużyna kodem, a kluczem tylko przy awarii
    on: open-container
    require:
      - actor.kind in [conductor, shunting-leader, maintainer]
      - if method is patent-key then device.failed
    message:
      en: "The container is opened ({method}) by: {actor}."
      pl: "Kontener otwiera ({method}): {actor}."
    remedy:
      en: Have the conductor or the shunting leader use the code. The patent key is for a failed code lock.
      pl: Kod wybiera kierownik pociągu lub ustawiacz. Klucz patentowy służy przy awarii zamka szyfrowego.
    source: {<<: *regulamin, clause: "6.19, 6.20"}
    examples:
      - {expect: pass, steps: [{actor: conductor, action: open-container}]}
      - expect: pass
        initial: {device: {container: {failed: yes}}}
        steps:
          - {actor: conductor, action: open-container, method: patent-key}
      - {expect: fail, steps: [{actor: driver, action: open-container}]}
      - {expect: fail, steps: [{actor: conductor, action: open-container, method: patent-key}]}

  - id: grodkow.inspect-points
    kind: guard
    title:
      en: Points are inspected before the service uses them
      pl: Przed obsługą dokonuje się oględzin rozjazdów
    on: shunt
    follows: grodkow.inspect-points
    require: every p in route.points has p.inspected or p.derailer
    message:
      en: "The move runs over points that were not inspected: {objects}."
      pl: "Jazda prowadzi przez rozjazdy bez oględzin: {objects}."
    remedy:
      en: Have the shunting leader inspect the points before the first move.
      pl: Kierujący manewrami ma dokonać oględzin przed pierwszą jazdą.
    source: {<<: *regulamin, clause: "7.2"}
    examples:
      - {expect: pass, steps: [{action: inspect-points, points: 6}, {action: shunt, to: 3}]}
      - {expect: fail, steps: [{action: inspect-points, points: 28}, {action: shunt, to: 3}]}

  - id: grodkow.leader-inspects
    kind: guard
    title:
      en: The inspection before a service is the shunting leader's
      pl: Oględzin przed obsługą dokonuje kierujący manewrami
    on: inspect-points
    when: some p in points has p.post.kind is siding
    require: actor.kind in [shunting-leader, maintainer]
    message:
      en: "The points are inspected by: {actor}."
      pl: "Oględzin rozjazdów dokonuje: {actor}."
    remedy:
      en: Leave it to the shunting leader.
      pl: Powierz to kierującemu manewrami.
    source: {<<: *regulamin, clause: "7.2"}
    examples:
      - {expect: pass, steps: [{actor: shunting-leader, action: inspect-points}]}
      - {expect: fail, steps: [{actor: driver, action: inspect-points}]}
      - {expect: pass, station: example-line, trains: [], steps: [{actor: signaller, action: inspect-points}]}
