// A user who acts at random. The premium is always the engine's for the inputs shown, and nothing is beyond recovery.
// SEHIDUP_FUZZ=20 tries 20 times the seeds.
import fc from "fast-check";
import { expect, test } from "vitest";
import { enter, field, unfold } from "../../support/calculator.js";
import { engine } from "../../support/engine.js";
import { device, host, secondTab, shown } from "./desk.js";

const SEEDS = Array.from({ length: 2 * Number(process.env.SEHIDUP_FUZZ ?? 1) }, (_, seed) => seed + 1);
const BASIS = {
  format: "sehidup-basis",
  version: 1,
  name: "Sehidup",
  basis: { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 },
};
const KINDS = { protect: "term", loan: "mortgage", save: "endowment", family: "family", income: "annuity" };
/** The needs that are met by a plan, each from its own questions. */
const PLANS = {
  monthly: ({ monthly, years, status = "joint" }) => ({
    sumAssured: monthly,
    years,
    status,
    benefits: [{ kind: "income", while: "always", after: status, frequency: 12, timing: "arrears", ofCover: 12 }],
  }),
  school: ({ fees, childAge }) => ({
    sumAssured: fees,
    years: 21 - childAge,
    status: "always",
    payer: "joint",
    benefits: [{ kind: "survival", ofCover: [18, 19, 20, 21].map((age) => ({ year: age - childAge, share: 1 })) }],
  }),
  back: ({ sumAssured, years, status, back }) => ({
    sumAssured,
    years,
    status,
    benefits: [
      { kind: "death", ofCover: 1 },
      { kind: "survival", ofPremiums: back / 100 },
    ],
  }),
};
const NEEDS = Object.keys({ ...KINDS, ...PLANS });

/** The need, the contract's inputs without the marks between thousands, and the premium's digits. */
const look = (page) =>
  page.evaluate(async () => {
    const options = document.querySelector('[data-fold="options"]');
    if (!options) return undefined;
    options.open = true;
    if (!options.querySelector("select")) return undefined;
    const controls = [...document.querySelectorAll("input, select")]
      .filter(({ name }) => /^(need|product\.|premiums\.|lives\[\d+\]\.(age|sex))/.test(name))
      .filter(({ type, checked }) => checked || !["radio", "checkbox"].includes(type));
    return {
      inputs: Object.fromEntries(controls.map(({ name, value }) => [name, value.replace(/[.,](?=\d{3})/g, "")])),
      premium: document.querySelector('[data-testid="premium"]').textContent.replace(/\D/g, ""),
    };
  });

/** Reads the inputs with none of the page's code. Blank where they cannot be priced. */
function enginesPremium(inputs) {
  const valueOf = (text) => (/^\d+$/.test(text) ? Number(text) : text);
  const under = (path) =>
    Object.entries(inputs).flatMap(([name, text]) =>
      name.startsWith(path) ? [[name.slice(path.length), valueOf(text)]] : [],
    );
  const lives = under("lives")
    .filter(([name]) => name.endsWith(".age"))
    .map(([name, age]) => ({ age, sex: inputs[`lives${name.replace("age", "sex")}`] }));
  const product = { kind: KINDS[inputs.need] };
  for (const [key, value] of under("product.")) {
    if (key.startsWith("incomeByDeaths")) (product.incomeByDeaths ??= []).push(value);
    else if (["loanRate", "survivorShare"].includes(key)) product[key] = value / 100;
    else if (key !== "lifelong" && value !== "") product[key] = value;
  }
  if (product.kind === "family") product.incomeByDeaths ??= [];
  if (product.kind === "mortgage") product.claims = "immediate";
  const plan = PLANS[inputs.need]?.(product);
  const { paying, frequency, years } = Object.fromEntries(under("premiums."));
  const usualYears = inputs.need === "school" ? 18 - product.childAge : product.payment && product.deferredYears;
  const premiums = paying === "once" ? { years: 1 } : { frequency, years: years ?? usualYears };
  try {
    return String(
      engine.quote({ lives, product: plan ? { kind: "plan", ...plan } : product, premiums }, BASIS).premium,
    );
  } catch (refusal) {
    if (!refusal.code) throw refusal;
    return "";
  }
}

/** Waits for inputs that pass `check` and have their premium beside them, and returns them. */
async function settled(page, check = () => {}) {
  let now;
  await expect
    .poll(async () => {
      now = await look(page);
      check(now.inputs);
      expect(now.premium, JSON.stringify(now.inputs)).toBe(enginesPremium(now.inputs));
      return true;
    })
    .toBe(true);
  return now.inputs;
}

const savedClients = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const [{ name }] = await indexedDB.databases();
    const database = await done(indexedDB.open(name));
    const quotes = await done(database.transaction("quotes").objectStore("quotes").getAll());
    database.close();
    return quotes.map(({ illustration }) => illustration.client).sort();
  });

class User {
  /** By need, the inputs as they were left, wherever any were typed. */
  typed = {};
  /** What each step that can be undone displaced, newest last. */
  steps = [];
  saved = [];
  unseen = NEEDS.filter((need) => need !== "protect");

  constructor(page, url, dice) {
    Object.assign(this, { page, url, roll: (sides) => dice.pop() % sides });
  }

  pick = (items) => items[this.roll(items.length)];
  named = (pattern) => Object.keys(this.inputs).filter((name) => pattern.test(name));
  state = () => ({ inputs: this.inputs, typed: { ...this.typed } });

  async sees(expected) {
    this.inputs = await settled(this.page, (inputs) => expect(inputs).toEqual(expected));
  }

