"""Reading studies from Optuna's tables. Plain SQL answers before Optuna could be imported."""

import json
from collections import defaultdict
from dataclasses import replace
from typing import Any

from sqlalchemy import Connection, inspect, text

from arptune.base.errors import InputError, check_format, unknown
from arptune.stores.database import Database
from arptune.stores.records import FORMAT_VERSION, Outcome, Study, Trial, from_json

KEY = "arptune"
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
    if not database.exists:
        raise InputError(
            f"There is no study here: {database.label} does not exist. "
            "Run `arptune tune` first, or name its folder with --dir."
        )
    with database.reading() as connection:
        if name not in (names := list(trial_counts(connection))):
            raise unknown("study", name, names)
        attributes = study_attributes(connection, name)[name]
        rows = connection.scalars(text(_TRIALS), {"name": name}).all()
        study = study_from(name, attributes, [_parsed(row) for row in rows])
    if not study:
        raise InputError(f"The study {name!r} has not begun. Run `arptune tune` again.")
    return study


def trial_counts(connection: Connection) -> dict[str, int]:
    """By study, the oldest first. A new database on a server has no tables yet."""
    if not inspect(connection).has_table("studies"):
        return {}
    return {row.study_name: row.trials for row in connection.execute(text(_TRIAL_COUNTS))}


def study_attributes(connection: Connection, name: str | None = None) -> dict[str, Attributes]:
    """By study; of all of them unless one is named."""
    query = _ATTRIBUTES if name is None else f"{_ATTRIBUTES} AND study_name = :name"
    attributes: dict[str, Attributes] = defaultdict(dict)
    for study, key, value in connection.execute(text(query), {"name": name}):
        attributes[study][key] = _parsed(value)
    return attributes


def _parsed(value: Any) -> Any:
    return json.loads(value) if isinstance(value, str) else value


def trial_from(attribute: Attributes) -> Trial:
    check_format(f"Trial {attribute.get('number')}", attribute["format_version"], FORMAT_VERSION)
    return from_json(Trial, attribute)


def study_from(name: str, attributes: Attributes, trials: list[Attributes | None]) -> Study | None:
    """None if it has not begun. `trials` has None for each trial that is not ours."""
    if KEY not in attributes:
        if trials:
            raise InputError(
                f"The Optuna study {name!r} was not made by `arptune tune`. "
                "Use another name; its tracked trials can be exported by run id."
            )
        return None
    check_format(f"The study {name!r}", attributes[KEY].get("format_version"), FORMAT_VERSION)
    study = from_json(Study, attributes[KEY])
    study.name = name  # it may have been set aside
    for trial in map(trial_from, filter(None, trials)):
        if trial.number == len(study.trials):  # two coordinators may have stored a trial twice
            study.trials.append(trial)
    if outcome := attributes.get(f"{KEY}.outcome"):
        study.outcome = from_json(Outcome, outcome)
        if study.kept_defaults:  # some stores hold an interval of the defaults against themselves
            study.outcome = replace(study.outcome, test=replace(study.outcome.test, interval=None))
    return study
