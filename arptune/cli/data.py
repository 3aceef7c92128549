"""The command `arptune data`, which shows, fetches or adds the asteroid catalogue."""

import os
from pathlib import Path
from typing import Annotated

import typer

from arptune.base.errors import InputError
from arptune.cli.options import Json, json_answer


def data(
    fetch: Annotated[bool, typer.Option("--fetch", help="Download it into the cache.")] = False,
    add: Annotated[Path | None, typer.Option(help="Verify a local copy, and cache it.")] = None,
    as_json: Json = False,
) -> None:
    """Show where the GTOC11 catalogue is, fetch it, or add a local copy, packed or not.

    Keys of --json: path, present and sha256.

    Example: arptune data --add Candidate_Asteroids.txt.xz
    """
    from arptune.problem import catalogue

    if fetch and add:
        raise InputError("Give either --fetch or --add.")
    with json_answer(as_json) as answer:
        if fetch or add:
            print(f"Cached as {catalogue.add_to_cache(add) if add else catalogue.download()}")
        named, path = bool(os.environ.get("ARPTUNE_CATALOGUE")), catalogue.location()
        if present := named or path.exists():
            count = len(catalogue.verified_lines(catalogue.find_or_download()))
            origin = "ARPTUNE_CATALOGUE" if named else "the cache"
            print(
                f"The catalogue is {path} (from {origin}): {count:,} asteroids, checksum correct."
            )
        else:
            print(
                f"The catalogue is not in the cache ({path}). It is downloaded on first use, or "
                "now with --fetch; offline, use --add FILE."
            )
        answer |= {"path": str(path), "present": present, "sha256": catalogue.SHA256_TEXT}
