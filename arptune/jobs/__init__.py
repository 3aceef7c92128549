"""The Python interface: whole jobs, and the objects that they return."""
