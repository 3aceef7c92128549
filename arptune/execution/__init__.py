"""A solver run as a task and a result, and the executors that turn one into the other."""
