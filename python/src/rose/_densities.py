"""Density matrices as natural orbitals."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._notices import InputError, Notice, wrong_usage
from ._orbitals import Array, OrbitalSet

# A combination of basis functions with a smaller squared norm is left out.
_DEPENDENT = 1e-10

# A density's trace may miss a whole number of electrons by this much.
_WHOLE = 1e-3


def natural(coefficients: Array, density: Array) -> OrbitalSet:
    """Of a density between these orbitals. That of coupled cluster is not Hermitian, and only its Hermitian part gives observables."""
    occupations, vectors = np.linalg.eigh((density + density.conj().T) / 2)
    return OrbitalSet(coefficients @ vectors[:, ::-1], occupations[::-1], np.zeros(len(occupations)))


def of_matrix(density_matrix: Any, overlap: Array) -> OrbitalSet:
    """Of one density over the atomic orbitals, or of an alpha and a beta one."""
    spins = isinstance(density_matrix, (list, tuple)) and len(density_matrix) == 2 and np.ndim(np.asarray(density_matrix[0])) == 2
    densities = np.array([np.asarray(spin) for spin in density_matrix]) if spins else np.asarray(density_matrix)
    if densities.shape not in (overlap.shape, (2, *overlap.shape)):
        raise wrong_usage(f"`density_matrix` has the shape {densities.shape}; give one matrix of {overlap.shape}, or one for each spin")
    densities = densities.reshape(-1, *overlap.shape)
    counts = np.einsum("sij,ji->s", densities, overlap).real
    if not (np.all(abs(counts - np.round(counts)) < _WHOLE) and counts.sum() > 0.5):
        advice = "give a state's density over the atomic orbitals, as from make_rdm1(ao_repr=True)"
        raise InputError(Notice("density_mismatch", f"`density_matrix` holds {counts.sum():.3f} electrons; {advice}", advice))

    norms, vectors = np.linalg.eigh(overlap)
    orthonormal = vectors[:, norms > _DEPENDENT] / np.sqrt(norms[norms > _DEPENDENT])
    dual = overlap @ orthonormal
    return OrbitalSet.of([natural(orthonormal, dual.conj().T @ density @ dual) for density in densities])
