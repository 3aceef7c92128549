"""What all plots share. Figures are made without pyplot, which holds global state."""

import io
import math
import warnings
from collections.abc import Callable
from functools import wraps
from typing import Literal, ParamSpec

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator, MaxNLocator, NullFormatter

from arptune.base.side_jobs import side_job

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
GREY = "#8a8f98"
Arguments = ParamSpec("Arguments")


class ShownFigure(Figure):
    """A notebook displays it even where pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        return png(self)


def may_fail(draw: Callable[Arguments, bytes]) -> Callable[Arguments, bytes]:
    """For a plot that gives a warning and no bytes if it cannot be drawn."""

    @wraps(draw)
    def attempt(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> bytes:
        with side_job("A plot could not be drawn, and is left out"):
            return draw(*arguments, **keywords)
        return b""

    return attempt


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def panels(
    count: int, width: float, height: float, across: int = 3
) -> tuple[ShownFigure, list[Axes]]:
    """A grid of `count` panels, each of that size in inches."""
    across = min(across, count)
    down = math.ceil(count / across)
    figure = ShownFigure(figsize=(width * across, height * down), layout="constrained")
    axes = [figure.add_subplot(down, across, index + 1) for index in range(count)]
    for each in axes:
        each.spines[["top", "right"]].set_visible(False)
        each.tick_params(labelsize=9)
    return figure, axes


def log_scale(axes: Axes, which: Literal["x", "y"] = "x") -> None:
    """With plain numbers."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    axis.set_major_locator(LogLocator(subs=(1, 3)))
    axis.set_major_formatter(FormatStrFormatter("%g"))
    axis.set_minor_formatter(NullFormatter())


def whole_ticks(axis: Axis) -> None:
    axis.set_major_locator(MaxNLocator("auto", integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))


def is_number(value: object) -> bool:
    """Whether a parameter's value has a place on an axis of numbers."""
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def literal(text: object) -> str:
    """Text that matplotlib will neither read as mathematics nor drop from a legend."""
    escaped = str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def png(figure: Figure) -> bytes:
    out = io.BytesIO()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # a name in a script that the font lacks
        figure.savefig(out, format="png", dpi=110, pil_kwargs={"compress_level": 3})
    return out.getvalue()
