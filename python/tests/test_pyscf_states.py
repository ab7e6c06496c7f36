"""Correlated objects, roots and given densities. The expected values are PySCF's own Mulliken charges of the same density."""

import numpy as np
import pytest

import rose

pytest.importorskip("pyscf")
from pyscf import cc, gto, mcscf, mp, scf  # noqa: E402


def mean_field(method=scf.RHF, **keywords):
    mol = gto.M(atom="O 0 0 0.1173; H 0 0.7572 -0.4692; H 0.1 -0.7572 -0.4692", basis="6-31g", verbose=0, **keywords)
    return method(mol).run(conv_tol=1e-11)


def cation():
    return mean_field(scf.UHF, charge=1, spin=1)


def assert_has_density(result, mol, density):
    total = np.reshape(density, (-1, mol.nao, mol.nao)).sum(axis=0)
    np.testing.assert_allclose(result.mulliken_charges, scf.hf.mulliken_pop(mol, total, verbose=0)[1], atol=1e-6)


@pytest.mark.parametrize("build, method, unpaired", [
    (lambda: mp.MP2(mean_field()), "MP2", 0),
    (lambda: mp.MP2(cation()), "MP2", 1),
    (lambda: cc.CCSD(mean_field(), frozen=1), "coupled-cluster", 0),
    (lambda: cc.CCSD(cation()), "coupled-cluster", 1),
])
def test_a_correlated_object_gives_its_density(build, method, unpaired):
    calculation = build().run()
    result = rose.localize(calculation)
    assert_has_density(result, calculation.mol, calculation.make_rdm1(ao_repr=True))
    assert (result.data["density_method"], result.spins.sum()) == (method, pytest.approx(unpaired, abs=1e-6))


def test_ucasci_gives_its_density():
    mc = mcscf.UCASCI(cation(), 4, (2, 1)).run()
    assert_has_density(rose.localize(mc), mc.mol, mc.make_rdm1s())


@pytest.mark.filterwarnings("ignore::rose.RoseWarning")
@pytest.mark.parametrize("root", [1, 2])
def test_one_root_of_a_state_average(root):
    mc = mcscf.CASSCF(mean_field(), 4, 4).state_average_([0.5, 0.5]).run()
    state = mcscf.CASCI(mc._scf, 4, 4)
    assert_has_density(rose.localize(mc, root=root), mc.mol, state.make_rdm1(mc.mo_coeff, mc.ci[root - 1]))
    with pytest.raises(rose.InputError, match="count them from 1"):
        rose.localize(mc, root=0)


def test_a_given_density_matrix_may_be_an_ions():
    ion = cation()
    result = rose.localize(mean_field().mol, density_matrix=ion.make_rdm1())
    np.testing.assert_allclose(result.charges, rose.localize(ion).charges, atol=1e-7)


def test_a_density_matrix_between_orbitals_is_refused():
    calculation = mp.MP2(mean_field()).run()
    with pytest.raises(rose.InputError):
        rose.localize(calculation, density_matrix=calculation.make_rdm1())


def test_the_intrinsic_orbitals_hold_the_charges():
    mf = mean_field()
    result = rose.localize(mf)
    dual = mf.get_ovlp() @ result.mo_intrinsic
    assert dual.shape == (13, 7)
    np.testing.assert_allclose(1 - np.diag(dual.T @ mf.make_rdm1() @ dual)[5:], result.charges[1:], atol=1e-8)


def test_one_active_space_from_unrestricted_orbitals_starts_a_casci():
    mf = cation()
    result = rose.localize(mf, avas="sigma", avas_sets="one")
    active = result.data["spins"][0]["active"]
    assert mcscf.CASCI(scf.ROHF(mf.mol), active["orbitals"], round(active["electrons"])).kernel(result.mo_active)[0] < mf.e_tot - 0.03
