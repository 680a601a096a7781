"""Two out of two: a result stands only if every channel gives it."""

from collections.abc import Sequence
from typing import Protocol

from rozkaz.rules.channels import durable
from rozkaz.rules.channels.compiled import CompiledChannel, Hit
from rozkaz.rules.channels.rete import ReteChannel
from rozkaz.rules.language.closures import Facts, Values
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.problems import InternalError
from rozkaz.rules.world.state import TRAINS


class Channel(Protocol):
    name: str

    def match(self, action: str, facts: Facts, values: Values) -> list[Hit]: ...


class Vote:
    def __init__(self, channels: Sequence[Channel]) -> None:
        self.channels = channels
        self.names = tuple(channel.name for channel in channels)
        self._first, *self._others = channels

    def match(self, action: str, facts: Facts, values: Values) -> list[Hit]:
        first = self._first
        hits = first.match(action, facts, values)
        for other in self._others:
            if (other_hits := other.match(action, facts, values)) != hits:
                rules = sorted({probe.rule.id for probe, _ in set(hits) ^ set(other_hits)})
                raise InternalError(f"the channels {first.name} and {other.name} disagree on {', '.join(rules)}")
        return hits


def given_facts(rulebook: Rulebook) -> Facts:
    """Those that the station gives, and that no plan and no step can change."""
    declared = rulebook.body.facts

    def is_given(fact: str) -> bool:
        return fact != TRAINS and not fact.startswith("train.") and declared[fact].value.initial is None

    return {f: table for f, table in rulebook.normal.facts.items() if is_given(declared[f].value.inverse_of or f)}


def fixed_facts(rulebook: Rulebook) -> Facts:
    """The given facts but for times of day, which a long record moves on with its date."""
    return {fact: table for fact, table in given_facts(rulebook).items() if rulebook.names.facts[fact].unit != "time"}


def compiled_alone(rulebook: Rulebook) -> Vote:
    """For bulk work and search. Pass it to `Rulebook.built`."""
    return Vote([CompiledChannel(rulebook.probes, fixed_facts(rulebook))])


def all_channels(rulebook: Rulebook) -> Vote:
    """Both channels, or the compiled one where durable-rules is not installed. Pass it to `Rulebook.built`."""
    compiled = rulebook.built(compiled_alone)
    return Vote([*compiled.channels, ReteChannel(rulebook.probes)]) if durable.available() else compiled
