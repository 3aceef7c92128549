"""The command line: its list of commands, and how it reports errors and stops on a signal.

Commands import what they need when they run, so that --help is quick.
"""

import atexit
import gc
import io
import logging
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, NoReturn

import typer

from arptune.base.errors import ArptuneError, InputError
from arptune.base.garbage_collection import ALLOCATIONS_BETWEEN_COLLECTIONS
from arptune.base.process_guardian import adopt_orphans, child_pids, end_children
from arptune.base.processes import HAS_USER_PROGRAM
from arptune.base.secrets import redact
from arptune.base.version import __version__
from arptune.cli import (
    compare,
    data,
    init,
    overview,
    solve_and_evaluate,
    solvers,
    study_outputs,
    tune,
)
from arptune.cli.flag_checks import FlagCheckingCommand

_EPILOG = """To begin, run `arptune init`, which writes study.toml, and then
`arptune tune study.toml`. `arptune COMMAND --help` explains each command.

The exit code is 2 if the input is invalid, and 1 if the work could not be finished.

If you repeat an option that takes one value, arptune warns and uses the last value. However,
`arptune compare` stops with an error if you repeat --init, --budget or --tolerance.

\b
Environment variables:
  ARPTUNE_CATALOGUE    The path of the catalogue of real asteroids.
  ARPTUNE_CACHE        The folder for the downloaded catalogue.
  ARPTUNE_STORAGE      Optuna's database, if the study file names none.
  MLFLOW_TRACKING_URI  MLflow's database or server."""
app = typer.Typer(
    help="Tune solvers of the Asteroid Routing Problem with Optuna and MLflow.",
    epilog=_EPILOG,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "init": init.init,
    "tune": tune.tune,
    "list": overview.list_all,
    "show": overview.show,
    "ui": study_outputs.ui,
    "report": study_outputs.report,
    "export": study_outputs.export,
    "compare": compare.compare,
    "solve": solve_and_evaluate.solve,
    "evaluate": solve_and_evaluate.evaluate,
    "solvers": solvers.solvers,
    "data": data.data,
}
for _name, _command in _COMMANDS.items():
    # Without `short_help`, the list of commands would cut a long first sentence off.
    _summary = " ".join((_command.__doc__ or "").partition("\n\n")[0].split())
    app.command(_name, cls=FlagCheckingCommand, short_help=_summary)(_command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"arptune {__version__}")
        raise typer.Exit


@app.callback()
def _global_options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_print_version, is_eager=True),
    ] = False,
) -> None:
    pass


class _StderrLogHandler(logging.Handler):
    """Prints the package's log messages for the user, each of them once."""

    def __init__(self) -> None:
        super().__init__()
        self._printed: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if record.getMessage() in self._printed:  # several workers may log the same message
            return
        self._printed.add(record.getMessage())
        prefix = "Warning: " if record.levelno >= logging.WARNING else ""
        # sys.stderr is looked up each time, since the progress display swaps it.
        print(prefix + redact(record.getMessage()), file=sys.stderr)


class _StoppedBySignal(BaseException):
    """Raised when a signal stops the command.

    It is not a KeyboardInterrupt, because Typer would swallow that without a message.
    """


def _stop_signals() -> list[int]:
    """The signals that stop a command: SIGINT, SIGTERM and, unless it is ignored, SIGHUP."""
    signals: list[int] = [signal.SIGINT, signal.SIGTERM]
    hang_up = getattr(signal, "SIGHUP", None)
    if hang_up and signal.getsignal(hang_up) != signal.SIG_IGN:  # nohup has it ignored
        signals.append(hang_up)
    return signals


def _exit_after_signal(signal_number: int, inherited: set[int]) -> NoReturn:
    """Say that the command was stopped, end the child processes and exit at once.

    `inherited` holds the ids of the children that existed before the command began. They stay.
    """
    advice = ""
    if sys.argv[1:2] in (["tune"], ["compare"]):
        but = " without --fresh" if "--fresh" in sys.argv else ""
        advice = f" The same command{but} resumes."
    with suppress(OSError):  # the terminal may be gone
        print(f"Stopped.{advice}", file=sys.stderr, flush=True)
    end_children(inherited)
    os._exit(128 + signal_number)  # without waiting for a thread that is mid-request


def _set_up_process() -> None:
    """Set up stdout, garbage collection, the libraries' environment and logging for a command."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # for a terminal that cannot show Δ
    # The libraries' imports make a million lasting objects, which the collector would walk again
    # and again, and once more on exit. Idle BLAS threads would spin on the workers' cores.
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("MLFLOW_LOGGING_LEVEL", "CRITICAL")
    log = logging.getLogger("arptune")
    log.addHandler(_StderrLogHandler())
    log.setLevel(logging.INFO)
    log.propagate = False


def main() -> None:
    """Run the command line, and turn errors and stop signals into messages and exit codes."""
    # A solver may start programs in this process too, as in `solve` or when it is imported.
    inherited, stop_signals = child_pids(), _stop_signals()
    adopt_orphans()
    atexit.register(end_children, inherited)
    stopped_by: list[int] = []

    def stop(number: int, _: object) -> NoReturn:
        stopped_by.append(number)
        signal.signal(number, signal.SIG_DFL)  # a second one ends it at once
        raise _StoppedBySignal

    for number in stop_signals:
        signal.signal(number, stop)
    # Python drops an exception raised inside a finaliser, and the stop must not go with it.
    sys.unraisablehook = lambda lost: (
        _exit_after_signal(stopped_by[0], inherited) if stopped_by else sys.__unraisablehook__(lost)
    )
    _set_up_process()
    HAS_USER_PROGRAM.set(False)
    try:
        app(prog_name="arptune")
    except BaseException as error:
        for number in stop_signals:  # from here on there is nothing to unwind
            signal.signal(number, signal.SIG_DFL)
        if stopped_by:  # a library may have turned the interruption into another error
            _exit_after_signal(stopped_by[0], inherited)
        if isinstance(error, OSError):
            error = ArptuneError(f"{error}. Check the path, its permissions and the disk's space.")
        if not isinstance(error, ArptuneError):
            raise
        print(f"Error: {redact(str(error))}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
