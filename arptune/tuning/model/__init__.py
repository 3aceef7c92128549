"""The default search, in which one model of all runs proposes each round and the answer."""
