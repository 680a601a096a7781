import datetime as dt
import pickle

import pytest

from rozkaz.extractor.records.audit import audit
from rozkaz.rules.audit import roster, watch

DAYS = [str(dt.date(2024, 5, 1) + dt.timedelta(n)) for n in range(40)]


def rules_of(findings):
    return [finding.rule for finding in findings]


def without(rows, action):
    return [row for row in rows if row["action"] != action]


def test_the_same_fault_of_a_daily_train_is_found_each_day(audited, run_up):
    rows = [row for day in DAYS[:4] for row in run_up(date=day) if row.get("signal") != "Cis-D"]
    result = audited(rows)
    assert [(str(f.date), f.rule) for f in result.findings] == [(day, "pl.order.pass-stop-signal") for day in DAYS[:4]]
    assert result.totals.trains == 4


def test_a_fault_that_names_no_train_is_found_again_on_a_later_day(audited):
    common, key = {"station": "grodkow-slaski", "time": "10:00", "actor": "shunting-leader"}, {"key": "siding"}
    steps = [{"action": "open-container"}, {"action": "take-key"} | key, {"action": "return-key"} | key]
    result = audited(
        [common | {"date": day} | step for day in DAYS[:3] for step in (*steps, {"action": "close-container"})]
    )
    assert rules_of(result.findings).count("grodkow.key-needs-permission") == 3
    assert ("grodkow.key-needs-permission", 3, 3) in [(habit.rule, habit.trains, habit.of) for habit in result.habits]


def test_yesterdays_line_clear_does_not_serve_todays_train_of_the_same_number(audited):
    common = {"station": "uzsa", "train": "9616", "line": "Lesencetomaj-Uzsa"}
    agreed = [
        common | {"time": "2024-05-01 08:00", "actor": "dispatcher-lesencetomaj", "action": "offer-train"},
        common | {"time": "2024-05-01 08:01", "actor": "dispatcher", "action": "accept-train"},
    ]
    leaves = common | {"actor": "dispatcher-lesencetomaj", "action": "report-departure"}
    assert not audited([*agreed, leaves | {"time": "2024-05-01 08:05"}]).findings
    assert "hu.line.neighbour-permission" in rules_of(
        audited([*agreed, leaves | {"time": "2024-05-02 08:05"}]).findings
    )


def test_the_openings_trains_keep_their_description_whenever_they_come_back(audited, run_up):
    opening = {"format": 1, "station": "example-line", "trains": [{"id": "7301", "length": 120}]}
    rows = [
        {name: value for name, value in row.items() if name != "length"} for day in DAYS[:2] for row in run_up(date=day)
    ]
    assert (audited(rows).verdict, audited([opening, *rows]).verdict) == ("undetermined", "compliant")


def test_a_train_that_stands_for_days_is_not_forgotten(audited, run_up):
    result = audited([*run_up("1", DAYS[0])[:-1], *run_up("2", DAYS[9])])
    assert result.verdict == "violated"
    assert {str(finding.date) for finding in result.findings} == {DAYS[9]}


def test_a_duty_left_undone_is_reported_though_its_train_is_forgotten(audited, run_up):
    offer = {"station": "example-line", "time": "2024-05-01 08:00", "actor": "dispatcher-dab", "action": "offer-train"}
    result = audited([offer | {"train": "5", "line": "AD"}, *run_up(date=DAYS[2])])
    assert [(finding.rule, finding.train) for finding in result.findings] == [("pl.announcement.answer", "5")]


def test_what_is_kept_does_not_grow_with_the_record(record, run_up, monkeypatch):
    sizes, finish = [], watch.Watch.finish

    def measuring(self):
        causes, world = self.verdicts._findings._causes, self.replay.world
        kept = (world.facts, world.set_at, causes.last, causes.blamed, causes.reported, causes.seen_at)
        sizes.append(len(pickle.dumps((kept, list(self.roster.current), self.roster._earlier, self.roster._spelt))))
        finish(self)

    monkeypatch.setattr(watch.Watch, "finish", measuring)
    for days in (4, 40):
        runs = (
            run_up(str(1000 + 24 * n + hour), day, hour) for n, day in enumerate(DAYS[:days]) for hour in (2, 10, 18)
        )
        assert audit([record(row for run in runs for row in without(run, "clear-signal"))]).totals.findings >= 3 * days
    assert sizes[1] < 1.05 * sizes[0]


def test_a_train_that_has_gone_is_passed_over_until_it_is_said_to_foul_its_last_route(audited, run_up):
    gone = [row for hour in range(1, 4) for row in run_up(str(hour), hour=hour)]
    fouling = {"station": "example-line", "time": "2024-05-14 07:00", "action": "state", "train": "1", "fouling": "yes"}
    assert audited([*gone, *run_up()]).verdict == "compliant"
    assert "pl.route.points-clear" in rules_of(audited([*gone, fouling, *run_up()]).findings)


def test_trains_that_never_leave_are_given_up_but_their_track_never_looks_clear(audited, run_up, monkeypatch):
    monkeypatch.setattr(roster, "MOST_CURRENT", 4)
    monkeypatch.setattr(roster, "MOST_EARLIER", 1)
    stand = {"station": "example-line", "time": "2024-05-14 07:00", "action": "new-train"}
    standing = [stand | {"train": str(n), "track": "B2" if n == 0 else "A1"} for n in range(6)]
    result = audited([*standing, *run_up()])
    assert result.verdict == "violated"
    assert any("given up" in note for note in result.notes)


