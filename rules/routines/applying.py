"""The source that applies a routine's step. As in `TypedAction.apply`, all is read before anything is written."""

from collections.abc import Collection, Iterator, Sequence

from rozkaz.rules.language.narrowing import Narrowing, is_always
from rozkaz.rules.language.program import Program
from rozkaz.rules.language.tree import Const, Expr, Read
from rozkaz.rules.language.types import NOTHING
from rozkaz.rules.world.actions import TypedEffect, change_lines


def applying_lines(
    program: Program, effects: Sequence[TypedEffect], narrow: Narrowing, linked: Collection[str]
) -> Iterator[str]:
    """A certain change to a known object is written at once. Any other is left to the world."""
    named: dict[Expr, str] = {}
    reading: list[str] = []

    def name(expr: Expr) -> str:
        if expr not in named:
            named[expr] = program.value(expr, {})
            if not isinstance(expr, Const):
                reading.append(f"{(fresh := program.fresh())} = {named[expr]}")
                named[expr] = fresh
        return named[expr]

    writing = ["if not world.unshared: world.unshare()", "set_at = world.set_at"]
    for effect in (left for whole in effects for left in _narrowed(whole, narrow)):
        if effect.each:
            reading.append(f"{(changes := program.fresh())} = []")
            reading += change_lines(program, effect, changes)
            writing.append(f"if {changes}: world.change({changes}, number)")
            continue
        holds = name(effect.condition)
        for target, value in effect.assignments:
            fact, of, new = program.held(target.fact), name(target.of), name(value)
            write = f"facts[{fact}][{of}] = {new}; set_at[{fact}, {of}] = number"
            write = f"world.set({fact}, {of}, {new}, number)" if target.fact in linked else write
            needed = [named[part] for part in (effect.condition, target.of) if not _is_certain(part)]
            if needed:
                change = f"world.change([({fact}, {of}, {new}, {holds} is True)], number)"
                writing += f"if {' and '.join(needed)}: {write}", f"elif {holds} is not False and {of} != '': {change}"
            else:
                writing.append(write)
    yield from (*reading, *writing)


def _is_certain(expr: Expr) -> bool:
    return isinstance(expr, Const) and bool(expr.value)


def _narrowed(effect: TypedEffect, narrow: Narrowing) -> Iterator[TypedEffect]:
    """An effect on each item of a known list becomes one effect for each."""
    each, rounds = None, [narrow]
    if effect.each:
        name, source = effect.each[0], narrow(effect.each[1])
        if (items := narrow.for_each(name, source)) is None:
            each, rounds = (name, source), [narrow.without(name)]
        else:
            rounds = items
    for current in rounds:
        assignments = tuple(
            (Read(to.fact, of, to.type), current(value))
            for to, value in effect.assignments
            if not (isinstance(of := current(to.of), Const) and of.value == NOTHING)
        )
        if assignments and not is_always(condition := current(effect.condition), False):
            yield TypedEffect(assignments, condition, each)
