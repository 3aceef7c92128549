"""A sweep's own run in MLflow, beside those of its cells: the table, the report and the configs."""

import hashlib
import time
from collections.abc import Mapping

from arptune.planning.config_file import config_text
from arptune.reports.sweep_answers import SweepAnswers
from arptune.reports.sweep_report import sweep_blocks, sweep_files
from arptune.reports.sweep_summary import sweep_json, sweep_summary_text
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import SWEEP_TAG, rename_predecessor_experiment
from arptune.tracking.run_writer import DESCRIPTION_TAG, PARENT, RunContent, RunWriter


def log_sweep(destination: Destination, answers: SweepAnswers) -> None:
    """Log the sweep's own run, unless it already has the same results.

    The run has tags and no params, because a sweep's lists may grow and params cannot change.
    """
    sweep, now = answers.sweep, time.time()
    if sweep.predecessor:
        rename_predecessor_experiment(destination.client(), sweep.name, sweep.predecessor)
    writer = RunWriter(destination, sweep.name, sweep.uid, tags={SWEEP_TAG: sweep.uid})
    stamp = _results_stamp(answers)
    if PARENT in writer.closed and writer.parent_tags.get("arptune.finished") == stamp:
        return
    summary = sweep_summary_text(answers)
    files = sweep_files(answers, sweep_blocks(answers))
    content = RunContent(files=files)
    if not _has_users_description(writer.parent_tags):
        content.description = _description_of(summary)
    content.tags = {"arptune.target": sweep.target, "arptune.summary": summary}
    content.files["study.toml"] = sweep.study_file
    for group in answers.finished_groups():
        if group.has_one_solver:
            name = f"config-{group.init}-{group.budget}.toml"
            content.files[name] = config_text(group.config_file_content(), "TOML")
    writer.open(PARENT, "sweep", f"{sweep.name} (sweep)", sweep.started)
    writer.log(PARENT, content, now)
    writer.share_view()
    writer.log(PARENT, RunContent(tags={"arptune.finished": stamp}), now)
    writer.close(PARENT, "FINISHED", now)


def _results_stamp(answers: SweepAnswers) -> str:
    """A checksum of the sweep's results. It leaves out the summary, whose wording may change."""
    results = {key: value for key, value in sweep_json(answers).items() if key != "summary"}
    return hashlib.sha256(repr(results).encode()).hexdigest()[:16]


def _description_of(summary: str) -> str:
    return summary.replace("\n", "\n\n")


def _has_users_description(tags: Mapping[str, str]) -> bool:
    """Whether the run's description holds anything but the summary that was logged with it."""
    description = tags.get(DESCRIPTION_TAG, "").removesuffix("…")  # a long one is truncated
    return not _description_of(tags.get("arptune.summary", "")).startswith(description)
