// Turns an argument into one list of numbers and one text, which convert.rs reads back. Asking for each value from
// inside WebAssembly would take longer than a rate book does.

// A finite number stands for itself. Anything else is NaN, one of these, and a number that says more.
const [NUMBER, NULL, UNDEFINED, FLAG, TEXT, LIST, OBJECT] = [0, 1, 2, 3, 4, 5, 6];
// Each of these ends the list.
const [TOO_DEEP, TOO_LONG, TOO_MANY, NOT_PLAIN] = [7, 8, 9, 10];

/** @typedef {{ numbers: number[], text: string, values: number, mostValues: number, longestText: number }} Tape */

let lastText = "";

/**
 * @param {Tape} tape
 * @param {number} kind
 * @param {number} detail
 */
function mark(tape, kind, detail) {
  tape.numbers.push(NaN, kind, detail);
  return kind < TOO_DEEP;
}

/**
 * Keeps within fixed bounds, so that a cycle or a huge sparse array is refused at once. Returns whether to go on.
 * @param {Tape} tape
 * @param {any} value
 * @param {number} depthLeft
 * @returns {boolean}
 */
function add(tape, value, depthLeft) {
  if (typeof value === "number")
    return Number.isFinite(value) ? tape.numbers.push(value) > 0 : mark(tape, NUMBER, value);
  if (typeof value === "string") {
    if (value.length > tape.longestText) return mark(tape, TOO_LONG, value.length);
    if ((tape.values += value.length >> 5) > tape.mostValues) return mark(tape, TOO_MANY, tape.values);
    // The space keeps half a character at the end of one text from joining the next.
    tape.text += value + " ";
    return mark(tape, TEXT, value.length);
  }
  if (typeof value === "boolean") return mark(tape, FLAG, +value);
  if (value === null || value === undefined) return mark(tape, value === null ? NULL : UNDEFINED, 0);
  if (typeof value !== "object") return mark(tape, NOT_PLAIN, 0);
  if (depthLeft === 0) return mark(tape, TOO_DEEP, 0);

  let items = value;
  let keys;
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    try {
      keys = Object.keys(value);
      items = Object.values(value);
    } catch {
      return mark(tape, NOT_PLAIN, 0);
    }
    if (keys.length === 0 && value instanceof Map) return mark(tape, NOT_PLAIN, 0);
  }
  const length = (keys ?? items).length ?? 0;
  if ((tape.values += length) > tape.mostValues) return mark(tape, TOO_MANY, tape.values);
  mark(tape, keys ? OBJECT : LIST, length);
  for (let index = 0; index < length; index++) {
    if (keys && !add(tape, keys[index], 0)) return false;
    if (!add(tape, items[index], depthLeft - 1)) return false;
  }
  return true;
}

/**
 * @param {unknown} value
 * @param {number} mostDepth
 * @param {number} mostValues
 * @param {number} longestText
 */
export function flatten(value, mostDepth, mostValues, longestText) {
  const tape = { numbers: [], text: "", values: 0, mostValues, longestText };
  add(tape, value, mostDepth);
  lastText = tape.text;
  return tape.numbers;
}

/** The keys and texts of the value that was flattened last. */
export function takeText() {
  const text = lastText;
  lastText = "";
  return text;
}
