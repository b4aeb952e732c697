"""Writes today's OpenAPI document for the linter: python -m tests.compatibility.document FILE"""

import json
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from app.api.application import create_api
from app.api.waiting import Waiters
from app.planning.service import Service
from app.settings import Settings
from app.store.db.database import Database

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database.in_folder(Path(folder))) as empty,
    ):
        document = create_api(Service(Settings(), empty, None), Waiters(set, 1)).openapi()
    Path(sys.argv[1]).write_text(json.dumps(document, indent=1), encoding="utf-8")
