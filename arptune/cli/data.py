"""The command `arptune data`, which shows, fetches or adds the asteroid catalogue."""

import os
from pathlib import Path
from typing import Annotated

import typer

from arptune.base.errors import InputError
from arptune.cli.options import Json, json_answer


def data(
    fetch: Annotated[
        bool, typer.Option("--fetch", help="Download the catalogue into the cache.")
    ] = False,
    add: Annotated[
        Path | None,
        typer.Option(
            help="The path of a copy of the catalogue. arptune verifies the file's checksum, and "
            "puts the catalogue in the cache."
        ),
    ] = None,
    as_json: Json = False,
) -> None:
    """Show where the asteroid catalogue is, download it, or add a local copy.

    The catalogue is the list of real asteroids from which instances such as 20_42 are drawn.
    arptune downloads the catalogue on first use, and keeps it in a cache folder. On a machine
    without internet access, copy the catalogue from elsewhere, and pass its path to --add. The copy
    may be plain text or compressed with xz.

    With --json, the output has the keys `path`, `present` and `sha256`.

    Example: arptune data --add Candidate_Asteroids.txt.xz
    """
    from arptune.problem import catalogue

    if fetch and add:
        raise InputError("Give either --fetch or --add, but not both.")
    with json_answer(as_json) as answer:
        if fetch or add:
            print(
                "Saved the catalogue as "
                f"{catalogue.add_to_cache(add) if add else catalogue.download()}"
            )
        named, path = bool(os.environ.get("ARPTUNE_CATALOGUE")), catalogue.location()
        if present := named or path.exists():
            count = len(catalogue.verified_lines(catalogue.find_or_download()))
            origin = "ARPTUNE_CATALOGUE" if named else "the cache"
            print(
                f"The catalogue is at {path} (from {origin}). It has {count:,} asteroids, and its "
                "checksum is correct."
            )
        else:
            print(
                f"The catalogue is not in the cache ({path}). arptune downloads it on first use. "
                "To download it now, use --fetch. Without internet access, use --add FILE."
            )
        answer |= {"path": str(path), "present": present, "sha256": catalogue.SHA256_TEXT}
