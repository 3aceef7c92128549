"""What a study stores. These fields are a stored format: add, never rename."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field, PlainSerializer, PlainValidator

from arptune.base.former_names import serve_former_names
from arptune.execution.config import Config
from arptune.execution.task import Run, mean_score
from arptune.planning.search_limits import Limits
from arptune.planning.study_design import HeldOutDesign, StudyDesign
from arptune.planning.study_file import DEFAULT_PRECISION
from arptune.planning.sweep_cells import CellSetting
from arptune.problem.route import EvaluatedRoute
from arptune.solver_interface.solver import Solver
from arptune.stores.pair_effect import PairEffect
from arptune.user_code.solver_lookup import labelled_name, name_without_main_prefix

FORMAT_VERSION = 1
_STORED_AS_MEANING = Field(alias="meaning")
# In JSON, a design has its stored form, and not its fields.
_StoredStudyDesign = Annotated[
    StudyDesign, PlainValidator(StudyDesign.from_stored), PlainSerializer(StudyDesign.to_stored)
]
_StoredHeldOutDesign = Annotated[
    HeldOutDesign,
    PlainValidator(HeldOutDesign.from_stored),
    PlainSerializer(HeldOutDesign.to_stored),
]
VerdictWord = Literal["better", "no-difference", "worse"]


@dataclass(frozen=True)
class Trial:
    """The record of one trial: its config, its runs and how it ended."""

    number: int
    """Its place in the order in which the trials finished."""
    proposal: int
    """Its place in the order in which they were proposed."""
    config: Config
    state: Literal["complete", "pruned", "failed"]
    reason: str
    """Why it was pruned or failed."""
    runs: list[Run]
    runs_used: int
    """The number of runs that it made, including those that failed."""
    full_runs: int
    """The number of runs that it has if it is neither pruned nor fails."""
    started: float
    finished: float
    search_seconds: float
    """How long the search had run, over all resumptions, when this trial finished."""
    round: int | None = None
    """Its round in a model's search. Only the trials of one round share their tasks."""
    finalist: bool = False
    """Whether its round was a model's final race."""
    value: float | None = None
    """The value that a user's function returned for it, if that is not its score."""

    @property
    def is_comparable_across_study(self) -> bool:
        """Whether its score compares with more than the few trials of a round."""
        return self.state == "complete" and (self.round is None or self.finalist)

    @property
    def score(self) -> float:
        return mean_score(self.runs)


@dataclass(frozen=True)
class Estimate:
    """A config's expected score less the defaults', by the model, and its standard error."""

    difference: float
    error: float

    def __str__(self) -> str:
        return f"{self.difference:+.2f} ± {self.error:.2f}"

    @property
    def least(self) -> float:
        """The least difference that the runs leave plausible."""
        return self.difference - 2 * self.error


@dataclass(frozen=True)
class Finalist:
    """The result of one trial's config in the final race."""

    trial: int
    runs: int
    score: float | None
    difference: float | None
    """Its score less the defaults', on the same tasks."""
    failure: str


@dataclass(frozen=True)
class Race:
    """The result of the final race. `winner` and `challenger` are trial numbers."""

    finalists: list[Finalist]
    winner: int
    challenger: int | None
    p_value: float | None
    runs_used: int


@dataclass(frozen=True)
class ChallengerTest:
    """The best challenger against the defaults on the test instances, where the defaults stay."""

    score: float
    difference: float
    interval: tuple[float, float] | None
    runs: list[Run]


@dataclass(frozen=True)
class HeldOutResult:
    """The result of a study's test: the verdict, and the runs that it rests on."""

    verdict: VerdictWord
    sentence: str
    default: float | None
    """The defaults' mean score. `tuned` is the winner's."""
    tuned: float | None
    difference: float | None
    interval: tuple[float, float] | None
    default_runs: list[Run]
    tuned_runs: list[Run]
    challenger: ChallengerTest | None = None
    precision: float = DEFAULT_PRECISION
    number: int = 1
    """Which of its study's tests it is."""
    design: Annotated[_StoredHeldOutDesign | None, _STORED_AS_MEANING] = None
    """The test that was asked for, where the study's own design does not say."""
    interval_method: Literal["plain", "widened"] = "plain"
    """How the interval was computed: see `execution/intervals.py`.

    Earlier releases gave Student's or Stein's plain interval.
    """
    instances: int | None = None
    """How many the test ran on, failed runs included. Earlier releases did not store it."""
    tasks: int | None = None
    """How many runs each config made, failed ones included. Earlier releases did not store it."""
    failure: str = ""
    """A sentence on the test runs that failed, if any did."""
    timed_out: bool = False
    """Whether the test's timeout ended it early."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restore a pickle. That of an earlier release holds the design in its stored form."""
        if isinstance(design := state.get("design"), dict):
            state = state | {"design": HeldOutDesign.from_stored(design)}
        vars(self).update(state)

    @property
    def judged_runs(self) -> list[Run]:
        """The runs that met the defaults': the winner's, or their challenger's where they stay."""
        return self.challenger.runs if self.challenger else self.tuned_runs

    @property
    def judged_interval(self) -> tuple[float, float] | None:
        """The verdict's interval: the winner's, or the challenger's if the defaults stay."""
        return self.challenger.interval if self.challenger else self.interval

    @property
    def conclusion(self) -> str:
        """The verdict, with `no-difference` split into `equivalent` and `inconclusive`."""
        return conclusion_of(self.verdict, self.judged_interval, self.precision)


