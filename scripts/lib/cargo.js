// Running cargo without its line for every crate.
import { runQuietly } from "./run.js";

const STATUS = /^ +(Blocking|Compiling|Download(?:ed|ing)|Finished|Install(?:ed|ing)|Running|Updating) (\S+)/;

/**
 * Gives cargo's warnings, or rejects with its errors.
 * @param {string[]} args
 * @param {import("./steps.js").Note} note
 * @param {{ env?: NodeJS.ProcessEnv, yielding?: boolean }} [options]
 */
export function cargo([command = "", ...args], note, options = {}) {
  const heed = (/** @type {string} */ line) => {
    const [, status, crate] = STATUS.exec(line) ?? [];
    if (status === "Compiling") note(`compiling ${crate}`);
    if (status === "Running") note("running tests");
    if (status === "Blocking") note("waiting for another cargo");
    if (status?.startsWith("Download")) note("downloading crates");
    return status !== undefined;
  };
  return runQuietly("cargo", [command, "--locked", "--color=never", ...args], { ...options, heed });
}
