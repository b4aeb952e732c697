"""What the solver process asks of Linux, macOS or Windows before it starts to work."""

import os
import signal
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO

import psutil

_NICENESS = 10  # beside a busy process of normal priority, a tenth of the core


def ignore_stop_signals() -> None:
    """Ctrl-C reaches the whole process group, but the worker must hand the job back first."""
    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)


def give_way() -> None:
    """A search fills every core, and must not keep the API or the database waiting."""
    with suppress(OSError, psutil.Error):  # where that is forbidden, it can still solve
        process = psutil.Process()
        windows_class = getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", None)
        process.nice(windows_class or process.nice() + _NICENESS)
    if sys.platform == "linux":
        with suppress(OSError):  # short of memory, Linux should kill this process, not the worker
            Path("/proc/self/oom_score_adj").write_bytes(b"1000")


def take_standard_streams() -> tuple[IO[bytes], IO[bytes]]:
    """Standard input and output, moved to where no library looks for them."""
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # On Windows a native library inspects standard input as it loads, and hangs while a thread
    # is reading from that pipe (https://github.com/numpy/numpy/issues/24290).
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)  # whatever native code prints must not end up among the messages
    return incoming, outgoing
