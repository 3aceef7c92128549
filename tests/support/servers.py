"""Real servers on loopback: PostgreSQL, a Dask cluster, and a proxy that limits requests."""

import http.client
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import ExitStack, closing, contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from tests.support import free_port, needs, started, wait_until

PASSWORD = "pg-s3cr3t"
_PROBE = "/server-info"  # if this is refused, MLflow's client goes on at once without it


@contextmanager
def postgres():
    """Its URI, and a function that restarts it."""
    found = [*Path("/usr/lib/postgresql").glob("*/bin/initdb"), shutil.which("initdb")]
    needs(found[0], "PostgreSQL's server programs")
    programs, port = Path(found[0]).parent, free_port()
    user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
    with tempfile.TemporaryDirectory() as folder, ExitStack() as running:
        Path(folder, "password").write_text(PASSWORD)
        if user:
            shutil.chown(folder, user)
        create = [programs / "initdb", "-N", "-D", "data", "-U", "me", "-A", "scram-sha-256"]
        subprocess.run(
            [*create, "--pwfile=password"], cwd=folder, user=user, check=True, capture_output=True
        )
        serve = [programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", folder]
        ready = [programs / "pg_isready", "-q", "-h", "127.0.0.1", "-p", str(port)]

        def restart():
            running.close()
            server = running.enter_context(started([*serve, "-F"], port, cwd=folder, user=user))
            running.callback(server.wait, 60)
            running.callback(server.send_signal, signal.SIGINT)
            wait_until(lambda: subprocess.run(ready).returncode == 0)

        restart()
        yield f"postgresql://me:{PASSWORD}@127.0.0.1:{port}/postgres", restart


@contextmanager
def dask_cluster(folder):
    """Its workers have another folder, no catalogue, and no path to the users' solvers."""
    from distributed import Client

    folder.mkdir()
    port, dask = free_port(), [sys.executable, "-m", "dask"]
    address, env = f"tcp://127.0.0.1:{port}", {"PYTHONPATH": "", "ARPTUNE_CATALOGUE": "absent"}
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    with ExitStack() as stack:
        scheduler = stack.enter_context(
            started([*dask, "scheduler", "--port", port, *local], port, env, cwd=folder)
        )
        command = [*dask, "worker", address, "--nthreads", 1, "--no-nanny", *local]
        workers = [stack.enter_context(started(command, env=env, cwd=folder)) for _ in range(2)]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, scheduler, workers


class _Limiter(BaseHTTPRequestHandler):
    def forward(self):
        proxy, now = self.server, time.monotonic()
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if "Transfer-Encoding" in self.headers:  # only an empty file is sent in chunks
            body = self.rfile.read(len(b"0\r\n\r\n"))
        proxy.too_early += now < proxy.open_at
        proxy.passed = [when for when in proxy.passed if when > now - 1]
        if proxy.always:
            status, headers, content = *proxy.always, b"No."
        elif proxy.forbidden and self.path.partition("?")[0].endswith(proxy.forbidden):
            proxy.refused += 1
            status, headers, content = 403, {}, b"No."
        elif len(proxy.passed) >= proxy.per_second and not self.path.endswith(_PROBE):
            proxy.refused += 1
            proxy.open_at = now + 1
            status, headers, content = 429, {"Retry-After": "1"}, b""
        else:
            proxy.passed.append(now)
            with closing(http.client.HTTPConnection("127.0.0.1", proxy.target)) as server:
                server.request(self.command, self.path, body, dict(self.headers))
                answer = server.getresponse()
                status, content = answer.status, answer.read()
                headers = {"Content-Type": answer.getheader("Content-Type", "")}
        self.send_response(status)
        for name, value in (headers | {"Content-Length": len(content)}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST = do_PUT = forward

    def log_message(self, *_):
        pass


@contextmanager
def rate_limited(port, per_second, always=None, forbidden=()):
    """A proxy for that port. It counts what it `refused`, and what came back `too_early`.

    With `always`, it answers every request with that status and those headers. It answers 403
    to a request whose path ends in one of `forbidden`.
    """
    with HTTPServer(("127.0.0.1", 0), _Limiter) as proxy:
        proxy.target, proxy.per_second, proxy.passed = port, per_second, []
        proxy.always, proxy.forbidden = always, forbidden
        proxy.refused = proxy.too_early = proxy.open_at = 0
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()
