// How a release's calls are written down, and how today's results are held to them.

/** In a recorded result, a value that the release did not promise. */
export const ANYTHING = "*";

/**
 * A recorded argument as it is passed. `{ $shared }` names a value that is written once, with `set` and `unset` for
 * changes at dotted paths; `{ $bytes }` is base64; `{ $number }` is one that JSON lacks.
 */
export function revive(value, shared) {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((entry) => revive(entry, shared));
  if (value.$bytes !== undefined) return Uint8Array.from(Buffer.from(value.$bytes, "base64"));
  if (value.$number) return Number(value.$number);
  if (!value.$shared) {
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revive(part, shared)]));
  }
  const whole = revive(shared[value.$shared], shared);
  const place = (path) => {
    const keys = path.split(".");
    return [keys.slice(0, -1).reduce((node, key) => node[key], whole), keys.at(-1)];
  };
  for (const [path, part] of Object.entries(value.set ?? {})) Reflect.set(...place(path), revive(part, shared));
  if (value.unset) Reflect.deleteProperty(...place(value.unset));
  return whole;
}

/** The accuracy that docs/model.md states. */
export const SUMS = 1e-9;
export const INTEGRALS = 1e-7;
const RESERVES = 1e-7;
const NEXT_TO_NOTHING = 1e-18;
/** Half the span of the differences behind an elasticity. */
const ELASTICITY_STEP = 1e-4;
/** A likelihood is flat at its top, so its parameters have fewer digits than it has. */
const FITTED = 1e-4;

/**
 * By call and path, `[tolerance, size]`: a figure may be off by `tolerance` times itself, or times `size` if that is
 * larger. The first rule that fits holds; the rest are held as a price is.
 */
const rules = ({ accuracy = SUMS, scale = 0, premium = 0 }) => [
  [/^(tableRates|checkBasis|read|preview)/, 1e-12, 0],
  [/^(reserves|modifiedReserves)\..*\.(net|gross|reserve)\.\d+$/, RESERVES, Math.max(scale, premium)],
  [/^modifiedReserves\.methods.*(Premium|allowance)$/, RESERVES, Math.max(scale, premium)],
  [/^(reserves|survival|working)\..*\.probabilit(y|ies)\.\d+$/, accuracy, 1e-6],
  [/^survival\.expected/, INTEGRALS, 0],
  [/^working\.years.*premiumAnnuity$/, accuracy, 1],
  [/^working\.years.*(claims|payments|premiums|refunds|expenses)(Value)?$/, accuracy, premium],
  [/^elasticities\.factors.*(net|gross)$/, accuracy / ELASTICITY_STEP, 1],
  [/^lossAtIssue\..*(mean|Deviation|loss|from|to)$/, INTEGRALS, Math.max(scale, premium)],
  [/^lossAtIssue\..*(chanceOfLoss|probability|skewness)$/, INTEGRALS, 1],
  [/^simulate\.(benefitValue|netPremium)/, INTEGRALS, scale / 1000],
  [/^simulate\./, INTEGRALS, 1],
  [/^lossAtIssue\./, INTEGRALS, 0],
  [/^fit.*(logLikelihood|aic)$/, INTEGRALS, 1],
  [/^fit/, FITTED, 1e-9],
  [/^study\./, accuracy, 1e-3],
  [/claimChance$/, accuracy, 1e-6],
  [/premiumAnnuity$/, accuracy, 0],
  [/\.(theta|tau)$/, SUMS, 0],
  [/./, accuracy, (NEXT_TO_NOTHING * scale) / accuracy],
];

/**
 * Where `result` departs from a recorded call's, a line each. It may hold more keys. A long list is recorded as its
 * `length` and some of its entries, and a list that may grow as what it `$includes`.
 */
export function departures(recorded, result) {
  const slacks = rules(recorded);
  function compare(got, wanted, path) {
    const departs = [`${path} is ${JSON.stringify(got)?.slice(0, 200)}, was ${JSON.stringify(wanted).slice(0, 200)}`];
    if (wanted === ANYTHING) return got === undefined ? departs : [];
    if (typeof wanted === "number" && !path.endsWith(".length")) {
      const [, tolerance, size] = slacks.find(([pattern]) => pattern.test(path));
      const near = Math.abs(got - wanted) <= tolerance * Math.max(Math.abs(wanted), size);
      return typeof got === "number" && near ? [] : departs;
    }
    if (wanted === null || typeof wanted !== "object") return got === wanted ? [] : departs;
    if (got === null || typeof got !== "object") return departs;
    if (wanted.$includes) {
      const found = (entry) => got.some((own) => compare(own, entry, path).length === 0);
      return wanted.$includes.every(found) ? [] : departs;
    }
    if (Array.isArray(wanted) && got.length !== wanted.length) return departs;
    return Object.entries(wanted).flatMap(([key, part]) => compare(got[key], part, `${path}.${key}`));
  }
  return compare(result, recorded.result, recorded.call);
}
