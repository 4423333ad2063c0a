// Installs the last commit in every supported way, outside the checkout, and with each prices a contract and
// quotes from a catalogue.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { findChromium } from "./lib/browser.js";
import { fail, outputOf, root, run, say } from "./lib/run.js";

/** The README's net premium, and the catalogue's (200,000 × 3.25 + 60,000) × 0.09. */
const PREMIUMS = "2851420 63900";
const scratch = mkdtempSync(join(tmpdir(), "sehidup-install-"));
const gitUrl = pathToFileURL(root).href.replace(/\/$/, "");
// Run by Node, since what is in node_modules/.bin needs a shell on Windows.
const [TSC, VITE] = [join(root, "node_modules/typescript/bin/tsc"), join(root, "node_modules/vite/bin/vite.js")];

/**
 * @param {string} way
 * @param {string | null | undefined} printed
 */
function expectPremiums(way, printed) {
  if (printed !== PREMIUMS) fail(`${way} gave ${printed}, not ${PREMIUMS}; see ${scratch}`);
  say(`${way}: works`);
}

/**
 * A copy of one of the programs in tests/install/.
 * @param {string} program
 * @param {string} name
 */
function copyOf(program, name) {
  const cwd = join(scratch, name);
  cpSync(join(root, "tests", "install", program), cwd, { recursive: true });
  cpSync(join(root, "tests", "install", "catalogue.json"), join(cwd, "catalogue.json"));
  return cwd;
}

/**
 * @param {string} name
 * @param {string} source what `npm install` is given
 */
async function tryPackage(name, source) {
  const cwd = copyOf("web", name);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  // As `--allow-git=all`, which npm 12 needs and npm 10 does not know.
  const env = { ...process.env, npm_config_allow_git: "all" };
  run("npm", ["install", "--no-audit", "--no-fund", source], { cwd, env });
  expectPremiums(`${name} in Node`, outputOf(process.execPath, ["main.js"], { cwd }));
  const strict = ["--noEmit", "--strict", "--allowJs", "--checkJs", "--module", "nodenext", "--target", "esnext"];
  run(process.execPath, [TSC, ...strict, "main.js"], { cwd });

  run(process.execPath, [VITE, "build", "--logLevel=warn"], { cwd });
  const { createServer } = await import("vite");
  const servers = {
    "a Vite build": await preview({ root: cwd, configFile: false, preview: { port: 0 } }),
    "Vite's dev server": await (await createServer({ root: cwd, configFile: false, logLevel: "warn" })).listen(),
  };
  const browser = await chromium.launch({ executablePath: findChromium() });
  for (const [way, server] of Object.entries(servers)) {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    expectPremiums(`${name} in ${way}`, await page.locator("output:not(:empty)").textContent());
    await server.close();
  }
  await browser.close();
}

/**
 * @param {string} name
 * @param {string} source the dependency's entry in Cargo.toml
 */
function tryCrate(name, source) {
  const cwd = copyOf("native", name);
  const manifest = `[package]\nname = "buyer"\nedition = "2024"\n[[bin]]\nname = "buyer"\npath = "main.rs"\n`;
  writeFileSync(join(cwd, "Cargo.toml"), `${manifest}[dependencies]\nsehidup = { ${source} }\n`);
  const env = { ...process.env, CARGO_TARGET_DIR: join(scratch, "target") };
  run("cargo", ["build", "--quiet"], { cwd, env });
  const tree = outputOf("cargo", ["tree", "--edges=normal,build"], { cwd, env });
  if (!tree || /wasm-bindgen|js-sys|web-sys/.test(tree)) fail(`${name} pulls in browser crates:\n${tree}`);
  expectPremiums(name, outputOf("cargo", ["run", "--quiet"], { cwd, env }));
}

const packed = join(scratch, "packed");
mkdirSync(packed);
run("npm", ["pack", "--pack-destination", packed]);
await tryPackage("npm-pack", join(packed, readdirSync(packed)[0] ?? ""));
await tryPackage("npm-git", `git+${gitUrl}`);

tryCrate("cargo-git", `git = ${JSON.stringify(gitUrl)}`);
run("cargo", ["package", "--quiet", "--no-verify", "--allow-dirty", "--target-dir", packed]);
const archive = readdirSync(join(packed, "package")).find((name) => name.endsWith(".crate")) ?? "";
run("tar", ["-xzf", join(packed, "package", archive), "-C", packed]);
tryCrate("cargo-package", `path = ${JSON.stringify(join(packed, archive.replace(/\.crate$/, "")))}`);

rmSync(scratch, { recursive: true });
say("every way of installing works");
