"""Records to and from the JSON that is stored."""

from functools import cache
from typing import Any, TypeVar, cast

from pydantic import ConfigDict, TypeAdapter

Record = TypeVar("Record")


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    """Of a list, since a dataclass takes no config. Without this one, infinity becomes null."""
    return TypeAdapter(list[kind], config=ConfigDict(ser_json_inf_nan="constants"))


def to_json(record: Any, kind: Any = None) -> Any:
    return _adapter(cast(Any, kind or type(record))).dump_python(
        [record], mode="json", by_alias=True
    )[0]


def from_json(kind: type[Record], data: Any) -> Record:
    return _adapter(cast(Any, kind)).validate_python([data])[0]
