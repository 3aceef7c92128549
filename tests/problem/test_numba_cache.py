"""Tests that the kernel works when numba's cache is damaged, unwritable or shared."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import arptune
from tests.support import arptune_cli, arptune_json, no_file_above, warnings_in


@pytest.mark.parametrize("fault", ["*.nbc", "*.nbi", "full"])
def test_a_bad_cache_of_compiled_code_costs_one_warning(fault, tmp_path):
    Path("small.py").write_text(
        "import arptune\nfrom arptune.problem.compiler import compiled\n"
        "@compiled\ndef double(x):\n    return 2 * x\n"
        "solver = arptune.Solver(lambda budget, rng: (double(1), budget.start(rng)))\n"
    )
    command = "solve", "synthetic:3_1", "--solver", "small:solver"
    arptune.solve("synthetic:3_1", "random", 1)  # so that only `double` is left to compile
    if fault == "full":
        said = arptune_cli(*command, preexec_fn=no_file_above(500)).stderr
        assert ["cannot be cached" in line for line in warnings_in(said)] == [True]
        return
    arptune_cli(*command)
    (file,) = tmp_path.glob(f"__pycache__/{fault}")
    file.write_bytes(b"")
    assert ["is damaged" in line for line in warnings_in(arptune_cli(*command).stderr)] == [True]
    assert arptune_cli(*command).stderr == ""


SMALL = "from arptune.problem.compiler import compiled\n@compiled\ndef value():\n    return {}\n"


def small_value(env=None, before="", **options):
    command = [sys.executable, "-B", "-c", f"{before}\nimport small; print(small.value())"]
    return subprocess.run(
        command, env=os.environ | (env or {}), capture_output=True, text=True, **options
    )


@pytest.mark.slow
def test_a_failed_write_of_the_cache_never_leaves_old_code_in_use():
    Path("small.py").write_text(SMALL.format(1))
    assert small_value().stdout == "1\n"
    Path("small.py").write_text(SMALL.format(2))
    full = small_value(preexec_fn=no_file_above(3000))  # room for the index, and not for the code
    assert (full.stdout, "cannot be cached" in full.stderr) == ("2\n", True)
    assert small_value().stdout == "2\n"


def test_two_kinds_of_processor_share_no_file_of_the_cache():
    Path("small.py").write_text(SMALL.format(1))
    for env in ({}, {"NUMBA_CPU_NAME": "generic"}, {}):
        assert small_value(env).stdout == "1\n"
    assert [len(list(Path("__pycache__").glob(each))) for each in ("*.nbi", "*.1.nbc")] == [2, 2]


def test_another_numba_costs_only_the_cache():
    Path("small.py").write_text(SMALL.format(1))
    done = small_value(
        before="import numba.core.caching; del numba.core.caching.IndexDataCacheFile"
    )
    assert (done.stdout, "is not cached" in done.stderr) == ("1\n", True)


@pytest.mark.slow
def test_numba_disable_jit_leaves_our_kernel_working(tmp_path):
    words = "evaluate", "synthetic:3_1", "--route", "0 1 2"
    env = {"NUMBA_DISABLE_JIT": "1", "NUMBA_CACHE_DIR": str(tmp_path)}  # so that it is compiled
    assert arptune_json(*words, env=env) == arptune_json(*words)
