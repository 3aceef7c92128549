"""Reading studies from Optuna's tables. Plain SQL answers before Optuna could be imported."""

import json
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, inspect, text

from arptune.base.errors import InputError, check_format, unknown_name_error
from arptune.planning.sweep_cells import CellSetting
from arptune.solver_interface.solver import Solver
from arptune.stores.attach_solvers import attach_solver_locations
from arptune.stores.database import Database
from arptune.stores.json_records import from_json
from arptune.stores.old_verdict_correction import withdraw_unsupported_verdict
from arptune.stores.progress import Progress
from arptune.stores.records import FORMAT_VERSION, Study, StudyOutcome, Sweep, Trial
from arptune.user_code.solver_lookup import find_solver

KEY = "arptune"
SWEEP_KEY = f"{KEY}.sweep"
Attributes = dict[str, Any]

_ATTRIBUTES = (
    "SELECT study_name, key, value_json FROM studies JOIN study_user_attributes USING (study_id) "
    "WHERE key NOT LIKE 'arptune.stage.%'"
)
_TRIALS = (
    "SELECT value_json FROM trials JOIN studies USING (study_id) "
    "LEFT JOIN trial_user_attributes AS own ON own.trial_id = trials.trial_id AND key = 'arptune' "
    "WHERE study_name = :name ORDER BY number"
)
_TRIAL_COUNTS = (
    "SELECT study_name, count(trial_id) AS trials FROM studies LEFT JOIN trials USING (study_id) "
    "GROUP BY study_id, study_name ORDER BY study_id"
)


def read_study(database: Database, name: str) -> Study:
    return read_with_attributes(database, name)[0]


def read_with_attributes(database: Database, name: str) -> tuple[Study, Attributes]:
    """A study, and the attributes that it had just before its trials were read."""
    if not database.exists:
        raise InputError(
            f"There is no study here, because {database.label} does not exist. "
            "Run `arptune tune` first, or use --dir to name the folder in which you ran it."
        )
    with database.reading() as connection:
        if name not in (names := list(trial_counts(connection))):
            raise unknown_name_error("study", name, names)
        attributes = study_attributes(connection, name)[name]
        rows = connection.scalars(text(_TRIALS), {"name": name}).all()
        study = study_from(name, attributes, [_parse_json(row) for row in rows])
    if not study:
        raise InputError(f"The study {name!r} has not begun. Run `arptune tune` again.")
    attach_solver_locations(study, database.folder / study.home)
    study.solvers = dict(_load_solvers_with_at_size(study, database.folder / study.home))
    return study, attributes


def progress_in(attributes: Attributes) -> Progress:
    return from_json(Progress, attributes.get(f"{KEY}.progress") or {})


def _load_solvers_with_at_size(study: Study, folder: Path) -> Iterator[tuple[str, Solver]]:
    """Load the study's solvers that have an `at_size`, as far as their code can be found.

    Without its code, a solver's parameters are shown in place of its arguments.
    """
    for name in set(study.with_stand_ins) & set(study.design.solvers):
        with suppress(InputError):
            yield name, find_solver(name, folder)


def attribute_by_study(database: Database, key: str) -> dict[str, Any]:
    """The value of one attribute for every study that has it, the oldest study first."""
    if not database.exists:
        return {}
    with database.reading() as connection:
        if not inspect(connection).has_table("studies"):
            return {}
        query = text(f"{_ATTRIBUTES} AND key = :key ORDER BY study_id")
        return {
            name: _parse_json(value) for name, _, value in connection.execute(query, {"key": key})
        }


def read_sweep(database: Database, name: str) -> Sweep | None:
    """Read the sweep of that name, or return None if there is none."""
    attribute = attribute_by_study(database, SWEEP_KEY).get(name)
    if attribute is None:
        return None
    check_format(f"The sweep {name!r}", attribute.get("format_version"), FORMAT_VERSION)
    return replace(from_json(Sweep, attribute), name=name)  # it may have been set aside


def read_cells(database: Database, sweep: Sweep) -> Iterator[tuple[CellSetting, Study | None]]:
    """Yield each cell's setting and its study, or None if that has not begun.

    The studies are read one at a time, since each is large.
    """
    begun = attribute_by_study(database, KEY)
    for setting in sweep.cells:
        name = setting.study_name(sweep.name)
        yield setting, read_study(database, name) if name in begun else None


def trial_counts(connection: Connection) -> dict[str, int]:
    """The number of trials of each study, the oldest study first.

    It is empty for a new database on a server, which has no tables yet.
    """
    if not inspect(connection).has_table("studies"):
        return {}
    return {row.study_name: row.trials for row in connection.execute(text(_TRIAL_COUNTS))}


def study_attributes(connection: Connection, name: str | None = None) -> dict[str, Attributes]:
    """The attributes of each study by its name, or only those of the study `name`."""
    query = _ATTRIBUTES if name is None else f"{_ATTRIBUTES} AND study_name = :name"
    attributes: dict[str, Attributes] = defaultdict(dict)
    for study, key, value in connection.execute(text(query), {"name": name}):
        attributes[study][key] = _parse_json(value)
    return attributes


def _parse_json(value: Any) -> Any:
    return json.loads(value) if isinstance(value, str) else value


def trial_from(attribute: Attributes) -> Trial:
    check_format(f"Trial {attribute.get('number')}", attribute["format_version"], FORMAT_VERSION)
    return from_json(Trial, attribute)


def study_from(name: str, attributes: Attributes, trials: list[Attributes | None]) -> Study | None:
    """Build a study's record from its stored attributes, or return None if it has not begun.

    `trials` has None for each trial that is not ours.
    """
    if SWEEP_KEY in attributes:
        raise InputError(
            f"{name!r} is stored as a sweep, but a single study is expected. Restore the [sweep] "
            "section of the study file, or use another `name`."
        )
    if KEY not in attributes:
        if trials:
            raise InputError(
                f"The Optuna study {name!r} was not made by `arptune tune`. "
                "Use another name. If its trials are logged in MLflow, you can export one with "
                "`arptune export --run ID`."
            )
        return None
    check_format(f"The study {name!r}", attributes[KEY].get("format_version"), FORMAT_VERSION)
    study = from_json(Study, attributes[KEY])
    study.name = name  # it may have been set aside
    for trial in map(trial_from, filter(None, trials)):
        if trial.number == len(study.trials):  # two coordinators may have stored a trial twice
            study.trials.append(trial)
    if outcome := attributes.get(f"{KEY}.outcome"):
        study.outcome = from_json(StudyOutcome, outcome)
        test = withdraw_unsupported_verdict(study.outcome.test, study.kept_defaults)
        study.outcome = replace(study.outcome, test=test)
    return study
