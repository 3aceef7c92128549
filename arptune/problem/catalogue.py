"""Finds, downloads, verifies and reads the GTOC11 catalogue of asteroids."""

import atexit
import hashlib
import logging
import lzma
import os
import shutil
import tempfile
from functools import lru_cache
from pathlib import Path

import numpy as np

from arptune.base.errors import InputError
from arptune.base.files import cache_folder, read_bytes, write_atomically
from arptune.base.optional_work import warn_on_failure

SIZE = 83_453
URL = (
    "https://raw.githubusercontent.com/MLopez-Ibanez/AsteroidRoutingProblem/"
    "c3cafcdc2bdd85b1d4e418e1353cbae5e2ded69d/Candidate_Asteroids.txt.xz"
)
SHA256_XZ = "615b939809f81324788281d93811cbd73ccd80356819c5d54e25787ed8b2d25c"
SHA256_TEXT = "04cd1b5590f120396c408613ae8c5ef9f96687d46fc169ab43060bb6440e4b4e"
_MAX_BYTES = 2**25

log = logging.getLogger(__name__)


def cache_path() -> Path:
    return cache_folder() / "Candidate_Asteroids.txt.xz"


def location() -> Path:
    """Return the path that the catalogue is read from. The file may not exist yet."""
    return Path(os.environ.get("ARPTUNE_CATALOGUE") or cache_path()).expanduser()


def elements(ids: np.ndarray) -> np.ndarray:
    """Return a row of epoch, a, e, i, node, periapsis and mean anomaly for each catalogue id."""
    lines = verified_lines(find_or_download())
    return np.array([lines[i - 1].split()[1:8] for i in ids], dtype=float)


def find_or_download() -> Path:
    """Return the path of the catalogue's file, and download the file if it is missing.

    If ARPTUNE_CATALOGUE names a missing file, that is an error, and nothing is downloaded.
    """
    path = location()
    if os.path.exists(path):  # noqa: PTH110 - pathlib raises if the folder is forbidden
        return path
    if os.environ.get("ARPTUNE_CATALOGUE"):
        raise InputError(
            f"ARPTUNE_CATALOGUE names {path}, which does not exist. Set the variable to the path "
            "of the catalogue file, or unset it to use the cache."
        )
    fetched = _download_temporary_copy(URL)
    with warn_on_failure(
        "The catalogue cannot be saved in the cache (set ARPTUNE_CACHE to use another folder)"
    ):
        return add_to_cache(fetched)
    return fetched


def download() -> Path:
    """Fetch the catalogue into the cache. Only a file with the right checksum gets there."""
    return add_to_cache(_download_temporary_copy(URL))


@lru_cache(maxsize=1)
def _download_temporary_copy(url: str) -> Path:
    """Download the catalogue to a temporary folder, which is removed when this process ends."""
    import pooch  # slow to import, and needed once

    log.info("Downloading the GTOC11 catalogue (3 MB).")
    pooch.get_logger().setLevel(logging.ERROR)
    folder = tempfile.mkdtemp(prefix="arptune-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    try:
        fetch = pooch.HTTPDownloader(timeout=20)
        return Path(pooch.retrieve(url, SHA256_XZ, path=folder, downloader=fetch))
    except (OSError, ValueError) as error:
        cause = (
            "the server did not answer, or refused the request"
            if isinstance(error, OSError)
            else ("the file had the wrong checksum")
        )
        raise InputError(
            f"The GTOC11 catalogue is not on this machine, and its download failed ({cause}). "
            f"Download {url} on another machine, and copy it here. Then run `arptune data --add "
            "FILE`, or set ARPTUNE_CATALOGUE to the file's path. Synthetic instances, such as "
            "synthetic:10_42, do not need the catalogue."
        ) from None


def add_to_cache(path: Path) -> Path:
    """Verify a copy, compressed or not, and put it in the cache."""
    verified_lines(path)
    write_atomically(cache_path(), path.read_bytes())
    return cache_path()


def verified_lines(path: Path) -> list[bytes]:
    """Return the lines of a catalogue file, or raise an `InputError` if its checksum is wrong."""
    return _read_and_verify(path, path.stat().st_mtime_ns if path.exists() else 0)


@lru_cache(maxsize=1)
def _read_and_verify(path: Path, _modified: int) -> list[bytes]:
    """Read, decompress and verify a catalogue file. `_modified` only serves as a cache key."""
    data = read_bytes(path, "catalogue", _MAX_BYTES)
    if data.startswith(b"\xfd7zXZ"):
        try:
            data = lzma.LZMADecompressor().decompress(data, _MAX_BYTES)
        except lzma.LZMAError:
            data = b""
    # Tools change line endings on the way; the checksum is of the original ones.
    lines = data.removeprefix(b"\xef\xbb\xbf").rstrip().splitlines()
    original = b"\r\n".join(lines)
    if SHA256_TEXT not in {hashlib.sha256(original + end).hexdigest() for end in (b"", b"\r\n")}:
        raise InputError(
            f"{path} is damaged or is not the GTOC11 catalogue: its checksum is wrong. Get a "
            "correct copy with `arptune data --fetch` or `arptune data --add FILE`. If "
            "ARPTUNE_CATALOGUE is set, check that it names the right file."
        )
    return lines
