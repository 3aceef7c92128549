"""The blocks that a report consists of, and their rendering as self-contained HTML.

The templates tell the blocks apart by the names of their classes.
"""

import base64
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from jinja2 import Environment, PackageLoader, StrictUndefined

from arptune.reports.tables import Table


class PrintableFigure(Protocol):
    """A figure that can be saved for a paper."""

    def vector_files(self) -> dict[str, bytes]:
        """The content of its PDF and SVG files, by suffix."""


@dataclass(frozen=True)
class Heading:
    """The heading of a section of a page."""

    text: str


@dataclass(frozen=True)
class Picture:
    """A plot with its caption."""

    png: bytes
    """The image, which is empty if it could not be drawn."""
    caption: str
    name: str
    """The name of its files, without a suffix."""
    for_print: Sequence[Callable[[], PrintableFigure]]
    """Functions that draw it at the width of a paper's column, in as many parts as that takes."""

    @property
    def source(self) -> str:
        """The image as a data URL, for the `src` of its HTML element."""
        return "data:image/png;base64," + base64.b64encode(self.png).decode()


@dataclass(frozen=True)
class Listing:
    """Preformatted text, such as a study file, which a page shows folded under its title."""

    title: str
    text: str


@dataclass(frozen=True)
class Link:
    """A pointer to another page."""

    text: str
    target: str
    """Its address from this page. It is empty where this page has no files beside it."""
    command: str
    """The command that writes the other page, which is shown where there is no target."""


@dataclass(frozen=True)
class Links:
    """A list of other pages."""

    items: list[Link]


@dataclass(frozen=True)
class Method:
    """The method section: paragraphs for the user to adapt in a paper."""

    paragraphs: list[str]


@dataclass(frozen=True)
class Banner:
    """A highlighted statement, such as a verdict.

    `lead` is its opening words, in bold. `tone` is the CSS class that colours it.
    """

    lead: str
    text: str
    tone: str


Block = str | Heading | Picture | Listing | Links | Method | Banner | Table


def html_page(title: str, blocks: list[Block]) -> str:
    return _render_template("page.html", blocks, title)


def without_link_targets(blocks: list[Block]) -> list[Block]:
    """The same blocks for a place where no relative link would work, such as a notebook."""
    return [
        Links([replace(link, target="") for link in each.items])
        if isinstance(each, Links)
        else each
        for each in blocks
    ]


def html_fragment(blocks: list[Block]) -> str:
    """The blocks as HTML without a page around them, for a notebook's cell."""
    return _render_template("fragment.html", blocks)


def _render_template(template: str, blocks: list[Block], title: str = "") -> str:
    loader = PackageLoader("arptune.reports")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    typed = [(type(block).__name__, block) for block in blocks]
    return environment.get_template(template).render(title=title, blocks=typed)
