// From a key going down to the new premium being written into the page, and painted, on a slow phone.
import { launch } from "../tests/support/browser.js";
import { caughtUp, enter, enterInWorkbench, field, unfold, unfoldPanels } from "../tests/support/calculator.js";
import { serve } from "../tests/support/server.js";
import { percentile, visitSlowly } from "../tests/support/slow-phone.js";

const KEYSTROKES = 40;
/** Some keys land while the tables and plots of the last one are being drawn. */
const PAUSES_MS = [80, 140, 200, 300, 550];

/** The inputs to start from, and the field whose last digit is typed over. */
const CASES = {
  "Couple, term: an age": [{}, "lives[0].age"],
  "Couple, term: the cover": [{ "product.sumAssured": "500.000.005" }, "product.sumAssured", 4],
  "Couple, term: a date of birth": [{ "lives[0].age": "20/05/1980" }, "lives[0].age"],
  "Couple, term: the interest": [{ "basis.interest": "6,0" }, "basis.interest"],
  "Couple, whole life, Clayton": [{ "product.kind": "whole-life", "basis.dependence.kind": "clayton" }, "lives[0].age"],
  "Couple, home loan, claims at once": [{ need: "loan" }, "lives[0].age"],
  "Couple, monthly income for the family": [{ need: "monthly" }, "lives[0].age"],
  "Couple, school fees": [{ need: "school" }, "lives[0].age"],
  "Couple, premiums back": [{ need: "back" }, "lives[0].age"],
  "Couple, monthly income for life": [{ need: "income" }, "lives[0].age"],
  "Four lives, family plan": [{ need: "family" }, "lives[0].age"],
  "Four lives, family plan, Frank": [{ need: "family", "basis.dependence.kind": "frank" }, "lives[0].age"],
  "Couple, home loan, Frank (in the worker)": [{ need: "loan", "basis.dependence.kind": "frank" }, "lives[0].age"],
};

/** Reports through the console, since polling would run the driver's own scripts on the slowed CPU. */
function watch() {
  const premium = () => document.querySelector("[data-testid=premium]").textContent;
  const time = ({ timeStamp }) => {
    const before = premium();
    const observer = new MutationObserver(() => {
      if (!premium() || premium() === before) return;
      observer.disconnect();
      const written = performance.now() - timeStamp;
      const report = () => console.log("took", written, performance.now() - timeStamp);
      // A task queued from a frame's callback runs once that frame is painted.
      requestAnimationFrame(() => globalThis.scheduler.postTask(report, { priority: "user-blocking" }));
    });
    observer.observe(document.querySelector("[data-testid=premium]"), {
      childList: true,
      characterData: true,
      subtree: true,
    });
  };
  addEventListener("keydown", time, true);
}

function selectDigit(fromEnd) {
  const input = document.activeElement;
  input.setSelectionRange(input.value.length - fromEnd - 1, input.value.length - fromEnd);
}

async function timeKeystrokes(page, name, fromEnd = 0) {
  const times = [];
  await field(page, name).focus();
  for (let key = 0; key < KEYSTROKES; key++) {
    const digit = String(1 + (key % 9));
    await page.evaluate(selectDigit, fromEnd);
    await page.waitForTimeout(PAUSES_MS[key % PAUSES_MS.length]);
    const reported = page.waitForEvent("console", (message) => message.text().startsWith("took"));
    await page.keyboard.down(digit);
    times.push((await reported).text().split(" ").slice(1).map(Number));
    await page.keyboard.up(digit);
  }
  return times;
}

const [browser, site] = await Promise.all([launch(), serve({ gzip: true })]);
const page = await visitSlowly(browser, site.url, watch);
await page.waitForSelector('[data-testid="offline"][data-state="ready"]');
console.log(
  `| Keystroke to premium: CPU slowed 4×, ${KEYSTROKES} keys; target 50 ms | Written, median | 95% | Painted, median | 95% |`,
);
console.log("|---|---:|---:|---:|---:|");
for (const [title, [inputs, ...typed]] of Object.entries(CASES)) {
  await field(page, "startAfresh").click();
  const { "basis.dependence.kind": dependence, ...plain } = inputs;
  await unfold(page, "assumptions");
  await enter(page, plain);
  if (dependence) await enterInWorkbench(page, { "basis.dependence.kind": dependence });
  // The worst case: a phone does no work for a panel that is left folded.
  await unfoldPanels(page);
  await caughtUp(page);
  const times = await timeKeystrokes(page, ...typed);
  const stages = [0, 1].map((stage) => times.map((pair) => pair[stage]));
  const figures = stages.flatMap((stage) => [0.5, 0.95].map((share) => `${percentile(stage, share).toFixed(0)} ms`));
  console.log(`| ${title} | ${figures.join(" | ")} |`);
}
await Promise.all([browser.close(), site.close()]);
