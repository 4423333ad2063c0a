// Turns an argument into one list of numbers, which convert.rs reads back. Asking for each value from inside
// WebAssembly would take longer than a rate book does. So would a call for each number here, until it is optimised.

// Each value is one of these, and a number that says more. A text goes on with its units of UTF-16, three to a number; a list
// with its items, which are bare if all are finite; and an object with each key and its value.
const [NUMBER, NULL, UNDEFINED, FLAG, TEXT, LIST, FINITE_LIST, OBJECT] = [0, 1, 2, 3, 4, 5, 6, 7];
// Each of these ends the list.
const [TOO_DEEP, TOO_LONG, TOO_MANY, NOT_PLAIN] = [8, 9, 10, 11];

/** @typedef {{ numbers: Float64Array, length: number, values: number, mostValues: number, longestText: number }} Tape */

/** Room for most arguments. It is taken while in use, since a getter may call the engine again. */
let spare = /** @type {Float64Array | undefined} */ (undefined);

/**
 * Leaves room after it for `more` numbers. Returns whether to go on.
 * @param {Tape} tape
 * @param {number} kind
 * @param {number} detail
 */
function mark(tape, kind, detail, more = 0) {
  let { numbers } = tape;
  const at = tape.length;
  if ((tape.length = at + 2 + more) > numbers.length) {
    (tape.numbers = new Float64Array(2 * tape.length)).set(numbers);
    numbers = tape.numbers;
  }
  numbers[at] = kind;
  numbers[at + 1] = detail;
  return kind < TOO_DEEP;
}

/**
 * @param {Tape} tape
 * @param {string} text
 */
function addText(tape, text) {
  const { length } = text;
  if (length > tape.longestText) return mark(tape, TOO_LONG, length);
  if ((tape.values += length >> 5) > tape.mostValues) return mark(tape, TOO_MANY, tape.values);
  let at = tape.length + 2;
  mark(tape, TEXT, length, ((length + 2) / 3) | 0);
  const { numbers } = tape;
  for (let from = 0; from < length; from += 3) {
    const second = from + 1 < length ? text.charCodeAt(from + 1) : 0;
    const third = from + 2 < length ? text.charCodeAt(from + 2) : 0;
    numbers[at++] = text.charCodeAt(from) + 65536 * (second + 65536 * third);
  }
  return true;
}

/**
 * Keeps within fixed bounds, so that a cycle or a huge sparse array is refused at once. Returns whether to go on.
 * @param {Tape} tape
 * @param {any} value
 * @param {number} depthLeft
 * @returns {boolean}
 */
function add(tape, value, depthLeft) {
  if (typeof value === "number") return mark(tape, NUMBER, value);
  if (typeof value === "string") return addText(tape, value);
  if (typeof value === "boolean") return mark(tape, FLAG, +value);
  if (value === null || value === undefined) return mark(tape, value === null ? NULL : UNDEFINED, 0);
  if (typeof value !== "object") return mark(tape, NOT_PLAIN, 0);
  if (depthLeft === 0) return mark(tape, TOO_DEEP, 0);

  /** @type {string[] | undefined} */
  let keys;
  /** @type {any[]} */
  let items;
  // Whatever a getter or a proxy throws must not pass through WebAssembly, which would never get its stack back.
  try {
    keys = Array.isArray(value) || ArrayBuffer.isView(value) ? undefined : Object.keys(value);
    if (keys?.length === 0 && value instanceof Map) return mark(tape, NOT_PLAIN, 0);
    if ((tape.values += (keys ?? value).length ?? 0) > tape.mostValues) return mark(tape, TOO_MANY, tape.values);
    items = keys ? Object.values(value) : Array.from(value);
  } catch {
    return mark(tape, NOT_PLAIN, 0);
  }
  const { length } = keys ?? items;
  if (!keys && items.every(Number.isFinite)) {
    mark(tape, FINITE_LIST, length, length);
    tape.numbers.set(items, tape.length - length);
    return true;
  }
  mark(tape, keys ? OBJECT : LIST, length);
  for (let index = 0; index < length; index++) {
    if (keys && !addText(tape, keys[index])) return false;
    if (!add(tape, items[index], depthLeft - 1)) return false;
  }
  return true;
}

/**
 * The list is good until the next call.
 * @param {unknown} value
 * @param {number} mostDepth
 * @param {number} mostValues
 * @param {number} longestText
 */
export function flatten(value, mostDepth, mostValues, longestText) {
  const numbers = spare ?? new Float64Array(1024);
  const tape = { numbers, length: 0, values: 0, mostValues, longestText };
  spare = undefined;
  add(tape, value, mostDepth);
  spare = numbers;
  return tape.numbers.subarray(0, tape.length);
}
