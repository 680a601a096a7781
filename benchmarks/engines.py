"""Rozkaz against durable-rules, CLIPS and ZEN, and against itself as the work grows.

docs/performance.md has the method. Run from the repository's root, with the `bench` extra installed:
`python benchmarks/engines.py`.
"""

import gc
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from peers import CORE, PEERS, Rule
from traffic import Traffic, write

from rozkaz.extractor.records.audit import audit
from rozkaz.rules.channels.compiled import CompiledChannel
from rozkaz.rules.channels.voting import compiled_alone
from rozkaz.rules.checking.binding import bind
from rozkaz.rules.files.documents import Document
from rozkaz.rules.language.closures import compile_expr
from rozkaz.rules.language.tree import Expr, Junction
from rozkaz.rules.rulebook.library import Library

ROUNDS = 5
RULES, ACTIONS, STEPS = 100, 20, 4_000
AUDIT_DAYS, SHORT_DAYS = 10, 8
SAMPLED_SHARE = 0.25
WORDS = ("red", "green", "blue", "white")
FIELDS = {f"{kind}{n}": kind for kind in ("number", "word", "flag") for n in range(4)}

#: The rule set that a step is for, and its fields.
Step = tuple[str, dict[str, Any]]


class Workload(NamedTuple):
    rules: Mapping[str, Sequence[Rule]]
    steps: Sequence[Step]
    #: The rules that Rozkaz finds to match each step.
    expected: list[list[str]]


def best_of(*tasks: Callable[[], object], clock: Callable[[], float] = time.process_time) -> list[float]:
    """The tasks take turns, so that a busy spell of the machine does not fall on one of them alone."""
    times = [float("inf")] * len(tasks)
    for _ in range(ROUNDS):
        for number, task in enumerate(tasks):
            start = clock()
            task()
            times[number] = min(times[number], clock() - start)
    return times


