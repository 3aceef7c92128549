"""Writes JSON that other programs can read, without Python's words Infinity and NaN."""

import json
import re
from typing import Any

_STRING_OR_WORD = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|Infinity|NaN')
_SPELLINGS = {"Infinity": "1e999", "NaN": "null"}


def strict_json(value: Any, **options: Any) -> str:
    """Serialise like `json.dumps`, but write NaN as null and infinity as 1e999.

    That number is too large for a float, so Python and JavaScript read it back as infinity. Unlike
    a string, it cannot be mistaken for another value of the same parameter.
    """
    text = json.dumps(value, **options)
    return _STRING_OR_WORD.sub(lambda found: _SPELLINGS.get(found[0], found[0]), text)
