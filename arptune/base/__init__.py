"""Utilities that all other packages use: errors, limits, files, processes and secrets."""
