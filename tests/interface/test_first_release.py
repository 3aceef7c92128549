"""A program written against the first release keeps working."""

import json
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent


def test_no_name_argument_flag_or_json_key_is_lost(pykep, catalogue):
    first = set(json.loads((HERE / "first-release.json").read_text()))
    now = set(json.loads(subprocess.check_output([sys.executable, HERE / "surface.py"])))
    assert {"tune takes study_file at 0", "arptune export --run", "leg.cost"} < first
    assert (
        sorted(fact for fact in first - now if fact.replace("needs", "may omit") not in now) == []
    )

    def needed(facts):
        names = {fact.removeprefix("arptune.") for fact in first}
        return {fact for fact in facts if " needs " in fact and fact.split()[0] in names}

    assert needed(now) <= needed(first)
