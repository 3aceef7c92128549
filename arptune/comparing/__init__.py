"""The method of a comparison: common seeds, and the paper's statistics."""
