format: 1
id: core-announcement
title: {en: Telephone announcement of trains, pl: Telefoniczne zapowiadanie pociągów, hu: Engedélykérés és visszajelentés}

facts:
  post.neighbour:
    type: bool
    is: no r in station.routes has r.post is post
    label: {en: known only by its messages, pl: znany tylko z telefonogramów, hu: csak a közleményeiből ismert}
  train.refused_on: {type: line, initial: nothing, label: {en: refused on, pl: odmówiono przyjęcia na szlak, hu: engedélyét itt megtagadták}}
  line.offered: {type: train, initial: nothing, label: {en: train offered, pl: zapytano o drogę dla, hu: engedélyt kértek ennek}}
  line.offered_by: {type: post, initial: nothing, label: {en: offered by, pl: o drogę pytał, hu: az engedélyt kérte}}
  line.accepted: {type: train, initial: nothing, label: {en: train accepted, pl: dano pozwolenie dla, hu: engedélyt kapott}}
  line.accepted_by: {type: post, initial: nothing, label: {en: accepted by, pl: pozwolenie dał, hu: az engedélyt adta}}
  line.agreement_recorded: {type: bool, initial: no, label: {en: the conversation was recorded, pl: rozmowę zarejestrowano, hu: a beszélgetést rögzítették}}
  line.awaited: {type: train, initial: nothing, label: {en: arrival not yet reported of, pl: niepotwierdzony przyjazd, hu: még nincs visszajelentve}}
  line.arrivals: {type: list of train, initial: "[]", label: {en: trains that have come off it, pl: "pociągi, które z niego zjechały", hu: róla beérkezett vonatok}}
  line.arrived_at: {type: post, initial: nothing, label: {en: last train arrived at, pl: ostatni pociąg przybył do, hu: az utolsó vonat ide érkezett}}
  line.announcement: {type: bool, initial: no, label: {en: telephone announcement introduced, pl: wprowadzono zapowiadanie telefoniczne, hu: távbeszélős engedélykérés bevezetve}}
  line.by_telephone:
    type: bool
    is: line.block is none or line.announcement or line.closed or (line.both_ways_by is not nothing and not line.two_way)
    label: {en: worked by telephone, pl: ruch na zapowiadanie telefoniczne, hu: távbeszélővel szabályozott}

actions:
  introduce-announcement:
    name: {en: introduce telephone announcement, pl: wprowadź zapowiadanie telefoniczne, hu: távbeszélős engedélykérés bevezetése}
    fields: &a-line
      line: &the-line {type: line, default: the l in station.lines where yes}
    effects:
      - set: {line.announcement: yes}
  end-announcement:
    name: {en: end telephone announcement, pl: odwołaj zapowiadanie telefoniczne, hu: távbeszélős engedélykérés megszüntetése}
    fields: *a-line
    effects:
      - set: {line.announcement: no}
  offer-train:
    name: {en: ask line clear, pl: żądanie pozwolenia, hu: engedélykérés}
    aliases: [czy droga wolna]
    fields: {train: train, line: *the-line}
    effects:
      - set: {line.offered: train, line.offered_by: actor.post}
  accept-train:
    name: {en: give line clear, pl: danie pozwolenia, hu: engedélyadás}
    aliases: [droga wolna]
    fields:
      train: train
      line: &offered-on
        type: line
        default: the l in station.lines where count(station.lines) == 1 or l.offered is train
      recorded: {type: bool}
    effects:
      - set:
          line.offered: nothing
          line.accepted: train
          line.accepted_by: actor.post
          line.agreement_recorded: recorded
          train.refused_on: nothing
  # It refuses an offer, or takes back a permission that has not been used.
  refuse-train:
    name: {en: refuse line clear, pl: odmowa pozwolenia, hu: engedély megtagadása}
    aliases: [stój pociąg]
    fields:
      train: train
      line: *offered-on
      reason: {type: text}
    effects:
      - set: {train.refused_on: line}
      - if: line.offered is train
        set: {line.offered: nothing}
      - if: line.accepted is train
        set: {line.accepted: nothing, line.accepted_by: nothing}
  report-departure:
    name: {en: report departure, pl: oznajmienie odjazdu, hu: indulási idő közlése}
    fields:
      train: train
      line:
        type: line
        default: >-
          the l in station.lines where count(station.lines) == 1
          or (if train.line is nothing then l.accepted is train else l is train.line)
    # A neighbour has no routes here, so its messages are what put a train on the line and take it off.
    effects:
      - if: train.line is not line and actor.post.neighbour
        set:
          train.line: line
          train.track: nothing
          train.route: nothing
          train.origin: actor.post
          train.moving: yes
          train.far_out: no
          train.section: 0
          line.awaited: train
          line.block_train: if line.block is semi-automatic and not line.by_telephone then train else line.block_train
      - if: line.accepted is train and actor.post.neighbour
        set: {line.accepted: nothing, line.accepted_by: nothing}
  report-arrival:
    name: {en: report arrival, pl: potwierdzenie przyjazdu, hu: visszajelentés}
    fields:
      train: train
      line:
        type: line
        default: >-
          the l in station.lines where count(station.lines) == 1
          or l is (if train.line is not nothing and actor.post.neighbour then train.line else train.came_from)
    effects:
      - if: line.awaited is train
        set: {line.awaited: nothing}
      - set: {line.arrivals: line.arrivals - train}
      - &reached-a-neighbour
        if: train.line is line and actor.post.neighbour and actor.post in line.posts and train.origin is not actor.post
        set: {train.line: nothing, train.moving: no, train.came_from: line, line.arrived_at: actor.post}

