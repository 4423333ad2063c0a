// A catalogue coming to the device: from the site, from a file, or the sample. A bad one changes nothing.
import { translations } from "../../kit/i18n/language";
import { isRefusal, refusal } from "../../kit/refusal";
import { checkSize } from "../../platform/storage/json-file";
import { undoable } from "../../platform/work";
import { remote } from "../../platform/worker/client";
import { examine, type OpenCatalogue } from "./open";
import sampleUrl from "./sample.json?url";
import { type CatalogueLabel, catalogueName, hosting, shelf } from "./shelf";
import { storedFile, storeFiles } from "./store";

const t = translations({
  en: { inUse: (name: string) => `The catalogue in use is now ${name}.`, none: "The catalogue was removed." },
  id: { inUse: (name) => `Katalog yang dipakai sekarang ${name}.`, none: "Katalog dihapus." },
});

/** The engine's own limit, held here so that a huge file is never read. */
const MAX_BYTES = 150_000_000;

export interface Arrived {
  label: CatalogueLabel;
  /** Why it will last only until the page is closed. */
  notStored?: unknown;
}

/** Throws a refusal. */
export async function takeIn(file: Blob): Promise<Arrived> {
  checkSize(file, MAX_BYTES);
  return keepOnDevice(await examine(remote(), file));
}

/** For one that the engine has checked already. */
export async function keepOnDevice({ label, outline, source: { file } }: OpenCatalogue): Promise<Arrived> {
  return {
    label,
    notStored: await storeFiles({ [label.key]: file }, outline.brand.logo).catch((error: unknown) => error),
  };
}

/** With an offer to undo. An open quote stays on its own catalogue. */
export const chooseCatalogue = (label: CatalogueLabel | undefined): void =>
  undoable(
    (language) => (label ? t(language).inUse(catalogueName(label)) : t(language).none),
    () => (shelf.value = { ...shelf.peek(), inUse: label }),
  );

async function isStoredAs(key: string, file: Blob): Promise<boolean> {
  const stored = await storedFile(key);
  if (stored?.size !== file.size) return false;
  const [one, other] = [new Uint8Array(await stored.arrayBuffer()), new Uint8Array(await file.arrayBuffer())];
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** Throws if the download breaks off, or the engine cannot be had. */
export async function receiveHosted(response: Response): Promise<void> {
  const file = await response.blob();
  const known = shelf.peek().hosted;
  // Most visits end here, without starting the engine.
  if (known && (await isStoredAs(known.key, file))) return void (hosting.value = { state: "settled" });
  try {
    const { label, notStored } = await takeIn(file);
    const { inUse, hosted } = shelf.peek();
    shelf.value = { hosted: label, inUse: label.key === hosted?.key ? inUse : label };
    hosting.value = { state: notStored ? "not-stored" : "settled" };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    hosting.value = { state: "refused", error };
  }
}

/** It is never put on the shelf, so trying it leaves the site as it was. */
export async function takeInSample(): Promise<CatalogueLabel> {
  const file = await fetch(sampleUrl).then(
    (response) => (response.ok ? response.blob() : undefined),
    () => undefined,
  );
  if (!file) throw refusal("not-loaded", "the sample could not be downloaded");
  return (await takeIn(file)).label;
}
