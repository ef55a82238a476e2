"""The yardstick: a 7-row Textual editor, and a label that counts its characters.

The label is updated without laying the screen out again, as a careful program would do it.
"""

import sys
from pathlib import Path

from textual.app import App
from textual.widgets import Label, TextArea


class BareEditor(App):
    CSS = "TextArea { height: 7; } Label { width: 1fr; }"

    def compose(self):
        text = Path(sys.argv[1]).read_text(encoding="utf-8")
        editor = TextArea(text)
        editor.cursor_blink = False
        yield editor
        yield Label(f"{len(text):,} characters")

    def on_text_area_changed(self, event):
        self.query_one(Label).update(f"{len(event.text_area.text):,} characters", layout=False)


if __name__ == "__main__":
    BareEditor().run()
