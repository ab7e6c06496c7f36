"""Writes cubic boron nitride's bands on several meshes. Usage: meshes.py DIRECTORY SIZE...

One small SCF gives the potential for all of them, since only the time of the analysis is measured.
"""
import sys
from pathlib import Path

import numpy as np
from pyscf import lib
from pyscf.pbc import dft, gto

EDGE, OCCUPIED = 3.615, 4

cell = gto.M(a=EDGE / 2 * (1 - np.eye(3)), atom=[("B", (0, 0, 0)), ("N", [EDGE / 4] * 3)],
             basis="gth-dzvp", pseudo="gth-pade", mesh=[15] * 3, verbose=0)
run = dft.KRKS(cell, cell.make_kpts([2, 2, 2])).run(conv_tol=1e-6)
for size in map(int, sys.argv[2:]):
    points = cell.make_kpts([size] * 3)
    energies, bands = run.get_bands(points)
    occupations = [2.0 * (np.arange(len(levels)) < OCCUPIED) for levels in energies]
    path = str(Path(sys.argv[1]) / f"bn-{size}.chk")
    lib.chkfile.save_mol(cell, path)
    lib.chkfile.save(path, "scf", {"kpts": points, "mo_energy": energies, "mo_coeff": bands, "mo_occ": occupations})
