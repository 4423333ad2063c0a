// The worker's calls on a catalogue. Each names its file, so that a restarted worker can open it again.
import type * as full from "#full";
import { refusal } from "../../kit/refusal";
import { checksum } from "../storage/checksum";
import { FILE_UNREAD } from "./protocol";

export interface CatalogueSource {
  /** Differs for any two catalogues that differ, in figures or in words. */
  key: string;
  file: Blob;
}

/** The one that a quote is on, and the newer one that it is offered. */
const MOST_OPEN = 2;

/** The page answers this refusal by calling again, with the bytes in the file's place. */
const bytesOf = async (file: Blob | ArrayBuffer): Promise<ArrayBuffer> =>
  file instanceof Blob
    ? file.arrayBuffer().catch(() => Promise.reject(refusal(FILE_UNREAD, "the worker cannot read the file")))
    : file;

export function catalogueCalls(
  engine: Pick<typeof full, "openCatalogue" | "quoteProduct" | "quoteLoans" | "generateRates">,
) {
  /** The least recently used comes first. */
  const open = new Map<string, full.Catalogue>();

  function hold(key: string, catalogue: full.Catalogue): full.Catalogue {
    if (open.get(key) !== catalogue) open.get(key)?.free();
    open.delete(key);
    open.set(key, catalogue);
    for (const [oldest, handle] of [...open].slice(0, -MOST_OPEN)) {
      handle.free();
      open.delete(oldest);
    }
    return catalogue;
  }
  const read = async (file: Blob) => engine.openCatalogue(await bytesOf(file));
  const opened = async ({ key, file }: CatalogueSource) => hold(key, open.get(key) ?? (await read(file)));

  return {
    /** Checks a file that is new to the device. */
    async examineCatalogue(file: Blob): Promise<{ key: string; outline: full.CatalogueOutline }> {
      const catalogue = await read(file);
      const outline = catalogue.outline();
      const key = `${outline.fingerprint}.${checksum(JSON.stringify(outline))}`;
      hold(key, catalogue);
      return { key, outline };
    },
    outlineOn: async (source: CatalogueSource) => (await opened(source)).outline(),
    quoteOn: async (source: CatalogueSource, request: full.ProductRequest) =>
      engine.quoteProduct(request, await opened(source)),
    generateRatesOn: async (source: CatalogueSource, options: full.RateOptions, onProgress?: (share: number) => void) =>
      engine.generateRates(options, await opened(source), onProgress && byPercent(onProgress)),
    quoteLoansOn: async (
      source: CatalogueSource,
      file: full.FileContent,
      product: string,
      options: full.LoanOptions,
      onProgress?: (share: number) => void,
    ) => engine.quoteLoans(file, await opened(source), product, options, onProgress),
  };
}

/** The engine reports every case, and drawing thousands of reports would keep the page from hearing Cancel. */
function byPercent(report: (share: number) => void): (share: number) => void {
  let next = 0;
  return (share) => {
    if (share < next) return;
    next = share + 0.01;
    report(share);
  };
}
