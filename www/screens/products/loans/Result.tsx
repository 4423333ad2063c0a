// The totals of a bank's file, a look at its rows, and the file to take away.
import { useMemo } from "preact/hooks";
import { said } from "../../../insurance/catalogues/describe";
import { words } from "../../../insurance/catalogues/messages";
import { catalogueName } from "../../../insurance/catalogues/shelf";
import { ExportButtons } from "../../../insurance/figures/ExportButtons";
import type { Setting } from "../../../insurance/figures/settings";
import { Notes } from "../../../insurance/files/Notes";
import { Table } from "../../../insurance/illustrations/Parts";
import { formatExactMoney, formatNumber } from "../../../kit/i18n/format";
import { Card } from "../../../kit/ui";
import { t } from "./messages";
import { addedColumns, loansTable, type Quoted } from "./table";

const MOST_SHOWN = 50;
/** Enough of the bank's own columns to know a loan by. */
const COLUMNS_SHOWN = 2;

export function Result({ quoted, fileName }: { quoted: Quoted; fileName: string }) {
  const { file, catalogue, product } = quoted;
  const { headings, loans, totals, notes } = file;
  const say = t(product);
  const sums: [keyof typeof totals, string][] = [
    ["quoted", formatNumber(totals.quoted)],
    ["refused", formatNumber(totals.refused)],
    ...(["amount", "premium", "refund"] as const)
      .filter((total) => total !== "refund" || product.hasRefund)
      .map((total): [typeof total, string] => [total, formatExactMoney(totals[total])]),
  ];
  const settings: Setting[] = [
    [say.source.catalogue, said([catalogueName(catalogue), catalogue.sample && words().sample]).join(". ")],
    [say.source.fingerprint, catalogue.fingerprint],
    [say.product, product.name],
    [say.source.file, fileName],
    ...sums.map(([total]): Setting => [say.totals[total], totals[total]]),
  ];

  const shown = useMemo(
    () => [...loans.filter(({ refusal }) => refusal), ...loans.filter(({ refusal }) => !refusal)].slice(0, MOST_SHOWN),
    [loans],
  );
  const [own, added] = [headings.slice(0, COLUMNS_SHOWN), addedColumns(quoted)];
  const table = {
    columns: [
      ...[say.added.row, ...own].map((header) => ({ header: header || "–", text: true })),
      ...added.map(({ header, isMoney }) => ({ header, text: !isMoney })),
    ],
    rows: shown.map((loan) => [
      String(loan.row),
      ...own.map((_, column) => String(loan.cells[column] ?? "")),
      ...added
        .map(({ cell }) => cell(loan))
        .map((cell) => (typeof cell === "number" ? formatNumber(cell, 0, 2) : (cell ?? ""))),
    ]),
  };
  return (
    <Card title={say.result} name="loans">
      <dl class="product-amounts loan-totals" data-testid="loan-totals">
        {sums.map(([total, figure]) => (
          <div key={total}>
            <dt>{say.totals[total]}</dt>
            <dd data-testid={`total-${total}`}>{figure}</dd>
          </div>
        ))}
      </dl>
      <ExportButtons table={() => loansTable(quoted)} basis={null} settings={settings} />
      <Notes notes={notes} />
      <p class="muted small">{say.shown(formatNumber(shown.length), formatNumber(loans.length))}</p>
      <Table caption={say.sheet} table={table} />
    </Card>
  );
}
