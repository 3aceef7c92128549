"""Whole jobs: they join tuning to its listeners, for the command line and for Python."""
