"""Where runs go: mlflow.db in the project folder, or what MLFLOW_TRACKING_URI names."""

import logging
import os
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote

from arptune._errors import InputError
from arptune._files import file_stem
from arptune._folder import create_database, sqlite_uri
from arptune._secrets import redact, remember_secrets

if TYPE_CHECKING:
    from mlflow import MlflowClient

log = logging.getLogger(__name__)
_FOLDER_TAG = "arptune.artifact_folder"


class Destination:
    """Making one is cheap; MLflow is imported by `client`."""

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
                "MLFLOW_TRACKING_URI names a folder, and MLflow no longer stores runs in one. "
                "Unset it, or set it to sqlite:///FILE or a server's http:// address."
            )
        if self.file:
            self.uri, self.folder = sqlite_uri(self.file), self.file.parent
        self.label = str(self.file) if self.file else redact(self.uri)
        self.is_server = self.uri.startswith(("http:", "https:", "databricks"))

    def require(self) -> None:
        if self.file and not self.file.exists():
            raise InputError(
                f"There are no runs here: {self.file} does not exist. "
                "Run `arptune tune` first, or name its folder with --dir."
            )

    def client(self) -> "MlflowClient":
        from mlflow import MlflowClient

        if self.file:
            create_database(self.file, self._build)
            self._follow_move(self.file)
        return MlflowClient(self.uri)

    def _build(self, uri: str) -> None:
        from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

        SqlAlchemyStore(uri, (self.folder / "mlruns").as_uri()).engine.dispose()

    def _follow_move(self, file: Path) -> None:
        """MLflow stores artifact paths absolute, and has no call that changes them."""
        with closing(sqlite3.connect(file, timeout=60)) as database, database:
            rows = database.execute(
                "SELECT experiment_id, artifact_location, value FROM experiments "
                "JOIN experiment_tags USING (experiment_id) WHERE key = ?",
                (_FOLDER_TAG,),
            ).fetchall()
            moved = [
                (i, old, new) for i, old, at in rows if old != (new := (self.folder / at).as_uri())
            ]
            for experiment, old, new in moved:
                database.execute(
                    "UPDATE experiments SET artifact_location = ? WHERE experiment_id = ?",
                    (new, experiment),
                )
                database.execute(
                    "UPDATE runs SET artifact_uri = ? || substr(artifact_uri, ?) "
                    "WHERE experiment_id = ? AND substr(artifact_uri, 1, ?) = ?",
                    (new, len(old) + 1, experiment, len(old), old),
                )
        if moved:
            log.info("The project folder has moved. MLflow's artifact paths now point here.")

    def experiment_id(self, client: "MlflowClient", name: str) -> str:
        if experiment := client.get_experiment_by_name(name):
            if experiment.lifecycle_stage == "deleted":
                client.restore_experiment(experiment.experiment_id)
                log.info(f"The MLflow experiment {name!r} had been deleted, and is now restored.")
            return experiment.experiment_id
        if self.is_server:
            return client.create_experiment(name)
        relative = f"mlruns/{file_stem(name)}"
        return client.create_experiment(
            name, (self.folder / relative).as_uri(), {_FOLDER_TAG: relative}
        )
