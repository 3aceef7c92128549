"""What is stored, and where: records, Optuna's storage, comparisons.db and locks."""
