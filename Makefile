PYTHON ?= python3
PORT ?= 8000
DATA ?= data
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
# One worker for each core. `make test WORKERS=0` runs the tests in one process.
WORKERS ?= auto
PYTEST := $(BIN)/python -m pytest -rfEs -n $(WORKERS)
KERNEL_TESTS := $(addprefix tests/solver/, \
	kernels models search test_against_brute_force.py test_all_rules.py test_leftovers.py \
	test_proofs.py test_real_machines.py)

.PHONY: run test test-all test-bounds lint format drawing

# Starts the service, sends it the example kitchen, and keeps serving until Ctrl-C.
run: $(VENV)/.installed
	@$(BIN)/python examples/first_plan.py --serve --port $(PORT) --data "$(DATA)"

# The quick tests of every feature. Some need PostgreSQL, Redis or Chromium; without it, -rs prints
# why they are skipped.
test: $(VENV)/.installed-dev
	$(PYTEST) -m "not slow"

test-all: $(VENV)/.installed-dev
	$(PYTEST)

# Compiled code reads past an array's end in silence. numba's cache ignores this setting, so the
# checked kernels get a cache of their own.
test-bounds: $(VENV)/.installed-dev
	NUMBA_BOUNDSCHECK=1 NUMBA_CACHE_DIR="$(abspath $(VENV))/checked-kernels" $(PYTEST) $(KERNEL_TESTS)

REDOCLY := REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true node_modules/.bin/redocly

# tsc checks the page against types that are generated from the OpenAPI document.
lint: $(VENV)/.installed-dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32
	$(BIN)/lint-imports
	$(BIN)/python -m tests.compatibility.document $(VENV)/openapi.json
	$(REDOCLY) lint --format stylish $(VENV)/openapi.json
	$(REDOCLY) generate-client $(VENV)/openapi.json --output types/openapi.ts
	npm run --silent lint

format: $(VENV)/.installed-dev node_modules/.installed
	$(BIN)/ruff format .
	npm run --silent format

# The picture in the README.
drawing: $(VENV)/.installed
	$(BIN)/offcut solve app/examples/kitchen.json --svg docs/kitchen.svg > /dev/null

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "offcut needs Python 3.11 or later. Name one: make PYTHON=python3.11"; exit 1; }
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing offcut into $(VENV) ..."
	@$(INSTALL) -e .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing offcut and its test tools into $(VENV) ..."
	@$(INSTALL) -e '.[dev]'
	@touch $(VENV)/.installed $@

# Prettier and tsc check the page, and Redocly the OpenAPI document. package.json has their versions.
node_modules/.installed: package.json
	@command -v npm > /dev/null || \
		{ echo "Linting needs Node.js 20.19 or 22.12 or later, with npm. Install it."; exit 1; }
	npm install --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel error
	@touch $@
