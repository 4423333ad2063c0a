// A contract's form for a buyer: the shared fields in plain words, and the premiums.
import type { Frequency, Incidence, Indexation, Premiums, Product, QuoteRequest, Status } from "#core";
import { type Form, without } from "../../kit/form/form";
import { capitalised } from "../../kit/i18n/format";
import { type Language, translations } from "../../kit/i18n/language";
import { parseAmount, parseWhole } from "../../kit/input/number";
import { type Reading, understood, unread } from "../../kit/input/reading";
import { type Person, readPeople } from "../people/fields";
import type { RatingClasses } from "../people/ratings";
import { fails, lasts, neededAlive, type People, statusKey, statusKeys, statusOfKey } from "../people/status";
import { asEntered, kindOf, typeOf } from "./index";
import { t as phrases } from "./phrases";
import { type CoverKind, type Questions, termsOf } from "./product";

const t = translations({
  en: {
    kind: "Kind of cover",
    sumAssured: "Cover",
    term: "Term",
    lifelong: "For life, with no fixed term",
    deferral: "Starts after",
    status: { "on-death": "It pays when", "while-alive": "It pays provided" },
    claims: "Claims are paid",
    indexation: "The cover",
    indexations: {
      none: "Stays level",
      yearly: "Follows inflation yearly",
      continuous: "Follows inflation continuously",
    },
    incomeFrequency: "The income is paid",
    timing: "Each instalment comes",
    timings: { advance: "At the start of its period", arrears: "At the end of its period" },
    paying: "Paying for",
    payings: { throughout: "Full term", limited: "Some years", once: "Just once" },
    forLife: "Life",
    premiumYears: "Years of premiums",
    frequency: "How often",
    continuous: "In theory only: a steady trickle, as in actuarial papers.",
    premiumStatus: "Premiums go on while",
    premiumIndexation: "The premium",
    positive: "This must be more than zero.",
  },
  id: {
    kind: "Jenis perlindungan",
    sumAssured: "Uang pertanggungan",
    term: "Masa asuransi",
    lifelong: "Seumur hidup, tanpa batas waktu",
    deferral: "Mulai setelah",
    status: { "on-death": "Dibayar saat", "while-alive": "Dibayar asalkan" },
    claims: "Klaim dibayar",
    indexation: "Manfaat",
    indexations: { none: "Tetap", yearly: "Ikut inflasi tiap tahun", continuous: "Ikut inflasi secara kontinu" },
    incomeFrequency: "Penghasilan dibayar",
    timing: "Tiap pembayaran jatuh",
    timings: { advance: "Di awal periode", arrears: "Di akhir periode" },
    paying: "Lama membayar",
    payings: { throughout: "Sampai akhir", limited: "Terbatas", once: "Sekaligus" },
    forLife: "Seumur hidup",
    premiumYears: "Masa pembayaran premi",
    frequency: "Cara bayar",
    continuous: "Hanya teori: mengalir tanpa jeda, seperti dalam makalah aktuaria.",
    premiumStatus: "Premi dibayar sepanjang",
    premiumIndexation: "Premi",
    positive: "Harus lebih dari nol.",
  },
});

export function parseCover(text: string, typedIn?: Language): Reading<number> {
  const amount = parseAmount(text, typedIn);
  return amount.ok && amount.value === 0 ? unread(t().positive) : amount;
}

/** Cut down to what the engine can hold, so that its refusal gives the limit on years and not that of its integers. */
function parseYears(text: string): Reading<number> {
  const years = parseWhole(text);
  return years.ok ? understood(Math.min(years.value, 1e9)) : years;
}

const readYears = (form: Form, name: string, label: string, place: string, fallback: number, initial?: number) =>
  form.number(name, label, "whole", { parse: parseYears, suffix: phrases().yearsUnit, place, fallback, initial });

