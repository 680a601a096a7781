"""Which of a plan's orders, and of those it lacks, may be written out, and why the others may not."""

import datetime as dt
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace

from rozkaz.rules.checking.binding import BoundPlan
from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.checking.findings import Findings
from rozkaz.rules.checking.replay import Judgement, Moment
from rozkaz.rules.checking.report import Finding
from rozkaz.rules.language.closures import Values
from rozkaz.rules.language.tree import TRUE
from rozkaz.rules.language.types import NOTHING
from rozkaz.rules.model.rule import OrderKind
from rozkaz.rules.orders.forms import usual_kind
from rozkaz.rules.orders.need import LATE, Need, leaves_need_open
from rozkaz.rules.orders.order import Withheld
from rozkaz.rules.orders.writing import Entry
from rozkaz.rules.rulebook.probes import ISSUE_ORDER
from rozkaz.rules.text.messages import Catalog, Lang
from rozkaz.rules.text.problems import Place
from rozkaz.rules.text.values import DAY
from rozkaz.rules.world.state import World

_say = Catalog(__file__)


@dataclass
class OrderReview:
    """`moments` are the steps that issue an order or may need one."""

    bound: BoundPlan
    moments: tuple[Moment, ...]
    lang: Lang
    entries: list[Entry] = field(default_factory=list, init=False)
    _withheld: dict[Hashable, Withheld] = field(default_factory=dict, init=False)

    @property
    def withheld(self) -> tuple[Withheld, ...]:
        return tuple(sorted(self._withheld.values(), key=lambda order: order.step))

    @property
    def undetermined(self) -> tuple[Finding, ...]:
        """Each of them, though a check asks only once for a missing fact, and perhaps under another rule."""
        return tuple(
            Finding(
                step=judgement.step.number,
                rule=(rule := breach.probe.rule).id,
                severity=rule.severity,
                message=rule.title.get(self.lang),
                remedy=_say("see-check").text(self.lang),
                source=rule.source,
            )
            for judgement, _ in self.moments
            for breach in filter(leaves_need_open, judgement.breaches)
        )

    def __post_init__(self) -> None:
        needs = [(need, world) for judgement, world in self.moments for need in judgement.needs]
        served: dict[int | None, list[Need]] = {}
        for need, _ in needs:
            served.setdefault(need.held_at, []).append(need)
        misfits = dict(need.misfit for need, _ in needs if need.misfit)
        spoilt = set()
        for (judgement, world), occasion in self._handovers():
            at = judgement.step.number
            # Where a move has been found safe, a doubt at the hand-over is a blank and no more.
            faults = [breach for breach in judgement.breaches if breach.certain or at not in served]
            reasons = self._reasons([b for b in faults if b.probe.rule.severity == "error"], judgement, world)
            if at in misfits and at not in served:
                reasons = ((_say("too-late") if misfits[at] is LATE else misfits[at]).text(self.lang),)
            if any(need.unsafe for need in served.get(at, ())):
                continue
            if reasons:
                spoilt.add(at)
                self._withhold(judgement.values, at, None, "faulty", reasons)
            else:
                self._hold(judgement, world, served.get(at, []), occasion)
        for need, world in needs:
            if need.unsafe:
                self._withhold(need.content, need.step, need.rule.id, "unsafe", self._obstacles(need, world))
            elif need.held_at is None or need.held_at in spoilt:
                self._ask_for(need, world)

    def _handovers(self) -> Iterator[tuple[Moment, Hashable]]:
        """Orders with one number are one form. So are those with none that one person issues in a row."""
        previous = start = 0
        for judgement, world in self.moments:
            if judgement.step.action == ISSUE_ORDER:
                at, values = judgement.step.number, judgement.values
                start, previous = start if at == previous + 1 else at, at
                yield (judgement, world), (values["actor"], values["number"] or start)

    def _hold(self, judgement: Judgement, world: World, needs: list[Need], occasion: Hashable) -> None:
        """What the step leaves out is taken from the move that the order is for."""
        step, written = judgement.step, judgement.values
        implied = {name: value for need in needs for name, value in need.content.items() if value is not None}
        if written["actor"]:
            implied.pop("post", None)
        values = self._completed(world, implied | {n: v for n, v in step.values.items() if v != NOTHING})
        values["now"] = written["now"]
        rules = tuple(need.rule.id for need in needs)
        before = needs[0].step if needs else step.number
        entry = Entry(values, world.facts, self._kind(values), self._day(values), before, step.number, rules, occasion)
        self.entries.append(entry)

    def _ask_for(self, need: Need, world: World) -> None:
        """Reasons that call for the same instruction share it, at the lowest of their speeds."""
        values = self._completed(world, need.content)
        entry = Entry(values, world.facts, need.rule.order, self._day(need.values), need.step, None, (), need.step)
        index = len(self.entries)
        while index and self.entries[index - 1].occasion == need.step:
            index -= 1
        index = next((n for n in range(index, len(self.entries)) if _same(self.entries[n], entry)), len(self.entries))
        earlier = self.entries[index] if index < len(self.entries) else entry
        merged = replace(earlier, values=_merged(earlier.values, values), rules=(*earlier.rules, need.rule.id))
        self.entries[index : index + 1] = [merged]

    def _completed(self, world: World, values: Values) -> Values:
        return self.bound.rulebook.actions[ISSUE_ORDER].complete(world, values)

    def _kind(self, values: Values) -> OrderKind:
        if self.bound.rulebook.station.country == "hu":
            return "HU"
        kind: OrderKind = values["order"] or usual_kind(values["instruction"])
        return kind

    def _day(self, values: Values) -> dt.date:
        days = min(int((values["now"] or 0) // DAY), (dt.date.max - self.bound.date).days)
        return self.bound.date + dt.timedelta(days)

    def _withhold(self, values: Values, step: int, rule: str | None, key: str, reasons: tuple[str, ...]) -> None:
        kind, train = self._kind(values), values["train"] or "?"
        message = _say(key, kind=kind, train=train, step=step).text(self.lang)
        instruction = values["instruction"] or "?"
        self._withheld.setdefault(
            (kind, train, step),
            Withheld(
                kind=kind, train=train, step=step, instruction=instruction, rule=rule, message=message, reasons=reasons
            ),
        )

    def _findings(self, breaches: list[Breach], judgement: Judgement, world: World) -> Findings:
        """These breaches on their own, so that no earlier finding holds them back."""
        findings = Findings(self.bound.rulebook, frozenset(), self.lang, lambda step: Place())
        findings.record(replace(judgement, breaches=breaches), world)
        return findings

    def _reasons(self, breaches: list[Breach], judgement: Judgement, world: World) -> tuple[str, ...]:
        if not breaches:
            return ()
        findings = self._findings(breaches, judgement, world)
        return tuple(finding.message for finding in (*findings.violations, *findings.undetermined))

    def _obstacles(self, need: Need, world: World) -> tuple[str, ...]:
        """Only the facts that make the move unsafe, and not those that call for the order."""
        assert need.obstacle
        alone = Breach(replace(need.obstacle.probe, when=TRUE), True, need.obstacle.values)
        judgement = Judgement(self.bound.steps[need.step - 1], need.values)
        findings = self._findings([alone], judgement, world)
        return tuple(fact.text for finding in findings.violations for fact in finding.facts)


def _same(one: Entry, other: Entry) -> bool:
    def subject(entry: Entry) -> Values:
        return {name: value for name, value in entry.values.items() if name not in ("speed", "reason")}

    return subject(one) == subject(other)


def _merged(one: Values, other: Values) -> Values:
    speeds, reasons = (one["speed"], other["speed"]), dict.fromkeys(filter(None, (one["reason"], other["reason"])))
    return one | {"speed": None if None in speeds else min(speeds), "reason": "; ".join(reasons) or one["reason"]}
