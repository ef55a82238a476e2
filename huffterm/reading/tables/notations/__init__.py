"""One small reader for each way of writing a table. `../layouts.py` puts them in order.

Each module has `read(text, kind)`, which returns a list of `Listing`s. That is empty if the text is
not in its notation, and has several if the text can be understood in several ways. It raises
HufftermError if the text is in its notation but has a mistake.
"""
