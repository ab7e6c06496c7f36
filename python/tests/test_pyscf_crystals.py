import numpy as np
import pytest

import rose

pytest.importorskip("pyscf")
from pyscf.pbc import dft, gto, mp, scf  # noqa: E402

pytestmark = pytest.mark.filterwarnings("ignore::rose.RoseWarning")


def chain(**keywords):
    """Lithium hydride with a valence basis and a coarse grid, which takes a second."""
    basis = {"Li": [[0, [2.5, 1]], [0, [0.3, 1]]], "H": [[0, [0.9, 1]], [0, [0.3, 1]]]}
    return gto.M(a=np.diag([3.2, 3, 3]), atom="Li 0 0 0; H 1.5 0 0", basis=basis, pseudo="gth-pade", mesh=[15] * 3, verbose=0, **keywords)


def on_mesh(method, **symmetry):
    cell = chain(space_group_symmetry=bool(symmetry))
    return method(cell, cell.make_kpts([3, 2, 2] if symmetry else [3, 1, 1], **symmetry))


MEAN_FIELDS = {
    "Gamma": lambda: dft.RKS(chain()),
    "one point": lambda: dft.RKS(chain(), kpt=np.array([0.2, 0, 0])),
    "mesh": lambda: on_mesh(dft.KRKS),
    "mesh, unrestricted": lambda: on_mesh(dft.KUKS),
    "mesh, symmetry": lambda: on_mesh(dft.KRKS, space_group_symmetry=True, time_reversal_symmetry=True),
}


def mulliken_charges(mf):
    density, overlap = np.asarray(mf.make_rdm1()), np.asarray(mf.get_ovlp())
    points = getattr(mf, "kpts", [0])
    weights = getattr(points, "weights_ibz", np.full(len(points), 1 / len(points)))
    shares = np.einsum("skmn,knm,k->m", density.reshape(-1, len(weights), 4, 4), overlap.reshape(-1, 4, 4), weights).real
    return mf.cell.atom_charges() - shares.reshape(2, 2).sum(axis=1)


@pytest.mark.parametrize("kind", MEAN_FIELDS)
def test_a_periodic_object_gives_pyscfs_mulliken_charges_and_its_checkpoints_result(kind):
    mf = MEAN_FIELDS[kind]().run(chkfile="input.chk")
    result = rose.localize(mf)
    assert result.mulliken_charges == pytest.approx(mulliken_charges(mf), abs=1e-6)
    assert result.charges == pytest.approx(rose.localize("input.chk").charges, abs=1e-5)
    assert np.array(result.data["input"]["cell"]) == pytest.approx(mf.cell.lattice_vectors())


def test_a_density_at_gamma_is_analysed_with_its_cell():
    mf = dft.RKS(chain()).run()
    assert rose.localize(mf.cell, density_matrix=mf.make_rdm1()).charges == pytest.approx(rose.localize(mf).charges, abs=1e-7)


def test_what_has_no_meaning_on_a_mesh_is_refused():
    mf = on_mesh(dft.KRKS).run()
    with pytest.raises(rose.InputError, match="k-points"):
        rose.localize(mf, density_matrix=mf.make_rdm1())
    with pytest.raises(rose.InputError, match="k-points"):
        rose.localize(mp.KMP2(mf.to_hf()))
    with pytest.raises(rose.InputError, match="spinors"):
        rose.localize(scf.addons.convert_to_ghf(mf.to_hf()))
    with pytest.raises(rose.InputError, match="cannot be a reference"):
        rose.localize(mf, fragments=[mf])
    with pytest.raises(rose.RoseError, match="crystal|periodic"):
        rose.localize(mf).mo_coeff
