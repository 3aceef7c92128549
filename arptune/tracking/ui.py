"""Starting MLflow's UI on this machine's loopback address, with one worker."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from arptune.base.errors import ArptuneError, InputError
from arptune.base.processes import start_guarded
from arptune.base.secrets import redact
from arptune.tracking.destination import Destination

_HOST, _USUAL_PORT, _START_SECONDS = "127.0.0.1", 5000, 120


def _find_free_port(wanted: int | None) -> int:
    """Find a free port: the wanted one, or without a wish the usual one or any other."""
    for port in [_USUAL_PORT, 0] if wanted is None else [wanted]:
        with suppress(OSError), socket.create_server((_HOST, port)) as probe:
            return int(probe.getsockname()[1])
    raise InputError(
        f"Port {wanted} is taken, or you are not allowed to use it. Choose another port, or leave "
        "out --port to use any free one."
    )


@contextmanager
def serve_ui(
    destination: Destination, port: int | None
) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    """Start the UI, yield its address and process once it answers, and stop it afterwards."""
    port = _find_free_port(port)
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
        server = start_guarded(
            command,
            cwd=destination.folder,
            env={"MLFLOW_DISABLE_TELEMETRY": "true"} | os.environ | settings,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
        try:
            deadline = time.monotonic() + _START_SECONDS
            while not _is_listening(port):
                if server.poll() is not None or time.monotonic() > deadline:
                    output.seek(0)
                    said = redact(output.read().decode(errors="replace").strip()[-400:])
                    raise ArptuneError(f"MLflow's UI did not start. Its last output was: {said}")
                time.sleep(0.2)
            yield f"http://{_HOST}:{port}", server
        finally:
            server.terminate()
            server.wait()


def _is_listening(port: int) -> bool:
    with suppress(OSError), socket.create_connection((_HOST, port), timeout=1):
        return True
    return False
