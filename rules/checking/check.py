"""Checking a plan from end to end."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rozkaz.rules.channels.voting import Vote, all_channels
from rozkaz.rules.checking.binding import BoundPlan, bind
from rozkaz.rules.checking.findings import Findings
from rozkaz.rules.checking.gaps import plan_gaps
from rozkaz.rules.checking.held_orders import Held
from rozkaz.rules.checking.replay import Moment, Replay
from rozkaz.rules.checking.report import Finding, Report, Verdict
from rozkaz.rules.files.documents import Document
from rozkaz.rules.orders.need import Need, leaves_need_open
from rozkaz.rules.orders.order import Order, Withheld
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.rulebook.probes import ISSUE_ORDER
from rozkaz.rules.text.messages import Catalog, Lang, Message

_say = Catalog(__file__)


@dataclass(frozen=True)
class Outcome:
    findings: Findings
    #: The steps that issue a written order or may need one.
    order_moments: tuple[Moment, ...]
    #: Where the rulebook has nothing to judge by.
    gaps: tuple[Finding, ...]

    @property
    def needs(self) -> tuple[Need, ...]:
        return tuple(need for judgement, _ in self.order_moments for need in judgement.needs)

    @property
    def verdict(self) -> Verdict:
        return "undetermined" if self.gaps and self.findings.verdict == "compliant" else self.findings.verdict


def check(
    plan: Document,
    library: Library | None = None,
    *,
    station: Document | None = None,
    amendments: Sequence[Document] = (),
    date: dt.date | None = None,
    lang: Lang = "en",
) -> Report:
    """Raises `InputError` for bad input, and `InternalError` if the channels disagree."""
    return report_on(bind(plan, library or Library(), station=station, amendments=amendments, date=date), lang)


def run(bound: BoundPlan, channels: Vote, lang: Lang = "en") -> Outcome:
    replay = Replay.start(bound.rulebook, channels, bound.world, bound.unrecorded)
    replay.orders.planned = _planned_orders(bound)
    findings = Findings(bound.rulebook, bound.unrecorded, lang, lambda step: bound.document.place("steps", step - 1))
    moments: list[Moment] = []
    for step in bound.steps:
        judgement = replay.judge(step)
        if judgement.breaches or judgement.needs:
            findings.record(judgement, replay.world)
        if judgement.needs or step.action == ISSUE_ORDER or any(map(leaves_need_open, judgement.breaches)):
            moments.append((judgement, replay.world.copy()))
        replay.apply(judgement)
    findings.record(replay.finish(len(bound.steps), bound.plan.open_ended), replay.world)
    return Outcome(findings, tuple(moments), tuple(plan_gaps(bound, lang)))


def _planned_orders(bound: BoundPlan) -> dict[str, list[Held]]:
    planned: dict[str, list[Held]] = {}
    for step in bound.steps:
        if step.action == ISSUE_ORDER:
            values = bound.rulebook.actions[ISSUE_ORDER].complete(bound.world, step.values)
            planned.setdefault(values["train"], []).append(Held(step.number, values))
    return planned


def report_on(bound: BoundPlan, lang: Lang = "en", channels: Vote | None = None) -> Report:
    rulebook = bound.rulebook
    channels = channels or rulebook.built(all_channels)
    outcome = run(bound, channels, lang)
    findings = outcome.findings
    orders, withheld = _orders(bound, outcome.order_moments, lang) if outcome.order_moments else ([], ())
    return Report(
        verdict=outcome.verdict,
        station=rulebook.station.id,
        date=bound.date,
        amendments=tuple(amendment.model.id for amendment in rulebook.sources.amendments),
        packs=tuple(pack.model.id for pack in rulebook.sources.packs),
        rules_digest=rulebook.digest,
        channels=channels.names,
        steps=len(bound.steps),
        rules_in_force=len(rulebook.rules),
        findings=tuple(findings.violations),
        undetermined=(*outcome.gaps, *findings.undetermined),
        not_checked=findings.not_checked,
        orders=tuple(order for order in orders if order.status == "needed"),
        orders_held=tuple(order for order in orders if order.status == "held"),
        orders_withheld=withheld,
        notes=tuple(note.text(lang) for note in _notes(bound, channels)),
    )


def _orders(bound: BoundPlan, moments: tuple[Moment, ...], lang: Lang) -> tuple[list[Order], tuple[Withheld, ...]]:
    # Most plans need no order, and need not wait for the forms to load.
    from rozkaz.rules.orders.review import OrderReview
    from rozkaz.rules.orders.writing import write_orders

    review = OrderReview(bound, moments, lang)
    return [order for order, _ in write_orders(review.entries, bound.rulebook)], review.withheld


def _notes(bound: BoundPlan, channels: Vote) -> Iterator[Message]:
    if len(channels.names) < 2:
        yield _say("one-channel")
    for amendment in bound.rulebook.sources.unrelated:
        yield _say("unrelated", amendment=amendment)
    if drafts := sum(entry.value.draft for entry in bound.rulebook.body.rules):
        yield _say("drafts", count=drafts)
