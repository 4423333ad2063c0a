// Every format's writer, loaded at the first export.
import { csvFile, type DecimalMark, pasteText } from "../../kit/export/delimited";
import { footnotes, type Provenance, provenanceSheets } from "./provenance";
import type { ExportTable, Pause } from "../../kit/export/table";
import { workbookFile } from "../../kit/export/xlsx";

export type Target = "csv" | "xlsx" | "copy";

export function write(target: Target, table: ExportTable, source: Provenance, mark: DecimalMark, pause: Pause) {
  if (target === "xlsx") return workbookFile([table, ...provenanceSheets(table.name, source)], pause);
  return (target === "csv" ? csvFile : pasteText)(table, footnotes(source), mark, pause);
}
