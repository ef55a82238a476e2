// The page: a terminal, and the browser's files and clipboard. The app itself runs in worker.js.
import { Terminal } from "./xterm.js";
import { FitAddon } from "./addon-fit.js";
import { WebglAddon } from "./addon-webgl.js";
import { listenForTouch, manageKeyboard } from "./touch.js";
import { useRichWidths } from "./widths.js";

const BUSY_AFTER = 700; // milliseconds of silence from the worker
const KEPT_AFTER = 600; // milliseconds from a change to its being in the browser's storage
const TEXT_SIZES = [8, 10, 12, 14, 16, 18, 21, 24, 28, 32, 40, 48];
const byId = (id) => document.getElementById(id);
const dark = matchMedia("(prefers-color-scheme: dark)");
const calm = matchMedia("(prefers-reduced-motion: reduce)");
const small = innerWidth < 800 || innerHeight < 500;
const framed = window.top !== window; // then the keys are the outer page's, until a click

// The terminal

const terminal = (window.terminal = new Terminal({
  allowProposedApi: true,
  fontFamily: 'ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
  fontSize: TEXT_SIZES.find((size) => size === remembered().textSize) ?? (small ? 12 : 16),
  macOptionClickForcesSelection: true,
  scrollback: 0,
}));
const fitter = new FitAddon();
terminal.loadAddon(fitter);
useRichWidths(terminal);
terminal.open(byId("terminal"));
drawWithoutSeams();
fitter.fit();
terminal.textarea.setAttribute("aria-label", "huffterm. F6 leaves it.");
setScreenReader(remembered().screenReader === true);
if (!framed) terminal.focus();
new ResizeObserver(() => fitter.fit()).observe(byId("terminal"));

function drawWithoutSeams() {
  // WebGL joins lines and bars exactly, but it is slow without a graphics card.
  const probe = document.createElement("canvas");
  const gl = probe.getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  const about = gl?.getExtension("WEBGL_debug_renderer_info");
  if (!gl || /SwiftShader|llvmpipe/.test(about && gl.getParameter(about.UNMASKED_RENDERER_WEBGL))) {
    return;
  }
  try {
    const webgl = new WebglAddon();
    webgl.onContextLoss(() => webgl.dispose());
    terminal.loadAddon(webgl);
  } catch (error) {
    console.warn(error); // the terminal goes on drawing with the DOM
  }
}

function remembered() {
  try {
    return JSON.parse(localStorage.getItem("huffterm")) ?? {};
  } catch {
    return {}; // storage is turned off
  }
}

function remember(choices) {
  localStorage.setItem("huffterm", JSON.stringify({ ...remembered(), ...choices, version: 1 }));
}

function changeTextSize(steps) {
  const textSize = TEXT_SIZES[TEXT_SIZES.indexOf(terminal.options.fontSize) + steps];
  if (textSize) {
    terminal.options.fontSize = textSize;
    fitter.fit();
    remember({ textSize });
  }
}

// This is a choice, because xterm.js then takes no text from some on-screen keyboards.
function setScreenReader(on) {
  terminal.options.screenReaderMode = on;
  byId("reader").setAttribute("aria-pressed", on);
  // Its own announcements would be every redrawn border, so only the step's sentence is read.
  terminal.element.querySelector(".live-region")?.setAttribute("aria-live", "off");
}

function toggleScreenReader() {
  setScreenReader(!terminal.options.screenReaderMode);
  sendMotion();
  remember({ screenReader: terminal.options.screenReaderMode });
}

function sendMotion() {
  send("motion", !calm.matches && !terminal.options.screenReaderMode);
}

// Messages to and from the app. What is typed while it loads waits for it.

const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
let waiting = [];
let largestFile = Infinity;
let lastHeard = Infinity;
let remark = "";

function send(...message) {
  if (waiting) waiting.push(message);
  else worker.postMessage(message);
}

