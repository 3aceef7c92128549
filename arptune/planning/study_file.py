"""The keys of a study file. Their descriptions are also the comments that `arptune init` writes."""

from typing import Annotated, Any, ClassVar

from pydantic import AfterValidator, Field

from arptune.base.errors import InputError, brief_repr, unknown_name_error
from arptune.base.limits import MAX_BUDGET, MAX_RUNS, MAX_SEED, MAX_SIZE, MAX_TASKS, MAX_TRIALS
from arptune.execution.task import TARGETS
from arptune.planning.file_parsing import Section, VersionedFile
from arptune.planning.instance_set import InstanceSet
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.problem.instance_data import ENGINES
from arptune.solver_interface.budget import DEFAULT_BUDGET, INITS

SAMPLERS = ("model", "tpe", "random", "grid", "qmc", "cmaes", "gp")
PRUNERS = ("paired", "wilcoxon", "median", "halving", "hyperband", "none")
DEFAULT_PRECISION = 0.2


def _choice_validator(kind: str, names: tuple[str, ...]) -> AfterValidator:
    def check(given: str) -> str:
        name = given.lower().replace("-", "")  # CMA-ES is cmaes
        if name not in names:
            raise unknown_name_error(kind, given, names)
        return name

    return AfterValidator(check)


def validate_name(name: str) -> str:
    """Return the name of a study, a comparison or a contender, after refusing an illegal one."""
    if not (0 < len(name) <= 200 and name.isprintable() and name == name.strip().lstrip("-")):
        raise InputError(
            "A name has 1 to 200 printable characters, with no space at either end and no "
            f"leading dash. Change {brief_repr(name)}."
        )
    return name


Name = Annotated[str, AfterValidator(validate_name)]
Init = Annotated[str, _choice_validator("init", INITS)]
Evaluations = Annotated[int, Field(ge=1, le=MAX_BUDGET)]
Seconds = Annotated[float, Field(gt=0, le=1e8)]
Repeats = Annotated[int, Field(ge=1, le=MAX_TASKS)]


class Experiment(VersionedFile):
    """The keys that studies and comparisons share."""

    name: Name | None = Field(
        default=None, description="in Optuna and in MLflow; by default the file's name"
    )
    seed: int = Field(
        default=0, ge=0, le=MAX_SEED, description="every other seed is derived from it"
    )
    tolerance: float = Field(
        default=DEFAULT_TOLERANCE, description="of SLSQP, which optimises each leg's times"
    )
    engine: Annotated[str, _choice_validator("engine", ENGINES)] = Field(
        default="native", description="native, or the far slower pykep"
    )
    time_limit: Seconds | None = Field(
        default=None, description="seconds after which one run fails"
    )


class HeldOut(InstanceSet):
    """The keys of a study file's [test]."""

    repeats: Repeats = 10
    precision: float = Field(
        default=DEFAULT_PRECISION,
        ge=1e-6,
        description="points: the half-width of the 95% interval to reach",
    )
    max_runs: int | None = Field(
        default=None,
        ge=1,
        le=MAX_TASKS,
        description="the test's own limit; by default the study's, and at least 600",
    )
    timeout: Seconds | None = Field(
        default=None, description="seconds for the test and the ablation together"
    )

    @property
    def is_unspecified(self) -> bool:
        """Whether it leaves the test's instances and their number to arptune."""
        return not self.model_fields_set - {"timeout"}

    @property
    def given_fixed_test_keys(self) -> list[str]:
        """The keys that it sets and that fix the test's runs in advance."""
        return sorted(self.model_fields_set & {"instances", "seeds", "repeats"})

    @property
    def given_drawn_test_keys(self) -> list[str]:
        """The keys that it sets and that apply only to a test on drawn instances."""
        return sorted(self.model_fields_set & {"precision", "max_runs"})


class SweepAxes(Section):
    """The keys of a study file's [sweep]. Each combination of their values is one cell."""

    size: list[Annotated[int, Field(ge=1, le=MAX_SIZE)]] | None = None
    init: list[Init] | None = None
    budget: list[Evaluations] | None = None


class Racing(Section):
    """The keys of a study file's [racing]."""

    tasks_per_trial: Repeats | None = Field(
        default=None,
        description="runs of a trial that is not pruned; by default about 0.8·√max_runs, or 30",
    )
    block_size: Repeats = Field(
        default=6, description="runs between pruning decisions, rounded up to cover all sizes"
    )
    threshold: float = Field(
        default=0.1, gt=0, lt=1, description="p-value below which a trial is pruned"
    )
    final_share: float = Field(
        default=0.5, gt=0, le=0.9, description="the final race's share of the runs or the time"
    )
    finalists: int = Field(default=3, ge=1, le=100, description="challengers in the final race")


class StudyFile(Experiment):
    """The keys of a study file."""

    KIND: ClassVar[str] = "study file"

    solver: str | Annotated[list[str], Field(min_length=1)] = Field(
        description="a name from `arptune solvers`, file.py:object, or a list to choose from"
    )
    init: Init = Field(default="random", description="random (black-box) or greedy (informed)")
    budget: Evaluations = Field(default=DEFAULT_BUDGET, description="evaluations per solver run")
    target: Annotated[str, _choice_validator("target", TARGETS)] = Field(
        default="final", description="final, or anytime: the mean best-so-far over the whole budget"
    )
    max_runs: int | None = Field(
        default=None,
        ge=1,
        le=MAX_RUNS,
        description="solver runs for the search and the final race; 3,000 if no limit is set",
    )
    trials: int | None = Field(
        default=None, ge=1, le=MAX_TRIALS, description="the most configs to try"
    )
    timeout: Seconds | None = Field(
        default=None, description="seconds for the search and the final race, over all resumptions"
    )
    sampler: Annotated[str, _choice_validator("sampler", SAMPLERS)] | None = Field(
        default=None, description=f"model (the default); or, to race: {', '.join(SAMPLERS[1:])}"
    )
    pruner: Annotated[str, _choice_validator("pruner", PRUNERS)] = Field(
        default="paired", description=f"racing only: {', '.join(PRUNERS)}"
    )
    parallel_trials: int = Field(
        default=4, ge=1, le=10_000, description="trials run together; raise it for a cluster"
    )
    ablation: bool = Field(
        default=True, description="measure what each changed parameter contributes"
    )
    storage: str | None = Field(
        default=None, description="a sqlite:/// or postgresql:// URI; by default optuna.db"
    )
    enqueue: list[dict[str, Any] | str] = Field(
        default=[], description="configs to try first: tables of values, files or presets"
    )
    train: InstanceSet | None = None
    """The training instances. Only a sweep over sizes may leave them out."""
    test: HeldOut = Field(default_factory=HeldOut)
    space: dict[str, Any] = Field(default={})
    racing: Racing = Field(default_factory=Racing)
    sweep: SweepAxes | None = None

    @property
    def racing_keys(self) -> list[str]:
        """The keys that the file sets and only racing has."""
        own = [f"racing.{key}" for key in sorted(self.racing.model_fields_set)]
        return ["pruner", *own] if "pruner" in self.model_fields_set else own
