"""The two facts about a user's study that Optuna has no public accessor for.

These are the values that a `PartialFixedSampler` holds, and the storage that a study lives in.
This module only reads them, and no other module looks inside Optuna's objects.
"""

# ruff: noqa: SLF001

from pathlib import Path
from typing import Any

import optuna
from optuna.samplers import BaseSampler, PartialFixedSampler
from optuna.storages import BaseStorage, InMemoryStorage, RDBStorage


def samplers_in(sampler: BaseSampler) -> list[BaseSampler]:
    """A sampler and all that it wraps, from the outside in."""
    found = [sampler]
    for each in found:
        inner = (value for value in vars(each).values() if isinstance(value, BaseSampler))
        found += [value for value in inner if value not in found]
    return found


def values_fixed_by(sampler: BaseSampler) -> dict[str, Any]:
    """The values that `PartialFixedSampler`s fix. Where they are nested, the outer one decides."""
    fixed: dict[str, Any] = {}
    for each in samplers_in(sampler):
        if isinstance(each, PartialFixedSampler):
            fixed = each._fixed_params | fixed
    return fixed


def storage_of(study: optuna.Study) -> Path | BaseStorage | str | None:
    """Where a study lives: a file, a storage in memory, or the name of a database on a server.

    It is None behind a proxy, which does not tell.
    """
    storage: Any = getattr(study._storage, "_backend", study._storage)
    if isinstance(storage, InMemoryStorage):
        return storage
    if isinstance(storage, RDBStorage):
        url = storage.engine.url
        is_file = url.get_backend_name() == "sqlite" and url.database
        return Path(str(url.database)).resolve() if is_file else url.database
    journal = getattr(storage, "_file_path", None)
    return Path(journal).resolve() if journal else None
