"""A routine is an action with its objects filled in. Most conditions drop out once those are known.

It takes only the uneventful case. A step that may break a guard or a limit, or concern an order, is left to `Replay`.
"""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from operator import itemgetter

from rozkaz.rules.channels.voting import fixed_facts
from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.checking.replay import Replay
from rozkaz.rules.language.closures import Facts, Values, compile_expr
from rozkaz.rules.language.narrowing import Narrowing
from rozkaz.rules.language.program import Hot, Program
from rozkaz.rules.language.tree import Const, Expr
from rozkaz.rules.language.types import Type
from rozkaz.rules.routines.applying import applying_lines
from rozkaz.rules.routines.judging import judging_lines
from rozkaz.rules.rulebook.probes import ISSUE_ORDER
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.world.actions import TypedAction
from rozkaz.rules.world.state import World

#: Writing a routine costs about as much as leaving so many of its steps to `Replay`.
WORTH_WRITING = 40
MOST_ROUTINES = 2_000


class Routines:
    """One rulebook's, for worlds whose `linked` states are these."""

    def __init__(self, rulebook: Rulebook, linked: Collection[str]) -> None:
        self.rulebook, self.linked, self.fixed = rulebook, linked, fixed_facts(rulebook)
        self._routines: dict[object, Routine] = {}

    def of(self, action: str, written: Values) -> "Routine":
        fields = self.rulebook.actions[action].fields
        known = {name: value for name, value in written.items() if _recurs(fields[name].type)}
        return self.knowing(action, frozenset(written), known)

    def knowing(self, action: str, written: frozenset[str], known: Values) -> "Routine":
        """Beyond the limit, further steps share a routine that knows none of their objects."""
        key = action, written, frozenset(known.items())
        if key not in self._routines:
            if known and len(self._routines) >= MOST_ROUTINES:
                return self.knowing(action, written, {})
            self._routines[key] = Routine(self, self.rulebook.actions[action], known, written)
        return self._routines[key]


def routines_for(replay: Replay) -> Routines:
    kept, linked = replay.rulebook.built(_by_linked_states), replay.world.dynamics.linked
    return kept.get(linked) or kept.setdefault(linked, Routines(replay.rulebook, linked))


def _by_linked_states(_: Rulebook) -> dict[frozenset[str], Routines]:
    return {}


def _recurs(type_: Type) -> bool:
    """Trains, figures and free text differ from one time to the next."""
    return type_.base in ("object", "word", "bool") and type_.kind != "train"


class Routine:
    """Give it a step's written values and `constants`. If it is `open`, go on with what `complete` returns."""

    def __init__(self, routines: Routines, action: TypedAction, known: Values, written: frozenset[str]) -> None:
        self._routines, self._action, self._uses = routines, action, 0
        self._known, self._written = known, written
        self._narrow = Narrowing(routines.rulebook.normal.facts, routines.fixed, known)
        #: The defaults that are the same every time, and those that depend on the world.
        self.constants: Values = {}
        self.open: dict[str, Expr] = {}
        for name, field in action.fields.items():
            if name not in written:
                default = self._narrow(field.default or Const(None, field.type))
                if isinstance(default, Const):
                    self.constants[name] = default.value
                    self._narrow = replace(self._narrow, known=known | self.constants)
                else:
                    self.open[name] = default
        self._deciding = [name for name in self.open if _recurs(action.fields[name].type)]
        self._choose = itemgetter(*self._deciding) if self._deciding else None
        self._variants: dict[object, Routine] = {}
        self._filling = Hot(self._fill, self._filling_lines, routines.fixed)
        #: The breaches of procedures and obligations, which move on. With None, nothing was judged or has moved.
        self.judge: Callable[[Facts, Values, Replay, int], list[Breach] | None] = self._warming_up
        #: Only for a step that `judge` has taken.
        self.apply: Callable[[Facts, Values, World, int], None]

    def complete(self, facts: Facts, values: Values) -> "Routine":
        """Adds the open defaults to `values`. Returns the routine that knows the objects among them too."""
        self._filling.run(facts, values)
        if self._choose is None:
            return self
        if (variant := self._variants.get(chosen := self._choose(values))) is None:
            if len(self._variants) >= MOST_ROUTINES:
                self._variants.clear()
            # It will serve every step of this routine, so it may know no more of the written fields than this does.
            known = self._known | {name: values[name] for name in self._deciding}
            variant = self._routines.knowing(self._action.id, self._written.union(self._deciding), known)
            self._variants[chosen] = variant
        return variant

    def _fill(self, facts: Facts, values: Values) -> None:
        for name, default in self.open.items():
            values[name] = compile_expr(default)(facts, values)

    def _filling_lines(self, program: Program) -> Iterator[str]:
        for name, default in self.open.items():
            yield f"values[{program.held(name)}] = {program.value(default, {})}"

    def _warming_up(self, facts: Facts, values: Values, replay: Replay, number: int) -> list[Breach] | None:
        self._uses += 1
        if self._uses < WORTH_WRITING:
            return None
        routines, action, narrow = self._routines, self._action, self._narrow
        judging, applying = Program(routines.fixed), Program(routines.fixed)
        judge = judging.function(
            judging_lines(judging, routines.rulebook.probes[action.id], narrow), "replay", "number"
        )
        apply = applying.function(applying_lines(applying, action.effects, narrow, routines.linked), "world", "number")
        if judge and apply and action.id != ISSUE_ORDER:
            self.apply, self.judge = apply, judge
        else:
            self.judge = lambda *_: None
        return self.judge(facts, values, replay, number)
