// The calculator, as its user works it.

export const field = (page, name) => page.locator(`[name="${name}"]`);

/** Types into text fields and picks from lists, by the inputs' names and in their order. */
export async function enter(page, inputs) {
  for (const [name, value] of Object.entries(inputs)) {
    const kind = await field(page, name)
      .first()
      .evaluate((control) => control.type);
    if (kind === "radio") await page.locator(`[name="${name}"][value="${value}"]`).check();
    else if (kind === "checkbox") await field(page, name).setChecked(value);
    else if (kind === "select-one") await field(page, name).selectOption(String(value));
    else await field(page, name).fill(String(value));
  }
}

export async function unfold(page, ...names) {
  for (const name of names) {
    const fold = page.locator(`[data-fold="${name}"]`);
    if (!(await fold.evaluate((details) => details.open))) await fold.locator("summary").click();
  }
}

/** Opens the panels under the quote, which a phone keeps folded. One that a later need brings starts folded again. */
export async function unfoldPanels(page) {
  await page.getByTestId("survival").waitFor();
  await page.$$eval(".explore-folds [data-testid] > details", (folds) => folds.forEach((fold) => (fold.open = true)));
}

/** Sets an actuary's options: takes the quote to the workbench, enters them there, and brings it back. */
export async function enterInWorkbench(page, inputs) {
  await field(page, "toWorkbench").click();
  await field(page, "backToCalculator").waitFor();
  for (const [name, value] of Object.entries(inputs)) {
    await page.click(`.bench-parts a[href$="/${name.startsWith("basis.") ? "basis" : "contract"}"]`);
    await enter(page, { [name]: value });
  }
  await field(page, "backToCalculator").click();
  await field(page, "toWorkbench").waitFor();
}

/** For `expect.poll`: the text of the element with that test id. */
export const textOf = (page, id) => () => page.getByTestId(id).textContent();

/** For `expect.poll`: the message or echo beside an input. */
export const noteOf = (page, name) => () =>
  field(page, name).evaluate((control) => control.closest(".field").querySelector(".field-note").textContent);

/** Resolves once there is a premium, and the tables and plots have caught up with it. On a phone, unfold them first. */
export const caughtUp = (page) =>
  page.waitForFunction(
    () => document.querySelector(".panel") && !document.querySelector('.panel:not([data-state="current"])'),
  );
