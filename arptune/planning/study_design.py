"""The designs of a study and of its test, and their conversion to and from the stored form.

The stored form is a flat dict, with keys such as `budget`, `space.beta` and `test.repeats`. Its
keys and their order must never change: stores hold it, hashes are taken of it, and MLflow's params
and the message about changed settings show its keys.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from arptune.solver_interface.parameters import Params


@dataclass(frozen=True, kw_only=True)
class HeldOutDesign:
    """The settings of a study's test, which runs on either named or drawn instances."""

    instances: list[str] = field(default_factory=list)
    """The names of the test instances. It is empty if they are drawn."""
    repeats: int | None = None
    """The number of seeds on each named instance. It is None if the instances are drawn."""
    draws: list[str] = field(default_factory=list)
    """The families that instances are drawn from, such as `gtoc11:20`, if they are drawn."""
    precision: float | None = None
    """The half-width of the interval at which a test on drawn instances stops."""
    max_runs: int | None = None
    """The most runs that a test on drawn instances may make, if the user set a limit."""
    timeout: float | None = None
    """The seconds that the test and the ablation may take, if the user set a limit."""
    orbits: dict[str, str]
    """A fingerprint of each named instance, or of each table that is drawn from, by its name."""
    unknown: dict[str, Any] = field(default_factory=dict)
    """The stored entries that this release does not know. They are written back unchanged."""
    key_order: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The keys that it was stored with. It is empty if the design was not read from a store."""

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> Self:
        unread = dict(stored)
        return cls(
            instances=unread.pop("test", []),
            repeats=unread.pop("test.repeats", None),
            draws=unread.pop("test.draws", []),
            precision=unread.pop("test.precision", None),
            max_runs=unread.pop("test.max_runs", None),
            timeout=unread.pop("test.timeout", None),
            orbits=unread.pop("orbits"),
            unknown=unread,
            key_order=tuple(stored),
        )

    def to_stored(self) -> dict[str, Any]:
        entries: dict[str, Any] = {"test": self.instances}
        if self.draws:
            entries["test.draws"] = self.draws
            entries["test.precision"] = self.precision
            entries["test.max_runs"] = self.max_runs
        else:
            entries["test.repeats"] = self.repeats
        if self.timeout:
            entries["test.timeout"] = self.timeout
        entries["orbits"] = self.orbits
        return _in_stored_order(entries | self.unknown, self.key_order)


@dataclass(frozen=True, kw_only=True)
class StudyDesign:
    """The settings that decide a study's trials, and the test that the study began with.

    A stored study resumes only under a plan with the same design, apart from the test.
    """

    solvers: list[str]
    """The names of the solvers to choose from. The study's defaults are those of the first."""
    seed: int
    """The study's seed, from which those of its runs and its search are derived."""
    tolerance: float
    """The tolerance of each leg's optimiser."""
    engine: str
    """The name of the engine that computes the legs."""
    init: str
    """How each run starts: "random" or "greedy"."""
    budget: int
    """The number of evaluations in one run."""
    target: str | None
    """Either "final" or "anytime". It is None if a release without targets stored the study."""
    space: dict[str, str]
    """Each parameter's range or value as text, by `name` or `solver.name`: see `Space.describe`."""
    sampler: str
    """The name of the sampler. It is "optuna" for a user's own Optuna study."""
    pruner: str | None
    """The name of the pruner. It is None if the search does not race."""
    racing: dict[str, float | None]
    """The values of the study file's [racing]. It is empty if the search does not race."""
    defaults: Params
    """The values that the tuned config is tested against."""
    enqueue: list[tuple[str, Params]]
    """The solver and the values of each start other than the defaults."""
    train: list[str]
    """The names of the training instances. It is empty if they are drawn."""
    train_draws: list[str]
    """The families that training instances are drawn from. It is empty if they are named."""
    test: HeldOutDesign
    """The test that the study began with. Its `orbits` cover only its named instances."""
    orbits: dict[str, str]
    """A fingerprint of each named instance and each table drawn from, for training or the test."""
    restrictions: list[str] = field(default_factory=list)
    """Sentences on how a user's own Optuna study restricted the choice of the answer."""
    unknown: dict[str, Any] = field(default_factory=dict)
    """The stored entries that this release does not know. They are written back unchanged."""
    key_order: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The keys that it was stored with. It is empty if the design was not read from a store."""

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> Self:
        unread = dict(stored)
        test = {key: unread.pop(key) for key in stored if is_of_the_test(key)}
        test["orbits"] = {name: stored["orbits"][name] for name in test.get("test", [])}
        return cls(
            solvers=unread.pop("solver"),
            seed=unread.pop("seed"),
            tolerance=unread.pop("tolerance"),
            engine=unread.pop("engine"),
            init=unread.pop("init"),
            budget=unread.pop("budget"),
            target=unread.pop("target", None),
            space=_pop_section(unread, "space."),
            sampler=unread.pop("sampler"),
            pruner=unread.pop("pruner", None),
            racing=_pop_section(unread, "racing."),
            defaults=unread.pop("defaults"),
            enqueue=[(solver, params) for solver, params in unread.pop("enqueue", [])],
            train=unread.pop("train", []),
            train_draws=unread.pop("train.draws", []),
            test=HeldOutDesign.from_stored(test),
            orbits=unread.pop("orbits"),
            restrictions=unread.pop("restrictions", []),
            unknown=unread,
            key_order=tuple(stored),
        )

    def to_stored(self) -> dict[str, Any]:
        entries = {
            "solver": self.solvers,
            "seed": self.seed,
            "tolerance": self.tolerance,
            "engine": self.engine,
            "init": self.init,
            "budget": self.budget,
            **({"target": self.target} if self.target else {}),
            **{f"space.{key}": text for key, text in self.space.items()},
            "sampler": self.sampler,
            **({"pruner": self.pruner} if self.pruner else {}),
            **{f"racing.{key}": value for key, value in self.racing.items()},
            "defaults": self.defaults,
            "enqueue": [[solver, params] for solver, params in self.enqueue],
            "train": self.train,
            **({"train.draws": self.train_draws} if self.train_draws else {}),
            **{key: value for key, value in self.test.to_stored().items() if is_of_the_test(key)},
            "orbits": self.orbits,
            **({"restrictions": self.restrictions} if self.restrictions else {}),
        }
        return _in_stored_order(entries | self.unknown, self.key_order)


def is_of_the_test(key: str) -> bool:
    """Whether a key in the stored form of a study's design belongs to the test."""
    return key.partition(".")[0] == "test"


def _pop_section(entries: dict[str, Any], prefix: str) -> dict[str, Any]:
    """Remove the entries whose keys start with `prefix`, and return them without that prefix."""
    keys = [key for key in entries if key.startswith(prefix)]
    return {key.removeprefix(prefix): entries.pop(key) for key in keys}


def _in_stored_order(entries: dict[str, Any], key_order: tuple[str, ...]) -> dict[str, Any]:
    """The entries in the order in which they were stored, if they were read from a store.

    Earlier releases used other orders and lacked some keys. Such a key stays absent while it has
    no value.
    """
    if not key_order:
        return entries
    stored = {key: entries[key] for key in key_order if key in entries}
    return stored | {key: value for key, value in entries.items() if value not in (None, [])}
