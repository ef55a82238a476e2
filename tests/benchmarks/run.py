"""`make bench`: huffterm against its yardsticks, as ratios from one run.

Name sections to run only those: `make bench ARGS="typing gzip"`.
"""

import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

import huffterm
from tests.benchmarks import app, bulk, files, homemade, large_files, limits, web

SECTIONS = (
    *(app.typing, app.moving, app.keeping, app.stepping, app.adapting, app.launching),
    *(limits.growth, limits.refusals, limits.memory),
    *(files.real_files, files.bombs, large_files.large_files, homemade.homemade),
    *(bulk.coding, bulk.gzip, web.site),
)

if __name__ == "__main__":
    # As pip does for an installed package, and has done for Textual.
    compileall.compile_dir(Path(huffterm.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    print(f"{'':<52}{'huffterm':>11}{'bare':>11}{'ratio':>8}")
    with tempfile.TemporaryDirectory() as scratch:
        for section in SECTIONS:
            if section.__name__ in sys.argv or not sys.argv[1:]:
                section(Path(scratch))
