"""Describes a study's configs and instances in the user's terms.

A config may give an argument such as d_ini or k as a ratio of the size n, while the user thinks of
the argument itself.
"""

from arptune.execution.config import Config
from arptune.planning.fresh_instances import InstanceFamily
from arptune.problem.instance_names import parse_instance_name
from arptune.solver_interface.arguments import (
    arguments_by_stand_in,
    derived_arguments,
    shown_arguments_by_size,
    span_text,
)
from arptune.solver_interface.parameters import Params, params_text, value_text
from arptune.solver_interface.solver import Solver
from arptune.stores.records import Study


def derived_arguments_by_size(
    solver: Solver | None, config: Config, sizes: set[int]
) -> dict[int, dict[str, float]]:
    """The d_ini and k that a config comes to at each size; nothing for a solver without them."""
    return {
        n: own for n in sorted(sizes) if (own := derived_arguments(solver, config.params_at(n), n))
    }


def instance_sizes(study: Study, *sets: str) -> set[int]:
    """The sizes of a study's `train` instances, its `test` instances, or both.

    The sizes of the first trial's runs are always included, since a whole table's size is known
    only from its runs.
    """
    sizes = {kind.n for each in sets for kind in instance_families(study, each) if kind}
    return sizes | {run.size for trial in study.trials[:1] for run in trial.runs}


def instance_families(study: Study, which: str) -> set[InstanceFamily | None]:
    """The families of the `train` or `test` instances. None stands for whole tables."""
    names, draws = _names_and_draws(study, which)
    named, drawn = map(parse_instance_name, names), map(InstanceFamily.from_text, draws)
    return {*drawn, *(parts and InstanceFamily(parts.source, parts.n) for parts in named)}


def instances_text(study: Study, which: str) -> str:
    """The names of the `train` or `test` instances. Drawn ones are given as in gtoc11:20_*."""
    names, draws = _names_and_draws(study, which)
    return " ".join([*names, *(f"{kind}_*" for kind in draws)])


def _names_and_draws(study: Study, which: str) -> tuple[list[str], list[str]]:
    """The named instances of `train` or `test`, and the families that it draws from."""
    if which == "test":
        return study.test_design.instances, study.test_design.draws
    return study.design.train, study.design.train_draws


def searched_argument_by_ratio(study: Study, solver: str) -> dict[str, str]:
    """For each ratio whose argument (d_ini or k) the space names instead, that argument's name."""
    return {
        ratio: name
        for ratio, name in arguments_by_stand_in(study.solvers.get(solver)).items()
        if {name, f"{solver}.{name}"} & set(study.design.space)
    }


def params_under_space_names(study: Study, config: Config) -> Params:
    """A config's parameters under the names that the study's space gives them.

    Where the space names an argument in place of a ratio, it has its value at the largest training
    size.
    """
    names = searched_argument_by_ratio(study, config.solver)
    if not (names and (sizes := instance_sizes(study, "train"))):
        return config.params
    solver = study.solvers[config.solver]
    at_largest = derived_arguments(solver, config.params, max(sizes))
    values = {n: v for n, v in at_largest.items() if n in names.values()} | config.params
    in_order = (names.get(each.name, each.name) for each in solver.parameters)
    return {name: values[name] for name in in_order if name in values}


def params_title(study: Study, config: Config) -> str:
    """A config's solver and its parameters as they were searched, ratios included."""
    return f"{study.label(config.solver)} {params_text(params_under_space_names(study, config))}"


def argument_texts(study: Study, config: Config, sizes: set[int] | None = None) -> dict[str, str]:
    """A config's arguments over the training sizes, or its parameters if it has none to show."""
    solver = study.solvers.get(config.solver)
    by_name = shown_arguments_by_size(
        solver, config.params, sizes or instance_sizes(study, "train")
    )
    texts = {name: span_text(by_size.values()) for name, by_size in by_name.items()}
    return texts or {
        name: value_text(value) for name, value in params_under_space_names(study, config).items()
    }


def arguments_text(study: Study, config: Config, sizes: set[int] | None = None) -> str:
    """A config's arguments on one line, as in "d_ini=3–4 β=1.48 k=25–30"."""
    texts = argument_texts(study, config, sizes).items()
    return " ".join(f"{'β' if name == 'beta' else name}={text}" for name, text in texts)


def config_title(study: Study, config: Config, sizes: set[int] | None = None) -> str:
    """A config's solver and its arguments."""
    return f"{study.label(config.solver)} {arguments_text(study, config, sizes)}".rstrip()
