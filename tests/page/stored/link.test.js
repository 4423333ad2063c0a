import { garblingsOf, INSURER, mutationsOf, REQUEST, sample, SEEDED } from "./device.js";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readPayload, reopen, writePayload } from "../../../www/insurance/saved/link";
import { checksum } from "../../../www/platform/storage/checksum";
import { issuedBasis } from "../../../www/insurance/bases/stored/held";
import { illustrate } from "../../../www/insurance/illustrations/illustration";
import { refusalOf } from "../../support/engine.js";

const insurer = issuedBasis(INSURER);
const payload = writePayload(illustrate(REQUEST, insurer.file, "Keluarga Budi", ["Budi", "Siti"]));
const unpack = (text) => inflateRawSync(Buffer.from(text.split(".")[1], "base64url")).toString();
const linked = JSON.parse(unpack(payload));
const open = (text, known = []) => reopen(readPayload(text), known).illustration;

function pack(json, version = 1) {
  const body = `${version}.${deflateRawSync(json).toString("base64url")}`;
  return `${body}.${checksum(body)}`;
}
const forge = (changes) => pack(JSON.stringify({ ...linked, ...changes }));

test("a version 1 link opens with its figures, on a device that lacks its basis", () => {
  const { quote, request } = open(sample("link-v1.txt").trim());
  expect([quote.premium, quote.modes[3].premium, request.date]).toEqual([9_270_000, 835_000, "2027-01-15"]);
});

test("a link holds no name and no date of birth", () => {
  expect(unpack(payload)).not.toMatch(/Budi|Siti|1982|1986|born/);
  expect(linked.request.lives.map(({ age }) => age)).toEqual([44, 40]);
});

test("only a basis on the device gives an insurer's name", () => {
  expect(open(payload, [insurer]).basis.insurer).toBe("Asuransi Contoh");
  expect(open(forge({ basis: insurer.file })).basis.insurer).toBeUndefined();
});

test("a basis with its own rates is named and not carried", () => {
  const mortality = { kind: "rates", firstAge: 0, unisex: Array(100).fill(0.01) };
  const own = issuedBasis({ ...INSURER, basis: { ...INSURER.basis, mortality } });
  const made = illustrate(REQUEST, own.file);
  const text = writePayload(made);
  expect(readPayload(text)).toMatchObject({ name: "Asuransi Contoh, Berjangka 2027", fingerprint: own.fingerprint });
  expect(refusalOf(() => open(text, [insurer])).code).toBe("missing-basis");
  expect(open(text, [insurer, own]).quote).toEqual(made.quote);
});

test("the punctuation of a chat message does no harm", () => {
  for (const mark of [".", "),", "%20"]) expect(open(payload + mark).quote.premium).toBe(9_270_000);
});

test.each([
  ["other premiums than this release gives", forge({ premiums: [1, 2, 3, 4] }), "figures-differ"],
  ["a basis that is not its fingerprint's", forge({ basis: { ...linked.basis, rules: {} } }), "damaged-link"],
  ["a later version", pack("{}", 5), "newer-version"],
  ["a megabyte of spaces", pack(" ".repeat(1e6) + JSON.stringify(linked)), "damaged-link"],
  ["nothing in it", "", "damaged-link"],
])("a link with %s shows no premium", (_, text, code) => expect(refusalOf(() => open(text)).code).toBe(code));

test("a garbled or rewritten link is refused, or gives the figures that were quoted", () => {
  const rewritten = mutationsOf(linked).map((changed) => pack(JSON.stringify(changed)));
  const property = fc.property(fc.oneof(garblingsOf(payload), rewritten), (text) => {
    let outcome;
    try {
      outcome = open(text).quote.modes[0].premium;
    } catch (error) {
      outcome = error.code;
    }
    expect([9_270_000, "damaged-link", "figures-differ", "missing-basis"]).toContain(outcome);
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
