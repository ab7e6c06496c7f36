import os
import pickle
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import rose
from rose._options import reworded


def test_a_notice_is_a_warning_at_the_callers_line(water):
    with pytest.warns(rose.RoseWarning) as caught:
        result = rose.localize(water, max_iterations=0)
    warning = caught[0].message
    assert (warning.code, warning.advice, caught[0].filename) == ("not_converged", "Raise `max_iterations`", __file__)
    assert not result.converged and result.notices[0] == warning.notice


def test_a_refusal_is_an_exception_whose_advice_names_keywords(fixtures):
    dimer = fixtures / "water-dimer/cc-pvdz"
    with pytest.raises(rose.InputError) as caught:
        rose.localize(dimer / "molecule.molden.gz", fragments=[fixtures / "dirac/hcn_nr/001.h5.gz"])
    assert "`fill_builtin=True`" in caught.value.advice and "--" not in str(caught.value)
    assert pickle.loads(pickle.dumps(caught.value)).code == caught.value.code != "unusable_input"


@pytest.mark.parametrize("sentence, expected", [
    ("use --fill-builtin or --reference builtin", 'use `fill_builtin=True` or `reference="builtin"`'),
    ("say --core-electrons Eu=52, or --charge -1.", 'say `core_electrons="Eu=52"`, or `charge=-1`.'),
    ("try --virtuals valence, which", 'try `virtuals="valence"`, which'),
    ("(--fragment, --virtuals); --charge must decide", "(`fragments`, `virtuals`); `charge` must decide"),
    ("give --charge or --core-electrons", "give `charge` or `core_electrons`"),
    ("give --charge --freeze-core", "give `charge` `freeze_core=True`"),
    ("the run's '--charge' isn't", "the run's `charge` isn't"),
    ("runs/a--charge/--out.molden and xtb --molden", "runs/a--charge/--out.molden and xtb --molden"),
])
def test_flags_become_keywords(sentence, expected):
    assert reworded(sentence) == expected


@pytest.mark.parametrize("options, text", [
    ({"freeze_cores": True}, "did you mean `freeze_core`"),
    ({"json": True}, "no option of localize"),
    ({"exponent": 3}, "`exponent`: '3' is not allowed"),
    ({"freeze_core": "no"}, "True or False"),
    ({"out": ""}, "empty"),
    ({"write": ["moldn"]}, "did you mean 'molden'"),
    ({"fragments": {"a": {"atoms": "1-2"}}}, "has no 'file'"),
])
def test_a_bad_option_is_named(water, options, text):
    with pytest.raises(rose.UsageError, match=text):
        rose.localize(water, **options)


def test_what_is_no_calculation_is_named():
    with pytest.raises(rose.InputError, match="nowhere.molden"):
        rose.localize("nowhere.molden")
    with pytest.raises(TypeError, match="not dict"):
        rose.localize({})


def stand_in(body):
    program = Path("program").resolve()
    program.write_text(f"#!{sys.executable}\nimport os, signal, time\n{body}\n")
    program.chmod(0o755)
    return str(program)


def test_a_program_that_dies_or_is_missing_is_reported(water, monkeypatch):
    monkeypatch.setenv("ROSE_PROGRAM", stand_in("os.kill(os.getpid(), signal.SIGKILL)"))
    with pytest.raises(rose.RoseError, match="signal 9"):
        rose.localize(water)
    monkeypatch.setenv("ROSE_PROGRAM", "/nowhere/rose")
    with pytest.raises(rose.RoseError, match="does not start"):
        rose.localize(water)


@pytest.mark.parametrize("handler", ["SIG_DFL", "SIG_IGN"])
def test_an_interrupt_stops_the_child_and_leaves_no_file(water, handler):
    os.mkdir("scratch")
    body = f"signal.signal(signal.SIGTERM, signal.{handler})\nos.symlink(str(os.getpid()), 'pid')\ntime.sleep(60)"
    environment = {**os.environ, "ROSE_PROGRAM": stand_in(body), "TMPDIR": os.path.abspath("scratch")}
    script = f"import rose, signal; signal.signal(signal.SIGINT, signal.default_int_handler); rose.localize({str(water)!r})"
    with subprocess.Popen([sys.executable, "-c", script], env=environment, stderr=subprocess.PIPE, text=True) as python:
        while not os.path.islink("pid") and python.poll() is None:
            time.sleep(0.01)
        assert os.listdir("scratch")
        python.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in python.communicate(timeout=30)[1]
    assert not os.listdir("scratch")
    with pytest.raises(ProcessLookupError):
        os.kill(int(os.readlink("pid")), 0)


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_that_ends_python_first_stops_the_child_and_leaves_no_file(water, ending):
    os.mkdir("scratch")
    program = stand_in("os.symlink(str(os.getpid()), 'pid')\ntime.sleep(60)")
    environment = {**os.environ, "ROSE_PROGRAM": program, "TMPDIR": os.path.abspath("scratch")}
    script = f"import rose, signal; signal.signal({int(ending)}, signal.SIG_DFL); rose.localize({str(water)!r})"
    with subprocess.Popen([sys.executable, "-c", script], env=environment) as python:
        while not os.path.islink("pid") and python.poll() is None:
            time.sleep(0.01)
        python.send_signal(ending)
        assert python.wait(timeout=30) == -ending
    assert not os.listdir("scratch")
    with pytest.raises(ProcessLookupError):
        os.kill(int(os.readlink("pid")), 0)
