"""Keeping the passwords in storage and tracking URIs out of everything that is shown or stored."""

import re
from urllib.parse import unquote

# The password runs to the last @, since people do leave an @ or a / in it unescaped.
_USER_INFO = re.compile(r"(://[^\s:/]*:)(\S+)(@)")
_QUERY = re.compile(r"((?:password|passwd|pwd|token|secret)=)([^\s&\"']+)()", re.IGNORECASE)
_known_secrets: set[str] = set()


def remember_secrets(uri: str) -> None:
    """Note a URI's passwords, so that they are hidden even where a library quotes them alone."""
    user_info = re.search(r"(://[^:/]*:)(.+)(@)", uri)
    for match in filter(None, [user_info, *_QUERY.finditer(uri)]):
        _known_secrets.update({match[2], unquote(match[2]), *match[2].split("@")[1:]})


def redact(text: str) -> str:
    """Replace the passwords in `text` by ***, both inside URIs and where they stand alone.

    One that stands alone is found only if `remember_secrets` has seen it.
    """
    # Hiding a very short password everywhere would garble ordinary words.
    for secret in sorted((s for s in _known_secrets if len(s) > 3), key=len, reverse=True):
        text = re.sub(rf"(?<![\w-]){re.escape(secret)}(?![\w-])", "***", text)
    return redact_uris(text)


def redact_uris(text: str) -> str:
    """Replace the passwords inside the URIs of `text` by ***, and change nothing else."""
    for secret in _known_secrets:
        text = text.replace(f":{secret}@", ":***@")
    return _QUERY.sub(r"\1***\3", _USER_INFO.sub(r"\1***\3", text))
