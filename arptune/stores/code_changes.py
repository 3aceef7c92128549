"""Comparing the checksums that a study has stored with those of its solvers' present code."""

from arptune.stores.records import Study
from arptune.user_code.checksums import names_of_changed_code, source_checksums


def changed_modules(study: Study, code: dict[str, str]) -> list[str]:
    """The modules whose checksums in `code` differ from those that the study has stored."""
    if study.code:
        return names_of_changed_code(study.code, code)
    # Some studies know only the module that holds each solver.
    return names_of_changed_code(study.versions, source_checksums(study.design.solvers))
