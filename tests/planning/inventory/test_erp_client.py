import subprocess
import sys

from examples import erp_client
from tests.deployment import PATIENCE, ROOT


def test_the_example_cuts_its_second_order_from_the_first_one_s_leftovers(offcut):
    command = [sys.executable, ROOT / "examples" / "erp_client.py", str(offcut.http.base_url)]
    ran = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)

    assert ran.returncode == 0, ran.stderr
    first, second = ran.stdout.split("SO-1002", 1)
    assert "fetch 1 plate(s) from bay 1" in first
    fetched = [line.split()[2] for line in second.splitlines() if "fetch" in line]
    assert fetched
    assert all(f"label {code}:" in first for code in fetched)
    assert "Plates used: 1. Open orders: 0." in second
    assert [line.split("/")[-1] for line in second.splitlines() if "book" in line] == [
        "SO-1001",
        "SO-1002",
    ]


def test_the_example_books_nothing_twice_when_every_first_reply_is_lost(
    offcut, monkeypatch, capsys
):
    sent = []

    class Unlucky(erp_client.Offcut):
        def _send(self, request):
            reply = super()._send(request)
            if request not in sent:
                sent.append(request)
                raise ConnectionResetError
            return reply

    monkeypatch.setattr(erp_client, "PAUSES", [0])
    erp_client.run_shop(Unlucky(str(offcut.http.base_url)))

    assert "Plates used: 1. Open orders: 0." in capsys.readouterr().out
    material = sent[0].full_url.rpartition("/")[2]
    for things, count in {"plates": 1, "orders": 2}.items():
        page = offcut.http.get(f"/v1/{things}", params={"material": material}).json()
        assert len(page["items"]) == count
