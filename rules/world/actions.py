"""Actions ready to run: their typed fields, and their effects on the world."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from rozkaz.rules.language.closures import Closure, Facts, Values, compile_expr
from rozkaz.rules.language.program import Hot, Program
from rozkaz.rules.language.tree import TRUE, Const, Expr, Read
from rozkaz.rules.language.typecheck import Scope
from rozkaz.rules.language.types import Type
from rozkaz.rules.model.vocabulary import Action
from rozkaz.rules.world.state import ANY_VALUE, Change, World

#: The action that rules use for the end of a plan. No step may name it.
END = "end"


@dataclass(frozen=True)
class TypedField:
    type: Type
    required: bool = False
    default: Expr | None = None


@dataclass(frozen=True)
class TypedEffect:
    assignments: tuple[tuple[Read, Expr], ...]
    condition: Expr = TRUE
    each: tuple[str, Expr] | None = None


# Not frozen, since that would triple the cost of making one, and an audit makes millions.
@dataclass(slots=True)
class BoundStep:
    """A step whose names are resolved. `values` holds `now`, `actor`, `train` and the fields that were written."""

    number: int
    action: str
    values: Values


_Runnable = tuple[str, Closure | None, Closure | None, tuple[tuple[str, Closure, Closure], ...]]


@dataclass(frozen=True)
class TypedAction:
    id: str
    declared: Action
    fields: Mapping[str, TypedField]
    effects: tuple[TypedEffect, ...]
    scope: Scope

    def complete(self, world: World, written: Values) -> Values:
        """The step's values, with each field that was left out at its default or unknown."""
        return self._completing.run(world.facts, written)

    def apply(self, world: World, values: Values, step: int | None = None) -> None:
        world.change(self._changing.run(world.facts, values), step)

    def writes(self) -> Iterator[tuple[str, object]]:
        """Each state that the action may set, with the value if that is a constant."""
        for effect in self.effects:
            for target, value in effect.assignments:
                yield target.fact, value.value if isinstance(value, Const) else ANY_VALUE

    @cached_property
    def _completing(self) -> Hot[Values]:
        return Hot(self._completed, self._completion_lines)

    @cached_property
    def _changing(self) -> Hot[list[Change]]:
        return Hot(lambda facts, values: list(self._changes(facts, values)), self._change_lines)

    def _completed(self, facts: Facts, written: Values) -> Values:
        values = written.copy()
        for name, default in self._defaults:
            if name not in values:
                values[name] = default(facts, values)
        return values

    def _completion_lines(self, program: Program) -> Iterator[str]:
        yield "values = values.copy()"
        for name, field in self.fields.items():
            key, default = program.held(name), program.value(field.default or Const(None, field.type), {})
            yield f"if {key} not in values: values[{key}] = {default}"
        yield "return values"

    def _change_lines(self, program: Program) -> Iterator[str]:
        once = (effect for effect in self.effects if not effect.each)
        yield from program.read_ahead(
            part for effect in once for to, new in effect.assignments for part in (to.of, new)
        )
        yield "changes = []"
        for effect in self.effects:
            yield from change_lines(program, effect, "changes")
        yield "return changes"

    def _changes(self, facts: Facts, values: Values) -> Iterator[Change]:
        for name, source, condition, assignments in self._runnable:
            if source is None:
                rounds = [values]
            else:
                items = source(facts, values)
                rounds = [{**values, name: item} for item in ((None,) if items is None else items)]
            for current in rounds:
                holds = True if condition is None else condition(facts, current)
                if holds is not False:
                    for fact, target, value in assignments:
                        if (of := target(facts, current)) != "":
                            yield fact, of, value(facts, current), holds is True and current.get(name, "") is not None

    @cached_property
    def _defaults(self) -> tuple[tuple[str, Closure], ...]:
        return tuple((name, compile_expr(f.default or Const(None, f.type))) for name, f in self.fields.items())

    @cached_property
    def _runnable(self) -> tuple[_Runnable, ...]:
        return tuple(
            (
                effect.each[0] if effect.each else "",
                compile_expr(effect.each[1]) if effect.each else None,
                None if effect.condition is TRUE else compile_expr(effect.condition),
                tuple((to.fact, compile_expr(to.of), compile_expr(value)) for to, value in effect.assignments),
            )
            for effect in self.effects
        )


def change_lines(program: Program, effect: TypedEffect, changes: str) -> Iterator[str]:
    """Source that adds the effect's changes to the list of that name."""
    items, indent, certain = {}, "", "True"
    if effect.each:
        items, indent, certain = {effect.each[0]: "item"}, " ", "item is not None"
        yield f"for item in (None,) if (listed := {program.value(effect.each[1], {})}) is None else listed:"
    if effect.condition is not TRUE:
        yield f"{indent}if (holds := {program.value(effect.condition, items)}) is not False:"
        indent, certain = f"{indent} ", f"holds is True and {certain}"
    for to, value in effect.assignments:
        change = f"({program.held(to.fact)}, of, {program.value(value, items)}, {certain})"
        yield f"{indent}if (of := {program.value(to.of, items)}) != '': {changes}.append({change})"
