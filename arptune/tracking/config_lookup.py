"""Reading a config back from MLflow."""

import json
import logging
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from arptune.base.errors import ArptuneError, InputError, brief_repr, error_summary
from arptune.base.secrets import redact
from arptune.reports.config_export import with_study_verdict
from arptune.tracking.client import MlflowClient, MlflowException, Run
from arptune.tracking.destination import Destination
from arptune.tracking.run_writer import check_run_format

log = logging.getLogger(__name__)


@contextmanager
def open_for_reading(destination: Destination) -> Iterator[MlflowClient]:
    """Yield a client for an existing store, and turn its failures into an `ArptuneError`."""
    destination.check_exists()
    try:
        yield destination.client()
    except ArptuneError:
        raise
    except Exception as error:
        raise ArptuneError(
            redact(f"Cannot read from MLflow at {destination.label} ({error_summary(error)}). ")
            + "Check that the server can be reached, or that the database is not damaged, and then "
            "try again."
        ) from None


def read_run_config(destination: Destination, run_id: str) -> dict[str, Any]:
    """Read the config document from the MLflow run of a trial, a study or a contender."""
    missing = InputError(
        f"There is no run {brief_repr(run_id)} in {destination.label}. "
        "Copy the 32-character Run ID from the run's page in MLflow, and check that --dir names "
        "the project folder."
    )
    if not re.fullmatch(r"[\w-]{1,64}", run_id, re.ASCII):
        raise missing
    with open_for_reading(destination) as client:
        try:
            run = client.get_run(run_id)
        except MlflowException as error:
            raise missing if error.error_code == "RESOURCE_DOES_NOT_EXIST" else error from None
        if "arptune.kind" in run.data.tags:
            check_run_format(run_id, run.data.tags)
        if run.data.tags.get("arptune.kind") == "sweep":
            raise InputError(
                f"The MLflow run {run_id} belongs to a whole sweep. To export a sweep, give its "
                "name, as in `arptune export NAME`."
            )
        if "arptune.kind" not in run.data.tags or not (document := _read_config(client, run_id)):
            if run.data.tags.get("arptune.kind") == "study" and run.info.status == "RUNNING":
                raise InputError(
                    f"The MLflow run {run_id} belongs to a study that MLflow shows as still "
                    "running, so there is no winner yet. `arptune list` shows the study's progress."
                )
            raise InputError(
                f"The run {run_id} holds no config. Choose the MLflow run of a trial, a contender "
                "or a finished study. If you did, check that the run's files are still in mlruns/."
            )
        if run.data.tags["arptune.kind"] == "trial" and (
            winner := _read_winner_config(client, run)
        ):
            document = with_study_verdict(document, winner)
    document["provenance"]["mlflow_run_id"] = run_id
    return document


def _read_winner_config(client: MlflowClient, trial: Run) -> dict[str, Any] | None:
    """Read the config document of the trial's study, or return None if there is none."""
    try:
        return _read_config(client, trial.data.tags["mlflow.parentRunId"])
    except MlflowException as error:
        if error.error_code != "RESOURCE_DOES_NOT_EXIST":
            raise
    log.warning(
        "The MLflow run of this trial's study is missing, so the export does not include the "
        "study's verdict. To restore that run, run `arptune tune` again."
    )
    return None


def _read_config(client: MlflowClient, run_id: str) -> dict[str, Any] | None:
    """Read a run's config.json, or return None if it has none."""
    if "config.json" not in {file.path for file in client.list_artifacts(run_id)}:
        return None
    with tempfile.TemporaryDirectory() as folder:
        return json.loads(
            Path(client.download_artifacts(run_id, "config.json", folder)).read_bytes()
        )
