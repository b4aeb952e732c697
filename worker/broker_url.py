"""Reads OFFCUT_BROKER_URL. kombu would find its faults only with the first message."""

import re
import ssl
from urllib.parse import SplitResult, parse_qsl, urlencode, urlsplit

_SOCKET = "redis+socket"
_SCHEMES = {
    "redis": "redis",
    "valkey": "redis",
    "rediss": "rediss",
    "valkeys": "rediss",
    _SOCKET: _SOCKET,
    "valkey+socket": _SOCKET,
}
# Left to itself, kombu verifies nothing.
_VERIFIED = {"ssl_cert_reqs": "required", "ssl_check_hostname": "true"}
_OPTIONS = {
    "redis": (),
    "rediss": (*_VERIFIED, "ssl_ca_certs", "ssl_ca_path", "ssl_certfile", "ssl_keyfile"),
    _SOCKET: ("virtual_host",),
}
_VALUES = {
    "ssl_cert_reqs": ("required|optional|none|CERT_(REQUIRED|OPTIONAL|NONE)", "required or none"),
    "ssl_check_hostname": ("(?i)true|false", "true or false"),
    "virtual_host": ("[0-9]+", "the number of a database"),
}
_FORM = "Write redis://:password@host:6379/0, and percent-encode any of / ? # ; in the password."


class UnusableBroker(Exception):
    """The URL can never work, as opposed to a broker that is down. Never quotes a password."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"OFFCUT_BROKER_URL: {cause}")


def for_kombu(url: str) -> str:
    """The same address in kombu's words, with TLS verified unless the URL says otherwise."""
    parts = _split(url)
    scheme = _SCHEMES[parts.scheme]
    options = dict(parse_qsl(parts.query, keep_blank_values=True))
    for name, value in options.items():
        _check_option(scheme, name, value)
    if scheme == "rediss":
        options = _VERIFIED | options
    return f"{scheme}://{parts.netloc}{parts.path}" + f"?{urlencode(options)}" * bool(options)


def check_tls_files(url: str) -> None:
    """Apart from `for_kombu`, because only a process that calls the broker needs these files."""
    options = dict(parse_qsl(urlsplit(url).query))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    authority, own, key = map(options.get, ("ssl_ca_certs", "ssl_certfile", "ssl_keyfile"))
    try:
        if authority:
            context.load_verify_locations(authority)
    except OSError as error:
        raise UnusableBroker(f"Cannot read certificates from {authority}: {error}") from None
    try:
        if own or key:
            context.load_cert_chain(own or "", key, password="")  # never ask at the terminal
    except OSError as error:
        raise UnusableBroker(f"Cannot load ssl_certfile with its ssl_keyfile: {error}") from None


def _split(url: str) -> SplitResult:
    try:
        parts = urlsplit(url)
        port = parts.port
    except ValueError:
        raise UnusableBroker(f"Its host or port cannot be read. {_FORM}") from None
    if parts.scheme not in _SCHEMES:
        raise UnusableBroker("It must begin with redis://, rediss://, valkey:// or valkeys://.")
    if parts.fragment or ";" in url or port == 0:
        raise UnusableBroker(f"It cannot be read. {_FORM}")
    if _SCHEMES[parts.scheme] == _SOCKET:
        if not parts.path:
            raise UnusableBroker("It names no socket. Write redis+socket:///run/redis.sock.")
    elif not re.fullmatch("(/[0-9]*)?", parts.path):
        raise UnusableBroker(f"Its path must be the number of a database. {_FORM}")
    return parts


def _check_option(scheme: str, name: str, value: str) -> None:
    if name not in _OPTIONS[scheme]:
        if name in _OPTIONS["rediss"]:
            raise UnusableBroker(f"{name} needs TLS. Begin with rediss:// or valkeys://.")
        known = ", ".join(_OPTIONS[scheme]) or "none"
        raise UnusableBroker(f"It has an unknown option. Those of {scheme}:// are: {known}.")
    pattern, meaning = _VALUES.get(name, (".+", "a path"))
    if not re.fullmatch(pattern, value):
        raise UnusableBroker(f"{name} must be {meaning}.")
