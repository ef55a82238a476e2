// What a finger can do: swipe to scroll, call up the on-screen keyboard, and tap the keys it lacks.

const KEYS = { esc: "\x1b", left: "\x1b[D", up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", enter: "\r" };
const ROWS_A_NOTCH = 2; // which is how far the app scrolls for a notch of the wheel
const WHEEL = { up: 64, down: 65, shift: 4 }; // in a terminal's report of the mouse

export function listenForTouch(terminal, sendKeys) {
  for (const button of document.querySelectorAll("#keys button")) {
    button.onmousedown = (event) => event.preventDefault(); // so that the keyboard stays as it is
    button.onclick = () => sendKeys(KEYS[button.dataset.key]);
  }

  let from = null;
  const listen = (name, handler) =>
    terminal.element.addEventListener(name, handler, { capture: true, passive: false });
  listen("touchstart", ({ touches }) => {
    const [x, y] = [touches[0].clientX, touches[0].clientY];
    from = touches.length === 1 ? { x, y, cell: cellAt(terminal, x, y).join(";") } : null;
  });
  listen("touchmove", (event) => {
    if (!from) return; // two fingers zoom
    event.preventDefault();
    event.stopPropagation();
    const notch = (ROWS_A_NOTCH * terminal.element.clientHeight) / terminal.rows;
    const now = { x: event.touches[0].clientX, y: event.touches[0].clientY };
    for (const [axis, held] of [["y", 0], ["x", WHEEL.shift]]) {
      while (Math.abs(now[axis] - from[axis]) >= notch) {
        const back = now[axis] > from[axis];
        from[axis] += back ? notch : -notch;
        sendKeys(`\x1b[<${(back ? WHEEL.up : WHEEL.down) + held};${from.cell}M`);
      }
    }
  });
}

// The whole terminal is one text field, so any tap would call up the keyboard. Only a tap on a box
// that takes typing should. A phone decides during the tap, too soon to ask the app, so the app
// calls the returned function whenever its boxes change, or the focus enters or leaves them.
export function manageKeyboard(terminal) {
  const field = terminal.textarea;
  let boxes = null; // each is [column, row, width, height], counted from 0
  let typing = true;
  let byMouse = true;

  function wantsKeyboard({ target, clientX, clientY }) {
    if (byMouse || !boxes || terminal.options.screenReaderMode) return true;
    if (target.closest("#keys")) return typing && field.inputMode !== "none";
    const [column, row] = cellAt(terminal, clientX, clientY);
    return boxes.some(([x, y, width, height]) =>
      x < column && column <= x + width && y < row && row <= y + height);
  }

  addEventListener("pointerdown", (event) => (byMouse = event.pointerType === "mouse"), true);
  // A tap ends in a mousedown, and a swipe does not.
  addEventListener("mousedown", (event) => {
    const mode = wantsKeyboard(event) ? "" : "none";
    if (field.inputMode === mode) return;
    field.inputMode = mode;
    if (document.activeElement === field) {
      field.blur(); // since a phone may look at the mode only as the focus arrives
      terminal.focus();
    }
  }, true);

  return (...state) => ([boxes, typing] = state);
}

// This gives the column and the row, counted from 1.
function cellAt(terminal, x, y) {
  const box = terminal.element.querySelector(".xterm-screen").getBoundingClientRect();
  const column = Math.floor(((x - box.left) / box.width) * terminal.cols) + 1;
  return [column, Math.floor(((y - box.top) / box.height) * terminal.rows) + 1];
}
