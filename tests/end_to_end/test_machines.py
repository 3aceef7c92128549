"""Ordinary machines: no home, another environment's settings, a bad cache, a batch job."""

import os
import re
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

import psutil
import pytest
from packaging.requirements import Requirement

import arptune
from arptune.execution.config import Config
from arptune.execution.task import Task
from arptune.problem.instance_names import named_instance
from tests.support import (
    ARPTUNE,
    ROOT,
    TINY,
    alive,
    arptune_cli,
    arptune_json,
    artifact,
    assert_mirrored,
    copy_of,
    listening,
    mlflow_runs,
    no_file_above,
    pool_for,
    started,
    stored_study,
    wait_until,
    warnings_in,
    write_study,
)

SPAWNING = "tests.own_solvers:spawning"


def on_path(files):
    """An environment in which Python finds these files first."""
    for name, text in files.items():
        Path("site", name).parent.mkdir(parents=True, exist_ok=True)
        Path("site", name).write_text(text)
    return {"PYTHONPATH": f"{Path('site').resolve()}{os.pathsep}{os.environ['PYTHONPATH']}"}


def test_a_node_with_no_home_and_a_notebooks_backend(pykep, tmp_path):
    Path("file").touch()  # not even root can make a folder below it
    home = str(tmp_path / "file" / "home")
    env = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"), home)
    env["MPLBACKEND"] = "absent_inline"
    done = arptune_cli("tune", write_study(".", TINY), env=env)
    assert ("every Δv agrees" in done.stdout, warnings_in(done.stderr)) == (True, [])
    assert_mirrored(tmp_path, stored_study(".", "tiny"))
    arptune_cli("report", "tiny", env=env | {"MPLBACKEND": "module://absent_inline"})
    assert "data:image/png" in Path("reports/tiny.html").read_text()


def test_certification_and_plots_may_fail(tmp_path):
    env = on_path({"pykep/__init__.py": "print('noise')\nraise OSError('no such library')"})
    Path("matplotlibrc").write_text("text.usetex: True")
    env["PATH"] = str(tmp_path)  # so there is no LaTeX
    env["PYTHONUNBUFFERED"] = ""  # as most users have it
    done = arptune_cli("tune", write_study(".", TINY), env=env)
    certification, plots = warnings_in(done.stderr)
    assert re.search("not certified.*no such library", certification)
    assert re.search("plot could not be drawn.*latex", plots)
    (run,) = mlflow_runs(tmp_path, "tiny", "study")
    assert b"Verdict" in artifact(tmp_path, run, "report.html")


def test_without_a_working_matplotlib_all_else_is_done(finished, tmp_path):
    env = on_path({"matplotlib/__init__.py": "raise ImportError('built for another NumPy')"})
    command = "compare", "--solver", "umm", "--instance", "synthetic:4_1", "--budget", 12
    (warning,) = warnings_in(arptune_cli(*command, env=env).stderr)
    assert "plots are left out: ImportError: built for" in warning
    assert "MRPD" in Path("reports/comparison/tables.md").read_text()

    folder = copy_of(finished[0], tmp_path / "copy")
    (folder / "mlflow.db").unlink()
    (warning,) = warnings_in(arptune_cli("tune", "study.toml", cwd=folder, env=env).stderr)
    assert "report could not be made: ImportError" in warning
    assert mlflow_runs(folder, "small", "study")[0].data.tags["arptune.verdict"] == "better"


def test_what_python_prints_as_it_starts_reaches_no_pipe(monkeypatch, pykep):
    env = on_path({"sitecustomize.py": "print('Loading module python/3.11', end='', flush=True)"})
    monkeypatch.setenv("PYTHONPATH", env["PYTHONPATH"])
    instance = named_instance("synthetic:3_1", engine="pykep")
    with pool_for(["greedy"], workers=1) as pool:
        (run,) = pool.stream([Task(Config("greedy", {}, "greedy", 5), instance, 1)])
    assert run.objective == pytest.approx(arptune.solve("synthetic:3_1", "greedy").objective)


