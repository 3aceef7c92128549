"""The check for repeated flags, which every command makes before it runs."""

import logging
from itertools import pairwise
from typing import Any

from typer.core import TyperCommand

from arptune.base.errors import InputError
from arptune.cli.options import reserve_stdout

log = logging.getLogger(__name__)
# `compare` refuses these twice: after each --solver, they would seem to be that contender's own.
_SETTING_FLAGS = ("--budget", "--init", "--tolerance")


class FlagCheckingCommand(TyperCommand):
    """A command that checks its options after parsing, and keeps stdout free for --json."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        given = list(args)
        rest = super().parse_args(ctx, args)
        if ctx.params.get("as_json"):
            reserve_stdout()
        for option in self.params:
            if option.param_type_name != "option" or option.multiple:
                continue
            values = _flag_values(option.opts, given)
            if len(set(values)) > 1 and not getattr(option, "is_flag", False):
                self._warn_of_or_refuse_repeated_flag(option.opts[0], values)
        return rest

    def _warn_of_or_refuse_repeated_flag(self, flag: str, values: list[str]) -> None:
        """Warn that a flag is repeated, or refuse it if it is one of `compare`'s setting flags."""
        fact = f"{flag} is given {len(values)} times, but takes one value"
        if self.name == "compare" and flag in _SETTING_FLAGS:
            raise InputError(
                f"{fact} for all contenders. Give it once, or give each contender its own init "
                "and budget in a comparison file."
            )
        log.warning(f"{fact}. arptune uses the last value, {values[-1]}.")


def _flag_values(spellings: list[str], words: list[str]) -> list[str]:
    """Each value that the command line gives to a flag, as `--flag value` or `--flag=value`."""
    values = []
    for word, following in pairwise([*words, ""]):
        flag, equals, value = word.partition("=")
        if flag in spellings:
            values.append(value if equals else following)
    return values
