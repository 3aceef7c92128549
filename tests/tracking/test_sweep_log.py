"""Tests of logging a sweep's own run again."""

import pytest

from arptune.reports import sweep_summary
from arptune.reports.sweep_answers import read_sweep_answers
from arptune.stores.database import Database
from arptune.tracking import sweep_log
from arptune.tracking.destination import Destination
from arptune.tracking.run_writer import DESCRIPTION_TAG
from tests.support import copy_of, mlflow_client, mlflow_runs


def logged_again(folder):
    sweep_log.log_sweep(Destination(folder), read_sweep_answers(Database(folder, None), "swept"))
    (run,) = mlflow_runs(folder, "swept", "sweep")
    return run


def test_new_wording_alone_does_not_log_the_sweep_again(swept, monkeypatch):
    folder = copy_of(swept[0], "copy")
    (before,) = mlflow_runs(folder, "swept", "sweep")
    for module in (sweep_summary, sweep_log):
        monkeypatch.setattr(module, "sweep_summary_text", lambda answers: "Other words.")
    after = logged_again(folder)
    assert (after.info.end_time, after.data.tags) == (before.info.end_time, before.data.tags)


@pytest.mark.parametrize("note", ["", " My note."])
def test_logging_again_renews_the_description_unless_the_user_has_edited_it(swept, note):
    folder = copy_of(swept[0], "copy")
    (before,) = mlflow_runs(folder, "swept", "sweep")
    tags = {
        "arptune.finished": "an earlier stamp",
        "arptune.summary": "Old words.\nMore.",
        DESCRIPTION_TAG: f"Old words.\n\nMore.{note}",
        "mine": "kept",
        "mlflow.runName": "my name",
    }
    for name, value in tags.items():
        mlflow_client(folder).set_tag(before.info.run_id, name, value)
    after = logged_again(folder)
    assert (after.info.run_id, after.info.status) == (before.info.run_id, "FINISHED")
    users = ["mine", "mlflow.runName", *([DESCRIPTION_TAG] if note else [])]
    assert after.data.tags == before.data.tags | {name: tags[name] for name in users}
