"""Sheets in which a violation or a dependency could go unseen."""

import pytest

STEPS = "Date:;2024-05-14\n\nLp.;Time;Actor;Action;Train;Speed\n1;08:00;driver;stop;1\n"
SPEEDING = "2;08:05;driver;run;1;130"
ON_THE_LINE = "Date:;2024-05-14\n\nTrain;Line;Kind;Length\n1;BC2;passenger;100\n\n"
ENTRY = """Time;Actor;Action;Train;Route;Signal;Speed
08:00;dispatcher-brzoza;set-route;1;BC2-B2
08:00;dispatcher-brzoza;clear-signal;1;;Brzoza-H
08:01;driver;enter;1;BC2-B2;;40
08:02;dispatcher-brzoza;release-route;1;BC2-B2"""
LOG = "Data;Klucz;Pobrał;Godz. wydania;Godz. zwrotu\n03.06.2024;3+;Kos;07:10;08:05\n"
ISSUED_AGAIN = "03.06.2024;3+;Sowa;07:30;07:40"
EVENTS = "Data;Godzina;Klucz;Czynność;Kto;Klucz 2\n03.06.2024;07:10;3+;wydanie;Kos;Wk1+\n03.06.2024;08:10;3+;zwrot;Kos"

POINTS = "Nr zwrotnicy;Położenie zasadnicze;Uzależnienie\n1;tor 1;\n"
KEYS = "Klucz;Miejsce przechowywania;Zwalnia\n1+;szafa;\n"
ROUTES = "Przebieg;Z toru;Na tor;Zwrotnice;Prędkość\nA;1;2;1+;40\n"


def cells(text):
    return [line.split(";") for line in text.split("\n")]


@pytest.fixture
def status(rozkaz, workbook, tmp_path, registers):
    """Of a command on CSV text, or on a workbook given as sheets."""

    def run(command, content, station=registers / "lipowa.yaml"):
        path = tmp_path / ("plan.csv" if isinstance(content, str) else "plan.xlsx")
        path.write_bytes(content.encode() if isinstance(content, str) else workbook(**content))
        return rozkaz(command, path, "--station", station).status

    return run


@pytest.mark.parametrize(
    ("content", "checked", "audited"),
    [
        pytest.param(STEPS + "Zmiana dzienna, 6:00, Kos\n3;08:05;driver;stop;1", 0, 0, id="a caption"),
        pytest.param(ON_THE_LINE + ENTRY, 0, 0, id="a sound entry"),
        pytest.param(STEPS + SPEEDING.replace(";", ","), 2, 3, id="a row with commas"),
        pytest.param(STEPS + SPEEDING.replace(";", "\t"), 2, 3, id="a row with tabs"),
        pytest.param(f"{SPEEDING}\n\n{STEPS}", 2, 2, id="a step above the header"),
        pytest.param({"A": cells(STEPS), "B": cells(SPEEDING)}, 2, 2, id="a sheet with no header"),
        pytest.param({"A": cells(STEPS), "B": [[SPEEDING]]}, 2, 2, id="a sheet that was never split"),
        pytest.param(f"Amendments:;sz-40-proposal;no-such\n{STEPS}", 2, 2, id="amendments in two cells"),
        pytest.param(f"Amendments:;sz-40-proposal\nAmendments:;no-such\n{STEPS}", 2, 2, id="amendments twice"),
        pytest.param(f"{ON_THE_LINE}Actor;Action;Speed [m/s]\ndriver;run;100", 2, 3, id="a foreign unit"),
        pytest.param(f"{ON_THE_LINE}Actor;Action;Action\ndriver;stop;run", 2, 2, id="two actions"),
        pytest.param(f"{ON_THE_LINE}Actor;Action;Details;Details\ndriver;run;speed: 130;speed: 9", 2, 2, id="details"),
        pytest.param(f"{ON_THE_LINE}Actor;Action;Note\ndriver;stop\n\ndriver;run;event", 2, 2, id="like a header"),
        pytest.param(ON_THE_LINE.replace("100", "1,2").replace("gth", "gth [km]") + ENTRY, 1, 1, id="kilometres"),
        pytest.param(ON_THE_LINE.replace("100", "1.200") + ENTRY, 2, 2, id="thousands"),
        pytest.param(ON_THE_LINE.replace("100", "1200;100").replace("gth", "gth;Length") + ENTRY, 2, 2, id="lengths"),
        pytest.param({"A": cells(ON_THE_LINE + ENTRY), "B": cells("track;B2;wagons;3")}, 2, 2, id="a bare state"),
    ],
)
def test_no_part_of_a_plan_is_passed_over(status, content, checked, audited):
    assert [status(command, content, "example-line") for command in ("check", "audit")] == [checked, audited]


def test_a_streamed_sheet_whose_table_begins_far_down_is_audited(status, monkeypatch):
    monkeypatch.setattr("rozkaz.extractor.records.opening.LARGEST_WHOLE", 0)
    sheets = {"A": cells(STEPS), "B": cells("\n" * 300 + STEPS + SPEEDING)}
    assert status("audit", sheets, "example-line") == 1


