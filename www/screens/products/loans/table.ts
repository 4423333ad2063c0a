// The bank's rows, each with its premium or the reason for its refusal.
import type { CatalogueOutline, Loan, LoanOptions, LoansFile, ProductOutline, RefusalData } from "#full";
import { describeProductRefusal, fieldToMend } from "../../../insurance/catalogues/refusals";
import type { ExportCell, ExportTable } from "../../../kit/export/table";
import { capitalised } from "../../../kit/i18n/format";
import { asNotSold } from "../../../insurance/catalogues/form/refused";
import { describeCellFault, type Row } from "./faults";
import { t } from "./messages";

export interface Quoted {
  file: LoansFile;
  catalogue: CatalogueOutline;
  product: ProductOutline;
  options: LoanOptions;
  /** Empty for pasted cells. */
  fileName: string;
}

const ROLE_OF_FIELD = { cover: "amount", months: "months", loanRate: "rate", date: "date", repaid: "repaid" } as const;

export function reasonOf(
  refusal: RefusalData,
  { catalogue, product }: Pick<Quoted, "catalogue" | "product">,
  row: Row = {},
): string {
  if (refusal.field === "file") return describeCellFault(refusal, row);
  const field = fieldToMend(refusal);
  const life = /^lives\[(\d)\]/.exec(field)?.[1];
  const role = field in ROLE_OF_FIELD ? ROLE_OF_FIELD[field as keyof typeof ROLE_OF_FIELD] : undefined;
  const what = life ? capitalised(t(product).borrower(Number(life) + 1)) : role && t(product).roles[role];
  const sentence = describeProductRefusal(
    asNotSold(refusal, product),
    catalogue,
    product,
    role === "amount" ? "money" : role === "rate" ? "percent" : "number",
  );
  return what ? `${what}: ${sentence}` : sentence;
}

export const whyRefused = ({ refusal, cells }: Loan, quoted: Quoted): string =>
  refusal ? reasonOf(refusal, quoted, { cells, headings: quoted.file.headings }) : "";

interface Added {
  header: string;
  isMoney?: boolean;
  cell(loan: Loan): ExportCell;
}

/** The columns that a quoted loan adds to the bank's, and its cells in them. */
export function quotedColumns(product: ProductOutline): Added[] {
  const { ages, premium, medical, refund } = t(product).added;
  return [
    { header: ages, cell: (loan: Loan) => loan.ages.join(" / ") },
    { header: premium, isMoney: true, cell: (loan: Loan) => loan.premium ?? "" },
    product.hasMedical && {
      header: medical,
      cell: (loan: Loan) => loan.medical.map((needed) => needed ?? "–").join(" / "),
    },
    product.hasRefund && { header: refund, isMoney: true, cell: (loan: Loan) => loan.refund ?? "" },
  ].filter((column) => column !== false);
}

export function loansTable(quoted: Quoted): ExportTable {
  const { headings, loans, totals } = quoted.file;
  const reason = { header: t(quoted.product).added.reason, cell: (loan: Loan) => whyRefused(loan, quoted) };
  const added: Added[] = [...quotedColumns(quoted.product), reason];
  const padded = (cells: ExportCell[]) => headings.map((_, column) => cells[column] ?? "");
  function* rows(): Generator<ExportCell[]> {
    for (const loan of loans) yield [...padded(loan.cells), ...added.map(({ cell }) => cell(loan))];
    const sums: Loan = { row: 0, cells: [], ages: [], medical: [], premium: totals.premium, refund: totals.refund };
    yield [...padded([t().total]), ...added.map(({ cell }) => cell(sums))];
  }
  const columns = [
    ...headings.map((header) => ({ header })),
    ...added.map(({ header, isMoney }) => ({ header, format: isMoney ? ("money" as const) : undefined })),
  ];
  // So that one month's file does not take the name of the last.
  const [say, stem] = [t(quoted.product), quoted.fileName.replace(/\.\w+$/, "")];
  return { name: stem ? `${say.result} ${stem}` : say.sheet, columns, rows: rows(), rowCount: loans.length + 1 };
}
