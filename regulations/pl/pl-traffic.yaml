# The pack that a Polish station names. It holds what the topic packs share, and brings them all in, since one
# without the others would let faults through. docs/coverage-poland.md sets each clause against its rules.
format: 1
id: pl-traffic
title: {en: Train working in Poland, pl: Prowadzenie ruchu pociągów}
country: pl
from: 2005-07-18  # the date of the regulation itself; its consolidated text of 2015 is the one read
requires: [pl-sz, pl-orders, pl-line, pl-announcement, pl-block, pl-routes, pl-closures, pl-shunting]

words:
  about: {pl: o czym}
  left-track: {en: left track, pl: tor lewy}
  diversion: {pl: zmiana trasy}
  track_number: {en: track number, pl: numer toru}

facts:
  line.asked_for:
    type: bool
    is: line.right_from is nothing or line.closed or line.both_ways_by is not nothing
    label: {en: worked as a single line, pl: ruch jak na szlaku jednotorowym}
  route.spaced_by_block:
    type: bool
    is: route.block_signals and not route.to_line.block_failed and not route.to_line.announcement
    label: {en: the automatic block spaces its trains, pl: następstwo pociągów reguluje sbl}
  route.signalled:
    type: bool
    is: route.train is not nothing and route.signal.aspect in [proceed, sz]
    label: {en: its signal is given, pl: podano na niego sygnał}
  points.secured:
    type: bool
    is: points.checked and (points.clamped or points.locked)
    label: {en: checked and held on the ground, pl: sprawdzona i zamknięta na gruncie}
  train.told_of_sz: {type: post, initial: nothing, label: {en: driver told of Sz by, pl: o Sz uprzedził maszynistę}}
  train.told_of_left: {type: post, initial: nothing, label: {en: driver told of the left track by, pl: o torze lewym uprzedził maszynistę}}
  train.diverted: {type: bool, initial: no, label: {en: driver told of a diversion, pl: maszynista uprzedzony o zmianie trasy}}

actions:
  tell-driver:
    name: {en: tell the driver, pl: poinformuj maszynistę, hu: a mozdonyvezető értesítése}
    fields:
      train: train
      about: [sz, left-track, diversion]
      reason: {type: text}
      track_number: {type: text}
    effects:
      - if: about is sz
        set: {train.told_of_sz: actor.post}
      - if: about is left-track
        set: {train.told_of_left: actor.post}
      - if: about is diversion
        set: {train.diverted: yes}

extend:
  depart:
    effects:
      - &word-used
        if: route.signal.aspect is sz and train.told_of_sz is route.post
        set: {train.told_of_sz: nothing}
      - set: {train.told_of_left: nothing, train.may_shunt: no}
      # A train that began the plan on the line was not seen to leave, but its arrival is confirmed like any other.
      - &began-on-the-line
        if: route.from_line is not nothing and route.from_line.awaited is nothing and train.line is not nothing
        set:
          train.line.awaited: train
          train.line.block_train: >-
            if train.line.block is semi-automatic and not train.line.by_telephone
            and (train.line.tracks is empty or train.kind is not siding-train) then train else train.line.block_train
  enter:
    effects: [*word-used, *began-on-the-line]
