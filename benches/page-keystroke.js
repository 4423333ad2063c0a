// From a key going down to the new premium, and to the table and plots that follow it, on a slow phone.
// `node benches/page-keystroke.js loan school` runs only the cases whose titles contain one of those words.
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "../tests/support/browser.js";
import { caughtUp, enter, enterInWorkbench, field, unfold, unfoldPanels } from "../tests/support/calculator.js";
import { serve } from "../tests/support/server.js";
import { percentile, slowCpu, visitByPhone } from "../tests/support/slow-phone.js";

/** After each premium, so that some keys land while the panels are being drawn. The longer ones also wait for those. */
const PAUSES_MS = [80, 140, 200, 300, 550];
const AWAITS_PANELS_FROM_MS = 300;
const KEYSTROKES = 20;

/** The inputs to start from, and the field whose last digit is typed over. */
const CASES = {
  "Term cover: an age": [{}, "lives[0].age"],
  "Term cover: the amount": [{ "product.sumAssured": "500.000.005" }, "product.sumAssured", 4],
  "Term cover: a date of birth": [{ "lives[0].age": "20/05/1980" }, "lives[0].age"],
  "Term cover: the interest": [{ "basis.interest": "6,0" }, "basis.interest"],
  "Whole life under Clayton": [{ "product.kind": "whole-life", "basis.dependence.kind": "clayton" }, "lives[0].age"],
  "A home loan, claims at once": [{ need: "loan" }, "lives[0].age"],
  "A monthly income for the family": [{ need: "monthly" }, "lives[0].age"],
  "School fees": [{ need: "school" }, "lives[0].age"],
  "Premiums back": [{ need: "back" }, "lives[0].age"],
  "Saving, by an endowment": [{ need: "save" }, "lives[0].age"],
  "A monthly income for life": [{ need: "income" }, "lives[0].age"],
  "A family of four": [{ need: "family" }, "lives[0].age"],
  "A family of four under Frank": [{ need: "family", "basis.dependence.kind": "frank" }, "lives[0].age"],
  "A home loan under Frank": [{ need: "loan", "basis.dependence.kind": "frank" }, "lives[0].age"],
  "Term cover under widowhood, in the worker": [{ "basis.dependence.kind": "widowhood" }, "lives[0].age"],
};

/** Reports through the console, since polling would run the driver's own scripts on the slowed CPU. */
function watch() {
  const premium = () => document.querySelector("[data-testid=premium]").textContent;
  let key;
  const report = (stage, ...earlier) => {
    const { timeStamp } = key;
    const tell = () => console.log(stage, ...earlier, performance.now() - timeStamp);
    // A task queued from a frame's callback runs once that frame is painted.
    requestAnimationFrame(() => globalThis.scheduler.postTask(tell, { priority: "user-blocking" }));
  };
  const observer = new MutationObserver(() => {
    if (!key.written) {
      if (!premium() || premium() === key.before) return;
      key.written = performance.now() - key.timeStamp;
      report("premium", key.written);
    }
    const stale = document.querySelector('.panel:not([data-state="current"])');
    key.wentStale ||= stale;
    if (stale || !key.wentStale) return;
    observer.disconnect();
    report("panels");
  });
  const time = ({ timeStamp }) => {
    key = { timeStamp, before: premium() };
    observer.observe(document.querySelector("[data-testid=premium]"), { subtree: true, characterData: true });
    observer.observe(document.querySelector(".explore-folds"), { subtree: true, attributeFilter: ["data-state"] });
  };
  addEventListener("keydown", time, true);
}

function selectDigit(fromEnd) {
  const input = document.activeElement;
  input.setSelectionRange(input.value.length - fromEnd - 1, input.value.length - fromEnd);
}

async function timeKeystrokes(page, name, fromEnd = 0) {
  const times = { written: [], painted: [], panels: [] };
  const heard = async (stage) => {
    const message = await page.waitForEvent("console", (message) => message.text().startsWith(stage));
    return message.text().split(" ").slice(1).map(Number);
  };
  await field(page, name).focus();
  for (let key = 0; key < KEYSTROKES; key++) {
    const [digit, pause] = [String(1 + (key % 9)), PAUSES_MS[key % PAUSES_MS.length]];
    await page.evaluate(selectDigit, fromEnd);
    const premium = heard("premium");
    const panels = pause >= AWAITS_PANELS_FROM_MS && premium.then(() => heard("panels"));
    await page.keyboard.down(digit);
    const [written, painted] = await premium;
    times.written.push(written);
    times.painted.push(painted);
    await page.keyboard.up(digit);
    await Promise.all([sleep(pause), panels && panels.then(([ms]) => times.panels.push(ms))]);
  }
  return times;
}

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const isChosen = ([title]) => words.length === 0 || words.some((word) => title.toLowerCase().includes(word));

const [browser, site] = await Promise.all([launch(), serve({ gzip: true })]);
const page = await visitByPhone(browser, site.url, watch);
await page.waitForSelector('[data-testid="offline"][data-state="ready"]');
console.log(`CPU slowed 4×; ${KEYSTROKES} keys; in ms.

| Typing into | Written, median | Painted, median (aim 50) | 95% | Panels, median (aim 200) | Worst |
|---|---:|---:|---:|---:|---:|`);
for (const [title, [inputs, ...typed]] of Object.entries(CASES).filter(isChosen)) {
  await field(page, "startAfresh").click();
  const { "basis.dependence.kind": dependence, ...plain } = inputs;
  await unfold(page, "assumptions");
  await enter(page, plain);
  if (dependence) await enterInWorkbench(page, { "basis.dependence.kind": dependence });
  // The worst case: a phone does no work for a panel that is left folded.
  await unfoldPanels(page);
  await page.getByTestId("survival-plot").locator("canvas").waitFor();
  await caughtUp(page);
  // A phone has no pointer, which would be hit-tested at every frame.
  await page.mouse.move(-1, -1);
  const { written, painted, panels } = await slowCpu(page, () => timeKeystrokes(page, ...typed));
  const figures = [
    percentile(written, 0.5),
    ...[0.5, 0.95].map((share) => percentile(painted, share)),
    ...[0.5, 1].map((share) => percentile(panels, share)),
  ];
  console.log(`| ${title} | ${figures.map((ms) => ms.toFixed(0)).join(" | ")} |`);
}
await Promise.all([browser.close(), site.close()]);
