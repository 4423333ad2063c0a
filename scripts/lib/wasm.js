// Writes the wasm packages that wasm-pack.toml lists.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { bind, compile, QUICK, QUICK_BUILD, RELEASE } from "./compile.js";
import { wasmNotices } from "./licences.js";
import { root } from "./run.js";

/** @typedef {import("./compile.js").Build & { "out-dir": string }} Build */
/** @typedef {{ target: string, "first-premium-budget-kb": number, builds: Record<string, Build> }} Config */

export const config = /** @type {Config} */ (parse(readFileSync(join(root, "wasm-pack.toml"), "utf8")));

/**
 * The bindings with the crate's own JavaScript in place of its import, so that they stay one file for a host to copy.
 * @param {string} bound
 */
function withSnippets(bound) {
  const read = (/** @type {string} */ path) => readFileSync(join(bound, path), "utf8");
  const snippet = /^import \{.*\} from '(\.\/snippets\/.*)';$/gm;
  return read("sehidup.js").replace(snippet, (_, path) => read(path).replace(/^export /gm, ""));
}

/**
 * @param {string} bound
 * @param {Build} build
 * @param {string} engine the folder that holds the wasm builds
 */
function publish(bound, build, engine) {
  const outDir = join(root, engine, build["out-dir"]);
  mkdirSync(outDir, { recursive: true });
  for (const file of ["sehidup.d.ts", "sehidup_bg.wasm"]) copyFileSync(join(bound, file), join(outDir, file));
  writeFileSync(join(outDir, "sehidup.js"), withSnippets(bound));
  // A class's `Symbol.dispose` would fail every program whose TypeScript `lib` is older than `esnext`.
  const types = join(outDir, "sehidup.d.ts");
  writeFileSync(types, readFileSync(types, "utf8").replace(/^ *\[Symbol\.dispose\].*\n/gm, ""));
  if (build !== config.builds.full) return;
  copyFileSync(join(root, "scripts", "package", "node.js"), join(outDir, "node.js"));
  if (engine !== QUICK) writeFileSync(join(outDir, "licences.txt"), wasmNotices());
}

/** @param {string[]} [names] keys of `builds` in wasm-pack.toml; by default, all */
const buildsNamed = (names) => Object.entries(config.builds).filter(([name]) => names?.includes(name) ?? true);

/**
 * A build spends most of its time on one core, so as many run at once as there are cores.
 * @param {import("./steps.js").Note} note
 * @param {string[]} [names]
 */
export async function compileRelease(note, names) {
  const waiting = buildsNamed(names);
  /** @type {Map<string, string>} */
  const underWay = new Map();
  const lane = async () => {
    for (let next; (next = waiting.shift());) {
      const [name, build] = next;
      await compile(name, build, (doing) => {
        underWay.set(name, `${name} is ${doing}`);
        note([...underWay.values()].join(", "));
      });
      underWay.delete(name);
      note([...underWay.values()].join(", "));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}

/**
 * Gives the folders that it wrote.
 * @param {string[]} [names]
 */
export function publishRelease(names) {
  return Promise.all(
    buildsNamed(names).map(async ([name, build]) => {
      publish(await bind(name, build, config.target), build, RELEASE);
      return build["out-dir"];
    }),
  );
}

/**
 * Puts the quick build in the place of each.
 * @param {string} engine
 */
export async function publishQuick(engine) {
  const bound = await bind("quick", QUICK_BUILD, config.target);
  for (const [, build] of buildsNamed()) publish(bound, build, engine);
}
