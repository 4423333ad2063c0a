// Seeded requests over every product and model of release 0.1.0.

let state = 20_270_115;
/** Uniform on (0, 1): the Lehmer generator. */
export const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
export const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
export const between = (low, high) => Number((low + random() * (high - low)).toPrecision(3));
export const pick = (...choices) => choices[whole(0, choices.length - 1)];
/** Often left out, so that the defaults are recorded too. */
export const maybe = (...choices) => (random() < 0.4 ? undefined : pick(...choices));
export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

const closing = (level) =>
  upTo(106).map((age) => (age === 105 ? 1 : Number(Math.min(0.6, level * 1.07 ** age).toPrecision(4))));
const select = (rates) => upTo(101).map((age) => [rates[age] / 2, rates[age + 1] * 0.75]);

export const OWN_RATES = {
  bySex: { kind: "rates", firstAge: 0, male: closing(5e-4), female: closing(3e-4) },
  select: {
    kind: "rates",
    firstAge: 0,
    unisex: closing(4e-4),
    female: closing(2e-4),
    select: { firstAge: 0, unisex: select(closing(4e-4)), female: select(closing(2e-4)) },
  },
};

export const table = (id) => ({ kind: "table", id });
export const MORTALITIES = [
  ...["tmi4-2019", "tmi3-2011", "tmpi-2023"].map(table),
  ...Object.keys(OWN_RATES).map((name) => ({ $shared: name })),
  { kind: "de-moivre", omega: 104.5 },
  { kind: "gompertz", b: 4e-5, c: 1.1 },
  { kind: "makeham", a: 2.2e-4, b: 2.7e-6, c: 1.124 },
  { kind: "by-sex", male: { kind: "gompertz", b: 2e-5, c: 1.105 }, female: table("tmi4-2019") },
];

export const FAMILIES = ["clayton", "frank", "gumbel", "joe"];
export const DEPENDENCES = [
  undefined,
  { kind: "independent" },
  { kind: "comonotonic" },
  { kind: "countermonotonic" },
  { kind: "widowhood", multipliers: [1.8, 1.3] },
  { kind: "frank", tau: -0.3 },
  ...FAMILIES.flatMap((kind) => [
    { kind, theta: 1.7 },
    { kind, tau: 0.6, couples: "survivals" },
    { kind, tau: 0.25, couples: "deaths", from: "birth" },
    { kind, theta: 1.3, couples: "survivals", from: "birth" },
  ]),
];
export const needsTwo = (dependence) => /counter|widow/.test(dependence?.kind) || dependence?.tau < 0;

const amount = () => pick(1000, 75e6, 500e6, 2.5e9);
const status = (lives) => maybe("joint", "last-survivor", "last-survivor", { atLeast: whole(1, lives) });
export const frequency = () => maybe(1, 2, 4, 12, "continuous");
const claims = () => maybe("end-of-year", "end-of-month", "immediate");
const indexation = () => maybe("none", "yearly", "continuous");
const years = () => whole(2, 30);
const deferredYears = () => maybe(0, whole(1, 10));
const cover = (lives) => ({ sumAssured: amount(), status: status(lives), indexation: indexation() });
const income = () => ({
  payment: amount(),
  years: maybe(years()),
  deferredYears: deferredYears(),
  frequency: frequency(),
  timing: maybe("advance", "arrears"),
  indexation: indexation(),
});

export const PRODUCTS = {
  term: (lives) => ({ ...cover(lives), years: years(), deferredYears: deferredYears(), claims: claims() }),
  "whole-life": (lives) => ({ ...cover(lives), deferredYears: deferredYears(), claims: claims() }),
  endowment: (lives) => ({ ...cover(lives), years: years(), maturityBenefit: maybe(amount()), claims: claims() }),
  "pure-endowment": (lives) => ({ ...cover(lives), years: years() }),
  mortgage: (lives) => ({
    loan: amount(),
    loanRate: pick(0, 0.09, 0.135),
    years: years(),
    schedule: maybe("annuity", "flat"),
    status: status(lives),
    claims: claims(),
  }),
  annuity: (lives) => ({ ...income(), status: status(lives), survivorShare: maybe(1, 0.6, 0) }),
  "reversionary-annuity": (lives) => ({ ...income(), annuitant: whole(0, lives - 1) }),
  contingent: (lives) => ({
    sumAssured: amount(),
    years: maybe(years()),
    life: whole(0, lives - 1),
    order: whole(1, lives),
    claims: claims(),
    indexation: indexation(),
  }),
  family: (lives) => ({
    years: years(),
    maturityBenefit: 200e6,
    incomeByDeaths: upTo(lives - 1).map((deaths) => 12e6 * (deaths + 2)),
    incomeBySurvivors: lives > 1 ? maybe([{ alive: upTo(lives).map((life) => life > 0), income: 50e6 }]) : undefined,
    refundPremiums: maybe(true, true, false),
    indexation: indexation(),
  }),
};

const life = () => ({
  age: random() < 0.25 ? between(20, 75) : whole(5, 75),
  sex: pick("male", "female"),
  mortality: random() < 0.12 ? pick(...MORTALITIES) : undefined,
  rating:
    random() < 0.25
      ? { multiplier: maybe(between(0.7, 3)), flatExtra: maybe(0.004), ageShift: maybe(-2, 3, 1.5) }
      : undefined,
});

export const EXPENSES = {
  firstYear: { fixed: 250_000, ofSumAssured: 0.002, ofPremium: 0.3 },
  renewal: { fixed: 50_000, ofSumAssured: 0.0005, ofPremium: 0.05 },
};

export const request = (kind, lives, dependence) => ({
  lives: upTo(lives).map(life),
  product: { kind, ...PRODUCTS[kind](lives) },
  premiums: maybe({
    years: maybe(1, 2, whole(2, 10)),
    frequency: frequency(),
    status: pick(undefined, undefined, "joint"),
    indexation: indexation(),
  }),
  basis: {
    mortality: pick(...MORTALITIES),
    fractionalAges: maybe("udd", "constant-force", "balducci"),
    interest: pick(0.06, between(0.01, 0.1), between(0.01, 0.1), 0, -0.01, 0.25),
    inflation: maybe(between(0.01, 0.06), 0.03, -0.01),
    dependence,
    shock:
      random() < 0.3
        ? { probability: between(0.001, 0.04), lethality: pick(0.2, 0.7, 1), strikes: maybe("each", "all") }
        : undefined,
    expenses: maybe(EXPENSES, { renewal: { ofPremium: 0.1 } }, undefined),
  },
});
