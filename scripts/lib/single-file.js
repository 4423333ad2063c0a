// Builds the whole page into one file that works from disk, where modules, fetches and worker files all fail.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import siteConfig, { spareInstances } from "../../vite.config.js";
import { allowed, withPolicy } from "./policy.js";
import { root } from "./run.js";

/**
 * Starts the worker from a blob, and keeps the glue's fallback address from inlining each module a second time.
 * @returns {import("vite").Plugin}
 */
const inlineEngines = () => ({
  name: "sehidup-inline-engines",
  enforce: "pre",
  load: (id) =>
    id.endsWith("/www/platform/worker/source.ts") ? `export * from "../offline/inline-worker";` : undefined,
  transform: (code, id) =>
    id.endsWith("/sehidup.js") ? code.replace("new URL('sehidup_bg.wasm', import.meta.url)", "undefined") : undefined,
});

/**
 * Vite never inlines a linked icon, and would then not inline the same picture for the header either.
 * @type {import("vite").Plugin}
 */
const dropLinks = {
  name: "sehidup-drop-links",
  transformIndexHtml: { order: "pre", handler: (html) => html.replace(/\s*<link[^>]*>/g, "") },
};

/** @param {string} site the built site's folder */
export async function writeSingleFile(site) {
  const built = await build({
    ...siteConfig,
    configFile: false,
    mode: "single-file",
    logLevel: "error",
    publicDir: false,
    plugins: [inlineEngines(), spareInstances(), dropLinks],
    resolve: { alias: { ...siteConfig.resolve?.alias, "#full": join(root, "build/plain/sehidup.js") } },
    worker: { format: "iife", plugins: () => [inlineEngines()] },
    build: {
      ...siteConfig.build,
      write: false,
      license: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { ...siteConfig.build?.rolldownOptions, output: { codeSplitting: false } },
    },
  });
  const parts = [built].flat().flatMap((bundle) => ("output" in bundle ? bundle.output : []));
  const texts = new Map(parts.map((part) => [part.fileName, String(part.type === "chunk" ? part.code : part.source)]));
  if (texts.size !== 3) throw new Error(`expected a page, a script and a style, but got ${[...texts.keys()]}`);
  const textOf = (/** @type {string} */ ending) => [...texts].find(([name]) => name.endsWith(ending))?.[1] ?? "";

  // Either of these, inside a string, would end the script early or keep it from ending.
  const script = textOf(".js").replace(/<(?=\/script|!--)/gi, "\\x3c");
  const style = textOf(".css");
  const others = [`style-src ${allowed(style)}`, "img-src blob: data:", "connect-src data:"];
  const icon = readFileSync(join(root, "www/app/mark.svg"), "base64");
  const page = withPolicy(textOf(".html"), { scripts: allowed(script), workers: "blob:", others })
    .replace(/\s*<link[^>]*>|\s*<script[^>]*><\/script>/g, "")
    .replace("</body>", "<!-- script --></body>")
    .replace(
      "</head>",
      () => `<link rel="icon" href="data:image/svg+xml;base64,${icon}" /><style>${style}</style></head>`,
    )
    .replace("<!-- script -->", () => `<script type="module">${script}</script>`);
  const licences = readFileSync(join(site, "licences.txt"), "utf8").replace(/--!?>/g, "");
  writeFileSync(join(site, "sehidup.html"), `${page}<!--\n${licences}\n-->\n`);
}
