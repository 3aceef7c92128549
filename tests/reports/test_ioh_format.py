"""Tests that iohinspector can read the runs that a comparison writes in IOHprofiler's format."""

import csv

import pytest
from iohinspector import DataManager

import arptune


@pytest.mark.slow
def test_iohinspector_reads_a_comparison_back():
    contenders = [
        {"solver": "fat-rls", "label": "left out later"},
        {"solver": "random", "label": 'a/b: "c"'},
        {"solver": "fat-rls", "init": "greedy", "group": "Informed"},
        {"solver": "beam"},
        {"solver": "greedy"},
    ]
    instances = ["synthetic:7_1", "synthetic:5_1", "synthetic:7_2"]
    settings = {"name": "c", "instances": instances, "budget": 20, "repeats": 3}
    arptune.compare(settings | {"contenders": contenders})
    contest = arptune.compare(settings | {"contenders": contenders[1:]})
    manager = DataManager()
    manager.add_folder(str(contest.output / "ioh"))
    with (contest.output / "ioh-instances.csv").open() as file:
        names = {int(row["instance"]): row["name"] for row in csv.DictReader(file)}

    traces = manager.load(monotonic=False, include_meta_data=True).to_pandas()
    ends = traces.sort_values("evaluations").groupby("data_id").last()
    theirs = [
        (row.algorithm_name, names[row.instance], row.dimension, row.evaluations, row.raw_y)
        for row in ends.itertuples()
    ]
    ours = [
        (
            f"{row.group}: {row.contender}".lstrip(": "),
            row.instance,
            len(row.route),
            max(row.evaluations, 2),
            row.objective,
        )
        for row in contest.runs.itertuples()
    ]
    assert (sorted(theirs), len(ours)) == (sorted(ours), 36)
    assert list(ends.best_y) == list(ends.raw_y)
    assert len(traces) > 2 * len(ends)
    files = [path for path in (contest.output / "ioh").rglob("*") if path.is_file()]
    assert {file.suffix for file in files} == {".json", ".dat"}
    texts = (file.read_text() for file in files if file.suffix == ".dat")
    runs = [run for text in texts for run in text.split("evaluations raw_y\n")[1:]]
    assert min(len(run.splitlines()) for run in runs) == 2
