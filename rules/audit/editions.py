"""Carrying a replay over midnight, at which the rules may change."""

from dataclasses import replace

from rozkaz.rules.channels.voting import compiled_alone, fixed_facts, given_facts
from rozkaz.rules.checking.replay import Replay
from rozkaz.rules.model.rule import Procedure, Rule
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.values import DAY
from rozkaz.rules.world.state import World


def change_day(replay: Replay, day: int) -> None:
    """A time of day that the station gives, such as when it opens, is that of the day in hand."""
    for fact, table in replay.rulebook.built(given_facts).items():
        if replay.rulebook.names.facts[fact].unit == "time":
            for of, time in table.items():
                if of and time is not None:
                    replay.world.set(fact, of, day * DAY + time)


def change_edition(replay: Replay, rulebook: Rulebook) -> list[str]:
    """The world, the orders held and the duties running all stay. Returns the procedures that must begin afresh."""
    old, world = replay.rulebook, replay.world
    dynamics = replace(rulebook.normal.dynamics, clouded=world.dynamics.clouded)
    replay.world = World(world.facts | fixed_facts(rulebook), dynamics, world.set_at)
    replay.rulebook, replay.channels = rulebook, rulebook.built(compiled_alone)
    duties, runs = replay.obligations.due, replay.procedures.progress
    for key in [key for key in duties if key[0] not in rulebook.rules]:
        del duties[key]
    changed = [
        id_ for id_ in {**old.rules, **rulebook.rules} if _steps(old.rules.get(id_)) != _steps(rulebook.rules.get(id_))
    ]
    for key in [key for key in runs if key[0] in changed]:
        del runs[key]
    return changed


def _steps(rule: Rule | None) -> object:
    return (rule.per, [(step.id, step.on) for step in rule.steps]) if isinstance(rule, Procedure) else None
