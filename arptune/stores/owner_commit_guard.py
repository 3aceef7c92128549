"""One writer for a study, even after its lock was lost.

A lock keeps a second coordinator out, but a restart of PostgreSQL or a deleted lock file frees it
unnoticed. So each coordinator also signs the study, and every transaction checks before it commits
that the signature is still its own.
"""

import json
import uuid

import optuna
from optuna.storages import RDBStorage
from sqlalchemy import event, text
from sqlalchemy.orm import Session

from arptune.base.errors import LostOwnership

_KEY = "arptune.owner"
_SIGNED = "SELECT 1 FROM study_user_attributes WHERE key = :key AND CAST(value_json AS TEXT) = :own"


def disown(study: optuna.Study) -> None:
    """Remove the study's signature, so that no running coordinator can write to it any more."""
    study.set_user_attr(_KEY, "")


class OwnerCommitGuard:
    """Signs a study, and refuses each commit once the stored signature is no longer its own."""

    def __init__(self, storage: RDBStorage) -> None:
        self._name, self._signature = "", ""
        # On PostgreSQL the row is held until the commit. SQLite has one writer at a time anyway.
        is_server = storage.engine.dialect.name == "postgresql"
        self._query = text(f"{_SIGNED} FOR SHARE" if is_server else _SIGNED)
        event.listen(storage.scoped_session, "before_commit", self._check)

    def claim(self, study: optuna.Study) -> None:
        """Sign the study, so that no earlier coordinator can write to it any more."""
        self.stop_checking_commits()
        signature = uuid.uuid4().hex
        study.set_user_attr(_KEY, signature)
        self._name, self._signature = study.study_name, signature

    def stop_checking_commits(self) -> None:
        """Stop checking the signature before commits."""
        self._signature = ""

    def _check(self, session: Session) -> None:
        if self._signature:
            session.flush()  # so that the check is part of the transaction that writes
            own = {"key": _KEY, "own": json.dumps(self._signature)}
            if not session.execute(self._query, own).first():
                raise LostOwnership(self._name)
