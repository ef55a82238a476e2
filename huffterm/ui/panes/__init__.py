"""A file to a pane. Each draws a `View`, and changes nothing."""
