import numpy as np
import pytest

import rose

pytest.importorskip("pyscf")
from pyscf import gto, lo, mcscf, mp, scf  # noqa: E402

WATER = "O 0 0 0.1173; H 0 0.7572 -0.4692; H 0.1 -0.7572 -0.4692"
SECOND_WATER = "O 0 0 3; H 0 0.7572 3.59; H 0 -0.7572 3.59"


def molecule(atom=WATER, basis="6-31g*", **keywords):
    return gto.M(atom=atom, basis=basis, verbose=0, **keywords)


def solved(mf):
    mf.chkfile = "input.chk"
    return mf.run(conv_tol=1e-11)


MEAN_FIELDS = {
    "RHF": lambda: scf.RHF(molecule()),
    "RHF, Cartesian": lambda: scf.RHF(molecule(cart=True)),
    "RHF, symmetry": lambda: scf.RHF(molecule("N 0 0 0; N 0 0 1.1", "cc-pvdz", symmetry=True)),
    "RHF, pseudopotential": lambda: scf.RHF(molecule("I 0 0 0; H 0 0 1.6", "def2-svp", ecp={"I": "def2-svp"})),
    "ROHF": lambda: scf.ROHF(molecule(charge=1, spin=1)),
    "UHF": lambda: scf.UHF(molecule(charge=1, spin=1)),
    "GHF with X2C": lambda: scf.GHF(molecule()).x2c1e(),
    "GHF with X2C, open shell": lambda: scf.GHF(molecule(basis="6-31g", charge=1, spin=1)).x2c1e().set(max_cycle=200),
    "j-adapted X2C": lambda: scf.X2C(molecule(basis="6-31g")),
}


@pytest.mark.filterwarnings("ignore:PySCF does not report")
@pytest.mark.parametrize("kind", MEAN_FIELDS)
def test_the_charges_are_the_commands_and_the_orbitals_keep_the_energy(kind, command):
    mf = solved(MEAN_FIELDS[kind]())
    result = rose.localize(mf)
    expected = [fragment["charge"] for fragment in command("localize", "input.chk", "--json")["fragments"]]
    np.testing.assert_allclose(result.charges, expected, atol=1e-8)
    assert result.mo_coeff.shape == np.shape(mf.mo_coeff)
    assert mf.energy_tot(mf.make_rdm1(result.mo_coeff, result.mo_occ)) == pytest.approx(mf.e_tot, abs=1e-8)
    assert abs(abs(result.mo_coeff) - abs(np.asarray(mf.mo_coeff))).max() > 0.1
    np.testing.assert_allclose(rose.localize("input.chk").mo_occ, result.mo_occ)


def test_an_orbitals_number_names_its_column():
    mf = solved(scf.RHF(molecule()))
    result = rose.localize(mf)
    columns = result.mo_coeff[:, [orbital.number - 1 for orbital in result.orbitals]]
    np.testing.assert_allclose(np.diag(columns.T @ mf.get_fock() @ columns), result.energies, atol=1e-5)


def test_a_restricted_open_shell_lists_its_one_set():
    result = rose.localize(solved(scf.ROHF(molecule(charge=1, spin=1))))
    assert list(result.occupations) == [2, 2, 2, 2, 1, 0, 0] == [result.mo_occ[orbital.number - 1] for orbital in result.orbitals]


def test_a_result_does_not_follow_its_object():
    mf = solved(scf.RHF(molecule()))
    result, canonical = rose.localize(mf), mf.mo_coeff.copy()
    mf.mo_coeff[:] = 0
    np.testing.assert_allclose(canonical @ result.rotation, result.mo_coeff, atol=1e-9)
    assert result.input["path"] == "molecule.chk"


def test_a_casci_in_the_localized_orbitals_gives_the_casscf_energy():
    mf = solved(scf.RHF(molecule("F 0 0 0; H 0 0 1.8", "cc-pvdz")))
    mc = mcscf.CASSCF(mf, 2, 2).run(conv_tol=1e-10)
    result = rose.localize(mc)
    assert abs(result.charges[1] - rose.localize(mf).charges[1]) > 0.1
    assert mcscf.CASCI(mf, 2, 2).kernel(result.mo_coeff)[0] == pytest.approx(mc.e_tot, abs=1e-7)
    np.testing.assert_allclose(rose.compare(mf, mc).charges[1], result.charges, atol=1e-8)


