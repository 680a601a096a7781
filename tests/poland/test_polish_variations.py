"""The rules hold for other names and layouts, allow what is legal, and let no near miss through."""

import json
import re
from itertools import zip_longest
from pathlib import Path

import pytest

from rozkaz.rules.files.documents import read_document

STATIONS = Path(__file__).parents[2] / "regulations" / "stations"
THROUGH, ON_SZ = "through-train-compliant", "sz-departure-semi-automatic-compliant"
AKACJA, BRZOZA = "dispatcher-akacja", "dispatcher-brzoza"


def step(actor, action, **fields):
    return {"actor": actor, "action": action, **fields}


def journey(train, start, line, end, sender, receiver, leave, arrive):
    """An ordinary run between two stations under the semi-automatic block."""
    out, into = f"{start}-{line}", f"{line}-{end}"
    steps = [
        step(sender, "set-route", route=out),
        step(sender, "clear-signal", signal=leave),
        step("driver", "depart", speed="60"),
        step(sender, "release-route", route=out),
        step(receiver, "set-route", route=into),
        step(receiver, "clear-signal", signal=arrive),
        step("driver", "enter", speed="60"),
        step(receiver, "release-route", route=into),
        step(receiver, "clear-block", line=line),
    ]
    return [one | {"train": train} for one in steps]


def on_the_line(steps, *trains):
    return {"station": "example-line", "date": "2024-05-14", "trains": list(trains), "steps": steps}


DOWN = journey("1", "A1", "AB1", "B1", AKACJA, BRZOZA, "Akacja-E", "Brzoza-A")
UP = journey("2", "B2", "AB2", "A2", BRZOZA, AKACJA, "Brzoza-D", "Akacja-H")
BOTH = {"id": "1", "track": "A1", "length": "140"}, {"id": "2", "track": "B2", "length": "140"}


@pytest.mark.parametrize("name", ["szczekociny-2012", "starzyny-2012", "szczekociny-2012-compliant"])
def test_other_posts_tracks_and_train_numbers_give_the_same_findings(name, found, plan_data):
    plan = plan_data(name)
    whole = json.dumps(plan | {"station": read_document(STATIONS / "sprowa-starzyny.yaml").data}, ensure_ascii=False)
    names = {"Sprowa": "Wola", "Starzyny": "Góra", "Psary": "Las", "1S": "W7", "2S": "W8", "13126": "9", "35102": "88"}
    renamed = json.loads(re.sub("|".join(names), lambda match: names[match[0]], whole))
    assert renamed["steps"] != plan["steps"]
    assert found(renamed) == found(plan)


def test_the_faults_of_szczekociny_are_found_on_another_layout(found):
    steps = [
        step(AKACJA, "set-route", route="A1-AB1", train="1"),
        step(None, "lose-detection", points="Akacja-1, Akacja-2", lies="reverse"),
        step(AKACJA, "cut-point-power"),
        step(AKACJA, "tell-driver", about="sz", reason="points", track_number="1", train="1"),
        step(AKACJA, "give-sz", signal="Akacja-E", train="1"),
        step("driver", "depart", route="A1-AB2", speed="40", train="1"),
        step(AKACJA, "confirm-departure", line="AB1", train="1"),
        step(BRZOZA, "set-route", route="B2-AB2", train="2"),
        step(BRZOZA, "tell-driver", about="sz", reason="signal", track_number="2", train="2"),
        step(BRZOZA, "give-sz", signal="Brzoza-D", w24="yes", train="2"),
        step("driver", "depart", speed="40", train="2"),
    ]
    assert set(found(on_the_line(steps, *BOTH) | {"open_ended": "yes"})) == {
        *("pl.sz.points-secured", "pl.sz.telephone-announcement", "pl.left-track.authority"),
        *("pl.left-track.grounds", "pl.line.opposing-permission", "pl.block.confirm-departure"),
        *("pl.sz.line-clear", "pl.sz.w24-only-left", "pl.sz.point-power-off", "pl.line.one-train"),
    }


@pytest.mark.parametrize("lead", range(len(DOWN) + 1))
def test_two_trains_on_their_own_tracks_may_be_interleaved(lead, found):
    mixed = [one for pair in zip_longest(UP, DOWN[lead:]) for one in pair if one]
    assert found(on_the_line(DOWN[:lead] + mixed, *BOTH)) == []


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("introduce-announcement", "offer-train"),
        ("accept-train", "set-route"),
        ("cut-point-power", "tell-driver"),
        ("tell-driver", "give-sz"),
        ("release-route", "report-departure"),
    ],
)
def test_independent_steps_may_change_places(first, second, found, plan_data):
    plan = plan_data(ON_SZ)
    steps = plan["steps"] = [{name: one[name] for name in one if name != "time"} for one in plan["steps"]]
    at = [one["action"] for one in steps].index(first)
    assert steps[at + 1]["action"] == second
    steps[at : at + 2] = steps[at + 1], steps[at]
    assert found(plan) == []


def test_a_second_train_follows_under_the_automatic_block_once_the_first_section_is_clear(found):
    def leaving(train):
        steps = journey(train, "B1", "BC1", "C1", BRZOZA, None, "Brzoza-E", None)[:4]
        return [*steps, step("driver", "pass-block-signal", aspect="proceed", speed="100", train=train)]

    trains = {"id": "1", "track": "B1"}, {"id": "2", "track": "B1"}
    assert found(on_the_line(leaving("1") + leaving("2")[:4], *trains)) == []
    assert found(on_the_line(leaving("1")[:4] + leaving("2")[:4], *trains)) == ["pl.line.one-train"]


