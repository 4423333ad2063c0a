// Runs a script's steps side by side, and says how far they are.
import { fail, say } from "./run.js";

/** @typedef {(doing: string) => void} Note tells what a step is at, for the next report */

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {string} takes roughly how long on two cores, with nothing cached
 * @property {(note: Note) => Promise<unknown>} work
 * @property {Step[]} [after]
 * @property {() => boolean} [isDone] whether an earlier run has left nothing to do
 */

const REPORT_EVERY_MS = 15_000;

/** @param {number} start */
export const since = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

/**
 * Starts each step as soon as those that it comes after are done. Ends the script if one fails.
 * @param {Step[]} all each behind those that it comes after
 */
export async function runSteps(all) {
  const steps = all.filter((step) => !step.isDone?.());
  const start = performance.now();
  /** @type {Map<string, string>} */
  const underWay = new Map();
  const report = () => say(`  ${since(start)} so far: ${[...underWay].map((pair) => pair.join(" ")).join("; ")}`);
  const reports = setInterval(report, REPORT_EVERY_MS);

  /** @type {(step: Step, number: string) => Promise<void>} */
  const take = async ({ title, takes, work }, number) => {
    const begun = performance.now();
    say(`${number} ${title} (${takes})`);
    underWay.set(number, title);
    await work((doing) => underWay.set(number, doing));
    underWay.delete(number);
    say(`${number} done in ${since(begun)}`);
  };
  /** @type {Map<Step, Promise<void>>} */
  const taken = new Map();
  for (const [index, step] of steps.entries()) {
    const ready = Promise.all((step.after ?? []).map((earlier) => taken.get(earlier)));
    taken.set(
      step,
      ready.then(() => take(step, `[${index + 1}/${steps.length}]`)),
    );
  }
  await Promise.all(taken.values()).catch((error) => fail(error.message));
  clearInterval(reports);
}
