"""A comparison in MLflow: a parent run with the tables and plots, and one run per contender."""

import hashlib
import time
from statistics import fmean
from typing import Any

import numpy as np

from arptune.comparing.anytime import attainment_curve
from arptune.comparing.group_results import GroupResults
from arptune.execution.task import best_so_far, instance_weights
from arptune.planning.comparison_plan import ComparisonPlan, Contender
from arptune.planning.config_file import config_text
from arptune.planning.run_log.importing import ImportedRuns
from arptune.planning.run_log.series import files_text
from arptune.reports.config_export import config_document
from arptune.reports.overall_tables import comparison_summary_text, overall_rows, overall_table
from arptune.reports.study_answer import POINT_TEXT
from arptune.reports.tables import escape_markdown
from arptune.stores.software_versions import current_versions
from arptune.tracking import run_contents
from arptune.tracking.destination import Destination
from arptune.tracking.experiments import COMPARISON_TAG
from arptune.tracking.run_writer import PARENT, RunContent, RunWriter

_OVERALL_METRICS = ("difference", "mean_rank", "wins", "ties", "losses", "anytime_score", "p_value")


def log_comparison(
    destination: Destination,
    comparison: ComparisonPlan,
    groups: list[GroupResults],
    files: dict[str, str | bytes],
) -> None:
    """Log a comparison's parent run, with `files` as artifacts, and a run for each contender.

    The same results are logged only once, however often the command is run.
    """
    contenders = [each.identity for each in comparison.contenders]
    identity = repr((contenders, files["runs.csv"], files["tables.csv"]))
    uid, named = (
        hashlib.sha256(text.encode()).hexdigest()[:32]
        for text in (identity, identity + comparison.name)
    )
    writer = RunWriter(destination, comparison.name, uid, tags={COMPARISON_TAG: named})
    if PARENT in writer.closed and len(writer.closed) > len(comparison.contenders):
        return
    now, names = time.time(), [instance.name for instance in comparison.instances]
    writer.open(PARENT, "comparison", f"{comparison.name} (comparison)", now)
    for group in groups:
        rows = overall_rows(group, group.overall)
        for j, contender in enumerate(group.contenders):
            runs = group.runs_of(j)
            content = run_contents.config_runs_content(
                contender.config, contender.solver, contender.grey_box, runs, len(runs)
            )
            content.metrics["mrpd"] = group.mrpd[:, j].mean()
            _add_overall_metrics(content, group, j, rows[j])
            if contender.imported:
                _mark_as_imported(content, contender.imported, group, j)
            else:
                content.files["config.json"] = _config_json(comparison, contender)
            key = f"contender {comparison.contenders.index(contender)}"
            if key not in writer.closed:
                title = contender.title.removesuffix(contender.label) + group.headings[j]
                writer.open(key, "contender", title, now)
                writer.log(key, content, now)
                writer.close(key, "FINISHED", now)
    settings = comparison.file.model_dump(include={"seed", "tolerance", "engine", "holm"})
    tags = run_contents.version_tags(current_versions(each.source for each in comparison.instances))
    tags["arptune.summary"] = comparison_summary_text(groups)
    answers = [escape_markdown(comparison_summary_text([group])) for group in groups]
    tables = [overall_table(group).markdown() for group in groups]
    description = "\n\n".join([*answers, POINT_TEXT, *tables])
    params = settings | {"instances": " ".join(names)}
    if comparison.file.draw:
        params["draw"] = comparison.file.draw
    writer.log(PARENT, RunContent(params, tags, files=files, description=description), now)
    writer.share_view()
    writer.close(PARENT, "FINISHED", now)


def _add_overall_metrics(
    content: RunContent, group: GroupResults, j: int, row: dict[str, Any]
) -> None:
    """Add contender j's results over all instances. `row` is its row in the overall table."""
    content.metrics |= {name: row[name] for name in _OVERALL_METRICS}
    content.metrics |= {"interval_low": row["low"], "interval_high": row["high"]}
    if row["against_first"]:
        content.tags["arptune.against_first"] = row["against_first"]
    for n, overall in group.by_size.items():
        content.metrics[f"mean_rank_by_size/n{n}"] = overall.mean_ranks[j]
        content.metrics[f"difference_by_size/n{n}"] = overall.against_first(j).mean() if j else None
    if group.has_curves(j):
        evaluations, shares = attainment_curve(group.runs_of(j), row["budget"])
        content.curves["attainment"] = list(zip(evaluations, shares, strict=True))


def _config_json(comparison: ComparisonPlan, contender: Contender) -> str:
    summary = f"The contender {contender.title!r} of the comparison {comparison.name!r}."
    document = config_document(
        contender.config, contender.solver, contender.grey_box, set(), {"summary": summary}
    )
    return config_text(document, "JSON")


def _mark_as_imported(
    content: RunContent, imported: ImportedRuns, group: GroupResults, j: int
) -> None:
    """Mark contender j as imported. Its means count each instance once, as the others' do."""
    content.tags["arptune.imported"] = files_text(imported.files)
    content.description = escape_markdown(imported.text)
    runs, weights = imported.runs, instance_weights(imported.runs)
    content.metrics |= {
        "score": group.overall.scores[:, j].mean(),
        "objective": fmean([run.objective for run in runs], weights),
        "agreement": imported.agreeing / imported.checked if imported.checked else None,
    }
    for n, overall in group.by_size.items():
        content.metrics[f"score_by_size/n{n}"] = overall.scores[:, j].mean()
    if curve := content.curves.get("best_so_far"):
        steps = np.array([step for step, _ in curve])
        means = np.average(best_so_far(runs, steps), axis=0, weights=weights)
        content.curves["best_so_far"] = list(zip(steps, means, strict=True))
