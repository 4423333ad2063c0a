// A frozen quote as a PDF, made on the device.
import { safeFileName } from "../../kit/export/download";
import { language } from "../../kit/i18n/language";
import { type Picture, pictureOf } from "../../kit/pdf/picture";
import { type Passage, Sheet } from "../../kit/pdf/sheet";
import { paletteOf } from "../catalogues/colour";
import { logoOf } from "../catalogues/store";
import { plotPng } from "../figures";
import { agentLines } from "./AgentLines";
import { documentOf } from "./content";
import type { Part } from "./document";
import type { AnyIllustration } from "./illustration";
import { t } from "./messages";
import { clientOf, summaryOf } from "./summary";

/** In CSS pixels: at this width the plot's labels come out the size of the notes. */
const PLOT_SIZE = { width: 720, height: 290 };

async function plotOf({ plot }: Part): Promise<Picture | undefined> {
  if (!plot) return undefined;
  const { png, width, height } = await plotPng(plot, PLOT_SIZE, false);
  return { png: new Uint8Array(await png.arrayBuffer()), width, height };
}

function layOut(
  sheet: Sheet,
  { title, note, lead, people, bullets, paragraphs, plot, table, isByYear = !!plot }: Part,
  picture?: Picture,
): void {
  if (plot && picture) {
    sheet.heading(plot.title);
    sheet.picture(picture);
  }
  sheet.heading(title);
  if (lead) sheet.paragraphs([lead]);
  if (people) sheet.table(people);
  if (bullets) sheet.bullets(bullets);
  if (paragraphs) sheet.paragraphs(paragraphs);
  if (table && isByYear) sheet.wideTable(table, 2);
  else if (table) sheet.table(table);
  if (note) sheet.block([[note, sheet.styles.note]]);
}

export async function makePdf(illustration: AnyIllustration): Promise<File> {
  const [document, summary, client] = [documentOf(illustration), summaryOf(illustration), clientOf(illustration)];
  const { brand, parts, legal = [] } = document;
  const plots = await Promise.all(parts.map(plotOf));
  const logoUrl = brand?.logo && (await logoOf(brand.logo));
  // A logo that cannot be drawn must not cost the client the PDF.
  const logo = logoUrl ? await pictureOf(logoUrl).catch(() => undefined) : undefined;

  const look = { title: t().title, language: language.value, colours: paletteOf(brand?.colour) };
  const sheet = await Sheet.of(look, (sheet) => {
    const { styles } = sheet;
    const notes = (lines: string[]) => lines.map((line): Passage => [line, styles.note]);
    const issuer: Passage = [document.issuer ?? "", styles.issuer];
    if (brand) sheet.letterhead(logo, [issuer, ...notes(brand.contact)]);
    sheet.masthead(
      [
        [t().title, styles.title],
        [client && t().preparedFor(client), styles.subtitle],
      ],
      [...(brand ? [] : [issuer]), [summary.date, styles.body], ...notes(agentLines())],
    );
    sheet.block(
      [
        [summary.cover, styles.subtitle],
        [`${document.premiumLabel} ${summary.premium} ${summary.per}`, styles.figure],
        [document.premiumNote, styles.body],
        ...document.warnings.map((warning): Passage => [warning, styles.warning]),
      ],
      { panel: true },
    );
    sheet.block(notes([document.disclaimer]));
    parts.forEach((part, at) => layOut(sheet, part, plots[at]));
    if (legal.length > 0) sheet.divide();
    sheet.paragraphs(legal, styles.note);
  });

  const pdf = sheet.finish([t().footer, summary.date, document.reference, ...document.marks].join(" · "), t().pageOf);
  const fileName = safeFileName([t().title, client.slice(0, 40), illustration.request.date].filter(Boolean).join(" "));
  return new File([pdf], `${fileName}.pdf`, { type: "application/pdf" });
}
