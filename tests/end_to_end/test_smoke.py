"""A smoke test of the command line, which runs one tiny study and one comparison."""

from tests.support import (
    TINY,
    arptune_cli,
    assert_mirrored,
    stored_study,
    warnings_in,
    write_study,
)


def test_a_tiny_study_and_a_comparison(tmp_path, pykep):
    folder = tmp_path / "my project"
    write_study(folder, TINY)
    for command in (
        "tune study.toml",
        "export tiny -o tuned.yaml",
        "compare --study tiny --config tuned.yaml --repeats 2",
    ):
        assert warnings_in(arptune_cli(*command.split(), cwd=folder, cold=True).stderr) == []
    assert_mirrored(folder, stored_study(folder, "tiny"))
    assert (folder / "reports" / "comparison" / "box.png").read_bytes().startswith(b"\x89PNG")
