"""Parses instance names, such as "10_42" or "rocks.csv@2030-01-01", and loads the instances."""

import math
import os
import re
from datetime import date
from numbers import Real
from pathlib import Path
from typing import NamedTuple, cast

import numpy as np

from arptune.base.errors import InputError, brief_repr, count_text, unknown_name_error
from arptune.base.limits import MAX_SEED, MAX_SIZE, whole_number
from arptune.problem import catalogue, synthetic
from arptune.problem.constants import DEFAULT_TOLERANCE, START_MJD
from arptune.problem.element_table import read_table
from arptune.problem.element_table.values import as_mjd
from arptune.problem.instance_data import ENGINES, InstanceData
from arptune.problem.pykep_engine import NO_PYKEP, pykep_installed
from arptune.problem.route import mjd_of

_DRAWN_NAME = re.compile(
    r"(?:(?P<source>.+):)?(?:arp_)?(?P<n>\d{1,30})_(?P<seed>\d{1,30})", re.I | re.A
)
_TABLE_WITH_START = re.compile(r"(?P<file>.+)@(?P<start>[\d./-]+)")


class InstanceNameParts(NamedTuple):
    """The parts of a name such as "synthetic:10_42", which draws n asteroids with a seed."""

    source: str
    """The text before the colon: "gtoc11" (the default), "synthetic" or a table."""
    n: int
    seed: int


def load_instance_data(
    name: str | os.PathLike[str],
    tolerance: float = DEFAULT_TOLERANCE,
    engine: str = "native",
    folder: Path = Path(),
) -> InstanceData:
    """Load the instance that a name describes. A table's path is relative to `folder`."""
    if engine not in ENGINES:
        raise unknown_name_error("engine", engine, ENGINES)
    if engine == "pykep" and not pykep_installed():
        raise InputError(f"{NO_PYKEP}. Install it, or use the native engine.")
    check_tolerance(tolerance)
    name, settings = str(name).strip(), (float(tolerance), engine)
    if not (parts := parse_instance_name(name)):
        names, elements, start = load_table(name, folder)
        if len(names) > MAX_SIZE:
            raise InputError(
                f"{name} has {len(names):,} asteroids, but an instance may have at most "
                f"{MAX_SIZE:,}. Draw a sample of them: for example, {name}:20_1 draws 20 "
                "asteroids with seed 1."
            )
        return InstanceData(name, "table", names, start, *settings, elements)

    n = whole_number("An instance's size", parts.n, 1, MAX_SIZE)
    seed = whole_number("An instance's seed", parts.seed, 0, MAX_SEED)
    source, short, rng = parts.source, f"{n}_{seed}", np.random.default_rng(seed)
    if source.lower() == "gtoc11":
        ids = rng.integers(1, catalogue.SIZE + 1, size=n)
        names = tuple(map(str, ids))
        return InstanceData(short, "gtoc11", names, START_MJD, *settings, catalogue.elements(ids))
    if source.lower() == "synthetic":
        names, elements = tuple(f"S{i}" for i in range(n)), synthetic.elements(n, seed)
        return InstanceData(
            f"synthetic:{short}", "synthetic", names, START_MJD, *settings, elements
        )
    names, elements, start = load_table(source, folder)
    if n > len(names):
        raise InputError(
            f"Cannot draw {count_text(n, 'asteroid')} from {source}, which has only {len(names)}. "
            "Choose a smaller size."
        )
    rows = rng.permutation(len(names))[:n]
    names = tuple(names[row] for row in rows)
    return InstanceData(f"{source}:{short}", "table", names, start, *settings, elements[rows])


def check_tolerance(tolerance: object) -> None:
    if not isinstance(tolerance, Real) or not 1e-12 <= cast(float, tolerance) <= 0.1:
        raise InputError(f"The tolerance must be from 1e-12 to 0.1, not {brief_repr(tolerance)}.")


def parse_instance_name(name: str) -> InstanceNameParts | None:
    """Split a name into source, n and seed. Return None if it has no n_seed, like a whole table."""
    found = _DRAWN_NAME.fullmatch(name)
    return (
        InstanceNameParts(found["source"] or "gtoc11", int(found["n"]), int(found["seed"]))
        if found
        else None
    )


def name_from_working_folder(name: str, folder: Path) -> str:
    """Rewrite an instance's name from a file in `folder`, to be valid in the working folder.

    Only a name that holds a table's relative path changes.
    """
    drawn = parse_instance_name(name)
    has_path = not drawn or is_table(drawn.source)
    return str(folder / name) if has_path and not name.startswith("~") else name


def is_table(source: str) -> bool:
    return source.lower() not in ("gtoc11", "synthetic")


def load_table(source: str, folder: Path) -> tuple[tuple[str, ...], np.ndarray, float]:
    """Read the table that `source` names, as in "rocks.csv" or "rocks.csv@2030-01-01".

    Return its asteroids' names, their elements, and the starting date as an MJD.
    """
    dated = _TABLE_WITH_START.fullmatch(source)
    path = folder / os.path.expanduser(dated["file"] if dated else source)  # noqa: PTH111
    if not os.path.isfile(path):  # noqa: PTH113 - pathlib raises on some invalid paths
        raise InputError(
            f"Unknown instance {brief_repr(source)}. Give a size and a seed, as in 10_42 or "
            "synthetic:10_42, or the path of an existing table of orbital elements, as in "
            "rocks.csv@2030-01-01."
        )
    return *read_table(path), _parse_start_date(dated["start"]) if dated else START_MJD


def _parse_start_date(text: str) -> float:
    """Parse a starting date, written as 2030-01-31 or as a (modified) Julian date, to an MJD."""
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            mjd = as_mjd(mjd_of(date.fromisoformat(text)))
        else:
            mjd = as_mjd(float(text))
    except ValueError:
        mjd = math.nan
    if math.isnan(mjd):
        raise InputError(
            f"The start date {brief_repr(text)} is not a date from 1887 to 2406. Write it as "
            "2030-01-31, or as a Julian or modified Julian date."
        )
    return mjd
