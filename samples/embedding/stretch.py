"""What it costs to stretch butanol's O-H bond, by CCSD on the CH2OH group's orbitals and on all. Needs PySCF, and `rose` on the PATH."""
import json
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from pyscf import cc, gto, lib, scf

KJ_PER_MOL = 2625.4996
SITE = "1,2,4,5,15"
BUTANOL = """O; C 1 1.42; C 2 1.52 1 108; H 2 1.10 1 111 3 121; H 2 1.10 1 111 3 -121
C 3 1.53 2 113 1 180; H 3 1.10 2 109 6 122; H 3 1.10 2 109 6 -122
C 6 1.53 3 113 2 180; H 6 1.10 3 109 9 122; H 6 1.10 3 109 9 -122
H 9 1.09 6 111 3 180; H 9 1.09 6 111 3 60; H 9 1.09 6 111 3 -60; H 1 {} 2 108 3 180"""


def site_orbitals(run: scf.hf.RHF, folder: Path) -> tuple[np.ndarray, int, list[int]]:
    """Rose's orbitals, the number of core orbitals, and the columns that are the site's."""
    options = f"--groups site={SITE} --bias site=0.1 --freeze-core --hard-virtuals --recanonicalize --write pyscf --json"
    command = ["rose", "localize", run.chkfile, *options.split(), "--out", str(folder)]
    summary = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["spins"][0]

    # The file runs: core, occupied by fragment, virtual by fragment. The site is the first fragment.
    core, own, occupied = summary["frozen"], summary["recanonicalized"][0], run.mol.nelectron // 2
    columns = [*range(core, core + len(own["occupied"])), *range(occupied, occupied + len(own["virtual"]))]
    return lib.chkfile.load(str(folder / "localized.chk"), "scf/mo_coeff"), core, columns


def ccsd(run: scf.hf.RHF, orbitals: np.ndarray, columns: list[int]) -> np.ndarray:
    """The energy with only these orbitals correlated, and the processor time that it took."""
    start = time.process_time()
    frozen = [column for column in range(orbitals.shape[1]) if column not in columns]
    return np.array([cc.CCSD(run, frozen=frozen, mo_coeff=orbitals).run().e_tot, time.process_time() - start])


def energies(length: float) -> dict[str, np.ndarray]:
    with tempfile.TemporaryDirectory() as folder:
        run = scf.RHF(gto.M(atom=BUTANOL.format(length), basis="6-31g*", verbose=0))
        run.run(chkfile=f"{folder}/scf.chk", conv_tol=1e-10)
        local, core, columns = site_orbitals(run, Path(folder))

    occupied, count = run.mol.nelectron // 2, local.shape[1]
    below = sum(column < occupied for column in columns)
    frontier = list(range(occupied - below, occupied - below + len(columns)))
    print(f"O-H {length}: the site has {below} of {occupied - core} occupied and {len(columns) - below} of {count - occupied} virtual")
    return {
        "Hartree-Fock": np.array([run.e_tot, 0]),
        "CCSD, as many canonical orbitals": ccsd(run, run.mo_coeff, frontier),
        "CCSD, the site's orbitals": ccsd(run, local, columns),
        "CCSD, all valence orbitals": ccsd(run, run.mo_coeff, list(range(core, count))),
    }


relaxed, stretched = energies(0.96), energies(1.5)
for method, (energy, seconds) in relaxed.items():
    print(f"{method:34}{(stretched[method][0] - energy) * KJ_PER_MOL:8.1f} kJ/mol{stretched[method][1] + seconds:7.1f} s")
