"""Sets the native program, NATIVE_ROSE, beside the .NET build that `dotnet build` has left."""

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]
NATIVE = Path(os.environ["NATIVE_ROSE"])
DOTNET = REPOSITORY / "src/Rose.Cli/bin/Debug/net10.0/rose"


@dataclass
class Run:
    exit_code: int
    output: str
    errors: str
    files: dict


class Builds:
    """Runs a command with both builds in one directory. For the native program that is the root: no library, /proc, /dev or /tmp."""

    def __init__(self, root):
        self.root = root
        shutil.copy(NATIVE, root / "rose")
        shutil.copytree(REPOSITORY / "fixtures", root / "fixtures")

    def native(self, *arguments):
        as_root = [] if os.geteuid() == 0 else ["unshare", "--map-root-user"]
        chroot = shutil.which("chroot", path="/usr/sbin:/sbin:/usr/bin")
        return self.run([*as_root, chroot, ".", "/rose", *arguments], {"PATH": os.defpath})

    def dotnet(self, *arguments):
        return self.run([DOTNET, *arguments], {**os.environ, "ROSE_BLAS": "off"})

    def same(self, *arguments):
        """The run, if both builds print the same and write the same bytes into out/."""
        native, dotnet = self.native(*arguments), self.dotnet(*arguments)
        assert (native.exit_code, native.errors) == (dotnet.exit_code, dotnet.errors)
        assert "Rose itself failed" not in native.output + native.errors
        difference = next((pair for pair in zip(native.output.splitlines(), dotnet.output.splitlines()) if pair[0] != pair[1]), None)
        if difference or len(native.output) != len(dotnet.output):
            pytest.fail(f"the builds print different lines: {difference}"[:3000])
        assert [name for name in {*native.files, *dotnet.files} if native.files.get(name) != dotnet.files.get(name)] == []
        return native

    def run(self, command, environment):
        done = subprocess.run(command, cwd=self.root, env=environment, capture_output=True, text=True)
        files = {file.name: file.read_bytes() for file in self.root.glob("out/*")}
        shutil.rmtree(self.root / "out", ignore_errors=True)
        return Run(done.returncode, done.stdout, done.stderr, files)


@pytest.fixture(scope="session")
def builds(tmp_path_factory):
    return Builds(tmp_path_factory.mktemp("root"))
