"""DEFLATE (RFC 1951), decoded twice over: quickly for the whole stream, and in words for a page."""
