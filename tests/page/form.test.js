import { beforeEach, describe, expect, test } from "vitest";
import { describeAt } from "../../www/kit/form/describe";
import { Form, isTyped, only, typeOver, without } from "../../www/kit/form/form";
import { language } from "../../www/kit/i18n/language";
import { parseAgeOrBirth } from "../../www/kit/input/date";

beforeEach(() => void (language.value = "en"));

/** The value that `read` gives, and the first control. */
function reading(source, typed, read) {
  const form = new Form(source, typed);
  return { value: read(form), control: form.controls[0], form };
}

describe("a number", () => {
  const amount = (typed, source = {}) => reading(source, typed, (form) => form.number("sum", "Sum", "money"));

  test("shows its source until it is typed over, and is needed once it is emptied", () => {
    expect(amount({}, { sum: 1234.5 })).toMatchObject({ value: 1234.5, control: { text: "1,234.5" } });
    expect(amount({ sum: "2 million" }, { sum: 1 })).toMatchObject({ value: 2e6, control: { text: "2 million" } });
    expect(amount({ sum: " " }, { sum: 1 })).toMatchObject({ value: NaN, control: { error: "This is needed." } });
  });

  test("keeps its meaning in the other language, and comes back as it was typed", () => {
    const typed = typeOver({}, { sum: "1,5 M" }, "id");
    expect(amount(typed)).toMatchObject({ value: 1.5e9, control: { text: "1,500,000,000" } });
    language.value = "id";
    expect(amount(typed)).toMatchObject({ value: 1.5e9, control: { text: "1,5 M" } });
  });

  test("that is ambiguous is still asked about in the other language, until it is typed there", () => {
    const typed = typeOver({}, { sum: "1.5 M" });
    language.value = "id";
    const { value, control } = amount(typed);
    expect([value, control.text]).toEqual([NaN, "1.5 M"]);
    expect(control.choices.map(({ label }) => label)).toEqual(["Rp1,5 juta", "Rp1,5 miliar"]);
    expect(amount(typeOver(typed, { sum: control.choices[0].text })).value).toBe(1.5e6);
    expect(amount(typeOver(typed, { sum: "1.5 M" })).value).toBe(1.5e9);
  });

  test("with three places is a fraction where it was typed as one", () => {
    const times = (typed) => reading({}, typed, (form) => form.number("times", "Times", "decimal"));
    const [english, indonesian] = ["en", "id"].map((typedIn) => typeOver({}, { times: "1.125" }, typedIn));
    expect(times(indonesian).control.choices).toHaveLength(2);
    language.value = "id";
    expect(times(english)).toMatchObject({ value: 1.125, control: { text: "1,1250" } });
  });
});

test("a date and a format of the caller's keep their text in the other language", () => {
  const typed = typeOver({}, { day: "20 Mei 1982", age: "40,125" }, "id");
  expect(reading({}, typed, (form) => form.date("day", "Day"))).toMatchObject({
    value: "1982-05-20",
    control: { text: "20 Mei 1982", hint: "20 May 1982" },
  });
  const format = { parse: parseAgeOrBirth, write: ({ age }) => String(age) };
  expect(reading({}, typed, (form) => form.parsed("age", "Age", format))).toMatchObject({
    value: { age: 40.125 },
    control: { text: "40.125" },
  });
  const blank = reading({}, {}, (form) => form.date("day", "Day", { placeholder: "Today" }));
  expect([blank.value, blank.form.unread]).toEqual([undefined, undefined]);
});

test("a choice that is no longer on offer gives way to the source's, then the fallback, then the first", () => {
  const pick = (source, fallback) =>
    new Form(source, { size: "gone" }).choice("size", "Size", { s: "S", m: "M", l: "L" }, undefined, { fallback });
  expect([pick({ size: "l" }, "m"), pick({}, "m"), pick({})]).toEqual(["l", "m", "s"]);
});

describe("a list", () => {
  const source = { rows: [{ name: "a", steps: [{ share: 1 }, { share: 2 }] }, { name: "b" }, { name: "c" }] };
  const words = { add: "Add", title: (place) => `Row ${place + 1}` };
  const rows = (typed) =>
    reading(source, typed, (form) =>
      form.list("rows", { ...words, least: 1, most: 4 }, (path) => ({
        name: form.text(`${path}.name`, "Name"),
        shares: form.list(`${path}.steps`, words, (step) => form.number(`${step}.share`, "Share", "whole")),
      })),
    );
  const pressing = (...buttons) =>
    buttons.reduce((typed, step) => {
      if (typeof step !== "string") return typeOver(typed, step);
      const { list, text } = rows(typed).form.control(step);
      return typeOver(typed, { [list]: text });
    }, {});
  const names = (typed) => rows(typed).value.map(({ name }) => name);

  test("keeps each item's source and text when another is removed", () => {
    expect(names(pressing({ "rows[2].name": "typed" }, "rows[0].remove"))).toEqual(["b", "typed"]);
    expect(rows(pressing("rows[0].steps[0].remove")).value[0].shares).toEqual([2]);
  });

  test("never brings a removed item back as a new one", () => {
    const typed = pressing("rows[2].remove", "rows.add", { "rows[3].name": "new" }, "rows[3].remove", "rows.add");
    expect(names(typed)).toEqual(["a", "b", ""]);
  });

  test("stays within its limits", () => {
    expect(rows(pressing("rows.add")).form.control("rows.add")).toBeUndefined();
    expect(rows(pressing("rows[0].remove", "rows[1].remove")).form.control("rows[2].remove")).toBeUndefined();
    for (const damaged of ["", "x", "0 1 2 3 4"]) expect(names({ "rows[]": damaged })).toEqual(["a", "b", "c"]);
  });

  test("blames the item that is now at the refused place", () => {
    const { form } = rows(pressing("rows[1].remove", "rows[0].steps[0].remove"));
    const blamed = (field) => form.blame({ code: "missing", field }).name;
    expect(["rows[1].name", "rows[0].steps[0].share", "rows"].map(blamed)).toEqual([
      "rows[2].name",
      "rows[0].steps[1].share",
      "rows.add",
    ]);
  });
});

test("a refusal finds its control under an alias, and is worded in that control's unit or its own words", () => {
  const form = new Form({}, {});
  form.alias("own", "theirs[0]");
  form.number("own.rate", "Rate", "percent", { fallback: 2 });
  form.number("other", "Other", "whole", { fallback: 2, describe: () => "No." });
  const refusal = (field) => ({ code: "out-of-range", field, details: { min: 0, max: 0.5 } });
  const said = (field) => describeAt(form.blame(refusal(field)), refusal(field));
  expect(["theirs[0].rate", "own.rate"].map(said)).toEqual(Array(2).fill("This must be from 0% to 50%."));
  expect(said("other")).toBe("No.");
});

test("a control's language goes wherever its text does", () => {
  const typed = typeOver({}, { "a.sum": "1 M", ab: "2" }, "id");
  expect(without(typed, "a")).toEqual({ ab: "2" });
  expect(new Form({}, only(typed, "a")).number("a.sum", "", "money")).toBe(1e9);
  expect([typed, [], { a: 1 }, null].map(isTyped)).toEqual([true, false, false, false]);
});
