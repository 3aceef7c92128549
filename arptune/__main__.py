"""Runs the command line for `python -m arptune`."""

from arptune.cli import main

main()
