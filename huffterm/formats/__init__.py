"""Real streams: from the bytes of a file to fields that say what they mean."""
