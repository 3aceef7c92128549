"""A comparison's tables, plots and files."""

import itertools
from typing import Any

import numpy as np

from arptune._files import file_stem
from arptune.reports.canvas import colour, literal, panels, png
from arptune.reports.comparison_statistics import LEVEL, Standings
from arptune.reports.pages import Block, Heading, Picture, page
from arptune.reports.study_plots import draw_curve
from arptune.reports.summary import source_text
from arptune.reports.tables import Table, csv_text, run_rows
from arptune.runs.task import best_so_far, checkpoints
from arptune.solvers.parameters import params_text
from arptune.tuning.comparison_file import Comparison

_MOST_PANELS = 30
_MARKS = {1: " ▼", -1: " ▲", 0: ""}


def tables(group: Standings, corrected: bool) -> tuple[Table, Table]:
    """Median relative percentage deviations, and best values."""
    header = ["instance", *(contender.label for contender in group.contenders)]
    prefix = f"{group.group}: " if group.group else ""
    mrpd = [
        [name, *(f"{value:.2f}{_MARKS[sign]}" for value, sign in zip(row, signs, strict=True))]
        for name, row, signs in zip(group.instances, group.mrpd, group.signs, strict=True)
    ]
    mrpd.append(["mean", *(f"{value:.2f}" for value in group.mrpd.mean(axis=0))])
    best = [
        [name, *(f"{value:.1f}" for value in row)]
        for name, row in zip(group.instances, group.best, strict=True)
    ]
    marks = (
        f"▼ worse and ▲ better than {header[1]} (Mann–Whitney, level {LEVEL}"
        f"{', Holm-corrected' if corrected else ''})."
    )
    repeats = ", ".join(f"{each.label} {each.repeats}" for each in group.contenders)
    return (
        Table(f"{prefix}MRPD", header, mrpd, marks, _least(group.mrpd)),
        Table(f"{prefix}best objective", header, best, f"Runs: {repeats}.", _least(group.best)),
    )


def _least(values: np.ndarray) -> set[tuple[int, int]]:
    return {
        (i, j + 1) for i, j in np.argwhere(values == values.min(axis=1, keepdims=True)).tolist()
    }


def figure_rows(groups: list[Standings]) -> list[dict[str, Any]]:
    return [
        {
            "group": group.group,
            "instance": name,
            "contender": contender.label,
            "runs": contender.repeats,
            "median": float(group.median[i, j]),
            "best": float(group.best[i, j]),
            "mrpd": float(group.mrpd[i, j]),
            "p_value": float(group.p_values[i, j]) if j else None,
            "against_first": {1: "worse", -1: "better", 0: "no-difference"}[group.signs[i, j]]
            if j
            else None,
        }
        for group in groups
        for (i, name), (j, contender) in itertools.product(
            enumerate(group.instances), enumerate(group.contenders)
        )
    ]


def _plot(group: Standings, boxes: bool) -> bytes:
    shown = group.instances[:_MOST_PANELS]
    figure, all_axes = panels(len(shown), 2.9 if len(shown) > 1 else 6, 2.7, across=4)
    for axes, name, row in zip(all_axes, shown, group.runs, strict=False):
        axes.set_title(literal(name), fontsize=10)
        for j, (contender, runs) in enumerate(zip(group.contenders, row, strict=True)):
            if boxes:
                axes.boxplot(
                    [run.objective for run in runs],
                    positions=[j],
                    widths=0.6,
                    patch_artist=True,
                    boxprops={"facecolor": colour(j), "alpha": 0.6},
                    medianprops={"color": colour(j), "linewidth": 2},
                    flierprops={"markersize": 3},
                    label=literal(contender.label),
                )
                axes.set_xticks([])
            else:
                x = checkpoints(contender.config.budget, 200)
                draw_curve(
                    axes, x, np.median(best_so_far(runs, x), axis=0), colour(j), contender.label
                )
    figure.supylabel("objective" if boxes else "median best objective", fontsize=10)
    figure.supxlabel("" if boxes else "evaluation", fontsize=10)
    handles = all_axes[0].get_legend_handles_labels()
    figure.legend(*handles, loc="outside upper center", ncols=4, frameon=False, fontsize=9)
    return png(figure)


def comparison_files(comparison: Comparison, groups: list[Standings]) -> dict[str, str | bytes]:
    sources = " and ".join(sorted({source_text(each.name) for each in comparison.instances}))
    settings = [
        [
            each.title,
            each.config.solver,
            each.config.init,
            params_text(each.config.params),
            str(each.config.budget),
        ]
        for each in comparison.contenders
    ]
    blocks: list[Block] = [
        f"{len(comparison.instances)} instances, on {sources}. MRPD is the percentage by which a "
        "contender's median exceeds the best run of any contender in its table.",
        Table(
            "Contenders", ["", "solver", "init", "parameters", "budget"], settings, text_columns=4
        ),
    ]
    files: dict[str, str | bytes] = {}
    all_tables, runs = list[Table](), []
    for group in groups:
        all_tables += tables(group, comparison.file.holm)
        blocks += [Heading(group.group or "Results"), *all_tables[-2:]]
        cut = f" (the first {_MOST_PANELS} instances)" * (len(group.instances) > _MOST_PANELS)
        for kind, caption in (("convergence", "Convergence"), ("box", "Final objectives")):
            picture = Picture(_plot(group, kind == "box"), f"{caption}{cut}.")
            files[f"{kind}-{file_stem(group.group)}.png" if group.group else f"{kind}.png"] = (
                picture.png
            )
            blocks.append(picture)
        for row in group.runs:
            for contender, own in zip(group.contenders, row, strict=True):
                runs += run_rows(own, group=group.group, contender=contender.label)
    return files | {
        "runs.csv": csv_text(runs),
        "tables.csv": csv_text(figure_rows(groups)),
        "tables.md": "\n".join(table.markdown() for table in all_tables),
        "tables.tex": "% Needs \\usepackage{amssymb}.\n" + "\n".join(t.latex() for t in all_tables),
        "report.html": page(comparison.name, blocks),
    }
