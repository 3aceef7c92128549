"""A comparison's runs in IOHprofiler's format, which IOHanalyzer and iohinspector read."""

import json
from collections import defaultdict
from typing import Any

from arptune.base.files import safe_file_stem
from arptune.comparing.group_results import GroupResults
from arptune.execution.config import values_text
from arptune.execution.init_budget_tolerance import SETTING_PARTS, setting_text
from arptune.execution.task import Run
from arptune.reports.tables import csv_text

IOH_FOLDER = "ioh"
INDEX_FILE = "IOHprofiler_f1_ARP.json"
INSTANCES_FILE = f"{IOH_FOLDER}-instances.csv"
_COLUMNS = ["evaluations", "raw_y"]


def ioh_files(groups: list[GroupResults]) -> dict[str, str]:
    """The content of each IOHprofiler file by its path, with a folder for each contender.

    The format numbers the instances, so a table gives their names. That table lies outside the
    folder, because readers would take it for data of another format.
    """
    numbers = {name: number for number, name in enumerate(groups[0].instances, start=1)}
    key = [{"instance": number, "name": name} for name, number in numbers.items()]
    files = {INSTANCES_FILE: csv_text(key)}
    for group in groups:
        for j, contender in enumerate(group.contenders):
            if not group.has_curves(j):
                continue
            by_size: dict[int, list[Run]] = defaultdict(list)
            for on_instance in group.runs:
                by_size[on_instance[j][0].size] += on_instance[j]
            folder, scenarios = contender_folder(contender.title), []
            for n, runs in sorted(by_size.items()):
                path = f"data_f1_ARP/IOHprofiler_f1_DIM{n}.dat"
                files[f"{folder}/{path}"] = "".join(map(_run_trace_text, runs))
                summaries = [_run_index_entry(run, numbers[run.instance]) for run in runs]
                scenarios.append({"dimension": n, "path": path, "runs": summaries})
            config = contender.config
            info = f"{config.solver}({values_text(config)}), {setting_text(config, SETTING_PARTS)}"
            files[f"{folder}/{INDEX_FILE}"] = _index_json(contender.title, info, scenarios)
    return files


def contender_folder(title: str) -> str:
    return f"{IOH_FOLDER}/{safe_file_stem(title)}"


def _run_trace_text(run: Run) -> str:
    """A run's lines in a data file: the best objective after each improvement.

    Readers take evaluation 1 as a run's start. A grey-box solver has no route by then, so its first
    objective is infinite.
    """
    best_at = {1: float("inf"), **dict(run.improvements), run.evaluations: run.objective}
    lines = [f"{evaluation} {objective!r}" for evaluation, objective in best_at.items()]
    if len(lines) == 1:  # a run needs a closing row, and a second 1 would begin another run
        lines.append(f"2 {run.objective!r}")
    return "\n".join([" ".join(_COLUMNS), *lines, ""])


def _run_index_entry(run: Run, instance: int) -> dict[str, Any]:
    best = {"evals": run.improvements[-1][0], "y": run.objective, "x": run.route}
    return {"instance": instance, "evals": run.evaluations, "best": best}


def _index_json(name: str, info: str, scenarios: list[dict[str, Any]]) -> str:
    """A contender's index file, which describes it and lists its runs at each size."""
    return json.dumps(
        {
            "version": "0.3.3",
            "suite": "ARP",
            "function_id": 1,
            "function_name": "ARP",
            "maximization": False,
            "algorithm": {"name": name, "info": info},
            "attributes": _COLUMNS,
            "scenarios": scenarios,
        }
    )
