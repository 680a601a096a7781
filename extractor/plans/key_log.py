"""A key log: keys going out and coming back, and nothing of what was done with them."""

import datetime as dt
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from rozkaz.extractor.plans.parts import Entry, Part, is_ordinal
from rozkaz.extractor.plans.rows import HAND, LOSE, RETURN, TAKE, Line, Rows
from rozkaz.extractor.registers.notation import is_nothing, read_flag, read_keys
from rozkaz.extractor.tables.words import corrected, has, only, pattern, unaccented
from rozkaz.rules.files.documents import read_document
from rozkaz.rules.language.closures import compile_expr
from rozkaz.rules.language.tree import facts_read
from rozkaz.rules.model.rule import Obligation
from rozkaz.rules.rulebook.library import BUILT_IN
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import Problem
from rozkaz.rules.text.values import DAY
from rozkaz.rules.world.actions import END
from rozkaz.rules.world.layout import spare_of

_say = Catalog(__file__)

KEY_ACTIONS = (TAKE, RETURN, HAND, LOSE)
#: Stands for whoever held a key, where the log does not say.
UNNAMED = "(unnamed)"
_SEPARATORS = re.compile(r"[,;\n]")


def provisions() -> Any:
    """The amendment under which a log is judged."""
    return read_document(BUILT_IN / "records" / "key-log.yaml").data


def is_key_log(lines: Sequence[Line]) -> bool:
    return all("action" in line.fields and line.fields["action"].text in KEY_ACTIONS for line in lines)


def loans(part: Part, rows: Rows) -> Iterator[Line]:
    """A row that holds both the issue and the return is two steps."""
    roles = _loan_roles(part.headings)
    aside = (column for column, role in roles.items() if not role and part.headings[column])
    rows.skipped += (Problem(part.heading(c).place, _say("column-aside", heading=part.headings[c])) for c in aside)
    day = None
    for record in part.records(rows.problems):
        cells = _by_role(record, roles, rows)
        if set(cells) == {"ordinal"}:
            rows.pass_ordinal(cells["ordinal"])
        headless = (entry for column, entry in record.items() if not part.heading(column).text and len(record) > 1)
        rows.problems += (Problem(e.place, _say("no-heading")) for e in headless if names_a_key(e.text, rows.rulebook))
        if not (set(cells) - {"ordinal"}) or (
            len(cells) == 1 and "key" not in cells and rows.is_caption("", *cells.values())
        ):
            continue
        if "key" not in cells:
            rows.problems.append(Problem(next(iter(record.values())).place, _say("no-key")))
            continue
        taken = _half(rows, TAKE, cells, "issued")
        day = taken.date = taken.date or day
        yield taken
        if any(role.startswith("returned") for role in cells):
            back = _half(rows, RETURN, cells, "returned")
            if back.date is None and day:
                overnight = (
                    None not in (back.seconds, taken.seconds) and (taken.seconds or 0) - (back.seconds or 0) > DAY / 2
                )
                back.date = day + dt.timedelta(overnight)
            yield back


def names_a_key(text: str, rulebook: Rulebook) -> bool:
    return not text.isdigit() and bool(rulebook.lexicon.objects("key").find(text))


def _by_role(record: dict[int, Entry], roles: dict[int, str], rows: Rows) -> dict[str, Entry]:
    """Keys may fill several columns. Of two other cells that say different things, neither may be passed over."""
    cells: dict[str, Entry] = {}
    for column, entry in record.items():
        role = roles.get(column, "")
        # A column "Returned?" after the time confirms it or contradicts it.
        answer = read_flag(entry.text) if role == "returned time" and role in cells else None
        if answer or (answer is None and is_nothing(entry.text)):
            continue
        first = cells.setdefault(role, entry)
        if first.text == entry.text:
            continue
        if role == "key" and (read_keys(entry.text) or names_a_key(entry.text, rows.rulebook)):
            cells[role] = first._replace(text=f"{first.text}, {entry.text}")
        elif role.endswith(("time", "date")):
            rows.problems.append(Problem(entry.place, _say("set-twice", other=str(first.place))))
    return cells


def _loan_roles(headings: list[str]) -> dict[int, str]:
    """Beside the time of the return, the time at which it was due is no return."""
    roles = dict(enumerate(map(_loan_role, headings)))
    real = any(role == "returned time" and not has(headings[column], "planned") for column, role in roles.items())
    return {column: "" if real and has(headings[column], "planned") else role for column, role in roles.items()}


def _loan_role(heading: str) -> str:
    words = corrected(heading)
    if only(words, "from", "time") or only(words, "to", "time"):
        return "issued time" if has(words, "from") else "returned time"
    side = "returned" if has(words, "returned") else "issued"
    if is_ordinal(heading) or has(words, "custodian") or not words:
        return "ordinal" if is_ordinal(heading) else ""
    if has(words, "time", "date"):
        return f"{side} {'time' if has(words, 'time') else 'date'}"
    if has(words, "person", "holder") or (has(words, "to") and has(words, "issued")):
        return f"{side} actor"
    if has(words, "role"):
        return "role"
    if has(words, "issued", "returned") and not has(words, "number"):
        return f"{side} time"
    return "key" if has(words, "key") else ""


