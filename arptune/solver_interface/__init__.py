"""What a solver is made of: its declaration, its parameters and its budget."""
