import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

/** @param {string} relative */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self' blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

/**
 * Puts the Content Security Policy into the page, since a static host may send no headers, and names the first wasm
 * module and the host's basis there, so that they download beside the script and not after it.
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
      html: html.replace(
        "<!-- policy -->",
        `<meta http-equiv="Content-Security-Policy" content="${POLICY.join("; ")}" />`,
      ),
      tags: [...wasm, "basis.json"].map((name) => ({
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
  plugins: [head()],
  resolve: {
    alias: {
      "#core": path("build/core/sehidup.js"),
      "#chart": path("build/chart/sehidup.js"),
      "#plain": path("build/plain/sehidup.js"),
      "#full": path("pkg/sehidup.js"),
      // The PDF library's optional helpers for HTML, which the page never gives it.
      ...Object.fromEntries(
        ["canvg", "html2canvas", "dompurify"].map((name) => [name, path("www/kit/pdf/no-html.ts")]),
      ),
    },
  },
  worker: { format: "es" },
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
