"""One reason for a written order, as the rules found it."""

from dataclasses import dataclass

from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.language.closures import Values
from rozkaz.rules.language.types import NOTHING, TIME, Type, Value
from rozkaz.rules.model.rule import OrderRule
from rozkaz.rules.rulebook.probes import ISSUE_ORDER, Probe
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog, Message
from rozkaz.rules.text.values import show_number, show_time

LATE = Catalog(__file__)("late")


def leaves_need_open(breach: Breach) -> bool:
    return breach.probe.purpose == "need" and not breach.certain


@dataclass(frozen=True)
class Need:
    probe: Probe
    rule: OrderRule
    step: int
    #: The step's own fields.
    values: Values
    #: The rule's `fields`, read from the world. Each is a field of the action that issues an order.
    fields: Values
    #: The step at which the plan hands the order over, if it does.
    held_at: int | None = None
    #: A `provided` of this rule, or of another at the same step, that is not known to hold.
    obstacle: Breach | None = None
    #: The step of an order that was meant for this and does not serve, and why it does not.
    misfit: tuple[int, Message] | None = None

    @property
    def unsafe(self) -> bool:
        """No order may be written."""
        return self.obstacle is not None

    @property
    def content(self) -> Values:
        """The values of a step that would issue the order, at an unknown time."""
        rule = self.rule
        return {"train": self.values["train"], "order": rule.order, "instruction": rule.instruction} | self.fields

    def plan_step(self, rulebook: Rulebook) -> dict[str, str] | None:
        """The step to write just before this one, as plain data. What is unknown is left out."""
        if self.unsafe:
            return None
        fields = rulebook.actions[ISSUE_ORDER].fields
        content = {"actor": self._issuer(rulebook)} | self.content
        known = [name for name in fields if content.get(name) not in (None, NOTHING) and name != "post"]
        return {"action": ISSUE_ORDER} | {name: _as_typed(content[name], fields[name].type) for name in known}

    def _issuer(self, rulebook: Rulebook) -> str | None:
        world = rulebook.normal.copy()
        if train := self.content["train"]:
            world.add_train(train, {})
        post = rulebook.actions[ISSUE_ORDER].complete(world, self.content)["post"]
        dispatchers = [role for role in world.objects("role.kind") if world.get("role.kind", role) == "dispatcher"]
        if post is None and len(dispatchers) == 1:
            return dispatchers[0]
        return next((role for role in dispatchers if post and world.get("role.post", role) == post), None)


def _as_typed(value: Value, type_: Type) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if type_.base == "number":
        return show_time(value) if type_ == TIME else show_number(value / type_.factor)
    return ", ".join(value) if type_.many else str(value)
