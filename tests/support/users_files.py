"""Helpers for the tests of which files a command may replace."""

from pathlib import Path

CONTEST = {
    "name": "c",
    "instances": ["synthetic:5_1"],
    "budget": 5,
    "repeats": 2,
    "contenders": [{"solver": "random"}, {"solver": "umm"}],
}


def contents(folder="."):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def put(path, content):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_bytes(content.encode() if isinstance(content, str) else content)
    return Path(path)
