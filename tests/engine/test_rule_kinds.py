import pytest

SWEPT = "[{id: swept, kind: guard, on: go, require: track.swept}]"
LIMITS = """
- {id: general, kind: limit, on: go, value: speed, max: 25}
- {id: local, kind: limit, on: go, when: track is '1', value: speed, max: 20 km/h, message: "{value} over {limit}"}
- {id: dry, kind: limit, on: go, when: not wet, exception_to: general, value: speed, max: 40}
"""
CALL = """
- {id: call, kind: obligation, per: train, after: {on: go}, then: {on: call}, within: 5 min, before: {on: stop}}
"""


def found(report):
    return [(finding.step, finding.rule) for finding in report.findings]


def test_a_finding_shows_the_deciding_fact_and_the_step_that_set_it(yard):
    report = yard(SWEPT, "[{action: sweep, track: 1}, {action: soil, track: 1}, {action: go, track: 1}]")
    assert found(report) == [(3, "swept")]
    assert [(f.fact, f.object, f.value, f.set_at) for f in report.findings[0].facts] == [("track.swept", "1", False, 2)]


def test_one_cause_gives_one_finding_and_a_new_cause_another(yard):
    steps = "[{action: go, track: 1}, {action: go, track: 1}, {action: soil, track: 1}, {action: go, track: 1}]"
    assert found(yard(SWEPT, steps)) == [(1, "swept"), (4, "swept")]


def test_the_same_fault_is_reported_for_each_train(yard):
    steps = "[{action: go, train: A, track: 1}, {action: go, train: B, track: 1}]"
    assert found(yard(SWEPT, steps, trains=[])) == [(1, "swept"), (2, "swept")]


def test_rules_that_follow_each_other_cannot_both_fall_silent(yard):
    rules = (
        "[{id: a, kind: guard, on: go, require: no, follows: b}, {id: b, kind: guard, on: go, require: no, follows: a}]"
    )
    assert found(yard(rules, "[{action: go}]")) == [(1, "a")]


@pytest.mark.parametrize(
    ("fields", "rules"),
    [
        ("track: 1, wet: yes, speed: 20", []),
        ("track: 1, wet: yes, speed: 30", ["local"]),
        ("track: 2, wet: yes, speed: 30", ["general"]),
        ("track: 2, wet: no, speed: 30", []),
        ("track: 2, wet: no, speed: 41", ["dry"]),
        ("track: 1, wet: no, speed: 41", ["local"]),
    ],
)
def test_the_strictest_limit_wins_unless_an_exception_lifts_it(yard, fields, rules):
    report = yard(LIMITS, f"[{{action: go, {fields}}}]")
    assert ([finding.rule for finding in report.findings], report.undetermined) == (rules, ())


def test_a_message_holds_the_figures_with_their_units(yard):
    steps = "[{action: go, track: 1, wet: yes, speed: '20,5 km/h'}]"
    assert yard(LIMITS, steps).findings[0].message == "20.5 km/h over 20 km/h"
    assert yard(LIMITS, steps, lang="pl").findings[0].message == "20,5 km/h over 20 km/h"


def test_a_missing_speed_is_undetermined_and_named_once(yard):
    report = yard(LIMITS, "[{action: go, track: 1, wet: yes}]")
    assert report.verdict == "undetermined"
    assert [finding.missing for finding in report.undetermined] == [("speed",)]


def test_an_exception_that_may_not_apply_gives_no_pass(yard):
    report = yard(LIMITS, "[{action: go, track: 2, speed: 30}]")
    assert (report.verdict, report.undetermined[0].missing) == ("undetermined", ("wet",))


def test_an_effect_on_an_unknown_object_makes_the_fact_unknown(yard):
    report = yard(SWEPT, "[{action: sweep, track: 1}, {action: soil, track: '?'}, {action: go, track: 1}]")
    assert (report.verdict, report.undetermined[0].missing) == ("undetermined", ("track.swept",))


@pytest.mark.parametrize("action", ["sweep", "go"])
def test_a_rule_that_needs_an_unrecorded_action_is_not_checked(yard, action):
    report = yard(SWEPT, "[{action: sweep, track: 2}, {action: go, track: 1}]", unrecorded=["sweep", action])
    assert (report.verdict, report.findings) == ("undetermined", ())
    assert [(skipped.rule, skipped.needs) for skipped in report.not_checked] == [
        ("swept", tuple(sorted({"sweep", action})))
    ]


def test_an_unrecorded_action_does_not_hide_what_it_cannot_have_changed(yard):
    assert found(yard(SWEPT, "[{action: go, track: 1}]", unrecorded=["soil"])) == [(1, "swept")]


@pytest.mark.parametrize(
    ("steps", "verdict", "step"),
    [
        ("[{time: '23:58', action: go}, {time: '00:03', action: call}]", "compliant", None),
        ("[{time: '23:58', action: go}, {time: '00:04', action: call}]", "violated", 2),
        ("[{time: '10:00', action: go}, {action: stop}, {time: '10:01', action: call}]", "violated", 2),
        ("[{time: '10:00', action: go}, {action: sweep, track: 1}]", "violated", 2),
        ("[{time: '10:00', action: go}, {action: call}]", "undetermined", 2),
        ("[{action: go}, {time: '10:00', action: call}]", "undetermined", 2),
    ],
)
def test_an_obligation_is_met_in_time_before_its_limit_and_by_the_end(yard, steps, verdict, step):
    report = yard(CALL, steps)
    assert report.verdict == verdict
    assert [finding.step for finding in report.findings + report.undetermined] == ([step] if step else [])


def test_another_trains_call_does_not_meet_the_obligation(yard):
    steps = "[{time: '10:00', action: go, train: A}, {time: '10:01', action: call, train: B}]"
    assert [finding.train for finding in yard(CALL, steps, trains=[]).findings] == ["A"]


def test_what_is_still_due_when_a_record_stops_is_not_checked(yard):
    report = yard(CALL, "[{time: '10:00', action: go}]", open_ended=True)
    assert (report.verdict, [skipped.rule for skipped in report.not_checked]) == ("undetermined", ["call"])


def test_a_draft_takes_no_effect_and_no_rules_is_no_pass(yard):
    report = yard("[{id: draft, kind: guard, on: go, require: no, draft: yes}]", "[{action: go}]")
    assert (report.verdict, report.findings) == ("undetermined", ())
    assert any("Draft" in note for note in report.notes)


def test_a_case_that_the_rule_itself_leaves_open_asks_for_no_missing_fact(yard):
    report = yard("[{id: open, kind: guard, on: go, require: track.swept or unknown}]", "[{action: go, track: 1}]")
    assert [finding.message for finding in report.undetermined] == ["The rule leaves this case open: Title"]
