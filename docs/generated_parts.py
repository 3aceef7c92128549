"""A Sphinx extension for the parts of the manual that are made from the code and its results.

A line `<!-- generated: NAME -->` stands for one of them. A line that is only a link to a table in
studies/ stands for that table.
"""

import inspect
import json
import re
import tomllib
from collections.abc import Callable
from functools import partial
from pathlib import Path

from pydantic import BaseModel
from sphinx.application import Sphinx
from typer.testing import CliRunner

import arptune
from arptune.cli import app
from arptune.planning.config_file import preset_names
from arptune.planning.study_file import HeldOut, Racing, StudyFile
from arptune.reports.tables import interval_text
from arptune.user_code.solver_lookup import BUILT_IN, find_solver

ROOT = Path(__file__).parent.parent
TOPICS = {
    "Tuning": "tune load_study StudyResult SweepResult",
    "Running and comparing": "solve RunResult compare ComparisonResult load_config Config",
    "Instances": "load_instance Instance best_known BestKnown",
    "Your own solver": "Solver Real Integer Choice SizeExponent Budget GreyBoxBudget",
    "Your own Optuna study": "Objective ModelSampler conclude track",
    "Errors": "ArptuneError InputError",
}


def table(header: list[str], rows: list[list[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def python_reference() -> str:
    sections = (
        f"## {topic}\n\n```{{eval-rst}}\n{''.join(map(_directive, names.split()))}```\n"
        for topic, names in TOPICS.items()
    )
    return "\n".join(sections)


def _directive(name: str) -> str:
    named = getattr(arptune, name)
    if not inspect.isclass(named):
        return f".. autofunction:: arptune.{name}\n\n"
    hidden_constructor = "" if "Args:" in named.__doc__ else "()"
    inherited = "   :inherited-members:\n" if name == "RunResult" else ""
    return f".. autoclass:: arptune.{name}{hidden_constructor}\n   :members:\n{inherited}\n"


def _printed(*words: str) -> str:
    result = CliRunner().invoke(app, words, prog_name="arptune", catch_exceptions=False)
    return result.stdout


def commands() -> str:
    names = [[], *([str(command.name)] for command in app.registered_commands)]
    return "\n".join(
        f"## {' '.join(['arptune', *name])}\n\n```text\n{_printed(*name, '--help')}```\n"
        for name in names
    )


def keys(section: type[BaseModel]) -> str:
    rows: list[list[object]] = [
        [
            f"`{key}`",
            ""
            if field.is_required() or field.default is None
            else f"`{json.dumps(field.default)}`",
            field.description,
        ]
        for key, field in sorted(section.model_fields.items())
        if field.description
    ]
    return table(["key", "default", "meaning"], rows)


def solvers() -> str:
    """Each one's method, from its module's docstring, and its parameters as declared."""
    sections = []
    for name in BUILT_IN:
        solver = find_solver(name)
        rows: list[list[object]] = [
            [f"`{each.name}`", "" if each.default is None else each.default, each.help]
            for each in solver.parameters
        ]
        parameters = table(["parameter", "default", "meaning"], rows) if rows else ""
        method = inspect.getdoc(inspect.getmodule(solver.search))
        sections.append(f"## `{name}`\n\n{method}\n\n{parameters}")
    return "\n".join(sections)


def presets() -> str:
    rows: list[list[object]] = []
    for name in preset_names():
        config = tomllib.loads((ROOT / "studies" / "tuned" / f"{name}.toml").read_text())
        test = config["provenance"]
        sizes = "each size separately" if "by_size" in config else "all sizes together"
        figures = f"{test['difference']:+.2f}", interval_text(test["interval"])
        rows.append([f"`{name}`", config["budget"], sizes, f"{test['runs_used']:,}", *figures])
    return table(
        ["preset", "budget", "how it was tuned", "runs", "difference", "95% interval"], rows
    )


PARTS: dict[str, Callable[[], str]] = {
    "python": python_reference,
    "commands": commands,
    "study keys": partial(keys, StudyFile),
    "test keys": partial(keys, HeldOut),
    "racing keys": partial(keys, Racing),
    "solvers": solvers,
    "presets": presets,
}


def fill_in(sphinx: Sphinx, page: str, source: list[str]) -> None:
    text = re.sub(r"(?m)^<!-- generated: (.*) -->$", lambda found: PARTS[found[1]](), source[0])
    link = r"(?m)^\[.*\]\(\.\./(studies/\S+\.md)\)$"
    text = re.sub(link, lambda found: (ROOT / found[1]).read_text(), text)
    # A block's title is the name of a file to save it as.
    titled = r'(?m)^```(\w+) title="(.*)"$'
    source[0] = re.sub(titled, r"```{code-block} \1\n:caption: \2", text)


def setup(sphinx: Sphinx) -> None:
    sphinx.connect("source-read", fill_in)
