"""What is drawn only for a real file: its bytes, its tables, its output and its sizes."""
