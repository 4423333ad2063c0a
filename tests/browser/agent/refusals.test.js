// The refusals that only a screen puts into words, in both languages.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { checksum } from "../../../www/platform/storage/checksum";
import { field } from "../../support/calculator.js";
import { device, host, sample } from "./desk.js";

const LINK = sample("link-v1.txt").trim();

function changed(changes, version = 1) {
  const linked = JSON.parse(inflateRawSync(Buffer.from(LINK.split(".")[1], "base64url")));
  const body = `${version}.${deflateRawSync(JSON.stringify({ ...linked, ...changes })).toString("base64url")}`;
  return `${body}.${checksum(body)}`;
}

async function expectInBoth(page, indonesian, english) {
  const error = () => expect.poll(() => page.locator(".notice-error").innerText());
  await error().toMatch(indonesian);
  await page.getByTestId("language").click();
  await error().toMatch(english);
}

test.each([
  ["damaged-link", LINK.slice(0, -20), /^Tautan rusak/, /^The link is damaged/],
  ["figures-differ", changed({ premiums: [1, 2, 3, 4] }), /tidak menghasilkan angka/, /does not give the figures/],
  ["missing-basis", changed({ basis: undefined }), /2027” \(sidik [\w-]{14}\)/, /2027” \(fingerprint [\w-]{14}\)/],
  ["newer-version", changed({}, 9), /Sehidup yang lebih baru/, /a newer Sehidup/],
])("%s", async (_, payload, ...words) => expectInBoth(await device(`${(await host()).url}#/q/${payload}`), ...words));

test("not-loaded", async () => {
  const page = await device((await host()).url);
  await page.route("**/*.woff", (route) => route.abort());
  await field(page, "pdf").click();
  await expectInBoth(page, /Sebagian halaman belum ada/, /Part of the page is not on this device/);
});
