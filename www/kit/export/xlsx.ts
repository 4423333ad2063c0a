// Tables as a workbook. Rows are packed as they come, so a million cells are never in memory as XML.
import { strToU8, Zip, ZipDeflate } from "fflate";
import { DASH } from "../i18n/format";
import {
  columnLetters,
  type ExportCell,
  type ExportFormat,
  type ExportTable,
  isFigure,
  type Pause,
  TooLargeForSheet,
  writeRows,
} from "./table";

const MEDIA = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A cell of a workbook that works: a formula with its present value, or a figure that its reader may change. */
export interface LiveCell {
  /** Ours, and never a user's text. */
  formula?: string;
  value?: string | number | null;
  format?: ExportFormat;
  isInput?: boolean;
}

export type SheetCell = ExportCell | LiveCell;
export type Sheet = ExportTable<SheetCell>;

const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767, nameCharacters: 31 };

const NUMBER_FORMATS: Record<ExportFormat, string> = {
  money: "#,##0.00",
  cents: "#,##0.00",
  integer: "0",
  percent: "0.00##%",
  decimal: "#,##0.0000",
  rate: "0.000000####",
};

/** The cell styles in their order. Text has the text format, so that it stays text when someone edits it. */
const STYLES = ["general", "header", "percent header", "text", "dash", ...Object.keys(NUMBER_FORMATS)];
/** After them, each format again for a cell that is an input. */
const INPUT_STYLES = Object.keys(NUMBER_FORMATS).length;

function styles(): string {
  const codes = Object.values(NUMBER_FORMATS);
  const style = (format: number, font = 0, alignment = "", fill = 0) =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" applyFill="1" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment ${alignment}/></xf>`;
  const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const centred = 'horizontal="center" vertical="center" wrapText="1"';
  const percent = 164 + codes.indexOf(NUMBER_FORMATS.percent);
  return `<styleSheet ${MAIN}>
<numFmts count="${codes.length}">${codes.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join("")}</numFmts>
<fonts count="2">${font("")}${font("<b/>")}</fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFFFF6CC"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${STYLES.length + INPUT_STYLES}">${style(0)}${style(0, 1, centred)}${style(percent, 1, centred)}${style(49)}${style(0, 0, 'horizontal="right"')}${codes.map((_, at) => style(164 + at)).join("")}${codes.map((_, at) => style(164 + at, 0, "", 2)).join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

/** XML cannot hold control characters or half a surrogate pair, and Excel reads _x0041_ as A. */
const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Most cells are such, and need neither escapes nor their spaces preserved. */
const PLAIN_TEXT = /^[a-z\d.,/%-]+( [a-z\d.,/%-]+)*$/i;

const textXml = (text: string): string =>
  PLAIN_TEXT.test(text) ? `<t>${text}</t>` : `<t xml:space="preserve">${escaped(text)}</t>`;

function liveXml(
  place: string,
  { formula, value, format, isInput }: LiveCell,
  usual: ExportFormat = "decimal",
): string {
  const style = STYLES.indexOf(format ?? usual) + (isInput ? INPUT_STYLES : 0);
  const shown = typeof value === "string" ? escaped(value) : isFigure(value) ? value : undefined;
  const start = `<c r="${place}" s="${style}"${typeof value === "string" ? ' t="str"' : ""}>`;
  return `${start}${formula ? `<f>${escaped(formula)}</f>` : ""}${shown === undefined ? "" : `<v>${shown}</v>`}</c>`;
}

function rowWriter({ columns }: Sheet): (cells: readonly SheetCell[], row: number) => string {
  const letters: string[] = [];
  const [text, dash] = [STYLES.indexOf("text"), STYLES.indexOf("dash")];
  const ofFigures = columns.map(({ format }) => STYLES.indexOf(format ?? "general"));
  const ofHeaders = columns.map(({ headerIsPercent }) => STYLES.indexOf(headerIsPercent ? "percent header" : "header"));
  return (cells, row) => {
    if (row >= MOST.rows || cells.length > MOST.columns) throw new TooLargeForSheet();
    const number = String(row + 1);
    const written = cells.map((cell, column) => {
      if (cell === "") return "";
      const place = (letters[column] ??= columnLetters(column)) + number;
      if (cell && typeof cell === "object") return liveXml(place, cell, columns[column]?.format);
      const own = isFigure(cell) ? (ofFigures[column] ?? 0) : typeof cell === "string" ? text : dash;
      const start = `<c r="${place}" s="${row ? own : ofHeaders[column]}"`;
      if (isFigure(cell)) return `${start}><v>${cell}</v></c>`;
      const shown = typeof cell === "string" ? cell.slice(0, MOST.characters) : DASH;
      return `${start} t="inlineStr"><is>${textXml(shown)}</is></c>`;
    });
    return `<row r="${number}">${written.join("")}</row>`;
  };
}

/** The headings stay in view, and columns are wide enough for their text and for trillions of rupiah. */
function sheetStart({ columns, rows }: Sheet): string {
  const sample: (readonly SheetCell[])[] = Array.isArray(rows) ? rows.slice(0, 200) : [];
  const widths = columns.map(({ header, format }, at) => {
    const texts = sample.map((cells) => (typeof cells[at] === "string" ? cells[at].length : 0));
    const width =
      2 +
      Math.min(70, Math.max(format === "money" || format === "cents" ? 20 : 13, String(header).length / 2, ...texts));
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  const pane = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews><cols>${widths.join("")}</cols><sheetData>`;
}

