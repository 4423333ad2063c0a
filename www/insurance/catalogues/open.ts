// A catalogue that is ready to quote from.
import type { CatalogueOutline, ProductRequest } from "#full";
import { refusal } from "../../kit/refusal";
import { type Job, type Remote, useJob } from "../../platform/worker";
import type { CatalogueSource } from "../../platform/worker/catalogue-calls";
import { type Client, illustrateProduct, type ProductIllustration } from "./illustration";
import { type CatalogueLabel, type Hosting, hosting } from "./shelf";
import { fileOf } from "./store";

export interface OpenCatalogue {
  label: CatalogueLabel;
  source: CatalogueSource;
  outline: CatalogueOutline;
}

/** Throws `catalogue-gone` if its file is no longer on the device. */
export async function openCatalogue(engine: Remote, label: CatalogueLabel): Promise<OpenCatalogue> {
  const file = await fileOf(label.key);
  if (!file) throw refusal("catalogue-gone", `the catalogue ${label.key} is not on this device`);
  const source = { key: label.key, file };
  return { label, source, outline: await engine.outlineOn(source) };
}

/** Checks a file that is new to the device, and stores nothing. Throws a refusal. */
export async function examine(engine: Remote, file: Blob): Promise<OpenCatalogue> {
  const { key, outline } = await engine.examineCatalogue(file);
  const { name, insurer, sample, fingerprint, validFrom, validTo, hiddenScreens } = outline;
  return {
    label: { key, name, insurer, sample, fingerprint, validFrom, validTo, hiddenScreens },
    source: { key, file },
    outline,
  };
}

/** Waits for a file that the browser has cleared, if the site is about to bring it back. */
export const useCatalogue = (label: CatalogueLabel | undefined): Job<OpenCatalogue> =>
  useJob(
    label &&
      (async (engine) => {
        if (!(await fileOf(label.key))) await hostHasAnswered();
        return openCatalogue(engine, label);
      }),
    [label?.key],
  );

export const isAwaited = ({ state }: Hosting): boolean => state === "asking" || state === "arriving";

export function hostHasAnswered(): Promise<void> {
  let stop = (): void => undefined;
  return new Promise<void>((resolve) => (stop = hosting.subscribe((now) => isAwaited(now) || resolve()))).finally(stop);
}

/** Throws a refusal. */
export async function quoteFrom(
  engine: Remote,
  catalogue: OpenCatalogue,
  request: ProductRequest & { date: string },
  client?: Client,
): Promise<ProductIllustration> {
  return illustrateProduct(catalogue, request, await engine.quoteOn(catalogue.source, request), client);
}
