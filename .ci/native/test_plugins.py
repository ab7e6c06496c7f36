import os
import shutil
import subprocess

import pytest

from conftest import DOTNET, NATIVE, REPOSITORY

PLUGIN = REPOSITORY / "tests/Rose.Tests.Plugin/bin/Debug/net10.0"
WATER = REPOSITORY / "fixtures/openmolcas/water.scf.h5"


def run(*arguments, program=NATIVE, cwd=None, **variables):
    """With nothing to find, but for the variables."""
    runtime = {name: value for name, value in os.environ.items() if name.startswith("DOTNET_ROOT")}
    return subprocess.run([program, *arguments], env={**runtime, **variables}, cwd=cwd, capture_output=True, text=True)


def used_plugin(done):
    """The shipped adapter reads the same files, but only the sample names its library."""
    assert done.returncode == 0, done.stderr
    return "read with PureHDF" in done.stdout


def test_the_build_is_found_on_the_path_behind_native_ones():
    assert used_plugin(run("inspect", WATER, "--json", "--plugins", PLUGIN, PATH=f"{NATIVE.parent}:{DOTNET.parent}"))


def test_the_build_is_found_among_the_users_tools(tmp_path):
    (tmp_path / ".dotnet/tools").mkdir(parents=True)
    (tmp_path / ".dotnet/tools/rose").symlink_to(DOTNET)
    assert used_plugin(run("inspect", WATER, "--json", ROSE_PLUGINS=PLUGIN, HOME=tmp_path))


def test_plugins_beside_the_program_go_along(tmp_path):
    shutil.copytree(PLUGIN, tmp_path / "plugins/openmolcas")
    assert used_plugin(run("inspect", WATER, "--json", program=shutil.copy(NATIVE, tmp_path), ROSE_DOTNET=DOTNET.parent))


def test_the_exit_code_comes_back():
    assert run("localize", WATER, "--max-iterations", "0", ROSE_PLUGINS=PLUGIN, ROSE_DOTNET=DOTNET).returncode == 3


@pytest.mark.parametrize("variables, cause", [
    ({}, "none was found"),
    ({"PATH": ".:"}, "none was found"),
    ({"ROSE_DOTNET": NATIVE}, "is not that build"),
    ({"ROSE_DOTNET": "/nowhere/rose"}, "does not start"),
])
def test_a_plugin_is_never_ignored(variables, cause):
    done = run("localize", REPOSITORY / "fixtures/water/psi4.fchk", "--plugins", PLUGIN, cwd=DOTNET.parent, **variables)
    assert (done.returncode, done.stdout) == (1, "")
    assert cause in done.stderr and "dotnet tool install" in done.stderr


def test_a_missing_folder_needs_no_other_build():
    done = run("adapters", "--plugins", "/nowhere")
    assert done.returncode == 0 and "there is no such folder" in done.stderr
