"""Converting records to and from the JSON that is stored."""

from functools import cache
from typing import Any, TypeVar, cast

from pydantic import ConfigDict, TypeAdapter

Record = TypeVar("Record")


@cache
def _list_adapter(record_type: Any) -> TypeAdapter[Any]:
    """A pydantic adapter for a list of records.

    It is for a list because a dataclass takes no config, and without this config infinity becomes
    null.
    """
    return TypeAdapter(list[record_type], config=ConfigDict(ser_json_inf_nan="constants"))


def to_json(record: Any, record_type: Any = None) -> Any:
    return _list_adapter(cast(Any, record_type or type(record))).dump_python(
        [record], mode="json", by_alias=True
    )[0]


def from_json(record_type: type[Record], data: Any) -> Record:
    return _list_adapter(cast(Any, record_type)).validate_python([data])[0]
