// Noto Sans for the PDF, in the pieces that Fontsource cuts it into.
import greek from "@fontsource/noto-sans/files/noto-sans-greek-400-normal.woff?url";
import latin from "@fontsource/noto-sans/files/noto-sans-latin-400-normal.woff?url";
import latinBold from "@fontsource/noto-sans/files/noto-sans-latin-600-normal.woff?url";
import latinExtended from "@fontsource/noto-sans/files/noto-sans-latin-ext-400-normal.woff?url";
import vietnamese from "@fontsource/noto-sans/files/noto-sans-vietnamese-400-normal.woff?url";
import { strFromU8, unzlibSync } from "fflate";
import type { jsPDF } from "jspdf";
import { refusal } from "../refusal";

/** In the order in which a letter is looked for. */
const FILES = { latinBold, latin, greek, vietnamese, latinExtended };
export type Face = keyof typeof FILES;

/** WOFF is TrueType with each table deflated; a PDF takes only the plain form. */
function trueTypeOf(woff: ArrayBuffer): Uint8Array {
  const from = new DataView(woff);
  const tables = from.getUint16(12);
  const font = new Uint8Array(from.getUint32(16));
  const to = new DataView(font.buffer);
  to.setUint32(0, from.getUint32(4));
  to.setUint16(4, tables);
  let end = 12 + 16 * tables;
  for (let table = 0; table < tables; table++) {
    const field = (index: number) => from.getUint32(44 + 20 * table + 4 * index);
    const [tag, offset, storedLength, length, sum] = [field(0), field(1), field(2), field(3), field(4)];
    const stored = new Uint8Array(woff, offset, storedLength);
    font.set(storedLength < length ? unzlibSync(stored) : stored, end);
    [tag, sum, end, length].forEach((value, index) => to.setUint32(12 + 16 * table + 4 * index, value));
    end += Math.ceil(length / 4) * 4;
  }
  return font;
}

export type FaceFinder = (letter: string, bold: boolean) => Face | undefined;

/** Adds the faces to `pdf`, and returns a way to find the first that has a letter. */
export async function addFonts(pdf: jsPDF): Promise<FaceFinder> {
  const load = async ([face, url]: [string, string]) => {
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok) throw refusal("not-loaded", url);
    return { face: face as Face, font: trueTypeOf(await response.arrayBuffer()) };
  };
  const faces = (await Promise.all(Object.entries(FILES).map(load))).map(({ face, font }) => {
    pdf.addFileToVFS(face, strFromU8(font, true));
    pdf.addFont(face, face, "normal");
    return { face, glyphs: pdf.setFont(face).getFont().metadata as { characterToGlyph(code: number): number } };
  });
  // A loose accent has to be placed on its letter, which takes more than a glyph.
  return (letter, bold) =>
    /\p{M}/u.test(letter)
      ? undefined
      : faces.slice(bold ? 0 : 1).find(({ glyphs }) => glyphs.characterToGlyph(letter.codePointAt(0) ?? 0) > 0)?.face;
}
