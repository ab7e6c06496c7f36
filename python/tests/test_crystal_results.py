import numpy as np
import pytest

import rose


@pytest.fixture
def crystal(fixtures):
    return rose.localize(fixtures / "periodic" / "bn")


def test_an_orbitals_weights_add_up_over_the_cells(crystal):
    assert crystal.weights.sum(axis=1) == pytest.approx(1, abs=1e-4)
    assert [sum(orbital.weights.values()) for orbital in crystal.orbitals] == pytest.approx([1] * 8, abs=1e-4)


def test_bond_energies_are_summed_like_bond_orders(crystal):
    between = [bond for bond in crystal.data["bond_orders"] if bond["fragments"] == [1, 2]]
    assert len({tuple(bond["cell"]) for bond in between if bond["bond"]}) == 4
    assert crystal.bond_energies[1, 0] == pytest.approx(sum(bond["energy"] for bond in between))
    assert crystal.input["mesh"] == [3, 3, 3]


def test_bond_energies_that_the_file_cannot_give_are_nan(fixtures):
    result = rose.localize(fixtures / "periodic" / "cp2k-hf")
    assert np.isnan(result.bond_energies[result.bond_orders > 0]).all()


def test_the_viewer_shows_the_cell(crystal):
    assert '"crystal":{"sites"' in crystal.html


@pytest.mark.parametrize("name", ["mo_coeff", "mo_occ", "mo_energy", "mo_intrinsic", "rotation", "fock"])
def test_coefficients_are_refused(crystal, name):
    with pytest.raises(rose.RoseError, match="periodic.*molecules only"):
        getattr(crystal, name)
