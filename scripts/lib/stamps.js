// Whether what an earlier run made is still there, and still what the sources would give.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { root } from "./run.js";

/**
 * A hash of the names and contents of files and whole folders. Hidden files, such as an editor's, do not count.
 * @param {string[]} paths from the project's root
 */
export function digestOf(paths) {
  const hash = createHash("sha256");
  const add = (/** @type {string} */ path) => {
    const found = statSync(resolve(root, path), { throwIfNoEntry: false });
    if (found?.isFile()) hash.update(`${path}\0${found.size}\0`).update(readFileSync(resolve(root, path)));
    if (!found?.isDirectory()) return;
    for (const name of readdirSync(resolve(root, path)).sort()) if (!name.startsWith(".")) add(`${path}/${name}`);
  };
  paths.forEach(add);
  return hash.digest("hex");
}

/** @param {string} name */
const fileOf = (name) => join(root, "build", "stamps", `${encodeURIComponent(name)}.json`);

/**
 * @param {string} name
 * @param {string} sources their digest from before the work began, so that an edit made during it is noticed
 * @param {string[]} outputs
 */
export function stamp(name, sources, outputs) {
  mkdirSync(dirname(fileOf(name)), { recursive: true });
  writeFileSync(fileOf(name), JSON.stringify({ sources, outputs, made: digestOf(outputs) }));
}

/**
 * @param {string} name
 * @param {string} sources their digest
 */
export function isCurrent(name, sources) {
  if (!existsSync(fileOf(name))) return false;
  const earlier = JSON.parse(readFileSync(fileOf(name), "utf8"));
  return earlier.sources === sources && earlier.made === digestOf(earlier.outputs);
}
