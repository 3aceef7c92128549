import pytest

from tests.support import SWEEP, arptune_cli, write_study


@pytest.fixture(scope="session")
def swept(tmp_path_factory, isolated_environment):
    """A finished sweep's folder, and what `tune --json` printed. Tests that write use a copy."""
    folder = tmp_path_factory.mktemp("swept")
    write_study(folder, SWEEP)
    return folder, arptune_cli("tune", "study.toml", "--json", cwd=folder)
