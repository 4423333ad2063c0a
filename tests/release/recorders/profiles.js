// Works a built release's page as its users do, and records what it stored and showed:
// `node tests/release/recorders/profiles.js FOLDER`, with its dist/ in FOLDER. The controls are those of 0.1.0.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "../../support/browser.js";
import { openDevice } from "../device.js";
import { upTo } from "./requests.js";

const folder = process.argv[2];
const browser = await launch();
const profiles = [];
let page, go, close, hosted;

async function start(basis) {
  await close?.();
  hosted = basis;
  ({ page, go, close } = await openDevice(browser, { hosted }, join(folder, "dist")));
  page.setDefaultTimeout(15_000);
  await go("/");
}

/** Types, picks or ticks each control by its name, or presses it for `null`. Folds are opened on the way. */
async function enter(inputs) {
  for (const [name, value] of Object.entries(inputs)) {
    const control = page.locator(`[name="${name}"]`).first();
    for (let tries = 0; tries < 100 && !(await control.isVisible()); tries++) {
      await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
      await page.waitForTimeout(50);
    }
    const kind = await control.evaluate(({ type }) => type);
    if (value === null) await control.click();
    else if (kind === "radio") await page.locator(`[name="${name}"][value="${value}"]`).check();
    else if (kind === "checkbox") await control.setChecked(value);
    else if (kind === "select-one") await control.selectOption(String(value));
    else await control.fill(String(value));
  }
}

const press = (name) => page.getByRole("button", { name, exact: true }).click();
const pickFile = (name, file, text) =>
  page.setInputFiles(`[name=${name}]`, { name: file, mimeType: "text/plain", buffer: Buffer.from(text) });

/** An element's text, once it has a figure and has stopped changing. */
async function shown(id) {
  for (let [last, tries] = ["", 0]; tries < 100; tries++) {
    const text = await page.getByTestId(id).first().innerText();
    if (/\d/.test(text) && text === last) return text;
    last = text;
    await page.waitForTimeout(400);
  }
  throw new Error(`no figure in ${id}: ${await page.locator("main").innerText()}`);
}

/** Three of an element's figures, from its start to its end. */
async function figuresIn(id, pattern = /\d{1,3}(\.\d{3})+/g) {
  const all = (await shown(id)).match(pattern);
  return [...new Set([0.1, 0.5, 0.9].map((share) => all[Math.floor(share * all.length)]))];
}

async function dump() {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const databases = [];
  for (const { name, version } of await indexedDB.databases()) {
    const [database, stores] = [await done(indexedDB.open(name)), {}];
    for (const store of database.objectStoreNames) {
      const opened = database.transaction(store).objectStore(store);
      const [keys, records] = await Promise.all([done(opened.getAllKeys()), done(opened.getAll())]);
      stores[store] = keys.map((key, at) => [key, records[at]]);
    }
    database.close();
    databases.push({ name, version, stores });
  }
  return { local: { ...localStorage }, databases };
}

async function keep(name, looks) {
  await page.reload();
  profiles.push({ name, hosted, ...(await page.evaluate(dump)), looks });
}

const onCalculator = async (values, texts) => ({ route: "/", premium: await shown("premium"), values, texts });

async function linkOf() {
  await enter({ "make-link": null });
  return (await page.locator("[name=link]").inputValue()).split("#")[1];
}

const INSURER = {
  format: "sehidup-basis",
  version: 1,
  name: "Tarif 2027",
  insurer: "Asuransi Contoh",
  basis: {
    mortality: { kind: "table", id: "tmi4-2019" },
    interest: 0.055,
    inflation: 0.02,
    expenses: { firstYear: { ofSumAssured: 0.002, ofPremium: 0.2, fixed: 100_000 }, renewal: { ofPremium: 0.05 } },
  },
  rules: {
    age: "nearest-birthday",
    modalFactors: { monthly: 0.09 },
    premiumRounding: { step: 1000, direction: "up" },
    ratingClasses: [{ name: "Perokok", rating: { multiplier: 1.5 } }],
  },
};
const ownRate = (age, level) => (age === 100 ? 1 : Number((level * 1.072 ** age).toPrecision(3)));
const OWN_RATES = {
  format: "sehidup-basis",
  version: 1,
  name: "Tarif Koperasi",
  insurer: "Koperasi Sejahtera",
  tableName: "Pengalaman 2025",
  basis: {
    mortality: { kind: "rates", firstAge: 0, unisex: upTo(101).map((age) => ownRate(age, 3e-4)) },
    interest: 0.04,
  },
};

// Drafts: one of each product, with the calculator's every input set in some of them.

