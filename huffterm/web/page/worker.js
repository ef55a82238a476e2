// Runs Python, off the page's thread, so that the page can still say when the app is busy.
import { loadPyodide } from "./pyodide.js";
import { keepFolder } from "./storage.js";

const SIZES = __LARGE_SIZES__;
const CACHE = `huffterm ${new URL("..", import.meta.url)} __BUILD__`; // as in offline.js
const STATE = "/home/pyodide/.local/state/huffterm";
const HEARTBEAT = 200; // milliseconds

const host = {
  send: (...message) => postMessage(message.map((each) => each?.toJs?.() ?? each)),
  cut(unit, text) {
    if (unit === "word") {
      return text.match(/[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]+|./gsu) ?? [];
    }
    const segmenter = new Intl.Segmenter(); // which is slow on a long string
    const lines = text.split(/(?<=\n)/);
    return lines.flatMap((line) => Array.from(segmenter.segment(line), (each) => each.segment));
  },
};

// The large files are fetched all at once, with progress, and kept for a return visit.
const total = Object.values(SIZES).reduce((sum, size) => sum + size);
let received = 0;

async function fetchLarge(name) {
  const url = new URL(name, import.meta.url);
  const cache = await self.caches?.open(CACHE).catch(console.warn);
  // A damaged copy may be in our cache or the browser's, so the second try passes both by.
  for (const mode of ["default", "reload"]) {
    const response = await fetch(url, { cache: mode }).catch(() => null);
    if (!response?.ok) throw new Error(`${name} could not be fetched`);
    const forCache = response.clone();
    const bytes = await unpacked(response).catch(() => null);
    if (bytes) {
      cache?.put(url, forCache).catch(console.warn);
      return bytes;
    }
    await cache?.delete(url);
  }
  throw new Error(`${name} is damaged or incomplete`);
}

// This fails unless the whole file has come, since gzip ends with a checksum.
async function unpacked(response) {
  const counter = new TransformStream({
    transform(chunk, next) {
      host.send("progress", (received += chunk.length) / total);
      next.enqueue(chunk);
    },
  });
  const bytes = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
  return new Response(bytes).arrayBuffer();
}

async function start(link, dark, columns, rows) {
  if (!self.WebAssembly) throw new Error("this browser has WebAssembly turned off");
  const [wasm, library, app] = await Promise.all(
    ["pyodide.asm.wasm.bin", "python_stdlib.zip.bin", "app.zip.bin"].map(fetchLarge),
  );
  // Pyodide takes those two only by fetching them.
  const plainFetch = fetch;
  self.fetch = async (url) => {
    if (/\.wasm$/.test(url)) return new Response(wasm, { headers: { "Content-Type": "application/wasm" } });
    return /\.zip$/.test(url) ? new Response(library) : plainFetch(url);
  };
  const pyodide = await loadPyodide({
    indexURL: new URL(".", import.meta.url).href,
    env: { HOME: "/home/pyodide", TERM: "xterm-256color", COLORTERM: "truecolor" },
  });
  self.fetch = plainFetch;
  pyodide.FS.writeFile("/app.zip", new Uint8Array(app));
  pyodide.runPython("import gc, sys; gc.disable(); sys.path.insert(0, '/app.zip')");
  let receive = null;
  const warn = (cause) => host.send("remark", `Your work is not being kept: ${cause}`);
  const keep = await keepFolder(pyodide.FS, STATE, warn, () => receive?.(["stored"]));
  host.store_now = keep;
  receive = pyodide.pyimport("huffterm.web.app").start(host, link, dark, columns, rows);
  onmessage = ({ data }) => receive(data);
  setInterval(() => {
    host.send("alive");
    keep();
  }, HEARTBEAT);
}

onmessage = ({ data }) =>
  start(...data).catch((error) => {
    console.error(error);
    host.send("failed", String(error.message ?? error).match(/^\w+Error: .*/m)?.[0] ?? error.message);
  });
