// A product's quote in a link. It carries its figures, which a device shows as verified only if its catalogue agrees.
import { refusal } from "../../kit/refusal";
import { remote } from "../../platform/worker";
import { takeInSample } from "./arrival";
import type { ProductIllustration } from "./illustration";
import { hostHasAnswered, openCatalogue, quoteFrom } from "./open";
import { type CatalogueLabel, shelf } from "./shelf";

const HOST_WAIT_MS = 3000;

/** Without names, dates of birth, or anything by which a forged link could look like an insurer's. */
export function forLink(illustration: ProductIllustration): ProductIllustration {
  const { request, catalogue, product, quote } = illustration;
  const toCents = (amount: number) => Math.round(amount * 100) / 100;
  const years = quote.years.map((year) => ({
    ...year,
    benefits: year.benefits.map(toCents),
    cashValue: toCents(year.cashValue),
  }));
  return {
    ...illustration,
    client: "",
    names: quote.ages.map(() => ""),
    request: {
      ...request,
      lives: request.lives.map((life, at) => ({ ...life, born: undefined, age: quote.ages[at] })),
    },
    catalogue: {
      key: "",
      name: "",
      sample: catalogue.sample === true,
      fingerprint: quote.fingerprint,
      hiddenScreens: [],
    },
    brand: {},
    product: { ...product, summary: undefined, sections: [], riders: product.riders.map(({ name }) => ({ name })) },
    quote: { ...quote, years },
    unverified: true,
  };
}

/** Only rates that are in use vouch for a link, so one made on rates that have been replaced says so. */
async function catalogueWith({ fingerprint, sample }: CatalogueLabel): Promise<CatalogueLabel | undefined> {
  // A site that is slow to answer is waited for only if its catalogue may be the one that is needed.
  const patience = new Promise(
    (resume) => shelf.peek().inUse?.fingerprint === fingerprint && setTimeout(resume, HOST_WAIT_MS),
  );
  await Promise.race([hostHasAnswered(), patience]);
  const { inUse } = shelf.peek();
  const found = inUse?.fingerprint !== fingerprint && sample ? await takeInSample().catch(() => undefined) : inUse;
  return found?.fingerprint === fingerprint ? found : undefined;
}

/** The quote as the device's own catalogue gives it, or else as the link has it. Throws `figures-differ`. */
export async function verified(linked: ProductIllustration): Promise<ProductIllustration> {
  const asQuoted = forLink(linked);
  const label = await catalogueWith(asQuoted.catalogue);
  const catalogue = label && (await openCatalogue(remote(), label).catch(() => undefined));
  if (!catalogue) return asQuoted;
  const own = await quoteFrom(remote(), catalogue, asQuoted.request).catch(() => undefined);
  if (own?.quote.premium === linked.quote.premium && own.quote.cover === linked.quote.cover) return own;
  throw refusal("figures-differ", "the catalogue does not give the figures that were quoted");
}