def _half(rows: Rows, action: str, cells: dict[str, Entry], side: str) -> Line:
    key, time = cells["key"], cells.get(f"{side} time")
    line = Line(time or key, {"action": (time or key)._replace(text=action), "key": key})
    if actor := cells.get(f"{side} actor") or cells.get("issued actor") or cells.get("role"):
        line.fields["actor"] = actor
    line.role = cells["role"].text if "role" in cells else ""
    rows.set_time(line, cells.get(f"{side} date"), time)
    if line.seconds is None and (time or side == "returned" or "returned time" in cells):
        rows.problems.append(Problem(line.at.place, _say("no-time"), _say("write-clock")))
    return line


def in_order_of_time(lines: list[Line]) -> list[Line]:
    """Steps of the same minute keep the order of their rows, except that keys come back in the reverse order."""
    issued = {(line.at.sheet.name, line.at.row): line for line in lines if line.fields["action"].text == TAKE}

    def turn(numbered: tuple[int, Line]) -> tuple[dt.date, int, int]:
        number, line = numbered
        taken = issued[line.at.sheet.name, line.at.row]
        if line is taken:
            return line.date or dt.date.min, line.seconds or 0, number
        at_once = (line.date, line.seconds) == (taken.date, taken.seconds)
        return line.date or dt.date.min, line.seconds or 0, number if at_once else -number

    return [line for _, line in sorted(enumerate(lines), key=turn)]


def one_key_each(lines: Sequence[Line], rulebook: Rulebook) -> Iterator[Line]:
    """`4+ (3+)` and `4+, 3+` in one cell are a step for each key. They come back in the reverse order."""
    for line in lines:
        entry = line.fields.get("key")
        names = _keys_named(entry.text, rulebook) if entry else []
        if not entry or not names:
            yield line
            continue
        returning = "action" in line.fields and line.fields["action"].text == RETURN
        if len(names) > 1:
            names.sort(key=lambda name: _depth(name, rulebook), reverse=returning)
        yield from (replace(line, fields=line.fields | {"key": entry._replace(text=name)}) for name in names)


def _depth(name: str, rulebook: Rulebook) -> int:
    keys, seen = rulebook.layout.things["key"], set[str]()
    while name in keys and name not in seen:
        seen.add(name)
        name = keys[name].given.get("released_by") or ""
    return len(seen)


def _keys_named(text: str, rulebook: Rulebook) -> list[str]:
    known = rulebook.lexicon.objects("key")
    if found := known.find(text):
        return [found]
    if spare := pattern("spare").search(unaccented(text)):
        rest = _keys_named((text[: spare.start()] + text[spare.end() :]).strip("() "), rulebook)
        return [spare_of(name) for name in rest]
    keys = read_keys(text)
    for_points = ([name for sign in "+-" if (name := known.find(key.points + sign))] for key in keys)
    names = [
        key.id if key.position else own[0] if len(own) == 1 else key.points
        for key, own in zip(keys, for_points, strict=True)
    ]
    return names or [found for part in _SEPARATORS.split(text) if (found := known.find(part) or part.strip())]


def with_holders(lines: Sequence[Line]) -> None:
    """A return without a name is by whoever has the key."""
    holders: dict[str, Entry] = {}
    for line in lines:
        key = line.fields["key"].text if "key" in line.fields else ""
        returning = line.fields["action"].text != TAKE
        line.fields.setdefault("actor", (returning and holders.get(key)) or line.at._replace(text=UNNAMED))
        holders[key] = line.fields.get("to", line.fields["actor"])


def unrecorded(lines: Sequence[Line], rulebook: Rulebook) -> list[str]:
    """The actions that the station's rules tie to these keys and no log shows, such as a dispatcher's permission."""
    keys = {line.fields["key"].text for line in lines if "key" in line.fields} & rulebook.layout.things["key"].keys()
    written = {fact for action in KEY_ACTIONS for fact, _ in rulebook.actions[action].writes()}
    shown = {fact for fact in written if fact.startswith(("key.place", "points."))}
    asked = {fact for probe in rulebook.probes[END] for fact in facts_read(probe.condition) & written}
    due: set[str] = set()
    probes = (probe for name in KEY_ACTIONS for probe in rulebook.probes[name])
    for probe in (probe for probe in probes if probe.purpose in ("breach", "need", "after")):
        applies, action, world = compile_expr(probe.when), rulebook.actions[probe.action], rulebook.normal
        if any(applies(world.facts, action.complete(world, {"key": key})) for key in keys):
            asked |= facts_read(probe.condition)
            if isinstance(probe.rule, Obligation) and probe.purpose == "after":
                due.update(name for event in probe.rule.then for name in event.on)
    # Nothing can have happened to objects that the station does not have, such as routes.
    asked = {fact for fact in asked if fact.startswith("train.") or rulebook.layout.things[fact.partition(".")[0]]}
    writes = {name: {fact for fact, _ in action.writes()} for name, action in rulebook.actions.items()}
    needed = (name for name, facts in writes.items() if name in due or facts & (asked - shown))
    return [name for name in needed if "key.place" not in writes[name]]
