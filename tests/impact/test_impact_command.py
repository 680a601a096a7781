import json

import openpyxl
import pytest

HOSTILE = "=1+1 <script>alert(1)</script>"


@pytest.fixture
def folders(halt, halt_plan, tmp_path):
    """The plan, and the options that compare two folders between which a limit falls."""
    for name in ("old", "new"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "halt.json").write_text(json.dumps(halt))
        halt["rules"][0] |= {"max": "10 km/h", "title": HOSTILE}
    (tmp_path / "plan.json").write_text(json.dumps(halt_plan.data))
    return tmp_path / "plan.json", "--old", tmp_path / "old", "--new", tmp_path / "new"


def test_the_sz_proposal_does_what_its_authors_say(rozkaz, plans):
    names = (
        "sz-departure-semi-automatic-compliant",
        "sz-departure-automatic-compliant",
        "szczekociny-2012",
        "uzsa-2015",
    )
    files = (plans / f"{name}.yaml" for name in names)
    run = rozkaz("impact", *files, "--amendment", "sz-40-proposal", "--format", "json")
    slower, same, collision, hungarian = run.json["plans"]
    assert run.status == 1
    assert (slower["before"], slower["after"], slower["minutes_lost"]) == ("compliant", "violated", 12)
    assert (same["after"], same["affected"], hungarian["affected"]) == ("compliant", False, False)
    assert [finding["rule"] for finding in collision["new_findings"]] == ["pl.sz.one-train-on-sz"]
    assert "pl.sz.one-train-on-sz" in run.json["rules"]["added"]
    assert "uzsa" in run.json["untouched_stations"]
    assert all(idle["example"] for idle in run.json["unexercised"])


def test_the_crossing_proposal_touches_only_stations_with_crossings(rozkaz, plans):
    plan = plans / "crossing-two-trains-compliant.yaml"
    run = rozkaz("impact", plan, "--amendment", "crossing-auto-release", "--format", "json")
    briefed = {station["station"]: station["roles"] for station in run.json["stations"]}
    assert run.status == 0
    assert "keeper" in briefed["four-tracks"]
    assert "sprowa-starzyny" not in briefed
    assert "pl.crossing.released-by-train" in [idle["rule"] for idle in run.json["unexercised"] if idle["example"]]


def test_the_closing_time_changed_in_2015(rozkaz, plans):
    dates = ("--from", "2015-11-13", "--to", "2015-11-14", "--seconds", "0.001")
    result = rozkaz("impact", plans / "crossing-short-closing.yaml", *dates, "--format", "json").json
    assert [(figure["before"], figure["after"]) for figure in result["figures"]] == [(120, 60)]
    assert [(plan["before"], plan["after"]) for plan in result["plans"]] == [("violated", "compliant")]


def test_the_order_forms_changed_in_2025(rozkaz, plans):
    dates = ("--from", "2025-12-13", "--to", "2025-12-14", "--seconds", "0.001")
    run = rozkaz("impact", plans / "needs-order-s-compliant.yaml", *dates)
    assert "written order S: its own classic form → the single form of 2025" in run.out
    assert "→ order S for train 4414, form of 2025" in run.out


@pytest.mark.parametrize(("lang", "word"), [("en", "tightened"), ("pl", "zaostrzona"), ("hu", "szigorodik")])
def test_the_page_stands_alone_and_keeps_users_text_as_text(lang, word, rozkaz, folders, tmp_path):
    run = rozkaz("impact", *folders, "--lang", lang, "-o", tmp_path / "review.html")
    page = (tmp_path / "review.html").read_text(encoding="utf-8")
    assert run.status == 1
    assert word in page
    assert "&lt;script&gt;" in page
    assert not [mark for mark in ("<script", "<link", "src=", "href=", "url(") if mark in page]


def test_the_workbook_keeps_users_text_as_text(rozkaz, folders, tmp_path):
    rozkaz("impact", *folders, "-o", tmp_path / "review.xlsx")
    book = openpyxl.load_workbook(tmp_path / "review.xlsx")
    assert (book["Rules"]["A2"].value, book["Rules"]["A2"].data_type) == (f"{HOSTILE}\nh.speed", "s")
    assert [cell.value for cell in book["Plans"][2]][1:3] == ["COMPLIANT", "VIOLATED"]


def test_a_spreadsheet_plan_is_read_under_each_library(rozkaz, folders, tmp_path):
    (tmp_path / "p.csv").write_text("actor;action;train;to;speed;mode\ndriver;shunt;7;2;15;hauling\n")
    run = rozkaz(
        "impact", tmp_path / "p.csv", *folders[1:], "--station", "halt", "--date", "2024-06-03", "--format", "json"
    )
    assert [finding["rule"] for finding in run.json["plans"][0]["new_findings"]] == ["h.speed"]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ((), "nothing to compare"),
        (("--from", "2024-01-01"), "--from is given without --to"),
        (("--from", "2024-01-01", "--to", "2025-01-01", "--date", "2024-01-01"), "cannot be used with"),
        (("--amendment", "sz-40"), "sz-40-proposal"),
        (("--amendment", "sz-40-proposal", "--format", "xlsx"), "-o FILE.xlsx"),
        (("--old", "nowhere", "--new", "nowhere"), "nowhere"),
    ],
)
def test_a_wrong_call_is_bad_input_with_a_hint(arguments, complaint, rozkaz):
    run = rozkaz("impact", *arguments)
    assert (run.status, run.out) == (2, "")
    assert complaint in run.err


def test_a_repeal_that_lets_two_trains_onto_a_line_is_reported_as_opening_a_hazard(halt, rozkaz, tmp_path):
    rule = halt["rules"][1] | {"id": "h.one", "on": "depart", "when": [], "require": "route.to_line.trains is empty"}
    station = {
        "id": "end",
        "posts": [{"id": "A"}, {"id": "B"}],
        "roles": [{"id": "dispatcher", "post": "A"}],
        "tracks": [{"id": n, "post": "A"} for n in "12"],
        "lines": [{"id": "AB", "between": ["A", "B"], "block": "none"}],
        "routes": [{"id": f"{n}-AB", "post": "A", "kind": "exit", "from_track": n, "to_line": "AB"} for n in "12"],
        "rules": [rule],
    }
    (tmp_path / "end.json").write_text(json.dumps(station))
    (tmp_path / "lax.json").write_text(json.dumps({"id": "lax", "title": "t", "amends": "end", "repeal": "h.one"}))
    run = rozkaz("impact", "--library", tmp_path, "--amendment", "lax", "--explore", "--format", "json")
    [opened] = [hazard for hazard in run.json["hazards"] if hazard["status"] == "opened"]
    assert run.status == 1
    assert [step["action"] for step in opened["plan"]["steps"]] == ["depart", "depart"]


@pytest.mark.parametrize("side", ["old", "new"])
def test_a_station_given_by_its_path_meets_both_of_its_editions(side, rozkaz, folders, tmp_path):
    run = rozkaz("impact", *folders, "--station", tmp_path / side / "halt.json", "--format", "json")
    assert [(plan["before"], plan["after"]) for plan in run.json["plans"]] == [("compliant", "violated")]


def test_a_column_that_is_not_read_is_told_of_once(rozkaz, plans, tmp_path):
    log = tmp_path / "log.csv"
    log.write_text("Date;Key;Time issued;Time returned;Weather\n2024-06-03;3+;07:10;08:05;rain\n")
    station = plans.parent / "registers" / "lipowa.yaml"
    run = rozkaz("impact", log, "--station", station, "--amendment", "sz-40-proposal")
    assert (run.status, run.err.count('"Weather"')) == (0, 1)