extend:
  clear-block:
    effects: [*reached-a-neighbour]
  depart:
    effects:
      - if: route.to_line.accepted is train
        set: {route.to_line.accepted: nothing, route.to_line.accepted_by: nothing}
      - set: {route.to_line.awaited: train, route.to_line.arrivals: "[]"}
      # Under the block nobody reports arrivals, so trains that have since left the area would pile up in the list.
      - &off-the-line
        set:
          route.from_line.arrivals: >-
            (those t in route.from_line.arrivals
            where route.from_line.by_telephone or t.track is not nothing or t.line is not nothing) + train
          route.from_line.arrived_at: route.post
  enter:
    effects: [*off-the-line]
  set-back:
    effects:
      - if: train.route.to_line is not nothing
        set: {train.line.arrivals: train.line.arrivals + train, train.line.arrived_at: train.route.post, train.came_from: train.line}

examples:
  station: uzsa
  trains: [{id: 1}]

rules:
  - id: world.neighbour-has-train
    kind: guard
    basis: physical
    title:
      en: A neighbour sends only a train that it has
      pl: Sąsiedni posterunek wyprawia tylko pociąg, który ma u siebie
      hu: A szomszéd állomás csak nála lévő vonatot indíthat
    on: report-departure
    when: actor.post.neighbour
    require:
      - train.track is nothing or train.track.post is actor.post
      - train.line is nothing or (train.line is line and train.origin in [nothing, actor.post])
    message:
      en: Train {train} cannot be leaving {actor.post} on {line}.
      pl: Pociąg {train} nie może odjeżdżać z posterunku {actor.post} na szlak {line}.
      hu: "A(z) {train} sz. vonat nem indulhat innen: {actor.post} ({line})."
    remedy:
      en: Correct the train, the line or who reports.
      pl: Popraw pociąg, szlak albo osobę zgłaszającą.
      hu: Javítsa a vonatot, az állomásközt vagy a jelentő személyét.
    source: {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
    examples:
      - {expect: pass, steps: [&from-sumeg {actor: dispatcher-sümeg, action: report-departure, line: Sümeg-Uzsa}, *from-sumeg]}
      - {expect: pass, steps: [{action: depart, route: I-Sümeg}, {actor: dispatcher, action: report-departure}]}
      - {expect: fail, trains: [{id: 1, track: I}], steps: [*from-sumeg]}
      - {expect: fail, steps: [{action: depart, route: I-Sümeg}, *from-sumeg]}
      - {expect: fail, trains: [{id: 1, line: Uzsabánya-Uzsa}], steps: [*from-sumeg]}
