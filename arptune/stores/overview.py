"""What a project folder holds, and how far each part is."""

from dataclasses import dataclass
from pathlib import Path

from arptune.base.errors import check_format
from arptune.stores.comparison_store import ComparisonRecord, comparison_store
from arptune.stores.database import Database
from arptune.stores.folder import is_owned
from arptune.stores.reading import KEY, Attributes, study_attributes, trial_counts
from arptune.stores.records import FORMAT_VERSION


@dataclass(frozen=True)
class StudyState:
    name: str
    state: str
    """`running`, `stopped`, `failed` or `finished`."""
    stage: str | None
    progress: float | None
    """The share of that stage that is done."""
    trials: int
    verdict: str | None


@dataclass(frozen=True)
class ComparisonState:
    name: str
    state: str
    progress: float
    verdict: str | None
    output: str


def study_states(database: Database, name: str | None = None) -> list[StudyState]:
    """The oldest first. Optuna studies that are not ours are left out."""
    if not database.exists:
        return []
    with database.reading() as connection:
        counts = trial_counts(connection)
        attributes = study_attributes(connection, name) if counts else {}
    return [
        _study_state(database, each, attributes[each], count)
        for each, count in counts.items()
        if KEY in attributes[each]
    ]


def _study_state(database: Database, name: str, attributes: Attributes, trials: int) -> StudyState:
    check_format(f"The study {name!r}", attributes[KEY].get("format_version"), FORMAT_VERSION)
    if outcome := attributes.get(f"{KEY}.outcome"):
        return StudyState(name, "finished", None, 1.0, trials, outcome["test"]["verdict"])
    state = "failed" if attributes.get(f"{KEY}.all_failed") else "stopped"
    if database.is_running(name):
        state = "running"
    progress = attributes.get(f"{KEY}.progress") or {"stage": "search", "share": None}
    return StudyState(name, state, progress["stage"], progress["share"], trials, None)


def comparison_states(folder: Path) -> list[ComparisonState]:
    records: dict[str, ComparisonRecord] = {}
    if (folder / "comparisons.db").exists():
        with comparison_store(folder, writing=False) as store:
            records = store.records()
    # Several without a name of their own share one lock, which only the latest can hold.
    latest = {record.name: listed_as for listed_as, record in records.items()}
    states = []
    for listed_as, record in records.items():
        state = "finished" if record.finished else "stopped"
        is_latest = latest[record.name] == listed_as
        if not record.finished and is_latest and is_owned(folder, "comparison", record.name):
            state = "running"
        output, verdict = str(folder / record.output), record.verdict or None
        states.append(ComparisonState(listed_as, state, record.progress, verdict, output))
    return _known_by_their_files(folder, {state.output for state in states}) + states


def _known_by_their_files(folder: Path, recorded: set[str]) -> list[ComparisonState]:
    """Some stores hold only a comparison's runs, and no record of it."""
    outputs = sorted(tables.parent for tables in folder.glob("reports/*/tables.csv"))
    return [
        ComparisonState(output.name, "finished", 1.0, None, str(output))
        for output in outputs
        if str(output) not in recorded
    ]
