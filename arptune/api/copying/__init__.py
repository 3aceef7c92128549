"""A user's own copy of a built-in solver, which `arptune init --copy` writes."""
