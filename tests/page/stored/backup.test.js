import { garblingsOf, INSURER, mutationsOf, REQUEST, sample, SEEDED, wipeDevice } from "./device.js";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { contentOf } from "../../../www/insurance/illustrations/content";
import { summaryOf } from "../../../www/insurance/illustrations/summary";
import { agent, reviveAgent } from "../../../www/insurance/saved/agent";
import { makeBackup, restoreBackup } from "../../../www/insurance/saved/backup";
import { listBases } from "../../../www/insurance/bases/stored/library";
import { commit } from "../../../www/platform/storage/database";
import { issuedBasis } from "../../../www/insurance/bases/stored/held";
import { illustrate } from "../../../www/insurance/illustrations/illustration";
import { listQuotes, renameQuote, saveQuote } from "../../../www/insurance/saved/quotes";

const SAMPLE = sample("backup-v1.json");
const restore = (text) => restoreBackup(new Blob([text]));
const quoteFor = (client) => illustrate(REQUEST, issuedBasis(INSURER).file, client, ["Budi", "Siti"]);
const clients = async () => (await listQuotes()).good.map(({ illustration }) => illustration.client).sort();

beforeEach(() => {
  wipeDevice();
  agent.value = reviveAgent(null);
});

test("a version 1 backup restores its quote, its basis and the agent, once", async () => {
  expect(await restore(SAMPLE)).toMatchObject({ quotes: 1, bases: 1, present: 0, damaged: 0 });
  expect(await restore(SAMPLE)).toMatchObject({ quotes: 0, bases: 0, present: 2, damaged: 0 });
  expect((await listQuotes()).good[0].illustration.quote.premium).toBe(9_270_000);
  expect((await listBases()).good[0].file.insurer).toBe("Asuransi Contoh");
  expect(agent.value.name).toBe("Dewi");
});

test("a backup that a tool has reformatted and sorted is as good", async () => {
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  expect(await restore(JSON.stringify(JSON.parse(SAMPLE), reversed, 4))).toMatchObject({ quotes: 1, damaged: 0 });
});

test("a restore replaces no good quote, and mends a damaged one", async () => {
  const [renamed, harmed] = [await saveQuote(quoteFor("A")), await saveQuote(quoteFor("B"))];
  const { file } = await makeBackup();
  await renameQuote(renamed, "A, renamed", () => "Renamed.");
  harmed.illustration.quote.premium += 1000;
  await commit([{ store: "quotes", id: harmed.id, record: harmed }]);
  expect(await clients()).toEqual(["A, renamed"]);

  await restoreBackup(file);
  expect(await clients()).toEqual(["A", "A, renamed", "B"]);
  expect((await listQuotes()).damaged).toEqual([]);
});

test("a backup that is cut short gives up the quotes that are whole, and says so", async () => {
  for (const client of ["A", "B", "C"]) await saveQuote(quoteFor(client));
  const text = await (await makeBackup()).file.text();
  wipeDevice();
  const restored = await restore(text.slice(0, text.lastIndexOf("checksum")));
  expect(restored).toEqual({ quotes: 2, bases: 0, present: 0, damaged: 1, salvaged: true });
  expect(await clients()).toHaveLength(2);
});

test.each([
  ["cut short in its first line", SAMPLE.slice(0, 30), "bad-json"],
  ["a basis file", sample("basis-v1.json"), "wrong-format"],
  ["null", "null", "wrong-format"],
  ["from a later release", JSON.stringify({ format: "sehidup-backup", version: 2 }), "newer-version"],
])("a file that is %s changes nothing", async (_, text, code) => {
  await saveQuote(quoteFor("Kept"));
  await expect(restore(text)).rejects.toMatchObject({ code });
  expect(await clients()).toEqual(["Kept"]);
});

test("damage to a backup never brings in a changed quote", async () => {
  const backup = JSON.parse(SAMPLE);
  const damaged = fc.oneof(garblingsOf(SAMPLE), mutationsOf(backup).map(JSON.stringify));
  const property = fc.asyncProperty(damaged, async (text) => {
    wipeDevice();
    await restore(text).catch(({ code }) => expect(["bad-json", "wrong-format", "newer-version"]).toContain(code));
    const [quotes, bases] = [await listQuotes(), await listBases()];
    for (const { illustration } of quotes.good) expect(illustration).toEqual(backup.quotes[0].illustration);
    for (const { fingerprint } of bases.good) expect(fingerprint).toBe(backup.bases[0].fingerprint);
    expect([...quotes.damaged, ...bases.damaged]).toEqual([]);
  });
  await fc.assert(property, SEEDED);
});

test("a rewritten quote with a true checksum is left out, or can be shown", async () => {
  const property = fc.asyncProperty(mutationsOf(quoteFor("A")), async (rewritten) => {
    wipeDevice();
    const record = await saveQuote(rewritten);
    wipeDevice();
    await restore(JSON.stringify({ ...JSON.parse(SAMPLE), quotes: [record] }));
    for (const { illustration } of (await listQuotes()).good) {
      const shown = JSON.stringify([summaryOf(illustration), contentOf(illustration)]);
      expect(shown).not.toMatch(/NaN|undefined|\[object/);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1500 });
});

test.each(["2027-01-15T10:00:00+07:00", "2027-01-15 03:00:00.000Z", "2027-01-15T03:00:00.000+0000"])(
  "a quote whose time of saving is respelt as %s is not restored twice",
  async (instant) => {
    const respelt = JSON.parse(SAMPLE);
    respelt.quotes[0].saved = instant;
    await restore(JSON.stringify(respelt));
    expect(await restore(SAMPLE)).toMatchObject({ quotes: 0, present: 2 });
  },
);

test("a backup with text around it gives up its records and the agent's details", async () => {
  const restored = await restore(`From the old tablet:\n${SAMPLE}\nSent from my phone`.replaceAll("\n", "\r\n"));
  expect(restored).toEqual({ quotes: 1, bases: 1, present: 0, damaged: 0, salvaged: true });
  expect(agent.value.name).toBe("Dewi");
});
