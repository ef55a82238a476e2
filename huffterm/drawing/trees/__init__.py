"""The ways of laying out a tree, and of folding one that does not fit. Start at `folder.py`."""
