"""A model with no screen, and a small example that is worked by hand."""

from functools import partial
from queue import SimpleQueue

from huffterm.coding.message import Message
from huffterm.drawing.labels import Labels
from huffterm.reading.inputs import Inputs
from huffterm.state import commands
from huffterm.state.keys.keymap import Keymap
from huffterm.state.model import Model
from huffterm.state.view import View
from huffterm.state.workspace import Workspace
from tests.support import explore, inputs

PATIENCE = 60  # seconds; only a hang comes near it

# c (1) and b (2) merge first, then their sum (3) and a (4). The lighter branch gets 0.
TEXT = "abacaba"
CODE = {"a": "1", "b": "01", "c": "00"}
BITS = "1011001011"
ENDS = [1, 3, 4, 6, 7, 9, 10]  # of the codewords in BITS


class FakeDisplay:
    """Keeps what the model says. What is posted to it waits until `run_until`."""

    def __init__(self):
        self.said, self.posted = [], SimpleQueue()
        self.refuse = self.tell = self.open_practice = self.said.append
        self.post = self.posted.put

    def draw_soon(self):
        pass

    def attempt(self, action):
        action()

    def run_until(self, condition):
        while not condition():
            self.posted.get(timeout=PATIENCE)()


def workspace_on(*stages, **keywords):
    return Workspace(inputs(*stages, **keywords))


def model_of(workspace):
    model = Model(workspace, False, Keymap(), FakeDisplay())
    model.display.run = partial(commands.run, model)
    model.load(workspace)
    model.display.run_until(lambda: not model.view.loading)
    return model


def model_on(*stages, **keywords):
    return model_of(workspace_on(*stages, **keywords))


def view_on(*stages, **keywords):
    return View().with_exploration(explore(*stages, **keywords))


def started(activity, *stages, **keywords):
    return activity.start(explore(*stages, **keywords), Labels())


def real_file(data, format):
    return Inputs(Message.of(data)).unpacking(format)


def do(model, *names):
    """Run the commands in turn, and return the view that they leave."""
    for name in names:
        commands.run(model, name)
    return model.view


def code_of(workspace):
    return dict(workspace.evaluate()[0].code)


def words(row):
    return "".join(span.text for span in row)


def walk(stepper, move):
    """The stepper after each `move`, for as long as that advances its cursor."""
    while (later := move(stepper)).at != stepper.at:
        yield (stepper := later)
