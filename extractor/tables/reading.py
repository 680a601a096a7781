"""Any tabular file as sheets. The content decides the format, since names are often wrong."""

import io
import zipfile

from rozkaz.extractor.tables.delimited import read_delimited
from rozkaz.extractor.tables.formats import COMPOUND, ZIP
from rozkaz.extractor.tables.formats import is_tabular as is_tabular
from rozkaz.extractor.tables.sheet import MAX_BYTES, MAX_UNPACKED, Sheet, check_extent
from rozkaz.rules.files.decoding import check_size, decode
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem, TooLargeError

_say = Catalog(__file__)

#: A docx is held as a tree, in which an empty tag takes twenty times its size. This is some thousands of pages.
MAX_TAGS = 5_000_000
_OTHER_FORMATS = ("%pdf", "{\\rtf", "<!doctype", "<html", "<?xml", "<table")


def read_sheets(content: bytes, name: str | None = None) -> list[Sheet]:
    """Reads xlsx, xls, ods, docx, CSV, TSV and plain text. In the last four, a paragraph is a row of one cell."""
    check_size(len(content), MAX_BYTES, name)
    if content.startswith((ZIP, COMPOUND)):
        sheets = _read_packed(content, name)
    elif content[:40].decode("ascii", "ignore").strip().lower().startswith(_OTHER_FORMATS):
        raise InputError(Problem(Place(name), _say("other-format"), _say("save-again")))
    else:
        sheets = [read_delimited(decode(content, name), name)]
    for sheet in sheets:
        check_extent(len(sheet.rows), max(map(len, sheet.rows), default=0), Place(name, cell=sheet.name))
    if not any(any(row) for sheet in sheets for row in sheet.rows):
        raise InputError(Problem(Place(name), _say("empty")))
    return sheets


def _read_packed(content: bytes, name: str | None) -> list[Sheet]:
    from rozkaz.extractor.tables.workbook import read_workbook

    try:
        if content.startswith(COMPOUND):
            return read_workbook(content, name, None)
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _check_archive(archive, name)
            if not any(member.startswith("word/") for member in archive.namelist()):
                return read_workbook(content, name, archive)
            _check_tags(archive, name)
        from rozkaz.extractor.tables.word import read_word

        return [read_word(content, name)]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # Each parser has errors of its own for a broken file, and a panic in Rust is not even an Exception.
        reason = str(error)[:80] or type(error).__name__
        raise InputError(Problem(Place(name), _say("damaged", reason=reason), _say("save-again"))) from error


def _check_archive(archive: zipfile.ZipFile, name: str | None) -> None:
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
        message = _say("too-large-unpacked", limit=MAX_UNPACKED // 2**20)
        raise TooLargeError(Problem(Place(name), message, _say("trim-sheet")))
    # A size in the directory may be false. Python stops at it and fails the checksum; other readers would go on.
    if broken := archive.testzip():
        raise zipfile.BadZipFile(broken)


def _check_tags(archive: zipfile.ZipFile, name: str | None) -> None:
    tags = 0
    for member in archive.infolist():
        with archive.open(member) as file:
            while chunk := file.read(2**20):
                tags += chunk.count(b"<")
                if tags > MAX_TAGS:
                    raise TooLargeError(Problem(Place(name), _say("too-many-tags", limit=MAX_TAGS)))
