"""The tour for newcomers. `steps.py` is its script, and `figures.py` fills in the numbers."""
