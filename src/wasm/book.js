/** The numbers in a page of memory. */
const PAGE = 512;

/** @param {Float64Array} cells */
function copyOf(cells) {
  const copy = new Float64Array(cells.length);
  // The system hands over a new page when it is first written, which takes longer in the middle of a copy.
  for (let cell = 0; cell < copy.length; cell += PAGE) copy[cell] = 0;
  copy.set(cells);
  return copy;
}

/**
 * A rate book with no refusals. It is made in one call, since each crossing from WebAssembly costs as much as 100 cells.
 * @param {Float64Array} net a view of the engine's memory
 * @param {Float64Array} gross likewise, and empty without expenses
 */
export function bookOf(net, gross) {
  const netPremium = copyOf(net);
  return { netPremium, grossPremium: gross.length > 0 ? copyOf(gross) : netPremium, refused: [], refusals: [] };
}
