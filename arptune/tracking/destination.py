"""Where runs go: mlflow.db in the project folder, or what MLFLOW_TRACKING_URI names."""

import logging
import os
import shlex
import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, cast
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from arptune.base.errors import InputError
from arptune.base.files import safe_file_stem
from arptune.base.secrets import redact, remember_secrets
from arptune.stores.project_folder import check_store, sqlite_uri
from arptune.tracking.empty_store import create_store
from arptune.tracking.experiments import FOLDER_TAG, UID_TAG

if TYPE_CHECKING:
    from arptune.tracking.client import MlflowClient

log = logging.getLogger(__name__)


class Destination:
    """The MLflow store that a project logs to: a SQLite file, another database or a server.

    Creating a `Destination` is cheap, because it does not import MLflow.
    """

    def __init__(self, folder: Path) -> None:
        self.uri = os.environ.get("MLFLOW_TRACKING_URI", "")
        remember_secrets(self.uri)
        self.folder = folder.resolve()
        self.file: Path | None = None
        if not self.uri:
            self.file = self.folder / "mlflow.db"
        elif self.uri.startswith("sqlite:///"):
            self.file = Path(
                unquote(self.uri.removeprefix("sqlite:///").partition("?")[0])
            ).resolve()
        elif self.uri.startswith("file:") or not ("://" in self.uri or self.uri == "databricks"):
            raise InputError(
                "MLFLOW_TRACKING_URI names a folder, but MLflow no longer stores runs in folders. "
                "Unset the variable, or set it to sqlite:///FILE or a server's http:// address."
            )
        if self.file:
            self.uri, self.folder = sqlite_uri(self.file), self.file.parent
        self.label = str(self.file) if self.file else redact(self.uri)
        self.is_databricks = self.uri.startswith("databricks")
        self.is_server = self.is_databricks or self.uri.startswith(("http:", "https:"))
        self.warned_of_files = False

    def check_exists(self) -> None:
        """Raise an `InputError` if the store is a file that does not exist."""
        if self.file and not self.file.exists():
            raise InputError(
                f"There are no runs here, because {self.file} does not exist. "
                "Run `arptune tune` first, or use --dir to name the folder in which you ran it."
            )

    def _schema_version(self) -> str | None:
        """The database's schema version, or None for a server or a missing file."""
        from arptune.stores.schema_detection import schema_version

        is_absent = self.file and not os.path.exists(self.file)  # noqa: PTH110 - never raises
        return None if self.is_server or is_absent else schema_version(self.uri)

    def check_not_optunas(self) -> None:
        """Refuse a database of Optuna's, in which MLflow would create its tables and then fail."""
        from arptune.stores.schema_detection import (
            optuna_mlflow_same_database_error,
            schema_belongs_to_optuna,
        )

        if schema_belongs_to_optuna(self._schema_version() or ""):
            raise optuna_mlflow_same_database_error(self.label)

    def prepare(self) -> None:
        """Check the store, and create it if it is a file that does not exist yet."""
        self.check_not_optunas()
        if self.file:
            remedy = "set MLFLOW_TRACKING_URI to another database"
            check_store(self.file, "MLflow", "experiments", "artifact_location", remedy)
            create_store(self.file, self.folder / "mlruns")

    def client(self) -> "MlflowClient":
        """Open a client for the store. A database is prepared and its schema checked first."""
        from arptune.tracking.client import knows_schema, open_client
        from arptune.tracking.subprocess_client import SubprocessMlflowClient

        if self.is_server:
            return cast("MlflowClient", SubprocessMlflowClient(self.uri))
        self.prepare()
        if (version := self._schema_version()) and not knows_schema(version):
            raise InputError(
                f"{self.label} has the format of a newer MLflow than the installed one, so arptune "
                "has not changed it. Run `pip install --upgrade mlflow`."
            )
        try:
            client = open_client(self.uri)
        except Exception as error:
            if "out-of-date database schema" in str(error):
                raise self._migration_error() from None
            raise
        if self.file:
            self.repoint_artifacts(self.file)
        return client

    def _migration_error(self) -> InputError:
        """The error that tells the user how to migrate a store of an older MLflow.

        arptune does not migrate the store itself, since an older MLflow may have to open it too.
        """
        upgrade = shlex.join([sys.executable, "-m", "mlflow", "db", "upgrade"])
        command = f'{upgrade} "$MLFLOW_TRACKING_URI"'
        if self.file:
            backup = shlex.join(["cp", str(self.file), f"{self.file}.backup"])
            command = f"{backup} && {upgrade} {shlex.quote(self.uri)}"
        return InputError(
            f"{self.label} has the format of an older MLflow. Back it up and migrate it with the "
            f"line below, and then run the same command again:\n  {command}"
        )

    def repoint_artifacts(self, file: Path) -> None:
        """Update the artifact paths in the store if the project folder has moved.

        This uses SQL, because MLflow stores absolute paths and has no call that changes them.
        """
        with closing(sqlite3.connect(file, timeout=60)) as database, database:
            rows = database.execute(
                "SELECT experiment_id, artifact_location, value FROM experiments "
                "JOIN experiment_tags USING (experiment_id) WHERE key = ?",
                (FOLDER_TAG,),
            ).fetchall()
            moved = False
            for experiment, old, relative in rows:
                new = (self.folder / relative).as_uri()
                if new == old:
                    continue
                moved = True
                database.execute(
                    "UPDATE experiments SET artifact_location = ? WHERE experiment_id = ?",
                    (new, experiment),
                )
                _repoint_runs(database, experiment, old, new)
        if moved:
            log.info("The project folder has moved, so MLflow's artifact paths have been updated.")

    def check_experiment_name(self, name: str) -> None:
        if self.is_databricks and not name.startswith("/"):
            raise InputError(
                "On Databricks, an experiment's name must be a path in the workspace. "
                f"Set `name` to such a path, for example /Users/YOU/{name}."
            )

    def get_or_create_experiment(self, client: "MlflowClient", name: str) -> str:
        """Return the id of the experiment of that name, and create the experiment if needed."""
        experiment = client.get_experiment_by_name(name)
        if not experiment:
            try:
                return self._create_experiment(client, name)
            except Exception:  # another process may have created it first
                if not (experiment := client.get_experiment_by_name(name)):
                    raise
        return experiment.experiment_id

    def _create_experiment(self, client: "MlflowClient", name: str) -> str:
        if self.is_server:
            return client.create_experiment(name)
        return client.create_experiment(name, *self.artifact_location(name))

    def artifact_location(self, experiment: str) -> tuple[str, dict[str, str]]:
        """Where a new experiment's files go, and the tag by which they follow a moved folder."""
        relative = f"mlruns/{safe_file_stem(experiment)}"
        return (self.folder / relative).as_uri(), {FOLDER_TAG: relative}


def _repoint_runs(database: sqlite3.Connection, experiment: int, old: str, new: str) -> None:
    """Point the runs at their files' new place. A user's run follows only if its files did."""
    runs = database.execute(
        "SELECT run_uuid, artifact_uri, "
        "EXISTS (SELECT 1 FROM tags WHERE tags.run_uuid = runs.run_uuid AND key = ?) "
        "FROM runs WHERE experiment_id = ?",
        (UID_TAG, experiment),
    ).fetchall()
    for run, uri, is_ours in runs:
        if uri and uri.startswith(f"{old}/"):
            moved = new + uri.removeprefix(old)
            if is_ours or Path(url2pathname(urlsplit(moved).path)).exists():
                database.execute(
                    "UPDATE runs SET artifact_uri = ? WHERE run_uuid = ?", (moved, run)
                )
