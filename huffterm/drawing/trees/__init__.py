"""The ways of laying out a tree, and of folding one that does not fit. Start at `picture.py`.

A stub is a closed node, drawn in place of its whole subtree. A trail is the nodes from a root down
to some node. A layout has a `width`, a `height` and `row(y, marks)`, which draws one row.
"""
