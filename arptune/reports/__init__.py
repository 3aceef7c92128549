"""Presents results as tables, sentences, plots, HTML pages and exported files."""
