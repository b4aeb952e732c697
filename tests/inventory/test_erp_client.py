import subprocess
import sys

from tests.deployment import PATIENCE, ROOT


def test_the_example_cuts_its_second_order_from_the_first_one_s_leftovers(offcut):
    command = [sys.executable, ROOT / "examples" / "erp_client.py", str(offcut.http.base_url)]
    ran = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)

    assert ran.returncode == 0, ran.stderr
    first, second = ran.stdout.split("SO-1002")
    assert "fetch 1 plate(s) from bay 1" in first
    fetched = [line.split()[2] for line in second.splitlines() if "fetch" in line]
    assert fetched
    assert all(f"label {code}:" in first for code in fetched)
    assert "Plates used: 1. Open orders: 0." in second
