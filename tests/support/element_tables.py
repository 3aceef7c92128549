"""A small table of orbital elements with no fault in it, for tests that need a user's table."""

# Invented orbits.
CLEAN = """full_name,epoch,a,e,i,om,w,ma
"   1 Åsa (A1, b)",2460600.5,2.75,0.08,10.5,80.25,73.5,145.75
#2 Bo,2460600.5,2.36,0.09,7.125,103.5,151.5,278.25
3 Cy,2460600.5,3.1,0.2,3.5,283.5,312.5,36.5
"""
