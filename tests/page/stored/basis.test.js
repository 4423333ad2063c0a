import { garblingsOf, INSURER, mutationsOf, REQUEST, sample, SEEDED } from "./device.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quote } from "#core";
import { isRefusal } from "../../../www/kit/refusal";
import { basisFile, readBasisFile } from "../../../www/insurance/bases/stored/file";
import { editBasis, isFlat, issuedBasis, standardBasis } from "../../../www/insurance/bases/stored/held";

const read = (...parts) => readBasisFile(new Blob(parts));

test("a file reads the same however an editor saved it", async () => {
  const text = sample("basis-v1.json").replace("Contoh", "Sécurité");
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const forms = [`\ufeff${text}`, text.replaceAll("\n", "\r\n"), Buffer.from(text, "latin1"), utf16];
  const clean = await read(text);
  expect(clean.file.insurer).toBe("Asuransi Sécurité");
  for (const form of [...forms, utf16.subarray(2), Buffer.from(utf16).swap16()])
    expect(await read(form)).toEqual(clean);
});

test("an exported basis comes back with its tables and fingerprint", async () => {
  const unisex = Array.from({ length: 100 }, (_, age) => 1 / (100 - age));
  const held = editBasis(standardBasis(), {
    basis: { mortality: { kind: "rates", firstAge: 0, unisex }, interest: 0 },
  });
  expect(await readBasisFile(basisFile(held))).toMatchObject(held);
});

test("the site ships with the standard basis", async () => {
  expect(await read(sample("../../www/public/basis.json"))).toMatchObject(standardBasis());
});

test("editing an issued basis drops the insurer's name until the edit is undone", () => {
  const issued = issuedBasis(INSURER);
  const edited = editBasis(issued, { basis: { ...INSURER.basis, interest: 0.07 } });
  expect([edited.file.insurer, edited.file.modified]).toEqual([undefined, true]);
  expect(editBasis(edited, { insurer: "Asuransi Contoh" }).file.insurer).toBeUndefined();
  expect(editBasis(issuedBasis(edited.file), { name: "Lain" }).file.modified).toBe(true);
  expect(editBasis(edited, { basis: INSURER.basis })).toEqual(issued);
});

test("a basis is version 2 for just as long as it has a curve", async () => {
  const curve = await read(sample("basis-v2.json"));
  expect([curve.file.version, isFlat(curve)]).toEqual([2, false]);
  expect(await readBasisFile(basisFile(curve))).toEqual(curve);
  const flat = editBasis(curve, { basis: { ...curve.file.basis, interest: 0.06 } });
  expect([flat.file.version, isFlat(flat)]).toEqual([1, true]);
  expect(editBasis(flat, { basis: curve.file.basis })).toEqual(curve);
});

test.each([
  ["empty", "", "bad-json"],
  ["under a comment", `// 2027\n${sample("basis-v1.json")}`, "bad-json"],
  ["a backup", sample("backup-v1.json"), "wrong-format"],
  ["a list", "[]", "wrong-type"],
  ["from a later release", JSON.stringify({ ...INSURER, version: 3, added: 1 }), "newer-version"],
  ["huge", " ".repeat(5_000_001), "file-too-large"],
  ["deeply nested", `{"basis":${"[".repeat(2000)}${"]".repeat(2000)}}`, "too-large"],
])("a file that is %s is refused", (_, text, code) => expect(read(text)).rejects.toMatchObject({ code }));

test("any damage gives a refusal or a real premium", async () => {
  const damaged = fc.oneof(garblingsOf(sample("basis-v1.json")), mutationsOf(INSURER).map(JSON.stringify));
  const seen = new Set();
  const property = fc.asyncProperty(damaged, async (text) => {
    const outcome = await read(text)
      .then(({ file }) => quote(REQUEST, file))
      .catch((error) => error);
    expect(isRefusal(outcome) || (outcome.premium > 0 && outcome.premium < Infinity)).toBe(true);
    seen.add(outcome.code ?? "priced");
  });
  await fc.assert(property, { ...SEEDED, numRuns: 2000 });
  expect([...seen]).toEqual(expect.arrayContaining(["priced", "bad-json", "wrong-type", "out-of-range"]));
});
