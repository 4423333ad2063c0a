// Builds the static site.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { siteConfig } from "../../vite.config.js";
import { RELEASE } from "./compile.js";
import { checkFirstLoad } from "./first-load.js";
import { wasmNotices } from "./licences.js";
import { writeOffline } from "./offline.js";
import { root, say } from "./run.js";
import { writeSingleFile } from "./single-file.js";
import { config } from "./wasm.js";

/**
 * The site as it is served, which is enough to look at.
 * @param {string} engine the folder that holds the wasm builds
 * @param {string} folder
 */
export async function buildPage(engine, folder) {
  const site = join(root, folder);
  await build({ ...siteConfig(engine, folder), configFile: false, logLevel: "warn" });
  appendFileSync(join(site, "licences.txt"), `\n${wasmNotices()}`);
  await writeOffline(site);
}

/**
 * The site to publish, in dist/.
 * @param {{ quick: boolean }} options a quick build's wasm is large, and so is not held to the budget
 */
export async function buildSite({ quick }) {
  const site = join(root, "dist");
  await buildPage(RELEASE, "dist");
  if (!quick) say(checkFirstLoad(site, config["first-premium-budget-kb"]));
  await writeSingleFile(site);
}
