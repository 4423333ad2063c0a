// What the draft asks to have priced.
import { computed, signal } from "@preact/signals";
import type { QuoteRequest } from "#core";
import { guarded } from "../../platform/engine/core";
import { DASH } from "../../kit/i18n/format";
import { today } from "../../kit/input/date";
import { activeBasis } from "../../insurance/bases/stored/active";
import { editBasis, type HeldBasis, issuedBasis } from "../../insurance/bases/stored/held";
import { readAssumptions } from "./assumptions";
import { draft } from "./draft";
import { locate } from "./locate";
import { type Problems, Reader, readDraft } from "./to-request";
import { summariseBasis } from "../../insurance/bases/words";

export interface Quoted {
  request: QuoteRequest;
  basis: HeldBasis;
}

/** A tablet is left open overnight, and ages depend on the day. */
const day = signal(today());
const MINUTE = 60_000;

/** Until the returned function is called. */
export function followTheDay(): () => void {
  const refresh = () => (day.value = today());
  const timer = setInterval(refresh, MINUTE);
  document.addEventListener("visibilitychange", refresh);
  refresh();
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", refresh);
  };
}

const reading = computed(() => readDraft(draft.value, day.value));

// These three change only when their part of the draft does: typing a name reprices nothing.
const requestText = computed(() => JSON.stringify(reading.value.request));
const ownFile = computed(() => draft.value.basis);
const edits = computed(() => draft.value.assumptions);

/** The basis before the user's edits. One that came with a quote is someone's work, so edits mark it as modified. */
export const underlyingBasis = computed(() => {
  const [file, active] = [ownFile.value, activeBasis.value];
  return file ? guarded(() => issuedBasis(file)) : active;
});

const edited = computed((): { basis?: HeldBasis; problems: Problems } => {
  const held = underlyingBasis.value;
  if (Object.keys(edits.value).length === 0) return { basis: held, problems: {} };
  const reader = new Reader();
  const changes = readAssumptions(held.file, edits.value, reader);
  if (reader.failed) return { problems: reader.problems };
  try {
    return { basis: guarded(() => editBasis(held, changes)), problems: {} };
  } catch (error) {
    return { problems: locate(error, draft.peek()) };
  }
});

/** Undefined while an assumption cannot be read. */
export const basisInUse = computed(() => edited.value.basis);

export const typingProblems = computed((): Problems => ({ ...reading.value.problems, ...edited.value.problems }));

/** Undefined while any input cannot be read. */
export const quoted = computed((): Quoted | undefined => {
  const [text, basis] = [requestText.value, basisInUse.value];
  return text && basis ? { request: JSON.parse(text) as QuoteRequest, basis } : undefined;
});

export const incidence = computed(() => (basisInUse.value ?? underlyingBasis.value).file.incidence ?? "death");

export const assumptionsSummary = computed(() =>
  basisInUse.value ? summariseBasis(basisInUse.value.file).join(" · ") : DASH,
);
