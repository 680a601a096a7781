"""What is left of an expression once some of its variables are known. It gives the same values as the whole."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from rozkaz.rules.language.closures import Facts, Values, compile_expr
from rozkaz.rules.language.tree import Choice, Compare, Const, Count, Expr, Junction, Not, Over, Read, Sum, Var, parts
from rozkaz.rules.language.types import BOOL

#: A condition is written out for each item of a known list, as long as nested lists give no more copies than this.
_MOST_COPIES = 64


@dataclass(frozen=True)
class Narrowing:
    #: Of any world of the station. Only the `fixed` ones are read for an object.
    facts: Facts
    fixed: Collection[str]
    known: Values
    copies: int = 1

    def __call__(self, expr: Expr) -> Expr:
        match expr:
            case Const():
                return expr
            case Var():
                return Const(self.known[expr.name], expr.type) if expr.name in self.known else expr
            case Read():
                of = self(expr.of)
                if isinstance(of, Const) and (expr.fact in self.fixed or not of.value):
                    return Const(self.facts[expr.fact][of.value], expr.type)
                return Read(expr.fact, of, expr.type)
            case Compare() | Sum():
                left, right = self(expr.left), self(expr.right)
                if is_always(left, None) or is_always(right, None):
                    return Const(None, expr.type)
                return _worked_out(type(expr)(expr.operator, left, right, expr.type))
            case Not():
                return _worked_out(Not(self(expr.item)))
            case Count():
                return _worked_out(Count(self(expr.source)))
            case Junction():
                return _joined(expr.operator == "or", map(self, expr.items))
            case Over():
                return self._over(expr)
            case Choice():
                condition = self(expr.condition)
                if isinstance(condition, Const) and condition.value is not None:
                    return self(expr.then if condition.value else expr.otherwise)
                return _worked_out(Choice(condition, self(expr.then), self(expr.otherwise), expr.type))

    def for_each(self, name: str, source: Expr) -> list["Narrowing"] | None:
        """One for each item of a list that is known and short."""
        if not isinstance(source, Const) or source.value is None or len(source.value) * self.copies > _MOST_COPIES:
            return None
        copies = len(source.value) * self.copies
        return [Narrowing(self.facts, self.fixed, {**self.known, name: item}, copies) for item in source.value]

    def without(self, name: str) -> "Narrowing":
        return replace(self, known={other: value for other, value in self.known.items() if other != name})

    def _over(self, expr: Over) -> Expr:
        source = self(expr.source)
        if (items := self.for_each(expr.name, source)) is not None:
            if expr.operator in ("every", "some"):
                return _joined(expr.operator == "some", (item(expr.body) for item in items))
            bodies = {item.known[expr.name]: item(expr.body) for item in items}
            left = [item.known[expr.name] for item in items if not is_always(bodies[item.known[expr.name]], False)]
            source = Const(tuple(left), source.type)
            if all(is_always(bodies[item], True) for item in left):
                return _worked_out(replace(expr, source=source, body=Const(True, BOOL)))
        return _worked_out(replace(expr, source=source, body=self.without(expr.name)(expr.body)))


def is_always(expr: Expr, value: bool | None) -> bool:
    return isinstance(expr, Const) and expr.value is value


def _worked_out(expr: Expr) -> Expr:
    if all(isinstance(part, Const) for part in parts(expr)):
        return Const(compile_expr(expr)({}, {}), expr.type)
    return expr


def _joined(decisive: bool, items: Iterable[Expr]) -> Expr:
    """`or` if True decides it, `and` if False does."""
    left = []
    for item in items:
        if is_always(item, decisive):
            return item
        if not is_always(item, not decisive):
            left.append(item)
    if len(left) > 1:
        return Junction("or" if decisive else "and", tuple(left))
    return left[0] if left else Const(not decisive, BOOL)
