"""Optuna's storage: optuna.db in the project folder, or PostgreSQL."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.util import find_spec
from pathlib import Path

import optuna
import sqlalchemy
from optuna.storages import RDBStorage

from arptune._errors import ArptuneError, InputError, first_line
from arptune._folder import already_running, create_database, sole_owner, sqlite_uri
from arptune._secrets import redact, remember_secrets
from arptune.runs.task import derived_seed

_SETUP_LOCK = derived_seed("arptune schema")


class Database:
    def __init__(self, folder: Path, uri: str | None) -> None:
        uri = uri or os.environ.get("ARPTUNE_STORAGE") or ""
        remember_secrets(uri)
        scheme, _, rest = uri.partition("://")
        self._file: Path | None = None
        if not uri or (scheme == "sqlite" and rest[1:] not in ("", ":memory:")):
            self._file = folder / (rest[1:] or "optuna.db")
            self._uri, self.label = sqlite_uri(self._file), str(self._file)
        elif scheme.partition("+")[0] in ("postgres", "postgresql"):
            if "+" not in scheme and not find_spec("psycopg"):
                raise InputError("PostgreSQL needs psycopg. Install arptune's `postgres` extra.")
            self._uri = uri if "+" in scheme else f"postgresql+psycopg://{rest}"
            self.label = redact(uri)
        else:
            raise InputError("storage must start with postgresql:// or sqlite:///. Correct it.")

    @property
    def exists(self) -> bool:
        return self._file is None or self._file.exists()

    @contextmanager
    def faults(self) -> Iterator[None]:
        """Turn a database's errors into a message, with no password in it."""
        try:
            yield
        except ArptuneError:
            raise
        except (
            sqlalchemy.exc.SQLAlchemyError,
            optuna.exceptions.StorageInternalError,
            OSError,
            ImportError,
            RuntimeError,
            ValueError,
        ) as error:
            cause = redact(first_line(error.__cause__ or error))
            remedy = (
                "Check that the disk has space and that the file is an Optuna database"
                if self._file
                else "Check the URI, and that the server is up and has space"
            )
            raise ArptuneError(
                f"Cannot use the study storage {self.label} ({cause}). {remedy}, then run the "
                "same command: finished trials are kept."
            ) from None

    @contextmanager
    def connected(self, owner_of: str | None = None) -> Iterator[RDBStorage]:
        """The storage; with `owner_of`, also the sole right to write that study."""
        with self._file_storage(owner_of) if self._file else self._server_storage(owner_of) as db:
            try:
                yield db
            finally:
                db.remove_session()
                db.engine.dispose()

    @contextmanager
    def _file_storage(self, study: str | None) -> Iterator[RDBStorage]:
        assert self._file
        with sole_owner(self._file.parent, "study", study) if study else nullcontext():
            with self.faults():
                create_database(self._file, lambda uri: RDBStorage(uri).engine.dispose())
                storage = RDBStorage(self._uri, {"connect_args": {"timeout": 60}})
            yield storage

    @contextmanager
    def _server_storage(self, study: str | None) -> Iterator[RDBStorage]:
        options = {"connect_args": {"connect_timeout": 10}, "pool_pre_ping": True}
        with self.faults():
            engine = sqlalchemy.create_engine(self._uri, isolation_level="AUTOCOMMIT", **options)
            guard = engine.connect()  # its advisory locks end when it does
        try:
            with self.faults():
                claim = sqlalchemy.func.pg_try_advisory_lock(derived_seed("study", study))
                if study and not guard.scalar(sqlalchemy.select(claim)):
                    raise already_running("study", study)
                guard.execute(sqlalchemy.select(sqlalchemy.func.pg_advisory_lock(_SETUP_LOCK)))
                storage = RDBStorage(self._uri, options)
                guard.execute(sqlalchemy.select(sqlalchemy.func.pg_advisory_unlock(_SETUP_LOCK)))
            yield storage
        finally:
            guard.invalidate()
            engine.dispose()
