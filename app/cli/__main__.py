"""`python -m app.cli` is `offcut`."""

import sys

from app.cli.main import main

sys.exit(main())
