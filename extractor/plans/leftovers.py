"""Text that is no part of a plan's tables. It is told of, and refused if it looks like part of the plan."""

from rozkaz.extractor.plans.key_log import names_a_key
from rozkaz.extractor.plans.parts import Part, Workbook
from rozkaz.extractor.plans.rows import Rows
from rozkaz.extractor.tables.delimited import CLOCK
from rozkaz.rules.language.types import KINDS
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import Place, Problem

_say = Catalog(__file__)

_ROWS_LOOKED_AT = 500


def account_for_leftovers(book: Workbook, rows: Rows) -> None:
    rulebook = rows.rulebook
    for part in book.of("other"):
        table = [list(filter(None, part.sheet.rows[row])) for row in (part.top, *part.rows[:_ROWS_LOOKED_AT])]
        if any(_is_step(cells, rulebook) for cells in table):
            rows.problems.append(_unread(part.heading(0).place))
        elif any(_is_state(cells, rulebook) for cells in table):
            rows.problems.append(Problem(part.heading(0).place, _say("states-unread")))
        elif part.rows or len(table[0]) > 2:
            rows.skipped.append(Problem(part.heading(0).place, _say("table-aside")))
    rows.problems += (_unread(line.place) for line in book.lines if rulebook.action_spellings.find(line.text))
    tables = book.of("steps", "trains")
    rows.problems += (_unread(part.heading(0).place) for part in tables if _is_step_for_heading(part, rulebook))


def _unread(place: Place) -> Problem:
    return Problem(place, _say("steps-unread"), _say("expected-columns"))


def _is_step(cells: list[str], rulebook: Rulebook) -> bool:
    """It names an action, or a key and a time."""
    if any(map(rulebook.action_spellings.find, cells)):
        return True
    return any(map(CLOCK.fullmatch, cells)) and any(names_a_key(text, rulebook) for text in cells)


def _is_state(cells: list[str], rulebook: Rulebook) -> bool:
    """Kind, object, fact and value."""
    if len(cells) != 4 or not (kind := rulebook.lexicon.among(tuple(KINDS)).find(cells[0])):
        return False
    facts = tuple(name.partition(".")[2] for name in rulebook.body.facts if name.startswith(f"{kind}."))
    return bool(rulebook.lexicon.objects(kind).find(cells[1]) and rulebook.lexicon.among(facts).find(cells[2]))


def _is_step_for_heading(part: Part, rulebook: Rulebook) -> bool:
    """After a gap, a step whose note is "event" looks like the header of an empty table."""
    finders = rulebook.action_spellings.find, rulebook.lexicon.objects("role").find
    return not part.rows and all(any(map(find, filter(None, part.headings))) for find in finders)
