import { garblingsOf, INSURER, mutationsOf, REQUEST, sample, SEEDED, wipeDevice } from "./device.js";
import fc from "fast-check";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { contentOf } from "../../../www/insurance/illustrations/content";
import { summaryOf } from "../../../www/insurance/illustrations/summary";
import { agent, reviveAgent } from "../../../www/insurance/saved/agent";
import { makeBackup, restoreBackup } from "../../../www/insurance/saved/backup";
import { listBases } from "../../../www/insurance/bases/stored/library";
import { commit, readAll } from "../../../www/platform/storage/database";
import { activeBasis, editActiveBasis } from "../../../www/insurance/bases/stored/active";
import { describeFault } from "../../../www/platform/storage/faults";
import { readBasisFile } from "../../../www/insurance/bases/stored/file";
import { issuedBasis, standardBasis } from "../../../www/insurance/bases/stored/held";
import { illustrate } from "../../../www/insurance/illustrations/illustration";
import { renameQuote, reviveQuote, saveQuote } from "../../../www/insurance/saved/quotes";

const listQuotes = () => readAll("quotes", reviveQuote);
const SAMPLE = sample("backup-v1.json");
const restore = (text) => restoreBackup(new Blob([text]));
const quoteFor = (client) => illustrate(REQUEST, issuedBasis(INSURER).file, client, ["Budi", "Siti"]);
const clients = async () => (await listQuotes()).good.map(({ illustration }) => illustration.client).sort();

beforeEach(() => {
  wipeDevice();
  agent.value = reviveAgent(null);
  editActiveBasis(standardBasis());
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

test("a restore neither replaces nor doubles a renamed quote, and mends a damaged one", async () => {
  const [renamed, harmed] = [await saveQuote(quoteFor("A")), await saveQuote(quoteFor("B"))];
  const { file } = await makeBackup();
  await renameQuote(renamed, "A, renamed", () => "Renamed.");
  harmed.illustration.quote.premium += 1000;
  await commit([{ store: "quotes", id: harmed.id, record: harmed }]);
  expect(await clients()).toEqual(["A, renamed"]);

  await restoreBackup(file);
  expect(await clients()).toEqual(["A, renamed", "B"]);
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
  ["from a later release", JSON.stringify({ format: "sehidup-backup", version: 3 }), "newer-version"],
])("a file that is %s changes nothing", async (_, text, code) => {
  await saveQuote(quoteFor("Kept"));
  await expect(restore(text)).rejects.toMatchObject({ code });
  expect(await clients()).toEqual(["Kept"]);
});

test.each([1, 2])("damage to a backup of version %i never brings in a changed quote", async (version) => {
  const whole = sample(`backup-v${version}.json`);
  const backup = JSON.parse(whole);
  const damaged = fc.oneof(garblingsOf(whole), mutationsOf(backup).map(JSON.stringify));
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

test("a rewritten quote with a true checksum is left out, or can be shown", { tags: "slow" }, async () => {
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

const DEWI = { name: "Dewi", agency: "Kantor Bogor", licence: "A-1234", phone: "0812", email: "dewi@example.com" };

test("a version 2 backup brings the basis that was in use, and fills in the agent's details that are blank", async () => {
  agent.value = reviveAgent({ phone: "0899" });
  expect(await restore(sample("backup-v2.json"))).toEqual({
    quotes: 1,
    bases: 1,
    present: 0,
    damaged: 0,
    salvaged: false,
  });
  expect(activeBasis.value.file.insurer).toBe("Asuransi Contoh");
  expect(agent.value).toEqual({ ...DEWI, phone: "0899" });
});

test("a restore says when the basis that was in use is damaged", async () => {
  const backup = JSON.parse(sample("backup-v2.json"));
  backup.inUse.basis.file.basis.interest = "n/a";
  expect(await restore(JSON.stringify(backup))).toMatchObject({ quotes: 1, damaged: 1 });
  expect(activeBasis.value.file.name).toBe("Sehidup");
});

test("a restore leaves alone a basis that was chosen here, and another agent's details", async () => {
  editActiveBasis(issuedBasis({ ...INSURER, name: "Mine" }));
  agent.value = reviveAgent({ name: "Agus" });
  await restore(sample("backup-v2.json"));
  expect([activeBasis.value.file.name, agent.value]).toEqual(["Mine", reviveAgent({ name: "Agus" })]);
});

async function backupOf(count) {
  const illustration = quoteFor("");
  for (let made = 0; made < count; made++) await saveQuote({ ...illustration, client: `Nasabah é ${made}` });
  const { file, quotes } = await makeBackup();
  expect([quotes, JSON.parse(await file.text()).quotes.length]).toEqual([count, count]);
  wipeDevice();
  return file;
}

test.each([0, 100, 250])("%i quotes go through a backup, which is never read whole", async (count) => {
  const file = await backupOf(count);
  file.arrayBuffer = file.text = () => expect.unreachable();
  const shares = [];
  expect(await restoreBackup(file, (share) => shares.push(share))).toMatchObject({
    quotes: count,
    damaged: 0,
    salvaged: false,
  });
  expect(new Set(await clients()).size).toBe(count);
  expect(shares.length).toBeGreaterThanOrEqual(Math.floor(count / 100));
  expect(shares).toEqual([...shares].sort());
});

test("a restore that fills the device halfway adds nothing", async () => {
  const file = await backupOf(250);
  await saveQuote(quoteFor("Kept"));
  const { put } = IDBObjectStore.prototype;
  let room = 150;
  const filling = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
    if (room-- <= 0) throw new DOMException("full", "QuotaExceededError");
    return put.apply(this, args);
  });
  onTestFinished(() => filling.mockRestore());
  await expect(restoreBackup(file)).rejects.toMatchObject({ code: "storage-full" });
  expect(await clients()).toEqual(["Kept"]);
});

test.each([
  ["%PDF-1.3\n%âã", /^Ini bukan jenis berkas Sehidup yang diperlukan\. .* bukan PDF atau lembar kerja\.$/],
  ['"usia";"qx"\n40;0,00173', /^Ini bukan jenis berkas Sehidup/],
  ['{\n"name": "A"\n"version": 1}', /^Isinya rusak dan tidak dapat dibaca\. Periksa sekitar baris 3\.$/],
])("%j as a basis or a backup is refused in plain words", async (text, words) => {
  for (const read of [readBasisFile, restoreBackup])
    expect(await read(new Blob([text])).catch(describeFault)).toMatch(words);
});
