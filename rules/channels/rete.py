"""The durable-rules channel. The world supplies the values; every comparison and conjunction is the Rete network's.

A condition is taken as alternatives, each a conjunction of comparisons that durable-rules decides. A nested condition,
or the body of `every` and `some`, is judged in the same way, and its outcome is one of the values compared.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

from rozkaz.rules.channels.compiled import Hit
from rozkaz.rules.channels.conjunctions import OPPOSITES, REMEMBERED_FACTS, Conjunction, Outcome
from rozkaz.rules.language.closures import Facts, Values, compile_expr
from rozkaz.rules.language.tree import TRUE, Compare, Const, Expr, Junction, Not, Over
from rozkaz.rules.language.types import ANY, Value
from rozkaz.rules.rulebook.probes import Probe

# The engine's stack of pending nodes is small, so conjunctions are kept short.
WIDTH = 4
TERMS_IN_NETWORK = 12
SHARED_NETWORKS = 2048
_UNKNOWN = compile_expr(Const(None, ANY))

#: Each condition's outcome, and the nested conditions that could still change one.
_Decision = tuple[tuple[Outcome, ...], tuple[int, ...]]


class ReteChannel:
    name = "durable-rules"

    def __init__(self, probes: Mapping[str, Sequence[Probe]]) -> None:
        self._probes = probes
        self._networks: dict[str, list[_Network]] = {}

    def match(self, action: str, facts: Facts, values: Values) -> list[Hit]:
        probes = self._probes[action]
        if action not in self._networks:
            self._networks[action] = _networks([probe.condition for probe in probes])
        outcomes = [outcome for network in self._networks[action] for outcome in network.judge(facts, values)]
        return [hit for hit in zip(probes, outcomes, strict=True) if hit[1] is not False]


def _networks(conditions: Sequence[Expr]) -> list["_Network"]:
    groups: list[list[list[list[Compare]]]] = []
    terms: set[Expr] = set()
    for alternatives in map(_alternatives, conditions):
        own = {side for tests in alternatives for test in tests for side in (test.left, test.right)}
        own = {side for side in own if not isinstance(side, Const)}
        if not groups or len(terms | own) > TERMS_IN_NETWORK or len(groups[-1]) >= TERMS_IN_NETWORK:
            groups.append([])
            terms = set()
        groups[-1].append(alternatives)
        terms |= own
    return [_Network(group) for group in groups]


def _alternatives(condition: Expr) -> list[list[Compare]]:
    return [[_comparison(item) for item in _spread(option, "and")] for option in _spread(condition, "or")]


def _spread(expr: Expr, operator: str) -> list[Expr]:
    """The operands of `expr` as an `and` or an `or`, at most WIDTH of them."""
    items = _operands(expr, operator)
    while len(items) > WIDTH:
        chunks = (items[start : start + WIDTH] for start in range(0, len(items), WIDTH))
        items = [Junction("or" if operator == "or" else "and", tuple(c)) if len(c) > 1 else c[0] for c in chunks]
    return items


def _operands(expr: Expr, operator: str) -> list[Expr]:
    match expr:
        case Not(item=Not(item=inner)):
            return _operands(inner, operator)
        case Not(item=Junction() as inner) if inner.operator != operator:
            return [operand for item in inner.items for operand in _operands(Not(item), operator)]
        case Junction() if expr.operator == operator:
            return [operand for item in expr.items for operand in _operands(item, operator)]
    return [expr]


def _comparison(expr: Expr) -> Compare:
    if isinstance(expr, Not):
        inner = _comparison(expr.item)
        return Compare(OPPOSITES[inner.operator], inner.left, inner.right)
    return expr if isinstance(expr, Compare) else Compare("==", expr, TRUE)


def _is_nested(expr: Expr) -> bool:
    return isinstance(expr, Junction | Compare | Not) or (isinstance(expr, Over) and expr.operator in ("every", "some"))


class _Nested:
    """A condition within a condition. Its network is built when it is first asked."""

    def __init__(self, expr: Expr) -> None:
        self._expr = expr

    @cached_property
    def _network(self) -> "_Network":
        return _network_of(self._expr.body if isinstance(self._expr, Over) else self._expr)

    def __call__(self, facts: Facts, values: Values) -> Outcome:
        expr = self._expr
        if not isinstance(expr, Over):
            return self._network.judge(facts, values)[0]
        if (items := compile_expr(expr.source)(facts, values)) is None:
            return None
        decisive, inner = expr.operator == "some", values.copy()
        result: Outcome = not decisive
        for inner[expr.name] in items:
            (outcome,) = self._network.judge(facts, inner)
            if outcome is decisive:
                return decisive
            if outcome is None:
                result = None
        return result


@lru_cache(SHARED_NETWORKS)
def _network_of(condition: Expr) -> "_Network":
    return _Network([_alternatives(condition)])


class _Network:
    """Conditions whose values are read together, so that one look-up recalls all their outcomes."""

    def __init__(self, conditions: Sequence[Sequence[Sequence[Compare]]]) -> None:
        numbers: dict[Expr, int] = {}
        self._conditions = [[Conjunction(tests, numbers) for tests in alternatives] for alternatives in conditions]
        self._terms = [_UNKNOWN if _is_nested(expr) else compile_expr(expr) for expr in numbers]
        self._nested = {number: _Nested(expr) for expr, number in numbers.items() if _is_nested(expr)}
        self._decisions: dict[tuple[Value, ...], _Decision] = {}

    def judge(self, facts: Facts, values: Values) -> tuple[Outcome, ...]:
        """Nested conditions count as unknown at first. What is decided without them stands whatever they are."""
        known = []
        for term in self._terms:
            known.append(term(facts, values))
        outcomes, wanted = self._decisions.get(key := tuple(known)) or self._decide(key)
        if not wanted:
            return outcomes
        for number in wanted:
            known[number] = self._nested[number](facts, values)
        return self._decide(tuple(known))[0]

    def _decide(self, values: tuple[Value, ...]) -> _Decision:
        if decision := self._decisions.get(values):
            return decision
        outcomes: list[Outcome] = []
        wanted: set[int] = set()
        for alternatives in self._conditions:
            still_open: list[int] = []
            for alternative in alternatives:
                if outcome := alternative.holds(values):
                    outcomes.append(True)
                    break
                still_open += alternative.terms if outcome is None else ()
            else:
                outcomes.append(None if still_open else False)
                wanted.update(still_open)
        if len(self._decisions) >= REMEMBERED_FACTS:
            self._decisions.clear()
        decision = self._decisions[values] = tuple(outcomes), tuple(wanted & self._nested.keys())
        return decision
