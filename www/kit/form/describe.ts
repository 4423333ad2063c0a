// Apart from the form itself, so that the first download need not carry the words for every refusal.
import { describeRefusal, type Unit } from "../i18n/refusal";
import type { Control } from "./control";

export const unitOf = (kind?: Control["kind"]): Unit => (kind === "money" || kind === "percent" ? kind : "number");

/** A sentence for a refusal, to go beside the control that it is blamed on. */
export const describeAt = (control: Control | undefined, refusal: unknown): string =>
  control?.describe?.(refusal) ?? describeRefusal(refusal, unitOf(control?.kind));
