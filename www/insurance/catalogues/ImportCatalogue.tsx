// Taking a catalogue from a file.
import { useState } from "preact/hooks";
import { translations } from "../../kit/i18n/language";
import { isRefusal } from "../../kit/refusal";
import { FileButton, type Outcome, useOutcome } from "../../platform/storage/controls";
import { describeFault } from "../../platform/storage/faults";
import { Progress } from "../../platform/worker/JobStatus";
import { chooseCatalogue, takeIn } from "./arrival";
import { describeCatalogueFault } from "./file-refusals";
import { catalogueName, shelf } from "./shelf";

const t = translations({
  en: {
    import: "Import a catalogue",
    checking: "Checking the catalogue…",
    imported: (name: string) => `${name} was imported.`,
    open: "See its products",
    notStored: "It lasts only until this page is closed.",
    notImported: "The catalogue was not imported.",
    stays: (name: string) => `${name} stays in use.`,
    noEngine: "Part of the page is not on this device yet. Connect to the internet, and try again.",
  },
  id: {
    import: "Impor katalog",
    checking: "Memeriksa katalog…",
    imported: (name) => `${name} telah diimpor.`,
    open: "Lihat produknya",
    notStored: "Katalog ini hanya bertahan sampai halaman ditutup.",
    notImported: "Katalog tidak diimpor.",
    stays: (name) => `${name} tetap dipakai.`,
    noEngine: "Sebagian halaman belum ada di perangkat ini. Sambungkan internet, lalu coba lagi.",
  },
});

async function importFile(file: File): Promise<Outcome> {
  try {
    const { label, notStored } = await takeIn(file);
    chooseCatalogue(label);
    const say = () => (
      <>
        {t().imported(catalogueName(label))} {!!notStored && `${describeFault(notStored)} ${t().notStored} `}
        <a href="#/products">{t().open}</a>
      </>
    );
    return { kind: notStored ? "warning" : "success", say };
  } catch (error) {
    const { inUse } = shelf.peek();
    const cause = () => (isRefusal(error) ? describeCatalogueFault(error) : t().noEngine);
    return {
      kind: "error",
      say: () => `${t().notImported} ${cause()} ${inUse ? t().stays(catalogueName(inUse)) : ""}`,
    };
  }
}

export function ImportCatalogue() {
  const { attempt, clear, report } = useOutcome();
  const [isChecking, setChecking] = useState(false);
  async function onFile(file: File): Promise<void> {
    clear();
    setChecking(true);
    await attempt(() => importFile(file));
    setChecking(false);
  }
  return (
    <>
      <div class="row">
        <FileButton name="catalogue-file" label={t().import} onFile={onFile} />
      </div>
      {isChecking && <Progress label={t().checking} />}
      {report}
    </>
  );
}
