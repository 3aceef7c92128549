"""Optuna's storage: optuna.db in the project folder, or PostgreSQL.

A new SQLite store is built aside and renamed, under a lock, since neither Optuna's creation of one
nor MLflow's survives a race or a kill.
"""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

import sqlalchemy
from sqlalchemy import func, select

from arptune.base.errors import ArptuneError, InputError, LostOwnership, error_summary
from arptune.base.secrets import redact, remember_secrets
from arptune.execution.task import derived_seed
from arptune.planning.file_parsing import read_document
from arptune.planning.study_file import StudyFile
from arptune.stores.project_folder import (
    already_running_error,
    check_store,
    create_database,
    hold_lock,
    is_locked,
    sqlite_uri,
)
from arptune.stores.schema_detection import (
    TESTED_OPTUNA_SCHEMAS,
    check_optuna_schema,
    optuna_mlflow_same_database_error,
    same_database,
    schema_belongs_to_optuna,
    schema_version,
)

if TYPE_CHECKING:
    from optuna.storages import RDBStorage  # slow to import, and reading a study needs none of it

_DATABASE_ERRORS = (sqlalchemy.exc.SQLAlchemyError, OSError, ImportError, RuntimeError, ValueError)
_LOCK_IS_HELD = sqlalchemy.text(
    "SELECT 1 FROM pg_locks JOIN pg_database ON database = pg_database.oid "
    "WHERE locktype = 'advisory' AND objid::bigint = :key AND datname = current_database()"
)
_SERVER_OPTIONS: dict[str, Any] = {"connect_args": {"connect_timeout": 10}, "pool_pre_ping": True}
_LOCK_SECONDS = 60.0
_SETUP_LOCK = derived_seed("arptune schema")


class Database:
    """The database that holds a project's studies, with access to it and to the studies' locks.

    The URI defaults to ARPTUNE_STORAGE, and then to optuna.db in the project folder.
    """

    def __init__(self, folder: Path, uri: str | None) -> None:
        uri = uri or os.environ.get("ARPTUNE_STORAGE") or ""
        remember_secrets(uri)
        scheme, _, rest = uri.partition("://")
        self.folder, self._given_uri = folder, uri or "sqlite:///optuna.db"
        self._file: Path | None = None
        self._server_lock: _ServerLock | None = None
        if not uri or (scheme == "sqlite" and rest[1:] not in ("", ":memory:")):
            self._file, self._lock_seconds = _sqlite_path_and_timeout(
                folder, rest[1:] or "optuna.db"
            )
            self._uri, self.label = sqlite_uri(self._file), str(self._file)
        elif scheme.partition("+")[0] in ("postgres", "postgresql"):
            if "+" not in scheme and not find_spec("psycopg"):
                raise InputError(
                    "A PostgreSQL storage needs the package psycopg. Install arptune's `postgres` "
                    "extra to get it."
                )
            self._uri = uri if "+" in scheme else f"postgresql+psycopg://{rest}"
            self.label = redact(uri)
        else:
            raise InputError("The storage URI must start with postgresql:// or sqlite:///.")

    def with_absolute_folder(self) -> "Database":
        """A copy with an absolute folder, for use after the working folder may have changed."""
        return Database(self.folder.resolve(), self._given_uri)

    @property
    def exists(self) -> bool:
        return self._file is None or self._file.exists()

    def check_apart_from(self, tracking_uri: str) -> None:
        """Refuse an MLflow URI that names this same database."""
        if same_database(self._uri, tracking_uri):
            raise optuna_mlflow_same_database_error(self.label)

    def renew_lock(self) -> None:
        """Renew the study's lock before a write, since a server that restarted has forgotten it."""
        if self._server_lock:
            self._server_lock.reacquire_if_disconnected()

    @contextmanager
    def translating_errors(self) -> Iterator[None]:
        """Turn a database's errors into a message, with no password in it."""
        try:
            yield
        except ArptuneError:
            raise
        except Exception as error:
            if not any(isinstance(each, _DATABASE_ERRORS) for each in (error, error.__cause__)):
                raise
            cause = redact(error_summary(error.__cause__ or error))
            remedy = (
                "Check that the disk has space and that the file is an Optuna database"
                if self._file
                else "Check the URI, and that the server is up and has space"
            )
            raise ArptuneError(
                f"Cannot use the study storage {self.label} ({cause}). {remedy}. Then run the "
                "same command again. The finished trials are kept."
            ) from None

    def _read_schema_version(self) -> str | None:
        """Return the version of the schema, after refusing a database that is not Optuna's."""
        is_readable = self._file is None or self._file.is_file()
        version = schema_version(self._uri) if is_readable else None
        if version and not schema_belongs_to_optuna(version):
            raise optuna_mlflow_same_database_error(self.label)
        if self._file and version not in TESTED_OPTUNA_SCHEMAS:
            remedy = "set `storage` in the study file to another database"
            check_store(self._file, "Optuna", "studies", "study_name", remedy, self._lock_seconds)
        return version

    @contextmanager
    def reading(self) -> Iterator[sqlalchemy.Connection]:
        """Open a connection for reading Optuna's tables with plain SQL."""
        version = self._read_schema_version()
        options = {"timeout": self._lock_seconds} if self._file else {"connect_timeout": 10}
        with self.translating_errors():
            engine = sqlalchemy.create_engine(
                self._uri, poolclass=sqlalchemy.NullPool, connect_args=options
            )
            try:
                with engine.connect() as connection:
                    yield connection
            except sqlalchemy.exc.SQLAlchemyError:
                if version:  # another schema is a likelier cause than the disk
                    check_optuna_schema(version, self.label)
                raise

    def is_running(self, study: str) -> bool:
        """Whether a coordinator holds that study's lock."""
        if self._file:
            return is_locked(self._file.parent, "study", study)
        with self.reading() as connection:
            return bool(connection.scalar(_LOCK_IS_HELD, {"key": _lock_key(study)}))

    @contextmanager
    def hold_study_lock(self, study: str) -> Iterator[None]:
        """Hold the study's lock, which gives the sole right to write it."""
        if self._file:
            with hold_lock(self._file.parent, "study", study):
                yield
            return
        with self.translating_errors():
            self._server_lock = _ServerLock(self._server_engine(), study)
        try:
            yield
        finally:
            self._server_lock.release()
            self._server_lock = None

    def _server_engine(self) -> sqlalchemy.Engine:
        return sqlalchemy.create_engine(
            self._uri,
            isolation_level="AUTOCOMMIT",
            poolclass=sqlalchemy.NullPool,
            **_SERVER_OPTIONS,
        )

    @contextmanager
    def connected(self, owner_of: str | None = None) -> Iterator["RDBStorage"]:
        """Open Optuna's storage. With `owner_of`, also hold the lock of that study."""
        if version := self._read_schema_version():
            check_optuna_schema(version, self.label)
        with self.hold_study_lock(owner_of) if owner_of else nullcontext():
            with self.translating_errors():
                storage = self._open_storage()
            try:
                yield storage
            finally:
                storage.remove_session()
                storage.engine.dispose()

    def _open_storage(self) -> "RDBStorage":
        from optuna.storages import RDBStorage

        if self._file:
            create_database(
                self._file, lambda draft: RDBStorage(sqlite_uri(draft)).engine.dispose()
            )
            return RDBStorage(self._uri, {"connect_args": {"timeout": self._lock_seconds}})
        with self._server_engine().connect() as setup:  # the lock ends with the connection
            setup.execute(select(func.pg_advisory_lock(_SETUP_LOCK)))
            return RDBStorage(self._uri, dict(_SERVER_OPTIONS))


