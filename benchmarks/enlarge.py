"""Carries a helix's occupied orbitals into a larger basis, and completes them. Usage: enlarge.py IN.chk BASIS OUT.chk"""
import os
import sys

import numpy as np
from pyscf import gto, scf
from scipy import linalg

source, basis, target = sys.argv[1:]
small, result = scf.chkfile.load_scf(source)
atoms = [(small.atom_pure_symbol(atom), position) for atom, position in enumerate(small.atom_coords())]
large = gto.M(atom=atoms, unit="bohr", basis=basis, verbose=0)
is_occupied = result["mo_occ"] > 0

# A model Fock matrix with the old orbitals at their energies. The kinetic energy orders the rest, so that it is not degenerate.
overlap = large.intor_symmetric("int1e_ovlp")
projections = gto.intor_cross("int1e_ovlp", large, small) @ result["mo_coeff"][:, is_occupied]
occupied = linalg.solve(overlap, projections, assume_a="pos")
occupied = linalg.solve_triangular(linalg.cholesky(occupied.T @ projections, lower=True), occupied.T, lower=True).T
duals = overlap @ occupied
kinetic = large.intor_symmetric("int1e_kin")
kinetic -= duals @ (occupied.T @ kinetic)
kinetic -= (kinetic @ occupied) @ duals.T
energies, orbitals = linalg.eigh(kinetic + (duals * result["mo_energy"][is_occupied]) @ duals.T, overlap)

occupations = 2.0 * (np.arange(len(energies)) < is_occupied.sum())
scf.chkfile.dump_scf(large, target + ".part", 0.0, energies, orbitals, occupations)
os.replace(target + ".part", target)
