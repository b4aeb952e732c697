"""What `offcut read` and `offcut solve` take in and print."""

import codecs
import errno
import json
import os
import re
import sys

from app.api.validation import field_name
from app.domain.errors import Fault, Refused
from app.formats.lettering import one_line

BAD_INPUT = 2
_READER_GONE = (errno.EPIPE, errno.EINVAL)  # the second is how Windows says it


def load(source: str) -> bytes:
    """The file `source`, or standard input for `-`. Raises Refused."""
    try:
        if source == "-":
            return sys.stdin.buffer.read()
        with open(source, "rb") as file:
            return file.read()
    except OSError as error:
        raise Refused([Fault((), f"The file cannot be read: {error.strerror}.")]) from error


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def report_faults(source: str, refusal: Refused, most: int | None = None) -> None:
    name = "standard input" if source == "-" else source
    for fault in refusal.faults[:most]:
        say(one_line(": ".join(filter(None, (name, field_name(fault.field), fault.cause)))))
    if most and len(refusal.faults) > most:
        say(f"… and {len(refusal.faults) - most:,} more.")


def print_json(document: bytes) -> None:
    if codecs.lookup(sys.stdout.encoding).name != "utf-8":
        # PowerShell decodes what it redirects with a code page. Escapes mean the same in all.
        document = re.sub(rb"[\x80-\xff]+", _escaped, document)
    try:
        # Bytes, because JSON is UTF-8 whatever the terminal's encoding.
        sys.stdout.buffer.write(document + b"\n")
        sys.stdout.buffer.flush()
    except OSError as error:
        if error.errno not in _READER_GONE:
            raise
        # The reader, such as `head`, has seen enough. Python would flush once more at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _escaped(letters: re.Match[bytes]) -> bytes:
    return json.dumps(letters[0].decode())[1:-1].encode()
