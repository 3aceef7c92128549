"""The command line in a process of its own, forked from one that has imported the big libraries.

Those imports take longer than most of the tests' commands.
"""

import atexit
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

LIBRARIES = [
    "mlflow.store.tracking.sqlalchemy_store",
    "numba",
    "optuna.storages._rdb.storage",
    "pydantic",
    "scipy.optimize",
    "scipy.stats",
    "tests.support.warm_up",
    "typer",
]
# The libraries do not read these as they are imported.
FREE_VARIABLES = {"ARPTUNE_STORAGE", "MLFLOW_TRACKING_URI"}

_context = multiprocessing.get_context("forkserver")
_context.set_forkserver_preload(LIBRARIES)


def run(words, env, cwd=".", timeout=600):
    with tempfile.TemporaryDirectory() as folder:
        outputs = Path(folder, "stdout"), Path(folder, "stderr")
        process = _context.Process(target=_main, args=(words, env, Path(cwd).resolve(), outputs))
        process.start()
        process.join(timeout)
        process.kill()
        texts = (path.read_text() for path in outputs)
        return subprocess.CompletedProcess(words, process.exitcode, *texts)


def _main(words, env, cwd, outputs):
    for descriptor, path in enumerate(outputs, start=1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(env)
    sys.argv = ["arptune", *words]
    from arptune.cli import main

    try:
        main()
    finally:
        atexit._run_exitfuncs()  # multiprocessing would leave without them
