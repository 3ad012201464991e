PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
NOTEBOOKS := $(wildcard book/*.ipynb book/beyond/*.ipynb book/workbook/*.ipynb)
CHAPTERS ?= $(NOTEBOOKS)

# Notebooks must start this environment's kernel, whatever else is installed.
OUTER_PATH := $(PATH)
export PATH := $(CURDIR)/$(BIN):$(PATH)
export JUPYTER_PREFER_ENV_PATH := 1

.PHONY: book pdf quick test browser-check install-check mutants refresh lab tables bench pins pins-check clean

book: $(INSTALLED)
	$(BIN)/jupyter-book build . --all --warningiserror --keep-going
	@echo "Open file://$(CURDIR)/_build/html/index.html"

# Prints the site with Chromium, and looks for that before the long build.
pdf: $(INSTALLED)
	@$(BIN)/python scripts/browser.py
	$(MAKE) book
	$(BIN)/python scripts/make_pdf.py _build/html _build/bbmp.pdf

define LINT
$(BIN)/ruff check
$(BIN)/ruff format --check
if command -v biome >/dev/null; then biome check --error-on-warnings; \
else echo "JavaScript is not linted: PyPI has no Biome for this platform."; fi
endef

# A notebook's cells must stay on one worker. Each worker has one core, so BLAS gets one thread.
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses=auto --dist=loadfile

quick: $(INSTALLED)
	$(LINT)
	$(BIN)/mypy
	$(PYTEST) bbmp tests --ignore=tests/book -m "not slow"

# A first mypy takes long. So it fills its cache in the tests' pauses, and reports last.
# The chapters pause most, and so come first. The short test files then keep the workers level.
test: $(INSTALLED)
	$(LINT)
	nice $(BIN)/mypy >/dev/null & $(PYTEST) --no-loadscope-reorder && wait
	$(BIN)/mypy

# Needs a built book, and Chromium on the PATH or named by CHROMIUM.
browser-check: $(INSTALLED)
	$(BIN)/python scripts/check_site.py _build/html
	$(BIN)/python scripts/check_lab.py $(CHAPTERS)

# Installs the last commit by its git URL, then a wheel, and runs each chapter outside the checkout.
install-check: $(INSTALLED)
	$(BIN)/python scripts/check_install.py $(CHAPTERS)

mutants: $(INSTALLED)
	$(BIN)/python scripts/mutants.py $(ARGS)

refresh: $(INSTALLED)
	$(BIN)/python scripts/refresh.py $(CHAPTERS)

# JupyterLab runs the scripts of stored outputs, such as Back and Next, only in a signed notebook.
# The settings make it lay out every cell: with guessed heights, a link can miss its heading.
lab: $(INSTALLED)
	@$(BIN)/jupyter trust $(NOTEBOOKS) >/dev/null
	$(BIN)/jupyter lab book/start-here.ipynb --LabApp.app_settings_dir="$(CURDIR)/scripts/lab_settings" $(ARGS)

tables: $(INSTALLED)
	$(BIN)/python -m bbmp.experiments --out book/results $(ARGS)

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks $(ARGS)

# Keeps each pinned version that still fits. ARGS=--upgrade takes the newest instead.
pins: $(INSTALLED)
	$(BIN)/uv pip compile pyproject.toml requirements.in --extra book --output-file requirements.txt \
		--universal --python-version 3.11.0 --no-annotate --custom-compile-command "make pins" --quiet $(ARGS)

pins-check: $(INSTALLED)
	$(BIN)/python scripts/check_pins.py

clean:
	rm -rf _build

$(INSTALLED): requirements.txt pyproject.toml
	@# Until an installation has succeeded, PYTHON decides, and not what a failed one left behind.
	@test -f $@ || PATH="$(OUTER_PATH)" $(PYTHON) scripts/create_venv.py
	$(BIN)/python -m pip install --quiet --requirement requirements.txt --editable .
	@# Build the font cache now: its notice would count as an error in a chapter.
	$(BIN)/python -c "import matplotlib.pyplot"
	touch $@
