"""Study, comparison and config files: their keys, reading and writing them, and their plans."""
