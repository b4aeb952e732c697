"""`python -m offcut` is the command `offcut`."""

import sys

from app.cli.main import main

sys.exit(main())
