"""The table that answers "which values?": the defaults, the winner, and how sure each value is."""

from arptune.reports.named import at_size, named_params, sizes_in
from arptune.reports.tables import Table
from arptune.reports.tuned_values import tuned_values, values_at
from arptune.reports.value_range import RANGE_NOTE
from arptune.runs.config import Config
from arptune.runs.task import evenly_spread
from arptune.solver_parts.arguments import stand_ins
from arptune.solver_parts.parameters import shown
from arptune.stores.records import Study

_MOST_SIZES = 6


def config_table(study: Study) -> Table:
    """Where the defaults stay, the best challenger stands beside them."""
    sizes = evenly_spread(sorted(sizes_in(study, "train")), _MOST_SIZES)
    columns = {"default": _shown_values(study, study.defaults, sizes)}
    title, notes = "Config: the defaults stay", []
    if not study.kept_defaults:
        columns["tuned"] = _shown_values(study, study.winner.config, sizes)
        title = f"Config (trial {study.winner.number})"
    sureness = _sureness(study, sizes)
    if any(sureness.values()):
        columns["range"] = sureness
        notes.append(RANGE_NOTE)
    if challenger := study.open_challenger:
        columns["challenger"] = _shown_values(study, challenger.config, sizes)
        title += f" (the best challenger is trial {challenger.number})"
    labels = dict.fromkeys(label for name in columns if name != "range" for label in columns[name])
    rows = [
        [label, *(own.get(label, "" if name == "range" else "–") for name, own in columns.items())]
        for label in labels
    ]
    return Table(title, ["", *columns], rows, " ".join(notes))


def _label(name: str, n: int, sizes: list[int]) -> str:
    return name if len(sizes) == 1 else f"{name} at n = {n}"


def _shown_values(study: Study, config: Config, sizes: list[int]) -> dict[str, str]:
    """By the rows' labels. Ratios come last, and what they mean takes their place."""
    texts, ratios = {"solver": study.label(config.solver)}, {}
    solver = study.solvers.get(config.solver)
    by_size, decided = at_size(solver, config, set(sizes)), stand_ins(solver)
    for name, value in named_params(study, config).items():
        meant = decided.get(name, name)
        at_sizes = {n: shown(own[meant]) for n, own in by_size.items() if meant in own}
        if name in decided:
            ratios[name] = shown(value)
            texts |= {_label(meant, n, sizes): text for n, text in at_sizes.items()}
        elif name in config.params:
            texts[name] = shown(value)
        else:  # the space names d_ini or k, and this config has a ratio
            texts[name] = " to ".join(dict.fromkeys(evenly_spread(list(at_sizes.values()), 2)))
    return texts | ratios


def _sureness(study: Study, sizes: list[int]) -> dict[str, str]:
    at_sizes = {
        _label(each.name, n, sizes): each.sureness() for n in sizes for each in values_at(study, n)
    }
    return at_sizes | {each.name: each.sureness() for each in tuned_values(study)}
