// How many columns a character takes. The app lays the screen out with Rich's table, so the
// terminal must use the same one, or borders would shift beside a character on which they differ.
// RUNS has [first code point, width], in order. WIDENED has what the emoji selector makes wide.
import { RUNS, WIDENED } from "./width-table.js";

const JOINER = 0x200d;
const EMOJI_SELECTOR = 0xfe0f;
const [AFTER_JOINER, MAY_WIDEN] = [1, 2]; // the bits of a cell's state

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
  const [state, width] = [before >> 3, (before >> 1) & 3];
  const packed = (state, width, joins) => (state << 3) | (width << 1) | joins;
  if (width === 0 || (wcwidth(code) > 0 && !(state & AFTER_JOINER))) {
    return packed(WIDENED.has(code) ? MAY_WIDEN : 0, wcwidth(code), false);
  }
  if (state & AFTER_JOINER) return packed(state & MAY_WIDEN, width, true);
  if (code === EMOJI_SELECTOR && state & MAY_WIDEN) return packed(0, 2, true);
  return packed(code === JOINER ? state | AFTER_JOINER : state, width, true);
}

export function useRichWidths(terminal) {
  terminal.unicode.register({ version: "rich", wcwidth, charProperties });
  terminal.unicode.activeVersion = "rich";
}
