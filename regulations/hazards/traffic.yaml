# What `rozkaz explore` takes for granted about trains.
format: 1

# Where they may be at the start. Everything else starts in the station's normal state.
chosen: [train.track, train.line, train.origin, train.moving]
start:
  # A train stands on a track that a route leads out from, or is on its way in from a post that the station leaves out.
  - >-
    if train.line is nothing
    then not train.moving and train.origin is nothing and train.track.line is nothing
      and (some r in train.track.routes has r.from_track is train.track and r.kind is not shunt)
    else train.moving and train.track is nothing and train.origin in train.line.posts
      and (no r in station.routes has r.to_line is train.line and r.post is train.origin)
      and (some r in station.routes has r.from_line is train.line and r.post is not train.origin)
  - no t in train.track.trains has t is not train
  - no t in train.line.trains has t is not train

# Rules that let no train move would rule out every hazard, so the search must also find a plan for each of these.
movements:
  depart: some r in station.routes has r.to_line is not nothing
  enter: some r in station.routes has r.to_track is not nothing and r.kind is not shunt

provisions:
  id: explore
  title: What the search adds to a station
  facts:
    train.warned_of: {type: list of track, initial: "[]", label: tracks that an order warns of}
  extend:
    issue-order:
      effects:
        - if: instruction in [occupied-track, speed-limit] and track is not nothing
          set: {train.warned_of: train.warned_of + track}
    enter:
      effects:
        - set: {train.warned_of: train.warned_of - route.to_track}
  # An interlock guards a train only through its signals, so with `--interlocks-only` drivers still obey those,
  # and trains still follow the rails.
  rules:
    - id: explore.signals-obeyed
      kind: guard
      title: A train passes a signal only when it is cleared for it
      on: [depart, enter]
      when: route.signal is not nothing
      require: route.signal.aspect is proceed and route.signal.train is train
      message: Train {train} passes a signal that is not cleared for it.
      remedy: Clear the signal first.
      source: {document: How trains move, edition: Rozkaz's model, clause: no clause, confirmed: unconfirmed}