def _sqlite_path_and_timeout(folder: Path, address: str) -> tuple[Path, float]:
    """The file that a SQLite address names, and the seconds to wait for its lock."""
    name, _, query = address.partition("?")
    if not query or os.path.isfile(folder / address):  # noqa: PTH113 - some stores have that name
        return folder / address, _LOCK_SECONDS
    if not (name and re.fullmatch(r"timeout=\d{1,9}(\.\d+)?", query)):
        raise InputError(
            f"A sqlite:/// storage must name a file, followed by at most ?timeout=SECONDS, not "
            f"?{query}. Remove all other options."
        )
    return folder / name, float(query.removeprefix("timeout="))


def named_database(folder: Path, storage: str | None) -> Database:
    """The database that `storage` names, which is a URI or a study file that sets one."""
    if storage and "://" not in storage and os.path.isfile(storage):  # noqa: PTH113 - any text
        if Path(storage).suffix.lower() in (".db", ".sqlite", ".sqlite3"):
            raise InputError(f"Give the storage as a URI and not as a path: sqlite:///{storage}")
        storage = read_document(Path(storage), StudyFile)[0].storage
    return Database(folder, storage)


def _lock_key(study: str) -> int:
    return derived_seed("study", study)


class _ServerLock:
    """An advisory lock of PostgreSQL's, which ends when its connection does."""

    def __init__(self, engine: sqlalchemy.Engine, study: str) -> None:
        self._engine, self._study = engine, study
        if not self._acquire():
            raise already_running_error("study", study)

    def _acquire(self) -> bool:
        self._connection = self._engine.connect()
        claim = func.pg_try_advisory_lock(_lock_key(self._study))
        if not (acquired := bool(self._connection.scalar(select(claim)))):
            self.release()
        return acquired

    def reacquire_if_disconnected(self) -> None:
        """Take the lock again if the connection was lost. It is an error if another has it."""
        try:
            self._connection.execute(select(1))
        except sqlalchemy.exc.SQLAlchemyError:
            self.release()
            if not self._acquire():
                raise LostOwnership(self._study) from None

    def release(self) -> None:
        if not self._connection.closed:
            self._connection.invalidate()
            self._connection.close()
