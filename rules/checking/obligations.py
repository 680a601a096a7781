"""Following obligations: what is due from whom, and by when."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rozkaz.rules.channels.compiled import Hit
from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.language.closures import Facts, Values
from rozkaz.rules.language.types import NOTHING
from rozkaz.rules.model.rule import Obligation
from rozkaz.rules.rulebook.probes import SUBJECT, Probe
from rozkaz.rules.text.messages import Catalog, Message
from rozkaz.rules.text.values import show_time

_say = Catalog(__file__)

_IN_TURN = ("then", "before", "after")


def turn(probe: Probe) -> int:
    """A step meets the duties that it can before it opens new ones."""
    return _IN_TURN.index(probe.purpose)


class Due(NamedTuple):
    probe: Probe
    rule: Obligation
    at: int
    #: None where there is no time limit, or where the time of the first event is unknown.
    deadline: float | None
    certain: bool
    #: The train of the first event, which the finding is about however much later it comes.
    train: str | None = NOTHING


class Obligations:
    def __init__(self, unrecorded: frozenset[str], due: dict[tuple[str, str], Due] | None = None) -> None:
        self.unrecorded = unrecorded
        self.due = due or {}

    def copy(self) -> "Obligations":
        return Obligations(self.unrecorded, self.due.copy())

    def follow(self, hits: Sequence[Hit], facts: Facts, values: Values, number: int) -> list[Breach]:
        breaches: list[Breach] = []
        for probe, outcome in sorted(hits, key=lambda hit: turn(hit[0])) if len(hits) > 1 else hits:
            breaches += self.take(probe, outcome, probe.closures["@subject"](facts, values), facts, values, number)
        return breaches

    def take(
        self, probe: Probe, outcome: bool | None, subject: str | None, facts: Facts, values: Values, number: int
    ) -> Iterable[Breach]:
        if subject is None:
            return [Breach(probe, False, {**values, SUBJECT: None})]
        if subject != NOTHING and probe.purpose == "after":
            self._open(probe, subject, facts, values, number, bool(outcome))
        elif (key := (probe.rule.id, subject)) in self.due:
            return self._meet(key, probe, bool(outcome), values)
        return ()

    def expire(self, values: Values) -> list[Breach]:
        """The duties whose time has run out by this step."""
        breaches: list[Breach] = []
        if (now := values["now"]) is not None:
            for key, due in self.due.copy().items():
                if due.deadline is not None and now > due.deadline:
                    breaches += self._close(key, values, _say("overdue", deadline=show_time(due.deadline)), True)
        return breaches

    def finish(self, values: Values, cut_short: bool) -> Iterator[Breach]:
        for key, due in list(self.due.items()):
            if due.rule.by_end:
                yield from self._close(key, values, _say("never-done"), True, cut_short=cut_short)

    def _open(self, probe: Probe, subject: str, facts: Facts, values: Values, number: int, certain: bool) -> None:
        rule, earlier = probe.rule, self.due.get((probe.rule.id, subject))
        assert isinstance(rule, Obligation)
        if earlier is None or (certain and not earlier.certain):
            within = probe.closures["@within"](facts, values) if rule.within else None
            deadline = None if within is None or values["now"] is None else values["now"] + within
            self.due[rule.id, subject] = Due(probe, rule, number, deadline, certain, values["train"])

    def _meet(self, key: tuple[str, str], probe: Probe, certain: bool, values: Values) -> Iterator[Breach]:
        due = self.due[key]
        if not certain:
            del self.due[key]
            yield Breach(probe, False, {**values, SUBJECT: key[1]}, since=due.at)
        elif probe.purpose == "before":
            yield from self._close(key, values, _say("not-done-yet"), True)
        elif due.rule.within and None in (due.deadline, values["now"]):
            yield from self._close(key, values, _say("time-unknown"), False, ("time",))
        else:
            del self.due[key]

    def _close(
        self,
        key: tuple[str, str],
        values: Values,
        detail: Message,
        certain: bool,
        missing: tuple[str, ...] = (),
        cut_short: bool = False,
    ) -> Iterator[Breach]:
        due = self.due.pop(key)
        if all(self.unrecorded.isdisjoint(event.on) for event in due.rule.then):
            missing += () if due.certain else due.rule.after.when
            about = {**values, SUBJECT: key[1], "train": due.train or values["train"]}
            yield Breach(due.probe, certain and due.certain, about, detail, due.at, (), missing, cut_short)
