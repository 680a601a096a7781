"""What is kept on disk between commands changes no result."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from rozkaz.rules.checking.check import check
from rozkaz.rules.files.documents import Document, read_document
from rozkaz.rules.rulebook import cache, lean, rulebook
from rozkaz.rules.rulebook.cache import Cache, usual_cache
from rozkaz.rules.rulebook.lean import LeanLibrary
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.text.problems import InputError

PLANS = sorted((Path(__file__).parents[2] / "fixtures" / "plans").glob("*.yaml"))


@pytest.fixture
def afresh(tmp_path, monkeypatch):
    """A library as a new process would have it."""

    def library():
        monkeypatch.setattr(rulebook, "_recent", type(rulebook._recent)())
        lean._without_examples.cache_clear()
        return LeanLibrary(None, Cache(tmp_path))

    return library


def capped(most, require="speed <= $cap and label is 'Ok'"):
    source = {"document": "d", "edition": "1", "clause": "1", "confirmed": "unconfirmed"}
    rule = {"id": "own.cap", "kind": "guard", "title": "t", "message": "m", "remedy": "r", "source": source}
    station = {
        "id": "own",
        "parameters": {"cap": {"label": "cap", "values": [{"value": most}, {"value": 5, "from": "2030-01-01"}]}},
        "actions": {"go": {"name": "go", "fields": {"speed": "number", "label": "text"}}},
        "rules": [rule | {"on": "go", "require": require}],
    }
    return {"date": "2024-01-01", "station": station, "steps": [{"action": "go", "speed": 30, "label": "OK"}]}


def test_built_in_files_lose_their_examples_and_nothing_else():
    for whole, short in zip(Library().everything(), LeanLibrary().everything(), strict=True):
        rules = tuple(rule.model_copy(update={"examples": ()}) for rule in whole.model.rules)
        assert short.model.model_dump() == whole.model.model_copy(update={"rules": rules}).model_dump()
        assert short.rules_digest == whole.rules_digest
        assert (short.digest == whole.digest) == (not rules)
        assert short.document.place("rules", len(rules) - 1) == whole.document.place("rules", len(rules) - 1)


def test_every_shipped_plan_has_the_same_report_from_a_process_that_finds_the_cache_filled(tmp_path):
    def run(folder, seed):
        command = [sys.executable, "-m", "rozkaz.api", "check", *PLANS, "--format", "json"]
        environment = os.environ | {"ROZKAZ_CACHE": str(folder), "PYTHONHASHSEED": seed}
        return subprocess.run(command, env=environment, capture_output=True, cwd=tmp_path).stdout

    without, filling = run("off", "1"), run(tmp_path / "kept", "2")
    written = {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*.rozkaz-cache")}
    assert without == filling == run(tmp_path / "kept", "3")
    assert without.count(b'"verdict"') == len(PLANS)
    assert {path.parent.name for path in written} == {"kept"}
    assert written == {path: path.stat().st_mtime_ns for path in written}


def test_a_second_check_neither_parses_the_built_in_packs_nor_lowers_their_rules(afresh, monkeypatch, plans):
    plan = read_document(plans / "grodkow-service.yaml")
    first = check(plan, afresh())
    monkeypatch.setattr(lean, "parse_document", None)
    monkeypatch.setattr(rulebook, "lower", None)
    assert check(plan, afresh()) == first


def test_a_changed_figure_rule_or_date_is_never_judged_by_an_old_entry(afresh):
    plans = [capped(40), capped(20), capped(40, "speed > $cap"), capped(40) | {"date": "2031-01-01"}, capped(40)]
    verdicts = [check(Document(plan), afresh()).verdict for plan in plans]
    assert verdicts == ["compliant", "violated", "violated", "violated", "compliant"]


def test_a_faulty_rule_is_refused_every_time(afresh):
    for _ in range(2):
        with pytest.raises(InputError, match="sped"):
            check(Document(capped(40, "sped < $cap")), afresh())


def test_another_version_of_the_program_does_not_find_the_entry(tmp_path, monkeypatch):
    Cache(tmp_path).write("key", [1])
    assert Cache(tmp_path).read("key") == [1]
    monkeypatch.setattr(cache, "_program", lambda: b"newer")
    assert Cache(tmp_path).read("key") is None


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-9], lambda b: b.replace(b"forty", b"sixty")])
def test_a_damaged_entry_counts_as_missing(tmp_path, damage):
    Cache(tmp_path).write("key", ["forty"])
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert Cache(tmp_path).read("key") is None


@pytest.mark.parametrize("value", [print, Path("x"), lean.load])
def test_an_entry_that_holds_anything_but_the_engines_data_is_not_read(tmp_path, value):
    Cache(tmp_path).write("key", [value])
    (entry,) = tmp_path.iterdir()
    assert pickle.loads(entry.read_bytes()[32:]) == [value]
    assert Cache(tmp_path).read("key") is None


def test_the_folder_stays_bounded_and_keeps_other_files(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 3)
    (tmp_path / "notes.txt").write_text("mine")
    for number in range(10):
        Cache(tmp_path).write(str(number), [number])
    assert len(list(tmp_path.iterdir())) == 4
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_a_folder_that_cannot_be_written_does_not_stop_a_check(rozkaz, plans, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("ROZKAZ_CACHE", str(tmp_path / "file" / "below"))
    run = rozkaz("check", plans / "grodkow-service.yaml", "--format", "json")
    assert (run.status, len(run.json["findings"]), run.err) == (1, 5, "")


def test_the_usual_folder_is_in_the_users_own_cache(tmp_path, monkeypatch):
    monkeypatch.delenv("ROZKAZ_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert usual_cache().folder == tmp_path / "rozkaz"
