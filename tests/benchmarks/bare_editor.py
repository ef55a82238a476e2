"""The yardstick: a Textual editor and a label that counts its characters."""

import sys
from pathlib import Path

from textual.app import App
from textual.widgets import Label, TextArea


class BareEditor(App):
    def compose(self):
        text = Path(sys.argv[1]).read_text(encoding="utf-8")
        editor = TextArea(text)
        editor.cursor_blink = False
        yield editor
        yield Label(f"{len(text)} characters")

    def on_text_area_changed(self, event):
        self.query_one(Label).update(f"{len(event.text_area.text)} characters")


if __name__ == "__main__":
    BareEditor().run()
