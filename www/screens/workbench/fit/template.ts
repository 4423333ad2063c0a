import type { ExportTable } from "../../../kit/export/table";
import { t } from "./messages";

/** Made-up couples: both survive, he dies, she dies, both die. */
export const couplesTemplate = (): ExportTable => ({
  name: t().templateName,
  columns: t().templateColumns.map((header) => ({ header })),
  rows: [
    [62.5, 72.5, 0, 59.25, 69.25, 0],
    [70.1, 74.6, 1, 66.8, 76.8, 0],
    [65, 75, 0, 67.4, 73.9, 1],
    [78.3, 83.2, 1, 76.5, 82.7, 1],
  ],
});