def test_fragments_are_objects_too():
    parts = [solved(scf.RHF(molecule(atoms))) for atoms in (WATER, SECOND_WATER)]
    dimer = solved(scf.RHF(molecule(f"{WATER}; {SECOND_WATER}")))
    listed, named = rose.localize(dimer, fragments=parts), rose.localize(dimer, fragments=dict(zip(["donor", "acceptor"], parts)))
    assert (listed.names, named.names) == (["frag1", "frag2"], ["donor", "acceptor"])
    np.testing.assert_allclose(listed.charges, named.charges, atol=1e-12)
    np.testing.assert_allclose(listed.charges, 0, atol=0.05)
    assert dimer.energy_tot(dimer.make_rdm1(named.mo_coeff, named.mo_occ)) == pytest.approx(dimer.e_tot, abs=1e-8)
    assert [row.formula for row in rose.batch([dimer, *parts])] == ["H4O2", "H2O", "H2O"]


def test_free_atoms_serve_their_elements():
    atoms = [solved(scf.ROHF(molecule(element, spin=spin))) for element, spin in (("O", 2), ("H", 1))]
    assert rose.localize(solved(scf.RHF(molecule())), fragments=atoms).names == ["O1", "H2", "H3"]


def test_an_active_space_is_ready_for_a_casci():
    mf = solved(scf.RHF(molecule("N 0 0 0; N 0 0 1.1")))
    orbitals = rose.localize(mf, avas=["N:2px", "N:2py"]).mo_active
    natural = mcscf.CASCI(mf, 4, 4).run(orbitals, natorb=True).mo_occ[5:9]
    assert natural[0] == pytest.approx(natural[1], abs=1e-6) and natural[2] > 0.03  # two like pi bonds, with their antibonds


def test_four_component_spinors_give_charges():
    mf = solved(scf.DHF(molecule("Li 0 0 0; H 0 0 1.6", "sto-3g")))
    np.testing.assert_allclose(rose.localize(mf).charges, rose.localize(solved(scf.RHF(mf.mol))).charges, atol=1e-3)


def test_objects_that_would_mislead():
    mf = scf.RHF(molecule(basis="sto-3g"))
    with pytest.raises(rose.InputError, match="kernel"):
        rose.localize(mf)
    with pytest.warns(rose.RoseWarning, match="converged"):
        rose.localize(mf.run(max_cycle=1))
    with pytest.raises(rose.InputError, match="no result yet"):
        rose.localize(mp.MP2(mf.run(max_cycle=50)))
    states = mcscf.CASCI(mf, 2, 2)
    states.fcisolver.nroots = 2
    with pytest.raises(rose.InputError, match="several states"):
        rose.localize(states.run())


@pytest.mark.parametrize("through_solver", [False, True])
def test_an_open_shell_casscf_has_spins(through_solver):
    mf = solved(scf.RHF(molecule("C 0 0 0; H 0 0.99 0.42; H 0 -0.99 0.42", "6-31g", spin=0 if through_solver else 2)))
    mc = mcscf.CASSCF(mf, 4, 4)
    if through_solver:
        mc.fcisolver.spin = 2
    spins = rose.localize(mc.run()).spins
    assert spins.sum() == pytest.approx(2, abs=1e-6) and 1.8 < spins[0] < 2.2


def test_a_smeared_density_comes_as_a_matrix():
    mf = solved(scf.addons.smearing_(scf.RHF(molecule()), sigma=0.1))
    result = rose.localize(mf)
    np.testing.assert_allclose(result.mo_coeff @ result.density_matrix @ result.mo_coeff.T, mf.make_rdm1(), atol=1e-5)
    with pytest.warns(rose.RoseWarning, match="density_matrix"):
        np.testing.assert_allclose(result.mo_occ, np.diag(result.density_matrix), atol=1e-8)


def test_boys_orbitals_do_not_pass_for_canonical_ones():
    mf = solved(scf.RHF(molecule("N 0 0 0.1; H 0.94 0 -0.28; H -0.47 0.85 -0.25; H -0.5 -0.8 -0.3")))
    mf.mo_coeff[:, :5] = lo.Boys(mf.mol, mf.mo_coeff[:, :5]).kernel()
    with pytest.warns(rose.RoseWarning, match="localized already"):
        assert np.isnan(rose.localize(mf).energies).all()


def test_a_large_objects_orbitals_are_made_only_when_they_are_used(monkeypatch):
    mf = solved(scf.RHF(molecule()))
    runs, run = [], rose._program.run
    monkeypatch.setattr(rose._program, "run", lambda arguments, directory: runs.append(arguments) or run(arguments, directory))
    monkeypatch.setattr(rose._result, "_SMALL_BYTES", 0)

    result = rose.localize(mf)
    assert len(runs) == 1 and "--exchange-format=pyscf" not in runs[0]
    assert mf.energy_tot(mf.make_rdm1(result.mo_coeff, result.mo_occ)) == pytest.approx(mf.e_tot, abs=1e-8)
    assert len(runs) == 2
