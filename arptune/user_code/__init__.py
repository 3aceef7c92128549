"""Finding a solver by its name, sending it to a worker, and telling that it has changed."""
