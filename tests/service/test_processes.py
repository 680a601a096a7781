"""The service as `rozkaz serve` runs it, with worker processes."""

import asyncio
import hashlib
import multiprocessing
import signal

import httpx

from rozkaz.api.rest.app import create_app
from rozkaz.api.rest.limits import Limits
from rozkaz.rules.files.documents import read_document


def endless_plan():
    """Its one rule goes through every four of the station's 300 tracks."""
    condition = "".join(f"every t{n} in station.tracks has " for n in range(4)) + "t0 is t3 or t0 is not t3"
    source = {"document": "x", "edition": "x", "clause": "1", "confirmed": "unconfirmed"}
    rule = {"id": "x", "kind": "guard", "on": "stop", "require": condition, "source": source}
    texts = {"title": "x", "message": "x", "remedy": "x"}
    station = {"id": "x", "tracks": [{"id": str(n)} for n in range(300)], "rules": [rule | texts]}
    return {"station": station, "date": "2024-05-14", "steps": [{"action": "stop", "train": "1"}]}


def in_process(app, scenario):
    async def run():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://localhost") as http:
            return await scenario(http)

    with app.state.service.running():
        return asyncio.run(run())


def test_serve_answers_with_a_token_reloads_its_library_logs_decisions_and_stops_cleanly(serve, library, eventually):
    served = serve("--library", library, "--workers", 1, ROZKAZ_TOKEN="open-sesame")
    plan = read_document(library / "sosnowa-service.yaml").data | {"station": "sosnowa"}
    assert served.http.post("/v1/validate", json=plan).status_code == 401
    served.http.headers["Authorization"] = "Bearer open-sesame"
    first = served.http.post("/v1/validate", json=plan)
    [line] = served.log()
    assert line["request"] == first.headers["Rozkaz-Request-Id"]
    assert line["input"] == hashlib.sha256(first.request.content).hexdigest()
    assert (line["verdict"], line["rules_digest"]) == (first.json()["verdict"], first.json()["rules_digest"])

    station = library / "sosnowa.yaml"
    station.write_text(station.read_text().replace("value: 10", "value: 1"))
    eventually(lambda: served.log()[-1]["event"] == "library-loaded")
    station.write_text("id: [")
    eventually(lambda: served.log()[-1]["event"] == "library-kept")
    findings = served.http.post("/v1/validate", json=plan).json()["findings"]
    assert any("the 1 km/h allowed" in finding["message"] for finding in findings)

    served.process.send_signal(signal.SIGINT)
    assert served.process.wait(60) == 0
    assert "Traceback" not in served.log_file.read_text()
    assert "open-sesame" not in served.log_file.read_text()


def test_work_beyond_the_time_limit_is_stopped_and_a_full_queue_is_a_503():
    async def scenario(http):
        return await asyncio.gather(*(http.post("/v1/validate", json=endless_plan()) for _ in range(2)))

    replies = in_process(create_app(workers=1, limits=Limits(check_seconds=0.3, waiting=0)), scenario)
    kinds = {reply.status_code: reply.json()["type"] for reply in replies}
    assert kinds == {422: "urn:rozkaz:problem:too-slow", 503: "urn:rozkaz:problem:busy"}


def test_a_worker_that_dies_gives_no_verdict_and_is_replaced(plan_data):
    others = set(multiprocessing.active_children())

    async def scenario(http):
        doomed = asyncio.create_task(http.post("/v1/validate", json=endless_plan()))
        await asyncio.sleep(0.3)
        [worker] = set(multiprocessing.active_children()) - others
        worker.kill()
        return await doomed, await http.post("/v1/validate", json=plan_data("grodkow-service"))

    lost, later = in_process(create_app(workers=1, limits=Limits(check_seconds=90)), scenario)
    assert (lost.status_code, later.json()["verdict"]) == (500, "violated")


def test_validation_goes_on_while_every_worker_for_slow_jobs_is_taken(plan_data):
    async def scenario(http):
        slow = [asyncio.create_task(http.post("/v1/fix", json=endless_plan())) for _ in range(2)]
        await asyncio.sleep(0.1)
        reply = await http.post("/v1/validate", json=plan_data("grodkow-service"))
        still_running = [task.cancel() for task in slow]
        return reply.json()["verdict"], still_running

    limits = Limits(check_seconds=90, job_seconds=90)
    assert in_process(create_app(workers=1, limits=limits), scenario) == ("violated", [True, True])
