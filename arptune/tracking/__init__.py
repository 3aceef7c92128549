"""MLflow: the only part that imports it."""
