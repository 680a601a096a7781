import csv
import datetime as dt
import io
import json
import random
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from rozkaz.extractor.records import json_lines, opening
from rozkaz.extractor.records.audit import audit
from rozkaz.extractor.records.files import TextFile
from rozkaz.rules.audit.source import Damaged

EXAMPLE = Path(__file__).parent.parent.parent / "fixtures" / "records" / "uzsa-morning.csv"
COLUMNS = [
    "station",
    "date",
    "time",
    "actor",
    "action",
    "train",
    "kind",
    "track",
    "route",
    "signal",
    "speed",
    "distance",
]
POLISH = [
    "Stacja",
    "Data",
    "Godz.",
    "Wykonawca",
    "Czynność",
    "Nr pociągu",
    "Rodzaj",
    "Tor",
    "Przebieg",
    "Semafor",
    "Prędkość [km/h]",
    "Odległość",
]


@pytest.fixture
def speeding(run_up):
    rows = run_up()
    rows[5] |= {"speed": 130}
    return rows


def table(rows):
    return [[row.get(name) for name in COLUMNS] for row in rows]


def as_csv(path, rows, separator=",", encoding="utf-8"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    return path


def found(path):
    result = audit([path])
    return [(f.line, f.rule, f.train, f.time) for f in result.findings], [row.line for row in result.bad_rows]


def the_speeding(line):
    return [(line, "pl.line.speed", "7301", "08:03")], []


@pytest.mark.parametrize(("separator", "encoding"), [(",", "utf-8-sig"), (";", "cp1250"), ("\t", "utf-16")])
def test_csv_is_read_in_polish_with_any_separator_and_encoding(tmp_path, speeding, separator, encoding):
    rows = [["Dziennik ruchu"], [], POLISH, *table(row | {"date": "14.05.2024"} for row in speeding)]
    assert found(as_csv(tmp_path / "r.csv", rows, separator, encoding)) == the_speeding(9)


def test_a_table_may_give_its_station_and_date_once_and_use_dittos(tmp_path, speeding):
    rows = [row[2:] for row in table(speeding)]
    for row in rows[1:]:
        row[3] = '"'
    rows = [["Station:", "example-line"], [], COLUMNS[2:], ["14.05.2024"], *rows[:3], COLUMNS[2:], *rows[3:]]
    assert found(as_csv(tmp_path / "r.csv", rows)) == the_speeding(11)


def test_an_open_quotation_mark_spoils_only_its_own_line_and_a_note_may_have_line_breaks(tmp_path, speeding):
    rows = [[*COLUMNS, "note"], *table(speeding)]
    rows[2].append("two\nlines, of a note")
    path = as_csv(tmp_path / "r.csv", rows)
    assert found(path) == the_speeding(8)
    path.write_text(path.read_text().replace(",Brzoza-H", ',"Brzoza-H'))
    assert found(path) == (the_speeding(8)[0], [10])


@pytest.mark.parametrize("largest_whole", [opening.LARGEST_WHOLE, 0], ids=["whole", "streamed"])
def test_a_workbook_is_read_sheet_after_sheet_with_real_dates(tmp_path, monkeypatch, speeding, largest_whole):
    monkeypatch.setattr(opening, "LARGEST_WHOLE", largest_whole)
    typed = table(
        r | {"date": dt.date(2024, 5, 14), "time": dt.time.fromisoformat(r["time"]), "train": 7301} for r in speeding
    )
    book = Workbook()
    for title, rows in (("later", typed[4:]), ("earlier", typed[:4])):
        sheet = book.create_sheet(title)
        for row in (COLUMNS, *rows):
            sheet.append(row)
    book.save(tmp_path / "r.xlsx")
    assert found(tmp_path / "r.xlsx") == the_speeding(3)
    assert audit([tmp_path / "r.xlsx"]).findings[0].cell == "later!A3"


def test_a_sheet_of_steps_whose_heading_is_not_understood_is_refused(rozkaz, tmp_path, run_up):
    book = Workbook()
    for header, sheet in ((COLUMNS, book.active), (list("abcdefghijkl"), book.create_sheet("June"))):
        for row in (header, *table(run_up())):
            sheet.append(row)
    book.save(tmp_path / "r.xlsx")
    run = rozkaz("audit", tmp_path / "r.xlsx")
    assert (run.status, "June!A1" in run.err) == (2, True)


def test_json_lines_may_have_timestamps_other_keys_and_facts_on_any_row(record, speeding):
    def respelt(row):
        rest = {name.upper(): value for name, value in row.items() if name not in ("date", "time")}
        return rest | {"timestamp": f"{row['date']}T{row['time']}:00+02:00", "id": 7, "length": 120}

    assert found(record(map(respelt, speeding))) == the_speeding(6)


def test_a_json_array_with_a_step_on_each_line_is_a_record(record, speeding):
    lines = ",\n".join(map(json.dumps, speeding))
    assert found(record(["[", lines, "]"], "r.json")) == the_speeding(7)


@pytest.mark.parametrize("line", ['"speed": 20, "speed": 130', '"speed": {"value": 20}', '"speed": NaN', '"sped": 20'])
def test_a_value_that_could_be_misread_makes_a_bad_row(record, run_up, line):
    rows = [json.dumps(row).replace('"speed": 120', line) for row in [*run_up(hour=7), *run_up()]]
    assert found(record(rows)) == ([], [6, 17])


def test_a_row_never_names_a_station_by_its_path(record, run_up, tmp_path):
    (tmp_path / "own.yaml").write_text("id: own")
    assert found(record([*run_up(), run_up()[1] | {"station": str(tmp_path / "own.yaml")}]))[1] == [12]


def test_a_plan_and_a_key_log_can_be_audited(rozkaz, plans):
    assert len(rozkaz("audit", plans / "uzsa-2015.yaml", "--format", "json").json["findings"]) == 8
    audited, checked = (
        rozkaz(name, plans / "lipowa-key-log.csv", "--format", "json").json for name in ("audit", "check")
    )
    assert [f["message"] for f in audited["findings"]] == [f["message"] for f in checked["findings"]] != []


@pytest.mark.parametrize(
    "content", [b"", b"\x1f\x8b\x08\0\0\0", b"PK\x03\x04broken", b"a,b\n1,2\n", b'{"action": "stop"}\n']
)
def test_a_file_that_is_no_record_gets_a_message_with_its_name(rozkaz, tmp_path, content):
    (tmp_path / "bad.csv").write_bytes(content)
    run = rozkaz("audit", tmp_path / "bad.csv", "--jobs", "2")
    assert (run.status, run.out, "bad.csv" in run.err) == (2, "", True)


def test_the_exit_status_is_the_verdict(rozkaz, record, run_up, speeding):
    statuses = [rozkaz("audit", record(rows)).status for rows in (run_up(), speeding, [*run_up(), "{"])]
    assert statuses == [0, 1, 3]


@pytest.mark.parametrize(("lang", "heading"), [("en", "Habits"), ("pl", "Nawyki"), ("hu", "Szokások")])
def test_the_example_shows_its_habit_in_every_format(rozkaz, tmp_path, lang, heading):
    run = rozkaz("audit", EXAMPLE, "--lang", lang, "-o", tmp_path / "r.html", "-o", tmp_path / "r.xlsx")
    page, book = (tmp_path / "r.html").read_text(encoding="utf-8"), load_workbook(tmp_path / "r.xlsx")
    assert run.status == 1
    assert "hu.route.report-set" in run.out.partition(heading)[2]
    assert (
        f"<h2>{heading}</h2>" in page,
        '<rect class="findings"' in page,
        "http" in page.replace("http-equiv", ""),
    ) == (True, True, False)
    assert book[heading]["B2"].value == "hu.route.report-set"


def test_users_text_stays_text_in_the_page_and_the_workbook(rozkaz, record, run_up, tmp_path):
    rows = run_up("=<script>1")
    rows[5] |= {"speed": 130}
    rozkaz("audit", record(rows), "-o", tmp_path / "r.html", "-o", tmp_path / "r.xlsx")
    assert "&lt;script&gt;" in (page := (tmp_path / "r.html").read_text(encoding="utf-8"))
    assert "<script" not in page
    cell = load_workbook(io.BytesIO((tmp_path / "r.xlsx").read_bytes()))["Findings"]["E2"]
    assert (cell.value, cell.data_type) == ("=<script>1", "s")


def test_the_report_does_not_overwrite_the_record(rozkaz, record, run_up):
    path = record(run_up(), "r.json")
    assert (rozkaz("audit", path, "-o", path).status, audit([path]).verdict) == (2, "compliant")


def test_progress_is_told_in_order(record, run_up):
    shares = []
    audit([record(run_up(), "a.jsonl"), record(run_up(hour=9), "b.jsonl")], progress=shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0.5, 1)


@pytest.mark.parametrize("seed", range(4))
def test_a_line_like_an_earlier_one_reads_as_it_would_alone(record, seed):
    rng = random.Random(seed)
    texts = ['"08:00"', '" 08:01 "', '"7301"', '"7301.0"', "7301", "73.5", "007", '""', "null", '"ż\\"x"', '"a\tb"']
    texts += ['"\u00a07"', '["7"]', '{"time": "09:00"}', '"\\u0037"', '"x", "time": "1"', '"\\"train\\": 5,"', '"open']
    keys = ["time", "train", rng.choice(["note", "id", "date", "Godzina", "pociąg", "Train"])]
    lines = [
        "{" + ", ".join(['"action": "stop"', *(f'"{key}": {rng.choice(texts)}' for key in keys)]) + "}"
        for _ in range(3000)
    ]

    def plain(row):
        return (*row[:5], (row[5].flaw, row[5].saved) if isinstance(row[5], Damaged) else row[5])

    together = list(map(plain, json_lines.JsonLines(TextFile(record(lines))).rows()))
    assert together == [plain(json_lines._row(number, line)) for number, line in enumerate(lines, 1)]