const CHILDREN = { "lives.2.age": "11", "lives.2.name": "Putri", "lives.3.age": "6", "lives.3.name": "Bayu" };
const DRAFTS = {
  term: {
    ...{ "lives.0.age": "20/05/1982", "lives.1.age": "38", sumAssured: "750 jt", years: "17" },
    ...{ status: "last-survivor", paying: "limited", premiumYears: "12", frequency: 12, premiumStatus: "joint" },
    ...{ claims: "end-of-month", deferredYears: "2", indexation: "yearly", premiumIndexation: "yearly" },
    ...{ client: "Keluarga Santoso", date: "01/12/2026", "lives.0.name": "Budi", "lives.1.name": "Siti" },
    ...{ "lives.0.multiplier": "1,75", "lives.1.flatExtra": "0,3", "lives.1.ageShift": "3" },
    ...{ table: "tmi3-2011", interest: "5,25", inflation: "3,5", dependence: "clayton", strength: "0,35" },
  },
  "whole-life": {
    ...{ kind: "whole-life", "lives.1.remove": null, "lives.0.age": "52", "lives.0.sex": "female" },
    ...{ sumAssured: "1,2 M", frequency: "continuous", claims: "immediate", table: "tmpi-2023" },
  },
  contingent: {
    ...{ kind: "contingent", "lives.0.age": "61", sumAssured: "320.000.000", lifelong: true, life: 1, order: 2 },
    ...{ frequency: 2, dependence: "widowhood", widowed0: "2,2", widowed1: "1,4" },
  },
  mortgage: {
    ...{ need: "loan", loan: "850 jt", loanRate: "11,5", years: "15", schedule: "flat", claims: "end-of-year" },
    ...{ dependence: "frank", measure: "theta", strength: "-2" },
  },
  endowment: {
    ...{ need: "save", "lives.0.age": "33", sumAssured: "200 jt", years: "13", maturityBenefit: "260 jt" },
    ...{ frequency: 4, dependence: "comonotonic", budget: "2,5 jt", budgetFrequency: 12 },
  },
  "pure-endowment": {
    ...{ need: "save", kind: "pure-endowment", lives: null, "lives.2.age": "19", status: 2, sumAssured: "90 jt" },
    ...{ paying: "once", indexation: "continuous", inflation: "4", dependence: "gumbel", strength: "0,2" },
  },
  annuity: {
    ...{ need: "income", "lives.0.age": "48", payment: "84 jt", deferredYears: "12", survivorShare: "65" },
    ...{ incomeFrequency: 4, timing: "arrears", dependence: "joe", measure: "theta", strength: "1,6" },
  },
  "reversionary-annuity": {
    ...{ need: "income", kind: "reversionary-annuity", payment: "36 jt", lifelong: false, years: "25" },
    ...{ beneficiary: 0, premiumYears: "8", dependence: "countermonotonic" },
  },
  family: {
    ...{ need: "family", ...CHILDREN, lumpSum: "310 jt", years: "14", refundPremiums: true },
    ...{ "incomeByDeaths.0": "30 jt", "incomeByDeaths.1": "42 jt", "incomeByDeaths.2": "18 jt" },
    ...{ addSurvivorSet: null, "incomeBySurvivors.0": "55 jt" },
  },
};
/** The inputs that any calculator must show again as they were typed. The premium vouches for the rest. */
const TYPED = /^(lives\.\d\.(age|name)|sumAssured|loan|payment|lumpSum|years|client|budget|incomeByDeaths\.\d)$/;
const typedIn = (inputs) => Object.keys(inputs).flatMap((name) => (TYPED.test(name) ? inputs[name] : []));

/** The release stores these choices, but then calls the draft damaged. Such drafts are recorded apart. */
const MISREAD = { "whole-life": { frequency: 4 }, "pure-endowment": { status: "last-survivor" } };
const misread = [];

const links = [];
for (const [kind, inputs] of Object.entries(DRAFTS)) {
  await start();
  await enter(inputs);
  const look = await onCalculator(typedIn(inputs));
  links.push({ route: await linkOf(), texts: [look.premium] });
  await keep(`a draft: ${kind}`, [look]);
  if (!MISREAD[kind]) continue;
  misread.push(profiles.pop());
  await start();
  await enter({ ...inputs, ...MISREAD[kind] });
  await keep(`a draft: ${kind}`, [await onCalculator(typedIn(inputs))]);
}

await start();
await enter({ need: "family", ...CHILDREN, lumpSum: "275 jt" });
await enter({ need: "loan", loan: "640 jt" });
await keep("a draft with children set aside", [
  await onCalculator(["640 jt"]),
  { route: "/", action: "chooseFamily", values: [...Object.values(CHILDREN), "275 jt"] },
]);

