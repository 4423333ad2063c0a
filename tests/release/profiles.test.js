// What users stored with each release opens whole, with the same figures, at the same addresses.
// @module-tag slow
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launch } from "../support/browser.js";
import { ACTIONS, lacking, openDevice } from "./device.js";

const RECORDED = new URL("recorded/", import.meta.url);
const RECORDINGS = readdirSync(RECORDED).filter((name) => name.startsWith("profiles-"));

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

describe.each(RECORDINGS)("%s", (name) => {
  const profiles = JSON.parse(readFileSync(new URL(name, RECORDED), "utf8"));

  test.each(profiles.map((profile) => [profile.name, profile]))("%s", async (_, profile) => {
    const { page, go, close } = await openDevice(browser, profile);
    onTestFinished(close);
    const expectWhole = (look) => expect.poll(() => lacking(page, look), { message: look.route }).toEqual([]);
    expect(profile.looks.length).toBeGreaterThan(0);
    for (const look of profile.looks) {
      await go(look.route);
      if (look.action) await ACTIONS[look.action](page, profile);
      await expectWhole(look);
      if (look !== profile.looks[0]) continue;
      // The first visit may have migrated the records, so they are read once more.
      await page.reload();
      await expectWhole(look);
    }
    expect(page.faults).toEqual([]);
  });
});
