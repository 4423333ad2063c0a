// What a column of a bank's file can hold.
import type { LoanColumn, LoanRole, ProductOutline } from "#full";
import type { Meaning } from "../../../insurance/files/Mapping";
import type { ControlOption } from "../../../kit/form/control";
import { t } from "./messages";

const OF_BORROWER: LoanRole[] = ["born", "age", "sex", "class"];
const OF_LOAN: LoanRole[] = ["amount", "months", "years", "rate", "date", "repaid"];

/** In the engine's order, by which a refusal names one. */
export const ROLES = [...OF_BORROWER, ...OF_LOAN];

export const meaningsFor = ({ lives }: ProductOutline): Meaning<LoanColumn>[] => [
  ...OF_LOAN.map((role) => ({ role })),
  ...lives.flatMap((_, life) => OF_BORROWER.map((role) => ({ role, life }))),
];

export function roleOption({ role, life = 0 }: Meaning<LoanColumn>, product: ProductOutline): ControlOption {
  const whose =
    OF_BORROWER.includes(role) && (life > 0 || product.lives.length > 1) ? `, ${t(product).borrower(life + 1)}` : "";
  return { value: life ? `${role} ${life + 1}` : role, label: t(product).roles[role] + whose };
}
