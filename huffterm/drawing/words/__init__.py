"""Sentences for people: on a step, an edit, a verdict, or a home-made file."""
