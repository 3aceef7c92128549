"""Tests that the passwords in URIs are hidden."""

import pytest

from arptune.base.secrets import redact, redact_uris, remember_secrets


@pytest.mark.parametrize(
    ("uri", "shown"),
    [
        ("postgresql://me:s3cr3t@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        ("postgresql://me:p@ss/w0rd@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        ("postgresql://me:two w0rds@127.0.0.1/db", "postgresql://me:***@127.0.0.1/db"),
        (
            "postgresql://127.0.0.1/db?password=s3cr3t&a=1",
            "postgresql://127.0.0.1/db?password=***&a=1",
        ),
        ("http://127.0.0.1:5000/x", "http://127.0.0.1:5000/x"),
    ],
)
def test_passwords_are_hidden(uri, shown):
    remember_secrets(uri)
    assert redact(f"at {uri} now") == redact_uris(f"at {uri} now") == f"at {shown} now"
