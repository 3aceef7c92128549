"""What a sweep found: the little that is kept of each cell, and one config for each setting."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from arptune.base.errors import InputError
from arptune.execution.config import Config, combine_winners
from arptune.planning.sweep_cells import CellSetting, matching_init_budget_pairs, select_one_setting
from arptune.reports.config_and_instance_text import instance_sizes
from arptune.reports.config_export import config_document, winner_document
from arptune.reports.convergence import MeanCurves, mean_curves
from arptune.reports.study_summary import instance_sources_text
from arptune.reports.tuned_values import tuned_values_at_size, winner_and_derived_values
from arptune.reports.tuning_method import Procedure, procedure_of, study_result_text
from arptune.reports.value_range import TunedValue
from arptune.solver_interface.solver import Solver
from arptune.stores.database import Database
from arptune.stores.records import Edge, Study, Sweep
from arptune.stores.study_reader import read_cells, read_sweep
from arptune.tuning.pooled_verdict import VerdictSummary, pool_verdicts, summarise_verdict

_PROVENANCE_KEYS_PER_CELL = (
    "study",
    "trial",
    "train",
    "test",
    "test_number",
    "conclusion",
    "difference",
    "interval",
    "ranges",
)
_SHARED_PROVENANCE_KEYS = ("target", "seed", "engine", "versions", "code")
_CURVE_POINTS = 60


@dataclass(frozen=True)
class CellAnswer:
    """What a sweep's report needs of a finished cell, without its trials and runs."""

    config: Config
    solver: Solver | None
    """The winner's solver, if the study has it at hand to work out its arguments."""
    solver_label: str
    judgement: VerdictSummary
    values: list[TunedValue]
    at_sizes: dict[int, list[TunedValue]]
    """The winner's values at each training size, with d_ini and k in place of their ratios."""
    edges: list[Edge]
    sources: str
    provenance: dict[str, Any]
    procedure: Procedure
    result: str
    """Its result as a paper's method gives it."""
    curves: MeanCurves

    @property
    def shown_values(self) -> list[TunedValue]:
        """The values for the sweep's table: those at the cell's size, if it has only one."""
        return next(iter(self.at_sizes.values())) if len(self.at_sizes) == 1 else self.values


def cell_answer_of(study: Study | None) -> CellAnswer | None:
    """The answer of a cell's study, or None if that has not finished."""
    if not (study and study.outcome):
        return None
    return CellAnswer(
        config=study.winner.config,
        solver=study.solvers.get(study.winner.config.solver),
        solver_label=study.label(study.winner.config.solver),
        judgement=summarise_verdict(study),
        values=winner_and_derived_values(study),
        at_sizes={
            n: tuned_values_at_size(study, n) for n in sorted(instance_sizes(study, "train"))
        },
        edges=study.outcome.edges,
        sources=instance_sources_text(study),
        provenance=winner_document(study)["provenance"],
        procedure=procedure_of(study),
        result=study_result_text(study),
        curves=mean_curves(study, _CURVE_POINTS),
    )


def cell_title(cell: CellSetting) -> str:
    """A cell in words, as in "n = 10, greedy start, budget 100"."""
    size = "" if cell.size is None else f"n = {cell.size}, "
    return f"{size}{cell.init} start, budget {cell.budget}"


