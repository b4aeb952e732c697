"""On PYTHONPATH, this gives every Python process those traits of Windows that can be imitated."""

import os
import signal
import sys
import time

TICK_NS = 15_625_000

for name in ("nice", "fork", "forkpty", "killpg", "setsid", "getpgid", "getloadavg", "mkfifo"):
    delattr(os, name)
for name in ("SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "alarm", "setitimer"):
    delattr(signal, name)
signal.SIGBREAK = signal.SIGUSR2

_time_ns, _monotonic_ns = time.time_ns, time.monotonic_ns
time.time_ns = lambda: _time_ns() // TICK_NS * TICK_NS
time.time = lambda: time.time_ns() / 1e9
time.monotonic = lambda: _monotonic_ns() // TICK_NS * TICK_NS / 1e9

sys.executable = os.environ["VENV_LAUNCHER"]
