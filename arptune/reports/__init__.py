"""Tables, statistics, plots and pages."""
