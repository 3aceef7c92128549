"""The method of a study: a search, a final race, a verdict and an ablation."""
