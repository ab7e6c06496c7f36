"""Times whole processes side by side, and prints the tables of docs/performance.md. benchmarks/run builds what it needs.

Usage: processes.py WORK [SECTION...]
"""
import functools
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Optional

WORK = Path(sys.argv[1])
HELICES = {10 * residues + 2: path for residues in (10, 30, 100, 300) if (path := WORK / f"helix-{residues}.chk").exists()}
TRIPLE_ZETA = {10 * residues + 2: path for residues in (10, 30) if (path := WORK / f"helix-{residues}-tzvp.chk").exists()}
MESHES = {size ** 3: path for size in (4, 6, 8) if (path := WORK / f"bn-{size}.chk").exists()}
CORPUS = Path(os.environ["ROSE_CORPUS"])
PYTHON = os.environ.get("PYTHON", "python3")
BENZENE = CORPUS / "pyscf/benzene/molecule.chk"
C60 = CORPUS / "pyscf/c60/molecule.chk"

# A case is repeated until it has had this many runs, or this many seconds.
MOST_RUNS, ENOUGH_SECONDS = 21, float(os.environ.get("ENOUGH_SECONDS", 3))

# The released commit would take many minutes beyond this, and so would timing the localizer several times.
MOST_ATOMS_COMPARED = 1002

# So would PySCF's localization on a finer mesh.
MOST_POINTS_COMPARED = 216

# What a script or a notebook does with the Python package, given the path of a file.
SCRIPTS = {
    "Python's `mo_coeff`": "import sys, rose; rose.localize(sys.argv[1]).mo_coeff",
    "the notebook's view": "import sys, rose; sys.modules['ipykernel'] = sys; rose.localize(sys.argv[1])._repr_html_()",
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    processor_seconds: float


def run_once(command: list[str], settings: dict[str, str]) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | settings)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"failed: {' '.join(command)}")
    return Cost(seconds, usage.ru_maxrss * 1024 / 1e6, usage.ru_utime + usage.ru_stime)


def measure(command: list[str], settings: Optional[dict[str, str]] = None, earlier: Optional[Cost] = None) -> Cost:
    """The median wall time and the largest resident set. Only a case of over twice ENOUGH_SECONDS runs fewer than three times."""
    runs = [earlier] if earlier else []
    while len(runs) < MOST_RUNS and sum(run.seconds for run in runs) < ENOUGH_SECONDS * (4 if len(runs) < 3 else 1):
        runs.append(run_once(command, settings or {}))
    seconds, megabytes, processor_seconds = zip(*runs)
    return Cost(statistics.median(seconds), max(megabytes), statistics.median(processor_seconds))


def rose(build: str, path: Path, *flags: str) -> Cost:
    with tempfile.TemporaryDirectory(dir=WORK) as out:
        return measure([str(WORK / build / "rose"), "localize", str(path), *flags, *(["--out", out] if "--write" in flags else [])])


def output(name: str, path: Path) -> Cost:
    """Of one of the SCRIPTS, or else of some flags. A script's memory is that of Python or the program, whichever is more."""
    if name not in SCRIPTS:
        return rose("native", path, *name.split())
    search = os.pathsep.join(filter(None, ["python/src", os.environ.get("PYTHONPATH")]))
    return measure([PYTHON, "-c", SCRIPTS[name], str(path)], {"PYTHONPATH": search, "ROSE_PROGRAM": str(WORK / "native/rose")})


@functools.cache
def eigensolver(solver: str, size: int) -> float:
    return float(subprocess.check_output([WORK / "harness/Rose.Benchmarks", "eigen", solver, str(size)]))


def pyscf(path: Path, script: str = "peer.py") -> Cost:
    """On one thread or on all, whichever is faster."""
    command = [PYTHON, str(Path(__file__).with_name(script)), str(path)]
    choices = [{"OMP_NUM_THREADS": str(count), "OPENBLAS_NUM_THREADS": str(count)} for count in {1, os.cpu_count()}]
    first, settings = min(((run_once(command, settings), settings) for settings in choices), key=lambda trial: trial[0])
    return measure(command, settings, first)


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
            costs[atoms] = compare(str(atoms), path, rose("released", path) if (WORK / "released/rose").exists() else None)

    table("atoms", "exponent of the time", "exponent of the memory")
    for small, large in zip(costs, list(costs)[1:]):
        exponents = (math.log(after / before, large / small) for before, after in zip(costs[small][:2], costs[large][:2]))
        row(f"{small} to {large}", *(f"{exponent:.1f}" for exponent in exponents))


