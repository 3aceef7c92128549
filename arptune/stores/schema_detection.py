"""Telling Optuna's database from MLflow's. Both keep their schema's version in one same table."""

from contextlib import closing, suppress

from sqlalchemy import NullPool, create_engine, make_url, text
from sqlalchemy.exc import SQLAlchemyError

from arptune.base.errors import InputError

TESTED_OPTUNA_SCHEMAS = {"v3.2.0.a"}


def schema_version(uri: str) -> str | None:
    """The version of a database's schema.

    It is None for a new database, and for one that cannot be read, whose library then says why.
    """
    with suppress(SQLAlchemyError, ImportError, ValueError):
        options = {"connect_timeout": 10} if uri.startswith("postgres") else {}
        engine = create_engine(uri, poolclass=NullPool, connect_args=options)
        with closing(engine.connect()) as database:
            return database.scalar(text("SELECT version_num FROM alembic_version"))
    return None


def schema_belongs_to_optuna(version: str) -> bool:
    return version.startswith("v")  # v3.2.0.a, where MLflow's are hexadecimal


def check_optuna_schema(version: str, label: str) -> None:
    """Refuse a schema that the installed Optuna cannot use.

    Call it before Optuna opens the database, since Optuna first creates any tables that it misses.
    """
    if version in TESTED_OPTUNA_SCHEMAS:
        return
    from optuna.storages import RDBStorage

    installed = RDBStorage("sqlite://")
    if version not in installed.get_all_versions():
        raise InputError(
            f"{label} has the schema {version} of a newer Optuna than the installed one, so "
            "arptune has not changed it. Run `pip install --upgrade optuna`."
        )
    if version != installed.get_head_version():
        raise InputError(
            f"{label} has the schema {version} of an older Optuna, so arptune has not changed it. "
            "Back it up, and then run `optuna storage upgrade --storage URI` with its URI."
        )


def same_database(one: str, other: str) -> bool:
    def identity(uri: str) -> object:
        url = make_url(uri)
        host = "127.0.0.1" if url.host == "localhost" else url.host
        return (
            url.get_backend_name(),
            host,
            url.port or 5432,
            url.database,
            url.query.get("options"),
        )

    with suppress(SQLAlchemyError, ValueError):
        return identity(one) == identity(other)
    return False


def optuna_mlflow_same_database_error(label: str) -> InputError:
    """The error for a database that both Optuna and MLflow would use."""
    return InputError(
        f"{label} would be the database of both Optuna and MLflow, but they cannot share one. "
        "Set `storage` (or ARPTUNE_STORAGE) and MLFLOW_TRACKING_URI to different databases."
    )
