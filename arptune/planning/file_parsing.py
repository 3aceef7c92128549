"""Reading TOML, JSON and YAML files into checked models, with messages that name the key."""

import json
import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, ClassVar, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from arptune.base.errors import (
    InputError,
    brief_repr,
    check_format,
    quotes_hint,
    unknown_name_error,
)
from arptune.base.files import read_text
from arptune.base.limits import MAX_SETTINGS_BYTES
from arptune.base.secrets import redact
from arptune.planning.yaml_syntax import dict_refusing_duplicate_keys, read_yaml
from arptune.solver_interface.parameters import SWITCH_WORDS

SYNTAXES = {".toml": "TOML", ".json": "JSON", ".yaml": "YAML", ".yml": "YAML"}


class Section(BaseModel):
    """A table whose keys are all known and whose values are never coerced.

    Only a switch may be a word, as in YAML's `ablation: off`.
    """

    model_config = ConfigDict(strict=True, frozen=True, allow_inf_nan=False, defer_build=True)

    def __setstate__(self, state: dict[Any, Any]) -> None:
        """Restore a pickle. Keys that an earlier release did not have get their defaults."""
        fields = type(self).model_fields.items()
        missing = {name: field.default for name, field in fields if name not in state["__dict__"]}
        super().__setstate__(state | {"__dict__": state["__dict__"] | missing})

    @model_validator(mode="before")
    @classmethod
    def _check_keys_and_read_switches(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        switches = {}
        for key, value in data.items():
            if key not in cls.model_fields:
                raise unknown_name_error("key", key, cls.model_fields)
            if isinstance(value, str) and cls.model_fields[key].annotation in (bool, bool | None):
                switches[key] = SWITCH_WORDS.get(value.lower(), value)
        return data | switches


class VersionedFile(Section):
    """The keys of a whole file. A file without `format_version` is of version 1."""

    KIND: ClassVar[str]
    """What messages call this type of file."""
    VERSION: ClassVar[int] = 1
    """The newest format version that this release reads."""
    format_version: int = 1


SectionType = TypeVar("SectionType", bound=Section)
DocumentType = TypeVar("DocumentType", bound=VersionedFile)


def read_document(path: Path, model: type[DocumentType]) -> tuple[DocumentType, str]:
    """Read a file, and return its checked content and its text."""
    text = read_text(path, model.KIND, MAX_SETTINGS_BYTES)
    with prefix_errors(path):
        data = _parse(text, SYNTAXES.get(path.suffix.lower(), "TOML"))
        if not isinstance(data, dict):
            raise InputError(
                f"A {model.KIND} must hold keys and values, but this file holds {brief_repr(data)}."
            )
        return validate_document(data, model), text


def parse_stored_text(text: str) -> dict[str, Any]:
    """Parse a file's stored text, without checking its keys.

    The file's name is not stored, so each syntax is tried in turn. The result is empty if none
    fits.
    """
    for syntax in ("TOML", "JSON", "YAML"):
        with suppress(InputError):
            if isinstance(data := _parse(text, syntax), dict):
                return data
    return {}


def validate_document(data: dict[str, Any], model: type[DocumentType]) -> DocumentType:
    """Check a file's format version and its keys, and return them as a `model`."""
    check_format(f"The {model.KIND}", data.get("format_version", 1), model.VERSION)
    return validate_section(model, data)


def validate_section(model: type[SectionType], data: Any) -> SectionType:
    """Check `data` against a model. The first fault is raised as an error that names its key."""
    try:
        return model.model_validate(data)
    except ValidationError as errors:
        error = errors.errors()[0]
    contender, key = _contender_and_key(error["loc"])
    where = f"{contender}: " if contender else ""
    if error["type"] == "missing":
        raise InputError(f"{where}The key {key} is missing. Add it.")
    if error["type"] == "value_error":
        raise InputError(where + (f"In {key}: " if key else "") + str(error["ctx"]["error"]))
    rule = re.sub(r"^\w+ should", "must", error["msg"])
    rule = "must be a table of keys" if error["type"] == "model_type" else rule
    hint = quotes_hint(error["input"]) if error["type"] in ("int_type", "float_type") else ""
    subject = where + key if key else contender
    raise InputError(f"{subject} {rule}; it is {brief_repr(error['input'], 10_000)}.{hint}")


def _contender_and_key(location: tuple[int | str, ...]) -> tuple[str, str]:
    """Name the place of a fault, as in ("Contender 2", "budget") or ("", "entry 1 of sweep.size").

    Either part may be empty. Pydantic counts a list's entries from 0, and messages count from 1.
    """
    parts = [part for part in location if not re.search(r"\[|^str$", str(part))]
    contender = ""
    match parts:
        case ["contenders", int(index), *rest]:
            contender, parts = f"Contender {index + 1}", rest
    match parts:
        case [*keys, int(index)] if "[key]" not in location:
            return contender, f"entry {index + 1} of {'.'.join(map(str, keys))}"
    return contender, ".".join(map(str, parts))


@contextmanager
def prefix_errors(place: object) -> Iterator[None]:
    """Put `place`, such as a file or a table, before the message of any `InputError` inside."""
    try:
        yield
    except InputError as error:
        raise InputError(redact(f"{place}: {error}")[:1500]) from None


def _parse(text: str, syntax: str) -> Any:
    try:
        if syntax == "JSON":
            return json.loads(text, object_pairs_hook=dict_refusing_duplicate_keys)
        return read_yaml(text) if syntax == "YAML" else tomllib.loads(text)
    except (ValueError, RecursionError, yaml.YAMLError) as error:
        cause = str(error)
        if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
            cause = f"{error.problem}, at line {error.problem_mark.line + 1}"
        hint = "Correct that line."
        if re.search("[“”‘’\xa0]", text):
            hint = "Replace its curly quotes and no-break spaces with plain ones."
        elif re.search(r"[=:]\s*\d+,\d", text):
            hint = "Write numbers with a decimal point and no thousands separator."
        raise InputError(f"This is not valid {syntax}: {cause}. {hint}") from None