def conclusion_of(verdict: str, interval: Sequence[float] | None, precision: float) -> str:
    """The verdict, with `no-difference` split into `equivalent` and `inconclusive`."""
    if verdict != "no-difference":
        return verdict
    if not interval:
        return "inconclusive"
    low, high = interval
    is_narrow = (high - low) / 2 <= precision * (1 + 1e-9)
    # An interval above zero is that of a challenger which lost: no gain is left open.
    return "equivalent" if low > 0 or (is_narrow and high >= 0) else "inconclusive"


@dataclass(frozen=True)
class EarlierTest:
    """What is kept of a verdict once the study is extended or tested again."""

    conclusion: str
    difference: float | None
    interval: tuple[float, float] | None
    challenger_interval: tuple[float, float] | None = None

    @classmethod
    def of(cls, test: HeldOutResult) -> "EarlierTest":
        challengers = test.challenger.interval if test.challenger else None
        return cls(test.conclusion, test.difference, test.interval, challengers)


@dataclass(frozen=True)
class AblationStep:
    """One change of a value in the ablation, and what it does to the score."""

    change: str
    difference: float
    """The change in score from the step before, on the same tasks."""
    interval: tuple[float, float] | None


@dataclass(frozen=True)
class DrawableRoute:
    """A route with its instance's orbits, so that it can be drawn without a catalogue."""

    instance: str
    seed: int
    evaluation: EvaluatedRoute
    elements: list[list[float]]


@dataclass(frozen=True)
class Effect:
    """What one parameter does by the model, with the others as in its answer."""

    parameter: str
    values: list[Any]
    listed: bool
    """Whether the values are a list of options, and not points of a range."""
    log: bool
    chosen: Any
    default: Any
    """The default value. It is None if that is not among the searched values."""
    differences: list[Estimate]
    """The score at each of `values`, less the score at `chosen`."""
    size: int | None = None
    """The size at which the effect holds, for an argument such as d_ini that parameters decide."""
    continuous: bool = False
    """Whether the numbers between `values` could be chosen too."""

    @property
    def is_clear(self) -> bool:
        """Whether any value differs from the chosen one by more than noise would explain.

        That takes more than the usual two standard errors, since the most extreme value is judged.
        """
        return any(abs(each.difference) > 2.5 * each.error for each in self.differences)

    @property
    def worst_value_cost(self) -> Estimate:
        """What the worst of `values` would cost."""
        return max(self.differences, key=lambda estimate: estimate.difference)


@dataclass(frozen=True)
class BestOfSolver:
    """A solver's best config, by the model."""

    config: Config
    estimate: Estimate


@dataclass(frozen=True)
class ModelEstimates:
    """What the model of a study's runs estimates about its trials, parameters and solvers."""

    estimates: list[Estimate | None]
    """An estimate for each trial, or None for one that failed."""
    effects: list[Effect]
    ranking: list[BestOfSolver]
    """Each solver's best config. It is empty unless the model chose the answer."""
    noise: float
    """The standard deviation of one run's score, apart from its task's difficulty."""
    winner_effects: list[Effect] | None = None
    """The effects around the winner and at each size. `effects` are around the challenger."""
    pair_effect: PairEffect | None = None
    """The joint effect of the two most important parameters in `effects`.

    Earlier releases did not store it.
    """

    @property
    def by_trial(self) -> dict[int, Estimate]:
        return {number: each for number, each in enumerate(self.estimates) if each}


@dataclass(frozen=True)
class Edge:
    """A value of the winner at an end of its searched range, beyond which the solver goes on."""

    parameter: str
    value: Any
    end: Literal["low", "high"]


@dataclass(frozen=True)
class StudyOutcome:
    """The results of a finished study: its final race, test and ablation, and their cost."""

    limits: Limits
    race: Race
    test: HeldOutResult
    ablation: list[AblationStep]
    flights: list[DrawableRoute]
    """The winner's best test route at each size, best first."""
    delta_v_disagreement_kms: float | None
    runs_used: int
    """The number of runs that the search and the final race made."""
    extra_runs: int
    """The number of runs that the test and the ablation made."""
    evaluations: int
    seconds: float
    finished: float
    findings: ModelEstimates | None = None
    """The model's estimates.

    It is None if there was no room for a search, and in some stored studies.
    """
    edges: list[Edge] = field(default_factory=list)
    ablation_timed_out: bool = False
    """Whether the test's timeout cut the ablation short, or left no time for it."""

    @property
    def estimates(self) -> dict[int, Estimate]:
        """The model's estimate for each trial that has one, by the trial's number."""
        return self.findings.by_trial if self.findings else {}


@dataclass(frozen=True)
class CodeChange:
    """An edit of the user's solver, after which the user chose to keep the trials."""

    modules: list[str]
    trials: int
    """How many trials had run before the edit."""
    noticed: float


