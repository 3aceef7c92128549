"""Helpers for the tests: studies, the command line, stores and servers on loopback."""

import json
import os
import resource
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import psutil
import pytest
import tomli_w

from tests.support import warm_start

ROOT = Path(__file__).parents[2]
ARPTUNE = [sys.executable, "-m", "arptune"]

# Informed UMM, where tuning pays even on so few runs.
STUDY = {
    "name": "small",
    "solver": "umm",
    "init": "greedy",
    "budget": 40,
    "max_runs": 400,
    "train": {"source": "synthetic", "sizes": [10, 14], "seeds": [1, 2, 3, 4, 5, 6]},
    "test": {"source": "synthetic", "sizes": [10, 14], "seeds": list(range(21, 29)), "repeats": 3},
}
TINY = {
    "name": "tiny",
    "solver": "fat-rls",
    "budget": 20,
    "max_runs": 120,
    "train": {"source": "synthetic", "sizes": [7], "seeds": [1, 2, 3, 4]},
    "test": {"source": "synthetic", "sizes": [7], "seeds": [21, 22, 23], "repeats": 2},
}
RACING = TINY | {"racing": {"block_size": 4}}
FRESH = TINY | {"train": {"source": "synthetic", "sizes": [6, 8]}, "test": {"max_runs": 80}}
SWEEP = {
    "name": "swept",
    "solver": "fat-rls",
    "budget": 15,
    "max_runs": 100,
    "ablation": False,
    "train": {"source": "synthetic"},
    "test": {"max_runs": 40},
    "sweep": {"size": [6, 9], "init": ["random", "greedy"]},
}


def needs(present, what):
    """Skip a test that lacks something, except in CI, where every test must run."""
    if not present:
        (pytest.fail if os.environ.get("ARPTUNE_NO_SKIPS") else pytest.skip)(f"needs {what}")


def chromium():
    names = "chromium", "chromium-browser", "google-chrome"
    program = next(filter(None, map(shutil.which, names)), None)
    needs(program, "Chromium on the PATH")
    return program


def browser_of(playwright):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    return playwright.chromium.launch(executable_path=chromium(), args=quiet)


def write_study(folder, settings, file="study.toml", **changes):
    path = Path(folder, file)
    path.parent.mkdir(parents=True, exist_ok=True)
    merged = {key: value for key, value in (settings | changes).items() if value is not None}
    path.write_text(tomli_w.dumps(merged))
    return path


def arptune_cli(*words, status=0, env=None, cold=False, **options):
    """It starts cold, as a user's does, if asked to or where the start might matter."""
    words, env = list(map(str, words)), env or {}
    if cold or set(env) - warm_start.FREE_VARIABLES or set(options) - {"cwd"}:
        options |= {"capture_output": True, "text": True, "timeout": 600}
        done = subprocess.run([*ARPTUNE, *words], env=os.environ | env, **options)
    else:
        if words[:1] in (["tune"], ["compare"]) and "--workers" not in words:
            words += ["--workers", "1"]  # the tests themselves fill the cores
        done = warm_start.run(words, os.environ | env, **options)
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done


def arptune_json(*words, **options):
    return json.loads(arptune_cli(*words, "--json", **options).stdout)


def read_plan(path):
    from arptune.planning.sweep_plan import read_plan_or_sweep

    return read_plan_or_sweep(path)


def run_untracked(settings, folder=Path(), workers=1, scheduler=None, listeners=(), **changes):
    """A study with real storage and workers, but no MLflow."""
    from arptune.execution.pool import open_pool
    from arptune.stores.database import Database
    from arptune.stores.study_store import StudyStore, quiet_optuna
    from arptune.tuning.coordinator import Coordinator

    plan = read_plan(write_study(folder, settings, **changes))
    database = Database(Path(folder), plan.file.storage)
    with (
        quiet_optuna(),
        open_pool(plan.space.solvers, workers, scheduler, plan.file.time_limit) as pool,
        database.connected(owner_of=plan.name) as storage,
    ):
        return Coordinator(plan, StudyStore(database, storage), pool, listeners).run()


def stored_study(folder, name, storage=None):
    from arptune.stores.database import Database
    from arptune.stores.study_reader import read_study

    return read_study(Database(Path(folder), storage), name)


def write_table(count, file="rocks.csv"):
    """A table of so many invented asteroids."""
    from arptune.problem import synthetic

    rows = (
        ",".join(map(str, [f"rock {i}", *row]))
        for i, row in enumerate(synthetic.elements(count, 0))
    )
    Path(file).write_text("\n".join(["name,epoch,a,e,i,node,peri,M", *rows]))


