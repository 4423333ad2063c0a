// The bank's rows, each with its premium or the reason for its refusal.
import type { CatalogueOutline, Loan, LoansFile, ProductOutline, RefusalData } from "#full";
import { describeProductRefusal, fieldToMend } from "../../../insurance/catalogues/refusals";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import type { ExportCell, ExportTable } from "../../../kit/export/table";
import { capitalised } from "../../../kit/i18n/format";
import { t } from "./messages";

export interface Quoted {
  file: LoansFile;
  catalogue: CatalogueOutline;
  product: ProductOutline;
}

const ROLE_OF_FIELD = { cover: "amount", months: "months", loanRate: "rate", date: "date", repaid: "repaid" } as const;

export function reasonOf(refusal: RefusalData, { catalogue, product }: Quoted): string {
  if (refusal.field === "file") return describeFileRefusal(refusal);
  const field = fieldToMend(refusal);
  const life = /^lives\[(\d)\]/.exec(field)?.[1];
  const role = field in ROLE_OF_FIELD ? ROLE_OF_FIELD[field as keyof typeof ROLE_OF_FIELD] : undefined;
  const what = life ? capitalised(t().borrower(Number(life) + 1)) : role && t(product).roles[role];
  const sentence = describeProductRefusal(
    refusal,
    catalogue,
    product,
    role === "amount" ? "money" : role === "rate" ? "percent" : "number",
  );
  return what ? `${what}: ${sentence}` : sentence;
}

/** The columns that are added to the bank's, and a loan's cells in them. */
export function addedColumns(quoted: Quoted): { header: string; isMoney?: boolean; cell(loan: Loan): ExportCell }[] {
  const { product } = quoted;
  const { ages, premium, medical, refund, reason } = t(product).added;
  return [
    { header: ages, cell: (loan: Loan) => loan.ages.join(" / ") },
    { header: premium, isMoney: true, cell: (loan: Loan) => loan.premium ?? "" },
    product.hasMedical && {
      header: medical,
      cell: (loan: Loan) => loan.medical.map((needed) => needed ?? "–").join(" / "),
    },
    product.hasRefund && { header: refund, isMoney: true, cell: (loan: Loan) => loan.refund ?? "" },
    { header: reason, cell: ({ refusal }: Loan) => (refusal ? reasonOf(refusal, quoted) : "") },
  ].filter((column) => column !== false);
}

export function loansTable(quoted: Quoted): ExportTable {
  const { headings, loans, totals } = quoted.file;
  const added = addedColumns(quoted);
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
  return { name: t(quoted.product).sheet, columns, rows: rows(), rowCount: loans.length + 1 };
}
