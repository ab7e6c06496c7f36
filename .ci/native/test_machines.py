import json
import platform
import subprocess

import pytest

from conftest import NATIVE, REPOSITORY

pytestmark = pytest.mark.skipif(platform.machine() != "x86_64", reason="these are x86 processors")

FORMAMIDE = REPOSITORY / "fixtures/formamide/formamide.fchk"


def emulated(processor, *arguments):
    return subprocess.run(["qemu-x86_64", "-cpu", processor, NATIVE, *arguments], capture_output=True, text=True)


def test_a_processor_without_avx512_gives_the_same():
    assert emulated("Haswell", "localize", FORMAMIDE).stdout == subprocess.check_output([NATIVE, "localize", FORMAMIDE], text=True)


@pytest.mark.parametrize("processor", ["Opteron_G1", "IvyBridge"])
def test_an_old_processor_gets_a_message(processor):
    done = emulated(processor, "localize", FORMAMIDE)
    assert done.returncode == 1 and "error: this processor lacks AVX2" in done.stderr
    assert json.loads(emulated(processor, "--json-messages").stderr.splitlines()[-1])["code"] == "old_processor"
