"""The programs start from PySCF's orbitals, with the input lines that Rose prints. The energies are PySCF's: see fixtures/restarts."""

import functools
import os
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from programs import Molecule, NWChem, OpenMolcas, Psi4, first

FIXTURES = Path(__file__).parents[2] / "fixtures/restarts"
ENERGIES = {"rhf": -56.2084678309, "uhf": -55.8635280960, "cart": -56.2097560073, "c2v": -76.0498408715, "stretched": -0.9984551671}
MOLCAS = OpenMolcas()
PROGRAMS = pytest.mark.parametrize("program", [MOLCAS, NWChem(), Psi4()], ids=lambda program: program.name)


def turned(*atoms):
    """The atoms in another frame, and in the reverse order."""
    rotation = np.array([[2, -1, 2], [2, 2, -1], [-1, 2, 2]]) / 3
    positions = np.array([position for _, *position in atoms]) @ rotation.T + [0.3, -0.7, 1.1]
    return tuple(f"{atom[0]} {x:.12f} {y:.12f} {z:.12f}" for atom, (x, y, z) in zip(atoms, positions))[::-1]


AMMONIA = Molecule(
    turned(("H", 1.152, 0.331, -0.214), ("N", 0.213, 0.112, 0.137), ("H", -0.387, 0.908, -0.061), ("H", -0.101, -0.642, -0.492)),
    (("N", "cc-pVTZ"), ("H", "cc-pVDZ")),
)
WATER = Molecule(("H 0.7572 0 -0.4692", "O 0 0 0.1173", "H -0.7572 0 -0.4692"), (("O", "cc-pVTZ"), ("H", "cc-pVDZ")), symmetric=True)


@pytest.fixture(scope="session")
def template(tmp_path_factory):
    return functools.cache(lambda program, molecule: program.template(tmp_path_factory.mktemp("template"), molecule))


def input_lines(*arguments):
    done = subprocess.run([os.environ["NATIVE_ROSE"], *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stderr.split("into the input:\n")[1].splitlines()


@PROGRAMS
@pytest.mark.parametrize("case", ["rhf", "uhf", "cart"])
def test_the_first_iteration_gives_the_converged_energy(program, case, template, tmp_path):
    molecule = replace(AMMONIA, cartesian=case == "cart")
    start = tmp_path / f"start.{program.extension}"
    lines = input_lines("convert", FIXTURES / f"{case}.chk.gz", start, "--onto", template(program, molecule))
    assert program.first_energy(program.restart(tmp_path, molecule, lines)) == pytest.approx(ENERGIES[case], abs=1e-7)


@PROGRAMS
def test_localized_orbitals_give_it_too(program, template, tmp_path):
    onto = template(program, AMMONIA)
    lines = input_lines("localize", FIXTURES / "rhf.chk.gz", "--write", program.name, "--onto", onto, "--out", tmp_path)
    assert program.first_energy(program.restart(tmp_path, AMMONIA, lines)) == pytest.approx(ENERGIES["rhf"], abs=1e-7)


@PROGRAMS
def test_a_state_with_less_symmetry_than_its_molecule_is_kept(program, template, tmp_path):
    hydrogen = Molecule(turned(("H", 0, 0, 0), ("H", 0.3, 1, 2)), (("H", "6-31G"),))
    start = tmp_path / f"start.{program.extension}"
    lines = input_lines("convert", FIXTURES / "stretched.chk.gz", start, "--onto", template(program, hydrogen))
    assert program.first_energy(program.restart(tmp_path, hydrogen, lines)) == pytest.approx(ENERGIES["stretched"], abs=1e-7)


def test_psi4_starts_with_a_pseudopotential(tmp_path):
    atoms = turned(("H", 1.031, 0.812, -0.714), ("I", 0.113, -0.142, 0.207))
    psi4, iodide = Psi4(), Molecule(atoms, (("H", "def2-svp"), ("I", "def2-svp")))
    onto = psi4.template(tmp_path, iodide, kind="molden")
    lines = input_lines("convert", FIXTURES / "ecp.chk.gz", tmp_path / "start.npy", "--onto", onto, "--basis-name", "mixed")
    assert psi4.first_energy(psi4.restart(tmp_path, iodide, lines)) == pytest.approx(-297.2315042347, abs=1e-7)


def test_openmolcas_starts_in_its_own_symmetry(template, tmp_path):
    lines = input_lines("convert", FIXTURES / "c2v.chk.gz", tmp_path / "start.Orb", "--onto", template(MOLCAS, WATER))
    assert MOLCAS.first_energy(MOLCAS.restart(tmp_path, WATER, lines)) == pytest.approx(ENERGIES["c2v"], abs=1e-7)


@pytest.mark.parametrize("case, molecule, target, energy", [
    ("rhf", AMMONIA, "sigma N2-H3", -56.226789733),
    ("uhf", AMMONIA, "sigma", -55.934337260),
    ("c2v", WATER, "sigma", -76.101567967),
])
def test_the_casscf_of_openmolcas_in_the_active_space_equals_that_of_pyscf(case, molecule, target, energy, template, tmp_path):
    flags = ["--avas", target, "--write", "openmolcas", "--onto", template(MOLCAS, molecule), "--out", tmp_path]
    output = MOLCAS.restart(tmp_path, molecule, input_lines("localize", FIXTURES / f"{case}.chk.gz", *flags))
    assert first(r"RASSCF root number +1 Total energy: +(-\d+\.\d+)", output) == pytest.approx(energy, abs=1e-7)
