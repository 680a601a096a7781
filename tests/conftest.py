import gc
import json
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from rozkaz.api.cli.main import main
from rozkaz.rules.checking.check import check
from rozkaz.rules.files.documents import Document, parse_document, read_document

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


def pytest_sessionfinish():
    """Collecting the cached rulebooks at exit takes longer than xdist waits for a worker."""
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ROZKAZ_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def rozkaz(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return Run(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def plans():
    return ROOT / "fixtures" / "plans"


@pytest.fixture(scope="session")
def plan_data(plans):
    """A shipped plan as plain data, free to be changed."""
    return lambda name: read_document(plans / f"{name}.yaml").data


@pytest.fixture(scope="session")
def checked():
    """The report on a plan given as YAML text or as data."""
    return lambda plan, **options: check(parse_document(plan) if isinstance(plan, str) else Document(plan), **options)


@pytest.fixture(scope="session")
def sources():
    folder = ROOT.parent / "shared" / "sources"
    if not folder.is_dir():
        pytest.skip("the source documents are other people's text, and are not beside this checkout")
    return folder
