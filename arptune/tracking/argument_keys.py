"""The params under which MLflow shows a trial's arguments, such as `d_ini` or `d_ini_n25`."""

import re

from arptune.execution.config import Config
from arptune.solver_interface.arguments import shown_arguments_by_size
from arptune.solver_interface.parameters import Params
from arptune.stores.records import Study

LEADING_PARAMS_TAG = "arptune.leading_params"
"""A tag that lists the params with which a saved table starts, in their order."""


def argument_params(
    study: Study, config: Config, sizes: set[int], logged: Params
) -> tuple[Params, list[str]]:
    """Return the params to add to `logged`, and the keys that a table should show first.

    A logged key keeps the value that was requested. An argument goes under a key with the size if
    it differs from that value, or if it follows the size in a study of several sizes.
    """
    solver, leading = study.solvers.get(config.solver), []
    added: Params = {}
    for name, by_size in shown_arguments_by_size(solver, config.params, sizes).items():
        assert solver
        if not re.fullmatch(r"\w{1,100}", name):  # MLflow refuses most punctuation in a key
            continue
        sized = {f"{name}_n{n}": value for n, value in by_size.items()}
        if len(sizes) > 1 and (name in solver.replaces or name not in config.params):
            added |= sized
            leading.append(list(sized)[-1])  # the first screen has room only for the largest size
            continue
        added.setdefault(name, next(iter(by_size.values())))
        if any(value != logged.get(name, value) for value in by_size.values()):
            added |= sized
            leading.append(list(sized)[-1])
        leading.append(name)
    return {key: value for key, value in added.items() if key not in logged}, leading
