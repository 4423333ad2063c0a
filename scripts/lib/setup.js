// Installs whatever a build lacks. Imports no npm package, since it runs before they exist.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { cargo } from "./cargo.js";
import { fail, outputOf, root, runQuietly, say } from "./run.js";
import { digestOf } from "./stamps.js";

/** @typedef {import("./steps.js").Step} Step */

export const WASM_TARGET = "wasm32-unknown-unknown";
const CONDA_RUST = "1.96.0";
const RUSTUP_PATIENCE_MS = 30_000;
export const cache =
  process.env.SEHIDUP_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "sehidup");

const packagesStamp = join(root, "node_modules", ".sehidup-lock");
const lock = () => digestOf(["package-lock.json"]);

/** @type {Step} */
export const packages = {
  title: "installing npm packages",
  takes: "about 40 s, once",
  isDone: () => existsSync(packagesStamp) && readFileSync(packagesStamp, "utf8") === lock(),
  async work() {
    await runQuietly("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
    writeFileSync(packagesStamp, lock());
  },
};

/** @param {NodeJS.ProcessEnv} env */
function hasWasmTarget(env) {
  const folder = outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET], { env });
  return folder !== undefined && existsSync(folder);
}

const findConda = () =>
  process.platform !== "win32" && ["micromamba", "conda"].find((name) => outputOf(name, ["--version"]));

const condaRust = join(cache, `rust-${CONDA_RUST}`);

/**
 * The environment in which cargo can compile to wasm, once there is one.
 * @returns {NodeJS.ProcessEnv | undefined}
 */
export function wasmEnvironment() {
  const withConda = { ...process.env, PATH: join(condaRust, "bin") + delimiter + process.env.PATH };
  return [process.env, withConda].find(hasWasmTarget);
}

/** @type {Step} */
export const wasmTarget = {
  title: "adding Rust's wasm target",
  takes: "up to a minute, once",
  isDone: () => wasmEnvironment() !== undefined,
  async work(note) {
    // A Rust that rustup did not install has no use for rustup's targets.
    if (outputOf("rustup", ["--version"])) {
      note("waiting for rustup");
      // Behind a firewall rustup waits for ever, so it is stopped if there is another way.
      const timeout = findConda() ? RUSTUP_PATIENCE_MS : undefined;
      await runQuietly("rustup", ["target", "add", WASM_TARGET], { timeout }).catch(() => undefined);
      if (wasmEnvironment()) return;
    }
    note("installing Rust from conda-forge");
    if (await installFromCondaForge(condaRust, [`rust=${CONDA_RUST}`, `rust-std-${WASM_TARGET}=${CONDA_RUST}`])) return;
    throw new Error(`Rust's wasm target is missing: run \`rustup target add ${WASM_TARGET}\`, then run this again`);
  },
};

/**
 * Returns false if there is no conda to do it with.
 * @param {string} prefix
 * @param {string[]} names
 */
export async function installFromCondaForge(prefix, names) {
  const conda = findConda();
  if (!conda) return false;
  say(`installing ${names.join(", ")} into ${prefix}`);
  await runQuietly(conda, ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge", ...names]);
  return true;
}

/** @type {Step} */
export const crates = {
  title: "fetching crates",
  takes: "seconds",
  work: (note) => cargo(["fetch", "--target", WASM_TARGET], note),
};

export const BINDGEN_SOURCES = ["Cargo.toml", "Cargo.lock", "main.rs"].map((name) => `scripts/bindgen/${name}`);
const bindgenPrefix = join(cache, `bindgen-${digestOf(BINDGEN_SOURCES).slice(0, 12)}`);
export const BINDGEN = join(bindgenPrefix, "bin", `sehidup-bindgen${process.platform === "win32" ? ".exe" : ""}`);

/** @type {Step} */
export const bindgen = {
  title: "compiling the program that writes the engine's bindings",
  takes: "a minute or two in the background, once",
  isDone: () => existsSync(BINDGEN),
  work(note) {
    const folders = ["--path", "scripts/bindgen", "--root", bindgenPrefix, "--target-dir", "target/bindgen"];
    // It is not needed until the engine is compiled, which leaves a core idle for long enough.
    return cargo(["install", "--debug", "--force", ...folders], note, { yielding: true });
  },
};

export function requireRust() {
  if (!outputOf("cargo", ["--version"])) fail("Rust is missing: install it from https://rustup.rs and run this again");
}
