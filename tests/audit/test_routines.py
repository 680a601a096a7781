"""Code written for a recurring step does what the replay does."""

import random
import runpy
from pathlib import Path

import pytest

from rozkaz.extractor.records.audit import audit
from rozkaz.rules.audit.source import Settings
from rozkaz.rules.channels.voting import compiled_alone, fixed_facts
from rozkaz.rules.checking.binding import bind
from rozkaz.rules.checking.examples import examples_of
from rozkaz.rules.checking.replay import Replay
from rozkaz.rules.files.documents import Document, read_document
from rozkaz.rules.language import program
from rozkaz.rules.language.closures import compile_expr
from rozkaz.rules.language.narrowing import Narrowing
from rozkaz.rules.routines import routine
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.world.actions import BoundStep

TESTS = Path(__file__).parent.parent
PLANS = sorted((TESTS.parent / "fixtures" / "plans").glob("*.yaml"))
LIBRARY = Library()
any_value = runpy.run_path(str(TESTS / "engine" / "test_written_functions.py"))["any_value"]
generated_plan = runpy.run_path(str(TESTS / "channels" / "test_agreement.py"))["generated_plan"]


@pytest.fixture(autouse=True)
def at_once(monkeypatch):
    monkeypatch.setattr(routine, "WORTH_WRITING", 0)


def followers(rulebook):
    return rulebook.only(rule.id for rule in rulebook.rules.values() if rule.kind in ("procedure", "obligation"))


def told(breaches):
    return [(b.probe.rule.id, b.probe.index, b.certain, b.values, b.detail, b.since, b.steps) for b in breaches]


def state(replay):
    return replay.world.facts, replay.world.set_at, replay.procedures.progress, replay.obligations.due


def in_step(bound, rulebook, steps):
    """Takes each step both ways, and returns how many the routines took."""
    slow, quick = (Replay.start(rulebook, rulebook.built(compiled_alone), bound.world, bound.unrecorded) for _ in "ab")
    routines, taken = routine.Routines(rulebook, quick.world.dynamics.linked), 0
    for step in steps:
        own, facts = routines.of(step.action, step.values), quick.world.facts
        values = own.constants | step.values
        own = own.complete(facts, values) if own.open else own
        kinds = {probe.rule.kind for probe, _ in slow.channels.match(step.action, facts, values)}
        expected, breaches = slow.advance(step), own.judge(facts, values, quick, step.number)
        assert values == expected.values
        assert (breaches is None) == (step.action == "issue-order" or bool(kinds & {"guard", "limit", "order"}))
        if breaches is None:
            quick.advance(step)
        else:
            own.apply(facts, values, quick.world, step.number)
            assert told(breaches) == told(expected.breaches)
            assert not expected.needs
            taken += 1
        assert state(quick) == state(slow)
    return taken


def random_steps(rng, bound, count):
    rulebook = bound.rulebook
    for number in range(count):
        action = rulebook.actions[rng.choice(bound.steps).action]
        fields = (item for item in action.fields.items() if item[1].required or rng.random() < 0.3)
        written = {name: any_value(rng, field.type, bound.world, rulebook) for name, field in fields}
        yield BoundStep(number, action.id, written | {"now": rng.choice([None, 60.0 * number])})


@pytest.mark.parametrize("path", PLANS, ids=lambda path: path.stem)
def test_a_shipped_plan_goes_the_same_way(path):
    bound = bind(read_document(path), LIBRARY)
    assert in_step(bound, bound.rulebook, bound.steps)


@pytest.mark.parametrize("file", list(LIBRARY.everything()), ids=lambda file: file.model.id)
def test_each_rule_is_broken_by_its_first_failing_example_in_the_same_way(file):
    failing = {one.rule.id: one for one in reversed(list(examples_of(file))) if one.example.expect == "fail"}
    assert len(failing) == len({rule.id for rule in file.model.rules})
    for name, example in failing.items():
        bound = example.bind(LIBRARY)
        in_step(bound, bound.rulebook.only([name]), bound.steps)


@pytest.mark.parametrize("plan", ["grodkow-service", "uzsa-2015", "szczekociny-2012", "crossing-two-trains"])
def test_random_steps_with_unknown_values_change_the_world_alike(plan_data, plan):
    bound = bind(Document(plan_data(plan)), LIBRARY)
    assert in_step(bound, followers(bound.rulebook), random_steps(random.Random(plan), bound, 150)) > 100


@pytest.mark.parametrize("seed", range(10))
def test_generated_rules_are_followed_alike(seed):
    bound = bind(Document(generated_plan(seed)), LIBRARY)
    for rulebook in (bound.rulebook, followers(bound.rulebook)):
        taken = in_step(bound, rulebook, bound.steps)
    assert taken == len(bound.steps)