def largest() -> None:
    table("atoms", "native")
    for atoms, path in HELICES.items():
        if atoms > MOST_ATOMS_COMPARED:
            row(str(atoms), shown(rose("native", path)))


def localizer() -> None:
    table("case", "orbitals", "seconds", "functional", "gradient")
    cases = {"C60": C60} | {f"{atoms} atoms": path for atoms, path in HELICES.items() if atoms <= MOST_ATOMS_COMPARED}
    for name, path in cases.items():
        row(name, subprocess.check_output([WORK / "harness/Rose.Benchmarks", "localizer", path], text=True).strip())


def hard_virtuals(path: Path) -> int:
    """The size of the virtual space that a complete set must diagonalise."""
    result = json.loads(subprocess.check_output([WORK / "native/rose", "localize", path, "--json"]))
    return result["input"]["basis_functions"] - sum(len(space["orbitals"]) for space in result["spaces"])


def outputs() -> None:
    """What each output costs in a triple-zeta basis, and how that grows."""
    if len(TRIPLE_ZETA) < 2:
        print("\nThe helices in def2-TZVP need PySCF.")
        return
    small, large = TRIPLE_ZETA.values()
    table("asked for", *(f"{atoms} atoms" for atoms in TRIPLE_ZETA), "times the table", "beyond the table, in dsyevd", "exponent")
    dsyevd = eigensolver("openblas", hard_virtuals(large))
    plain = None
    for name in ("", "--write html", "--write molden", "--write pyscf", "--hard-virtuals --write pyscf", *SCRIPTS):
        before, after = (output(name, path) for path in (small, large))
        plain = plain or after
        exponent = math.log(after.seconds / before.seconds, max(TRIPLE_ZETA) / min(TRIPLE_ZETA))
        ratios = after.seconds / plain.seconds, (after.seconds - plain.seconds) / dsyevd
        row(name or "the table", shown(before), shown(after), *(f"{ratio:.2f}" for ratio in ratios), f"{exponent:.1f}")
    print(f"\nOpenBLAS's dsyevd of the larger one's hard virtuals takes {dsyevd:.2f} s.", flush=True)


def peer() -> None:
    """PySCF would take many minutes for the larger helix."""
    table("case", "native", ".NET", "PySCF", "native's speed-up")
    for atoms, path in list(TRIPLE_ZETA.items())[:1]:
        compare(f"helix, {atoms} atoms, def2-TZVP", path, pyscf(path))


def crystals() -> None:
    """In processor seconds. CP2K makes the waters, and PySCF the meshes."""
    box, alone = (WORK / "waters" / name / "run-MOS-1_0.molden" for name in ("box", "alone"))
    if box.exists() and alone.exists():
        table("64 waters", "in their box", "without a cell", "ratio")
        periodic, plain = (rose("native", path).processor_seconds for path in (box, alone))
        row("processor seconds", f"{periodic:.3g}", f"{plain:.3g}", f"{periodic / plain:.1f}")
    else:
        print("\nThe waters need CP2K.")

    table("k-points of boron nitride", "processor seconds", "milliseconds a point", "PySCF's seconds", "native's speed-up")
    for points, path in MESHES.items():
        ours = rose("native", path).processor_seconds
        theirs = pyscf(path, "peer_crystal.py").processor_seconds if points <= MOST_POINTS_COMPARED else None
        row(str(points), f"{ours:.3g}", f"{1000 * ours / points:.2g}", *([f"{theirs:.3g}", f"{theirs / ours:.0f}"] if theirs else ["", ""]))


def eigensolvers() -> None:
    table("n", "Rose, seconds", "OpenBLAS's dsyevd, seconds", "Rose's share of that speed")
    for size in (800, 2000, 4000):
        ours, theirs = eigensolver("real", size), eigensolver("openblas", size)
        row(str(size), f"{ours:.3g}", f"{theirs:.3g}", f"{100 * theirs / ours:.0f} %")
    for algebra in ("complex", "quaternion"):
        row(f"1000, {algebra}", f"{eigensolver(algebra, 1000):.3g}", "", "")


USUAL = (molecules, peer, outputs, eigensolvers, localizer, helices)
SECTIONS = {section.__name__: section for section in (*USUAL, largest, crystals)}

for name in sys.argv[2:] or [section.__name__ for section in USUAL]:
    began = time.perf_counter()
    SECTIONS[name]()
    print(f"({name}: {time.perf_counter() - began:.0f} s)", file=sys.stderr)
