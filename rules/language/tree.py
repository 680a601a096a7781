"""Typed expressions, with derived facts and parameters filled in. Both channels are built from these."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, ClassVar, Literal, TypeVar

from rozkaz.rules.language.types import BOOL, NUMBER, Type, Value

T = TypeVar("T")


class _Node:
    """Nodes are equal when their fields are. Trees are large and shared, so what follows from one is kept on it."""

    _fields: ClassVar["attrgetter[object]"]
    _hash: int | None = None
    _size: int | None = None
    #: Set by `compile_expr`.
    closure: Any = None

    def __init_subclass__(cls) -> None:
        cls._fields = attrgetter(*cls.__annotations__)

    def __eq__(self, other: object) -> bool:
        return self is other or (type(other) is type(self) and self._fields(self) == self._fields(other))

    def __hash__(self) -> int:
        return self._hash or self.keep("_hash", hash(self._fields(self)))

    def __getstate__(self) -> dict[str, object]:
        """A text has another hash in another process."""
        return {name: value for name, value in vars(self).items() if name not in ("_hash", "closure")}

    def keep(self, name: str, value: T) -> T:
        self.__dict__[name] = value
        return value


@dataclass(frozen=True, eq=False)
class Const(_Node):
    value: Value
    type: Type
    parameter: str = ""


@dataclass(frozen=True, eq=False)
class Var(_Node):
    """A field of the step, or the item that `every`, `some` or `the` is looking at."""

    name: str
    type: Type


@dataclass(frozen=True, eq=False)
class Read(_Node):
    fact: str
    of: "Expr"
    type: Type


@dataclass(frozen=True, eq=False)
class Compare(_Node):
    operator: str
    left: "Expr"
    right: "Expr"
    type: Type = BOOL


@dataclass(frozen=True, eq=False)
class Not(_Node):
    item: "Expr"
    type: Type = BOOL


@dataclass(frozen=True, eq=False)
class Junction(_Node):
    """`and` or `or`. The first `premises` items come from an `if`: they are context, and not the cause of a finding."""

    operator: Literal["and", "or"]
    items: tuple["Expr", ...]
    premises: int = 0
    type: Type = BOOL


@dataclass(frozen=True, eq=False)
class Over(_Node):
    """A condition tried on each item of a list."""

    operator: Literal["every", "some", "those", "the"]
    name: str
    source: "Expr"
    body: "Expr"
    type: Type = BOOL


@dataclass(frozen=True, eq=False)
class Count(_Node):
    source: "Expr"
    type: Type = NUMBER


@dataclass(frozen=True, eq=False)
class Sum(_Node):
    """Numbers added or subtracted, or an item or a list joined to or taken from a list."""

    operator: str
    left: "Expr"
    right: "Expr"
    type: Type


@dataclass(frozen=True, eq=False)
class Choice(_Node):
    condition: "Expr"
    then: "Expr"
    otherwise: "Expr"
    type: Type


Expr = Const | Var | Read | Compare | Not | Junction | Over | Count | Sum | Choice

TRUE = Const(True, BOOL)
FALSE = Const(False, BOOL)


def all_of(items: Iterable[Expr]) -> Expr:
    kept = tuple([item for item in items if item is not TRUE])
    return Junction("and", kept) if len(kept) > 1 else kept[0] if kept else TRUE


def any_of(items: Iterable[Expr]) -> Expr:
    kept = tuple(items)
    return Junction("or", kept) if len(kept) > 1 else kept[0] if kept else FALSE


_PARTS: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    Const: lambda expr: (),
    Var: lambda expr: (),
    Read: lambda expr: (expr.of,),
    Compare: attrgetter("left", "right"),
    Not: lambda expr: (expr.item,),
    Junction: attrgetter("items"),
    Over: attrgetter("source", "body"),
    Count: lambda expr: (expr.source,),
    Sum: attrgetter("left", "right"),
    Choice: attrgetter("condition", "then", "otherwise"),
}


def parts(expr: Expr) -> tuple[Expr, ...]:
    return _PARTS[type(expr)](expr)


def size(expr: Expr) -> int:
    return expr._size or expr.keep("_size", 1 + sum(map(size, parts(expr))))


def walk(expr: Expr) -> Iterator[Expr]:
    pending = [expr]
    while pending:
        yield (current := pending.pop())
        pending.extend(parts(current))


def facts_read(expr: Expr) -> set[str]:
    return {node.fact for node in walk(expr) if isinstance(node, Read)}
