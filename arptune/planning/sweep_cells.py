"""Where a cell stands in its sweep, and choosing among a sweep's inits and budgets."""

from dataclasses import dataclass

from arptune.base.errors import InputError, unknown_name_error


@dataclass(frozen=True)
class CellSetting:
    """The size, init and budget of one cell of a sweep.

    These fields are stored: add, never rename.
    """

    size: int | None
    """The size of the cell's instances. It is None if the sizes are not swept."""
    init: str
    budget: int

    @property
    def label(self) -> str:
        """The cell's name within its sweep, such as `n20-greedy-100`.

        It has the init and the budget even if they are not swept, so that it stays the same if they
        are swept later.
        """
        start = f"{self.init}-{self.budget}"
        return start if self.size is None else f"n{self.size}-{start}"

    def study_name(self, sweep: str) -> str:
        return f"{sweep}-{self.label}"


def matching_init_budget_pairs(
    cells: list[CellSetting], init: str | None = None, budget: int | None = None
) -> list[tuple[str, int]]:
    """The cells' distinct pairs of init and budget that agree with the arguments given."""
    settings = list(dict.fromkeys((cell.init, cell.budget) for cell in cells))
    for place, (part, wanted) in enumerate({"init": init, "budget": budget}.items()):
        if wanted is not None:
            values = list(dict.fromkeys(setting[place] for setting in settings))
            if wanted not in values:
                raise unknown_name_error(f"{part} in this sweep", wanted, map(str, values))
            settings = [setting for setting in settings if setting[place] == wanted]
    return settings


def select_one_setting(
    cells: list[CellSetting], init: str | None, budget: int | None
) -> tuple[str, int]:
    """The one pair of init and budget that the arguments select. Several are an error."""
    settings = matching_init_budget_pairs(cells, init, budget)
    if len(settings) > 1:
        inits, budgets = (dict.fromkeys(values) for values in zip(*settings, strict=True))
        choices = [
            f"--{part} {' or '.join(map(str, values))}"
            for part, values in (("init", inits), ("budget", budgets))
            if len(values) > 1
        ]
        raise InputError(
            "The sweep has a config for each combination of start and budget. Choose one with "
            f"{', and '.join(choices)}. In Python, use the arguments init and budget."
        )
    return settings[0]
