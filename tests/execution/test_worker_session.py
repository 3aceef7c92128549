"""Tests that a worker with another release of arptune is refused."""

import pickle
from dataclasses import replace

import pytest

import arptune
from arptune.execution import supervisor
from arptune.execution.worker_session import new_session


def test_a_worker_of_another_release_is_refused():
    session = replace(new_session(None, {}), version="0.1.0")
    with pytest.raises(
        arptune.ArptuneError,
        match=r"has arptune 0.2.0, but the process that started the work has 0.1.0",
    ):
        supervisor.run_batch(pickle.dumps(session), pickle.dumps([]))
