"""Stepping through a plan: the one loop that checking, auditing, repair and search all use."""

from dataclasses import dataclass, field

from rozkaz.rules.channels.compiled import Hit
from rozkaz.rules.channels.voting import Vote
from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.checking.held_orders import HeldOrders
from rozkaz.rules.checking.obligations import Obligations
from rozkaz.rules.checking.procedures import Procedures
from rozkaz.rules.language.closures import Facts, Values
from rozkaz.rules.model.rule import Guard, Limit, Obligation, OrderRule, Procedure
from rozkaz.rules.orders.need import Need
from rozkaz.rules.rulebook.probes import ISSUE_ORDER
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.world.actions import END, BoundStep
from rozkaz.rules.world.state import World


@dataclass(slots=True)
class Judgement:
    step: BoundStep
    #: The step's fields, with defaults filled in.
    values: Values
    breaches: list[Breach] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)


#: A judged step, with the world as it was before it.
Moment = tuple[Judgement, World]


@dataclass(slots=True)
class Replay:
    """`judge` a step, look at the world that it was judged on, then `apply` it."""

    rulebook: Rulebook
    channels: Vote
    world: World
    procedures: Procedures
    obligations: Obligations
    orders: HeldOrders

    @classmethod
    def start(
        cls, rulebook: Rulebook, channels: Vote, world: World, unrecorded: frozenset[str] = frozenset()
    ) -> "Replay":
        monitors = Procedures(unrecorded), Obligations(unrecorded), HeldOrders(unrecorded)
        return cls(rulebook, channels, world.copy(), *monitors)

    def copy(self) -> "Replay":
        monitors = self.procedures.copy(), self.obligations.copy(), self.orders.copy()
        return Replay(self.rulebook, self.channels, self.world.copy(), *monitors)

    def judge(self, step: BoundStep) -> Judgement:
        """Moves procedures, obligations and orders on, and leaves the world as it is."""
        facts, number = self.world.facts, step.number
        values = self.rulebook.actions[step.action].complete(self.world, step.values)
        breaches: list[Breach] = []
        needs: list[Need] = []
        by_kind: dict[type, list[Hit]] = {}
        for hit in self.channels.match(step.action, facts, values):
            if (kind := type(hit[0].rule)) in by_kind:
                by_kind[kind].append(hit)
            else:
                by_kind[kind] = [hit]
        if Guard in by_kind:
            for probe, outcome in by_kind[Guard]:
                breaches.append(Breach(probe, bool(outcome), values))
        if Limit in by_kind:
            breaches += _strictest(by_kind[Limit], facts, values)
        if Procedure in by_kind:
            breaches += self.procedures.follow(by_kind[Procedure], facts, values, number)
        if self.obligations.due:
            breaches += self.obligations.expire(values)
        if Obligation in by_kind:
            breaches += self.obligations.follow(by_kind[Obligation], facts, values, number)
        if OrderRule in by_kind:
            for need, breach in self.orders.follow(by_kind[OrderRule], facts, values, number):
                needs += [need] if need else []
                breaches += [breach] if breach else []
        if step.action == ISSUE_ORDER:
            self.orders.hand_over(values, number)
        return Judgement(step, values, breaches, needs)

    def apply(self, judgement: Judgement) -> None:
        step = judgement.step
        self.rulebook.actions[step.action].apply(self.world, judgement.values, step.number)

    def advance(self, step: BoundStep) -> Judgement:
        judgement = self.judge(step)
        self.apply(judgement)
        return judgement

    def finish(self, last: int, open_ended: bool = False) -> Judgement:
        """What is left undone when the plan ends. It counts against the last step."""
        judgement = self.judge(BoundStep(last, END, {"now": None}))
        if open_ended:
            judgement.breaches = [Breach(b.probe, b.certain, b.values, cut_short=True) for b in judgement.breaches]
        judgement.breaches += self.procedures.finish(judgement.values, open_ended, self.world.facts)
        judgement.breaches += self.obligations.finish(judgement.values, open_ended)
        return judgement

    def finish_train(self, train: str) -> list[Breach]:
        """What is left undone of the procedures and duties that are followed for this train, which then end."""
        rules = self.rulebook.built(_followed_per_train)
        runs, duties = self.procedures.progress, self.obligations.due
        own_runs = {(rule, train): runs.pop((rule, train)) for rule in rules if (rule, train) in runs}
        own_duties = {(rule, train): duties.pop((rule, train)) for rule in rules if (rule, train) in duties}
        values, unrecorded = {"now": None, "actor": None, "train": train}, self.procedures.unrecorded
        return [
            *Procedures(unrecorded, own_runs).finish(values, False, self.world.facts),
            *Obligations(unrecorded, own_duties).finish(values, False),
        ]


def _followed_per_train(rulebook: Rulebook) -> list[str]:
    subjects = ((p.rule.id, p.terms.get("@subject")) for probes in rulebook.probes.values() for p in probes)
    return sorted({rule for rule, subject in subjects if subject and subject.type.kind == "train"})


def _strictest(hits: list[Hit], facts: Facts, values: Values) -> list[Breach]:
    """One breach for each value that is limited: a certain one before an open one, an error before a warning."""
    best: dict[object, tuple[tuple[bool, bool, float], Breach]] = {}
    for probe, outcome in hits:
        rule = probe.rule
        assert isinstance(rule, Limit)
        limit = probe.closures["limit"](facts, values)
        strictness = float("inf") if limit is None else limit if rule.max else -limit
        rank, group = (not outcome, rule.severity != "error", strictness), (probe.terms["value"], rule.max is None)
        if group not in best or rank < best[group][0]:
            best[group] = rank, Breach(probe, bool(outcome), values)
    return [breach for _, breach in best.values()]
