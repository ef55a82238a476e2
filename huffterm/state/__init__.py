"""The inputs, undo, the cursors, and what each command does to them. No Textual."""
