"""A safe way to use durable-rules: assert one fact of integers, learn which rules fire, retract it.

Its C engine is called directly. The Python `Host` would add timer threads and swallow exceptions.
"""

import json
import os
import threading
from collections import OrderedDict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from rozkaz.rules.text.problems import InternalError

try:
    import durable_rules_engine as engine
except ImportError:
    engine = None

#: The engine refuses facts with 255 properties or more.
MAX_PROPERTIES = 250
CACHED_RULESETS = 512
_NOT_HANDLED = 1

#: A property, an operator such as `$lt`, and an integer or the name of another property.
Test = tuple[str, str, int | str]

# The engine has no locks of its own. A fork waits for this one, so that the child inherits no half-asserted fact.
_lock = threading.Lock()
_handles: OrderedDict[str, Any] = OrderedDict()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)


def available() -> bool:
    return engine is not None


@lru_cache(2 * MAX_PROPERTIES)
def property_hash(name: str) -> int:
    """The 32-bit FNV-1a hash by which the engine tells properties apart."""
    value = 0x811C9DC5
    for byte in name.encode():
        value = (value ^ byte) * 0x01000193 & 0xFFFFFFFF
    return value


class Ruleset:
    """Rules that are conjunctions of tests. With no `$or`, and one fact at a time, each fires once at most."""

    def __init__(self, rules: Sequence[Sequence[Test]]) -> None:
        names = {name for tests in rules for test in tests for name in (test[0], test[2]) if isinstance(name, str)}
        if len(names) > MAX_PROPERTIES or len(set(map(property_hash, names))) < len(names):
            raise InternalError(f"durable-rules cannot tell these properties apart: {sorted(names)}")
        self.definition = json.dumps(
            {f"r{n}": {"all": [{"m": {"$and": list(map(_clause, tests))}}]} for n, tests in enumerate(rules)}
        )

    def fired(self, fact: Mapping[str, int]) -> set[int]:
        message = json.dumps(fact)
        with _lock:
            try:
                return _run(self._handle(), message)
            except engine.error as error:
                _handles.pop(self.definition, None)
                raise InternalError(f"durable-rules failed: {error}") from error

    def _handle(self) -> Any:
        if self.definition in _handles:
            _handles.move_to_end(self.definition)
        else:
            _handles[self.definition] = engine.create_ruleset("rules", self.definition)
            if len(_handles) > CACHED_RULESETS:
                engine.delete_ruleset(_handles.popitem(last=False)[1])
        return _handles[self.definition]


@lru_cache(CACHED_RULESETS)
def ruleset(rules: tuple[tuple[Test, ...], ...]) -> Ruleset:
    return Ruleset(rules)


def _clause(test: Test) -> dict[str, Any]:
    name, operator, other = test
    comparison = {name: {"$m": other} if isinstance(other, str) else other}
    return comparison if operator == "$eq" else {operator: comparison}


def _run(handle: Any, message: str) -> set[int]:
    status, state = engine.assert_fact(handle, message)
    if status == _NOT_HANDLED:
        return set()
    if status:
        raise InternalError(f"durable-rules refused a fact with status {status}")
    fired = set()
    started = engine.start_action_for_state(handle, state)
    action = started[1] if started else None
    while action:
        fired.add(int(action[3 : action.index('"', 3)]))
        action = engine.complete_and_start_action(handle, state)
    engine.retract_fact(handle, message)
    return fired
