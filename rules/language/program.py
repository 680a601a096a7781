"""Expressions that run very often, joined into one Python function. They give the same values as their closures.

The source is put together from this file's own fragments and numbered names. Every name and value that comes from a
user's file is held in the function's namespace, so no user's text is ever part of the source.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import count
from typing import Any, Generic, TypeVar

from rozkaz.rules.language.closures import Facts, Values, adder, compile_expr
from rozkaz.rules.language.tree import (
    Choice,
    Compare,
    Const,
    Count,
    Expr,
    Junction,
    Not,
    Over,
    Read,
    Sum,
    Var,
    parts,
    size,
    walk,
)
from rozkaz.rules.language.types import Value

T = TypeVar("T")

#: Writing a function costs about as much as running its closures this many times, which a short plan never does.
WORTH_WRITING = 120
#: Python's parser allows only so many brackets. A larger expression is left to its closure.
_LARGEST = 1500
#: Reading something in advance is a waste if nothing comes to ask for it, so it takes this many mentions.
_WORTH_NAMING = 4
_SAME = {"==": "==", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
_OPPOSITE = {"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}

#: For each item of a list that is being looked at, its name in the source.
Items = Mapping[str, str]


class Program:
    """Its methods return source in which `facts` and `values` are as for a closure.

    `fixed` holds the facts that never change. What follows from these alone is worked out once for each object.
    """

    def __init__(self, fixed: Facts) -> None:
        self._fixed = fixed
        self._namespace: dict[str, Any] = {"__builtins__": {"len": len}}
        self._definitions: list[str] = []
        self._numbers = count()
        self._tables: dict[Expr, tuple[str, list[Var]] | None] = {}
        self._texts: dict[str, str] = {}
        self._named: dict[Expr, str] = {}

    def function(self, lines: Iterable[str], *parameters: str) -> Callable[..., Any] | None:
        """It takes `facts`, `values` and `parameters`. None if it is nested too deeply for Python."""
        try:
            name = self._define(lines, {name: name for name in parameters}).partition("(")[0]
            code = compile("\n".join(self._definitions), "<rules>", "exec")
        except (SyntaxError, RecursionError, MemoryError):
            return None
        exec(code, self._namespace)
        function: Callable[..., Any] = self._namespace[name]
        return function

    def held(self, value: object) -> str:
        if isinstance(value, str) and value in self._texts:
            return self._texts[value]
        name = self.fresh()
        if type(value) is str:
            # A dictionary finds an interned key without comparing the letters.
            self._texts[value], value = name, sys.intern(value)
        self._namespace[name] = value
        return name

    def read_ahead(self, expressions: Iterable[Expr]) -> Iterator[str]:
        """Lines that give a name to each field and fact that these keep reading, such as `route.signal.aspect`."""
        mentions = Counter(read for expr in expressions for read in _reads(expr))
        for read in sorted(mentions, key=size):
            if mentions[read] >= _WORTH_NAMING:
                yield f"{(name := self.fresh())} = {self.value(read, {})}"
                self._named[read] = name

    def fresh(self) -> str:
        return f"n{next(self._numbers)}"

    def value(self, expr: Expr, items: Items) -> str:
        if (looked_up := self._looked_up(expr, items)) is not None:
            return looked_up
        match expr:
            case Const():
                return self.held(expr.value)
            case Var():
                return items.get(expr.name) or f"values[{self.held(expr.name)}]"
            case Read() if expr.fact in self._fixed:
                return f"{self.held(self._fixed[expr.fact])}[{self.value(expr.of, items)}]"
            case Read():
                return f"facts[{self.held(expr.fact)}][{self.value(expr.of, items)}]"
            case Count():
                listed = self.fresh()
                return f"(None if ({listed} := {self.value(expr.source, items)}) is None else len({listed}))"
            case Sum():
                return f"{self.held(adder(expr))}({self.value(expr.left, items)}, {self.value(expr.right, items)})"
            case Over(operator="the" | "those"):
                return self._selection(expr, items)
            case Choice() if not _chooses(expr.condition):
                then, otherwise = self.value(expr.then, items), self.value(expr.otherwise, items)
                yes, no = self.known(expr.condition, True, items), self.known(expr.condition, False, items)
                return f"({then} if {yes} else {otherwise} if {no} else {self.closure(expr, items)})"
            case Compare() | Junction() | Not() | Over() if not _chooses(expr):
                yes, no = self.known(expr, True, items), self.known(expr, False, items)
                return f"(False if {no} else True if {yes} else None)"
        return self.closure(expr, items)

    def closure(self, expr: Expr, items: Items) -> str:
        inner = "".join(f", {self.held(name)}: {item}" for name, item in items.items())
        return f"{self.held(compile_expr(expr))}(facts, {f'{{**values{inner}}}' if inner else 'values'})"

    def known(self, expr: Expr, outcome: bool, items: Items) -> str:
        """Whether a condition is known to have this outcome. Both answers are no where it is unknown."""
        if (looked_up := self._looked_up(expr, items)) is not None:
            return f"({looked_up} is {outcome})"
        match expr:
            case _ if size(expr) > _LARGEST:
                return f"({self.closure(expr, items)} is {outcome})"
            case Not():
                return self.known(expr.item, not outcome, items)
            case Junction():
                joint = " or " if (expr.operator == "or") == outcome else " and "
                return f"({joint.join(self.known(item, outcome, items) for item in expr.items)})"
            case Compare():
                return self._comparison(expr, (_SAME if outcome else _OPPOSITE)[expr.operator], items)
            case Over(operator="every" | "some"):
                return self._quantifier(expr, outcome, items)
        return f"({self.value(expr, items)} is {outcome})"

    def _looked_up(self, expr: Expr, items: Items) -> str | None:
        if not items and expr in self._named:
            return self._named[expr]
        if size(expr) < 3 or not self._fixed:
            return None
        if expr not in self._tables:
            variables = _fixed_by(expr, self._fixed)
            self._tables[expr] = (
                None if variables is None else (self.held(_Table(expr, variables, self._fixed)), variables)
            )
        if table := self._tables[expr]:
            return f"{table[0]}[{', '.join(self.value(variable, items) for variable in table[1]) or '()'}]"
        return None

    def _comparison(self, expr: Compare, operator: str, items: Items) -> str:
        left, right = self.value(expr.left, items), self.value(expr.right, items)
        certain = [isinstance(side, Const) and side.value is not None for side in (expr.left, expr.right)]
        if operator == "==" and any(certain):
            return f"({left} == {right})"
        tests, sides = [], []
        for source, is_known in zip((left, right), certain, strict=True):
            name = source if is_known or source.isidentifier() else self.fresh()
            sides.append(name)
            if not is_known:
                tests.append(f"{name if name == source else f'({name} := {source})'} is not None")
        return f"({' and '.join((*tests, f' {operator} '.join(sides)))})"

    def _quantifier(self, expr: Over, outcome: bool, items: Items) -> str:
        item, listed = self.fresh(), self.fresh()
        test = self.known(expr.body, outcome, {**items, expr.name: item})
        one_decides = (expr.operator == "some") == outcome
        loop = [f"for {item} in {listed}:", f" if {'' if one_decides else 'not '}{test}: return {one_decides}"]
        call = self._define([*loop, f"return {not one_decides}"], {**items, "": listed})
        source = f"({listed} := {self.value(expr.source, items)})"
        return f"({source} and {call})" if one_decides else f"({source} is not None and (not {listed} or {call}))"

    def _selection(self, expr: Over, items: Items) -> str:
        item, listed = self.fresh(), self.fresh()
        lines = [
            "chosen = ()",
            f"for {item} in {listed}:",
            f" if (holds := {self.value(expr.body, {**items, expr.name: item})}) is None: return None",
            f" if holds: chosen += ({item},)",
            "return chosen[0] if len(chosen) == 1 else None" if expr.operator == "the" else "return chosen",
        ]
        call = self._define(lines, {**items, "": listed})
        return f"(None if ({listed} := {self.value(expr.source, items)}) is None else {call})"

    def _define(self, lines: Iterable[str], items: Items) -> str:
        """Returns the call of the new function."""
        call = f"{self.fresh()}({', '.join(('facts', 'values', *items.values()))})"
        self._definitions.append("\n ".join((f"def {call}:", *lines)))
        return call


class _Table(dict[Any, Value]):
    """An expression's value by those of its variables."""

    def __init__(self, expr: Expr, variables: list[Var], facts: Facts) -> None:
        self._expr, self._names, self._facts = expr, [variable.name for variable in variables], facts

    def __missing__(self, key: Any) -> Value:
        values = dict(zip(self._names, (key,) if len(self._names) == 1 else key, strict=True))
        return self.setdefault(key, compile_expr(self._expr)(self._facts, values))


