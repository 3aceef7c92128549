"""Running solvers: configs, tasks and their results, and the workers that run the tasks.

It also has the statistics that compare two configs' runs on the same tasks.
"""
