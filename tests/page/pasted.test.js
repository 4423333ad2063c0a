// Lists as they come from a sheet or a keyboard.
import { expect, test } from "vitest";
import { Form } from "../../www/kit/form/form";
import { readList, readRows } from "../../www/kit/form/pasted";
import { language } from "../../www/kit/i18n/language";

language.value = "en";

function outcome(text, read) {
  const form = new Form({}, { list: text });
  return read(form) ?? form.unread.error;
}
const list = (text) => outcome(text, (form) => readList(form, "list", "List", "percent"));
const rows = (text) => outcome(text, (form) => readRows(form, "list", "List", { years: "whole", rate: "percent" }));

test.each(["7;6.5;5", "7, 6.5, 5", "7 6,5 5", "7\t6,5\t5\r\n", "7 %\r\n6,5 %\r\n5 %\r\n", " 7; 6,5; 5;"])(
  "%j is three rates",
  (text) => expect(list(text)).toEqual([0.07, 0.065, 0.05]),
);

test.each([
  ["1\t7\n2\t6", "Give one column"],
  ["7\n\n5", "Entry 2"],
  ["7\t\t5", "Entry 2"],
  ["7,6,5", "Entry 1"],
  ["Rate\n7", "Leave out the line of headings"],
])("%j is not guessed at", (text, message) => expect(list(text)).toContain(message));

test("rows have a cell for each column", () => {
  expect(rows("1\t5,8%\n10; 7")).toEqual([
    { years: 1, rate: 0.058 },
    { years: 10, rate: 0.07 },
  ]);
  expect(rows("1; 5\n6")).toBe("Line 2: Give 2 numbers, with a semicolon between them.");
  expect(rows("1.5; 5")).toMatch(/^Line 1: Type a whole number/);
});
