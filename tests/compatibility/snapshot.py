"""Stores today's OpenAPI document as the promise: python -m tests.compatibility.snapshot"""

import json
import tempfile
from pathlib import Path

from tests.compatibility.breaks import breaking_changes
from tests.deployment import Deployment

SNAPSHOT = Path(__file__).with_name("openapi.json")


def promised():
    return json.loads(SNAPSHOT.read_text(encoding="utf-8"))


def main():
    with tempfile.TemporaryDirectory() as folder, Deployment(Path(folder)) as offcut:
        offcut.start_server()
        document = offcut.http.get("/openapi.json").raise_for_status().json()
    for change in breaking_changes(promised(), document) if SNAPSHOT.exists() else []:
        print(f"This breaks clients: {change}")
    SNAPSHOT.write_text(json.dumps(document, indent=1, sort_keys=True) + "\n", encoding="utf-8")
    print(f"Wrote {SNAPSHOT}.")


if __name__ == "__main__":
    main()