@pytest.mark.parametrize("plan", ["grodkow-service", "uzsa-2015", "szczekociny-2012", *range(10)])
def test_a_condition_keeps_its_value_whichever_fields_are_filled_in(plan_data, plan):
    bound = bind(Document(generated_plan(plan) if isinstance(plan, int) else plan_data(plan)), LIBRARY)
    rng, rulebook, world, outcomes = random.Random(plan), bound.rulebook, bound.world.copy(), set()
    fixed = fixed_facts(rulebook)
    for step in random_steps(rng, bound, 60):
        action = rulebook.actions[step.action]
        values = action.complete(world, step.values)
        known = {
            name: v for name, v in values.items() if action.fields[name].type.kind != "train" and rng.random() < 0.8
        }
        narrow = Narrowing(rulebook.normal.facts, fixed, known)
        for probe in rulebook.probes[step.action]:
            outcomes.add(outcome := compile_expr(probe.condition)(world.facts, values))
            assert compile_expr(narrow(probe.condition))(world.facts, values) is outcome
        action.apply(world, values)
    assert outcomes == {True, False, None}


@pytest.mark.parametrize("most", [3, routine.MOST_ROUTINES])
def test_a_damaged_record_is_audited_alike_with_routines_and_without(generator, record, monkeypatch, most):
    rng, rows = random.Random(most), list(generator.Traffic(seed=most, days=1, faults=0.3).rows())[:2500]
    for row in rng.sample(rows, 40):
        row[rng.choice(list(row))] = rng.choice(["?", "x", ""])
    path, results = record(row for row in rows if rng.random() > 0.01), []
    monkeypatch.setattr(routine, "MOST_ROUTINES", most)
    for uses in (2, float("inf")):
        monkeypatch.setattr(routine, "WORTH_WRITING", uses)
        monkeypatch.setattr(routine, "_by_linked_states", lambda _: {})
        results.append(audit([path], Settings(listed=None, unrecorded=("accept-train",))))
    assert min(results[0].totals.findings, results[0].totals.undetermined, results[0].totals.bad_rows) > 10
    assert results[0] == results[1]


def test_no_text_of_a_users_file_is_part_of_a_routines_source(monkeypatch):
    sources, about = [], {"title": "t", "message": "m", "remedy": "r", "per": "track"}
    about["source"] = {"document": "d", "edition": "1", "clause": "1", "confirmed": "unconfirmed"}
    monkeypatch.setattr(program, "compile", lambda code, *rest: sources.append(code) or compile(code, *rest), False)
    steps = [{"id": "zzz", "text": "zzz", "on": "zzz", "if": "track.zzz is not 'zzz)'"}]
    station = {
        "id": "zzz",
        "tracks": [{"id": "zzz1"}],
        "facts": {"track.zzz": {"type": "text", "label": "zzz", "initial": "'zzz'"}},
        "actions": {
            "zzz": {"name": "zzz", "fields": {"track": "track"}, "effects": [{"set": {"track.zzz": "'zzz('"}}]}
        },
        "rules": [
            {"id": "zzz.p", "kind": "procedure", "steps": steps, **about},
            {"id": "zzz.o", "kind": "obligation", "after": {"on": "zzz"}, "then": {"on": "zzz"}, **about},
        ],
    }
    plan = {"date": "2024-01-01", "station": station, "steps": [{"action": "zzz", "track": "zzz1"}]}
    bound = bind(Document(plan), LIBRARY)
    assert in_step(bound, bound.rulebook, bound.steps) == 1
    assert sources
    assert not any("zzz" in code for code in sources)


def test_beyond_the_limit_a_step_is_not_judged_by_the_routine_of_another_object(monkeypatch):
    monkeypatch.setattr(routine, "MOST_ROUTINES", 2)
    source = {"document": "d", "edition": "1", "clause": "1", "confirmed": "unconfirmed"}
    rule = {"id": "own.open", "kind": "guard", "title": "t", "message": "m", "remedy": "r", "source": source}
    station = {
        "id": "own",
        "tracks": [{"id": "1"}, {"id": "2", "in_use": False}],
        "facts": {"station.wet": {"type": "bool", "label": "wet", "initial": "no"}},
        "actions": {
            "go": {"name": "go", "fields": {"track": "track", "wet": {"type": "bool", "default": "station.wet"}}}
        },
        "rules": [rule | {"on": "go", "require": "track.in_use"}],
    }
    rows = [{"track": "1", "wet": "no"}, {"track": "1", "wet": "yes"}, {"track": "1"}, {"track": "2"}]
    plan = {"date": "2024-01-01", "station": station, "steps": [{"action": "go", **row} for row in rows]}
    bound = bind(Document(plan), LIBRARY)
    assert in_step(bound, bound.rulebook, bound.steps) == 3
