"""The checks that decide whether mlflow.db may be written by plain SQL.

The store must have a schema that arptune is tested with, and the values must be valid in MLflow.
"""

import math
import os
import posixpath
import re
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from arptune.tracking.empty_store import empty_store
from arptune.tracking.run_store import MetricPoint, Texts

TESTED_SCHEMAS = {"f4a9b2c7d1e6"}
_COLUMNS = {
    "experiments": "experiment_id name artifact_location lifecycle_stage creation_time "
    "last_update_time workspace",
    "experiment_tags": "key value experiment_id",
    "runs": "run_uuid name source_type source_name entry_point_name user_id status start_time "
    "end_time source_version lifecycle_stage artifact_uri experiment_id deleted_time",
    "tags": "key value run_uuid",
    "params": "key value run_uuid",
    "metrics": "key value timestamp run_uuid step is_nan",
    "latest_metrics": "key value timestamp step is_nan run_uuid",
}
_SCHEMA_VERSION_QUERY = "SELECT version_num FROM alembic_version"
_LONGEST_KEY, LONGEST_PARAM, LONGEST_TAG = 250, 6000, 8000


def connect_to_store(file: Path) -> closing[sqlite3.Connection]:
    """Connect to an existing SQLite file in autocommit mode, for use in a `with` statement."""
    uri = f"{file.resolve().as_uri()}?mode=rw"
    return closing(sqlite3.connect(uri, timeout=60, isolation_level=None, uri=True))


def has_tested_schema(file: Path) -> bool:
    """Whether the store has the installed MLflow's schema, and arptune is tested with that one."""
    if any("WORKSPACE" in name for name in os.environ if name.startswith("MLFLOW_")):
        return False
    with suppress(sqlite3.Error):
        if empty := empty_store():
            with connect_to_store(file) as database, connect_to_store(empty) as current:
                columns = {
                    table: " ".join(
                        row[1] for row in database.execute(f"PRAGMA table_info({table})")
                    )
                    for table in _COLUMNS
                }
                own, installed = (
                    each.execute(_SCHEMA_VERSION_QUERY).fetchall() for each in (database, current)
                )
                is_tested = own == installed and own[0][0] in TESTED_SCHEMAS
                return is_tested and columns == _COLUMNS
    return False


def can_store_unchanged(points: list[MetricPoint], params: Texts, tags: Texts) -> bool:
    """Whether MLflow would accept these metrics, params and tags, and store them unchanged."""
    return (
        all(map(_is_valid_key, {*(point.metric for point in points), *params, *tags}))
        and not any(math.isinf(point.value) for point in points)
        and all(len(value) <= LONGEST_PARAM for value in params.values())
        and all(len(value) <= LONGEST_TAG for value in tags.values())
    )


def _is_valid_key(key: str) -> bool:
    is_path = posixpath.normpath(key) == key and not key.startswith((".", "/"))
    return is_path and len(key) <= _LONGEST_KEY and re.fullmatch(r"[/\w.\- ]+", key) is not None
