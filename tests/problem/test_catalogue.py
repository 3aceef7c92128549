"""Tests of downloading, caching and checking the catalogue of asteroids."""

import http.server
import lzma
import threading
from contextlib import contextmanager
from functools import partial

import pytest

import arptune
from arptune.problem import catalogue as gtoc11
from tests.support import arptune_cli, arptune_json, free_port


@pytest.fixture
def empty_cache(monkeypatch, tmp_path):
    monkeypatch.delenv("ARPTUNE_CATALOGUE")
    monkeypatch.setenv("ARPTUNE_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setattr(gtoc11, "URL", f"http://127.0.0.1:{free_port()}/catalogue")


@contextmanager
def served(monkeypatch, folder, content):
    (folder / "catalogue").write_bytes(content)
    handler = partial(http.server.SimpleHTTPRequestHandler, directory=folder)
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        monkeypatch.setattr(gtoc11, "URL", f"http://127.0.0.1:{server.server_port}/catalogue")
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield
        server.shutdown()


def test_the_first_use_downloads_and_the_second_does_not(
    catalogue, empty_cache, monkeypatch, tmp_path
):
    with served(monkeypatch, tmp_path, catalogue.read_bytes()):
        assert arptune.load_instance("10_42").asteroids[0] == "7449"
    assert arptune.load_instance("10_73").source == "gtoc11"


def test_a_wrong_download_is_not_cached(empty_cache, monkeypatch, tmp_path):
    with (
        served(monkeypatch, tmp_path, b"a portal"),
        pytest.raises(arptune.InputError, match="checksum"),
    ):
        arptune.load_instance("10_42")
    assert not gtoc11.cache_path().exists()


def test_offline_says_how_to_supply_the_catalogue(empty_cache):
    with pytest.raises(arptune.InputError, match="arptune data --add"):
        arptune.load_instance("10_42")


@pytest.mark.parametrize("content", [None, b"", b"1\t2\t3", lzma.compress(b"other" * 99)[:-20]])
def test_a_missing_or_damaged_catalogue(tmp_path, monkeypatch, content):
    if content is not None:
        (tmp_path / "file").write_bytes(content)
    monkeypatch.setenv("ARPTUNE_CATALOGUE", str(tmp_path / "file"))
    with pytest.raises(
        arptune.InputError, match="does not exist" if content is None else "damaged"
    ):
        arptune.load_instance("10_42")


@pytest.mark.slow
def test_data_adds_an_unpacked_copy_with_other_line_endings(catalogue, empty_cache, tmp_path):
    (tmp_path / "copy.txt").write_bytes(lzma.decompress(catalogue.read_bytes()).replace(b"\r", b""))
    assert not arptune_json("data")["present"]
    assert "83,453 asteroids" in arptune_cli("data", "--add", "copy.txt").stdout
    assert arptune.solve("10_42", "greedy").objective == pytest.approx(391.308, abs=1e-3)


@pytest.mark.slow
def test_a_cache_that_cannot_be_written_costs_only_a_warning(
    catalogue, empty_cache, monkeypatch, tmp_path, caplog
):
    (tmp_path / "cache").write_text("a file where the folder should be")
    with served(monkeypatch, tmp_path, catalogue.read_bytes()):
        assert arptune.load_instance("10_42").asteroids[0] == "7449"
    assert arptune.load_instance("10_73").source == "gtoc11"
    assert caplog.text.count("catalogue cannot be saved in the cache") == 1
