"""Migrates the objects in earlier releases' pickles to the present fields.

The table in `base/former_names` sends a former name to one of the `Earlier...` classes. Pickle
makes an instance of it and hands it the stored state. It then completes that state, and turns into
the present class. One former name can serve several releases, which their fields tell apart.

A field that was added with a plain default needs nothing here, since the class supplies it.
"""

import copy
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

from arptune.api.comparison_result import ComparisonResult
from arptune.api.instance import Instance
from arptune.api.objective import Objective, trial_signature
from arptune.api.study_result import AnyPath, StudyResult, build_result
from arptune.api.sweep_result import SweepResult, finished_group
from arptune.base.errors import InputError
from arptune.base.files import as_path
from arptune.execution.persistent_pool import PersistentPool
from arptune.planning.file_parsing import validate_section
from arptune.planning.plan_building import make_search_plan
from arptune.planning.study_file import StudyFile
from arptune.problem.instance_data import InstanceData
from arptune.reports.config_export import write_config
from arptune.reports.overall_tables import comparison_summary_text
from arptune.reports.pages import html_fragment
from arptune.reports.sweep_answers import read_sweep_answers
from arptune.solver_interface.solver import Solver
from arptune.stores.records import Study
from arptune.user_code.solver_lookup import find_solver

if TYPE_CHECKING:
    from arptune.api.report import Report

State = dict[str, Any]


def _become(loaded: object, present_class: type, state: State) -> None:
    """Give an object its state and its present class, unless its class is a user's subclass."""
    vars(loaded).update(state)
    if type(loaded).__module__ == __name__:
        object.__setattr__(loaded, "__class__", present_class)


class EarlierSolver(Solver):
    """A solver of c03217a, four of whose fields began with an underscore, or of bf92e87."""

    def __setstate__(self, state: State) -> None:
        _become(self, Solver, {name.removeprefix("_"): value for name, value in state.items()})


class EarlierInstance(Instance):
    """The public instance of c03217a, or the instance data of bf92e87, which had the same name."""

    def __setstate__(self, state: State) -> None:
        if "elements" in state:
            _become(self, InstanceData, state)
        else:
            elements = state.pop("_elements")
            _become(self, Instance, state | {"problem": InstanceData(**state, elements=elements)})


class EarlierObjective(Objective):
    """An objective. Those of c03217a and bf92e87 had no plan and no workers."""

    def __setstate__(self, state: State) -> None:
        _become(self, Objective, state if "plan" in state else _objective_with_plan(state))


def _objective_with_plan(state: State) -> State:
    """Build the plan from the space, the setting and the tasks.

    The objective's own seed was not kept, so the plan has the default. The tasks keep their seeds.
    """
    space, setting = state["_space"], state["_setting"]
    cases = [
        (instance.problem if isinstance(instance, Instance) else instance, seed)
        for instance, seed in state.get("cases") or state["_cases"]
    ]
    train = list(dict.fromkeys(instance for instance, _ in cases))
    keys = {"solver": list(space.solvers), "init": setting.init, "budget": setting.budget}
    keys |= {"tolerance": setting.tolerance, "engine": train[0].engine, "ablation": False}
    plan = make_search_plan(validate_section(StudyFile, keys), space, train, None, Path())
    return {
        "plan": replace(plan, signature=trial_signature(plan, cases)),
        "workers": 1,
        "_cases": cases,
        "_pool": PersistentPool(space.solvers, 1),
    }


class EarlierStudyResult(StudyResult):
    """A study's result, from bf92e87 on. Every attribute that it had keeps its value."""

    def __setstate__(self, state: State) -> None:
        if "target" not in state:  # bf92e87
            study = state["_study"] = _study_with_design(state["_study"])
            state = vars(build_result(study, state["_folder"], {})) | state
        if not state["_study"].outcome and not state.get("_snapshot"):
            state["overall_progress"] = None
        _become(self, StudyResult, {"_database": None, "_snapshot": None} | state)


def _study_with_design(earlier: Study) -> Study:
    """Complete a study's record of bf92e87, whose design was called `meaning`."""
    fields = dict(vars(earlier))
    design = fields.pop("meaning")
    study = Study(**fields | {"design": design})
    if study.outcome:
        vars(study.outcome).setdefault("edges", [])
    with_stand_ins = [name for name in design["solver"] if name in study.with_stand_ins]
    study.solvers = {name: find_solver(name) for name in with_stand_ins}
    return copy.copy(study)  # which applies any migration of the record's own


class StudyResultWithoutRecord(StudyResult):
    """A study's result of c03217a, which held the answer but not the trials. It keeps its class."""

    def __setstate__(self, state: State) -> None:
        verdict = state["verdict"]
        added: State = {"challenger_solver": None, "challenger_params": None, "target": "final"}
        added |= {"ranking": [], "code_changes": [], "ranges": {}}
        added["conclusion"] = "inconclusive" if verdict == "no-difference" else verdict
        vars(self).update(added | state)

    @property
    def _study(self) -> NoReturn:  # type: ignore[override]
        raise InputError(
            "This result was pickled by an earlier release, which did not include the trials. To "
            f"get the full result, call arptune.load_study({self.name!r}) in the study's folder."
        )

    def _repr_html_(self) -> str:
        return html_fragment([f"Study {self.name}", self.summary])


class EarlierComparisonResult(ComparisonResult):
    """A comparison's result. That of bf92e87 had no summary, and only its instances' names."""

    def __setstate__(self, state: State) -> None:
        if "summary" not in state:
            for group in state["_groups"]:
                vars(group).update(problems=[], best_known=[None] * len(group.instances))
            state["summary"] = comparison_summary_text(state["_groups"])
        _become(self, ComparisonResult, state)


class EarlierSweepResult(SweepResult):
    """A sweep's result. That of 2b9e5f8 held nothing of its cells' single test runs."""

    def __setstate__(self, state: State) -> None:
        verdicts = [vars(answer.judgement) for answer in state["_answers"].finished.values()]
        lacking = [verdict for verdict in verdicts if "differences" not in verdict]
        for verdict in lacking:
            verdict["differences"] = {}
        _become(self, SweepResultWithoutRuns if lacking else SweepResult, state)


class SweepResultWithoutRuns(SweepResult):
    """A sweep's result of 2b9e5f8, from which no verdict over several sizes can be computed.

    Its `summary` has the verdict that it was pickled with.
    """

    def export(self, path: AnyPath, *, init: str | None = None, budget: int | None = None) -> None:
        """Write the config, with each cell's verdict but none over the sizes."""
        file = as_path("The config's file", path)
        document = finished_group(self._database, self._answers, init, budget).config_file_content()
        provenance = document["provenance"]
        if "cells" in provenance:
            for key in ("verdict", "conclusion", "interval"):
                provenance.pop(key, None)
            provenance["summary"] = "Each size has its verdict under provenance.cells."
        write_config(file, document)

    def report(self, path: AnyPath | None = None) -> "Report":
        """Write the report from the store, which every sweep's report needs for its cells."""
        answers = read_sweep_answers(self._database, self.name)
        if not answers or answers.sweep.uid != self._answers.sweep.uid:
            raise InputError(
                f"The sweep {self.name!r} is no longer in {self._database.label}, and its report "
                "needs the stored runs. Use arptune.load_study to load the sweep from where it "
                "is stored now."
            )
        return SweepResult(answers, self._database).report(path)

    def _repr_html_(self) -> str:
        return html_fragment([f"Sweep {self.name}", *self.summary.splitlines()])
