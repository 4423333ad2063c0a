// Names that tell bases apart in a list or a menu.
import { translations } from "../../../kit/i18n/language";
import { standardBasis, type HeldBasis } from "./held";

const t = translations({
  en: { modified: "modified", edited: "edited" },
  id: { modified: "diubah", edited: "diedit" },
});

/** The standard basis is never marked as modified, yet its name stays on it through any edit. */
function isEditedStandard({ file, fingerprint }: HeldBasis): boolean {
  const standard = standardBasis();
  return file.name === standard.file.name && !file.insurer && !file.modified && fingerprint !== standard.fingerprint;
}

/** Empty for a basis that is what its name says. */
export const markOf = (held: HeldBasis): string =>
  held.file.modified ? t().modified : isEditedStandard(held) ? t().edited : "";

/** With its mark, and with its insurer and fingerprint if another of `all` has its name. */
export function nameAmong(held: HeldBasis, all: HeldBasis[]): string {
  const { name, insurer } = held.file;
  const namesakes = all.filter(({ file }) => file.name === name);
  const mark = markOf(held);
  return [
    mark ? `${name} (${mark})` : name,
    namesakes.some(({ file }) => file.insurer !== insurer) && insurer,
    namesakes.some(({ fingerprint }) => fingerprint !== held.fingerprint) && held.fingerprint,
  ]
    .filter(Boolean)
    .join(" · ");
}
