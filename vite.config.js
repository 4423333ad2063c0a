import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { withPolicy } from "./scripts/lib/policy.js";

/** @param {string} relative */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const SOURCES = {
  scripts: "'self'",
  workers: "'self' blob:",
  others: [
    "style-src 'self'",
    "img-src 'self' blob: data:",
    "font-src 'self'",
    "connect-src 'self'",
    "manifest-src 'self'",
  ],
};

/**
 * After a trap, wasm-bindgen instantiates a module synchronously, which Chrome before 115 refuses on the main thread.
 * This lets www/kit/wasm.ts make an instance beforehand and hand it over.
 * @returns {import("vite").Plugin}
 */
export const spareInstances = () => ({
  name: "sehidup-spare-instances",
  transform(code, id) {
    if (!/\/build\/(core|chart|second)\/sehidup\.js$/.test(id)) return undefined;
    const reset = /(function __wbg_reset_state) ?\(\)([^]*?wasmInstance =) (new WebAssembly\.Instance)/;
    if (!reset.test(code)) this.error("wasm-bindgen has changed how it restarts a module");
    // It also calls a start function, which a module without reference types does not have.
    const patched = code
      .replace(reset, "$1(spare)$2 spare ?? $3")
      .replace("__wbindgen_start()", "__wbindgen_start?.()");
    return `${patched}\nexport { __wbg_get_imports };`;
  },
});

/**
 * Puts the policy into the page, and names the first wasm module and the host's two files there, so that they
 * download beside the script and not after it.
 * @returns {import("vite").Plugin}
 */
const head = () => ({
  name: "sehidup-head",
  apply: "build",
  transformIndexHtml(html, { bundle = {} }) {
    const script = Object.values(bundle).find(
      (file) => file.type === "chunk" && file.moduleIds.some((id) => id.endsWith("/www/platform/engine/core.ts")),
    );
    const wasm = [...(script?.viteMetadata?.importedAssets ?? [])].filter((name) => name.endsWith(".wasm"));
    return {
      html: withPolicy(html, SOURCES),
      tags: [...wasm, "basis.json", "catalogue.json"].map((name) => ({
        tag: "link",
        attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${name}` },
        injectTo: "head",
      })),
    };
  },
});

export default defineConfig({
  root: path("www"),
  base: "./",
  plugins: [head(), spareInstances()],
  resolve: {
    alias: {
      "#core": path("build/core/sehidup.js"),
      "#chart": path("build/chart/sehidup.js"),
      "#second": path("build/second/sehidup.js"),
      "#plain": path("build/plain/sehidup.js"),
      "#full": path("pkg/sehidup.js"),
      // The PDF library's optional helpers for HTML, which the page never gives it.
      ...Object.fromEntries(
        ["canvg", "html2canvas", "dompurify"].map((name) => [name, path("www/kit/pdf/no-html.ts")]),
      ),
    },
  },
  // Firefox before 114 runs every worker as a classic script.
  worker: { format: "iife" },
  build: {
    outDir: path("dist"),
    emptyOutDir: true,
    // Older iPads stop at Safari 15.
    target: ["es2020", "safari15", "chrome90", "firefox102"],
    license: { fileName: "licences.txt" },
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // So that a first download that takes one control from this folder's index does not carry them all.
      treeshake: { moduleSideEffects: [{ test: /www.kit.ui.\w+\.tsx?$/, sideEffects: false }] },
    },
  },
});
