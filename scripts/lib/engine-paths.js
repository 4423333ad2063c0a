// Tells Vite where the wasm builds are, for the page and its tests.
import { join } from "node:path";
import { RELEASE } from "./compile.js";
import { root } from "./run.js";
import { config } from "./wasm.js";

const builds = Object.entries(config.builds);

/**
 * `#core` and the like.
 * @param {string} engine the folder that holds the wasm builds
 */
export const engineAliases = (engine) =>
  Object.fromEntries(builds.map(([name, build]) => [`#${name}`, join(root, engine, build["out-dir"], "sehidup.js")]));

const outDirs = builds.map(([, build]) => build["out-dir"]);
const RELATIVE = new RegExp(`\\.\\./(${outDirs.join("|")})/`, "g");

/**
 * Leads paths such as `../../pkg/sehidup_bg.wasm` to that folder. No alias can, as Vite applies none inside `new URL`.
 * @param {string} engine
 * @returns {import("vite").PluginOption}
 */
export const engineIn = (engine) =>
  engine !== RELEASE && {
    name: "sehidup-engine-in",
    enforce: "pre",
    transform(code, id) {
      const led = id.includes("/node_modules/") ? code : code.replace(RELATIVE, `../${engine}/$1/`);
      return led === code ? undefined : { code: led, map: null };
    },
  };
