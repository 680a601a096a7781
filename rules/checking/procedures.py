"""Following procedures: how far each subject has come, and what was skipped on the way.

Going back to an earlier step begins a new run, unless that step may be repeated: then those after it are due again.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from rozkaz.rules.channels.compiled import Hit
from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.language.closures import Facts, Values
from rozkaz.rules.language.types import NOTHING, Value
from rozkaz.rules.model.rule import Procedure
from rozkaz.rules.rulebook.probes import SUBJECT, Probe
from rozkaz.rules.text.messages import Catalog

_say = Catalog(__file__)

#: For each conditional step, whether it is due. One that is not listed is not.
Due = Mapping[int, bool | None]


class Progress(NamedTuple):
    """`position` and `excused` decide what happens next; the rest is for reporting."""

    #: The last step done, or -1 between two runs.
    position: int = -1
    #: Steps that a finding has covered or that were left to their own rule, so that one fault is reported once.
    excused: frozenset[int] = frozenset()
    probe: Probe | None = None
    at: int | None = None
    due: Due = {}


_BETWEEN_RUNS = Progress()


@dataclass(slots=True)
class _Run:
    """One subject's way through a procedure, seen from one step of the plan."""

    rule: Procedure
    before: Progress
    due: Due
    values: Values
    unrecorded: frozenset[str]

    def meant(self, matched: Iterable[int], wrong_role: Collection[int]) -> int:
        """Where an action stands in the procedure more than once, the reading that supposes the fewest faults."""
        position = self.before.position

        def faults(index: int) -> tuple[int, bool, bool, int]:
            if self.is_late(index) or index == position:
                count = 0
            else:
                count = len(self.owed_before(index)) if index > position else position - index + 1
            return count + (index in wrong_role), index in wrong_role, index <= position, index

        return min(matched, key=faults)

    def is_late(self, index: int) -> bool:
        return index in self.before.excused and (index < self.before.position or bool(self.owed_before(index)))

    def owed_before(self, index: int) -> list[int]:
        return [n for n in range(self.before.position + 1, index) if self.owed(n) is not False]

    def applies(self, index: int) -> bool | None:
        return self.due.get(index, False) if self.rule.steps[index].condition else True

    def owed(self, index: int) -> bool | None:
        """Whether the procedure itself must report the step if it is missing."""
        step = self.rule.steps[index]
        if step.reported_by or not self.unrecorded.isdisjoint(step.on):
            return False
        return False if self.before.position >= 0 and index in self.before.excused else self.applies(index)

    def late(self, probe: Probe) -> list[Breach]:
        """A step's own rule sees that it is missing, but may not see that it comes out of order."""
        step = self.rule.steps[probe.index]
        if step.reported_by is None:
            return []
        rule = self.rule.model_copy(update={"follows": (*self.rule.follows, step.reported_by)})
        return [Breach(replace(probe, rule=rule), True, self.values, _say("not-done-yet"), self.before.at, (step,))]

    def unfinished(self, cut_short: bool = False) -> list[Breach]:
        if self.before.probe is None or not self.rule.complete:
            return []
        return self.lacking(self.before.probe, len(self.rule.steps), "unfinished", cut_short)

    def lacking(self, probe: Probe, index: int, reason: str, cut_short: bool = False) -> list[Breach]:
        owed = self.owed_before(index)
        certain = [n for n in owed if self.owed(n)]
        steps = tuple(self.rule.steps[n] for n in certain or owed)
        missing = () if certain else tuple(text for step in steps for text in step.condition)
        breach = Breach(probe, bool(certain), self.values, _say(reason), self.before.at, steps, missing, cut_short)
        return [breach] if steps else []

    def take(self, probe: Probe, number: int) -> tuple[Progress, list[Breach]]:
        index, before, steps = probe.index, self.before, self.rule.steps
        if self.is_late(index):
            return before._replace(excused=before.excused - {index}), self.late(probe)
        if index < before.position and not steps[index].repeat:
            progress, skipped = replace(self, before=Progress(at=before.at)).take(probe, number)
            breaches = self.unfinished() or skipped
            if breaches and index > 0:
                # It may have been one stray step, after which the old run goes on.
                progress = progress._replace(excused=progress.excused.union(range(index + 1, before.position + 1)))
            return progress, breaches
        passed_over = {n for n in range(before.position + 1, index) if self.applies(n) is not False}
        excused = frozenset(passed_over.union(before.excused if before.position >= 0 else ()) - {index})
        breaches = self.lacking(probe, index, "skipped")
        if index == len(steps) - 1 and not steps[index].repeat:
            return Progress(excused=excused - {0}, at=number), breaches
        return Progress(index, excused, probe, number, self.due), breaches


