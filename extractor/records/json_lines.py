"""A record in JSON Lines: an object on each line, the first of which may be an opening."""

import json
import re
from collections.abc import Collection, Hashable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import Any

from pydantic_core import from_json

from rozkaz.extractor.records.columns import APART, column_of
from rozkaz.extractor.records.files import TextFile, moment_of
from rozkaz.rules.audit.source import Damaged, Flaw, Row, Source, Written
from rozkaz.rules.files.documents import Document
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import Place, UnreadableError

_say = Catalog(__file__)

_PAIR = re.compile(r'"([^"\\]{1,40})"\s*:\s*("(?:[^"\\]|\\.){0,200}"|[\w.]{1,40}(?=\s*[,}]))')
_STATION = re.compile(r'"station": ?"([^"\\]*)"')
#: A text without escapes or unusual spaces, or a whole number.
_PLAIN = r'"[ !#-\[\]-~\u00c0-\u024f]*"|[1-9][0-9]*(?=[,}])'
_AROUND = '" '
_LINES_SAMPLED = 200
_MOST_SHAPES = 10_000
_LONGEST_SHAPE = 1_000

#: A line's station, which of the values cut out are its date, time and train, and its rest.
_Shape = tuple[str, int | None, int | None, int | None, Hashable]


class JsonLines(Source):
    moment = staticmethod(moment_of)

    def __init__(self, file: TextFile) -> None:
        self.file, name = file, str(file.path)
        self._opening_line, data = opening_of(file)
        super().__init__(
            Document(data, name, lambda path: Place(name, self._opening_line, path=path), file.path.parent), file.size
        )

    def rows(self, unwanted: Collection[str] = ()) -> Iterator[Row]:
        """Most lines are an earlier one with another time and train. Those are cut out, and the rest is looked up."""
        split, known = self._varying.split, dict[tuple[str, ...], _Shape]()
        for number, line in enumerate(self.file.lines(), 1):
            if unwanted and len(named := _STATION.findall(line)) == 1 and named[0] in unwanted:
                continue
            around = split(line)
            values = around[2::3]
            del around[2::3]
            if shape := known.get(key := tuple(around)):
                station, date_at, time_at, train_at, rest = shape
                date = "" if date_at is None else values[date_at].strip(_AROUND)
                time = "" if time_at is None else values[time_at].strip(_AROUND)
                train = "" if train_at is None else values[train_at].strip(_AROUND).removesuffix(".0")
                yield number, station, date, time, train, rest
                continue
            line = line.strip("\ufeff\x1a \t\n")
            if line in ("", "[", "]") or line.startswith(("#", "//")) or number == self._opening_line:
                continue
            yield (row := _row(number, line))
            if shape := _shape(line, around[1::2], row):
                if len(known) >= _MOST_SHAPES:
                    known.clear()
                known[key] = shape

    @cached_property
    def _varying(self) -> re.Pattern[str]:
        """Finds the plain values that differ from row to row, by their keys as the file's first lines spell them."""
        spelt = {key for line in islice(self.file.lines(), _LINES_SAMPLED) for key, _ in _PAIR.findall(line[:4000])}
        keys = "|".join(re.escape(key) for key in sorted(spelt | set(APART)) if column_of(key) in APART[1:])
        return re.compile(f'"({keys})": ?({_PLAIN})')

    def written(self, rest: Any, rulebook: Rulebook) -> Written:
        """The rest of a row is its keys and then its values, since one flat tuple is the quickest to look up."""
        if isinstance(rest, Damaged):
            return Written(rest.saved, (rest.flaw,), False)
        return Written(dict(zip(rest, rest[len(rest) // 2 :], strict=False)))

    def place(self, position: int) -> Place:
        return Place(self.document.name, position)

    def share_read(self) -> float:
        return self.file.share_read()


def opening_of(file: TextFile) -> tuple[int | None, dict[str, Any]]:
    """The first line and its data, if it is an object that is no step."""
    for number, line in enumerate(file.lines(), 1):
        if line.strip() and not line.startswith(("#", "//")):
            with suppress(ValueError, RecursionError):
                data = json.loads(line, parse_int=str, parse_float=str)
                if isinstance(data, dict) and not {"action", "time", "actor"} & set(map(column_of, data)):
                    return number, data
            break
    return None, {}


def _row(number: int, line: str) -> Row:
    flaw = None
    try:
        fields = _fields(_parsed(line))
    except UnreadableError as error:
        fields, flaw = _saved(line), Flaw("", error.message, error.hint)
    station, date, time, train, *_ = (str(fields.pop(name, None) or "").strip() for name in APART)
    rest = Damaged(flaw, fields) if flaw else (*fields, *fields.values())
    return number, station, date, time, train.removesuffix(".0"), rest


def _shape(line: str, keys_cut: list[str], row: Row) -> _Shape | None:
    """In one object with no escaped quotation mark, whatever looks like a key is one of its own."""
    if isinstance(row[5], Damaged) or '\\"' in line or line.count("{") > 1 or len(line) > _LONGEST_SHAPE:
        return None
    columns = list(map(column_of, keys_cut))
    date, time, train = (columns.index(name) if name in columns else None for name in APART[1:4])
    if any(written and at is None for written, at in zip(row[2:5], (date, time, train), strict=True)):
        return None
    return row[1], date, time, train, row[5]


def _parsed(line: str) -> list[tuple[str, Any]]:
    try:
        pairs = json.loads(line.removesuffix(","), parse_int=str, parse_float=str, object_pairs_hook=_Pairs)
        # Half of a surrogate pair is no text, and could not be shown.
        json.dumps(pairs, ensure_ascii=False).encode()
    except (ValueError, RecursionError) as error:
        raise UnreadableError(_say("not-json", column=getattr(error, "colno", 1)), _say("write-json")) from None
    if not isinstance(pairs, _Pairs):
        raise UnreadableError(_say("not-object"), _say("write-json"))
    return pairs


class _Pairs(list[tuple[str, Any]]):
    """An object's entries, with any that is given twice."""


def _fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        name = column_of(key) or key
        listed = type(value) is list and name not in APART and not any(isinstance(item, list) for item in value)
        if name in fields and name not in ("note", "id"):
            raise UnreadableError(_say("key-twice", name=key[:40]))
        if isinstance(value, list) and not listed and name != "note":
            raise UnreadableError(_say("nested", name=key[:40]))
        fields[name] = tuple(value) if listed else value
    return fields


def _saved(line: str) -> dict[str, Any]:
    """The entries that still stand whole, and once, in a damaged line. They narrow down what it leaves in doubt."""
    found: dict[str, Any] = {}
    for key, value in _PAIR.findall(line[:4000]):
        with suppress(ValueError):
            name, read = column_of(key) or key, from_json(value)
            found[name] = read if found.get(name, read) == read else None
    return found
