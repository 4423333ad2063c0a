// The draft in hand, and all that changes it.
import { batch } from "@preact/signals";
import type { Incidence, QuoteRequest } from "#core";
import { activeBasis, heldBack, sameBasis, tabBasis } from "../../insurance/bases/stored/active";
import { editBasis, ownBasis } from "../../insurance/bases/stored/held";
import type { Opening } from "../../insurance/handover";
import { typeOf } from "../../insurance/products";
import type { Need } from "../../insurance/products/product";
import { type Typed, typeOver, without } from "../../kit/form/form";
import { translations } from "../../kit/i18n/language";
import { formatTypedDate, today } from "../../kit/input/date";
import { navigate } from "../../platform/route";
import { keep, undoable } from "../../platform/work";
import { type Case, caseStartedFrom } from "./needs";
import { type Draft, freshDraft, KEEPING } from "./stored";

const t = translations({
  en: {
    opened: "This quote has replaced the one you were working on.",
    basisChanged: "The basis has changed, so this quote's own assumptions were dropped.",
    backToBasis: "This quote's own assumptions were dropped.",
    afresh: "Everything was cleared.",
  },
  id: {
    opened: "Simulasi ini menggantikan yang sedang Anda kerjakan.",
    basisChanged: "Basis berubah, jadi asumsi khusus simulasi ini dilepas.",
    backToBasis: "Asumsi khusus simulasi ini dilepas.",
    afresh: "Semua isian telah dihapus.",
  },
});

const hasOwnAssumptions = ({ basis, assumptions }: Draft): boolean => !!basis || Object.keys(assumptions).length > 0;

const onActiveBasis = (draft: Draft): Draft => ({
  ...draft,
  madeOn: hasOwnAssumptions(draft) ? tabBasis.peek().fingerprint : "",
});

export const draft = keep<Draft>({ ...KEEPING, resume: onActiveBasis });

const change = (changes: Partial<Draft>): void => void (draft.value = onActiveBasis({ ...draft.peek(), ...changes }));

const UNTOUCHED: Case = { typed: {} };

export const caseOf = ({ cases, need }: Draft, of = need): Case => cases[of] ?? UNTOUCHED;

/** Types these texts into the controls with these names, which must all be of one form. */
export function typeAll(texts: Record<string, string>): void {
  const now = draft.peek();
  const [name = ""] = Object.keys(texts);
  const over = (typed: Typed) => typeOver(typed, texts);
  if (name.startsWith("basis.")) return change({ assumptions: over(now.assumptions) });
  if (!/^(lives|product|premiums)\b/.test(name)) return change({ typed: over(now.typed) });
  change({ cases: { ...now.cases, [now.need]: { opened: caseOf(now).opened, typed: over(caseOf(now).typed) } } });
}

export const typeIn = (name: string, text: string): void => typeAll({ [name]: text });

export const isEntered = ({ opened, typed, carriedFrom }: Case): boolean =>
  !carriedFrom && (!!opened || Object.keys(typed).length > 0);

/** A need where nothing has been entered starts afresh from the people last entered. Any other is as it was left. */
export function withNeed(now: Draft, need: Need, incidence?: Incidence): Draft {
  const from = caseOf(now).carriedFrom ?? now.need;
  if (from === need || isEntered(caseOf(now, need))) return { ...now, need };
  return { ...now, need, cases: { ...now.cases, [need]: caseStartedFrom(caseOf(now, from), from, need, incidence) } };
}

const dropAssumptions = (why: "basisChanged" | "backToBasis"): void =>
  undoable(
    (language) => t(language)[why],
    () => change({ basis: undefined, assumptions: {} }),
  );

/** A basis that was held back for this quote becomes the quote's own, so that an undo brings back both. */
function catchUpWithOtherTabs(): void {
  const held = heldBack.peek();
  if (!held) return;
  batch(() => {
    heldBack.value = undefined;
    if (!sameBasis(held, activeBasis.peek())) change({ basis: draft.peek().basis ?? held.file });
  });
}

export function backToActiveBasis(): void {
  catchUpWithOtherTabs();
  dropAssumptions("backToBasis");
}

export function startAfresh(): void {
  catchUpWithOtherTabs();
  undoable(
    (language) => t(language).afresh,
    () => (draft.value = freshDraft()),
    { lasting: true },
  );
}

/** Brings back the stored draft, and from then on stores every change. The bases must have been loaded. */
export function keepDraft(): void {
  draft.open();
  // Whoever chooses another basis expects to quote on it.
  tabBasis.subscribe(({ fingerprint }) => {
    if (hasOwnAssumptions(draft.peek()) && fingerprint !== draft.peek().madeOn) dropAssumptions("basisChanged");
  });
}

/** A draft that shows `request`, under the need that its product meets. */
export function draftOf({ lives, product, premiums, date }: QuoteRequest, opening: Opening = {}): Draft {
  const { names = [], classes = [], client, amends } = opening;
  const before = amends ? draft.peek() : freshDraft();
  const { needs } = typeOf(product);
  const usualNeed = needs[lives.length > 2 ? needs.length - 1 : 0] ?? "protect";
  const need = amends && needs.includes(before.need) ? before.need : usualNeed;
  const people = lives.map(({ age, born, sex, rating }, life) => ({
    age,
    born,
    sex,
    name: names[life],
    ...(classes[life] ? { class: classes[life] } : { rating }),
  }));
  return {
    ...freshDraft(),
    need,
    cases: { ...before.cases, [need]: { opened: { lives: people, product, premiums }, typed: {} } },
    typed: {
      ...without(before.typed, "client", "date"),
      ...(client && { client }),
      ...(date && date !== today() && { date: formatTypedDate(date) }),
    },
  };
}

/** Shows `request` in the calculator. Throws a refusal if its basis is unsound. */
export function openRequest(request: QuoteRequest, opening: Opening = {}): void {
  catchUpWithOtherTabs();
  const active = activeBasis.peek();
  let held = opening.basis ? ownBasis(opening.basis) : active;
  if (request.lives.some((life) => life.mortality)) {
    const mortalityByLife = request.lives.map((life, at) => life.mortality ?? held.file.mortalityByLife?.[at] ?? null);
    held = editBasis(held, { mortalityByLife });
  }
  const basis = sameBasis(held, active) ? undefined : held.file;
  const open = () => void (draft.value = onActiveBasis({ ...draftOf(request, opening), basis }));
  if (JSON.stringify(draft.peek()) === JSON.stringify(freshDraft())) open();
  else undoable((language) => t(language).opened, open, { lasting: true });
  navigate("/");
}