await start();
await page.getByTestId("language").click();
await enter({ sumAssured: "1,250,000,000", "lives.0.age": "47", interest: "4.5" });
await keep("a draft in English", [await onCalculator(["1,250,000,000", "47"])]);

await start();
await enter({ "lives.1.age": "tiga puluh", sumAssured: "750 j" });
await keep("a draft with mistakes", [{ route: "/", values: ["tiga puluh", "750 j"] }]);

// An agent's tablet, on an insurer's site.

await start(INSURER);
await enter({ "lives.0.age": "05/10/1979", "lives.0.rating": 1, sumAssured: "600 jt", frequency: 12 });
const onHosted = await onCalculator(["05/10/1979", "600 jt"], ["Asuransi Contoh"]);
links.push({ route: await linkOf(), texts: [onHosted.premium, "Tarif 2027"] });
await keep("a draft on the hosted basis", [onHosted]);
profiles.push({ ...profiles.at(-1), name: "the same, with the host's basis out of reach", hosted: 503 });

const saved = [];
async function saveQuote(client, inputs) {
  await go("/");
  await enter({ startAfresh: null, ...inputs, client });
  await shown("premium");
  await enter({ save: null });
  await page.getByTestId("outcome").locator('a[href^="#/saved/"]').click();
  const [premium, years] = [await shown("quoted-premium"), await figuresIn("schedule")];
  const names = Object.keys(inputs).flatMap((name) => (name.endsWith(".name") ? inputs[name] : []));
  saved.push({ route: page.url().split("#")[1], texts: [client, premium, ...years, ...names] });
}
await saveQuote("Pak Ma'ruf <b>", { "lives.0.age": "17/08/1975", "lives.0.name": "Ma'ruf", "lives.0.rating": 1 });
for (const [kind, inputs] of Object.entries(DRAFTS)) await saveQuote(`Nasabah ${kind}`, inputs);

const AGENT = {
  "agent.name": "Dewi Lestari",
  "agent.agency": "Kantor Bogor",
  "agent.licence": "A-1234",
  "agent.phone": "0812 3456 7890",
  "agent.email": "dewi@example.com",
};
await go("/settings");
await enter({ ...AGENT, "basis.expenses.renewal.ofPremium": "7,5", "basis-name": "Komisi tinggi" });
await page
  .locator(".field", { has: page.locator("[name=basis-name]") })
  .getByRole("button")
  .click();
await page.getByRole("button", { name: /^Ekspor Komisi tinggi/ }).waitFor();
await pickFile("basis-file", "koperasi.json", JSON.stringify(OWN_RATES));
await page.getByRole("button", { name: /^Ekspor Tarif Koperasi/ }).waitFor();
await saveQuote("Ibu Ratna", { sumAssured: "150 jt" });
const onOwnRates = { route: await linkOf(), texts: [saved.at(-1).texts[1], "Tarif Koperasi"] };

await go("/settings");
await enter({ "rules.modalFactors.monthly": "0,088", "rules.premiumRounding.step": "500" });
const fingerprints = (await shown("bases")).match(/\w{4}-\w{4}-\w{4}/g);
const settings = { route: "/settings", values: Object.values(AGENT) };
const bases = ["Komisi tinggi", "Tarif Koperasi", "Koperasi Sejahtera"];

await go("/saved");
const downloading = page.waitForEvent("download");
await enter({ "back-up": null });
const backup = readFileSync(await (await downloading).path(), "utf8");
const list = { route: "/saved", texts: saved.flatMap(({ texts }) => texts.slice(0, 2)) };
const compared = [saved[0], saved[5]];
const comparison = {
  route: `/saved/compare/${compared.map(({ route }) => route.split("/").at(-1)).join("/")}`,
  texts: compared.flatMap(({ texts }) => texts.slice(0, 2)),
};
await go(comparison.route);
comparison.texts.push(...(await figuresIn("comparison")));

await go("/");
await enter({ frequency: 12 });
await keep("an agent's saved quotes, bases and details", [
  await onCalculator(["150 jt", "Ibu Ratna"]),
  list,
  ...saved,
  comparison,
  { ...settings, texts: [...bases, "Tarif 2027", ...fingerprints] },
  onOwnRates,
]);

await go(saved[0].route);
await enter({ edit: null });
await keep("a draft on a saved quote's own basis", [await onCalculator(["Ma'ruf"], ["Asuransi Contoh"])]);

profiles.push({
  name: "a backup, on a new device",
  backup,
  looks: [{ ...list, action: "restoreBackup" }, ...saved, { ...settings, texts: bases }],
});
profiles.push({ name: "links, on a client's device", looks: links });

// An actuary's workbench.

