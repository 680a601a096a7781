"""The world at one moment: every fact, and the step that last set it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from rozkaz.rules.language.closures import Closure, Facts
from rozkaz.rules.language.typecheck import THE_STATION
from rozkaz.rules.language.types import NOTHING, Value

TRAINS = "station.trains"
#: Stands for the value that an unrecorded action would write, where that is not one constant.
ANY_VALUE = object()
#: A fact, its object (None if that is unknown), the new value, and whether the change is certain.
Change = tuple[str, str | None, Value, bool]


@dataclass(frozen=True)
class Dynamics:
    """How facts hang together. It is the same for every snapshot of a world."""

    #: For a state, the facts that list its objects by their value: `train.track` has `track.trains`.
    inverses: Mapping[str, tuple[str, ...]]
    #: Each fact of a train, with what it is when the plan does not say.
    train_defaults: Mapping[str, Closure]
    #: For a state that unrecorded actions write, what they write. Any other value of it cannot be relied on.
    clouded: Mapping[str, object] = field(default_factory=dict)

    @cached_property
    def linked(self) -> frozenset[str]:
        """The states whose writing takes more than storing a value."""
        return frozenset((*self.inverses, *self.clouded))


class World:
    """Snapshots share their tables, and a table is copied when it is first written."""

    __slots__ = ("_own", "dynamics", "facts", "set_at", "unshared")

    def __init__(self, facts: Facts, dynamics: Dynamics, set_at: dict[tuple[str, str], int] | None = None) -> None:
        self.facts = facts
        self.dynamics = dynamics
        self.set_at = {} if set_at is None else set_at
        self._own: set[str] = set()
        #: Whether every table is its own, and may be written directly.
        self.unshared = False

    def copy(self) -> "World":
        if self._own:
            self._own, self.unshared = set(), False
        return World(self.facts.copy(), self.dynamics, self.set_at.copy())

    def unshare(self) -> None:
        for fact in self.facts:
            self._table(fact)
        self.unshared = True

    def get(self, fact: str, of: str) -> Value:
        return self.facts[fact][of]

    def objects(self, fact: str) -> list[str]:
        return [name for name in self.facts[fact] if name]

    def set(self, fact: str, of: str, value: Value, step: int | None = None) -> None:
        dynamics = self.dynamics
        if fact in dynamics.clouded and dynamics.clouded[fact] != value:
            value = None
        old = self.facts[fact][of]
        self._write(fact, of, value, step)
        if old != value and fact in dynamics.inverses:
            for inverse in dynamics.inverses[fact]:
                self._move(fact, inverse, of, old, value, step)

    def change(self, changes: Iterable[Change], step: int | None) -> None:
        facts, own, linked, set_at = self.facts, self._own, self.dynamics.linked, self.set_at
        for fact, of, value, certain in changes:
            if not (certain and of):
                # A change that may or may not have happened, or to an unknown object, leaves only what it cannot alter.
                for target in (of,) if of else self.objects(fact):
                    if facts[fact][target] != value:
                        self.set(fact, target, None, step)
            elif fact in own and fact not in linked and step is not None:
                facts[fact][of], set_at[fact, of] = value, step
            else:
                self.set(fact, of, value, step)

    def add_train(self, train: str, known: Mapping[str, Value]) -> None:
        """`known` holds facts by their full name, such as `train.length`."""
        self._write(TRAINS, THE_STATION, (*self.facts[TRAINS][THE_STATION], train), None)
        dynamics, facts, values = self.dynamics, self.facts, {"train": train}
        linked = dynamics.linked
        self._own_train_tables()
        for fact, default in dynamics.train_defaults.items():
            # A default reads only the facts before it.
            value = known[fact] if fact in known else default(facts, values)
            if fact in linked:
                facts[fact][train] = NOTHING if fact in dynamics.inverses else None
                self.set(fact, train, value)
            else:
                facts[fact][train] = value

    def drop_train(self, train: str) -> None:
        """No state may still refer to it."""
        self._write(TRAINS, THE_STATION, tuple(t for t in self.facts[TRAINS][THE_STATION] if t != train), None)
        facts, set_at, inverses = self.facts, self.set_at, self.dynamics.inverses
        self._own_train_tables()
        for fact in self.dynamics.train_defaults:
            if fact in inverses:
                self.set(fact, train, NOTHING)
            del facts[fact][train]
            set_at.pop((fact, train), None)

    def _own_train_tables(self) -> None:
        if not self._own.issuperset(self.dynamics.train_defaults):
            for fact in self.dynamics.train_defaults:
                self._table(fact)

    def _table(self, fact: str) -> dict[str | None, Value]:
        """For writing."""
        if fact not in self._own:
            self._own.add(fact)
            self.facts[fact] = self.facts[fact].copy()
        return self.facts[fact]

    def _write(self, fact: str, of: str, value: Value, step: int | None) -> None:
        self._table(fact)[of] = value
        if step is not None:
            self.set_at[fact, of] = step

    def _move(self, fact: str, inverse: str, of: str, old: Value, new: Value, step: int | None) -> None:
        lists = self.facts[inverse]
        if not (isinstance(old, str) and isinstance(new, str)) or lists[old] is None or lists[new] is None:
            for target, members in invert(self.facts[fact], self.objects(inverse)).items():
                if members != lists[target]:
                    self._write(inverse, target, members, step)
            return
        if old:
            self._write(inverse, old, tuple(member for member in lists[old] if member != of), step)
        if new:
            self._write(inverse, new, tuple(sorted((*lists[new], of))), step)


def invert(table: Mapping[str | None, Value], targets: Iterable[str]) -> dict[str, tuple[str, ...] | None]:
    """For each target, the objects that point at it. One that could point anywhere makes every list unknown."""
    members: dict[str, list[str]] = {target: [] for target in targets}
    for name, value in table.items():
        if name and value is None:
            return dict.fromkeys(members)
        if name and value:
            for target in value if isinstance(value, tuple) else (value,):
                members[target].append(name)
    return {target: tuple(sorted(names)) for target, names in members.items()}
