"""Studies and comparisons: their files, how they run, and what they store."""
