// The insurer's catalogue on this device: importing, passing on and removing it.
import "../../insurance/bases/stored/record.css";
import { chooseCatalogue } from "../../insurance/catalogues/arrival";
import { ImportCatalogue } from "../../insurance/catalogues/ImportCatalogue";
import { type CatalogueLabel, shelf } from "../../insurance/catalogues/shelf";
import { fileOf } from "../../insurance/catalogues/store";
import { watchedToday } from "../../kit/input/day";
import { download, safeFileName } from "../../kit/export/download";
import { formatDate } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { Button, Card } from "../../kit/ui";
import { type Outcome, useOutcome } from "../../platform/storage/controls";
import { t as shared } from "./messages";

const t = translations({
  en: {
    title: "Catalogue of products",
    lead: "An insurer's own products and rates. Saved quotes keep their figures when it changes.",
    hosted: "This site's",
    imported: "Imported",
    validFrom: (day: string) => `Its rates apply from ${day}.`,
    validTo: (day: string) => `Valid until ${day}.`,
    expired: (day: string) => `Expired on ${day}. Ask for the new catalogue.`,
    sample: "A sample, with invented rates.",
    gone: "Its file is no longer on this device. Import it again.",
  },
  id: {
    title: "Katalog produk",
    lead: "Produk dan tarif dari penanggung. Angka simulasi tersimpan tidak berubah bila katalog diganti.",
    hosted: "Dari situs ini",
    imported: "Hasil impor",
    validFrom: (day) => `Tarifnya berlaku mulai ${day}.`,
    validTo: (day) => `Berlaku sampai ${day}.`,
    expired: (day) => `Kedaluwarsa: berlaku sampai ${day}. Mintalah katalog yang baru.`,
    sample: "Contoh, dengan tarif rekaan.",
    gone: "Berkasnya sudah tidak ada di perangkat ini. Impor sekali lagi.",
  },
});

async function exportFile({ key, name }: CatalogueLabel): Promise<Outcome | undefined> {
  const file = await fileOf(key);
  if (!file) return { kind: "error", say: () => t().gone };
  download(file, `${safeFileName(name)}.json`);
}

function standingOf({ sample, validFrom, validTo }: CatalogueLabel): string {
  const day = watchedToday();
  return [
    sample && t().sample,
    validFrom && day < validFrom && t().validFrom(formatDate(validFrom)),
    validTo && (day > validTo ? t().expired : t().validTo)(formatDate(validTo)),
  ]
    .filter(Boolean)
    .join(" ");
}

export function CatalogueCard() {
  const { attempt, report } = useOutcome();
  const { inUse, hosted } = shelf.value;
  const listed = [inUse, hosted?.key === inUse?.key ? undefined : hosted].filter((label) => label !== undefined);
  const record = (label: CatalogueLabel) => {
    const action = (text: string, onClick: () => void, kind?: "danger") => (
      <Button kind={kind} aria-label={`${text} ${label.name}`} onClick={onClick}>
        {text}
      </Button>
    );
    const isHosted = label.key === hosted?.key;
    return (
      <li key={label.key} class="basis-record" aria-current={label === inUse}>
        <div>
          {label === inUse && <p class="basis-in-use">{shared().inUse}</p>}
          <p>
            <strong>{label.name}</strong> {label.insurer && `· ${label.insurer}`}
          </p>
          {standingOf(label) && <p class="small">{standingOf(label)}</p>}
          <p class="muted small">
            <span class="fingerprint">{label.fingerprint}</span> · {isHosted ? t().hosted : t().imported}
          </p>
        </div>
        <div class="row">
          {label !== inUse && action(shared().use, () => chooseCatalogue(label))}
          {action(shared().export, () => attempt(() => exportFile(label)))}
          {label === inUse && action(shared().remove, () => chooseCatalogue(isHosted ? undefined : hosted), "danger")}
        </div>
      </li>
    );
  };
  return (
    <Card title={t().title} lead={t().lead} name="catalogues">
      {listed.length > 0 && <ul class="records">{listed.map(record)}</ul>}
      {report}
      <ImportCatalogue />
    </Card>
  );
}
