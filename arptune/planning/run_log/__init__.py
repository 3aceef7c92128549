"""Files of runs that were made elsewhere, and how they become contenders of a comparison.

`reader` turns one file into runs. `series` sorts the runs of several files by solver and setting.
`importing` cuts a series at the comparison's budget, and has `agreement` check its best routes.
`wording` holds the notes that tell the user what was assumed, adjusted or left out.
"""
