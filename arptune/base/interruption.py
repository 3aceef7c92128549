"""Ctrl-C in a user's own program."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


def resumable(job: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    """An interruption says that the job resumes, without the long traceback of where it waited."""

    @wraps(job)
    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Answer:
        try:
            return job(*arguments, **keywords)
        except KeyboardInterrupt:
            but = " without fresh=True" if keywords.get("fresh") else ""
            raise KeyboardInterrupt(f"Stopped. The same call{but} resumes.") from None

    return run
