// The price of the present work, on which every analysis waits.
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { CurveRequest, Price } from "#full";
import { orRefusal } from "../../kit/refusal";
import type { HeldBasis } from "../../insurance/bases/stored/held";
import { type Job, type Remote, useJob } from "../../platform/worker";
import type { Contract } from "../../insurance/products/read";
import { basisInputs, contractInputs, hasDependence, requestOn } from "./inputs";

export interface Priced {
  contract: Contract;
  basis: HeldBasis;
  request: CurveRequest;
  price: Price;
  /** The same contract on independent lives, where they are not. */
  independent?: Price;
}

async function priceOn(engine: Remote, contract: Contract, basis: HeldBasis): Promise<Priced> {
  const request = requestOn(contract, basis.file);
  const priced = { contract, basis, request, price: await engine.price(request) };
  const { dependence, ...others } = request.basis;
  if (!hasDependence({ dependence })) return priced;
  return { ...priced, independent: (await orRefusal(engine.price({ ...request, basis: others }))).value };
}

export function usePricingJob(): Job<Priced> {
  const { form, contract } = contractInputs.value;
  const { held } = basisInputs.value;
  // By value, since the forms are read again when only the language has changed.
  const inputs = [
    JSON.stringify([contract, held?.file.name, held?.file.insurer, held?.file.tableName]),
    held?.fingerprint,
  ];
  return useJob(held && !form.unread ? (engine) => priceOn(engine, contract, held) : undefined, inputs);
}

export const Pricing = createContext<Job<Priced> | undefined>(undefined);

/** Undefined unless the inputs as they now stand have been priced. */
export const usePriced = (): Priced | undefined => useContext(Pricing)?.value;

export function usePricingRefusal(): unknown {
  const job = useContext(Pricing);
  return basisInputs.value.refusal ?? (job?.status === "failed" ? job.error : undefined);
}
