import datetime as dt
import json
from pathlib import Path

import pytest

from rozkaz.extractor.records.audit import audit
from rozkaz.rules.audit import roster
from rozkaz.rules.audit.source import Settings
from rozkaz.rules.files.documents import read_document

PLANS = sorted((Path(__file__).parent.parent.parent / "fixtures" / "plans").glob("*.yaml"))


@pytest.fixture(scope="module")
def two_days(generator, tmp_path_factory):
    traffic, path = generator.Traffic(seed=3, days=2, faults=0.5), tmp_path_factory.mktemp("audit") / "record.jsonl"
    generator.write(traffic, path)
    return traffic, path, audit([path], Settings(listed=None))


def unexplained(traffic, result):
    """Each planted fault takes one finding of its rule from within its own run."""
    left = [(f.station, f.rule, dt.datetime.fromisoformat(f"{f.date} {f.time}")) for f in result.findings]
    missed = []
    for fault in traffic.planted:
        own = [f for f in left if f[:2] == fault[:2] and fault.start <= f[2] <= fault.end]
        left.remove(own[0]) if own else missed.append(fault)
    return missed, left


def test_every_planted_fault_is_found_and_nothing_else(two_days):
    traffic, _, result = two_days
    assert len({fault.rule for fault in traffic.planted}) >= 15
    assert unexplained(traffic, result) == ([], [])
    assert (result.totals.undetermined, result.totals.bad_rows) == (0, 0)


@pytest.mark.parametrize("station", ["uzsa", "grodkow-slaski"])
def test_a_fault_in_every_run_is_found_every_time(generator, tmp_path, station):
    traffic = generator.Traffic(days=8 if station == "grodkow-slaski" else 2, faults=1, stations=[station])
    generator.write(traffic, tmp_path / "record.jsonl")
    assert unexplained(traffic, audit([tmp_path / "record.jsonl"])) == ([], [])


def test_the_same_seed_gives_the_same_traffic_and_without_faults_it_is_compliant(generator, audited):
    rows = list(generator.Traffic(days=1, faults=0).rows())
    assert rows == list(generator.Traffic(days=1, faults=0).rows())
    assert audited(rows).verdict == "compliant"


@pytest.mark.parametrize("station", ["sprowa-starzyny", "four-tracks", "example-line", "uzsa", "grodkow-slaski"])
def test_days_without_a_fault_leave_no_trains_behind_to_be_given_up(generator, audited, monkeypatch, station):
    monkeypatch.setattr(roster, "MOST_EARLIER", 10)
    result = audited(generator.Traffic(days=3, faults=0, stations=[station]).rows())
    assert (result.verdict, result.notes) == ("compliant", ())


def test_any_number_of_jobs_gives_the_same_result(two_days, record):
    lines = two_days[1].read_text(encoding="utf-8").splitlines()[:2500]
    lines[700], lines[1500], lines[2200] = lines[700][:90], lines[1500].replace('"station": "', '"station": "x'), "?"
    path = record(lines)
    alone = audit([path])
    assert alone.totals.bad_rows == 3
    assert audit([path], jobs=3) == alone


def test_the_summaries_add_up_and_stay_exact_when_the_list_is_cut_short(generator, audited):
    traffic = generator.Traffic(start=dt.date(2024, 3, 10), days=1, faults=0.5, stations=["uzsa", "four-tracks"])
    rows = list(traffic.rows())
    whole, short = audited(rows), audited(rows, listed=1)
    assert [week.week for week in whole.by_week] == ["2024-W10", "2024-W11"]
    for summary in (short.by_rule, short.by_station, short.by_role, short.by_week):
        assert sum(row.findings for row in summary) == short.totals.findings == len(traffic.planted)
    assert (short.by_rule, short.by_week) == (whole.by_rule, whole.by_week)
    assert len(short.findings) == len({(fault.station, fault.rule) for fault in traffic.planted})
    assert any("at most 1 " in note for note in short.notes)


def test_the_skipped_telephone_report_at_uzsa_is_a_habit_and_a_slip_is_not(generator, audited):
    rows = generator.Traffic(days=2, faults=0, stations=["uzsa"]).rows()
    assert not audited(list(generator.Traffic(days=2, faults=0.3, stations=["uzsa"]).rows())).habits
    result = audited([row for row in rows if row["action"] != "report-route"])
    assert [(habit.rule, habit.trains, habit.of) for habit in result.habits] == [("hu.route.report-set", 48, 48)]


def test_a_habit_names_the_step_of_a_procedure(generator, audited):
    rows = generator.Traffic(days=1, faults=0, stations=["uzsa"]).rows()
    (habit,) = audited([row for row in rows if row["action"] != "test-points"]).habits
    assert (habit.rule, habit.step is not None) == ("hu.route.sequence", True)
    assert habit.trains > habit.of / 2


@pytest.mark.parametrize("path", PLANS, ids=lambda path: path.stem)
def test_the_audit_agrees_with_check_on_the_same_steps(checked, record, path):
    plan = read_document(path).data
    opening = {name: value for name, value in plan.items() if name != "steps"}
    report, result = checked(plan), audit([record([opening, *map(json.dumps, plan["steps"])])])
    assert result.verdict == report.verdict
    for ours, theirs in ((result.findings, report.findings), (result.undetermined, report.undetermined)):
        assert sorted((f.step, f.rule, f.message) for f in ours) == sorted(
            (f.step or 0, f.rule, f.message) for f in theirs
        )


def test_the_audit_agrees_with_check_on_hours_of_traffic(generator, checked, audited):
    rows = list(generator.Traffic(seed=5, days=1, faults=1, stations=["uzsa"]).rows())
    rows = [row for row in rows if row["date"] == "2024-03-04" and row["time"] < "14:30"]
    facts = [{n: v for n, v in row.items() if n not in ("station", "date", "time", "action")} for row in rows]
    plan = {
        "station": "uzsa",
        "date": "2024-03-04",
        "trains": [
            {"id": f.pop("train"), **f} for f, row in zip(facts, rows, strict=True) if row["action"] == "new-train"
        ],
        "initial": {
            "points": {"3": {"position": "reverse", "indicated": "reverse"}},
            "key": {"3+": {"place": "3"}, "3-": {"place": "cabinet-I"}},
        },
        "steps": [
            f | {"time": row["time"], "action": row["action"]}
            for f, row in zip(facts, rows, strict=True)
            if "actor" in row
        ],
    }
    expected = [(finding.step, finding.rule) for finding in checked(plan).findings]
    assert len(expected) >= 3
    assert [(finding.step, finding.rule) for finding in audited(rows).findings] == expected
