"""Tests that a stored sweep opens, as does the config of version 2 that it exported."""

import tomllib

import arptune
from tests.support import arptune_cli, keeps, restored


def test_it_opens_exports_and_grows(tmp_path):
    folder = restored("v1-sweep", tmp_path)
    before = arptune.load_study("stored", folder)
    assert before.config_for() == arptune.load_config(folder / "config.toml")
    now = tomllib.loads(arptune_cli("export", "stored", cwd=folder).stdout)
    then = tomllib.loads((folder / "config.toml").read_text())
    for provenance in (now["provenance"], then["provenance"]):
        del provenance["summary"], provenance["interval"]  # pooling is done anew on each reading
    for cell in then["provenance"]["cells"].values():
        del cell["interval"]  # five instances support none
    assert keeps(now, then)
    file = folder / "study.toml"
    file.write_text(file.read_text().replace("[5, 7]", "[5, 7, 8]"))
    after = arptune.tune(file, dir=folder, workers=1, progress=False)
    assert list(after.table.difference[:2]) == list(before.table.difference)
    assert (list(after.table["size"]), after.target) == ([5, 7, 8], "anytime")
