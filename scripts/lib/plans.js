// The steps from a bare checkout to each kind of engine. What needs an npm package is imported once they are installed.
import { compile, QUICK, QUICK_BUILD, RELEASE, RUST_SOURCES } from "./compile.js";
import { bindgen, BINDGEN_SOURCES, crates, packages, requireRust, wasmTarget } from "./setup.js";
import { digestOf, isCurrent, stamp } from "./stamps.js";

/** @typedef {import("./steps.js").Step} Step */

const ENGINE_SOURCES = [...RUST_SOURCES, "wasm-pack.toml", "scripts/lib", "scripts/package", ...BINDGEN_SOURCES];
export const SITE_SOURCES = [...ENGINE_SOURCES, "www", "vite.config.js", "tsconfig.json", "package-lock.json"];

/**
 * @param {Step} compiling
 * @param {() => Promise<unknown>} publish
 * @returns {Step[]}
 */
function around(compiling, publish) {
  requireRust();
  const after = [packages, bindgen, compiling];
  const binding = { title: "writing the engine's bindings", takes: "seconds", after, work: publish };
  return [packages, wasmTarget, crates, bindgen, compiling, binding];
}

/** @param {string[]} [names] keys of `builds` in wasm-pack.toml; by default, all */
export function releaseEngine(names) {
  const sources = digestOf(ENGINE_SOURCES);
  /** @type {Step} */
  const compiling = {
    title: `compiling ${names ? `the ${names.join(" and ")} wasm build` : "the wasm builds"}, fully optimised`,
    takes: "several minutes after any change to the Rust",
    after: [packages, wasmTarget, crates],
    work: async (note) => (await import("./wasm.js")).compileRelease(note, names),
  };
  return around(compiling, async () => {
    const written = await (await import("./wasm.js")).publishRelease(names);
    if (!names) stamp("release", sources, written);
  });
}

/** @param {string} engine the folder to put it in */
export function quickEngine(engine) {
  /** @type {Step} */
  const compiling = {
    title: "compiling the engine, lightly optimised",
    takes: "about 2 minutes the first time, then seconds",
    after: [wasmTarget, crates],
    work: (note) => compile("quick", QUICK_BUILD, note),
  };
  return around(compiling, async () => (await import("./wasm.js")).publishQuick(engine));
}

/**
 * What `npm run build` made if the Rust has not changed since, and otherwise the quick engine.
 * @returns {{ engine: string, steps: Step[] }}
 */
export const nearestEngine = () =>
  isCurrent("release", digestOf(ENGINE_SOURCES))
    ? { engine: RELEASE, steps: [packages] }
    : { engine: QUICK, steps: quickEngine(QUICK) };
