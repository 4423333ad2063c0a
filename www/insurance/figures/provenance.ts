// Where an export's figures came from: footnotes for text and pictures, and sheets for a workbook.
import { checkBasisFile, type BasisFile, type Rates, version } from "#core";
import { guarded } from "../../platform/engine/core";
import { contractLabels } from "../products/labels";
import type { Contract } from "../products/read";
import { fieldName } from "./field-names";
import { t } from "../../kit/export/messages";
import { ratesTable } from "./rates";
import type { Setting } from "./settings";
import type { ExportCell, ExportTable } from "../../kit/export/table";

export interface Provenance {
  basis: BasisFile | null;
  /** The request's lives, product and premiums. */
  contract?: object;
  /** Whatever else the figures rest on. */
  settings?: Setting[];
}

const fingerprintOf = (basis: BasisFile): string => guarded(() => checkBasisFile(basis)).fingerprint;

/** The engine and the basis, in parts that a picture can wrap. */
export function sourceParts({ basis }: Provenance): string[] {
  const source = basis && [
    `${t().basis}: ${basis.name}${basis.modified ? ` (${t().modified})` : ""}`,
    `${t().fingerprint}: ${fingerprintOf(basis)}`,
  ];
  return [`Sehidup ${version()}`, ...(source ?? [])];
}

/** Every value within `source`, with its name in words and its path. `ownRates` says what to write for a table. */
function fieldsOf(source: object | undefined, ownRates: (rates: Rates) => string): [string, ExportCell, string][] {
  const rows: [string, ExportCell, string][] = [];
  const labelOf = source && "product" in source ? contractLabels(source as Contract) : undefined;
  function list(value: unknown, path: (string | number)[]): void {
    const field = path.map((step, at) => (typeof step === "number" ? `[${step}]` : at ? `.${step}` : step)).join("");
    const add = (cell: ExportCell) => void rows.push([labelOf?.(field) ?? fieldName(path), cell, field]);
    if (typeof value === "boolean") return add(value ? t().yes : t().no);
    if (typeof value === "string" || typeof value === "number") return add(value);
    if (typeof value !== "object" || value === null) return;
    if ("kind" in value && value.kind === "rates") return add(ownRates(value as unknown as Rates));
    for (const [key, inner] of Object.entries(value)) list(inner, [...path, Array.isArray(value) ? Number(key) : key]);
  }
  list(source, []);
  return rows;
}

export const settingText = ([label, value]: Setting | [string, ExportCell, string]): string => `${label}: ${value}`;

/** The lines under a table of text: its source, its settings and its contract. The fingerprint stands for the basis. */
export function footnotes(provenance: Provenance): string[] {
  const { settings = [], contract } = provenance;
  // A comment line can hold no commas, so a list's decimals take a point.
  const lines = [...settings, ...fieldsOf(contract, () => t().rates)].map((setting) =>
    settingText(setting).replace(/(\d),(?=\d)/g, "$1."),
  );
  return [sourceParts(provenance).join(" · "), ...lines];
}

/** A sheet with every setting, and one more for each table of own rates among them. */
export function provenanceSheets(title: string, { basis, contract, settings = [] }: Provenance): ExportTable[] {
  const ownRates: ExportTable[] = [];
  const onOwnSheet = (rates: Rates) => {
    const name = `${t().rates} ${ownRates.length + 1}`;
    ownRates.push(ratesTable(name, [rates]));
    return t().seeSheet(name);
  };
  const rows: ExportCell[][] = [
    [t().table, title],
    [t().version, version()],
    ...(basis ? [[t().fingerprint, fingerprintOf(basis)]] : []),
    ...settings,
    ...fieldsOf({ ...basis, format: undefined, version: undefined }, onOwnSheet),
    ...fieldsOf(contract, onOwnSheet),
  ];
  return [{ name: t().basis, columns: t().basisColumns.map((header) => ({ header })), rows }, ...ownRates];
}
