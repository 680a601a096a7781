import zipfile

import pytest
from openpyxl import Workbook

from rozkaz.extractor.records import table
from rozkaz.extractor.records.audit import audit
from rozkaz.rules.audit import junk
from rozkaz.rules.text.problems import InputError

START = ["station,date,time,actor,action,train,speed", "uzsa,2024-03-04,04:00,driver,stop,1,"]
SOUND, UNKNOWN_ACTION = START[1], "uzsa,2024-03-04,04:00,driver,zzz,1,"


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    monkeypatch.setattr(junk, "UNREADABLE_ROWS", 10)
    monkeypatch.setattr(junk, "ROWS_LEFT", 50)
    monkeypatch.setattr(table, "MOST_CAPTIONS", 20)
    monkeypatch.setattr(table, "MOST_EMPTY_ROWS", 50)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("row", ["x,x,x,x,x,x,x", UNKNOWN_ACTION, "uzsa,1,2,3,4,5,6,7,8", ",x", ",,,"])
def test_a_long_file_of_junk_is_refused_where_the_junk_begins(record, row, jobs):
    with pytest.raises(InputError) as refusal:
        audit([record([*START, *[row] * 100], "junk.csv")], jobs=jobs)
    assert refusal.value.problems[0].place.line == 3


def test_junk_that_is_spread_over_several_stations_is_refused(record):
    rows = [UNKNOWN_ACTION.replace("uzsa", name) for name in ("uzsa", "four-tracks", "example-line")]
    with pytest.raises(InputError, match="10 rows up to here"):
        audit([record([*START, *rows * 50], "junk.csv")])


def test_junk_in_json_lines_is_refused_too(record, run_up):
    with pytest.raises(InputError, match="10 rows up to here"):
        audit([record([*run_up(), *["junk"] * 100])])


@pytest.mark.parametrize(
    ("rows", "bad"),
    [
        ([UNKNOWN_ACTION] * 40, 40),
        ([UNKNOWN_ACTION, SOUND, SOUND] * 40, 40),
        ([f"{SOUND}fast"] * 100, 100),
        ([SOUND.replace("uzsa", "elsewhere")] * 100, 100),
        ([",a caption", ",,,", SOUND] * 100, 0),
    ],
    ids=["short", "scattered", "a bad field", "a station that the library lacks", "captions"],
)
def test_a_record_with_many_bad_rows_is_still_read_to_its_end(record, rows, bad):
    assert audit([record([*START, *rows, SOUND], "record.csv")]).totals.bad_rows == bad


def test_the_end_of_a_junk_worksheet_is_never_reached(tmp_path, monkeypatch):
    monkeypatch.setattr("rozkaz.extractor.records.opening.LARGEST_WHOLE", 0)
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Log")
    for row in [*START, *["x,x,x,x,x,x,x"] * 1000]:
        sheet.append(row.split(","))
    book.save(tmp_path / "whole.xlsx")
    with zipfile.ZipFile(tmp_path / "whole.xlsx") as whole, zipfile.ZipFile(tmp_path / "junk.xlsx", "w") as broken:
        for name in whole.namelist():
            broken.writestr(name, whole.read(name).replace(b"</sheetData>", b"<<"))
    with pytest.raises(InputError, match="10 rows up to here"):
        audit([tmp_path / "junk.xlsx"])
