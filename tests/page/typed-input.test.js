import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  formatDate,
  formatMoney,
  formatMoneyInWords,
  formatTyped,
  formatTypedDecimal,
  formatTypedPercent,
} from "../../www/kit/i18n/format";
import { language, preferredLanguage } from "../../www/kit/i18n/language";
import { formatTypedDate, parseAgeOrBirth, parseDate } from "../../www/kit/input/date";
import { parseAmount, parseDecimal, parsePercent, parseWhole } from "../../www/kit/input/number";

const inLanguage = (chosen, work) => {
  language.value = chosen;
  return work();
};
const read = (value) => ({ ok: true, value });
const meanings = (reading, parse) => reading.choices.map(({ text }) => parse(text).value);
const holds = (...property) => fc.assert(fc.property(...property), { seed: 7, numRuns: 3000 });

describe.each(["id", "en"])("in %s", (chosen) => {
  const check = (name, work) => test(name, () => inLanguage(chosen, work));

  check("amounts are read as people type them", () => {
    const typed = {
      500e6: ["500 jt", "500juta", "Rp 500.000.000,-", "500,000,000", "rp.500.000.000,00", "500 000 000", "0,5 miliar"],
      750e3: ["750rb", "750 ribu", "750k", "750.000", "750,000", "IDR 750,000.00", "７５０ｒｂ", "\u200b750\u00a0rb"],
      1.1e6: ["1,1 jt", "1.1 million", "1.100.000 rupiah"],
      5e9: ["5 milyar", "5bn", "5.000.000.000"],
    };
    for (const [value, texts] of Object.entries(typed))
      for (const text of texts) expect(parseAmount(text), text).toEqual(read(Number(value)));
  });

  check("a slip in an amount is refused, not repaired", () => {
    const slips = [
      "",
      "jt",
      "-5 jt",
      "500.00.000",
      "5000.000",
      "1,2,3",
      "500 jt 200",
      "5e8",
      "5²",
      "500 jutaa",
      "1.000,000.5",
    ];
    for (const text of slips) expect(parseAmount(text), text).toMatchObject({ ok: false, choices: undefined });
  });

  check("1.500 juta is asked about", () => {
    expect(meanings(parseAmount("1.500 jt"), parseAmount)).toEqual([1.5e6, 1.5e9]);
  });

  check("percentages take either decimal mark", () => {
    for (const text of ["6,25%", "6.25", " 6,25 persen"]) expect(parsePercent(text)).toEqual(read(0.0625));
    expect(parsePercent("−1")).toEqual(read(-0.01));
    expect(parsePercent("6%%").ok).toBe(false);
  });

  check("years are whole", () => {
    expect(parseWhole("20 tahun")).toEqual(read(20));
    expect(["20,5", "-3", "2o"].filter((text) => parseWhole(text).ok)).toEqual([]);
  });

  check("dates are day first, or ISO", () => {
    for (const text of [
      "20/05/1982",
      "20-5-1982",
      "20 Mei 1982",
      "20 may 1982",
      "1982-05-20",
      "20.05.1982",
      "20051982",
    ])
      expect(parseAgeOrBirth(text), text).toEqual(read({ birthDate: "1982-05-20" }));
    expect(parseDate("05/10/1986")).toEqual(read("1986-10-05"));
    expect(parseDate("17 Agt 1945")).toEqual(read("1945-08-17"));
    for (const text of ["05/20/1982", "29/02/1983", "31 April 1990", "20 Mxy 1982", "0/1/1990", "1982"])
      expect(parseAgeOrBirth(text).ok, text).toBe(false);
  });

  check("a year of two digits is asked about", () => {
    expect(meanings(parseDate("20/05/22"), parseDate)).toEqual(["1922-05-20", "2022-05-20"]);
    expect(meanings(parseAgeOrBirth("20/05/99"), parseDate)).toEqual(["1999-05-20"]);
  });

  check("what the page writes, it reads back the same", () => {
    holds(fc.integer({ min: 0, max: 1e15 }), fc.integer({ min: 0, max: 9 }), (digits, zeros) => {
      const amount = digits - (digits % 10 ** zeros);
      for (const write of [formatTyped, formatMoney, formatMoneyInWords])
        expect(parseAmount(write(amount))).toEqual(read(amount));
    });
    holds(fc.double({ min: 1e-9, max: 1e4, noNaN: true }), fc.constantFrom(1, -1), (size, sign) => {
      expect(parseDecimal(formatTypedDecimal(sign * size))).toEqual(read(sign * size));
      expect(parsePercent(formatTypedPercent(sign * size))).toEqual(read(sign * size));
    });
    holds(fc.date({ min: new Date("1900-01-01"), max: new Date("2100-01-01"), noInvalidDate: true }), (date) => {
      const iso = date.toISOString().slice(0, 10);
      for (const write of [formatTypedDate, formatDate]) expect(parseDate(write(iso))).toEqual(read(iso));
    });
  });

  check("any text gives a finite value, a real date or a message, and each choice settles the matter", () => {
    const pieces = [
      ..."0123456789.,-/ %e",
      "000",
      "19",
      "20",
      "Rp",
      "jt",
      "M",
      "rb",
      "T",
      "Mei",
      "feb",
      "tahun",
      "constructor",
    ];
    const keystrokes = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((keys) => keys.join(""));
    const long = fc.tuple(keystrokes, fc.nat(400)).map(([text, times]) => text.repeat(times));
    const isSound = (value) => {
      if (typeof value === "object") return Object.values(value).every(isSound);
      return typeof value === "number" ? Number.isFinite(value) : new Date(value).toISOString().startsWith(value);
    };
    holds(fc.oneof(keystrokes, keystrokes, long, fc.string({ unit: "binary" })), (text) => {
      for (const parse of [parseAmount, parsePercent, parseWhole, parseDecimal, parseDate, parseAgeOrBirth]) {
        const reading = parse(text);
        expect(reading.ok ? isSound(reading.value) : reading.message.length > 0).toBe(true);
        for (const choice of reading.choices ?? []) expect(parse(choice.text).ok, choice.text).toBe(true);
      }
    });
  });
});

test("M is miliar in Indonesian, and is asked about in English", () => {
  expect(inLanguage("id", () => parseAmount("1,5 M"))).toEqual(read(1.5e9));
  expect(inLanguage("en", () => meanings(parseAmount("1.5 M"), parseAmount))).toEqual([1.5e6, 1.5e9]);
});

test("the language is the browser's first that we speak, and English failing that", () => {
  const browsers = [["id-ID", "en"], ["en-US", "id"], ["zh-CN", "ms-MY", "en"], ["fr"], []];
  expect(browsers.map(preferredLanguage)).toEqual(["id", "en", "id", "en", "en"]);
});