await start();
await go("/workbench/tables");
const rows = upTo(101).map((age) => [age, ownRate(age, 4e-4), ownRate(age, 2.5e-4)].join());
await pickFile("table-file", "kantor.csv", ["usia,pria,wanita", ...rows].join("\n"));
await enter({ "table-name": "Tabel Kantor 2026" });
await page.getByTestId("use-table").click();

const SECTIONS = {
  contract: {
    ...{ "product.kind": "endowment", "lives[0].age": "43,5", "lives[1].age": "39", "lives[0].rated": true },
    ...{ "lives[0].rating.multiplier": "1,25", "product.sumAssured": "420 jt", "product.years": "18" },
    ...{ "product.status": "last-survivor", "premiums.years": "14", "premiums.frequency": "4" },
  },
  basis: {
    ...{ "basis.interest": "4,75", "basis.fractionalAges": "constant-force", "basis.dependence.kind": "gumbel" },
    ...{ "basis.dependence.theta": "1,45", "basis.dependence.couples": "survivals", shocked: true },
    ...{ "basis.shock.probability": "0,8", ownMortalityByLife: true, "mortalityByLife[1]": "gompertz" },
    ...{ "mortalityByLife[1].c": "1,095", "basis.expenses.firstYear.ofPremium": "35", name: "Kajian 2027" },
  },
  premiums: { "grid.rows.age-0.from": "31", "grid.rows.age-0.to": "37", "grid.rows.age-0.step": "3" },
  reserves: { "modified.zillmerShare": "3,25" },
  working: {},
  sensitivity: {},
  dependence: { "sweep.taus.from": "0,15", "sweep.taus.to": "0,75", "sweep.taus.step": "0,3" },
  risk: { "loss.policies": "2.500", "loss.confidence": "97,5" },
  simulation: { "simulation.draws": "4.000", "simulation.seed": "77" },
};
const RESULTS = {
  contract: ["price"],
  basis: [],
  premiums: ["grid-table"],
  reserves: ["reserves-table", "modified-table"],
  working: ["working-table"],
  sensitivity: ["elasticities-table"],
  dependence: ["sweep-table"],
  risk: ["loss-figures"],
  simulation: ["simulation-table"],
};
for (const [section, inputs] of Object.entries(SECTIONS)) {
  await go(`/workbench/${section}`);
  await enter(inputs);
  if (section === "basis") await press("Simpan");
}
const sections = [];
for (const [section, inputs] of Object.entries(SECTIONS)) {
  await go(`/workbench/${section}`);
  const texts = [await shown("bench-premium")];
  const pattern = section === "sensitivity" ? /\d,\d{4}/g : undefined;
  for (const id of RESULTS[section]) texts.push(...(await figuresIn(id, pattern)));
  if (section === "basis") texts.push("Tabel Kantor 2026", await shown("bench-fingerprint"));
  const values = Object.entries(inputs).filter(([name, text]) => /^\d/.test(text) && !/frequency/.test(name));
  sections.push({ route: `/workbench/${section}`, texts, values: values.map(([, text]) => text) });
}
await keep("an actuary's workbench", [
  ...sections,
  { route: "/workbench/tables", takesFile: true },
  { route: "/workbench/fit", texts: ["Gompertz", "Makeham"] },
  { ...sections[0], route: "/workbench" },
  { route: "/settings", texts: ["Kajian 2027"] },
]);

await go("/");
await enter(DRAFTS.family);
await shown("premium");
await go("/workbench/contract");
await press("Ambil dari kalkulator");
await keep("a workbench with earlier work behind an opened case", [
  { route: "/workbench/contract", texts: [await shown("bench-premium")], values: ["11", "6", "14"] },
  { ...sections[0], action: "backToEarlierWork" },
  sections[1],
]);

await start();
const opening = await onCalculator(["40", "35"]);
const papers = [];
for (const name of ["habel", "ramadhan", "satyahadewi", "miasary", "nadilia"]) {
  await go(`/papers/${name}`);
  const author = name[0].toUpperCase() + name.slice(1);
  papers.push({ route: `/papers/${name}`, texts: [author, await shown("case-premium")] });
}
const shelf = { route: "/papers", texts: papers.map(({ texts }) => texts[0]) };
profiles.push({ name: "the opening quote and the papers, on a new device", looks: [opening, shelf, ...papers] });

await close();
await browser.close();
const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
for (const [name, list] of Object.entries({ [version]: profiles, [`${version}-misread`]: misread })) {
  const lines = list.map((profile) => JSON.stringify(profile)).join(",\n");
  writeFileSync(new URL(`../recorded/profiles-${name}.json`, import.meta.url), `[\n${lines}\n]\n`);
}
