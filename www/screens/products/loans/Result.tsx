// The totals of a bank's file, a look at its rows, and the file to take away.
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Loan, LoansFile } from "#full";
import { words } from "../../../insurance/catalogues/messages";
import { catalogueName } from "../../../insurance/catalogues/shelf";
import { ExportButtons } from "../../../insurance/figures/ExportButtons";
import type { Setting } from "../../../insurance/figures/settings";
import { t as files } from "../../../insurance/files/messages";
import { describeNote, Notes } from "../../../insurance/files/Notes";
import { Table } from "../../../insurance/illustrations/Table";
import { columnLetters } from "../../../kit/export/table";
import { formatDate, formatExactMoney, formatNumber, formatPercent } from "../../../kit/i18n/format";
import { Card, Notice } from "../../../kit/ui";
import { said } from "../../../kit/said";
import { wordedNote } from "./faults";
import { t } from "./messages";
import { loansTable, type Quoted, quotedColumns, whyRefused } from "./table";

const MOST_SHOWN = 20;
const NAMING_COLUMNS = 3;

export function Result({ quoted }: { quoted: Quoted }) {
  const { file, catalogue, product, options, fileName } = quoted;
  const { totals } = file;
  const notes = file.notes.map((note) => wordedNote(note, product));
  const say = t(product);
  const sums: [keyof typeof totals, string][] = [
    ["quoted", formatNumber(totals.quoted)],
    ["refused", formatNumber(totals.refused)],
    ...(["amount", "premium", "refund"] as const)
      .filter((total) => total !== "refund" || product.hasRefund)
      .map((total): [typeof total, string] => [total, formatExactMoney(totals[total])]),
  ];
  const { sheet, date, loanRate, dateOrder, rateUnit, letterP, decimal } = options;
  const given = [
    [say.source.file, fileName],
    [files().sheet, sheet],
    [say.date, date && formatDate(date)],
    [say.loanRate, typeof loanRate === "number" && formatPercent(loanRate)],
    [say.dateOrder, dateOrder && say.dateOrders[dateOrder]],
    [say.rateUnit, (rateUnit === "percent" || rateUnit === "fraction") && say.rateUnits[rateUnit]],
    [say.letterP, letterP && say.lettersP[letterP]],
    [files().decimal, decimal && files().decimals[decimal]],
    ...notes.map((note) => [say.source.warning, note.warning && describeNote(note)]),
  ];
  const settings: Setting[] = [
    [say.source.catalogue, said([catalogueName(catalogue), catalogue.sample && words().sample]).join(". ")],
    [say.source.fingerprint, catalogue.fingerprint],
    [say.product, product.name],
    ...given.filter((setting): setting is [string, string] => Boolean(setting[1])),
    ...sums.map(([total]): Setting => [say.totals[total], totals[total]]),
  ];

  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <Card title={say.result} name="loans">
      <div ref={summary} class="stack loan-summary">
        <dl class="product-amounts loan-totals" data-testid="loan-totals">
          {sums.map(([total, figure]) => (
            <div key={total}>
              <dt>{say.totals[total]}</dt>
              <dd data-testid={`total-${total}`}>{figure}</dd>
            </div>
          ))}
        </dl>
        {totals.quoted === 0 && <Notice kind="warning">{say.noneQuoted}</Notice>}
        <Notes notes={notes} />
        <p class="muted small">{say.keepsZeros}</p>
        <ExportButtons table={() => loansTable(quoted)} basis={null} settings={settings} />
      </div>
      {totals.refused > 0 && <RefusedRows quoted={quoted} />}
      {totals.quoted > 0 && <QuotedRows quoted={quoted} />}
    </Card>
  );
}

function useFirst({ loans }: LoansFile, areRefused: boolean): Loan[] {
  return useMemo(() => loans.filter(({ refusal }) => !!refusal === areRefused).slice(0, MOST_SHOWN), [loans]);
}

/** The first of the bank's own columns that the premium does not rest on, such as an account and a name. */
function namingColumns({ file, options }: Quoted): number[] {
  const isUnread = (column: number) => !options.columns?.some((read) => read.column === column);
  return [...file.headings.keys()].filter(isUnread).slice(0, NAMING_COLUMNS);
}

const Heading = ({ title, shown, all }: { title: string; shown: number; all: number }) => (
  <header>
    <h3>{title}</h3>
    {shown < all && <p class="muted small">{t().shown(formatNumber(shown), formatNumber(all))}</p>}
  </header>
);

/** A list, since in a table's last column the reason would be out of sight. */
function RefusedRows({ quoted }: { quoted: Quoted }) {
  const [say, shown, naming] = [t(quoted.product), useFirst(quoted.file, true), namingColumns(quoted)];
  return (
    <>
      <Heading title={say.totals.refused} shown={shown.length} all={quoted.file.totals.refused} />
      <ul class="loan-refusals" data-testid="loan-refusals">
        {shown.map((loan) => (
          <li key={loan.row}>
            <strong>{`${say.added.row} ${loan.row}`}</strong>
            <span class="muted">
              {said(naming.map((column) => String(loan.cells[column] ?? ""))).map((text) => ` · ${text}`)}
            </span>
            <p>{whyRefused(loan, quoted)}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

function QuotedRows({ quoted }: { quoted: Quoted }) {
  const { file, product } = quoted;
  const [say, shown, naming, added] = [
    t(product),
    useFirst(file, false),
    namingColumns(quoted),
    quotedColumns(product),
  ];
  const table = {
    columns: [
      { header: say.added.row, text: true },
      ...naming.map((column) => ({ header: file.headings[column] || say.column(columnLetters(column)), text: true })),
      ...added.map(({ header, isMoney }) => ({ header, text: !isMoney })),
    ],
    rows: shown.map((loan) => [
      String(loan.row),
      ...naming.map((column) => String(loan.cells[column] ?? "")),
      ...added
        .map(({ cell }) => cell(loan))
        .map((cell) => (typeof cell === "number" ? formatNumber(cell, Number.isInteger(cell) ? 0 : 2) : (cell ?? ""))),
    ]),
  };
  return (
    <>
      <Heading title={say.totals.quoted} shown={shown.length} all={file.totals.quoted} />
      <Table caption={say.sheet} table={table} />
    </>
  );
}
