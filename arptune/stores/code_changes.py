"""Comparing the checksums that a study has stored with those of its solvers' present code."""

from arptune.stores.records import Study
from arptune.user_code.checksums import changed, source_digests


def changed_modules(study: Study, code: dict[str, str]) -> list[str]:
    """The modules whose checksums in `code` differ from those that the study has stored."""
    if study.code:
        return changed(study.code, code)
    # Some studies know only the module that holds each solver.
    return changed(study.versions, source_digests(study.design.solvers))
