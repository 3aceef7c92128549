"""Makes a user's own copy of a built-in solver, for `arptune init --copy`."""