class Procedures:
    def __init__(self, unrecorded: frozenset[str], progress: dict[tuple[str, str], Progress] | None = None) -> None:
        self.unrecorded = unrecorded
        self.progress = progress or {}

    def copy(self) -> "Procedures":
        return Procedures(self.unrecorded, self.progress.copy())

    def follow(self, hits: Sequence[Hit], facts: Facts, values: Values, number: int) -> list[Breach]:
        runs: dict[tuple[str, str | None], list[Hit]] = {}
        rule = subject_of = None
        for hit in hits:
            # A procedure's hits come together, and mostly share their subject.
            if (probe := hit[0]).rule is not rule or probe.closures["@subject"] is not subject_of:
                rule, subject_of = probe.rule, probe.closures["@subject"]
                own = runs.setdefault((rule.id, subject_of(facts, values)), [])
            own.append(hit)
        return [breach for key, own in runs.items() for breach in self.follow_run(key, own, values, number)]

    def follow_run(self, key: tuple[str, Value], hits: Sequence[Hit], values: Values, number: int) -> Iterable[Breach]:
        """`key` is a procedure and a subject, and the hits are theirs."""
        if (subject := key[1]) == NOTHING or (subject and self._goes_on(key, hits, number)):
            return ()
        return self._advance(hits, {**values, SUBJECT: subject}, number)

    def finish(self, values: Values, cut_short: bool, facts: Facts | None = None) -> Iterator[Breach]:
        """Without `facts`, conditional steps are due as they were before each run's last step."""
        for (_, subject), progress in self.progress.items():
            if progress.probe and isinstance(rule := progress.probe.rule, Procedure):
                about = {**values, SUBJECT: subject}
                due = progress.due if facts is None else _due_now(rule, progress.probe, facts, about)
                yield from _Run(rule, progress, due, about, self.unrecorded).unfinished(cut_short)

    def _goes_on(self, key: tuple[str, str], hits: Sequence[Hit], number: int) -> bool:
        """A short way for the usual cases: no step of it, or by the right role the next that applies or the same."""
        before, due, taken, sound = self.progress.get(key, _BETWEEN_RUNS), {}, None, False
        position, excused = before.position, before.excused
        for probe, outcome in hits:
            if probe.purpose == "due":
                due[probe.index] = outcome
            elif probe.purpose == "wrong-role":
                sound = sound and not (taken and taken.index == probe.index)
            elif probe.index >= position and (taken is None or taken.index == position):
                taken, sound = probe, bool(outcome)
        if len(due) == len(hits):
            return True
        if taken is None or not sound or not isinstance(taken.rule, Procedure):
            return False
        steps, index = taken.rule.steps, taken.index
        if index == len(steps) - 1 or (excused and not 0 <= position < index):
            return False
        for passed in range(position + 1, index):
            if passed in due or not steps[passed].condition:
                return False
        self.progress[key] = Progress(index, excused and excused - {index}, taken, number, due)
        return True

    def _advance(self, hits: Sequence[Hit], values: Values, number: int) -> Iterator[Breach]:
        matched, wrong_role, due = (
            {probe.index: (probe, outcome) for probe, outcome in hits if probe.purpose == purpose}
            for purpose in ("step", "wrong-role", "due")
        )
        if not matched:
            return
        rule = hits[0][0].rule
        assert isinstance(rule, Procedure)
        key = rule.id, values[SUBJECT]
        before = self.progress.get(key, _BETWEEN_RUNS)
        run = _Run(rule, before, {index: outcome for index, (_, outcome) in due.items()}, values, self.unrecorded)
        index = run.meant(matched, wrong_role)
        probe, outcome = matched[index]
        progress, breaches = run.take(probe, number)
        if outcome is None or values[SUBJECT] is None:
            # It may not be this step at all, so it proves no fault and undoes nothing.
            yield Breach(probe, False, values)
            if values[SUBJECT] is None or index <= before.position:
                return
        else:
            if index in wrong_role:
                other, wrong = wrong_role[index]
                yield Breach(other, bool(wrong), values, _say("wrong-role"), steps=(rule.steps[index],))
            yield from breaches
        if progress.position < 0 and not progress.excused:
            self.progress.pop(key, None)
        else:
            self.progress[key] = progress


def _due_now(rule: Procedure, probe: Probe, facts: Facts, values: Values) -> Due:
    return {n: probe.closures[f"@if.{n}"](facts, values) for n, step in enumerate(rule.steps) if step.condition}
