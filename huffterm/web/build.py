"""Build the static site from a checkout: `python huffterm/web/build.py [FOLDER]`."""

from __future__ import annotations

import gzip
import hashlib
import json
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
MARK = "offline.js"  # a folder that holds this file is an earlier build
OUTER = ("index.html", MARK)  # these keep their addresses from build to build
FROM_NPM = {  # .js, since some hosts give .mjs a type that browsers refuse
    "pyodide.js": "pyodide/pyodide.mjs",
    "pyodide.asm.js": "pyodide/pyodide.asm.js",
    "pyodide-lock.json": "pyodide/pyodide-lock.json",
    "xterm.js": "@xterm/xterm/lib/xterm.mjs",
    "xterm.css": "@xterm/xterm/css/xterm.css",
    "addon-fit.js": "@xterm/addon-fit/lib/addon-fit.mjs",
    "addon-webgl.js": "@xterm/addon-webgl/lib/addon-webgl.mjs",
}
# Native code, what only this script needs, and Pygments' languages
LEFT_OUT = re.compile(
    r"bin/|.*\.(so|pyd|pyi|pyc)$|.*/(RECORD|direct_url\.json)$|huffterm/web/(page/|build)"
    r"|pygments/lexers/(?!__init__|_mapping|special)"
)
WIDTH_TABLE = """
from itertools import groupby
from rich.cells import cell_len, get_character_cell_size as width
codes = range(0x110000)
runs = [[next(run), n] for n, run in groupby(codes, lambda code: width(chr(code)))]
widened = [code for code in codes[:0x20000] if cell_len(chr(code) + "\\ufe0f") > width(chr(code))]
print(f"export const RUNS = {runs};")
print(f"export const WIDENED = new Set({widened});")
"""
# Pyodide's package has no licence file, so this says what it holds and where each text is.
PYODIDE_NOTICE = """\
Pyodide {version} is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide/tree/{version}

Its WebAssembly holds the following, each under its own licence:

Python      PSF License           https://docs.python.org/3/license.html
Emscripten  MIT, or NCSA          https://github.com/emscripten-core/emscripten/blob/main/LICENSE
expat       MIT                   https://github.com/libexpat/libexpat/blob/master/COPYING
libffi      MIT                   https://github.com/libffi/libffi/blob/master/LICENSE
libmpdec    BSD, of two clauses   https://www.bytereef.org/mpdecimal/
bzip2       Its own, like BSD's   https://sourceware.org/bzip2/
zlib        The zlib licence      https://zlib.net/zlib_license.html
"""


def build(site: Path) -> None:
    if site.exists() and any(site.iterdir()) and not (site / MARK).exists():
        sys.exit(f"{site} holds something other than an earlier build; move it, or name another")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        _install(scratch)
        assets = _assets(scratch)
        licences = _licences(scratch)
    shutil.rmtree(site, ignore_errors=True)
    write_site(site, assets)
    (site / "licences.txt").write_text(licences, encoding="utf-8")
    print(f"Built {site}: {sum(map(len, assets.values())) / 1e6:.1f} MB")


def write_site(site: Path, assets: dict[str, bytes]) -> None:
    """Write the site.

    The assets go in a folder named for their digest, so that no cache can mix two builds.
    """
    digest = hashlib.sha256(b"".join(assets.values())).hexdigest()[:12]
    (site / digest).mkdir(parents=True)
    large = {name: len(data) for name, data in assets.items() if name.endswith(".bin")}
    values = {"BUILD": digest, "LARGE_SIZES": json.dumps(large)}
    inner = {name: _filled(name, assets[name], values) for name in assets if name not in OUTER}
    values["SIZES"] = json.dumps({name: len(data) for name, data in inner.items()})
    for name, data in inner.items():
        (site / digest / name).write_bytes(data)
    for name in OUTER:
        (site / name).write_bytes(_filled(name, assets[name], values))


def _filled(name: str, data: bytes, values: dict[str, str]) -> bytes:
    """Put the values in place of `__BUILD__` and the like, if this is a file of our own."""
    if (HERE / "page" / name).exists():
        for key, value in values.items():
            data = data.replace(f"__{key}__".encode(), value.encode())
    return data


def _run(command: list[str], folder: Path) -> None:
    if not (program := shutil.which(command[0])):
        sys.exit(f"building the site needs {command[0]}, which comes with Node.js 18 or later")
    if subprocess.run([program, *command[1:]], cwd=folder, check=False).returncode:
        sys.exit(f"the site was not built, since this failed: {' '.join(command)}")


def _install(scratch: Path) -> None:
    for name in ("package.json", "precompile.mjs"):
        shutil.copy(HERE / name, scratch)
    quietly = ["--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error"]
    _run(["npm", "install", "--ignore-scripts", "--prefer-offline", *quietly], scratch)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    packages = [str(HERE.parent.parent), "--requirement", str(HERE / "requirements.txt")]
    _run([*pip, "--no-compile", "--no-deps", "--target", "python", *packages], scratch)


def _assets(scratch: Path) -> dict[str, bytes]:
    python, modules = scratch / "python", scratch / "node_modules"
    with zipfile.ZipFile(scratch / "source.zip", "w") as archive:
        for path in sorted(python.rglob("*")):
            name = path.relative_to(python).as_posix()
            if path.is_file() and not LEFT_OUT.match(name):
                archive.writestr(name, path.read_bytes())
    standard_library = "node_modules/pyodide/python_stdlib.zip"
    _run(["node", "precompile.mjs", "source.zip", "app.zip", standard_library, "lib.zip"], scratch)
    large = {
        "pyodide.asm.wasm": modules / "pyodide/pyodide.asm.wasm",
        "python_stdlib.zip": scratch / "lib.zip",
        "app.zip": scratch / "app.zip",
    }
    return {
        **{path.name: path.read_bytes() for path in sorted((HERE / "page").iterdir())},
        **{name: (modules / source).read_bytes() for name, source in FROM_NPM.items()},
        "width-table.js": _width_table(python),
        # Many hosts compress nothing, so worker.js unpacks these. Some would meddle with a ".gz".
        **{f"{n}.bin": gzip.compress(path.read_bytes(), 6, mtime=0) for n, path in large.items()},
    }


def _width_table(packages: Path) -> bytes:
    """Return a script with the width of every character, as the site's own Rich has it."""
    command = [sys.executable, "-c", WIDTH_TABLE]
    return subprocess.run(command, cwd=packages, capture_output=True, check=True).stdout


def _licences(scratch: Path) -> str:
    version = json.loads((HERE / "package.json").read_text())["dependencies"]["pyodide"]
    texts = {"pyodide": PYODIDE_NOTICE.format(version=version)}
    # The texts that are not in any package are taken from this computer, where it has them.
    for name, path in (
        ("Python", Path(sysconfig.get_path("stdlib"), "LICENSE.txt")),
        ("Mozilla Public License", Path("/usr/share/common-licenses/MPL-2.0")),
    ):
        if path.exists():
            texts[name] = path.read_text(encoding="utf-8")
    for package in sorted([*scratch.glob("node_modules/@xterm/*"), *scratch.glob("python/*-info")]):
        files = (path for path in package.rglob("*") if path.is_file())
        if found := sorted(p for p in files if re.match("LICEN[CS]E|NOTICE|COPYING", p.name)):
            name = package.name.removesuffix(".dist-info")
            texts[name] = "\n".join(path.read_text(encoding="utf-8") for path in found)
    return "".join(f"==== {name} ====\n\n{text}\n\n" for name, text in texts.items())


if __name__ == "__main__":
    build(Path(sys.argv[1] if sys.argv[1:] else "site"))
