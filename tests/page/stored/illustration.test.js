import { INSURER } from "./device.js";
import { expect, onTestFinished, test } from "vitest";
import { contentOf } from "../../../www/insurance/illustrations/content";
import { language } from "../../../www/kit/i18n/language";
import { issuedBasis, standardBasis } from "../../../www/insurance/bases/stored/held";
import { illustrate } from "../../../www/insurance/illustrations/illustration";

function scheduleOf(ages, product, premiums) {
  const lives = ages.map((age) => ({ age, sex: "male" }));
  const frozen = illustrate({ lives, product, premiums }, issuedBasis(INSURER).file, "", ["Ani", "Budi", "Citra"]);
  const { columns, rows } = contentOf(frozen).schedule;
  return { events: columns.slice(4).map(({ header }) => header), rows };
}

const TERM = { kind: "term", sumAssured: 1e8, years: 10 };

test.each([
  [[40], TERM, ["Jika meninggal dunia"]],
  [[40, 35], { ...TERM, kind: "endowment" }, ["Jika salah satu meninggal dunia", "Manfaat akhir kontrak"]],
  [[40, 35], { ...TERM, status: "last-survivor" }, ["Jika semua meninggal dunia"]],
  [[40, 35, 30, 25], { ...TERM, status: { atLeast: 3 } }, ["Jika 2 orang meninggal dunia"]],
  [[40, 35], { ...TERM, kind: "contingent", life: 1, order: 1 }, ["Jika Budi meninggal dunia lebih dulu"]],
  [
    [40, 35],
    { kind: "reversionary-annuity", payment: 1e7, annuitant: 1 },
    ["Penghasilan setahun jika yang hidup hanya Budi"],
  ],
])("each column names its own event: %j %j", (ages, product, expected) => {
  expect(scheduleOf(ages, product).events).toEqual(expected);
});

test("a family's incomes are named by number, and their exceptions by name", () => {
  const incomeBySurvivors = [{ alive: [false, false, true, true], income: 5e7 }];
  const plan = { kind: "family", years: 10, maturityBenefit: 1e8, incomeByDeaths: [1e7, 2e7, 3e7], incomeBySurvivors };
  const { events, rows } = scheduleOf([40, 35, 10, 5], plan);
  const incomes = events.map((name, at) => [name.replace("Penghasilan setahun jika ", ""), rows[10][4 + at]]);
  expect(incomes.slice(1)).toEqual([
    ["3 orang hidup", "10.000.000"],
    ["2 orang hidup, selain yang disebut", "20.000.000"],
    ["yang hidup hanya Citra dan Tertanggung 4", "50.000.000"],
    ["1 orang hidup", "30.000.000"],
  ]);
});

test("only a closing run of years that are all alike shares a row", () => {
  const wholeLife = { kind: "whole-life", sumAssured: 1e8 };
  // TMI IV ends at 111, so a man of 40 has 72 policy years.
  expect(scheduleOf([40], wholeLife).rows).toHaveLength(72);
  const { rows } = scheduleOf([40], wholeLife, { years: 40 });
  expect(rows.slice(39).map(([year]) => year)).toEqual(["40", "41", "42", "43–72"]);
  expect(rows.at(-1)).toEqual(["43–72", "82+", "–", rows[39][3], "100.000.000"]);
});

function contentFor(ages, product, basis = standardBasis().file) {
  const lives = ages.map((age, life) => ({ age, sex: life ? "female" : "male" }));
  return contentOf(illustrate({ lives, product }, basis, "", ["Budi", "Ani"]));
}

function speakEnglish() {
  language.value = "en";
  onTestFinished(() => void (language.value = "id"));
}

test("the chance of a claim names its event, and is given only for a term", () => {
  const mortality = { kind: "rates", firstAge: 0, unisex: Array(100).fill(0.01) };
  const level = { ...standardBasis().file, basis: { mortality, interest: 0 } };
  const notes = () => [
    contentFor([40], { ...TERM, kind: "endowment" }, level).premiumNote,
    contentFor([40], TERM, { ...level, incidence: "critical-illness" }).premiumNote,
  ];
  // 1 − 0.99¹⁰.
  expect(notes()[0]).toContain("Peluang klaim meninggal dunia selama masa asuransi: 9,6%.");
  expect(notes()[1]).toContain("Peluang klaim diagnosis selama masa asuransi: 9,6%.");
  speakEnglish();
  expect(notes()[0]).toContain("Chance of a claim on a death during the term: 9.6%.");
  expect(notes()[1]).toContain("Chance of a claim on a diagnosis during the term: 9.6%.");
  expect(contentFor([40], { kind: "whole-life", sumAssured: 1e8 }).premiumNote).not.toContain("Chance");
});

test("no row, and no age, lies past the table's last age", () => {
  const last = (status) =>
    contentFor([85, 82], { ...TERM, years: 40, status })
      .schedule.rows.at(-1)
      .slice(0, 2);
  expect(last("joint")).toEqual(["27", "111 / 108"]);
  expect(last("last-survivor")).toEqual(["30", "– / 111"]);
});

test("a deferred income gives the ages at which it starts", () => {
  const said = (product) => contentFor([40, 35], product).benefits.join(" ");
  const annuity = { kind: "annuity", payment: 1e7 };
  expect(said({ ...annuity, deferredYears: 20 })).toMatch(/ke-21.*Budi berusia 60 tahun dan Ani berusia 55 tahun/);
  expect(said(annuity)).not.toContain("berusia");
  speakEnglish();
  const family = { kind: "family", years: 10, maturityBenefit: 1e8, incomeByDeaths: [1e7] };
  expect(said(family)).toContain("policy year 11, which begins when Budi is 50 and Ani is 45.");
});

test("a rating says which rates it raises", () => {
  const said = (rating, incidence) => {
    const mortality = { kind: "gompertz", b: 0.00004, c: 1.1 };
    const basis = { ...standardBasis().file, incidence, basis: { mortality, interest: 0 } };
    return contentOf(illustrate({ lives: [{ age: 40, sex: "male", rating }], product: TERM }, basis)).lives.rows[0].at(
      -1,
    );
  };
  expect(said({ flatExtra: 0.005 }, "critical-illness")).toBe("peluang diagnosis ditambah 0,5% per tahun");
  speakEnglish();
  expect(said({ multiplier: 2, flatExtra: 0.005 }, "death")).toBe("death rates × 2, plus 0.5% a year");
});
