"""Exports a trial as a config file, with its provenance and what the verdict says of it.

A "document" is the content of such a file, as a dict.
"""

from datetime import UTC, datetime
from numbers import Integral
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError, brief_repr, list_text
from arptune.base.outputs import FileKind, Output, write_outputs
from arptune.execution.config import Config, ConfigBySize, solver_named, verdict_scope_text
from arptune.planning.argument_table import PAPER_SIZES, argument_rows_by_size
from arptune.planning.config_file import (
    ConfigFile,
    config_as_document,
    config_text,
    syntax_of,
    warn_if_solver_code_changed,
)
from arptune.planning.file_parsing import read_document
from arptune.reports.config_and_instance_text import instance_sizes, instances_text
from arptune.reports.own_file_recognition import ARGUMENT_TABLE_KIND
from arptune.reports.tables import csv_text
from arptune.reports.tuned_values import winner_ranges
from arptune.solver_interface.arguments import (
    arguments_in_signature_order,
    as_plain_values,
    derived_arguments,
)
from arptune.solver_interface.parameters import Params
from arptune.solver_interface.solver import Solver
from arptune.stores.records import Study, Trial
from arptune.user_code.in_memory import is_in_memory, strip_main_prefix
from arptune.user_code.solver_lookup import solver_names


def _is_config(path: Path) -> bool:
    """Whether a file is one of our configs.

    A short study file can have a config's keys, but has no values. Another program's settings can
    have both, but name none of our solvers.
    """
    try:
        file, _ = read_document(path, ConfigFile)
    except InputError:
        return False
    is_ours = file.solver in solver_names() or ":" in file.solver or "verdict" in file.provenance
    return is_ours and (file.params is not None or file.by_size is not None)


_CONFIG_FILE_KIND = FileKind("a config", _is_config)


def write_config(path: Path, document: dict[str, Any]) -> None:
    """Write a config, or the table of its arguments, in the format that the file's suffix names."""
    if (syntax := syntax_of(path)) != "CSV":
        write_outputs(Output(path, config_text(document, syntax, path.parent), _CONFIG_FILE_KIND))
        return
    try:
        text = csv_text(argument_rows_by_size(document))
    except InputError as error:
        raise InputError(
            f"Cannot write {path}. {error} Export to a .toml, .json or .yaml file instead, which "
            "holds the config's parameters. No file was changed."
        ) from None
    write_outputs(Output(path, text, ARGUMENT_TABLE_KIND))
    if not is_in_memory(name := document["solver"]):  # the table uses the solver's current code
        warn_if_solver_code_changed(path, name, document["provenance"], solver_named(name))


def config_document(
    config: Config,
    solver: Solver | None,
    grey_box: bool,
    sizes: set[int],
    provenance: dict[str, Any],
) -> dict[str, Any]:
    """The content of a config's file. `at_size` lists `sizes` and the paper's sizes."""
    document = config_as_document(config)
    if by_size := _arguments_by_size(solver, config, sizes | PAPER_SIZES):
        document["at_size"] = by_size
    document["provenance"] = dict(provenance)
    if isinstance(config, ConfigBySize) and "verdict" in provenance:
        document["provenance"]["coverage"] = verdict_scope_text(config.by_size)
    if grey_box:
        document["provenance"]["grey_box"] = True
    if is_in_memory(config.solver):
        document["provenance"]["needs"] = (
            f"The solver {strip_main_prefix(config.solver)} was defined in a script or a "
            "notebook, and this file does not hold its code. To run this config, pass both the "
            "solver and this file, as in arptune.solve(instance, solver, config=THIS_FILE). Or "
            'save the solver in a Python file, and set solver = "file.py:object" in this file.'
        )
    return document


def _arguments_by_size(solver: Solver | None, config: Config, sizes: set[int]) -> dict[str, Params]:
    """The solver's arguments at each size, for the `at_size` table of a config file.

    Where some argument is not a plain value, only those that depend on n, such as d_ini, are given.
    """
    if not (solver and solver.at_size):
        return {}
    by_size = {}
    for n in sorted(sizes):
        params = config.params_at(n)
        try:
            by_size[str(n)] = as_plain_values(arguments_in_signature_order(solver, params, n), n)
        except InputError:
            by_size[str(n)] = derived_arguments(solver, params, n)
    return {n: arguments for n, arguments in by_size.items() if arguments}


