"""The source that judges a routine's step, in the order of `Replay.judge`."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from rozkaz.rules.checking.obligations import turn
from rozkaz.rules.language.narrowing import Narrowing, is_always
from rozkaz.rules.language.program import Program
from rozkaz.rules.language.tree import TRUE, Const, Expr, Junction, all_of, any_of
from rozkaz.rules.language.types import NOTHING
from rozkaz.rules.model.rule import Obligation, Procedure
from rozkaz.rules.rulebook.probes import SUBJECT, Probe

#: A probe, with what is left of its condition.
_Left = tuple[Probe, Expr]


def judging_lines(program: Program, probes: Sequence[Probe], narrow: Narrowing) -> Iterator[str]:
    left = [(probe, condition) for probe in probes if not is_always(condition := narrow(probe.condition), False)]
    events = _factored(_clauses(c) for probe, c in left if not isinstance(probe.rule, Procedure | Obligation))
    steps = [entry for entry in left if isinstance(entry[0].rule, Procedure)]
    duties = sorted((entry for entry in left if isinstance(entry[0].rule, Obligation)), key=lambda e: turn(e[0]))
    yield from program.read_ahead((*events, *(condition for _, condition in (*steps, *duties))))
    for event in events:
        yield f"if not {program.known(event, False, {})}: return None"
    yield "breaches = []"
    for _, own in groupby(steps, lambda entry: entry[0].rule.id):
        yield from _procedure(program, list(own), narrow)
    yield "duties = replay.obligations"
    yield "if duties.due: breaches += duties.expire(values)"
    for probe, condition in duties:
        yield from _obligation(program, probe, condition, narrow)
    yield "return breaches"


def _clauses(condition: Expr) -> list[Expr]:
    if isinstance(condition, Junction) and condition.operator == "and":
        return [clause for item in condition.items for clause in _clauses(item)]
    return [condition]


def _factored(conditions: Iterable[Sequence[Expr]]) -> list[Expr]:
    """Conditions that begin alike become one: `a and b`, `a and c` give `a and (b or c)`."""
    rests: dict[Expr, list[Sequence[Expr]]] = {}
    for first, *rest in conditions:
        rests.setdefault(first, []).append(rest)
    return [all_of((first, _either(own))) for first, own in rests.items()]


def _either(conditions: Sequence[Sequence[Expr]]) -> Expr:
    if not all(conditions):
        return TRUE
    return all_of(conditions[0]) if len(conditions) == 1 else any_of(_factored(conditions))


def _procedure(program: Program, left: Sequence[_Left], narrow: Narrowing) -> Iterator[str]:
    """Which conditional steps are due matters only where this is a step of it."""

    def collecting(probe: Probe, outcome: str) -> str:
        return f"if (outcome := {outcome}) is not False: hits.append(({program.held(probe)}, outcome))"

    steps = [collecting(probe, program.value(condition, {})) for probe, condition in left if probe.purpose != "due"]
    conditional = [(probe, condition) for probe, condition in left if probe.purpose == "due"]
    if not steps:
        return
    yield from ("hits = []", *steps, "if hits:")
    subject, *others = {narrow(probe.terms["@subject"]) for probe, _ in left}
    if others:
        yield from (" " + collecting(probe, program.value(condition, {})) for probe, condition in conditional)
        yield " breaches += replay.procedures.follow(hits, facts, values, number)"
        return
    yield f" subject = {program.value(subject, {})}"
    for probe, condition in conditional:
        # A subject that must be looked for is looked for once.
        of_subject = condition if isinstance(subject, Const) else probe.terms[f"@if.{probe.index}"]
        yield " " + collecting(probe, program.value(of_subject, {SUBJECT: "subject"}))
    key = f"({program.held(left[0][0].rule.id)}, subject)"
    yield f" breaches += replay.procedures.follow_run({key}, hits, values, number)"


def _obligation(program: Program, probe: Probe, condition: Expr, narrow: Narrowing) -> Iterator[str]:
    """An event that meets a duty, or must not come before it is met, is nothing to a subject with no such duty."""
    if isinstance(subject := narrow(probe.terms["@subject"]), Const) and subject.value == NOTHING:
        return
    yield f"subject = {program.value(subject, {})}"
    concerned = f"(subject is None or ({program.held(probe.rule.id)}, subject) in duties.due)"
    holds = f"(outcome := {program.value(condition, {})}) is not False"
    yield f"if {holds}:" if probe.purpose == "after" else f"if {concerned} and {holds}:"
    yield f" breaches += duties.take({program.held(probe)}, outcome, subject, facts, values, number)"
