import os
import pickle
import re
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest

import rose


def test_the_result_is_the_commands(water, command):
    result, expected = rose.localize(water), command("localize", water, "--json")
    assert result.data == expected
    assert str(result) == command("localize", water).rstrip()
    assert result.names == ["O1", "H2", "H3"]
    assert list(result.charges) == [fragment["charge"] for fragment in expected["fragments"]]
    assert list(result.oxidation_states) == [-2, 1, 1]
    assert result.span == expected["span"]
    assert os.listdir() == []


def test_the_arrays_obey_the_sum_rules(fixtures):
    result = rose.localize(fixtures / "amino-radical/uhf.fchk")
    np.testing.assert_allclose([result.charges.sum(), result.spins.sum()], [0, 1], atol=1e-6)
    np.testing.assert_allclose(result.weights.sum(axis=1), 1, atol=1e-4)
    np.testing.assert_allclose([7, 1, 1] - result.occupations @ result.weights, result.charges, atol=1e-4)
    assert (result.bond_orders == result.bond_orders.T).all() and 0.8 < result.bond_orders[0, 1] < 1
    bond = result.orbitals[result.labels.index("sigma N1-H2")]
    assert list(bond.weights)[:2] == ["N1", "H2"] and bond.atoms == [1, 2]


@pytest.mark.parametrize("options, flags", [
    ({"freeze_core": True, "exponent": 2, "charge": None}, ["--freeze-core", "--exponent", "2"]),
    ({"freeze_core": False, "charge": np.int64(0)}, []),
    ({"groups": {"hydroxyl": [1, 2]}}, ["--groups", "hydroxyl=1,2"]),
    ({"window": (-2, None)}, ["--window", "-2:"]),
    ({"orbitals": range(2, 5)}, ["--orbitals", "2-4"]),
    ({"avas": ["O:2p", "H:1s"], "avas_threshold": 0.2}, ["--avas", "O:2p,H:1s", "--avas-threshold", "0.2"]),
])
def test_keywords_are_flags(water, command, options, flags):
    assert rose.localize(water, **options).data == command("localize", water, "--json", *flags)


def test_every_key_of_a_job_file_is_a_keyword(water, command):
    shutil.copy(water, "water.fchk")
    command("init", ".")
    keys = re.findall(r"^#? ?([a-z][a-z-]+): ", Path("rose.yaml").read_text(), re.MULTILINE)
    assert len(keys) > 25
    assert {key.replace("-", "_") for key in keys} - {"molecule"} <= set(rose.options())


def test_fragments_come_as_a_list_by_name_or_as_entries(fixtures, command):
    dimer = fixtures / "water-dimer/cc-pvdz"
    molecule, first, second = (dimer / f"{name}.molden.gz" for name in ("molecule", "frag1", "frag2"))
    expected = [fragment["charge"] for fragment in command("localize", dimer, "--json")["fragments"]]
    assert list(rose.localize(molecule, fragments=[first, second]).charges) == expected

    named = rose.localize(molecule, fragments={"donor": {"file": first, "atoms": [1, 2, 3]}, "acceptor": second}, write="json")
    assert named.names == ["donor", "acceptor"] and list(named.charges) == expected
    assert os.listdir() == ["localized.json"]


def test_files_are_written_once_and_where_the_job_says(water):
    Path("job.yaml").write_text(f"molecule: {water}\nwrite: [molden]\nout: results\n")
    result = rose.localize("job.yaml")
    assert sorted(os.listdir("results")) == ["intrinsic.molden", "localized.molden"]
    shutil.rmtree("results")
    assert result.mo_coeff.shape == (24, 24)
    assert os.listdir() == ["job.yaml"]


def stored(path, label):
    numbers = re.search(rf"{label} +R +N= *\d+\n((?: .*\n)*)", path.read_text())[1]
    return np.array(numbers.split(), float)


def test_the_orbitals_of_an_fchk_file_give_its_density(fixtures):
    path = fixtures / "amino-radical/uhf.fchk"
    result = rose.localize(path)
    alpha = stored(path, "Alpha MO coefficients").reshape(19, 19).T
    np.testing.assert_allclose(result.mo_coeff[0] * result.mo_occ[0] @ result.mo_coeff[0].T, alpha[:, :5] @ alpha[:, :5].T, atol=1e-6)
    np.testing.assert_allclose(alpha @ result.rotation[0], result.mo_coeff[0], atol=1e-6)
    assert list(result.mo_occ.sum(axis=1)) == [5, 4]