def substance(study):
    """All of a study that must not depend on timing."""

    def runs(some):
        return [(run.instance, run.seed, run.objective, run.route) for run in some]

    trials = [
        (t.number, t.proposal, t.config, t.state, t.reason, runs(t.runs)) for t in study.trials
    ]
    outcome = study.outcome
    test = outcome.test.sentence, runs(outcome.test.tuned_runs)
    return trials, outcome.race, test, outcome.ablation, outcome.runs_used, outcome.findings


def mlflow_client(where):
    from mlflow import MlflowClient

    from arptune.stores.project_folder import sqlite_uri

    return MlflowClient(where if isinstance(where, str) else sqlite_uri(where / "mlflow.db"))


def mlflow_runs(where, experiment, kind):
    client = mlflow_client(where)
    number = client.get_experiment_by_name(experiment).experiment_id
    return client.search_runs([number], f"tags.`arptune.kind` = '{kind}'")


def artifact(where, run, name):
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        return Path(
            mlflow_client(where).download_artifacts(run.info.run_id, name, folder)
        ).read_bytes()


def has_raced(study):
    return study.design.sampler != "model"


def assert_mirrored(where, study):
    """One finished MLflow run for the study, and one for each of its trials."""
    (parent,) = mlflow_runs(where, study.name, "study")
    trials = mlflow_runs(where, study.name, "trial")
    assert sorted(int(run.data.tags["arptune.trial"]) for run in trials) == list(
        range(len(study.trials))
    )
    assert {run.info.status for run in [parent, *trials]} == {"FINISHED"}
    assert {run.data.tags["mlflow.parentRunId"] for run in trials} == {parent.info.run_id}
    assert b"Verdict" in artifact(where, parent, "report.html")
    curve = "best_score" if has_raced(study) else "best_estimate"
    history = mlflow_client(where).get_metric_history(parent.info.run_id, curve)
    assert sorted(metric.step for metric in history) == list(range(len(study.trials)))
    for run in [] if has_raced(study) else trials:
        estimate = study.outcome.findings.estimates[int(run.data.tags["arptune.trial"])]
        assert run.data.metrics["estimate"] == estimate.difference


def copy_of(folder, target):
    return Path(shutil.copytree(folder, target))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


def listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port), timeout=1):
        return True
    return False


@contextmanager
def started(command, port=None, env=None, **options):
    """A process in a group of its own, which is ended on the way out."""
    options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL} | options
    environment = os.environ | (env or {})
    words = list(map(str, command))
    with subprocess.Popen(words, env=environment, start_new_session=True, **options) as process:
        try:
            if port:
                wait_until(lambda: process.poll() is not None or listening(port))
                assert process.poll() is None, f"{command} ended"
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def mlflow_server(folder, port):
    from arptune.tracking.empty_store import create_store

    folder.mkdir(exist_ok=True)
    create_store(folder / "server.db", folder / "default")  # a copy, which saves the migrations
    command = [sys.executable, "-m", "mlflow", "server", "--host", "127.0.0.1", "--port", port]
    command += ["--workers", 1, "--backend-store-uri", f"sqlite:///{folder}/server.db"]
    return started(command, port, {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}, cwd=folder)


def trials_stored(folder):
    if not Path(folder, "optuna.db").exists():
        return 0
    with closing(sqlite3.connect(Path(folder, "optuna.db"), timeout=60)) as database:
        return database.execute("SELECT count(*) FROM trials").fetchone()[0]


def alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def no_file_above(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def restored(name, tmp_path):
    """Stores as an earlier release wrote them. These fixtures are never regenerated."""
    folder = copy_of(ROOT / "tests" / "formats" / name, tmp_path / name)
    for dump in folder.glob("*.sql"):
        with closing(sqlite3.connect(dump.with_suffix(".db"))) as database:
            database.executescript("PRAGMA synchronous = OFF;" + dump.read_text())
    return folder


def warnings_in(said):
    return [line for line in said.splitlines() if line.startswith("Warning: ")]


def pool_for(names, **options):
    from arptune.execution.pool import open_pool
    from arptune.user_code.solver_lookup import find_solver

    return open_pool({name: find_solver(name) for name in names}, **options)


def keeps(now, then):
    """Whether every key of `then` has its value in `now`. Tables may have gained keys."""
    if isinstance(then, dict):
        return all(key in now and keeps(now[key], value) for key, value in then.items())
    return now == then