@pytest.mark.parametrize("name", [THROUGH, ON_SZ, "left-track-compliant"])
@pytest.mark.parametrize("stranger", ["driver", "dispatcher-dab"])
def test_no_dispatchers_step_may_be_done_by_someone_else(name, stranger, checked, plan_data):
    passed = []
    for at, one in enumerate(plan_data(name)["steps"]):
        if one["actor"].startswith("dispatcher") and one["actor"] != stranger:
            plan = plan_data(name)
            plan["steps"][at]["actor"] = stranger
            passed += [one["action"]] * (checked(plan).verdict == "compliant")
    assert passed == []


@pytest.mark.parametrize(
    ("inserted", "rule"),
    [
        (step(AKACJA, "restore-signal", signal="Akacja-E"), "pl.order.pass-stop-signal"),
        (step(AKACJA, "throw", points="Akacja-1", position="reverse"), "pl.route.points-stay"),
        (step(AKACJA, "throw", points="Akacja-2", position="reverse"), "pl.route.points-stay"),
        (step(None, "lose-detection", points="Akacja-1", lies="normal"), "pl.route.points-locked"),
        (step(AKACJA, "clear-signal", signal="Akacja-E", train="2"), "pl.signal.route-set"),
        (step(AKACJA, "set-route", route="AB1-A1", train="2"), "pl.route.no-conflict"),
        (step(None, "report-obstacle", line="AB1"), "pl.line.no-obstacle"),
        (step(None, "block-fails", line="AB1"), "pl.announcement.required"),
        (step(BRZOZA, "hold-departures", line="AB1"), "pl.line.hold"),
        (step(AKACJA, "close-line", line="AB1", reason="urgent-works"), "pl.order.closed-track"),
    ],
    ids=lambda value: value if isinstance(value, str) else value["action"],
)
def test_what_happens_between_the_signal_and_the_move_is_not_missed(inserted, rule, checked):
    report = checked(on_the_line([*DOWN[:2], inserted, *DOWN[2:]], *BOTH))
    assert rule in [finding.rule for finding in report.findings]


@pytest.mark.parametrize("move", ["depart", "enter"])
@pytest.mark.parametrize(
    "instead",
    [
        {"action": "run", "speed": "20"},
        {"action": "shunt", "to": "B1", "speed": "10", "mode": "light"},
        {"action": "arrive-at-siding", "track": "B1", "speed": "10"},
        {"action": "leave-siding", "speed": "10"},
        {"action": "pass-block-signal", "aspect": "proceed", "speed": "10"},
        {"action": "set-back", "speed": "5"},
    ],
    ids=lambda instead: instead["action"],
)
def test_no_other_action_takes_a_train_past_a_signal_at_stop(move, instead, checked):
    before = DOWN[:4] if move == "enter" else []
    onward = journey("1", "B1", "BC1", "C1", BRZOZA, None, "Brzoza-E", None)[:4]
    steps = [*before, {"actor": "driver", "train": "1", **instead}, *onward]
    assert checked(on_the_line(steps, BOTH[0])).verdict == "violated"


@pytest.mark.parametrize(
    ("name", "action", "field"),
    [
        (ON_SZ, "depart", "speed"),
        (ON_SZ, "run", "speed"),
        (ON_SZ, "give-sz", "actor"),
        (ON_SZ, "tell-driver", "reason"),
        (ON_SZ, "introduce-announcement", "line"),
        ("sz-departure-automatic-compliant", "pass-block-signal", "aspect"),
        ("szczekociny-2012-compliant", "check-points", "time"),
    ],
)
def test_a_missing_field_is_undetermined(name, action, field, checked, edited):
    assert checked(edited(name, action, **{field: None})).verdict == "undetermined"


def test_a_train_with_no_timetable_is_undetermined_at_a_junction(checked, plan_data):
    plan = plan_data("starzyny-2012-compliant")
    del plan["trains"][0]["via"]
    assert [finding.missing for finding in checked(plan).undetermined] == [("train.via",)]


def test_points_that_were_not_cranked_lie_nobody_knows_how(checked, edited):
    plan = edited("szczekociny-2012-compliant", "lose-detection", lies=None)
    assert checked(plan).verdict == "compliant"
    plan["steps"] = [one for one in plan["steps"] if one["action"] != "crank"]
    assert checked(plan).verdict == "undetermined"


def test_a_record_that_cannot_show_routes_is_not_called_compliant(checked):
    steps = [one | {"route": route} for one, route in ((DOWN[1], "A1-AB1"), (DOWN[2], "A1-AB1"))]
    report = checked(on_the_line(steps, BOTH[0]) | {"unrecorded": ["set-route", "release-route"]})
    assert (report.verdict, report.findings) == ("undetermined", ())
    assert "pl.route.set-for-train" in [entry.rule for entry in report.not_checked]


def test_a_train_with_no_tail_signal_slows_trains_on_the_next_track_until_it_is_found_whole(found):
    alarm = [step(None, "tail-signal-missing", train="2"), step(AKACJA, "hold-departures", line="AB2")]
    whole = step(None, "found-complete", train="2")
    assert found(on_the_line([*UP, *alarm, *DOWN], *BOTH)) == ["pl.order.no-tail-signal"]
    assert found(on_the_line([*UP, *alarm, whole, *DOWN], *BOTH)) == []
