"""Mirroring studies and comparisons in MLflow."""
