"""CSV, TSV and tables within plain text."""

import csv
import io
import re
from collections import Counter
from itertools import groupby, pairwise
from pathlib import PurePath

from rozkaz.extractor.tables.sheet import Sheet, cell_name, check_extent, tidy
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem

_say = Catalog(__file__)

_DECLARED = re.compile(r'"?sep=(.)"?[;,\t ]*\n', re.I)
_QUOTED = re.compile(r'"[^"]*"')
_GAP = re.compile(r"\S {2,}\S")
_RULE = re.compile(r"[\s|+:=_─━┼├┤┌┐└┘┬┴-]*[=_─━-]{3}[\s|+:=_─━┼├┤┌┐└┘┬┴-]*")
_BARS = re.compile(r"[|│]")
_AS_TEXT = re.compile(r"""="([^"]*)"|'([=+\-@\d][^']*)""")
_SAMPLE = 100_000
#: In a sentence, a space would follow.
_ANY_SEPARATOR = re.compile(r"[;,|\t](?! )")
#: A whole cell that is a time of day, with or without a date.
CLOCK = re.compile(r"(?:[\d./-]{8,11}[ T])?\d\d?:\d\d(?::\d\d)?")


def read_delimited(text: str, name: str | None) -> Sheet:
    check_extent(text.count("\n"), 1, Place(name))
    is_csv = PurePath(name or "").suffix.lower() in (".csv", ".tsv")
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else separator_of(text[:_SAMPLE], is_csv)
    if separator is None:
        rows = _text_rows(text.split("\n"))
        return Sheet(None, rows, lambda row, _: Place(name, row + 1))
    rows, lines = _records(text, separator, name)
    if declared:
        rows[0] = []
    return Sheet(None, rows, lambda row, column: Place(name, lines[row], cell_name(None, row, column)))


def separator_of(sample: str, is_csv: bool) -> str | None:
    """The mark that parts most lines into the same number of cells. None for prose, with or without tables."""
    lines = [line for line in _QUOTED.sub("x", sample).split("\n") if line.strip()]
    scores = {}
    for mark, weight in (("\t", 2.0), (";", 1.5), ("|", 1.2), (",", 1.0)):
        counts = Counter(line.count(mark) for line in lines)
        agreeing = sum(number for count, number in counts.items() if count and number > 1)
        scores[mark] = weight * (agreeing + (len(lines) - counts[0]) / 2)
    best = max(scores, key=scores.__getitem__)
    if best == "|" and any(line.lstrip().startswith("|") or _RULE.fullmatch(line[:200]) for line in lines):
        return None
    if is_csv:
        return best
    aligned = sum(bool(_GAP.search(line)) for line in lines)
    marked = sum(best in line for line in lines)
    return best if marked >= 0.7 * len(lines) and (best == "\t" or marked > aligned) else None


def _records(text: str, separator: str, name: str | None) -> tuple[list[list[str]], list[int]]:
    """The rows, and the line that each starts on."""
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    lines = [1]
    try:
        for record in reader:
            while record and not record[-1]:
                record.pop()
            if len(record) == 1 and "\t" in record[0] and is_whole_row(record[0]):
                record = [record[0].replace("\t", "|")]
            check_extent(1, len(record), Place(name, lines[-1]))
            if reader.line_num - lines[-1] > 0 and _swallowed_rows(record, separator, len(rows[-1]) if rows else 0):
                raise csv.Error
            rows.append([plain_cell(cell) for cell in record])
            lines.append(reader.line_num + 1)
    except csv.Error:
        raise InputError(Problem(Place(name, lines[-1]), _say("open-quote"), _say("close-quote"))) from None
    # The empty line added above is a row of its own, unless a quotation mark was left open.
    if rows and rows[-1]:
        raise InputError(Problem(Place(name, lines[-2]), _say("open-quote"), _say("close-quote")))
    return rows, lines


def _swallowed_rows(record: list[str], separator: str, width: int) -> bool:
    """Two stray quotation marks make one cell of all the rows between them."""
    inner = (line for cell in record for line in cell.split("\n")[1:-1])
    return width > 2 and any(line.count(separator) >= width - 1 and f"{separator} " not in line for line in inner)


def is_whole_row(text: str) -> bool:
    """Whether one cell holds what should be several, as when a row is pasted in with another separator."""
    pieces = [piece.strip('" ') for piece in _ANY_SEPARATOR.split(text[:2000])]
    words = sum(piece[:1].isalpha() for piece in pieces)
    return (len(pieces) > 2 and words > 0 and any(map(CLOCK.fullmatch, pieces))) or (len(pieces) > 3 and words > 1)


def plain_cell(cell: str) -> str:
    """`="03"` and `'03` are how programs keep a value as text."""
    if cell[:1] in ("=", "'") and (match := _AS_TEXT.fullmatch(cell)):
        cell = match[1] or match[2] or ""
    return tidy(cell)


def _text_rows(lines: list[str]) -> list[list[str]]:
    rows: list[list[str]] = []
    for style, group in groupby(lines, _style):
        block = list(group)
        if style == "tabs":
            rows += [line.split("\t") for line in block]
        elif style == "bars":
            rows += [_BARS.split(line.strip().removeprefix("|").removeprefix("│")) for line in block]
        elif style == "aligned" and len(block) > 1:
            rows += _aligned(block)
        elif style == "semicolons" and len(block) > 1 and len({line.count(";") for line in block}) == 1:
            rows += [line.split(";") for line in block]
        else:
            rows += [[line] for line in block]
    return [
        [] if _is_rule(line) else [tidy(cell.replace("**", "")) for cell in row]
        for line, row in zip(lines, rows, strict=True)
    ]


def _is_rule(line: str) -> bool:
    return len(line) < 400 and not any(map(str.isalnum, line)) and bool(_RULE.fullmatch(line))


def _style(line: str) -> str:
    if "\t" in line:
        return "tabs"
    if _BARS.search(line):
        return "bars"
    if _GAP.search(line) or _is_rule(line):
        return "aligned"
    return "semicolons" if ";" in line else "prose"


def _aligned(block: list[str]) -> list[list[str]]:
    """Columns are parted where every line has two spaces. Lines that do not line up are parted one by one."""
    parted = [re.split(r" {2,}", line.strip()) for line in block]
    filled = {at for line in block if not _is_rule(line) for at, letter in enumerate(line[:1000]) if letter != " "}
    starts = [at for at in sorted(filled) if at - 1 not in filled and at - 2 not in filled]
    if len(starts) < max(len(cells) for cells in parted):
        return parted
    return [[line[start:end] for start, end in pairwise((*starts, len(line) + 1000))] for line in block]
