// How one screen hands a case to another, without importing it.
import type { NamedBasis, QuoteRequest, Request } from "#core";
import { signal } from "@preact/signals";
import { navigate } from "../platform/route";
import type { FlatBasis, HeldBasis } from "./bases/stored/held";
import type { ProductIllustration } from "./catalogues/illustration";
import type { EnteredLife } from "./people/fields";
import type { Proposal } from "./proposals/proposal";

export type Section =
  | "contract"
  | "basis"
  | "tables"
  | "fit"
  | "premiums"
  | "reserves"
  | "working"
  | "sensitivity"
  | "dependence"
  | "risk"
  | "simulation";

export type BasisLabels = Pick<NamedBasis, "name" | "tableName" | "incidence">;

/** What the calculator knows of a quote's people that the workbench has no place for. */
export interface Entered {
  lives: EnteredLife[];
  client: string;
  /** Absent for today. */
  date?: string;
}

/** The calculator's quote, with each life's age at entry. */
export type QuoteToEdit = Quoted & { entered: Entered; ages: number[] };

/** Waits here until the workbench has loaded. */
export const arriving = signal<
  { request: Request; labels: BasisLabels } | { basis: HeldBasis } | { quote: QuoteToEdit }
>();

/** The workbench then offers the way back. */
export function editInWorkbench(quote: QuoteToEdit): void {
  arriving.value = { quote };
  navigate("/workbench/contract");
}

/** Opens a contract on its own basis. The calculator's basis and the saved ones stay as they are. */
export function openInWorkbench(
  request: Request,
  name = "Sehidup",
  section: Section = "contract",
  rates: Omit<BasisLabels, "name"> = {},
): void {
  arriving.value = { request, labels: { name, tableName: rates.tableName, incidence: rates.incidence } };
  navigate(`/workbench/${section}`);
}

/** Opens a basis under the workbench's present contract. */
export function openBasisInWorkbench({ file, fingerprint, original }: HeldBasis): void {
  arriving.value = { basis: { file, fingerprint, original } };
  navigate("/workbench/basis");
}

/** Waits here until the products' screen has loaded. With `today`, it is quoted afresh on the catalogue in use. */
export const arrivingProduct = signal<{ illustration: ProductIllustration; today: boolean }>();

export function openInProducts(illustration: ProductIllustration, today = false): void {
  arrivingProduct.value = { illustration, today };
  navigate("/products");
}

/** The same for the proposal's screen. */
export const arrivingProposal = signal<{ proposal: Proposal; today: boolean }>();

export function openInProposal(proposal: Proposal, today = false): void {
  arrivingProposal.value = { proposal, today };
  navigate("/proposal");
}

export interface Opening {
  names?: string[];
  client?: string;
  /** Each life's rating class, or blank. A class takes its figures from the basis that the quote opens on. */
  classes?: string[];
  /** Becomes this quote's own: the active basis stays as it is. */
  basis?: NamedBasis;
  /** It is for the same family, so what was entered for other needs stays. */
  amends?: boolean;
}

interface Calculator {
  open(request: QuoteRequest, opening?: Opening): void;
  quoted(): { request: QuoteRequest; basis: FlatBasis } | undefined;
  entered(): Entered;
  usePremium(basis?: HeldBasis): string | undefined;
}

let calculator: Calculator | undefined;

/** The calculator is always loaded, so the shell connects it before any screen is shown. */
export const connectCalculator = (connected: Calculator): void => void (calculator = connected);

/** Throws a refusal if the basis is unsound. */
export const openInCalculator: Calculator["open"] = (request, opening) => calculator?.open(request, opening);

/** What the calculator is pricing, or undefined while an input there cannot be read. A component follows it. */
export const quotedInCalculator: Calculator["quoted"] = () => calculator?.quoted();

/** Its people, whether or not they can be priced. A component follows it. */
export const enteredInCalculator = (): Entered => calculator?.entered() ?? { lives: [], client: "" };

/** A hook: the open quote's premium in words, as it stands or else on `basis`. Undefined while it is worked out. */
export const usePremiumInCalculator: Calculator["usePremium"] = (basis) => calculator?.usePremium(basis);

export type Quoted = NonNullable<ReturnType<Calculator["quoted"]>>;
