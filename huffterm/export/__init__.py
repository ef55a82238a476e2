"""An exploration written out: as text, JSON, CSV, Markdown, DOT, SVG or LaTeX; and gzip."""
