// Where an export's figures came from: a footnote for text, and sheets for a workbook.
import { checkBasisFile, type BasisFile, type Rates, version } from "#core";
import { guarded } from "../../platform/engine/core";
import { fieldName } from "./field-names";
import { t } from "../../kit/export/messages";
import { ratesTable } from "./rates";
import type { ExportCell, ExportTable } from "../../kit/export/table";

export interface Provenance {
  basis: BasisFile | null;
  /** The request's lives, product and premiums. */
  contract?: object;
  /** Whatever else the figures rest on. */
  about?: [label: string, value: ExportCell][];
}

const fingerprintOf = (basis: BasisFile): string => guarded(() => checkBasisFile(basis)).fingerprint;

export function footnote({ basis }: Provenance): string {
  const source = basis && [
    `${t().basis}: ${basis.name}${basis.modified ? ` (${t().modified})` : ""}`,
    `${t().fingerprint}: ${fingerprintOf(basis)}`,
  ];
  return [`Sehidup ${version()}`, ...(source ?? [])].join(" · ");
}

/** A sheet with every setting, and one more for each table of own rates among them. */
export function provenanceSheets(title: string, { basis, contract, about = [] }: Provenance): ExportTable[] {
  const rows: ExportCell[][] = [
    [t().table, title],
    [t().version, version()],
    ...(basis ? [[t().fingerprint, fingerprintOf(basis)]] : []),
    ...about,
  ];
  const ownRates: ExportTable[] = [];

  function list(value: unknown, path: (string | number)[]): void {
    const field = path.map((step, at) => (typeof step === "number" ? `[${step}]` : at ? `.${step}` : step)).join("");
    const add = (cell: ExportCell) => void rows.push([fieldName(path), cell, field]);
    if (typeof value === "boolean") return add(value ? t().yes : t().no);
    if (typeof value === "string" || typeof value === "number") return add(value);
    if (typeof value !== "object" || value === null) return;
    if ("kind" in value && value.kind === "rates") {
      const name = `${t().rates} ${ownRates.length + 1}`;
      ownRates.push(ratesTable(name, [value as unknown as Rates]));
      return add(t().seeSheet(name));
    }
    for (const [key, inner] of Object.entries(value)) list(inner, [...path, Array.isArray(value) ? Number(key) : key]);
  }
  list({ ...basis, format: undefined, version: undefined }, []);
  list(contract, []);

  return [{ name: t().basis, columns: t().basisColumns.map((header) => ({ header })), rows }, ...ownRates];
}
