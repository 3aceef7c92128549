"""YAML with the plain values of version 1.2.

PyYAML follows 1.1, where `1e-4` is text, `0400` is 256, `1:30` is 90 and `on` is true.
"""

import json
import re
from typing import Any, ClassVar

import yaml

from arptune.base.errors import brief_repr

_TAG = "tag:yaml.org,2002:"
_DIGITS = r"[0-9]+(?:_[0-9]+)*"
_PLAIN_VALUES = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": rf"[-+]?{_DIGITS}",
    "float": rf"[-+]?(?:{_DIGITS}\.?(?:{_DIGITS})?|\.{_DIGITS})(?:[eE][-+]?[0-9]+)?"
    r"|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN)",
}


def dict_refusing_duplicate_keys(pairs: list[tuple[Any, Any]]) -> dict[str, Any]:
    """Make a dict with text keys from the pairs, and refuse a key that is given twice."""
    table: dict[str, Any] = {}
    for key, value in pairs:
        if str(key) in table:
            raise ValueError(f"the key {brief_repr(key)} is given twice")
        table[str(key)] = value
    return table


class _StrictLoader(yaml.SafeLoader):
    """A YAML loader that refuses repeated keys, aliases, and a tag that does not fit its value."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def compose_node(self, parent: Any, index: Any) -> Any:
        if self.check_event(yaml.AliasEvent):
            raise ValueError("aliases (*name) are not supported")
        return super().compose_node(parent, index)

    def construct_object(self, node: Any, deep: bool = False) -> Any:
        kind = node.tag.removeprefix(_TAG)
        fits = kind in {"str", "seq", "map"} or (
            kind in _PLAIN_VALUES
            and isinstance(node, yaml.ScalarNode)
            and (re.fullmatch(_PLAIN_VALUES[kind], node.value) or self._is_switch(kind, node))
        )
        if not fits:
            problem = f"the YAML tag {brief_repr(kind)} cannot be used for this value"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=node.start_mark)
        return int(node.value) if kind == "int" else super().construct_object(node, deep)

    def _is_switch(self, kind: str, node: yaml.ScalarNode) -> bool:
        return kind == "bool" and node.value.lower() in self.bool_values

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        return dict_refusing_duplicate_keys(self.construct_pairs(node, deep=True))


class _QuotingDumper(yaml.SafeDumper):
    """A YAML writer that quotes all text that version 1.1 or 1.2 would take for something else."""


for _kind, _pattern in _PLAIN_VALUES.items():
    for _side in (_StrictLoader, _QuotingDumper):
        _side.add_implicit_resolver(_TAG + _kind, re.compile(rf"(?:{_pattern})\Z"), None)


def read_yaml(text: str) -> Any:
    return yaml.load(text, _StrictLoader)


def yaml_text(document: dict[str, Any]) -> str:
    plain = json.loads(json.dumps(document))  # no shared objects, so no aliases
    return yaml.dump(plain, Dumper=_QuotingDumper, sort_keys=False, allow_unicode=True)
