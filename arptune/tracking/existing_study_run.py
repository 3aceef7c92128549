"""The run of a study that is in MLflow already: finding it, and attaching a report."""

import time
from contextlib import suppress

from arptune.base.errors import ArptuneError
from arptune.stores.records import Study
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import UID_TAG
from arptune.tracking.run_store import RunStore
from arptune.tracking.run_writer import PARENT, RunContent, RunWriter
from arptune.tracking.sqlite_runs import open_runs


def attach_report(destination: Destination, study: Study, report: str) -> None:
    """Add the HTML report to the study's run. This neither creates nor restores an experiment."""
    destination.check_exists()
    has_experiment = _open_study_runs(destination, study).has_active_experiment()
    writer = RunWriter(destination, study.experiment, study.uid) if has_experiment else None
    if not writer or PARENT not in writer.run_ids:
        raise ArptuneError("MLflow has no run for this study")
    writer.log(PARENT, RunContent(files={"report.html": report}), time.time())


def find_run_ids(destination: Destination, study: Study) -> dict[str, str]:
    """The ids of the study's own run and its best challenger's, by key.

    The result is empty if MLflow cannot be read.
    """
    keys = [PARENT, str(study.outcome.race.challenger)] if study.outcome else [PARENT]
    with suppress(Exception):
        destination.check_exists()
        store = _open_study_runs(destination, study)
        if store.has_active_experiment():
            return {key: run.id for key in keys for run in store.runs(study.uid, key)}
    return {}


def _open_study_runs(destination: Destination, study: Study) -> RunStore:
    """Open the experiment that holds the study's runs, even if it has been renamed."""
    store = open_runs(destination, study.experiment)
    store.switch_to_experiment_with_tag(UID_TAG, study.uid)
    return store