def _reads(expr: Expr) -> Iterator[Expr]:
    """Outside the bodies of loops, which are functions of their own."""
    pending = [expr]
    while pending:
        if isinstance(node := pending.pop(), Var | Read):
            yield node
        pending += (node.source,) if isinstance(node, Over) else parts(node)


def _fixed_by(expr: Expr, fixed: Facts) -> list[Var] | None:
    """The variables that decide it, if they alone do, and each names one of the station's own objects."""
    free: dict[Var, None] = {}
    pending: list[tuple[Expr, frozenset[str]]] = [(expr, frozenset())]
    while pending:
        node, bound = pending.pop()
        if isinstance(node, Read) and node.fact not in fixed:
            return None
        if isinstance(node, Var) and node.name not in bound:
            if node.type.kind in ("", "train") or node.type.many:
                return None
            free[node] = None
        if isinstance(node, Over):
            pending += [(node.source, bound), (node.body, bound | {node.name})]
        else:
            pending += [(part, bound) for part in parts(node)]
    return list(free) if len(free) <= 2 else None


class Hot(Generic[T]):
    """`run` starts as closures, and becomes the function that `write` gives the lines of, once that is worth it."""

    def __init__(
        self,
        closures: Callable[[Facts, Values], T],
        write: Callable[[Program], Iterable[str]],
        fixed: Facts | None = None,
    ) -> None:
        self.run: Callable[[Facts, Values], T] = self._warming_up
        self._closures, self._write, self._fixed, self._uses = closures, write, fixed or {}, 0

    def _warming_up(self, facts: Facts, values: Values) -> T:
        self._uses += 1
        if self._uses < WORTH_WRITING:
            return self._closures(facts, values)
        program = Program(self._fixed)
        self.run = program.function(self._write(program)) or self._closures
        return self.run(facts, values)


def _chooses(condition: Expr) -> bool:
    """A condition is written out twice, once for each outcome. Choices within choices would double at each level."""
    nested = (node for node in walk(condition) if isinstance(node, Choice | Over))
    return (
        size(condition) > _LARGEST or sum(isinstance(n, Choice) or n.operator in ("the", "those") for n in nested) > 3
    )