/** "Continuous" is for actuaries, so it is listed only where a quote has come with it. */
function plainOptions<T extends Record<string, string>>(form: Form, name: string, all: T): Partial<T> {
  return form.textAt(name) === "continuous" ? all : (without(all, "continuous") as Partial<T>);
}

function readFrequency(form: Form, name: string, label: string, place: string): Frequency {
  const hint = (picked: string) => (picked === "continuous" ? t().continuous : undefined);
  const picked = form.choice<string>(name, label, plainOptions(form, name, phrases().modes), undefined, {
    place,
    hint,
  });
  return picked === "continuous" ? picked : (Number(picked) as Frequency);
}

const readIndexation = (form: Form, name: string, label: string): Indexation =>
  form.choice<Indexation>(name, label, plainOptions(form, name, t().indexations), undefined, { place: "options" });

/** The source's status at `name`, as the value of a choice. */
function givenStatus(form: Form, name: string): string | undefined {
  const given = form.at<Status>(name);
  return given && statusKey(given, form.at("lives.length") ?? 0);
}

function plainQuestions(form: Form, persons: Person[], people: People): Questions {
  const forActuaries = { place: "workbench" };
  const named = persons.map(({ id, called }) => ({ id, name: capitalised(called) }));
  const years = () => ({ years: readYears(form, "product.years", t().term, "amounts", 20) });
  const cover: Questions["cover"] = (key, label, fallback, field = key) =>
    form.number(`product.${key}`, label, "money", {
      fallback,
      parse: parseCover,
      place: "amounts",
      field: `product.${field}`,
    });
  return {
    form,
    plain: true,
    people: named,
    cover,
    sumAssured: () => ({ sumAssured: cover("sumAssured", t().sumAssured, 500e6) }),
    years,
    yearsOrLife: () =>
      form.flag("product.lifelong", t().lifelong, !form.at("product.years"), { place: "cover" }) ? {} : years(),
    deferral: (place = "options") => ({
      deferredYears: readYears(form, "product.deferredYears", t().deferral, place, 0),
    }),
    status(pays = "on-death") {
      if (people.lives === 1) return {};
      const say = pays === "on-death" ? fails : lasts;
      const choices = statusKeys(people.lives).map((value) => ({
        value,
        label: capitalised(say(statusOfKey(value), people)),
      }));
      const [name, details] = ["product.status", { place: "choices", look: "stacked" } as const];
      return { status: statusOfKey(form.choice(name, t().status[pays], choices, givenStatus(form, name), details)) };
    },
    claims: () => ({
      claims: form.choice("product.claims", t().claims, phrases().claimTimes, undefined, forActuaries),
    }),
    indexation: () => ({ indexation: readIndexation(form, "product.indexation", t().indexation) }),
    instalments: () => ({
      frequency: readFrequency(form, "product.frequency", t().incomeFrequency, "options"),
      timing: form.choice("product.timing", t().timing, t().timings, undefined, forActuaries),
    }),
    life(key, label, place) {
      const choices = named.map(({ id, name }) => ({ value: String(id), label: name }));
      const picked = form.choice(`product.${key}`, label, choices, undefined, { place });
      return choices.findIndex(({ value }) => value === picked);
    },
  };
}

type Paying = keyof ReturnType<typeof t>["payings"];

/** How the source's premiums are paid, and for how many years if for only some. */
function givenPaying(form: Form, asked: Product): { paying: Paying; years?: number } {
  const product = form.at<Product>("product") ?? asked;
  const { throughout, coverIs } = typeOf(product);
  const { years = coverIs === "income" ? 1 : undefined, frequency = 1 } = form.at<Premiums>("premiums") ?? {};
  if (years === 1 && frequency === 1) return { paying: "once" };
  const whole = years === undefined || (throughout && throughout.years(product) === years);
  return whole ? { paying: "throughout" } : { paying: "limited", years };
}

