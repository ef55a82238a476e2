"""Labels and layouts, as rows of (text, role). No colours, and no Textual."""
