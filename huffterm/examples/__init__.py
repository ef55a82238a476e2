"""The built-in examples, and the files and programs that some of them need."""
