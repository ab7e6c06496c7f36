"""The limits of a cluster's login node."""

import os
import resource
import subprocess

import pytest

from conftest import NATIVE, REPOSITORY

FORMAMIDE = REPOSITORY / "fixtures/formamide/formamide.fchk"


def limited(limit, size, *arguments, processors=2):
    environment = {**os.environ, "DOTNET_PROCESSOR_COUNT": str(processors)}
    return subprocess.run(
        [NATIVE, *arguments], capture_output=True, text=True, env=environment, preexec_fn=lambda: resource.setrlimit(limit, (size, size)))


@pytest.mark.parametrize("megabytes, processors", [(300, 64), (800, 8), (2000, 64)])
def test_little_address_space_gives_the_same_results_on_fewer_threads(megabytes, processors):
    for arguments in (["localize", FORMAMIDE, "--json"], ["batch", REPOSITORY / "fixtures/water", "--jobs", str(processors)]):
        free = subprocess.run([NATIVE, *arguments], capture_output=True, text=True)
        done = limited(resource.RLIMIT_AS, megabytes << 20, *arguments, processors=processors)
        assert free.stdout and (done.returncode, done.stdout) == (free.returncode, free.stdout)


def test_a_file_that_outgrows_its_limit_gives_an_error_and_leaves_nothing(tmp_path):
    done = limited(resource.RLIMIT_FSIZE, 4096, "localize", FORMAMIDE, "--write", "molden", "--out", tmp_path)
    assert done.returncode == 1 and "localized.molden: it cannot be written" in done.stderr
    assert not os.listdir(tmp_path)


def test_a_job_too_large_for_the_memory_is_refused_with_what_it_needs(tmp_path):
    """3000 hydrogen atoms and one orbital are a small file, whose overlap matrix takes 68 MB."""
    atoms = range(1, 3001)
    lines = ["[Molden Format]", "[Atoms] AU", *(f"H {atom} 1 0 0 {20 * atom}" for atom in atoms), "[GTO]"]
    lines += [f"{atom} 0\ns 1 1.00\n1.0 1.0\n" for atom in atoms] + ["[MO]", "Ene= -0.5", "Spin= Alpha", "Occup= 2", "1 1.0"]
    (tmp_path / "chain.molden").write_text("\n".join(lines) + "\n")
    done = limited(resource.RLIMIT_AS, 128 << 20, "localize", tmp_path / "chain.molden")
    assert done.returncode == 1 and "would need 68 MB of memory" in done.stderr and "ulimit -v" in done.stderr


def test_a_job_that_fills_the_address_space_gets_an_error_and_does_not_crash(tmp_path):
    """Each limit puts the end of the collector's range elsewhere."""
    atoms = range(1, 1301)
    lines = ["[Molden Format]", "[Atoms] AU", *(f"He {atom} 2 0 0 {20 * atom}" for atom in atoms), "[GTO]"]
    lines += [f"{atom} 0\ns 1 1.00\n0.77 1.0\n" for atom in atoms] + ["[MO]"]
    lines += [f"Ene= -0.9\nSpin= Alpha\nOccup= 2\n{atom} 1.0" for atom in atoms]
    (tmp_path / "chain.molden").write_text("\n".join(lines) + "\n")
    for megabytes in (240, 280, 310, 350):
        done = limited(resource.RLIMIT_AS, megabytes << 20, "localize", tmp_path / "chain.molden")
        assert done.returncode == 0 or (done.returncode == 1 and "ulimit -v" in done.stderr), (megabytes, done.returncode, done.stderr)
