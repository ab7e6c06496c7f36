import numpy as np
import pytest

import rose

psi4 = pytest.importorskip("psi4")

WATER = "O\nH 1 0.96\nH 1 0.96 2 104.5"
AMINO = "0 2\nN\nH 1 1.02\nH 1 1.02 2 103"
SKEW = "O 0 0 0\nH 0.3 0.5 0.75\nH 0.6 -0.7 -0.2\nno_reorient\nsymmetry c1"


def calculation(geometry, method="scf", run=psi4.energy, **options):
    psi4.core.clean()
    psi4.core.clean_options()
    psi4.core.set_output_file("psi4.out", False)
    psi4.set_options({"basis": "cc-pvdz", "scf_type": "pk", "d_convergence": 1e-9, **options})
    return run(method, molecule=psi4.geometry(geometry), return_wfn=True)[1]


def density(wavefunction):
    return np.array(wavefunction.Da_subset("AO")) + np.array(wavefunction.Db_subset("AO"))


def mulliken(wavefunction):
    basis = wavefunction.basisset()
    electrons = np.diag(density(wavefunction) @ np.array(psi4.core.MintsHelper(basis).ao_overlap()))
    nuclei = [basis.molecule().Z(atom) for atom in range(basis.molecule().natom())]
    return nuclei - np.bincount([basis.function_to_center(function) for function in range(basis.nbf())], electrons)


@pytest.mark.parametrize("geometry, options, kind", [
    (WATER, {}, "restricted"),
    (SKEW, {"basis": "cc-pvtz"}, "restricted"),
    (SKEW, {"basis": "cc-pvtz", "puream": False}, "restricted"),
    (WATER, {"basis": "6-31g*"}, "restricted"),
    (AMINO, {"reference": "uhf"}, "unrestricted"),
    (AMINO, {"reference": "rohf"}, "restricted-open"),
    ("I\nH 1 1.61", {"basis": "def2-svp"}, "restricted"),
    ("-1 1\nO 0 0 0\nH 0 0 0.97\n@He 0 2 0", {}, "restricted"),
])
def test_the_orbitals_come_back_in_psi4s_basis(geometry, options, kind):
    wavefunction = calculation(geometry, **options)
    result = rose.localize(wavefunction)
    assert result.input["kind"] == kind and not result.notices
    np.testing.assert_allclose(result.mulliken_charges, mulliken(wavefunction)[:len(result.names)], atol=1e-8)

    assert result.mo_coeff.ndim == (3 if kind == "unrestricted" else 2)
    localized = (result.mo_coeff * result.mo_occ[..., None, :]) @ np.swapaxes(result.mo_coeff, -1, -2)
    np.testing.assert_allclose(localized.sum(axis=0) if kind == "unrestricted" else localized, density(wavefunction), atol=1e-8)


def test_the_charges_are_those_of_psi4s_own_file():
    wavefunction = calculation(WATER)
    psi4.fchk(wavefunction, "water.fchk")
    result = rose.localize(wavefunction)
    np.testing.assert_allclose(result.charges, rose.localize("water.fchk").charges, atol=1e-6)
    bond = result.mo_coeff[:, result.orbitals[result.labels.index("sigma O1-H2")].number - 1]
    assert abs(bond[14]) > 5 * abs(bond[19])  # the 1s functions of H2 and H3


@pytest.mark.parametrize("method, run, options", [
    ("casscf", psi4.energy, {"restricted_docc": [2, 0, 1, 0], "active": [2, 0, 0, 2]}),
    ("mp2", psi4.gradient, {"mp2_type": "df", "scf_type": "df"}),
])
def test_a_correlated_density_is_not_taken_for_the_determinants(method, run, options):
    wavefunction = calculation(WATER, method, run, **options)
    result = rose.localize(wavefunction)
    np.testing.assert_allclose(result.mulliken_charges, mulliken(wavefunction), atol=1e-6)
    assert abs(result.charges - rose.localize(calculation(WATER)).charges).max() > 0.005
    assert result.mo_occ.sum() == pytest.approx(10, abs=1e-6)


@pytest.mark.filterwarnings("ignore:.*averaged_open_shells")
def test_a_singlet_casscf_has_no_spin():
    carbene = "C\nH 1 1.08\nH 1 1.08 2 135"
    wavefunction = calculation(carbene, "casscf", basis="6-31g", restricted_docc=[2, 0, 0, 1], active=[1, 0, 1, 0], reference_sym=2)
    np.testing.assert_array_equal(rose.localize(wavefunction).spins, 0)


def test_a_wave_function_without_orbitals_has_not_run():
    with pytest.raises(rose.InputError) as refusal:
        rose.localize(psi4.core.Wavefunction.build(psi4.geometry(WATER), "sto-3g"))
    assert refusal.value.code == "not_run"


@pytest.mark.parametrize("puream", [True, False])
def test_the_active_and_the_intrinsic_orbitals_are_in_its_own_basis(puream):
    wavefunction = calculation(SKEW, puream=puream)
    result = rose.localize(wavefunction, avas="sigma")
    active, intrinsic = result.mo_active, result.mo_intrinsic
    overlap = np.array(psi4.core.MintsHelper(wavefunction.basisset()).ao_overlap())
    np.testing.assert_allclose(2 * active[:, :5] @ active[:, :5].T, density(wavefunction), atol=1e-7)
    np.testing.assert_allclose(intrinsic.T @ overlap @ intrinsic, np.eye(7), atol=1e-7)
    populations = np.diag(intrinsic.T @ overlap @ density(wavefunction) @ overlap @ intrinsic)
    np.testing.assert_allclose(1 - populations[5:], result.charges[1:], atol=1e-7)


def test_a_given_density_matrix_is_analysed_in_the_place_of_its_own():
    radical, other = calculation(AMINO, reference="uhf"), calculation(AMINO, reference="rohf")
    given = rose.localize(other, density_matrix=[radical.Da_subset("AO"), radical.Db_subset("AO")])
    np.testing.assert_allclose(given.spins, rose.localize(radical).spins, atol=1e-6)
