"""The keys of a comparison file."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, InstanceOf, PrivateAttr, model_validator

from arptune.base.errors import InputError
from arptune.base.limits import MAX_INSTANCES
from arptune.execution.config import Config
from arptune.planning.file_parsing import Section
from arptune.planning.instance_set import InstanceSet
from arptune.planning.study_file import Evaluations, Experiment, Init, Name, Repeats
from arptune.user_code.solver_name import LocatedName

_REPEATS_ON_NAMED_INSTANCES = 30


class ContenderEntry(Section):
    """One entry of a comparison file's `contenders`."""

    solver: str | InstanceOf[LocatedName] | None = None
    config: str | InstanceOf[Config] | None = None
    study: str | None = None
    runs: str | Annotated[list[str], Field(min_length=1)] | None = None
    where: dict[str, Any] = Field(default={})
    params: dict[str, Any] = Field(default={})
    label: Name | None = None
    group: Name | None = None
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats | None = None
    _origin: str = PrivateAttr(default="")

    @model_validator(mode="after")
    def _check_keys_fit(self) -> Self:
        if self.runs is not None:
            for key in ("solver", "config", "study", "params", "repeats"):
                if getattr(self, key):
                    raise InputError(
                        f"`runs` imports results that already exist, so `{key}` has no effect on "
                        "them. Remove one of the two keys from this contender."
                    )
        elif self.where:
            raise InputError(
                "`where` chooses rows from the files that `runs` names, but this contender has no "
                "`runs`. Add `runs`, or remove `where`."
            )
        if self.study and self.config:
            raise InputError("Give a contender either `study` or `config`, not both.")
        return self

    @property
    def origin(self) -> str:
        """Words on where its values come from, if it replaces an entry that named a `study`."""
        return self._origin

    def record_origin(self, origin: str) -> None:
        self._origin = origin

    @property
    def run_file_patterns(self) -> list[str]:
        """The files or patterns of `runs`."""
        return [self.runs] if isinstance(self.runs, str) else self.runs or []


class ComparisonFile(Experiment, InstanceSet):
    """The keys of a comparison file."""

    KIND: ClassVar[str] = "comparison file"

    contenders: list[ContenderEntry] = Field(default=[])
    draw: int | None = Field(default=None, ge=1, le=MAX_INSTANCES)
    init: Init | None = None
    budget: Evaluations | None = None
    repeats: Repeats | None = None
    holm: bool = False

    @model_validator(mode="after")
    def _check_draw(self) -> Self:
        if self.draw and (self.instances or self.seeds):
            named = "instances" if self.instances else "seeds"
            raise InputError(
                f"`draw` asks for random instances, but `{named}` names particular instances. "
                "Remove one of the two keys."
            )
        return self

    @property
    def names_instances(self) -> bool:
        """Whether it says which instances to use, or which sizes to draw."""
        return bool(self.instances or self.sizes or self.seeds)

    @property
    def default_repeats(self) -> int:
        """The number of runs on each instance, for a contender that does not set its own.

        Drawn instances get one run each by default, since a new instance tells more than a new
        seed.
        """
        return self.repeats or (1 if self.draw else _REPEATS_ON_NAMED_INSTANCES)