def made_up_rules(actions: int) -> dict[str, list[Rule]]:
    rng = random.Random(1)

    def test(name: str) -> tuple[str, str, Any]:
        if FIELDS[name] == "number":
            return name, rng.choice(("<", "<=", ">", ">=")), rng.randrange(100)
        return (name, "==", rng.choice(WORDS)) if FIELDS[name] == "word" else (name, "==", rng.random() < 0.5)

    each = range(RULES // ACTIONS)
    return {
        f"act{a}": [Rule(f"rule{a}x{n}", tuple(map(test, rng.sample(list(FIELDS), 3)))) for n in each]
        for a in range(actions)
    }


def made_up_steps() -> list[Step]:
    rng = random.Random(2)
    draw = {"number": lambda: rng.randrange(100), "word": lambda: rng.choice(WORDS), "flag": lambda: rng.random() < 0.5}
    return [(f"act{rng.randrange(ACTIONS)}", {n: draw[kind]() for n, kind in FIELDS.items()}) for _ in range(STEPS)]


def in_rozkaz(rules: Mapping[str, Sequence[Rule]], steps: Sequence[Step]) -> Callable[[], list[list[str]]]:
    """The rules as a station's guards, through the usual parser. Like the peers, it is given steps already read."""

    def condition(name: str, operator: str, value: Any) -> str:
        if isinstance(value, bool):
            return name if value else f"not {name}"
        return f"{name} is {value}" if isinstance(value, str) else f"{name} {operator} {value}"

    types = {"number": "number", "word": WORDS, "flag": "bool"}
    source = {"document": "benchmark", "edition": "1", "clause": "none", "confirmed": "unconfirmed"}
    common = {"kind": "guard", "title": "t", "message": "m", "remedy": "r", "source": source}
    guards = [
        {"id": rule.id, "on": action, "require": f"not ({' and '.join(condition(*t) for t in rule.tests)})", **common}
        for action, own in rules.items()
        for rule in own
    ]
    fields = {name: {"type": types[kind]} for name, kind in FIELDS.items()}
    station = {"id": "benchmark", "actions": {a: {"name": a, "fields": fields} for a in rules}, "rules": guards}
    plan = {"date": "2024-01-01", "station": station, "steps": [{"action": a, **values} for a, values in steps]}
    bound = bind(Document(plan), Library())
    match, facts = bound.rulebook.built(compiled_alone).channels[0].match, bound.world.facts
    return lambda: [[probe.rule.id for probe, _ in match(s.action, facts, s.values)] for s in bound.steps]


def in_peer(name: str, workload: Workload) -> Callable[[], list[list[str]]]:
    matchers = {action: PEERS[name](rules) for action, rules in workload.rules.items()}

    def run() -> list[list[str]]:
        return [matchers[action](fields) if action in matchers else [] for action, fields in workload.steps]

    if list(map(sorted, run())) != list(map(sorted, workload.expected)):
        sys.exit(f"{name} and Rozkaz do not find the same")
    return run


def real_workload(record: Path) -> Workload:
    """The real packs on a record's steps, with the world's part done beforehand.

    A rule is an `and` of clauses. Each clause, however much it looks up, is handed to the peer as one truth value.
    """
    rules: dict[str, list[Rule]] = {}
    rng = random.Random(3)
    steps, expected, original = list[Step](), list[list[str]](), CompiledChannel.match

    def listening(channel: Any, action: str, facts: Any, values: Any) -> Any:
        hits, probes, name = original(channel, action, facts, values), channel._probes[action], f"{id(channel)}{action}"
        if rng.random() < SAMPLED_SHARE:
            clauses = dict.fromkeys(clause for probe in probes for clause in _clauses(probe.condition))
            names = {clause: f"c{number}" for number, clause in enumerate(clauses)}
            for n, probe in enumerate(probes if name not in rules else ()):
                tests = tuple((names[clause], "==", True) for clause in dict.fromkeys(_clauses(probe.condition)))
                rules.setdefault(name, []).append(Rule(f"p{n}", tests))
            steps.append((name, {key: compile_expr(c)(facts, values) is not False for c, key in names.items()}))
            expected.append([f"p{probes.index(probe)}" for probe, _ in hits])
        return hits

    CompiledChannel.match = listening
    try:
        audit([record])
    finally:
        CompiledChannel.match = original
    return Workload(rules, steps, expected)


def _clauses(condition: Expr) -> Iterator[Expr]:
    if isinstance(condition, Junction) and condition.operator == "and":
        for item in condition.items:
            yield from _clauses(item)
    else:
        yield condition


def record_of(folder: Path, days: int) -> tuple[Path, Traffic]:
    traffic, path = Traffic(days=days), folder / f"{days}-days.jsonl"
    write(traffic, path)
    return path, traffic


def cold(record: Path, traffic: Traffic, jobs: int = 1) -> tuple[float, float, float, int]:
    """`rozkaz audit` in a new process: its seconds by the clock and of CPU, its peak memory in MB, and the steps."""
    command = [sys.executable, "-m", "rozkaz.api", "audit", str(record), "--format", "json", "--jobs", str(jobs)]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        totals = json.load(process.stdout)["totals"]
        usage = os.wait4(process.pid, 0)[2]
    if totals["findings"] != len(traffic.planted):
        sys.exit("the audit does not find what was planted")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, totals["steps"]


def show(what: str, ratio: float, target: str) -> None:
    bound = float(target.split()[-1])
    met = ratio >= bound if target.startswith("at least") else ratio <= bound
    print(f"{what:<66}{ratio:7.2f}×   {target:<13} {'met' if met else 'MISSED'}")


def main() -> None:
    # As the command line sets it. It serves the peers as well.
    gc.set_threshold(200_000, 10, 10)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        short, long = record_of(folder, SHORT_DAYS), record_of(folder, 10 * SHORT_DAYS)
        # Before this process grows, since a child's peak memory starts from its parent's.
        rounds = [(cold(*short), cold(*long), cold(*long, jobs=2)) for _ in range(ROUNDS)]
        once, tenfold, two_jobs = map(min, zip(*rounds, strict=True))

        rules, steps = made_up_rules(ACTIONS), made_up_steps()
        ours, with_more = in_rozkaz(rules, steps), in_rozkaz(made_up_rules(10 * ACTIONS), steps)
        for _ in range(2):
            made_up = Workload(rules, steps, ours())
            if with_more() != made_up.expected:
                sys.exit("rules on other actions changed the findings")
        record, _ = record_of(folder, AUDIT_DAYS)
        tenth, _ = record_of(folder, AUDIT_DAYS // 10)
        real, audited = real_workload(tenth), audit([record]).totals.steps
        peers = [in_peer(name, workload) for workload in (made_up, real) for name in PEERS]
        audits = (lambda: audit([record])), (lambda: audit([tenth]))
        matching, more, whole, brief, *theirs = best_of(ours, with_more, *audits, *peers)

    growth, matching, more, whole = whole / brief, matching / STEPS, more / STEPS, whole / audited
    on_made_up = {name: seconds / STEPS for name, seconds in zip(PEERS, theirs, strict=False)}
    on_real = {name: seconds / len(real.steps) for name, seconds in zip(PEERS, theirs[len(PEERS) :], strict=True)}
    print(f"All engines find the same: {sum(map(len, made_up.expected))} and {sum(map(len, real.expected))} matches.\n")
    print(f"{'µs of CPU for a step':<34}{'made-up rules':>14}{'real packs':>12}")
    for name in PEERS:
        print(f"{name:<34}{on_made_up[name] * 1e6:14.1f}{on_real[name] * 1e6:12.1f}")
    print(f"{'Rozkaz, matching':<34}{matching * 1e6:14.1f}\n{'Rozkaz, whole audit':<34}{'':14}{whole * 1e6:12.1f}\n")
    for label, (seconds, cpu, memory, count) in (("1 job", once), ("1 job", tenfold), ("2 jobs", two_jobs)):
        print(f"rozkaz audit, {label:<6} {count:>8} steps {seconds:6.2f} s ({cpu:.2f} s of CPU) {memory:5.0f} MB")
    print()
    core = on_made_up.pop(CORE) / matching, on_real.pop(CORE) / whole
    peer, peer_on_real = min(on_made_up.values()), min(on_real.values())
    show("Matching, against the fastest peer", peer / matching, "at least 10")
    show("Whole audit, against the fastest peer matching the real packs", peer_on_real / whole, "at least 2")
    afresh = (tenfold[1] - once[1]) / (tenfold[3] - once[3])
    show("The same for each further step of `rozkaz audit` in a new process", peer_on_real / afresh, "at least 2")
    show("Two jobs against one, by the clock", tenfold[0] / two_jobs[0], "at least 1.7")
    show("Ten times the steps: time", tenfold[1] / once[1], "at most 11")
    show("Ten times the steps: time, without start-up", growth, "at most 11")
    show("Ten times the steps: memory", tenfold[2] / once[2], "at most 1.2")
    show("Ten times the rules, on other actions: time", more / matching, "at most 1.2")
    print(f"Whole audit on the real packs, against the fastest peer matching the made-up rules: {peer / whole:.2f}×")
    print(f"Against {CORE}: matching {core[0]:.2f}×, whole audit on the real packs {core[1]:.2f}×")


if __name__ == "__main__":
    main()
