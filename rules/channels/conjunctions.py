"""A conjunction of comparisons, decided by a ruleset of durable-rules.

One rule fires when it is known to be true, and one for each comparison that is known to be false. If none fires it is
unknown. Values are numbered and texts coded, so hundreds of conjunctions share a few dozen rulesets.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

from rozkaz.rules.channels.durable import CACHED_RULESETS, Test, ruleset
from rozkaz.rules.language.tree import Compare, Const, Expr
from rozkaz.rules.language.types import DECIMALS, Value

Outcome = bool | None

REMEMBERED_FACTS = 256
OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_OPERATORS = {"==": "$eq", "!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}

#: For each comparison, its operator and its constant. It takes the next value, or without a constant the next two.
_Form = tuple[tuple[str, int | None], ...]


class Conjunction:
    """`numbers` gives each expression its place among the values, and gains those that it lacks."""

    def __init__(self, comparisons: Sequence[Compare], numbers: dict[Expr, int]) -> None:
        self.terms: list[int] = []
        self._codes: dict[str, int] = {}
        form = []
        for comparison in sorted(comparisons, key=_rank):
            constant = _constant(comparison)
            sides = (comparison.left, comparison.right) if constant is None else (comparison.left,)
            self.terms += [numbers.setdefault(side, len(numbers)) for side in sides]
            form.append((comparison.operator, _integer(constant, self._codes)))
        self._form: _Form = tuple(form)

    def holds(self, values: Sequence[Value]) -> Outcome:
        codes = self._codes.copy()
        return _decider(self._form)(*[_integer(values[term], codes) for term in self.terms])


def _constant(comparison: Compare) -> Value:
    return comparison.right.value if isinstance(comparison.right, Const) else None


def _rank(comparison: Compare) -> tuple[str, str]:
    constant = _constant(comparison)
    return comparison.operator, "True" if isinstance(constant, str) else str(constant)


def _integer(value: Value, codes: dict[str, int]) -> int | None:
    """The engine takes `"1"` for 1 and cannot read `1e22`, so it is given integers only: texts by code."""
    if value is None:
        return None
    if isinstance(value, str):
        # From 1, so that a test for a first text has the same form as a test for true.
        return codes.setdefault(value, len(codes) + 1)
    return int(value) if isinstance(value, bool) else int(round(value * 10**DECIMALS))  # noqa: RUF046


@lru_cache(CACHED_RULESETS)
def _decider(form: _Form) -> Callable[..., Outcome]:
    proof: list[Test] = []
    refutations, number = [], 0
    for operator, constant in form:
        taken = range(number, number := number + (2 if constant is None else 1))
        known: list[Test] = [(f"known{n}", "$eq", 1) for n in taken]
        left, right = f"value{taken[0]}", f"value{taken[-1]}" if constant is None else constant
        proof += [*known, (left, _OPERATORS[operator], right)]
        refutations.append((*known, (left, _OPERATORS[OPPOSITES[operator]], right)))
    rules = ruleset((tuple(proof), *refutations))

    @lru_cache(REMEMBERED_FACTS)
    def decide(*coded: int | None) -> Outcome:
        fact = {f"known{n}": int(value is not None) for n, value in enumerate(coded)}
        fired = rules.fired(fact | {f"value{n}": value or 0 for n, value in enumerate(coded)})
        return fired == {0} if fired else None

    return decide