/** Excel wants them short, different, not "History", and free of a few marks. */
function sheetNames(tables: Sheet[]): string[] {
  const taken = new Set(["history", ""]);
  return tables.map(({ name }) => {
    const plain = name.replace(/[\\/?*[\]:'_\s\p{Cc}]+/gu, " ").trim();
    for (let count = 1; ; count++) {
      const suffix = count === 1 ? "" : ` ${count}`;
      const unique = (plain.slice(0, MOST.nameCharacters - suffix.length) + suffix).trim();
      if (taken.has(unique.toLowerCase())) continue;
      taken.add(unique.toLowerCase());
      return unique;
    }
  });
}

/** Every part of the workbook but its sheets, by path. */
function frame(names: string[]): Record<string, string> {
  const eachSheet = (xml: (number: number, name: string) => string) =>
    names.map((name, at) => xml(at + 1, escaped(name))).join("");
  const typed = (path: string, type: string) => `<Override PartName="/xl/${path}" ContentType="${MEDIA}.${type}+xml"/>`;
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = (list: string) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${typed("workbook.xml", "sheet.main")}${typed("styles.xml", "styles")}${eachSheet((n) => typed(`worksheets/sheet${n}.xml`, "worksheet"))}</Types>`,
    "_rels/.rels": relations(relation("rId1", "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${eachSheet((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      eachSheet((n) => relation(`rId${n}`, "worksheet", `worksheets/sheet${n}.xml`)) +
        relation(`rId${names.length + 1}`, "styles", "styles.xml"),
    ),
    "xl/styles.xml": styles(),
  };
}

/** A sheet for each table. No text is ever taken for a formula. */
export async function workbookFile(tables: Sheet[], pause?: Pause): Promise<Blob> {
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const startPart = (path: string) => {
    const part = new ZipDeflate(path, { level: 1 });
    zip.add(part);
    part.push(strToU8(PROLOG));
    return (xml: string, isLast = false) => part.push(strToU8(xml), isLast);
  };
  for (const [path, xml] of Object.entries(frame(sheetNames(tables)))) startPart(path)(xml, true);
  for (const [at, table] of tables.entries()) {
    const write = startPart(`xl/worksheets/sheet${at + 1}.xml`);
    write(sheetStart(table));
    await writeRows<SheetCell>(table, rowWriter(table), write, pause);
    write("</sheetData></worksheet>", true);
  }
  zip.end();
  return new Blob(packed, { type: `${MEDIA}.sheet` });
}
