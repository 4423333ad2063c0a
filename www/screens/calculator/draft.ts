// The draft in hand: kept on the device, and filled by other screens.
import { computed, effect, signal } from "@preact/signals";
import type { Basis, QuoteRequest } from "#core";
import { navigate } from "../../platform/route";
import { language, translations } from "../../kit/i18n/language";
import { activeBasis, sameBasis } from "../../insurance/bases/stored/active";
import { editBasis, ownBasis, standardBasis } from "../../insurance/bases/stored/held";
import { readLocal, writeLocal } from "../../platform/storage/local";
import type { Opening } from "../../insurance/handover";
import { inLanguage, settled } from "./changes";
import { draftFromRequest } from "./from-request";
import { type Draft, freshDraft, type LifeDraft } from "./model";
import { DRAFT_VERSION, reviveDraft } from "./stored";

const t = translations({ en: { opened: "Opened case" }, id: { opened: "Kasus yang dibuka" } });

/** Storage is slow on a cheap phone, so it waits for the premium to be painted. */
const STORE_AFTER_MS = 100;

export const draft = signal<Draft>(freshDraft());
export const draftTrouble = signal<"damaged" | "not-stored">();

export function change(inputs: Partial<Draft>): void {
  draft.value = settled({ ...draft.peek(), ...inputs });
}

export function changeLife(index: number, inputs: Partial<LifeDraft>): void {
  change({ lives: draft.peek().lives.map((life, at) => (at === index ? { ...life, ...inputs } : life)) });
}

/** What an action can take away from the user. */
export type Loss = "opened" | "basis" | "person" | "birthDate" | "afresh";

const lost = signal<{ loss: Loss; before: Draft; after: Draft }>();

/** A slip can be undone until the next change. What was lost on another screen stays on offer. */
export const undoable = computed(() => {
  const { loss, after } = lost.value ?? {};
  return loss === "opened" || loss === "basis" || (after && draft.value === after) ? loss : undefined;
});

/** Runs `action` so that it can be undone. A run of opened quotes, or of taps on the table, is undone as one. */
export function losing(loss: Loss, action: () => void): void {
  const again = undoable.peek() === loss && (loss === "opened" || loss === "birthDate");
  const before = (again && lost.peek()?.before) || draft.peek();
  action();
  lost.value = { loss, before, after: draft.peek() };
}

export const declineUndo = (): void => void (lost.value = undefined);

export function undo(): void {
  const { loss, before } = lost.peek() ?? {};
  declineUndo();
  if (!before) return;
  const inputs = before.language === language.peek() ? before : inLanguage(before, language.peek());
  const { basis, assumptions } = before;
  change({ ...(loss !== "basis" && inputs), basis, assumptions, madeOn: activeBasis.peek().fingerprint });
}

export const backToActiveBasis = (): void =>
  change({ basis: undefined, assumptions: {}, madeOn: activeBasis.peek().fingerprint });

export const startAfresh = (): void =>
  losing("afresh", () => change({ ...freshDraft(), madeOn: activeBasis.peek().fingerprint }));

/** Brings back the stored draft, and from then on stores every change. The bases must have been loaded. */
export function keepDraft(): void {
  try {
    draft.value = readLocal("draft", reviveDraft) ?? draft.peek();
  } catch {
    draftTrouble.value = "damaged";
  }
  // Whoever chooses another basis expects to quote on it.
  activeBasis.subscribe(({ fingerprint }) => {
    const { madeOn, basis, assumptions } = draft.peek();
    if (fingerprint === madeOn) return;
    if (basis || Object.keys(assumptions).length > 0) losing("basis", backToActiveBasis);
    else backToActiveBasis();
  });
  language.subscribe((now) => now !== draft.peek().language && change(inLanguage(draft.peek(), now)));

  const opened = draft.peek();
  const store = () => {
    if (draft.peek() === opened && draftTrouble.peek() === "damaged") return;
    draftTrouble.value = writeLocal("draft", { version: DRAFT_VERSION, ...draft.peek() }) ? undefined : "not-stored";
  };
  effect(() => {
    if (draft.value === opened) return;
    const timer = setTimeout(store, STORE_AFTER_MS);
    return () => clearTimeout(timer);
  });
  // Also if nothing changed: another tab may have stored its draft since, and a reload should bring back this one.
  addEventListener("pagehide", store);
  document.addEventListener("visibilitychange", () => document.hidden && draft.peek() !== opened && store());
}

/**
 * Shows `request` in the calculator. A basis, in the request or beside it, becomes this quote's own: the active one
 * stays as it is. Throws a refusal if that basis is unsound.
 */
export function openRequest(
  request: QuoteRequest & { basis?: Basis },
  { names, client = "", basis }: Opening = {},
): void {
  const active = activeBasis.peek();
  let held = basis ? ownBasis(basis) : active;
  if (request.basis && !basis) held = editBasis(standardBasis(), { name: t().opened, basis: request.basis });
  if (request.lives.some((life) => life.mortality)) {
    const mortalityByLife = request.lives.map((life, at) => life.mortality ?? held.file.mortalityByLife?.[at] ?? null);
    held = editBasis(held, { mortalityByLife });
  }
  const own = sameBasis(held, active) ? undefined : held.file;
  const open = () => change({ ...draftFromRequest(request, names), client, basis: own, madeOn: active.fingerprint });
  const untouched = JSON.stringify(draft.peek()) === JSON.stringify({ ...freshDraft(), madeOn: active.fingerprint });
  if (untouched) open();
  else losing("opened", open);
  navigate("/");
}
