"""The same rules in three other engines. Each is loaded once, and has a rule set of its own for each action."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import clips
import durable_rules_engine
import zen
from durable import engine as durable

#: A field, an operator such as `<=`, and a number, a word or a truth value.
Test = tuple[str, str, Any]
#: Gives the ids of the rules that a step's fields match.
Matcher = Callable[[Mapping[str, Any]], list[str]]


class Rule(NamedTuple):
    """It matches when all its tests hold."""

    id: str
    tests: tuple[Test, ...]


_DURABLE = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}


class _QuietHost(durable.Host):
    def _run(self) -> None:
        """These rules have no timers, and the threads that poll for them would slow whichever engine is being timed."""


_host = _QuietHost()
_rulesets: list[str] = []


def _durable_rule(rule: Rule) -> dict[str, Any]:
    tests = [{name: value} if op == "==" else {_DURABLE[op]: {name: value}} for name, op, value in rule.tests]
    return {"all": [{"m": {"$and": tests}}]}


def durable_rules(rules: Sequence[Rule]) -> Matcher:
    """As its manual has it. A step is asserted and retracted, since a posted event fires one rule only."""
    name, fired = f"rules{len(_rulesets)}", list[str]()
    _rulesets.append(name)

    def reporting(rule: Rule) -> dict[str, Any]:
        return _durable_rule(rule) | {"run": lambda _: fired.append(rule.id)}

    _host.set_rulesets({name: {rule.id: reporting(rule) for rule in rules}})

    def match(fields: Mapping[str, Any]) -> list[str]:
        fired.clear()
        try:
            _host.assert_fact(name, fields)
        except durable.MessageNotHandledException:
            return []
        _host.retract_fact(name, fields)
        return fired.copy()

    return match


def durable_core(rules: Sequence[Rule]) -> Matcher:
    """Its C engine without the Python layer, which is not public but is how Rozkaz's second channel calls it."""
    engine = durable_rules_engine
    handle = engine.create_ruleset("rules", json.dumps({rule.id: _durable_rule(rule) for rule in rules}))

    def match(fields: Mapping[str, Any]) -> list[str]:
        fact, fired = json.dumps(fields), []
        status, state = engine.assert_fact(handle, fact)
        if not status:
            started = engine.start_action_for_state(handle, state)
            action = started[1] if started else None
            while action:
                fired.append(action[2 : action.index('"', 2)])
                action = engine.complete_and_start_action(handle, state)
            engine.retract_fact(handle, fact)
        return fired

    return match


def _clips_value(value: Any) -> str:
    return str(value).upper() if isinstance(value, bool) else json.dumps(value)


def _clips_slot(name: str, tests: Sequence[Test]) -> str:
    constraints = (
        {"==": "{0}", "!=": "~{0}"}.get(op, ":({1} ?{2} {0})").format(_clips_value(value), op, name)
        for field, op, value in tests
        if field == name
    )
    return f"({name} ?{name}&{'&'.join(constraints)})"


def clips_rules(rules: Sequence[Rule]) -> Matcher:
    """A template fact, with every test in the pattern network. It is given only the fields that its rules read."""
    environment, fired = clips.Environment(), list[str]()
    names = sorted({name for rule in rules for name, _, _ in rule.tests})
    environment.define_function(fired.append, "report")
    environment.build(f"(deftemplate step {' '.join(f'(slot {name})' for name in names)})")
    for rule in rules:
        slots = " ".join(_clips_slot(name, rule.tests) for name in dict.fromkeys(test[0] for test in rule.tests))
        environment.build(f'(defrule {rule.id} (step {slots}) => (report "{rule.id}"))')
    template = environment.find_template("step")

    def match(fields: Mapping[str, Any]) -> list[str]:
        fired.clear()
        fact = template.assert_fact(**{name: fields[name] for name in names})
        environment.run()
        fact.retract()
        return fired.copy()

    return match


def zen_rules(rules: Sequence[Rule]) -> Matcher:
    """A decision table with the hit policy `collect`, a column for each field and a row for each rule."""
    names = sorted({name for rule in rules for name, _, _ in rule.tests})

    def cell(rule: Rule, name: str) -> str:
        tests = [(op, json.dumps(value)) for field, op, value in rule.tests if field == name]
        return " and ".join(value if op == "==" and len(tests) == 1 else f"$ {op} {value}" for op, value in tests)

    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": name, "name": name, "field": name} for name in names],
        "outputs": [{"id": "rule", "name": "rule", "field": "rule"}],
        "rules": [{"_id": r.id, "rule": json.dumps(r.id), **{name: cell(r, name) for name in names}} for r in rules],
    }
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "table"), ("table", "out"))],
    }
    decision = zen.ZenEngine().create_decision(json.dumps(graph))
    return lambda fields: [row["rule"] for row in decision.evaluate(dict(fields))["result"]]


#: Not a public way to use durable-rules, so it is shown beside the peers and not counted among them.
CORE = "durable-rules, C engine alone"
PEERS: dict[str, Callable[[Sequence[Rule]], Matcher]] = {
    "durable-rules": durable_rules,
    "CLIPS": clips_rules,
    "ZEN": zen_rules,
    CORE: durable_core,
}
