"""Times whole processes side by side, and prints the tables of docs/performance.md. benchmarks/run builds what it needs."""
import math
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple, Optional

WORK = Path(sys.argv[1])
HELICES = {10 * int(residues) + 2: WORK / f"helix-{residues}.chk" for residues in sys.argv[2:]}
CORPUS = Path(os.environ["ROSE_CORPUS"])
PYTHON = os.environ.get("PYTHON", "python3")
BENZENE = CORPUS / "pyscf/benzene/molecule.chk"
C60 = CORPUS / "pyscf/c60/molecule.chk"

# A case is repeated until it has had this many runs, or this many seconds.
MOST_RUNS, ENOUGH_SECONDS = 21, 12.0

# The released commit would take many minutes beyond this, and so would timing the localizer several times.
MOST_ATOMS_COMPARED = 1002


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run_once(command: list[str], settings: dict[str, str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | settings)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return Cost(seconds, usage.ru_maxrss * 1024 / 1e6)


def measure(command: list[str], settings: Optional[dict[str, str]] = None) -> Cost:
    """The median wall time and the largest resident set. Only a case that takes over a minute runs fewer than three times."""
    runs: list[Cost] = []
    while len(runs) < MOST_RUNS and sum(run.seconds for run in runs) < (60 if len(runs) < 3 else ENOUGH_SECONDS):
        runs.append(run_once(command, settings or {}))
    return Cost(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))


def rose(build: str, path: Path) -> Cost:
    return measure([str(WORK / build / "rose"), "localize", str(path)])


def pyscf(path: Path) -> Cost:
    """On one thread or on all, whichever is faster."""
    command = [PYTHON, str(Path(__file__).with_name("peer.py")), str(path)]
    return min(measure(command, {"OMP_NUM_THREADS": str(count), "OPENBLAS_NUM_THREADS": str(count)}) for count in {1, os.cpu_count()})


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*headings: str) -> None:
    print()
    row(*headings)
    print("|---" * len(headings) + "|")


def shown(cost: Optional[Cost]) -> str:
    return f"{cost.seconds:.3g} s, {cost.megabytes:.0f} MB" if cost else ""


def compare(name: str, path: Path, rival: Optional[Cost]) -> Cost:
    native = rose("native", path)
    row(name, shown(native), shown(rose("dotnet", path)), shown(rival), f"{rival.seconds / native.seconds:.1f}" if rival else "")
    return native


def molecules() -> None:
    has_pyscf = subprocess.run([PYTHON, "-c", "import pyscf"], stderr=subprocess.DEVNULL, check=False).returncode == 0
    table("case", "native", ".NET", "PySCF" if has_pyscf else "PySCF (not installed)", "native's speed-up")
    compare("water", Path("fixtures/water/psi4.fchk"), None)
    compare("benzene", BENZENE, pyscf(BENZENE) if has_pyscf else None)
    compare("C60", C60, pyscf(C60) if has_pyscf else None)
    compare("ferrocene, spin-orbit", CORPUS / "pyscf/ferrocene-x2c/molecule.chk", None)
    compare("AsH3.GaCl3, from ADF", CORPUS / "adf/ash3_gacl3.rkf", None)


def helices() -> None:
    table("atoms", "native", ".NET", "released commit", "native's speed-up")
    costs = {}
    for atoms, path in HELICES.items():
        if atoms <= MOST_ATOMS_COMPARED:
            costs[atoms] = compare(str(atoms), path, rose("released", path))
        else:
            costs[atoms] = rose("native", path)
            row(str(atoms), shown(costs[atoms]), "", "", "")

    table("atoms", "exponent of the time", "exponent of the memory")
    for small, large in zip(costs, list(costs)[1:]):
        exponents = (math.log(after / before, large / small) for before, after in zip(costs[small], costs[large]))
        row(f"{small} to {large}", *(f"{exponent:.1f}" for exponent in exponents))


def localizer() -> None:
    table("case", "orbitals", "seconds", "functional", "gradient")
    cases = {"C60": C60} | {f"{atoms} atoms": path for atoms, path in HELICES.items() if atoms <= MOST_ATOMS_COMPARED}
    for name, path in cases.items():
        row(name, subprocess.check_output([WORK / "harness/Rose.Benchmarks", "localizer", path], text=True).strip())


molecules()
localizer()
helices()
