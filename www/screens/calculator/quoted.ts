// The draft, read into forms and from them into what is to be priced.
import { computed, type ReadonlySignal } from "@preact/signals";
import type { QuoteRequest } from "#core";
import { readCommonAssumptions } from "../../insurance/bases/common-fields";
import { tabBasis } from "../../insurance/bases/stored/active";
import { editBasis, type FlatBasis, type HeldBasis, isFlat, issuedBasis } from "../../insurance/bases/stored/held";
import { summariseBasis } from "../../insurance/bases/words";
import type { Entered, Quoted } from "../../insurance/handover";
import { personName } from "../../insurance/people/events";
import { enteredLife } from "../../insurance/people/fields";
import { asEntered, typeOf } from "../../insurance/products";
import type { PlainContract } from "../../insurance/products/plain";
import { termsOf } from "../../insurance/products/product";
import { Form } from "../../kit/form/form";
import { capitalised, DASH } from "../../kit/i18n/format";
import { watchedToday } from "../../kit/input/day";
import { guarded } from "../../platform/engine/core";
import { caseOf, draft } from "./draft";
import { t } from "./messages";
import { readCase } from "./needs";

/** Keeps its identity for as long as it keeps its contents, so that a keystroke redraws only what it changes. */
export function steady<T>(read: () => T): ReadonlySignal<T> {
  const text = computed(() => JSON.stringify([read()]));
  return computed(() => ((JSON.parse(text.value) as [T])[0] ?? undefined) as T);
}

// Each changes only when its part of the draft does.
export const need = computed(() => draft.value.need);
export const presentCase = computed(() => caseOf(draft.value));
export const sharedTyped = computed(() => draft.value.typed);
const ownFile = computed(() => draft.value.basis);
const edits = computed(() => draft.value.assumptions);

/** The basis before the user's edits. One that came with a quote is someone's work, so edits mark it as modified. */
export const underlyingBasis = computed(() => {
  const [file, active] = [ownFile.value, tabBasis.value];
  return file ? guarded(() => issuedBasis(file)) : active;
});

/** Undefined for a basis with an interest curve, on which nothing is quoted. */
export const flatBasis = computed(() => (isFlat(underlyingBasis.value) ? underlyingBasis.value : undefined));

function readAssumptions({ file }: FlatBasis, names: string[]) {
  const form = new Form(file, edits.value);
  return {
    form,
    changes: readCommonAssumptions(form, file, { lifeName: (life) => capitalised(personName(names, life)) }),
  };
}

// Read without the people's names: typing one reprices nothing.
const edited = computed((): { basis?: FlatBasis; refusal?: unknown } => {
  const held = flatBasis.value;
  if (!held || Object.keys(edits.value).length === 0) return { basis: held };
  const { form, changes } = readAssumptions(held, []);
  try {
    return form.unread ? {} : { basis: guarded(() => editBasis(held, changes) as FlatBasis) };
  } catch (refusal) {
    return { refusal };
  }
});

/** Undefined while an assumption cannot be read, or is refused. */
export const basisInUse = computed(() => edited.value.basis);
export const basisRefusal = computed(() => edited.value.refusal);

export const incidence = computed(() => (basisInUse.value ?? underlyingBasis.value).file.incidence ?? "death");

export const assumptionsSummary = computed(() =>
  basisInUse.value ? summariseBasis(basisInUse.value.file).join(" · ") : DASH,
);

export const ratingClasses = steady(() => underlyingBasis.value.file.rules?.ratingClasses);

/** It holds NaN where its form has an unread control. */
export const contract = computed(() => readCase(need.value, presentCase.value, incidence.value, ratingClasses.value));

export const clientInputs = computed(() => {
  const form = new Form({}, sharedTyped.value);
  const client = form.text("client", t().client, { capitalise: true, place: "client" });
  return { form, client, date: form.date("date", t().date, { placeholder: t().today, place: "client" }) };
});

export const client = computed(() => clientInputs.value.client);

export const personIds = steady(() => contract.value.people.map(({ id }) => id));

/** One per life, blank where none was typed. */
export const names = steady(() => contract.value.people.map(({ name }) => name));

/** The same, with "you", "your partner" and so on for the blanks. */
export const called = steady(() => contract.value.people.map(({ called }) => called));

export const entered = computed((): Entered => {
  const { client, date } = clientInputs.value;
  return { lives: contract.value.people.map(enteredLife), client, date };
});

/** One per life, blank where it has no rating class. */
export const classes = steady(() => contract.value.people.map(({ ratingClass }) => ratingClass));

export const assumptionsForm = computed(() =>
  flatBasis.value ? readAssumptions(flatBasis.value, called.value).form : new Form({}, {}),
);

/** What decides which parts the page has. Typing a figure changes none of it. */
export const shape = steady(() => {
  const { kind, people, product, premiums } = contract.value;
  const { years, indexation } = termsOf(asEntered(product, kind));
  const { frequency = 1 } = premiums;
  return {
    kind,
    lives: people.length,
    hasTerm: years !== undefined && !typeOf({ kind }).followsChild,
    indexable: termsOf(product).indexation !== undefined,
    indexed: [indexation, premiums.indexation].some((rule = "none") => rule !== "none"),
    frequency,
    single: premiums.years === 1 && frequency === 1,
  };
});

/** Undefined while any of its inputs cannot be read. */
export function requestOf({
  form,
  people,
  product,
  premiums,
}: PlainContract & { form: Form }): QuoteRequest | undefined {
  if (form.unread || clientInputs.value.form.unread) return undefined;
  return { lives: people.map(({ life }) => life), product, premiums, date: clientInputs.value.date ?? watchedToday() };
}

/** Apart, since working out what kind a plan is takes long, and is remembered for as long as it is the same object. */
const product = steady(() => contract.value.product);

const rest = steady(() => {
  const request = requestOf(contract.value);
  return request && { ...request, product: null };
});

const request = computed((): QuoteRequest | undefined => rest.value && { ...rest.value, product: product.value });

/** Undefined while any input cannot be read. */
export const quoted = computed((): Quoted | undefined => {
  const basis = basisInUse.value;
  return request.value && basis && { request: request.value, basis };
});

/** The same inputs on another basis, whose rating classes may have other figures. */
export function quotedOn(basis: HeldBasis): Quoted | undefined {
  const { incidence, rules } = basis.file;
  const request = requestOf(readCase(need.value, presentCase.value, incidence, rules?.ratingClasses));
  return request && isFlat(basis) ? { request, basis } : undefined;
}
