// What is typed, quoted from a catalogue.
import { useMemo } from "preact/hooks";
import type { ProductIllustration } from "../illustration";
import { type OpenCatalogue, quoteFrom } from "../open";
import { describeProductRefusal, fieldToMend } from "../refusals";
import { unitOf } from "../../../kit/form/describe";
import type { Typed } from "../../../kit/form/form";
import { language } from "../../../kit/i18n/language";
import { isRefusal } from "../../../kit/refusal";
import { type Job, type Remote, useJob } from "../../../platform/worker";
import { type Reading, readQuote } from "./read";
import { asNotSold } from "./refused";

/** Undefined where the form has no request, and a refusal where the engine gave one. */
export type Outcome = { illustration?: ProductIllustration; refusal?: unknown };

export async function outcomeOf(engine: Remote, catalogue: OpenCatalogue, { request }: Reading): Promise<Outcome> {
  try {
    return { illustration: request && (await quoteFrom(engine, catalogue, request)) };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { refusal: error };
  }
}

/** Marks the control that is best changed. Every refusal finds one, since the product's own is the last resort. */
export function blame({ form, product }: Reading, { outline }: OpenCatalogue, refusal: unknown): void {
  if (!isRefusal(refusal) || !product) return;
  const control = form.blame({ code: refusal.code, field: fieldToMend(refusal) }) ?? form.control("product");
  if (control)
    form.refuse(
      control.name,
      describeProductRefusal(asNotSold(refusal, product), outline, product, unitOf(control.kind)),
    );
}

/** Why there is no premium, in one line. */
export function whyNone(reading: Reading, catalogue: OpenCatalogue, { refusal }: Outcome): string {
  blame(reading, catalogue, refusal);
  const control = reading.form.unread;
  return control ? `${reading.form.fullLabel(control)}: ${control.error}` : "";
}

export interface Quoting extends Reading {
  job: Job<Outcome>;
  /** With the client's names. Never one of earlier inputs. */
  illustration?: ProductIllustration;
}

export function useQuoting(catalogue: OpenCatalogue, typed: Typed): Quoting {
  const reading = readQuote(catalogue.outline, typed);
  const { request, client } = reading;
  const job = useJob(request && ((engine) => outcomeOf(engine, catalogue, reading)), [
    catalogue,
    JSON.stringify(request),
  ]);
  blame(reading, catalogue, job.value?.refusal);
  // A name moves no figure, so typing one asks nothing of the engine.
  const quoted = job.value?.illustration;
  const illustration = useMemo(
    () => quoted && { ...quoted, client: client.client.trim(), names: client.names.map((name) => name.trim()) },
    [quoted, JSON.stringify(client), language.value],
  );
  return { ...reading, job, illustration };
}
