"""The lists of tracks, of points and derailers, and of crossings."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rozkaz.extractor.registers import notation
from rozkaz.extractor.registers.draft import Draft, Entry, Said
from rozkaz.extractor.registers.keys import KeyRegister
from rozkaz.extractor.registers.prose import split_key_remark
from rozkaz.extractor.registers.table import UNREAD, Row, Table
from rozkaz.extractor.tables.words import has, only, without
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.world.layout import is_derailer

_say = Catalog(__file__)

#: A table with none of these, but with columns on keys, is a key register that goes by the numbers of points.
_OF_POINTS = {"in_use", "depends_on", "lockable", "operation"}
_OF_KEYS = {"key", "kept", "spare", "releases"}
_DECIMAL = re.compile(r"\d+\.(\d*[1-9])")
_NAME = re.compile(r"(?=.*\d)[^\W_][\w./-]{0,15}")


def ids_of(row: Row, draft: Draft) -> list[str]:
    text = row.text("id")
    if names := draft.names(text) or notation.read_ids(text) or _NAME.findall(text if _is_name(text) else ""):
        return names
    if text != UNREAD:
        shown = " | ".join(filter(None, row.cells)).replace(UNREAD, "?")[:100]
        draft.error(row.cell(), _say("bad-id", value=text[:60]) if text else _say("no-id", row=shown))
    return []


def _is_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text)) and any(map(str.isalpha, text))


def read_tracks(table: Table, draft: Draft) -> None:
    for row in table.rows():
        for name in ids_of(row, draft):
            track = draft.listed("track", name, row.cell(), table.block.top)
            if not name[0].isdigit() and (number := notation.arabic(name)):
                draft.roman_tracks[number] = name
            purpose = " ".join(text for text, _ in row.each("purpose"))
            words = f"{row.value('kind')} {purpose}".strip() or (
                row.section if row.section != table.block.title else ""
            )
            for value, cell in table.in_use(row, purpose):
                draft.state(track, "in_use", value, cell)
            if has(words, "main", "side"):
                draft.state(track, "kind", "main" if has(words, "main") else "side", row.cell("purpose"))
            if has(words, "dead-end") or notation.read_flag(row.value("dead_end")):
                draft.state(track, "dead_end", True, row.cell("purpose"))
            _length(row, track, draft)
            draft.add_note(track, row.note("" if draft.literal else row.value("kind"), purpose))


def _length(row: Row, track: Entry, draft: Draft) -> None:
    """Of several lengths the shortest is the usable one. If one is unreadable, that is not known."""
    try:
        texts = [text for text, _ in row.each("length") if not notation.is_nothing(text)]
        if texts and UNREAD not in texts:
            draft.state(track, "length", min(map(notation.read_length, texts)), row.cell("length"))
    except UnreadableError as error:
        draft.error(row.cell("length"), _say("bad-length", reason=error.message))


def is_about_keys(table: Table) -> bool:
    return not _OF_KEYS.isdisjoint(table.columns) and _OF_POINTS.isdisjoint(table.columns)


def read_points(table: Table, draft: Draft, keys: KeyRegister) -> None:
    has_keys = not _OF_KEYS.isdisjoint(table.columns)
    lists_points = not is_about_keys(table) or not (draft.entries["points"] or has(table.block.title, "key"))
    for row in table.rows():
        for name, derailer in _points_named(row, draft):
            if lists_points:
                points = draft.listed("points", name, row.cell(), table.block.top)
                if derailer:
                    draft.derailers.add(name)
                _describe(row, points, draft, keys)
            if has_keys:
                keys.read_beside_points(row, name)


def _points_named(row: Row, draft: Draft) -> Iterator[tuple[str, bool]]:
    """With whether it is a derailer. Points and derailers may have a column each."""
    table, own_column = row.table, row.value("derailer")
    heading = table.heading(table.block.id_column)
    nouns = (text for text, _ in row.each("note") if only(text, "derailer") or only(text, "points"))
    derailers = _of_derailers(row.value("type"), *(() if draft.literal else nouns), heading, row.section)
    names = [] if own_column and not row.value("id") else ids_of(row, draft)
    for name in names:
        numbered = derailers and name[0].isdigit() and name not in draft.known
        yield f"Wk{name}" if numbered else name, bool(derailers) or (is_derailer(name) and name not in draft.known)
    if not names:
        yield from ((f"Wk{name}" if name[0].isdigit() else name, True) for name in notation.read_ids(own_column))


@lru_cache(maxsize=256)
def _of_derailers(*texts: str) -> bool:
    """By the first text that names either points or derailers, and not both."""
    telling = (text for text in texts if has(text, "derailer") != has(without(text, "derailer"), "points"))
    return has(next(telling, ""), "derailer")


def _describe(row: Row, points: Entry, draft: Draft, keys: KeyRegister) -> None:
    for value, cell in row.table.in_use(row):
        draft.state(points, "in_use", value, cell)
    if normal := row.value("normal") or ("-" if row.text("normal") in ("-", "−") else ""):
        draft.state(points, "normal", normal, row.cell("normal"))
        if not draft.literal:
            draft.said += (Said(kind, name, row.cell("normal")) for kind, name in _leads_to(normal))
    extra = [_operation(row, points, draft), _lockable(row, points, draft), row.value("type")]
    for text, column in row.each("depends_on"):
        extra.append(_dependency(row, column, points, draft, keys) if text != UNREAD else "")
    if "depends_on" in row.table.columns and not any(text == UNREAD for text, _ in row.each("depends_on")):
        points.fields.setdefault("depends_on", [])
    if (own := row.value("derailer")) and row.value("id"):
        names = [f"Wk{name}" if name[0].isdigit() else name for name in notation.read_ids(own)]
        draft.extend(points, "depends_on", names, row.cell("derailer"))
        extra.append("" if names else f"{row.table.heading(row.cell('derailer').column)}: {own}")
    for text, column in () if draft.literal else row.each("note"):
        keys.remark(points.id, text, row.at(column))
        if not points.fields.get("depends_on") and _speaks_of_dependency(text):
            draft.error(row.at(column), _say("dependency-in-remark", value=text[:80]))
    draft.add_note(points, row.note(*extra))


def _speaks_of_dependency(text: str) -> bool:
    return has(text, "depends") and not has(text, "none") and bool(notation.references(notation.without_tracks(text)))


@lru_cache(maxsize=1024)
def _leads_to(normal: str) -> list[tuple[str, str]]:
    if has(normal, "track", "onto-track"):
        return [("track", name) for name in notation.track_references(normal)]
    return [("points", name) for name in notation.references(normal)] if has(normal, "points") else []


def _operation(row: Row, points: Entry, draft: Draft) -> str:
    """Returns what it could not read, for the note."""
    if not (text := row.value("operation")):
        return ""
    if kind := _worked_by(text):
        draft.state(points, "operation", kind, row.cell("operation"))
        return ""
    draft.warn(row.cell("operation"), _say("bad-operation", value=text[:60]))
    return text


@lru_cache(maxsize=256)
def _worked_by(text: str) -> str | None:
    return "hand" if has(text, "hand") else "power" if has(text, "power") else None


def _lockable(row: Row, points: Entry, draft: Draft) -> str:
    text = row.text("lockable")
    if not text or text == UNREAD:
        return ""
    flag = notation.read_flag(text)
    if flag is None and (notation.is_nothing(text) or text in ("x", "X")):
        flag = text in ("x", "X")
    if flag is None and has(text, "lock", "locked", "key") and not has(text, "negation", "none"):
        draft.state(points, "lockable", True, row.cell("lockable"))
    elif flag is None:
        draft.error(row.cell("lockable"), _say("bad-lock", value=text[:60]))
    else:
        draft.state(points, "lockable", flag, row.cell("lockable"))
    return text if flag is None else ""


def _dependency(row: Row, column: int, points: Entry, draft: Draft, keys: KeyRegister) -> str:
    """The cell may also say where the key is. Returns its text if it says more than the dependency."""
    text, cell = row.cells[column], row.at(column)
    if (pair := _DECIMAL.fullmatch(text)) and f"{pair[1]}0" in row.table.spellings:
        draft.error(cell, _say("turned-into-number", value=text, other=f"{pair[1]}0"))
    if names := draft.names(text) or ([name] if (name := notation.read_id(text)) else []):
        draft.extend(points, "depends_on", names, cell)
        return ""
    if notation.is_nothing(text):
        return ""
    about, place = split_key_remark(text)
    keys.remark(points.id, text, cell)
    names = notation.references(notation.without_tracks(about))
    if "+" in about and len(names) > 1:  # a chain of keys such as 4+ (3+), which names these points too
        names = [name for name in names if name != points.id]
    doubtful = bool(names) and has(about, "none")  # "independent of 1" is no dependency
    draft.extend(points, "depends_on", [] if doubtful else names, cell)
    if doubtful or "?" in text or not (names or place or has(text, "lock", "locked", "none")):
        draft.error(cell, _say("bad-dependency", value=text[:80]))
    return text if place or not names or len(text) > 40 else ""


def read_crossings(table: Table, draft: Draft) -> None:
    for row in table.rows():
        text = row.value("id")
        km = notation.read_km(row.value("km") or text)
        if not text or (km is None and not _NAME.fullmatch(text)):
            ids_of(row, draft)
            continue
        name = text if km is None or "km" in table.columns else f"{km:.3f}"
        crossing = draft.listed("crossing", name, row.cell(), table.block.top)
        if km is not None and (row.value("km") or not text.isdigit()):
            draft.state(crossing, "km", km, row.cell("km"))
        if category := row.value("category"):
            draft.state(crossing, "category", category, row.cell("category"))
        draft.add_note(crossing, row.note())
