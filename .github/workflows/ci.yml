name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Fetch the catalogue
        run: |
          make install
          ARPTUNE_CACHE="$RUNNER_TEMP" .venv/bin/arptune data --fetch
          echo "ARPTUNE_CATALOGUE=$RUNNER_TEMP/Candidate_Asteroids.txt.xz" >> "$GITHUB_ENV"
      # The published results have no download in this form, so their tests skip here.
      - run: ARPTUNE_WITHOUT_REFERENCE_DATA=1 .ci/run