@dataclass(frozen=True)
class CellGroup:
    """The finished cells of one init and budget, which make one config."""

    sweep: Sweep
    init: str
    budget: int
    cells: dict[CellSetting, CellAnswer]

    @property
    def title(self) -> str:
        return f"{self.init} start, budget {self.budget}"

    @property
    def _answers_by_size(self) -> dict[int, CellAnswer]:
        """The answer at each size. It is empty where the sizes are not swept."""
        return {each.size: answer for each, answer in self.cells.items() if each.size is not None}

    @property
    def _first_answer(self) -> CellAnswer:
        return next(iter(self.cells.values()))

    @property
    def has_one_solver(self) -> bool:
        return len({answer.config.solver for answer in self.cells.values()}) == 1

    def judgement(self) -> VerdictSummary:
        """The verdict on the group's config, pooled over its sizes."""
        if not self._answers_by_size:
            return self._first_answer.judgement
        return pool_verdicts(
            {n: each.judgement for n, each in self._answers_by_size.items()}, self.sweep.target
        )

    def config(self) -> Config:
        """The one config that holds the winner of each size."""
        return combine_winners(
            {setting.size: answer.config for setting, answer in self.cells.items()}
        )

    def config_file_content(self) -> dict[str, Any]:
        """The content of the group's exported config file."""
        provenance = {"sweep": self.sweep.name} | self._provenance()
        is_grey_box = self._first_answer.provenance.get("grey_box", False)
        sizes = {n for answer in self.cells.values() for n in answer.at_sizes}
        return config_document(
            self.config(), self._first_answer.solver, is_grey_box, sizes, provenance
        )

    def _provenance(self) -> dict[str, Any]:
        if not self._answers_by_size:
            return self._first_answer.provenance
        judgement, own = self.judgement(), [each.provenance for each in self.cells.values()]
        notes = [note for each in own for note in each.get("code_changes", [])]
        provenance = {
            "verdict": judgement.verdict,
            "conclusion": judgement.conclusion,
            "summary": judgement.sentence,
            "difference": judgement.difference,
            "interval": judgement.interval and list(judgement.interval),
            "date": max(each["date"] for each in own),
            "runs_used": sum(each["runs_used"] for each in own),
            "code_changes": list(dict.fromkeys(notes)) or None,
            **_select_keys(own[0], _SHARED_PROVENANCE_KEYS),
            "cells": {
                str(n): _select_keys(a.provenance, _PROVENANCE_KEYS_PER_CELL)
                for n, a in self._answers_by_size.items()
            },
        }
        return {key: value for key, value in provenance.items() if value is not None}


def _select_keys(table: dict[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    return {key: table[key] for key in keys if key in table}


@dataclass(frozen=True)
class SweepAnswers:
    """A sweep with the answer of each of its cells, or None for a cell that has not finished."""

    sweep: Sweep
    cells: dict[CellSetting, CellAnswer | None]

    @property
    def finished(self) -> dict[CellSetting, CellAnswer]:
        return {setting: answer for setting, answer in self.cells.items() if answer}

    @property
    def unfinished_cells(self) -> list[CellSetting]:
        return [setting for setting, answer in self.cells.items() if not answer]

    def finished_groups(self) -> list[CellGroup]:
        """The groups whose cells have all finished."""
        return list(
            filter(
                None,
                (
                    self._finished_group(*each)
                    for each in matching_init_budget_pairs(self.sweep.cells)
                ),
            )
        )

    def group(self, init: str | None, budget: int | None) -> CellGroup:
        """The group with that init and budget. Either may be None where there is no choice."""
        if not (group := self._finished_group(*select_one_setting(self.sweep.cells, init, budget))):
            raise unfinished_sweep_error(self.sweep)
        return group

    def _finished_group(self, init: str, budget: int) -> CellGroup | None:
        own = [each for each in self.cells if (each.init, each.budget) == (init, budget)]
        finished = self.finished
        if any(each not in finished for each in own):
            return None
        return CellGroup(self.sweep, init, budget, {each: finished[each] for each in own})


def read_sweep_answers(database: Database, name: str) -> SweepAnswers | None:
    """Read a sweep's answers from the store, or return None if no sweep has that name."""
    if not (sweep := read_sweep(database, name)):
        return None
    cells = read_cells(database, sweep)
    return SweepAnswers(sweep, {setting: cell_answer_of(study) for setting, study in cells})


def unfinished_sweep_error(sweep: Sweep) -> InputError:
    return InputError(
        f"The sweep {sweep.name!r} has not finished. Run `arptune tune` again to finish it."
    )
