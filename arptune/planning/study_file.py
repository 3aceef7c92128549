"""The keys of a study file. Their descriptions are also the comments that `arptune init` writes."""

from typing import Annotated, Any, ClassVar

from pydantic import AfterValidator, Field

from arptune.base.errors import InputError, brief_repr, list_text, unknown_name_error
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


def _listed(names: tuple[str, ...]) -> str:
    return list_text(f"`{name}`" for name in names)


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
            f"{brief_repr(name)} cannot be used as a name. A name must have 1 to 200 printable "
            "characters, with no space at either end and no leading dash."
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
        default=None,
        description="The study's name in commands, in Optuna and in MLflow. The default is the "
        "file's name without its extension.",
    )
    seed: int = Field(
        default=0,
        ge=0,
        le=MAX_SEED,
        description="The study's random seed. It determines which instances are drawn, which "
        "seeds the solver gets, and the random choices of the search.",
    )
    tolerance: float = Field(
        default=DEFAULT_TOLERANCE,
        description="The tolerance of SLSQP, the optimiser that chooses the waiting time and the "
        "flight time of each leg. A leg is the flight from one asteroid to the next.",
    )
    engine: Annotated[str, _choice_validator("engine", ENGINES)] = Field(
        default="native",
        description="The code that computes the cost of each leg: `native` is arptune's own, "
        "and `pykep` uses ESA's library of that name, which is far slower.",
    )
    time_limit: Seconds | None = Field(
        default=None,
        description="The time limit for a single run of the solver, in seconds. A run that takes "
        "longer is stopped and counts as failed. By default there is no limit.",
    )


class HeldOut(InstanceSet):
    """The keys of a study file's [test]."""

    repeats: Repeats = 10
    precision: float = Field(
        default=DEFAULT_PRECISION,
        ge=1e-6,
        description="The test ends when the half-width of its 95% interval is at most this many "
        "points. A point is 1% of the greedy route's cost.",
    )
    max_runs: int | None = Field(
        default=None,
        ge=1,
        le=MAX_TASKS,
        description="The maximum number of runs in the test. Each test instance takes two runs: "
        "one of the tuned config and one of the defaults. The default is the value of the "
        "top-level `max_runs`. If the search is limited only by `trials` or `timeout`, the default "
        "is the number of runs that were spent on choosing the values. In both cases, the default "
        "is at least 600.",
    )
    timeout: Seconds | None = Field(
        default=None,
        description="The time limit for the test and the ablation together, in seconds. By "
        "default there is no limit.",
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
        description="The number of runs that a trial makes if it is not pruned. The default is "
        "about 0.8 times the square root of `max_runs`. If the study is limited only by `trials` "
        "or `timeout`, the default is about 30.",
    )
    block_size: Repeats = Field(
        default=6,
        description="The number of runs that a trial makes between two decisions on whether to "
        "prune it. arptune rounds this number up so that every training size gets equally many "
        "runs.",
    )
    threshold: float = Field(
        default=0.1,
        gt=0,
        lt=1,
        description="The significance level of the pruners `paired` and `wilcoxon`. They stop a "
        "trial if it is worse than the best trial so far, with a p-value below this level.",
    )
    final_share: float = Field(
        default=0.5,
        gt=0,
        le=0.9,
        description="The share of `max_runs`, or of `timeout`, that is set aside for the final "
        "race.",
    )
    finalists: int = Field(
        default=3,
        ge=1,
        le=100,
        description="How many of the search's best trials enter the final race. The defaults "
        "enter too, and are not counted in this number.",
    )


class StudyFile(Experiment):
    """The keys of a study file."""

    KIND: ClassVar[str] = "study file"

    solver: str | Annotated[list[str], Field(min_length=1)] = Field(
        description="The solver to tune. Give a name that `arptune solvers` lists, or name your "
        "own solver as `file.py:object` or `module:object`. If you give a list of "
        "solvers, the study also chooses among them."
    )
    init: Init = Field(
        default="random",
        description="The route from which each run starts: `random` or `greedy`. The greedy route "
        "always flies on to the nearest unvisited asteroid.",
    )
    budget: Evaluations = Field(
        default=DEFAULT_BUDGET,
        description="The number of routes that the solver may evaluate in one run.",
    )
    target: Annotated[str, _choice_validator("target", TARGETS)] = Field(
        default="final",
        description="How a run is scored. `final` scores the best route at the end of the run. "
        "`anytime` scores the best route so far after every evaluation, and takes the "
        "mean.",
    )
    max_runs: int | None = Field(
        default=None,
        ge=1,
        le=MAX_RUNS,
        description="The number of runs that the study may spend on choosing the values. Testing "
        "the chosen values takes further runs. The default is 3,000. If you set `trials` or "
        "`timeout` and leave out `max_runs`, the number of runs is not limited.",
    )
    trials: int | None = Field(
        default=None,
        ge=1,
        le=MAX_TRIALS,
        description="The maximum number of trials. Each trial tries one set of parameter values. "
        "By default there is no limit.",
    )
    timeout: Seconds | None = Field(
        default=None,
        description="The time that the study may spend on choosing the values, in seconds. If you "
        "stop and resume the study, the time that it has already used still counts. By default "
        "there is no limit.",
    )
    sampler: Annotated[str, _choice_validator("sampler", SAMPLERS)] | None = Field(
        default=None,
        description="The search method. The default, `model`, fits one regression model to all "
        f"the runs. The alternatives are {_listed(SAMPLERS[1:])}. `grid` is a grid search, and "
        "the other alternatives are Optuna's samplers. With any alternative, the study stops bad "
        "trials early. If you set `pruner` or any key of `[racing]`, the default sampler is `tpe` "
        "instead of `model`.",
    )
    pruner: Annotated[str, _choice_validator("pruner", PRUNERS)] = Field(
        default="paired",
        description="The rule that stops bad trials early. It applies to every sampler except "
        "`model`. The rule `paired` compares a trial with the best trial so far, by a paired "
        "t-test. `wilcoxon`, `median`, `halving` and `hyperband` are Optuna's pruners, and `none` "
        "stops no trial.",
    )
    parallel_trials: int = Field(
        default=4,
        ge=1,
        le=10_000,
        description="The number of trials that run at the same time. Raise it to keep a cluster "
        "busy. The default sampler, `model`, treats any value below 12 as 12. Changing the number "
        "of simultaneous trials also changes which configs the study tries.",
    )
    ablation: bool = Field(
        default=True,
        description="Whether the study ends with an ablation, which measures how much each "
        "changed parameter contributes to the gain.",
    )
    storage: str | None = Field(
        default=None,
        description="The database in which Optuna stores the trials, as a `sqlite:///` or "
        "`postgresql://` URI. If you leave this key out, arptune uses the URI in the environment "
        "variable `ARPTUNE_STORAGE`. If that variable is not set either, arptune uses the file "
        "`optuna.db` in the current folder, or in the folder that you give with `--dir`.",
    )
    enqueue: list[dict[str, Any] | str] = Field(
        default=[],
        description="A list of configs for the study to try first. Each entry is a set of "
        "parameter values such as `{ beta = 3.0 }`, the path of a file that `arptune export` "
        "wrote, or the name of a preset. A preset is a tuned config that comes with arptune, and "
        "`arptune solvers` lists the presets.",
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