def test_the_orbitals_of_a_molden_file_are_in_its_order(fixtures):
    path = fixtures / "water/psi4.molden"
    rows = re.findall(r"^ *\d+ +(-?\d\.\d+(?:e[-+]\d+)?) *$", path.read_text().partition("[MO]")[2], re.MULTILINE)
    result = rose.localize(path)
    np.testing.assert_allclose(np.array(rows, float).reshape(24, 24).T @ result.rotation, result.mo_coeff, atol=1e-6)
    np.testing.assert_allclose(result.mo_energy[:7], result.energies, atol=1e-9)


def test_a_format_without_a_reader_says_so(fixtures):
    with pytest.raises(rose.RoseError, match="rotation") as caught:
        rose.localize(fixtures / "dirac/hcn_nr/CHECKPOINT.h5.gz").mo_coeff
    assert caught.value.code == "no_coefficients"


def test_orbitals_of_a_changed_file_are_refused(fixtures, water):
    shutil.copy(water, "molecule.fchk")
    result = rose.localize("molecule.fchk")
    shutil.copy(fixtures / "amino-radical/uhf.fchk", "molecule.fchk")
    with pytest.raises(rose.RoseError) as caught:
        result.mo_coeff
    assert caught.value.code == "input_changed"


def test_a_result_survives_pickling_and_a_change_of_directory(water, monkeypatch):
    shutil.copy(water, "molecule.fchk")
    result = rose.localize("molecule.fchk")
    monkeypatch.chdir("/")
    copy = pickle.loads(pickle.dumps(result))
    assert list(copy.charges) == list(result.charges) and copy.mo_occ.sum() == 10


@pytest.mark.parametrize("name", ["$(touch x); `touch y` 'a\" b.fchk", "--json", "@water", "wässer 水.fchk"])
def test_a_name_is_only_a_name(water, name):
    shutil.copy(water, name)
    assert rose.localize(name).input["path"] == name
    assert os.listdir() == [name]


def test_a_notebook_gets_the_viewer_from_the_first_run(water, monkeypatch):
    monkeypatch.setitem(sys.modules, "ipykernel", sys)
    shutil.copy(water, "molecule.fchk")
    result = rose.localize("molecule.fchk")
    os.remove("molecule.fchk")
    assert "sigma O1-H2" in result.html
    assert re.fullmatch(r'<div[^<]*<iframe [^<]*sandbox="allow-scripts[^<]*srcdoc="[^"<]*"></iframe></div>', result._repr_html_())


def test_pandas_frames(water):
    pytest.importorskip("pandas")
    result = rose.localize(water)
    assert result.to_pandas().loc["O1", "charge"] == result.charges[0]
    assert list(result.to_pandas("orbitals")["label"]) == result.labels
    assert len(result.to_pandas("bond_orders")) == 2
    assert rose.compare(water, water).to_pandas().shape == (2, 3)
    assert list(rose.batch(water).to_pandas()["charge"]) == list(result.charges)
    assert list(rose.inspect(water).to_pandas()["element"]) == ["O", "H", "H"]


def test_a_restart_file_comes_with_its_input_lines_and_one_active_space(fixtures):
    template = fixtures / "restarts/rhf.guessorb.h5.gz"
    result = rose.localize(fixtures / "restarts/uhf.chk.gz", avas="sigma", write="openmolcas", onto=template)
    assert result.input_lines[:3] == ["&RASSCF", "fileorb=$CurrDir/active.Orb", "nactel=7 0 0"]
    assert (result.mo_active.shape, result.mo_intrinsic.shape) == ((45, 45), (2, 45, 8))


def test_a_cell_may_be_an_array_of_vectors_or_six_parameters(fixtures, tmp_path):
    run = fixtures / "periodic" / "cp2k-hf"
    alone = tmp_path / "orbitals.molden"
    alone.write_bytes((run / "hf-MOS-1_0.molden").read_bytes())
    angle = np.radians(95)
    vectors = np.array([[4.3, 0, 0], [0, 3.3, 0], [3.4 * np.cos(angle), 0, 3.4 * np.sin(angle)]])
    expected = rose.inspect(run / "hf-MOS-1_0.molden").mulliken_charges
    for cell in (vectors, (4.3, 3.3, 3.4, 90, 95, 90)):
        assert rose.inspect(alone, cell=cell, core_electrons={"F": 2}).mulliken_charges == pytest.approx(expected, abs=1e-7)


def test_a_crystals_bond_orders_are_summed_over_its_cells(fixtures):
    result = rose.localize(fixtures / "periodic" / "diamond")
    assert result.bond_orders[0, 1] == result.bond_orders[1, 0] == pytest.approx(4, abs=0.25)
