// The oldest browsers that the page supports, installed into the cache folder when first wanted. Linux only.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { outputOf, run, say } from "./run.js";
import { cache, installFromCondaForge } from "./setup.js";

const QT = ["PyQt6==6.2.3", "PyQt6-WebEngine==6.2.1", "PyQt6-Qt6==6.2.4", "PyQt6-WebEngine-Qt6==6.2.4"];

/** The folder of the Python packages that embed Chromium 90. */
export function chromium90() {
  const folder = join(cache, "chromium-90");
  if (!existsSync(join(folder, "PyQt6"))) {
    say(`installing Chromium 90 into ${folder}`);
    run("python3", ["-m", "pip", "install", "--quiet", "--target", folder, ...QT]);
  }
  return folder;
}

export async function firefox102() {
  const prefix = join(cache, "firefox-102");
  const [binary, driver] = [join(prefix, "bin", "FirefoxApp", "firefox"), join(prefix, "bin", "geckodriver")];
  if (!existsSync(driver) && !(await installFromCondaForge(prefix, ["firefox=102", "geckodriver=0.33"]))) {
    throw new Error("installing Firefox 102 needs micromamba or conda on PATH");
  }
  if (!outputOf(binary, ["--version"])) {
    throw new Error("Firefox 102 lacks a library (on Debian: apt-get install libdbus-glib-1-2 libgtk-3-0)");
  }
  return { binary, driver };
}
