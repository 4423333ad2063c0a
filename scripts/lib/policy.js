// The start of the page's head, for the site and the single file alike.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.js";

/** @param {string} source an inline script or style */
export const allowed = (source) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/**
 * Puts in the Content Security Policy, since a static host may send no headers, and the script that runs first.
 * @param {string} html
 * @param {{ scripts: string, workers: string, others: string[] }} sources
 */
export function withPolicy(html, { scripts, workers, others }) {
  const first = readFileSync(join(root, "www/app/before-start.js"), "utf8").replace(/^\s*(\/\/.*\n\s*)*/gm, "");
  const policy = [
    "default-src 'none'",
    `script-src ${scripts} ${allowed(first)} 'wasm-unsafe-eval' 'unsafe-eval'`,
    `worker-src ${workers}`,
    // Safari before 15.5 knows workers only by this name.
    `child-src ${workers}`,
    ...others,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" /><script>${first}</script>`;
  return html.replace("<!-- policy -->", () => head);
}
