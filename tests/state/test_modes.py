import pytest

from huffterm.state.modes import mode_of
from tests.formats.samples import gzipped, picture
from tests.state.support import TEXT, real_file
from tests.support import inputs

INPUTS = {
    "static": inputs(TEXT),
    "adaptive": inputs(TEXT, method="vitter"),
    "packed": inputs(TEXT, format="gzip"),
    "gzip": real_file(gzipped(), "gzip"),
    "jpeg": real_file(picture("JPEG"), "jpeg"),
}
ALLOWED = {
    "forward": "static adaptive packed gzip jpeg",
    "flip": "static adaptive packed gzip jpeg",
    "build": "static packed gzip jpeg",
    "radix": "static",
    "update": "adaptive",
    "compare": "static adaptive",
    "edit": "static adaptive packed",
    "outline": "packed gzip jpeg",
    "shade": "packed gzip",
}


@pytest.mark.parametrize("kind", INPUTS)
def test_a_command_is_refused_where_it_has_no_meaning(kind):
    exploration = INPUTS[kind].read([]).prepare()
    allowed = [command for command in ALLOWED if not mode_of(exploration).refusal(command)]
    assert allowed == [command for command, kinds in ALLOWED.items() if kind in kinds.split()]
