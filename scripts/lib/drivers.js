// Browsers old and new behind the same five calls.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { findChromium, onPath } from "./browser.js";
import { chromium90, firefox102 } from "./old-browsers.js";
import { root } from "./run.js";

/**
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} open
 * @property {(expression: string) => Promise<unknown>} evaluate
 * @property {(selector: string) => Promise<unknown>} click
 * @property {(selector: string, keys: string) => Promise<unknown>} type
 * @property {() => Promise<unknown>} close
 */

/**
 * @param {string[]} names
 * @param {string} debianPackage
 */
function need(names, debianPackage) {
  const found = onPath(names);
  if (!found) throw new Error(`${names[0]} is not on PATH (on Debian: apt-get install ${debianPackage})`);
  return found;
}

/**
 * Firefox is driven by WebDriver BiDi, which Puppeteer speaks and Playwright's stock builds do not.
 * @param {import("puppeteer-core").LaunchOptions} options
 * @returns {Promise<Driver>}
 */
async function byPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, timeout: 120_000, downloadBehavior: { policy: "deny" } });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, keys) => page.type(selector, keys),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * A browser that speaks classic WebDriver.
 * @param {string[]} program
 * @param {object} wanted capabilities
 * @returns {Promise<Driver>}
 */
async function byWebDriver(program, wanted = {}) {
  const port = await freePort();
  const command = [...program, `--port=${port}`];
  // A group of its own, so that the X server and the browser end with it.
  const { pid } = spawn(command[0] ?? "", command.slice(1), { detached: true, stdio: "ignore" });
  const stop = () => pid && process.kill(-pid);

  /** @type {(path: string, body?: object, method?: string) => Promise<any>} */
  const ask = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    const { value } = /** @type {any} */ (await response.json());
    if (!response.ok) throw new Error(`WebDriver: ${value.error} ${value.message}`);
    return value;
  };
  try {
    for (let tries = 0; tries < 200 && !(await ask("/status").catch(() => false)); tries++) await pause(150);
    const { sessionId, capabilities } = await ask("/session", { capabilities: { alwaysMatch: wanted } });
    const session = `/session/${sessionId}`;
    const element = async (/** @type {string} */ value) =>
      `${session}/element/${Object.values(await ask(`${session}/element`, { using: "css selector", value }))[0]}`;
    return {
      version: `${capabilities.browserName} ${capabilities.browserVersion}`,
      open: (url) => ask(`${session}/url`, { url }),
      evaluate: (expression) => ask(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      click: async (selector) => ask(`${await element(selector)}/click`, {}),
      type: async (selector, text) => ask(`${await element(selector)}/value`, { text }),
      close: () => ask(session, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

/** WebKitGTK has no headless mode. */
function webKit() {
  const display = process.env.DISPLAY ? [] : [need(["xvfb-run"], "xvfb xauth"), "--auto-servernum"];
  return byWebDriver([...display, need(["WebKitWebDriver"], "webkit2gtk-driver")]);
}

async function oldFirefox() {
  const { binary, driver } = await firefox102();
  return byWebDriver([driver], { "moz:firefoxOptions": { binary, args: ["-headless"] } });
}

/** @returns {Promise<Driver>} */
async function oldChromium() {
  const profile = mkdtempSync(join(tmpdir(), "sehidup-profile-"));
  const env = {
    ...process.env,
    PYTHONPATH: chromium90(),
    QT_LOGGING_RULES: "js=false",
    QT_QPA_PLATFORM: "offscreen",
    QTWEBENGINE_CHROMIUM_FLAGS: "--no-sandbox --disable-gpu",
  };
  const program = [join(root, "scripts", "lib", "qt-browser.py"), profile];
  const browser = spawn("python3", program, { env, stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(browser, "exit");
  const answers = createInterface(browser.stdout)[Symbol.asyncIterator]();

  /** @type {(command: string, argument: unknown) => Promise<any>} */
  const ask = async (command, argument) => {
    browser.stdin.write(`${JSON.stringify([command, argument])}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error("Chromium 90 has stopped");
    return JSON.parse(value);
  };
  const evaluate = (/** @type {string} */ expression) => ask("evaluate", expression);
  const find = (/** @type {string} */ selector) => `document.querySelector(${JSON.stringify(selector)})`;
  /** @param {string} url */
  const open = async (url) => {
    await evaluate("void (window.left = true)");
    await ask("open", url);
    for (let tries = 0; tries < 600 && (await evaluate("!window.left")) !== true; tries++) await pause(100);
  };
  await open("data:text/html,");
  return {
    version: await evaluate("/Chrome.\\S+/.exec(navigator.userAgent)[0]"),
    open,
    evaluate,
    async click(selector) {
      const { x, y, width, height } = await evaluate(`${find(selector)}.getBoundingClientRect().toJSON()`);
      await ask("click", [x + width / 2, y + height / 2].map(Math.round));
    },
    async type(selector, keys) {
      await evaluate(`${find(selector)}.focus()`);
      await ask("type", keys);
      // Keys reach the page by another road than scripts do.
      for (let tries = 0; tries < 100 && !(await evaluate(`${find(selector)}.value`)).endsWith(keys); tries++)
        await pause(50);
    },
    async close() {
      browser.stdin.end();
      await ended;
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** @type {Record<string, () => Promise<Driver>>} */
export const DRIVERS = {
  // Without a sandbox, as Playwright runs it: containers seldom allow one.
  chromium: () => byPuppeteer({ executablePath: findChromium(), args: ["--no-sandbox", "--disable-gpu"] }),
  firefox: () => byPuppeteer({ browser: "firefox", executablePath: need(["firefox-esr", "firefox"], "firefox-esr") }),
  webkit: webKit,
  "chromium-90": oldChromium,
  "firefox-102": oldFirefox,
};
