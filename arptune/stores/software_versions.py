"""The versions that a study or a comparison is stored with."""

from collections.abc import Iterable
from importlib.metadata import PackageNotFoundError, version
from platform import python_version

from arptune.base.version import __version__
from arptune.problem.catalogue import SHA256_TEXT


def current_versions(sources: Iterable[str]) -> dict[str, str]:
    """The software, and the catalogue if it is among the instances' sources."""
    versions = {"arptune": __version__, "python": python_version()}
    for package in ("numpy", "scipy", "numba", "optuna", "mlflow", "scikit-learn", "pykep"):
        try:
            versions[package] = version(package)
        except PackageNotFoundError:
            continue
    if "gtoc11" in sources:
        versions["catalogue_sha256"] = SHA256_TEXT
    return versions
