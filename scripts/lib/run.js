// Running other programs from the project's root.
import { spawn, spawnSync } from "node:child_process";
import { constants, getPriority, setPriority } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @param {string} message */
export const say = (message) => console.log(`sehidup: ${message}`);

/**
 * Ends the script with a message and no stack trace.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`sehidup: ${message}`);
  process.exit(1);
}

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** npm is a batch file on Windows, which only a shell can start. */
const needsShell = (/** @type {string} */ program) => process.platform === "win32" && ["npm", "npx"].includes(program);

/**
 * Runs a program with its output shown, and ends the script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: "inherit",
    shell: needsShell(program),
    ...options,
  });
  if (status !== 0) fail(`\`${program} ${args.join(" ")}\` failed${error ? `: ${error.message}` : ""}`);
}

/**
 * A program's output, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function outputOf(program, args, options = {}) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, shell: needsShell(program), ...options });
  return status === 0 ? stdout.toString().trim() : undefined;
}

/** @type {Set<import("node:child_process").ChildProcess>} */
const running = new Set();
// When one step fails, the others must not go on unseen.
process.on("exit", () => running.forEach((child) => child.kill()));

/**
 * Runs a program beside others, and gives the lines that it printed. Rejects with them if it fails.
 * - `heed` sees each line, and drops it by returning true.
 * - `yielding` leaves the processor to whatever else wants it.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, timeout?: number, heed?: (line: string) => boolean, yielding?: boolean }} [options]
 * @returns {Promise<string>}
 */
export function runQuietly(program, args, { heed, yielding, ...options } = {}) {
  const shell = needsShell(program);
  const child = spawn(program, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"], shell, ...options });
  running.add(child);
  if (yielding && child.pid) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  let output = "";
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on("line", (line) => void (heed?.(line) || (output += `${line}\n`)));
  return new Promise((resolve, reject) => {
    child.on("error", (error) => (output += `${error.message}\n`));
    child.on("close", (status) => {
      running.delete(child);
      if (status === 0) resolve(output.trim());
      else reject(new Error(`\`${program} ${args[0]}\` failed:\n${output.trim()}`));
    });
  });
}
