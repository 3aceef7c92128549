"""A lean MLflow UI on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from urllib.parse import urlencode

from mlflow import MlflowClient
from mlflow.exceptions import MlflowException

from arptune._errors import ArptuneError, InputError, unknown
from arptune._secrets import redact
from arptune.tracking.destination import Destination
from arptune.tracking.lookup import reading

_HOST, _USUAL_PORT, _START_SECONDS = "127.0.0.1", 5000, 120
_VIEW = "arptune"
# In order of score, the trials are listed unfolded and the best comes first.
_ORDER = {"orderByKey": "metrics.`score`", "orderByAsc": "true"}


def run_pages(destination: Destination, name: str | None) -> dict[str, str]:
    """The address of each experiment's runs, newest first. The UI's own first page shows none."""
    pages = {}
    with reading(destination) as client:
        experiments = {each.name: each.experiment_id for each in client.search_experiments()}
        if name and name not in experiments:
            raise unknown("study", name, experiments)
        for title, number in experiments.items():
            if title == name or (not name and client.search_runs([number], max_results=1)):
                query = _ORDER
                with suppress(MlflowException):  # a server may let us read and not write
                    client.set_experiment_tag(
                        number, f"mlflow.sharedViewState.{_VIEW}", _view(client, number)
                    )
                    query = {"viewStateShareKey": _VIEW}  # ignored if an order comes with it
                address = f"/#/experiments/{number}/runs?workflowType=machine_learning"
                pages[title] = f"{address}&{urlencode(query)}"
                # It has no score, so in the table it comes after every complete trial.
                for run in client.search_runs(
                    [number], "tags.`arptune.key` = 'parent'", max_results=1
                ):
                    artifacts = f"/#/experiments/{number}/runs/{run.info.run_id}/artifacts"
                    pages[f"{title}, report and plots"] = artifacts
    return pages


def _view(client: MlflowClient, experiment: str) -> str:
    """A shared view of the runs with the columns that matter, which otherwise start hidden."""
    runs = client.search_runs([experiment], "metrics.score < 1e300", max_results=20)
    names = sorted(
        {name for run in runs for name in run.data.params} - {"solver", "init", "budget"}
    )
    modelled = any("arptune.round" in run.data.tags for run in runs)
    metrics = ["score", *["estimate", "estimate_error"] * modelled, "objective", "budget_used"]
    columns = [
        *(f"metrics.`{name}`" for name in metrics),
        *(f"params.`{name}`" for name in names[:20]),
        "tags.`arptune.best_route`",
    ]
    return json.dumps({"selectedColumns": columns, **_ORDER, "orderByAsc": True})


def _free_port(wanted: int | None) -> int:
    for port in [_USUAL_PORT, 0] if wanted is None else [wanted]:
        with suppress(OSError), socket.create_server((_HOST, port)) as probe:
            return int(probe.getsockname()[1])
    raise InputError(f"Port {wanted} is taken or not allowed. Choose another, or leave --port out.")


@contextmanager
def serving(
    destination: Destination, port: int | None
) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    """The UI's address and process, once it answers."""
    port = _free_port(port)
    # The store's URI may hold a password, and a command line is visible to all.
    settings = {
        "MLFLOW_BACKEND_STORE_URI": destination.uri,
        "MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false",
    }
    command = [
        sys.executable,
        "-m",
        "mlflow",
        "ui",
        "--host",
        _HOST,
        "--port",
        str(port),
        "--workers",
        "1",
    ]
    with tempfile.TemporaryFile() as output:
        server = subprocess.Popen(
            command,
            cwd=destination.folder,
            env=os.environ | settings,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            deadline = time.monotonic() + _START_SECONDS
            while not _answers(port):
                if server.poll() is not None or time.monotonic() > deadline:
                    output.seek(0)
                    said = redact(output.read().decode(errors="replace").strip()[-400:])
                    raise ArptuneError(f"MLflow's UI did not start. It said: {said}")
                time.sleep(0.2)
            yield f"http://{_HOST}:{port}", server
        finally:
            with suppress(ProcessLookupError):
                if hasattr(os, "killpg"):
                    os.killpg(server.pid, signal.SIGKILL)  # it has children of its own
                server.kill()
            server.wait()


def _answers(port: int) -> bool:
    with suppress(OSError), socket.create_connection((_HOST, port), timeout=1):
        return True
    return False
