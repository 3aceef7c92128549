"""Handles Ctrl-C when arptune is called from a user's own program."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


def with_resume_hint(job: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    """Decorate a resumable job, so that Ctrl-C tells the user how to resume it.

    The new `KeyboardInterrupt` omits the long traceback of where the job was waiting.
    """

    @wraps(job)
    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Answer:
        try:
            return job(*arguments, **keywords)
        except KeyboardInterrupt:
            but = " without fresh=True" if keywords.get("fresh") else ""
            raise KeyboardInterrupt(f"Stopped. To resume, make the same call again{but}.") from None

    return run
