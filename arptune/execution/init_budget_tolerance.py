"""A config's setting: all that is not the solver or its parameters, and still decides a result."""

from collections.abc import Iterable, Sequence

from arptune.execution.config import Config

SETTING_PARTS = ("init", "budget", "tolerance")


def names_of_differing_settings(configs: Sequence[Config]) -> list[str]:
    """The names of the parts of the setting in which these configs differ."""
    return [
        part for part in SETTING_PARTS if len({getattr(config, part) for config in configs}) > 1
    ]


def setting_text(config: Config, parts: Iterable[str]) -> str:
    """These parts of a config's setting for people to read, as in "greedy start, budget 100"."""
    texts = {
        "init": f"{config.init} start",
        "budget": f"budget {config.budget}",
        "tolerance": f"tolerance {config.tolerance:g}",
    }
    return ", ".join(texts[part] for part in parts)