def test_a_batch_job_sees_progress_while_the_study_runs():
    write_study(".", TINY, solver="tests.own_solvers:gated")
    with Path("log").open("w") as log, started([*ARPTUNE, "tune", "study.toml"], stderr=log) as job:
        wait_until(lambda: "study: 0%" in Path("log").read_text(), 60)
        Path("gate").touch()
        assert job.wait(300) == 0
    assert re.search(r"\d s\] study: 100%\n", Path("log").read_text())
    assert len(Path("log").read_text().splitlines()) < 50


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


def test_numba_disable_jit_leaves_our_kernel_working(tmp_path):
    words = "evaluate", "synthetic:3_1", "--route", "0 1 2"
    env = {"NUMBA_DISABLE_JIT": "1", "NUMBA_CACHE_DIR": str(tmp_path)}  # so that it is compiled
    assert arptune_json(*words, env=env) == arptune_json(*words)


@pytest.fixture
def programs():
    """Those that the spawning solver started, and that still run."""
    seen = {}

    def running():
        for pid in map(int, Path("programs").read_text().split()):
            if pid not in seen and psutil.pid_exists(pid):
                seen[pid] = psutil.Process(pid)
        return list(filter(alive, seen.values()))

    Path("programs").touch()
    yield running
    for program in running():
        program.kill()


@pytest.mark.parametrize("then", ["hang", "crash", "none"])
def test_a_solvers_programs_end_with_its_worker(then, programs):
    task = Task(Config(SPAWNING, {"then": then}, "random", 5), named_instance("synthetic:3_1"), 1)
    with pool_for([SPAWNING], workers=1, time_limit=2) as pool:
        list(pool.stream([task]))
        # A run that ends is repeated once, in a fork of this program, and each starts two.
        assert len(programs()) == (4 if then == "none" else 0)
    assert Path("programs").read_text()
    assert programs() == []


def test_nothing_outlives_a_killed_coordinator(programs):
    write_study(".", TINY, solver=SPAWNING, sampler="grid", space={"then": ["freeze"]})
    with started([*ARPTUNE, "tune", "study.toml", "--workers", 1]) as study:
        busy = wait_until(
            lambda: Path("optuna.db").exists() and frozen_worker(psutil.Process(study.pid))
        )
        family = psutil.Process(study.pid).children(recursive=True)
    try:
        wait_until(lambda: not any(map(alive, family)), 20)
    finally:
        if alive(busy):
            busy.kill()
    assert programs() == []


def frozen_worker(coordinator):
    """The worker, once it has burnt a second since it last started a program."""
    for program in coordinator.children(recursive=True)[-1:]:
        if program.name() == "sleep":
            count = len(program.parent().children())
            is_busy = program.parent().cpu_percent(1) > 10
            return is_busy and count == len(program.parent().children()) and program.parent()
    return None


def test_solve_ends_a_solvers_programs_and_keeps_its_output_clean(programs):
    assert arptune_json("solve", "synthetic:3_1", "--solver", SPAWNING)["evaluations"] == 1
    assert (len(Path("programs").read_text().split()), programs()) == (2, [])


@pytest.mark.parametrize("how", [signal.SIGHUP, signal.SIGKILL])
def test_the_server_ends_with_ui(finished, how):
    if signal.getsignal(signal.SIGHUP) == signal.SIG_IGN:  # under nohup; `ui` would inherit that
        signal.signal(signal.SIGHUP, lambda *_: None)
    command = [*ARPTUNE, "ui", "--dir", finished[0], "--port", 0]
    with started(command, stdout=subprocess.PIPE, text=True) as ui:
        port = next(int(found[1]) for line in ui.stdout if (found := re.search(r":(\d+)/#", line)))
        family = psutil.Process(ui.pid).children(recursive=True)
        ui.send_signal(how)
        try:
            wait_until(lambda: not any(map(alive, family)), 20)
            assert not listening(port)
        finally:
            for process in filter(alive, family):
                process.kill()


def test_the_requirements_leave_out_what_cannot_work():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    required = {each.name: each for each in map(Requirement, listed)}
    assert "2.0.59" not in required["sqlalchemy"].specifier  # it cannot open "my project/optuna.db"
    linux = {"sys_platform": "linux", "python_version": "3.11"}
    machines = ["x86_64", "aarch64", "ppc64le", "armv7l"]
    has_pykep = required["pykep"].marker.evaluate
    assert [m for m in machines if has_pykep(linux | {"platform_machine": m})] == machines[:2]
