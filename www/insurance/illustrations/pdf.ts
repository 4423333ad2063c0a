// An illustration as a PDF, made on the device.
import { plotPng } from "../figures";
import { safeFileName } from "../../kit/export/download";
import { language } from "../../kit/i18n/language";
import { contentOf } from "./content";
import { t } from "./messages";
import { clientOf, summaryOf } from "./summary";
import { agentLines } from "./AgentLines";
import type { Illustration } from "./illustration";
import { Sheet, STYLES, WIDTH, type Passage } from "../../kit/pdf/sheet";

/** In CSS pixels: at this width the plot's labels come out the size of the notes. */
const PLOT_SIZE = { width: 720, height: 290 };

export async function makePdf(illustration: Illustration): Promise<File> {
  const { basis, quote, request } = illustration;
  const [content, summary, client] = [contentOf(illustration), summaryOf(illustration), clientOf(illustration)];
  const plot = await plotPng(content.plot, PLOT_SIZE, false);
  const png = new Uint8Array(await plot.png.arrayBuffer());

  const sheet = await Sheet.of(t().title, language.value, (sheet) => {
    sheet.masthead(
      [
        [t().title, STYLES.title],
        [client && t().preparedFor(client), STYLES.subtitle],
      ],
      [
        [basis.insurer ?? "", STYLES.issuer],
        [summary.date, STYLES.body],
        ...agentLines().map((line): Passage => [line, STYLES.note]),
      ],
    );
    sheet.block(
      [
        [summary.cover, STYLES.subtitle],
        [`${content.premiumLabel} ${summary.premium} ${summary.per}`, STYLES.figure],
        [content.premiumNote, STYLES.body],
        ...content.warnings.map((warning): Passage => [warning, STYLES.warning]),
      ],
      { panel: true },
    );
    sheet.block([[t().disclaimer, STYLES.note]]);

    sheet.heading(t().lives);
    sheet.table(content.lives);
    sheet.heading(t().benefits);
    sheet.bullets(content.benefits);
    if (content.caveats.length > 0) {
      sheet.heading(t().caveats);
      sheet.bullets(content.caveats);
    }
    if (content.modes) {
      sheet.heading(t().premiums);
      sheet.table(content.modes);
    }
    sheet.heading(content.plot.title);
    sheet.picture(png, (WIDTH * plot.height) / plot.width);
    sheet.heading(t().schedule);
    sheet.wideTable(content.schedule, 2);
    sheet.block([[content.scheduleNote, STYLES.note]]);
    sheet.heading(t().assumptions);
    sheet.bullets(content.assumptions);
  });

  const footer = [t().footer, summary.date, quote.fingerprint, basis.modified && t().modified];
  const pdf = sheet.finish(footer.filter(Boolean).join(" · "), t().pageOf);
  const fileName = safeFileName([t().title, client.slice(0, 40), request.date].filter(Boolean).join(" "));
  return new File([pdf], `${fileName}.pdf`, { type: "application/pdf" });
}
