"""PySCF's periodic intrinsic orbitals and its localization on them, for the occupied bands only."""
import sys

import numpy as np
from pyscf import lo
from pyscf.pbc.lo.kpipek import KptsPipekMezey
from pyscf.pbc.scf import chkfile

REFERENCES = "gth-szv"

cell, result = chkfile.load_scf(sys.argv[1])
cell.verbose = 0
points = result["kpts"]
occupied = np.array([bands[:, occupations > 0] for bands, occupations in zip(result["mo_coeff"], result["mo_occ"])])
overlaps = cell.pbc_intor("int1e_ovlp", hermi=1, kpts=points)
intrinsic = lo.iao.iao(cell, occupied, minao=REFERENCES, kpts=points)
weights = [abs(lo.vec_lowdin(own, overlap).conj().T @ overlap @ bands) ** 2 for own, overlap, bands in zip(intrinsic, overlaps, occupied)]
populations = 2 * np.mean(weights, axis=0).sum(axis=1)

localizer = KptsPipekMezey(cell, occupied, points, pop_method="iao")
localizer.minao, localizer.exponent = REFERENCES, 4
localizer.kernel()
print(populations.sum(), localizer.cost_function())