  async goesBackTo({ inputs, typed }) {
    await this.sees(inputs);
    this.typed = { ...typed };
  }

  async type() {
    const name = this.pick(this.named(/age$|product\.(years|sumAssured|loan|payment|monthly|fees|childAge)$/));
    const sound = name.endsWith("age")
      ? 20 + this.roll(40)
      : name.endsWith("years")
        ? 5 + this.roll(20)
        : name.endsWith("childAge")
          ? this.roll(6) // An older child has fewer schools to enter, and so fewer inputs.
          : (1 + this.roll(900)) * 1e6;
    const text = this.roll(8) ? String(sound) : "4o";
    await field(this.page, name).fill(text);
    await this.sees({ ...this.inputs, [name]: text });
    this.typed[this.inputs.need] = this.inputs;
  }

  async changeNeed() {
    const others = NEEDS.filter((other) => other !== this.inputs.need);
    const need = this.pick(this.unseen.length > 0 ? this.unseen : others);
    this.unseen = this.unseen.filter((other) => other !== need);
    await enter(this.page, { need });
    this.inputs = await settled(this.page, (inputs) => expect(inputs).toMatchObject(this.typed[need] ?? { need }));
  }

  async changeLanguage() {
    await this.page.getByTestId("language").click();
    await this.sees(this.inputs);
  }

  async reload() {
    await this.page.reload();
    await this.sees(this.inputs);
  }

  async removeTwice() {
    const ages = this.named(/age$/);
    if (ages.length < 2) return;
    const age = this.pick(ages);
    this.steps.push(this.state());
    await field(this.page, age.replace("age", "remove")).dblclick();
    const left = ages.filter((other) => other !== age);
    this.inputs = await settled(this.page, (inputs) =>
      expect(Object.keys(inputs).filter((name) => name.endsWith("age"))).toEqual(left),
    );
    this.typed[this.inputs.need] = this.inputs;
  }

  async startAfreshTwice() {
    if (Object.keys(this.typed).length === 0) return;
    this.steps.push(this.state());
    await field(this.page, "startAfresh").dblclick();
    await this.goesBackTo(this.opening);
  }

  /** What the undo takes away, even if typed since the step, comes back with a redo. */
  async undo() {
    const [now, before] = [this.state(), this.steps.pop()];
    if (!before) return;
    await this.undoesLastStep();
    await this.goesBackTo(before);
    await field(this.page, "redo").click();
    await this.goesBackTo(now);
    await field(this.page, "undo").click();
    await this.goesBackTo(before);
  }

  /** From the offer while it stands. Once the work has changed it is in the list of changes, and the page asks first. */
  async undoesLastStep() {
    const offered = this.page.getByTestId("undo-offer").locator('[name="undo"]');
    const [question, done] = [field(this.page, "undo-anyway"), field(this.page, "redo")];
    if (await offered.isVisible()) await offered.click();
    else {
      await unfold(this.page, "history");
      await this.page
        .locator(".history")
        .getByRole("button", { name: /^(Urungkan|Undo)$/ })
        .first()
        .click();
    }
    await question.or(done).waitFor();
    if (await question.isVisible()) await question.click();
  }

  async saveTwice() {
    if (!enginesPremium(this.inputs)) return;
    const client = `Nasabah ${this.saved.length}`;
    await this.page.evaluate(() => (document.querySelector('[data-fold="client"]').open = true));
    await enter(this.page, { client });
    await field(this.page, "save").dblclick();
    await shown(this.page, "outcome").toMatch(/Tersimpan|Saved/);
    this.saved.push(client);
  }

  async typeInSecondTab() {
    const tab = await secondTab(this.page, this.url);
    const inputs = await settled(tab);
    this.inOtherTab = String(1e6 + this.roll(1e6));
    const name = Object.keys(inputs).find((name) => /sumAssured|loan$|payment|maturityBenefit|monthly|fees/.test(name));
    await field(tab, name).fill(this.inOtherTab);
    await settled(tab, (now) => expect(now[name]).toBe(this.inOtherTab));
    await this.findsStored(this.inOtherTab);
    await tab.close();
  }

  /** As the draft that a new tab opens, or among the work that was set aside. */
  findsStored = (text) => expect.poll(() => this.page.evaluate(() => JSON.stringify(localStorage))).toContain(text);

  async checksAll() {
    await this.sees(this.inputs);
    if (this.saved.length > 0) expect(await savedClients(this.page)).toEqual([...this.saved].sort());
    if (this.inOtherTab) await this.findsStored(this.inOtherTab);
  }
}

/** How often each is done in a run. Only their order, and what is typed, is left to chance. */
const ACTIONS = {
  type: 14,
  changeNeed: 12,
  changeLanguage: 2,
  reload: 2,
  removeTwice: 3,
  startAfreshTwice: 2,
  undo: 3,
  saveTwice: 2,
  typeInSecondTab: 1,
};

test.each(SEEDS)("seed %i", async (seed) => {
  const [dice] = fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 300, maxLength: 300 })), { seed, numRuns: 1 });
  const { url } = await host();
  const user = new User(await device(url), url, dice);
  user.inputs = await settled(user.page);
  user.opening = user.state();
  const actions = Object.entries(ACTIONS).flatMap(([action, times]) => Array(times).fill(action));
  const done = [];
  try {
    while (actions.length > 0) {
      done.push(...actions.splice(user.roll(actions.length), 1));
      await user[done.at(-1)]();
      await user.checksAll();
    }
    expect(user.unseen).toEqual([]);
    while (user.steps.length > 0) await user.undo();
  } catch (error) {
    throw new Error(`after ${done.join(", ")}`, { cause: error });
  }
});
