"""The search by racing, for Optuna's own samplers and pruners."""