/** Premiums may stop at an earlier death than the one that ends the cover. */
function readPremiumStatus(form: Form, product: Product, people: People): Status | undefined {
  const { status } = termsOf(product);
  if (typeOf(product).payer || status === "always") return undefined;
  const sooner = statusKeys(people.lives).slice(0, people.lives - neededAlive(status, people.lives));
  if (sooner.length === 0) return undefined;
  const choices = ["product", ...sooner].map((value) => ({
    value,
    label: capitalised(lasts(value === "product" ? status : statusOfKey(value), people)),
  }));
  const name = "premiums.status";
  const picked = form.choice(name, t().premiumStatus, choices, givenStatus(form, name), { place: "premiums" });
  return picked === "product" ? undefined : statusOfKey(picked);
}

export function readPremiums(form: Form, product: Product, people: People): Premiums {
  const { throughout } = typeOf(product);
  const given = givenPaying(form, product);
  const { throughout: fullTerm, ...others } = t().payings;
  const whole = throughout ? throughout.label() : termsOf(product).years === undefined ? t().forLife : fullTerm;
  const choices = throughout === false ? others : { throughout: whole, ...others };
  const paying = form.choice<Paying>("premiums.paying", t().paying, choices, given.paying, {
    place: "paying",
    field: "premiums",
  });
  if (paying === "once") return { years: 1, frequency: 1 };
  const frequency = readFrequency(form, "premiums.frequency", t().frequency, "paying");
  const someYears = () => readYears(form, "premiums.years", t().premiumYears, "premiums", 10, given.years ?? 10);
  return {
    years: paying === "limited" ? someYears() : throughout ? throughout.years(product) : undefined,
    frequency,
    status: readPremiumStatus(form, product, people),
    indexation: readIndexation(form, "premiums.indexation", t().premiumIndexation),
  };
}

/** Rates of critical illness price only some products. */
export const isOnOffer = (kind: CoverKind, incidence: Incidence = "death"): boolean =>
  incidence === "death" || typeOf({ kind }).onDiagnoses === true;

export interface PlainContract {
  kind: CoverKind;
  people: Person[];
  product: Product;
  premiums: Premiums;
}

/** The form's source is a request whose lives may have a `name`. Its product is of the kind chosen among `kinds`. */
export function readPlainContract(
  form: Form,
  kinds: CoverKind[],
  incidence?: Incidence,
  classes?: RatingClasses,
): PlainContract {
  const choices = kinds.map((kind) => ({
    value: kind,
    label: typeOf({ kind }).words().choice,
    disabled: !isOnOffer(kind, incidence),
  }));
  const hint = (kind: CoverKind) => typeOf({ kind }).words().name;
  const kind = form.choice("product.kind", t().kind, choices, undefined, { hint });
  const people = readPeople(form, { fixed: typeOf({ kind }).fixedPeople, classes });
  return { people, ...readPlainPolicy(form, kind, people, incidence) };
}

/** What the form for `kind` shows until it is typed over: `opened`, or how that kind is usually sold. */
export function sourceFor(kind: CoverKind, opened?: Pick<QuoteRequest, "product" | "premiums">) {
  if (opened && kindOf(opened.product) === kind)
    return { product: asEntered(opened.product), premiums: opened.premiums };
  const { usual } = typeOf({ kind });
  return { product: { ...usual?.product, ...opened?.product, kind }, premiums: opened?.premiums ?? usual?.premiums };
}

/** The product and its premiums, for people who have been entered already. */
export function readPlainPolicy(
  form: Form,
  kind: CoverKind,
  persons: Person[],
  incidence?: Incidence,
): Omit<PlainContract, "people"> {
  const people = { lives: persons.length, names: persons.map(({ called }) => called), incidence };
  const product = typeOf({ kind }).read(plainQuestions(form, persons, people));
  // A named plan that is half typed would not be known by its shape.
  return { kind, product, premiums: readPremiums(form, asEntered(product, kind), people) };
}
