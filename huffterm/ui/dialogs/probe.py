"""Save the probe for the user's own compressor, or take it as the open file's original."""

from __future__ import annotations

from huffterm.coding.errors import HufftermError, printable
from huffterm.coding.recovery.probe import PROBE
from huffterm.export.atomic import atomic_file
from huffterm.reading.inputs import OriginalFile
from huffterm.state.model import Model
from huffterm.ui.dialogs.dialog import Picker, ask
from huffterm.ui.dialogs.exporting import ask_for_file

CHOICES = {
    "save": "Save the probe, a short text to run your compressor on",
    "use": "Take the probe as the original of the open file",
}


def probe(model: Model) -> None:
    def save(path: str, overwrite: bool) -> str:
        with atomic_file(path, overwrite) as file:
            file.write(PROBE)
        return f"Saved {printable(path)}. Compress it, and open the result."

    def choose(choice: str) -> None:
        workspace = model.workspace
        if choice == "save":
            model.probe_given = True
            ask_for_file(model, "A text for your own compressor to pack.", "probe.txt", save)
        elif workspace.sample or not workspace.inputs.message.raw:
            press = model.view.keys.press("open")
            raise HufftermError(f"first open the file that your compressor wrote, with {press}")
        else:
            inputs = workspace.inputs.with_original(OriginalFile(PROBE))
            model.replace_inputs(workspace.opened(inputs, []))

    # Whoever has saved it is most likely back with the result.
    order = reversed(CHOICES) if model.probe_given else iter(CHOICES)
    ask(model, Picker("The probe", {name: CHOICES[name] for name in order}), choose)