def test_an_error_in_place_of_a_row_of_a_record_is_no_caption(status):
    assert status("audit", f"{STEPS};#REF!", "example-line") == 3


def test_an_ambiguous_length_in_a_record_makes_a_bad_row(status):
    record = "Date;Time;Actor;Action;Train;Długość\n2024-05-14;08:00;driver;stop;1;{}"
    assert [status("audit", record.format(length), "example-line") for length in ("1200", "1.200")] == [0, 3]


def test_train_1_with_2_wagons_on_track_3_is_not_taken_for_the_numbers_of_the_columns(status):
    plan = "Date:;2024-05-14\n\nTrain;Wagons;Track\n1;2;3\n\nActor;Action;Train;Wagons\nshunter;detach;1;{}"
    assert [status("check", plan.format(wagons)) for wagons in (2, 3)] == [0, 1]


def test_a_post_held_in_a_later_row_does_not_excuse_an_earlier_one(status):
    plan = "Date:;2024-05-14\n\nTrain;Track\n7;1\n\nPerson;Role;Action\n"
    plan += "Kos;{};permit-shunting\nKos;dispatcher;stop-shunting"
    assert [status("check", plan.format(post)) for post in ("dispatcher", "driver")] == [0, 3]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        pytest.param(LOG, 0, id="sound"),
        pytest.param({"A": cells(LOG), "B": cells(ISSUED_AGAIN)}, 2, id="a second page with no header"),
        pytest.param(f"{ISSUED_AGAIN}\n\n{LOG}", 2, id="a loan above the header"),
        pytest.param(LOG + ISSUED_AGAIN.replace(";", ","), 2, id="a row with commas"),
        pytest.param(LOG.rstrip() + ";Wk1+", 2, id="a key beyond the last heading"),
        pytest.param(LOG.replace("Godz. zwrotu", "Planowana godz. zwrotu;Godz. zwrotu"), 1, id="only due back"),
        pytest.param(EVENTS, 1, id="a second column of keys"),
    ],
)
def test_no_loan_of_a_key_is_passed_over(status, content, expected):
    assert status("check", content) == expected


def releases(result):
    return {key["id"]: key["releases"] for key in result["station"]["keys"] if key.get("releases")}


@pytest.mark.parametrize("chain", ["2+ [1+]", "2+ -> 1+", "2+→1+", "2+ zwalnia 1+"])
def test_a_chain_of_keys_may_be_written_without_round_brackets(imported, chain):
    assert releases(imported(f"{KEYS}{chain};szafa")) == {"2+": ["1+"]}


def test_a_key_merged_over_two_rows_releases_the_keys_of_both(imported, workbook):
    content = workbook(["A3:A4", "B3:B4"], Klucze=cells(f"{KEYS}2+;szafa;1+\n;;3+\n3+;szafa"))
    assert releases(imported(content, "register.xlsx")) == {"2+": ["1+", "3+"]}


@pytest.mark.parametrize(
    ("register", "cell"),
    [
        pytest.param(f"{KEYS}1+ released by 2+;szafa", "A3", id="a chain the other way round"),
        pytest.param(f"{KEYS}2+ → 1+, 4+ → 3+;szafa", "A3", id="two chains"),
        pytest.param(f"{KEYS}2+*;szafa\n\n* zwalnia klucz 1+", "A5", id="a footnote"),
        pytest.param(f"{KEYS}2+;szafa;1+;3+\n3+;szafa", "D1", id="keys beyond the last heading"),
        pytest.param(f"{POINTS}2;tor 1;z 1\n;;z 3\n3;tor 1", "A4", id="a dependency in the next row"),
        pytest.param(f"{POINTS}2;tor 1;1.1\n10;tor 1", "C3", id="1,10 as a number"),
        pytest.param(POINTS.replace("Uzależnienie", "Uwagi") + "2;tor 1;uzależniona z 1", "C3", id="a remark"),
        pytest.param("Nr zwrotnicy;Uzależnienie;Nr zwrotnicy;Uzależnienie\n1;;2;z 1", "C1", id="no gap between tables"),
        pytest.param(f"{ROUTES};;;3-", "A3", id="a route's points in the next row"),
        pytest.param(f"{ROUTES}A;1;2;2-;20", "E3", id="a route with two speeds"),
    ],
)
def test_a_dependency_that_is_not_read_is_an_error_at_its_cell(imported, register, cell):
    assert cell in [p["cell"] for p in imported(register)["problems"] if p["severity"] == "error" and not p["rule"]]


def test_the_crossings_of_a_route_are_said_to_be_unread(imported):
    problems = imported(ROUTES.replace("Prędkość", "Przejazdy").replace("40", "P1"))["problems"]
    assert any('"Przejazdy" was not understood' in problem["message"] for problem in problems)
