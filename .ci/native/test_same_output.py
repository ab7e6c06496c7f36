import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from conftest import NATIVE, REPOSITORY

ADAPTERS = json.loads(subprocess.check_output([NATIVE, "adapters", "--json"]))["adapters"]
RESTARTS = ["gamess", "nwchem", "openmolcas", "orca", "psi4", "turbomole"]
WRITERS = [adapter["format"] for adapter in ADAPTERS if adapter["writes"] and adapter["format"] not in RESTARTS]
READERS = [adapter["format"] for adapter in ADAPTERS if adapter["format"] not in ("nwchem", "psi4")]
WATER = "fixtures/water/psi4.fchk"


@pytest.fixture(scope="module")
def molecules(builds):
    """The fixtures' inputs, without the crystals, whose orbitals are not written."""
    rows = [json.loads(line) for line in builds.native("batch", "fixtures", "--json").output.splitlines()]
    return [row["input"] for row in rows if row["status"] == "ok" and not row["input"].get("cell")]


def from_corpus(builds, name):
    """The smallest file in the corpus, for a format that has no fixture."""
    folder = Path(os.environ.get("ROSE_CORPUS") or pytest.skip(f"only the corpus has {name} files"))
    files = [file for file in folder.rglob("*") if name in str(file.relative_to(folder)) and file.is_file()]
    for file in sorted(files, key=lambda file: file.stat().st_size):
        done = subprocess.run([NATIVE, "localize", file, "--json"], capture_output=True)
        if done.returncode == 0 and json.loads(done.stdout)["input"]["format"] == name:
            # Some formats spread a calculation over a directory.
            (builds.root / name).mkdir()
            for neighbour in filter(Path.is_file, file.parent.iterdir()):
                shutil.copyfile(neighbour, builds.root / name / neighbour.name)
            return f"{name}/{file.name}"
    pytest.fail(f"neither the fixtures nor the corpus have a {name} file")


def test_every_adapter_is_compiled_in(builds):
    dotnet = json.loads(builds.dotnet("adapters", "--json").output)["adapters"]
    assert {Path(adapter["location"]).stem for adapter in dotnet} == {folder.name for folder in REPOSITORY.glob("src/Rose.Adapters.*")}
    assert builds.same("adapters").exit_code == 0


def test_every_fixture(builds):
    assert builds.same("batch", "fixtures", "--json").output.count('"status":"ok"') > 100


@pytest.mark.parametrize("name", READERS)
def test_reading_and_rewriting(builds, molecules, name):
    inputs = [each for each in molecules if each["format"] == name]
    path = min(inputs, key=lambda each: each["basis_functions"])["path"] if inputs else from_corpus(builds, name)
    assert builds.same("localize", path, "--write", name if name in WRITERS else "json", "--out", "out").files
    if name in RESTARTS:
        # Localized orbitals would break the file's symmetry.
        assert builds.same("convert", path, "out/start", "--to", name).files


@pytest.mark.parametrize("name", WRITERS)
def test_writing_afresh(builds, name):
    source = WATER if name == "molden" else "fixtures/water/nwchem.molden"
    assert builds.same("localize", source, "--write", name, "--out", "out").files


@pytest.mark.parametrize("name, template", [("nwchem", "nwchem.molden.gz"), ("openmolcas", "rhf.guessorb.h5.gz"), ("psi4", "psi4.fchk.gz")])
def test_writing_on_a_template(builds, name, template):
    flags = ["--write", name, "--onto", f"fixtures/restarts/{template}", "--out", "out"]
    assert builds.same("localize", "fixtures/restarts/uhf.chk.gz", *flags).files


@pytest.mark.parametrize("exit_code, command", [
    (0, "localize fixtures/formamide/formamide.fchk --lewis --avas O:2p --write html,cube,csv,json,npy,original --out out"),
    (0, "localize fixtures/amino-radical/rohf.fchk --solver paper --check --write molden,npy --out out"),
    (0, "localize fixtures/pyscf/water-x2c.chk.gz --write pyscf,dirac,fchk,html,npy --out out"),
    (0, "localize fixtures/pyscf/carbon-x2c.chk.gz --json"),
    (0, "localize fixtures/dirac/h2o_ll/CHECKPOINT.h5.gz --write dirac --out out"),
    (0, "localize fixtures/stored/fragments.yaml --out out"),
    (0, "localize fixtures/periodic/bn --write html,cube,csv,json --out out"),
    (0, "inspect fixtures/water-dimer/cc-pvdz"),
    (0, "convert fixtures/water/psi4.molden out/water.fchk"),
    (0, f"compare {WATER} fixtures/water/nwchem.molden --write html,json --out out"),
    (0, "compare --path fixtures/sn2/frame1.molden.gz fixtures/sn2/frame2.molden.gz"),
    (0, "batch fixtures/water fixtures/small --shard 1/2 --jobs 1 --out out/part.csv"),
    (0, f"adapters check {WATER}"),
    (0, "options"),
    (0, "localize --help"),
    (3, f"localize {WATER} --max-iterations 0 --json-messages"),
    (2, f"localize {WATER} --freeze-cores"),
    (2, "localize"),
    (1, "localize fixtures/water/README.md"),
    (1, "localize nowhere"),
])
def test_commands(builds, exit_code, command):
    assert builds.same(*command.split()).exit_code == exit_code


def test_init(builds):
    shutil.copytree(builds.root / "fixtures/water-dimer/cc-pvdz", builds.root / "run")
    texts = []
    for build in (builds.native, builds.dotnet):
        assert build("init", "run").exit_code == 0
        texts.append((builds.root / "run/rose.yaml").read_text())
        (builds.root / "run/rose.yaml").unlink()
    assert texts[0] == texts[1]


def test_a_faulty_job_file(builds):
    (builds.root / "faulty.yaml").write_text("molecule: [a, b\nexponent: 2\n")
    assert builds.same("localize", "faulty.yaml").exit_code == 1
