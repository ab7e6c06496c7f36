"""Makes a release in one folder: each system's program and wheel, the NuGet packages, the page, and their checksums.

It runs on Linux x64, and needs the .NET 10 SDK, clang, and Python's pip, setuptools and wheel.
"""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
RUNTIMES = ["linux-x64", "win-x64", "osx-arm64", "linux-arm64"]

# Where a wheel keeps the program.
PROGRAM_FOLDER = "rose/bin"


def run(*command: object, **variables: str) -> None:
    words = [str(word) for word in command]
    print("+", *[f"{name}={value}" for name, value in variables.items()], *words, flush=True)
    if subprocess.run(words, cwd=REPOSITORY, env={**os.environ, **variables}).returncode != 0:
        sys.exit("error: that command failed, so no release was made")


def dotnet(*arguments: object) -> None:
    run("dotnet", *arguments, "-c", "Release", "-v", "quiet", "-p:RunAnalyzers=false")


def make_wheel(runtime: str, release: Path) -> Path:
    # setuptools would pack whatever an earlier build has left.
    shutil.rmtree(REPOSITORY / "python" / "build", ignore_errors=True)
    earlier = set(release.glob("*.whl"))
    run(sys.executable, "-m", "pip", "wheel", "-q", "--no-build-isolation", "--no-deps", "--no-index", "-w", release, "./python",
        ROSE_RUNTIME=runtime)
    (wheel,) = set(release.glob("*.whl")) - earlier
    return wheel


def make_archive(runtime: str, wheel: Path) -> None:
    """The wheel's program by itself, so that each is compiled once."""
    version = wheel.name.split("-")[1]
    name = f"rose-{version}-{runtime}"
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(wheel) as contents:
        for entry in contents.infolist():
            mode = entry.external_attr >> 16
            Path(contents.extract(entry, scratch)).chmod(mode & 0o755)
        Path(scratch, PROGRAM_FOLDER).rename(Path(scratch, name))
        shutil.make_archive(str(wheel.parent / name), "zip" if runtime.startswith("win") else "gztar", scratch, name)


def write_checksums(release: Path) -> None:
    files = sorted(file for file in release.rglob("*") if file.is_file())
    lines = [f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.relative_to(release)}\n" for file in files]
    (release / "SHA256SUMS").write_text("".join(lines))


def make(release: Path) -> None:
    dotnet("pack", "Rose.sln", f"-p:PackageOutputPath={release / 'nuget'}")
    dotnet("publish", "src/Rose.Web", "-o", release)
    for runtime in RUNTIMES:
        make_archive(runtime, make_wheel(runtime, release))
    write_checksums(release)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=REPOSITORY / "artifacts" / "release", help="by default artifacts/release")
    folder = parser.parse_args().folder.resolve()
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        sys.exit(f"error: {folder} is in use; remove it, or name an empty folder")
    for tool in ("dotnet", "clang"):
        if shutil.which(tool) is None:
            sys.exit(f"error: a release needs {tool} on the PATH")

    # The folder appears only when it is complete.
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".rose-", dir=folder.parent) as scratch:
        release = Path(scratch, "release")
        release.mkdir()
        make(release)
        release.rename(folder)
    print(f"The release is in {folder}")


if __name__ == "__main__":
    main()
