"""JSON that other programs can read, without Python's words Infinity and NaN."""

import json
import re
from typing import Any

_STRING_OR_WORD = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|Infinity|NaN')
_SPELLINGS = {"Infinity": "1e999", "NaN": "null"}


def strict_json(value: Any, **options: Any) -> str:
    """As `json.dumps`, but NaN becomes null, and infinity a number too large for a float.

    Python and JavaScript read that number back as infinity. Unlike a string, it cannot be mistaken
    for another value of the same parameter.
    """
    text = json.dumps(value, **options)
    return _STRING_OR_WORD.sub(lambda found: _SPELLINGS.get(found[0], found[0]), text)