def test_each_row_is_judged_by_the_edition_of_its_own_day(audited, plan_data):
    plan = plan_data("crossing-short-closing")
    (train,) = plan["trains"]

    def day(date):
        common = {"station": plan["station"], "date": date}
        facts = {name: value for name, value in train.items() if name != "id"}
        start = common | facts | {"time": "00:30", "action": "new-train", "train": train["id"]}
        free = common | {
            "time": "00:30",
            "action": "state",
            "line": "1",
            "block_train": "nothing",
            "awaited": "nothing",
        }
        return [start, free, *(common | {"train": train["id"]} | step for step in plan["steps"])]

    rows = [*day("2015-11-13"), *day("2015-11-14")]
    result = audited(rows)
    assert {str(finding.date) for finding in result.findings} == {"2015-11-13"}
    assert len(result.by_station[0].rules_digests) == 2
    assert len({finding.date for finding in audited(rows, date=dt.date(2015, 11, 13)).findings}) == 2


def test_the_state_goes_on_from_file_to_file_in_the_order_of_time(record, run_up):
    rows = run_up()
    result = audit([record(rows[5:], "a.jsonl"), record(rows[:5], "b.jsonl")])
    assert (result.verdict, result.totals.trains, result.notes) == ("compliant", 1, ())


def test_a_file_that_overlaps_another_is_judged_on_its_own_and_the_report_says_so(record, run_up):
    result = audit([record(run_up("1"), "a.jsonl"), record(run_up("2"), "b.jsonl")])
    assert (result.verdict, result.totals.steps) == ("compliant", 18)
    assert "b.jsonl" in result.notes[0]


def test_a_record_that_stops_early_is_not_compliant_and_has_no_finding_if_declared_so(audited, run_up):
    assert audited(run_up()[:4]).verdict == "violated"
    assert audited(run_up()[:4], open_ended=True).verdict == "undetermined"


def test_an_unrecorded_action_leaves_its_rules_not_checked(audited, run_up):
    result = audited(without(run_up(), "clear-signal"), unrecorded=("clear-signal",))
    assert (result.verdict, result.findings) == ("undetermined", ())
    assert result.by_station[0].not_checked


DAMAGE = {
    "an unknown action": lambda row: row | {"action": "set-rout"},
    "no action": lambda row: row | {"action": ""},
    "an unknown station": lambda row: row | {"station": "exampel-line"},
    "a station like no other": lambda row: row | {"station": "zz9"},
    "no station": lambda row: row | {"station": ""},
    "an unreadable time": lambda row: row | {"time": "8 o'clock"},
    "an unknown actor": lambda row: row | {"actor": "Kowalski"},
    "unknown objects": lambda row: row | {name: "X9" for name in ("route", "signal", "speed") if name in row},
    "a line cut short": lambda row: str(row).replace("'", '"')[:-9],
    "no JSON at all": lambda row: "%$#",
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_bad_row_is_reported_with_its_line_and_causes_no_finding(audited, run_up, damage):
    for index in range(1, 10):
        rows = run_up()
        rows[index] = damage(rows[index])
        result = audited(rows)
        assert (result.verdict, result.findings) == ("undetermined", ()), index
        assert {row.line for row in result.bad_rows} == {index + 1}


def test_a_bad_row_in_a_procedure_is_not_blamed_as_a_skipped_step(generator, audited):
    rows = list(generator.Traffic(days=1, faults=0, stations=["uzsa"]).rows())[:133]
    assert audited(rows).verdict == "compliant"
    for index in range(14, 50, 3):
        result = audited([*rows[:index], rows[index] | {"action": "?!"}, *rows[index + 1 :]])
        assert (result.verdict, result.findings) == ("undetermined", ()), rows[index]


def test_what_depends_on_a_bad_row_is_undetermined_and_points_at_it(audited, run_up):
    rows = run_up()
    rows[2] |= {"signal": "Cis-X"}
    assert any(fact.set_at == 3 and "row 3" in fact.text for f in audited(rows).undetermined for fact in f.facts)


def test_faults_that_do_not_depend_on_a_bad_row_are_still_found(audited, run_up):
    first, second = run_up("1", hour=8), run_up("2", hour=9)
    first[5] |= {"speed": "fast"}
    second[5] |= {"speed": 130}
    assert rules_of(audited([*first, *second]).findings) == ["pl.line.speed"]


def test_a_state_with_a_misspelt_action_leaves_that_state_unknown(audited, run_up):
    first = run_up("1", hour=8)
    result = audited([*first[:-1], first[-1] | {"action": "sate"}, *run_up("2", hour=9)])
    assert (result.verdict, result.findings) == ("undetermined", ())


def test_one_mistyped_year_is_one_bad_row(audited, run_up):
    rows = [*run_up("1", hour=8), *run_up("2", hour=9)]
    rows[10] |= {"date": "2042-05-14"}
    result = audited(rows)
    assert (result.verdict, result.totals.bad_rows) == ("undetermined", 1)


def test_a_time_of_day_that_the_station_gives_holds_on_every_day(audited):
    source = {"document": "d", "edition": "1", "clause": "1", "confirmed": "unconfirmed"}
    rule = {"id": "quiet.hours", "kind": "guard", "title": "t", "message": "m", "remedy": "r", "source": source}
    station = {
        "id": "quiet",
        "tracks": [{"id": "1", "facts": {"opens": "06:00"}}],
        "facts": {"track.opens": {"type": "time", "label": "opens at"}},
        "actions": {"sweep": {"name": "sweep", "fields": {"track": "track"}}},
        "rules": [rule | {"on": "sweep", "require": "now >= track.opens"}],
    }
    days = [f"2024-05-{day:02}" for day in range(1, 11)]
    rows = [{"time": f"{day} {hour:02}:00", "action": "sweep", "track": "1"} for day in days for hour in range(5, 24)]
    result = audited([{"station": station}, *rows])
    assert [(str(finding.date), finding.time) for finding in result.findings] == [(day, "05:00") for day in days]
