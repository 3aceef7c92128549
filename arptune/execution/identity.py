"""The text by which stores recognise a config. It is a stored format, and must never change.

It is hashed into an Objective's signature, the key of a stage's stored results and a comparison's
id. It looks like the `repr` that earlier releases used, but depends on no name in the code.
"""

from collections.abc import Mapping

from arptune.execution.config import Config, ConfigBySize


class IdentityText(str):
    """Text that is its own `repr`, so that it stands without quotes in that of a list."""

    def __repr__(self) -> str:
        return str.__str__(self)


def format_identity(kind: str, fields: Mapping[str, object]) -> IdentityText:
    """An identity of the form `kind(name=value, ...)`."""
    return IdentityText(
        f"{kind}({', '.join(f'{name}={value!r}' for name, value in fields.items())})"
    )


def setting_identity(init: str, budget: int, tolerance: float) -> IdentityText:
    """The identity of a start, a budget and a tolerance, with no solver."""
    fields = {"solver": "", "params": {}, "init": init, "budget": budget, "tolerance": tolerance}
    return format_identity("Config", fields)


def config_identity(config: Config) -> IdentityText:
    """The identity of a config, with its values by size if it has them."""
    fields = {
        "solver": config.solver,
        "params": config.params,
        "init": config.init,
        "budget": config.budget,
        "tolerance": config.tolerance,
    }
    if isinstance(config, ConfigBySize):
        return format_identity("ConfigBySize", fields | {"by_size": config.by_size})
    return format_identity("Config", fields)