const fromApp = {
  write: (text) => terminal.write(text),
  alive() {},
  say: (words) => (byId("said").textContent = terminal.options.screenReaderMode ? words : ""),
  remark: (words) => (remark = words),
  boxes: manageKeyboard(terminal),
  failed: (cause) => fail(`huffterm cannot start: ${cause}`),
  stopped: () => fail("huffterm has stopped, through a fault of its own. Reload the page: your work is kept."),
  progress(share) {
    if (byId("progress").hidden) return; // another file has failed
    byId("progress").value = share;
    byId("message").textContent = share < 1 ? `Loading… ${Math.floor(100 * share)}%` : "Starting…";
  },
  ready(limit) {
    largestFile = limit;
    byId("cover").hidden = true;
    byId("open").disabled = byId("link").disabled = false;
    waiting.forEach((message) => worker.postMessage(message));
    waiting = null;
    navigator.serviceWorker?.register("offline.js").catch(console.warn);
  },
  colour(background, foreground) {
    const known = CSS.supports("color", background); // the ANSI themes name no colour
    document.body.style.setProperty("--paper", known ? background : "black");
    document.body.style.setProperty("--ink", known ? foreground : "white");
    terminal.options.theme = known ? { background, foreground } : {};
  },
  pick() {
    byId("file").value = "";
    try {
      byId("file").showPicker(); // WebKit ignores a click() that comes by way of the worker
    } catch {
      byId("file").click();
    }
  },
  download(name, bytes) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
};

worker.onmessage = ({ data: [kind, ...values] }) => {
  lastHeard = performance.now();
  fromApp[kind](...values);
};
worker.onerror = (event) => fromApp.failed(event.message ?? "some of its files are missing");
worker.postMessage([location.href, dark.matches, terminal.cols, terminal.rows]);

setInterval(() => {
  const busy = !waiting && performance.now() - lastHeard > BUSY_AFTER;
  const words = busy ? "Working… your keys will be taken in a moment." : remark;
  if (byId("status").textContent !== words) byId("status").textContent = words;
}, 200);

terminal.onData((data) => send("keys", data));
listenForTouch(terminal, (keys) => send("keys", keys));
terminal.onResize(({ cols, rows }) => send("resize", cols, rows));
dark.addEventListener("change", () => send("prefer", dark.matches));
calm.addEventListener("change", sendMotion);
sendMotion();
addEventListener("hashchange", () => setTimeout(() => location.reload(), KEPT_AFTER));

for (const [id, action] of Object.entries({
  open: () => send("command", "open"),
  link: () => send("command", "link"),
  smaller: () => changeTextSize(-1),
  larger: () => changeTextSize(1),
  reader: toggleScreenReader,
})) {
  byId(id).onclick = () => {
    terminal.focus();
    action();
  };
}

// Keys and the clipboard

terminal.attachCustomKeyEventHandler((event) => {
  if (event.key === "F6") {
    event.preventDefault();
    document.querySelector("header button:enabled").focus();
    return false;
  }
  if (event.key === "Tab" && terminal.options.screenReaderMode) return false;
  if (event.key === "c" && (event.ctrlKey || event.metaKey) && terminal.hasSelection()) {
    event.preventDefault();
    copy(terminal.getSelection());
    terminal.clearSelection();
    return false;
  }
  if (event.metaKey && /^[aczx]$/.test(event.key)) {
    // A Mac's editing keys act as the control keys do.
    if (event.type === "keydown") send("keys", String.fromCharCode(event.key.charCodeAt(0) - 96));
    event.preventDefault();
    return false;
  }
  const forBrowser = event.ctrlKey && !event.altKey ? /^[-+=0vV]$/ : /^F(5|11|12)$/;
  return !forBrowser.test(event.key); // zoom, paste, reload, full screen
});

terminal.parser.registerOscHandler(52, (request) => {
  const bytes = Uint8Array.from(atob(request.split(";")[1]), (letter) => letter.charCodeAt(0));
  copy(new TextDecoder().decode(bytes));
  return true;
});

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Plain http has only the older way.
    const box = document.body.appendChild(document.createElement("textarea"));
    box.value = text;
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    terminal.focus();
    if (!copied) prompt("This browser would not copy it for you, so here it is:", text);
  }
}

// Files. One byte past the limit is enough for the app to refuse a file.

async function read(file) {
  return [file.name, new Uint8Array(await file.slice(0, largestFile + 1).arrayBuffer())];
}

function unreadable() {
  remark = "That could not be read. Give a file, and not a folder.";
  setTimeout(() => (remark = ""), 8000);
}

byId("file").onchange = ({ target }) => {
  terminal.focus();
  if (target.files.length) read(target.files[0]).then((file) => send("picked", ...file), unreadable);
};
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  terminal.focus();
  const files = [...event.dataTransfer.files];
  if (files.length) Promise.all(files.map(read)).then((all) => send("dropped", all), unreadable);
  else terminal.paste(event.dataTransfer.getData("text/plain"));
});