def trial_document(study: Study, trial: Trial) -> dict[str, Any]:
    """The document of a trial's config, whose provenance marks it as untested."""
    provenance: dict[str, Any] = {
        "study": study.name,
        "trial": trial.number,
        "verdict": "untested",
        "summary": f"Trial {trial.number} ({trial.state}) was not run on the test instances.",
        "date": datetime.fromtimestamp(trial.finished, UTC).date().isoformat(),
        **({} if study.predates_targets else {"target": study.target}),
        "seed": study.design.seed,
        "engine": study.design.engine,
        **{key: text for key in ("train", "test") if (text := instances_text(study, key))},
        "tuned_sizes": sorted(instance_sizes(study, "train")),
        "versions": study.versions,
    }
    if study.code:
        provenance["code"] = study.code
    if study.code_changes:
        provenance["code_changes"] = study.code_notes
    sizes = instance_sizes(study, "train", "test") | {run.size for run in trial.runs}
    name = trial.config.solver
    solver, is_grey_box = study.solvers.get(name), name in study.grey_box
    return config_document(trial.config, solver, is_grey_box, sizes, provenance)


def winner_document(study: Study) -> dict[str, Any]:
    """The document of a finished study's winner, with the verdict in its provenance."""
    assert study.outcome
    test = study.outcome.test
    document = trial_document(study, study.winner)
    figures: dict[str, Any] = {
        "verdict": test.verdict,
        "summary": test.sentence,
        "runs_used": study.outcome.runs_used,
        "difference": test.difference,
        "interval": list(test.interval) if test.interval else None,
    }
    if test.design:  # the export of an earlier release's verdict stays as it was
        figures["conclusion"], figures["test_number"] = test.conclusion, test.number
        figures["ranges"] = {
            name: list(ends) for name, ends in winner_ranges(study).items()
        } or None
    if test.tuned_runs and not study.kept_defaults:
        figures["coverage"] = _verdict_sizes_text(study)
    if challenger := study.losing_challenger:
        figures["challenger_trial"] = challenger.number
    if test.challenger:
        figures["challenger_difference"] = test.challenger.difference
        figures["challenger_interval"] = list(test.challenger.interval or ()) or None
    document["provenance"] |= {key: value for key, value in figures.items() if value is not None}
    return document


def _verdict_sizes_text(study: Study) -> str:
    """Sentences on the sizes for which a single study's verdict holds."""
    assert study.outcome
    test, trained = study.outcome.test, sorted(instance_sizes(study, "train"))
    tested = sorted({run.size for run in test.default_runs + test.tuned_runs})
    sizes = f"tuned and tested on n = {list_text(trained)}"
    if tested != trained:
        sizes = f"tuned on n = {list_text(trained)} and tested on n = {list_text(tested)}"
    return f"The values were {sizes}. At other sizes they may be worse than the defaults."


def with_study_verdict(document: dict[str, Any], winner: dict[str, Any]) -> dict[str, Any]:
    """A trial's document with its study's verdict added, or `winner` if that trial won."""
    own, final = document["provenance"], winner["provenance"]
    if own["trial"] == final["trial"]:
        return winner
    summary = (
        f"Trial {own['trial']} is not the study's winner. The winner is trial {final['trial']}, "
        f"and the study's verdict is {final.get('conclusion', final['verdict'])}. "
        f"{final['summary']}"
    )
    ending = {"study_verdict": final["verdict"], "summary": summary}
    ending |= {"code_changes": final["code_changes"]} if "code_changes" in final else {}
    if own["trial"] == final.get("challenger_trial") and "challenger_difference" in final:
        ending["summary"] = f"This config is the best challenger. {summary}"
        ending |= {key: value for key, value in final.items() if key.startswith("challenger_")}
    return document | {"provenance": own | ending}


def winner_or_trial_document(study: Study, number: int | None = None) -> dict[str, Any]:
    """The document of the winner, or of the trial with that number."""
    if number is None:
        if not study.outcome:
            raise InputError(
                f"The study {study.name!r} has not finished, so it has no winner yet. "
                "Run `arptune tune` again to finish it, or export one trial with --trial."
            )
        return winner_document(study)
    if not isinstance(number, Integral) or not 0 <= number < len(study.trials):
        last = len(study.trials) - 1
        raise InputError(f"The trial number must be from 0 to {last}, not {brief_repr(number)}.")
    if not study.trials[number].config.solver:
        raise InputError(
            f"Trial {number} has no config to export, because it did not run this Objective. "
            "Choose another trial."
        )
    document = trial_document(study, study.trials[number])
    return with_study_verdict(document, winner_document(study)) if study.outcome else document
