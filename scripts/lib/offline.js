// Adds the service worker to a built site.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "vite";
import { root } from "./run.js";

/** The host's basis and catalogue change without a release, and the single file needs no cache. */
const NOT_CACHED = ["basis.json", "catalogue.json", "sehidup.html", "service-worker.js"];

/** @param {Buffer | string} content */
const digest = (content) => createHash("sha256").update(content).digest("base64url");

/** @param {string} site the site's folder */
export async function writeOffline(site) {
  const contents = readdirSync(site, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => !NOT_CACHED.includes(path) && !path.startsWith(".") && statSync(join(site, path)).isFile())
    .sort()
    .map((path) => ({
      path,
      hash: createHash("sha256")
        .update(readFileSync(join(site, path)))
        .digest("base64"),
    }));
  const entry = /<script[^>]* src="\.\/([^"]+)"/.exec(readFileSync(join(site, "index.html"), "utf8"))?.[1];
  if (!entry) throw new Error("index.html names no script");
  const release = {
    id: digest(JSON.stringify(contents)).slice(0, 16),
    entry,
    files: Object.fromEntries(
      contents.map(({ path, hash }) => [path, path.startsWith("assets/") ? `sha256-${hash}` : ""]),
    ),
  };

  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      outDir: site,
      emptyOutDir: false,
      target: "safari15",
      rolldownOptions: {
        input: join(root, "www/platform/offline/service-worker.ts"),
        output: {
          format: "iife",
          entryFileNames: "service-worker.js",
          banner: `const RELEASE = ${JSON.stringify(release)};`,
        },
      },
    },
  });
}