@dataclass(frozen=True)
class Predecessor:
    """The study that had this one's name, and was set aside."""

    uid: str
    name: str


@dataclass(frozen=True)
class Cell:
    """A study's place in a sweep. The study's name is the sweep's, a dash and `label`."""

    sweep_uid: str
    label: str


@dataclass
class Study:
    """The record of a study: its design, its trials and, once it has finished, its outcome."""

    name: str
    uid: str
    design: Annotated[_StoredStudyDesign, _STORED_AS_MEANING]
    """All that decides its trials and its test."""
    tasks_per_trial: int
    test_was_chosen: bool
    """Whether arptune chose fixed test instances, because the file named none."""
    study_file: str
    """The text of the study file when the study last had work to do, without passwords."""
    versions: dict[str, str]
    started: float
    format_version: int = FORMAT_VERSION
    trials: list[Trial] = field(default_factory=list)
    outcome: StudyOutcome | None = None
    code: dict[str, str] = field(default_factory=dict)
    """A checksum of each of the user's modules that the solvers consist of, as last seen."""
    code_changes: list[CodeChange] = field(default_factory=list)
    predecessor: Predecessor | None = None
    home: str = "."
    """The study file's folder, relative to the project folder. Tables and solvers lie there."""
    grey_box: list[str] = field(default_factory=lambda: ["beam", "greedy"])
    """The names of its grey-box solvers. A study stored without them could have only these."""
    earlier_tests: list[EarlierTest] = field(default_factory=list)
    cell: Cell | None = None
    with_stand_ins: list[str] = field(default_factory=lambda: ["fat-rls", "fat-ea"])
    """The names of its solvers that have an `at_size`, whose code is needed to show their
    arguments. Earlier releases listed only those that have `replaces` too, or none at all."""
    rounds_values: bool = False
    """Whether its search rounds the values that it chooses. Earlier releases' studies do not."""

    def __post_init__(self) -> None:
        self.solvers: Mapping[str, Solver] = {}
        """The study's solvers by name, as far as their code is at hand. They are not stored."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restore a pickle. That of an earlier release holds the design in its stored form."""
        if isinstance(design := state.get("design"), dict):
            state = state | {"design": StudyDesign.from_stored(design)}
        vars(self).update(state)

    @property
    def experiment(self) -> str:
        """The name of its experiment in MLflow: its own, or its sweep's."""
        return self.name.removesuffix(f"-{self.cell.label}") if self.cell else self.name

    @property
    def target(self) -> str:
        return self.design.target or "final"

    @property
    def predates_targets(self) -> bool:
        """Whether a release stored it that had no targets, and no test to a precision."""
        return self.design.target is None

    @property
    def lacks_verdict_or_is_retesting(self) -> bool:
        """Whether it has no verdict, or a new test of its answer has begun and not ended."""
        return not self.outcome or len(self.earlier_tests) >= self.outcome.test.number

    @property
    def test_design(self) -> HeldOutDesign:
        """The test of its verdict; or until it has one, the test that it began with."""
        if self.outcome and self.outcome.test.design:
            return self.outcome.test.design
        return self.design.test

    @property
    def test_instances(self) -> list[str]:
        """The names of the test instances: those that are named, or those that its test drew."""
        test = self.outcome.test if self.outcome else None
        drawn = (test.default_runs or test.tuned_runs) if test else []
        return self.test_design.instances or [run.instance for run in drawn]

    def label(self, solver: str) -> str:
        return labelled_name(solver, solver in self.grey_box)

    @property
    def winner(self) -> Trial:
        assert self.outcome
        return self.trials[self.outcome.race.winner]

    @property
    def code_notes(self) -> list[str]:
        """A sentence on each change of the code."""
        notes = []
        for change in self.code_changes:
            modules = ", ".join(map(name_without_main_prefix, change.modules))
            stale = self.outcome and self.outcome.finished < change.noticed
            notes.append(
                f"The code or the data of {modules} changed after trial {change.trials - 1}, "
                "and the trials were kept (--keep-trials). The trials up to that one"
                f"{', and the verdict,' if stale else ''} are results of the earlier code."
            )
        return notes

    @property
    def defaults(self) -> Config:
        design = self.design
        setting = design.init, design.budget, design.tolerance
        return Config(design.solvers[0], design.defaults, *setting)

    @property
    def kept_defaults(self) -> bool:
        return self.winner.config == self.defaults

    @property
    def losing_challenger(self) -> Trial | None:
        """The best challenger, where it lost to the defaults."""
        number = self.outcome.race.challenger if self.outcome else None
        return self.trials[number] if number is not None and self.kept_defaults else None


@dataclass(frozen=True)
class Sweep:
    """The record of a sweep. It only lists the cells, each of which is stored as a study."""

    name: str
    uid: str
    cells: list[CellSetting]
    solvers: list[str]
    target: str
    study_file: str
    started: float
    predecessor: Predecessor | None = None
    format_version: int = FORMAT_VERSION


serve_former_names(__name__)  # for the pickles of earlier releases
