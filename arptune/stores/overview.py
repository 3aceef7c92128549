"""What a project folder holds, and how far each part is."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from arptune.base.errors import check_format
from arptune.planning.study_design import StudyDesign
from arptune.stores.comparison_store import ComparisonProgressRecord, comparison_store
from arptune.stores.database import Database
from arptune.stores.json_records import from_json
from arptune.stores.old_verdict_correction import withdraw_unsupported_verdict
from arptune.stores.project_folder import is_locked
from arptune.stores.records import FORMAT_VERSION, HeldOutResult
from arptune.stores.study_reader import (
    KEY,
    SWEEP_KEY,
    Attributes,
    attribute_by_study,
    progress_in,
    read_sweep,
    study_attributes,
    trial_counts,
)


@dataclass(frozen=True)
class StudyState:
    """How far a study is, and its verdict if it has one."""

    name: str
    state: str
    """`running`, `stopped`, `failed` or `finished`."""
    stage: str | None
    progress: float | None
    """The share of that stage that is done."""
    trials: int
    verdict: str | None
    conclusion: str | None
    target: str
    overall_progress: float | None = 1.0
    """The share of the whole study that is done, by the estimate of the time left."""
    seconds_left: tuple[float, float] | None = None
    """The least and the most time that is expected to remain, while the study is running."""


@dataclass(frozen=True)
class SweepState:
    """How far a sweep is, and what its finished cells concluded."""

    name: str
    state: str
    progress: float
    """The share of its cells that have finished."""
    conclusions: dict[str, int]
    """How many cells have reached each conclusion."""
    target: str
    studies: list[str]


@dataclass(frozen=True)
class ComparisonState:
    """How far a comparison is, its verdict, and the folder of its files."""

    name: str
    state: str
    progress: float
    verdict: str | None
    output: str


def study_states(database: Database) -> list[StudyState]:
    """The state of each of arptune's studies in the database, the oldest first."""
    if not database.exists:
        return []
    with database.reading() as connection:
        counts = trial_counts(connection)
        attributes = study_attributes(connection) if counts else {}
    return [
        study_state(each, attributes[each], count, partial(database.is_running, each))
        for each, count in counts.items()
        if KEY in attributes[each]
    ]


def study_state(
    name: str, attributes: Attributes, trials: int, is_running: Callable[[], bool]
) -> StudyState:
    """Work out a study's state from its attributes.

    While a study is tested again, it is running and still has its earlier verdict.
    """
    check_format(f"The study {name!r}", attributes[KEY].get("format_version"), FORMAT_VERSION)
    target = StudyDesign.from_stored(attributes[KEY]["meaning"]).target or "final"
    verdict = conclusion = None
    if outcome := attributes.get(f"{KEY}.outcome"):
        has_kept_defaults = outcome["race"]["winner"] != outcome["race"]["challenger"]
        test = withdraw_unsupported_verdict(
            from_json(HeldOutResult, outcome["test"]), has_kept_defaults
        )
        verdict, conclusion = test.verdict, test.conclusion
        if len(attributes[KEY].get("earlier_tests", [])) < test.number or not is_running():
            return StudyState(name, "finished", None, 1.0, trials, verdict, conclusion, target)
    state = "failed" if attributes.get(f"{KEY}.all_failed") else "stopped"
    if outcome or is_running():
        state = "running"
    progress = progress_in(attributes)
    stage, share, overall = progress.stage, progress.share, progress.overall
    left = progress.seconds_left if state == "running" else None
    return StudyState(name, state, stage, share, trials, verdict, conclusion, target, overall, left)


def sweep_states(database: Database, studies: list[StudyState]) -> list[SweepState]:
    """The state of each sweep in the database, given the states of that database's studies."""
    by_name, states = {study.name: study for study in studies}, []
    for name in attribute_by_study(database, SWEEP_KEY):
        sweep = read_sweep(database, name)
        assert sweep
        names = [setting.study_name(name) for setting in sweep.cells]
        cells = [by_name[each] for each in names if each in by_name]
        conclusions = Counter(cell.conclusion for cell in cells if cell.conclusion)
        progress = conclusions.total() / len(names)
        state = "finished" if progress == 1 else "stopped"
        if any(cell.state == "failed" for cell in cells):
            state = "failed"
        if database.is_running(name):
            state = "running"
        states.append(SweepState(name, state, progress, dict(conclusions), sweep.target, names))
    return states


def comparison_states(folder: Path) -> list[ComparisonState]:
    records: dict[str, ComparisonProgressRecord] = {}
    if (folder / "comparisons.db").exists():
        with comparison_store(folder, writing=False) as store:
            records = store.progress_by_comparison()
    # Several without a name of their own share one lock, which only the latest can hold.
    latest = {record.name: listed_as for listed_as, record in records.items()}
    states = []
    for listed_as, record in records.items():
        state = "finished" if record.finished else "stopped"
        is_latest = latest[record.name] == listed_as
        if not record.finished and is_latest and is_locked(folder, "comparison", record.name):
            state = "running"
        output, verdict = str(folder / record.output), _stored_verdict(record)
        states.append(ComparisonState(listed_as, state, record.progress, verdict, output))
    return _unrecorded_comparisons(folder, {state.output for state in states}) + states


def _stored_verdict(record: ComparisonProgressRecord) -> str | None:
    """A comparison's verdict as it is to be shown, or None if it has none.

    Earlier releases stored the contender with the lowest mean MRPD, whatever the test found.
    """
    if record.verdict.startswith("lowest mean MRPD: "):
        return "not stored, so see its report"
    return record.verdict or None


def _unrecorded_comparisons(folder: Path, recorded: set[str]) -> list[ComparisonState]:
    """The comparisons that have files in reports/ and no record.

    Some stores hold only a comparison's runs.
    """
    outputs = sorted(tables.parent for tables in folder.glob("reports/*/tables.csv"))
    return [
        ComparisonState(output.name, "finished", 1.0, None, str(output))
        for output in outputs
        if str(output) not in recorded
    ]
