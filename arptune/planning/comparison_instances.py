"""The instances of a comparison: named in its file, freshly drawn, or those of imported runs."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, list_text
from arptune.base.limits import MAX_INSTANCES
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.config_file import training_instances
from arptune.planning.fresh_instances import (
    COMPARISON_SEEDS,
    InstanceSupply,
    families_from_sizes,
    seeds_of,
)
from arptune.planning.instance_set import load_distinct_instances
from arptune.planning.run_log.series import Series
from arptune.problem.instance_data import InstanceData
from arptune.problem.instance_names import parse_instance_name


def comparison_instances(
    file: ComparisonFile, folder: Path, imported: list[Series], trained: Iterable[str]
) -> list[InstanceData]:
    """Load or draw the instances that a comparison runs on.

    `trained` names the training instances of the studies that take part, which are never drawn.
    """
    if file.draw and imported:
        raise InputError(
            f"`draw` makes new instances, on which the imported contender {imported[0].name!r} "
            "has no runs. Remove `draw` (--draw), or compare the imported runs separately."
        )
    if file.draw:
        return _draw_instances(file, file.draw, folder, list(trained))
    if file.is_fresh:
        raise InputError(
            "`sizes` alone does not say which instances to use. Add `seeds`, or give `draw` "
            "(--draw), which is the number of random instances of each size. You can also list "
            "`instances` in place of `sizes`."
        )
    names = file.names() or (_shared_instance_names(imported) if imported else [])
    return load_distinct_instances(names, file.tolerance, file.engine, folder)


def _draw_instances(
    file: ComparisonFile, count: int, folder: Path, trained: list[str]
) -> list[InstanceData]:
    """Draw `count` fresh instances of each size.

    A larger count gives the same instances and then more, so stored runs are used again.
    """
    if not file.sizes:
        raise InputError(
            "`draw` needs the sizes of the instances. Give `sizes` in the comparison file, or "
            "give --size once for each size."
        )
    if (total := count * len(file.sizes)) > MAX_INSTANCES:
        raise InputError(
            f"This comparison would draw {total:,} instances, but the limit is {MAX_INSTANCES:,}. "
            "Lower `draw` (--draw), which is the number of instances of each size."
        )
    for entry in file.contenders:
        if isinstance(entry.config, str):
            trained += training_instances(entry.config, folder)
    supply = InstanceSupply(
        kinds=families_from_sizes(file.source, file.sizes),
        first_seed=COMPARISON_SEEDS,
        study_seed=file.seed,
        named_seeds=seeds_of(trained),
        tolerance=file.tolerance,
        engine=file.engine,
        folder=folder,
    )
    supply.check()
    return [instance for instance, _ in supply.cases(0, range(total))]


def _shared_instance_names(imported: list[Series]) -> list[str]:
    """The names of the instances on which every imported contender has runs."""
    each_own = [series.instances for series in imported]
    shared = [each.name for key, each in each_own[0].items() if all(key in own for own in each_own)]
    if not shared:
        firsts = (f"{each.name!r} has {each.runs[0].instance.name}" for each in imported[:4])
        raise InputError(
            f"The imported contenders have no instance in common. For example, "
            f"{list_text(firsts)}. Compare them in separate comparisons."
        )
    return shared


def source_and_sizes_of(names: Iterable[str]) -> dict[str, Any]:
    """The `source` and the `sizes` with which `draw` gives instances like these."""
    parts = [parse_instance_name(name) for name in names]
    sources = {each.source for each in parts if each}
    if None in parts or len(sources) != 1:
        raise InputError(
            "arptune cannot tell which kind of instances to draw, because the named instances are "
            "whole tables of asteroids or come from several sources. Give `sizes` and `source` "
            "(--size and --source)."
        )
    return {"source": sources.pop(), "sizes": sorted({each.n for each in parts if each})}
