// Workbooks worked out by LibreOffice, which shares no code with the page.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";

export const hasLibreOffice = await promisify(execFile)("soffice", ["--version"]).then(Boolean, () => false);

/** With no formula's stored result, and with other figures in `changes`: `{ sheet number: { B2: 0.05 } }`. */
export function blanked(bytes, changes = {}) {
  const parts = unzipSync(bytes);
  for (const [path, part] of Object.entries(parts)) {
    const [, sheet] = /sheet(\d+)\.xml/.exec(path) ?? [];
    let xml = strFromU8(part).replace(/<\/f><v>[^<]*<\/v>/g, "</f>");
    for (const [cell, figure] of Object.entries(changes[sheet] ?? {})) {
      xml = xml.replace(new RegExp(`(<c r="${cell}"[^>]*><v>)[^<]*`), (_, start) => start + figure);
    }
    parts[path] = strToU8(xml);
  }
  return zipSync(parts);
}

/** Each workbook's rows, by the name of their sheet. */
export async function recalculated(workbooks) {
  const folder = mkdtempSync(join(tmpdir(), "sehidup-sheets-"));
  try {
    const names = workbooks.map((bytes, at) => (writeFileSync(join(folder, `${at}.xlsx`), bytes), `${at}.xlsx`));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    await promisify(execFile)("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
      cwd: folder,
    });
    const read = await Promise.all(names.map((name) => readWorkbook(readFileSync(join(folder, "out", name)))));
    return read.map((sheets) => Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
