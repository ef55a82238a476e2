import io
import zlib

import pytest
from PIL import Image

from huffterm.examples.table import example
from huffterm.state.workspace import Workspace
from tests.state.support import do, model_of, real_file


def usual_jpeg():
    Image.new("L", (8, 8)).save(file := io.BytesIO(), "JPEG")
    return real_file(file.getvalue(), "jpeg")


@pytest.mark.parametrize(
    ("inputs", "counts"),
    [  # RFC 1951, 3.2.6; and T.81, table K.3
        (real_file(zlib.compress(b"abc"), "zlib"), "24 codewords of 7 bits, 152 of 8, 112 of 9."),
        (usual_jpeg(), "1 codeword of 2 bits, 5 of 3, 1 of 4, 1 of 5,"),
    ],
    ids=["deflate", "jpeg"],
)
def test_a_real_files_present_table(inputs, counts):
    model = model_of(Workspace(inputs))
    model.display.run_until(lambda: not model.view.parsing)
    present = do(model, "forward").stepper.tree
    assert counts in do(model, "build").stepper.frame.aside
    steps = do(model, "end").stepper
    assert steps.table.code == present.codewords and not steps.scene.captions.weighted


def test_at_the_end_of_a_header_it_is_the_table_that_was_sent():
    model = model_of(Workspace(example("gzip")))
    assert (
        do(model, "back", "forward", "build").stepper.construction.tree.name
        == "literal/length code"
    )
