"""The table of a study's default and tuned values, with the plausible range of each."""

from collections import defaultdict

from arptune.base.errors import list_text
from arptune.execution.config import Config
from arptune.execution.task import evenly_spread_sample
from arptune.reports.config_and_instance_text import (
    derived_arguments_by_size,
    instance_sizes,
    params_under_space_names,
)
from arptune.reports.tables import Table
from arptune.reports.tuned_values import tuned_values, tuned_values_at_size
from arptune.reports.value_range import range_note
from arptune.solver_interface.arguments import (
    arguments_by_stand_in,
    shown_arguments_by_size,
    span_text,
)
from arptune.solver_interface.parameters import value_text
from arptune.stores.records import Study

_MOST_SIZES = 6
_AT_SIZE = " at n = "
_RANGE = "plausible range"


def config_table(study: Study) -> Table:
    """The table of a finished study's default and tuned values, with the range of each.

    Where the defaults stay, the best challenger stands beside them.
    """
    sizes = evenly_spread_sample(sorted(instance_sizes(study, "train")), _MOST_SIZES)
    columns = {"default": _config_column(study, study.defaults, sizes)}
    notes = []
    if not study.kept_defaults:
        columns["tuned"] = _config_column(study, study.winner.config, sizes)
    ranges = _plausible_range_by_label(study, sizes)
    if any(ranges.values()):
        columns[_RANGE] = ranges
        notes.append(range_note(ranges.values()))
    if challenger := study.losing_challenger:
        columns["challenger"] = _config_column(study, challenger.config, sizes)
        notes.append(
            f"The challenger is trial {challenger.number}. It was the most promising config of "
            "the search, but the study chose the defaults."
        )
    labels = _row_labels([own for name, own in columns.items() if name != _RANGE])
    if len(study.design.solvers) == 1:
        labels.remove("solver")
    rows = [[label, *(_cell_text(columns, name, label) for name in columns)] for label in labels]
    title = "Plausible ranges" if _RANGE in columns else "Values that were tested"
    return Table(title, ["", *columns], rows, " ".join([*notes, *_ratio_notes(study, labels)]))


def _ratio_notes(study: Study, labels: list[str]) -> list[str]:
    """Sentences that explain the rows such as `d_ini_ratio`, if the table has any."""
    ratios_by_argument = defaultdict(list)
    for ratio, name in arguments_by_stand_in(study.solvers.get(study.winner.config.solver)).items():
        if ratio in labels:
            ratios_by_argument[name].append(ratio)
    if not ratios_by_argument:
        return []
    sources = (f"{name} from {list_text(['n', *own])}" for name, own in ratios_by_argument.items())
    return [
        f"arptune computes {', and '.join(sources)}, so that one config can serve any size. If you "
        "run the solver outside arptune, you need only the computed values."
    ]


def _row_labels(columns: list[dict[str, str]]) -> list[str]:
    """The labels of all columns, with the rows of each argument together."""
    labels = dict.fromkeys(label for own in columns for label in own)
    names = list(dict.fromkeys(label.partition(_AT_SIZE)[0] for label in labels))
    return sorted(labels, key=lambda label: names.index(label.partition(_AT_SIZE)[0]))


def _cell_text(columns: dict[str, dict[str, str]], column: str, label: str) -> str:
    """The text of one cell of the table.

    If all columns have the same solver, a value without a row for this size is repeated in it.
    """
    texts = columns[column]
    if column == _RANGE:
        return texts.get(label, "")
    is_one_solver = len({own["solver"] for name, own in columns.items() if name != _RANGE}) == 1
    return texts.get(label) or texts.get(label.partition(_AT_SIZE)[0] if is_one_solver else "", "–")


def _row_label(name: str, n: int, sizes: list[int]) -> str:
    return name if len(sizes) == 1 else f"{name}{_AT_SIZE}{n}"


def _config_column(study: Study, config: Config, sizes: list[int]) -> dict[str, str]:
    """A config's column, by row label: the solver's arguments, and then the ratios behind them."""
    solver, named = study.solvers.get(config.solver), params_under_space_names(study, config)
    by_name = shown_arguments_by_size(solver, config.params, sizes)
    texts: dict[str, str] = {}
    for name, by_size in by_name.items():
        if name not in named:
            texts |= {_row_label(name, n, sizes): value_text(value) for n, value in by_size.items()}
        elif name not in config.params:  # the space names d_ini or k, and this config has a ratio
            texts[name] = span_text(by_size.values())
        else:
            asked = {name: value_text(named[name])}
            got = {
                f"{name}{_AT_SIZE}{n}": value_text(v)
                for n, v in by_size.items()
                if v != named[name]
            }
            texts |= got | asked if len(got) == len(by_size) else asked | got
    if not by_name:  # some arguments may still be numbers, though others are objects
        for n, values in derived_arguments_by_size(solver, config, set(sizes)).items():
            texts |= {
                _row_label(name, n, sizes): value_text(value) for name, value in values.items()
            }
    others = {name: value_text(value) for name, value in named.items() if name not in by_name}
    return {"solver": study.label(config.solver)} | texts | others


def _plausible_range_by_label(study: Study, sizes: list[int]) -> dict[str, str]:
    """The range of each of the winner's values in words, by row label."""
    at_sizes = {
        _row_label(each.name, n, sizes): each.range_text()
        for n in sizes
        for each in tuned_values_at_size(study, n)
    }
    return at_sizes | {each.name: each.range_text() for each in tuned_values(study)}
