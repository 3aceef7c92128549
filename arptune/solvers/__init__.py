"""The built-in solvers, each in a file or a folder, and the moves and samples that they share."""
