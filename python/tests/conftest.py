import json
import subprocess
import tempfile
from pathlib import Path

import pytest

import rose._program


@pytest.fixture(scope="session")
def fixtures():
    return Path(__file__).resolve().parents[2] / "fixtures"


@pytest.fixture(scope="session")
def water(fixtures):
    return fixtures / "water" / "psi4.fchk"


@pytest.fixture(scope="session")
def command():
    """What the command itself prints."""
    def run(*arguments):
        text = subprocess.run([rose._program.path(), *map(str, arguments)], capture_output=True, text=True, check=True).stdout
        return json.loads(text) if "--json" in arguments else text
    return run


@pytest.fixture(autouse=True)
def nothing_stays(tmp_path_factory, tmp_path, monkeypatch):
    """Each test runs in an empty directory, and may leave no temporary file of the package."""
    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.chdir(tmp_path)
    yield
    assert not list(scratch.glob("rose-*"))
