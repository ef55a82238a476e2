// How many columns a character takes. The app lays the screen out with Rich's table, so the
// terminal must use the same one, or borders would shift beside a character on which they differ.
import { RUNS } from "./width-table.js"; // [first code point, width], in order

const JOINER = 0x200d;

function wcwidth(code) {
  if (code >= 32 && code < 127) return 1;
  let [low, high] = [0, RUNS.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (RUNS[middle][0] <= code) low = middle;
    else high = middle;
  }
  return RUNS[low][1];
}

// xterm.js packs a state, the width of the cell, and whether this joins the cell before.
function charProperties(code, before) {
  const widthBefore = (before >> 1) & 3;
  const joins = widthBefore > 0 && (wcwidth(code) === 0 || before >> 3 === 1);
  return ((code === JOINER) << 3) | ((joins ? widthBefore : wcwidth(code)) << 1) | joins;
}

export function useRichWidths(terminal) {
  terminal.unicode.register({ version: "rich", wcwidth, charProperties });
  terminal.unicode.activeVersion = "rich";
}
