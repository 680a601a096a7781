"""The trains that a station knows of, and forgetting those whose journey is over.

A number comes back every day. The train that had it before must neither vouch for the new one nor vanish from a place
where it still matters, so while anything refers to it, it stays under a name of its own.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain

from rozkaz.rules.audit.clock import show_moment
from rozkaz.rules.checking.causes import SAME_JOURNEY
from rozkaz.rules.checking.replay import Replay
from rozkaz.rules.language.closures import Values
from rozkaz.rules.language.tree import Expr, Junction, Not, Over, Read, Var, facts_read, parts
from rozkaz.rules.language.typecheck import THE_STATION
from rozkaz.rules.language.types import NOTHING, Value
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.spelling import fold
from rozkaz.rules.text.values import DAY
from rozkaz.rules.world.state import TRAINS

#: Beyond so many trains of either kind the oldest are given up, and what referred to them becomes unknown.
MOST_CURRENT = 2_000
MOST_EARLIER = 100
#: A train may be announced this long before its first step.
_NOTICE = 2 * DAY


@dataclass(slots=True, eq=False)
class Journey:
    train: str
    #: The time and the row at which it was last named.
    seen: float
    number: int = 0
    started: bool = False
    #: Whether `station.trains` holds it.
    listed: bool = True
    #: The habits that it had the occasion to show, and for each whether it did.
    occasions: dict[object, bool] = field(default_factory=dict)


class Roster:
    """`closing` hears of each journey before it is forgotten."""

    def __init__(self, replay: Replay, timetable: Mapping[str, Values], closing: Callable[[Journey], None]) -> None:
        self.replay, self.closing = replay, closing
        self.current = {train: Journey(train, float("inf")) for train in timetable}
        self.given_up = 0
        self._timetable = {fold(train): facts for train, facts in timetable.items()}
        self._spelt = {fold(train): train for train in timetable}
        self._earlier: list[str] = []
        types, facts = replay.rulebook.names.facts, replay.world.facts
        places = replay.world.dynamics.inverses
        self._places = [fact for fact in places if fact.startswith("train.")]
        derived = {TRAINS, *(inverse for fact in self._places for inverse in places[fact])}
        self._referring = {f: types[f].many for f in facts if types[f].kind == "train" and f not in derived}
        self.follow(replay.rulebook)

    def follow(self, rulebook: Rulebook) -> None:
        self._blank = rulebook.built(_asked_of_every_train)

    def named(self, train: str, now: float) -> Journey:
        """The journey that a row means by this number."""
        journey = self.current.get(train) or self.current.get(self._spelt.get(fold(train), ""))
        if journey is None or (now - journey.seen > SAME_JOURNEY and not self._is_busy(journey)):
            return self.begin(train, {}, now)
        if now - journey.seen > SAME_JOURNEY:
            # It has stood overnight, and counts as another day's train.
            journey.started, journey.occasions = False, {}
        if not journey.listed:
            self._list(journey)
        return journey

    def begin(self, train: str, facts: Values, now: float) -> Journey:
        folded = fold(train)
        if folded in self._spelt:
            self._retire(self.current[self._spelt[folded]])
        elif len(self.current) >= MOST_CURRENT:
            self._make_room()
        self._spelt[folded] = train
        journey = self.current[train] = Journey(train, now + _NOTICE - SAME_JOURNEY)
        self.replay.world.add_train(train, self._timetable.get(folded, {}) | facts)
        self._list(journey)
        return journey

    def sweep(self, now: float) -> None:
        for journey in [j for j in self.current.values() if now - j.seen > SAME_JOURNEY and not self._is_busy(j)]:
            self._retire(journey)
        referred = self._referred()
        for train in [train for train in self._earlier if train not in referred and not self._is_placed(train)]:
            self._earlier.remove(train)
            self.replay.world.drop_train(train)

    def _is_placed(self, train: str) -> bool:
        facts = self.replay.world.facts
        return any(facts[fact][train] not in (NOTHING, ()) for fact in self._places)

    def _is_busy(self, journey: Journey) -> bool:
        """It stands somewhere, or a duty about it has time to run."""
        duties = self.replay.obligations.due.items()
        return self._is_placed(journey.train) or any(key[1] == journey.train and due.deadline for key, due in duties)

    def _referred(self) -> set[Value]:
        facts, duties = self.replay.world.facts, self.replay.obligations.due
        found = {due.train for due in duties.values()}
        found.update(subject for _, subject in (*duties, *self.replay.procedures.progress))
        for fact, many in self._referring.items():
            values = facts[fact].values()
            found.update(chain.from_iterable(filter(None, values)) if many else values)
        return found

    def _list(self, named: Journey) -> None:
        """Rules often go through `station.trains`. To them a blank train is one not yet heard of, so it is left out."""
        world, referred = self.replay.world, self._referred()
        facts, kept = world.facts, []
        for train in dict.fromkeys((*facts[TRAINS][THE_STATION], named.train)):
            journey = self.current.get(train)
            if (
                journey in (None, named)
                or train in referred
                or self._is_placed(train)
                or any(facts[fact][train] != blank for fact, blank in self._blank)
            ):
                kept.append(train)
            elif journey:
                journey.listed = False
        named.listed = True
        world.set(TRAINS, THE_STATION, tuple(kept))

    def _make_room(self) -> None:
        """Only a record without times, or one whose trains never leave, comes to this."""
        for journey in sorted(self.current.values(), key=lambda j: (self._is_placed(j.train), j.number))[:200]:
            self.given_up += 1
            self._retire(journey, vacate=False)

    def _retire(self, journey: Journey, vacate: bool = True) -> None:
        """A number is in one place at a time, so the train that had it before leaves its own."""
        train, replay = journey.train, self.replay
        self.closing(journey)
        del self.current[train], self._spelt[fold(train)]
        replay.orders.held = tuple(held for held in replay.orders.held if held.values["train"] != train)
        if train not in self._referred() and (vacate or not self._is_placed(train)):
            self.replay.world.drop_train(train)
            return
        name = f"{train} ({show_moment(journey.seen)})" if journey.started else f"{train}'"
        while name in self._earlier or name in self.current:
            name += "'"
        own = {fact: replay.world.get(fact, train) for fact in replay.world.dynamics.train_defaults}
        replay.world.add_train(name, own | dict.fromkeys(self._places if vacate else (), NOTHING))
        self._redirect(train, name)
        self.replay.world.drop_train(train)
        self._earlier.append(name)
        if len(self._earlier) > MOST_EARLIER:
            self._give_up_one()

    def _give_up_one(self) -> None:
        """The oldest that is not alone in its place, so that no track comes to look clear."""
        places = {train: [self.replay.world.get(fact, train) for fact in self._places] for train in self._earlier}
        for train in self._earlier:
            if list(places.values()).count(places[train]) > 1:
                self.given_up += 1
                self._earlier.remove(train)
                self._redirect(train, None)
                self.replay.finish_train(train)
                self.replay.world.drop_train(train)
                return

    def _redirect(self, train: str, name: str | None) -> None:
        world, duties = self.replay.world, self.replay.obligations.due
        for fact, many in self._referring.items():
            for of, value in list(world.facts[fact].items()):
                if of and value and (train in value if many else value == train):
                    world.set(fact, of, tuple(sorted({*value, name} - {train})) if many and name else name)
        duties.update({key: due._replace(train=name) for key, due in duties.items() if due.train == train})


def _asked_of_every_train(rulebook: Rulebook) -> list[tuple[str, Value]]:
    """The facts of a train that rules and effects read while going through `station.trains`, with a blank train's."""
    world = rulebook.normal.copy()
    world.add_train("?", {})
    blank = {fact: world.get(fact, "?") for fact in world.dynamics.train_defaults}
    asked: set[str] = set()
    pending, seen = list(_expressions(rulebook)), set[int]()
    while pending:
        # Derived facts make most of the nodes shared.
        if id(node := pending.pop()) not in seen:
            seen.add(id(node))
            pending += parts(node)
            if isinstance(node, Over) and TRAINS in facts_read(node.source):
                asked |= _asked_by(node, blank)
    for effect in (effect for action in rulebook.actions.values() for effect in action.effects):
        if effect.each and TRAINS in facts_read(effect.each[1]):
            asked.update(*map(facts_read, (effect.condition, *(part for pair in effect.assignments for part in pair))))
    return [(fact, value) for fact, value in blank.items() if fact in asked]


def _asked_by(loop: Over, blank: Values) -> set[str]:
    """`t.fouling and points in t.route.points` asks nothing more of a train that is not fouling."""
    sought = Not(loop.body) if loop.operator == "every" else loop.body
    match sought.item.item if isinstance(sought, Not) and isinstance(sought.item, Not) else sought:
        case Junction("and", (Read(fact, Var(loop.name)), *_)) if blank.get(fact) is False:
            return {fact}
        case Junction("and", (Not(Read(fact, Var(loop.name))), *_)) if blank.get(fact) is True:
            return {fact}
    return facts_read(loop.body)


def _expressions(rulebook: Rulebook) -> Iterator[Expr]:
    for name, action in rulebook.actions.items():
        yield from (probe.condition for probe in rulebook.probes[name])
        yield from (field.default for field in action.fields.values() if field.default)
        for effect in action.effects:
            yield from (effect.condition, *(value for _, value in effect.assignments))
