"""The method of a comparison: common seeds, and the statistics of each instance and of all."""
