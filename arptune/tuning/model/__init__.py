"""The default search: one model of all runs proposes each round of configs, and the answer."""
