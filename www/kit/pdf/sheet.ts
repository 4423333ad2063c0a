// Blocks that flow down A4 pages. All lengths are in points.
import { jsPDF } from "jspdf";
import { addFonts } from "./fonts";
import { Pen, type Style } from "./pen";
import type { Picture } from "./picture";

export interface TextTable {
  /** A `text` column is left-aligned and may wrap. The others hold figures, which never do. */
  columns: { header: string; text?: boolean }[];
  rows: string[][];
}

const PAGE = { width: 595.28, height: 841.89 };
const MARGIN = 46;
const BOTTOM = PAGE.height - 62;
const LEADING = 1.42;
const PADDING = 5;
const FEW_LINES = 150;
const MOST_COLUMNS = 9;
const LOGO = { width: 170, height: 44 };
const WIDTH = PAGE.width - 2 * MARGIN;

const COLOURS = { ink: "#17282a", muted: "#52625f", brand: "#0c4a45", tint: "#e6f1ee", line: "#dde1db" };

const stylesIn = (brand: string) =>
  ({
    title: { size: 24, bold: true, colour: brand },
    figure: { size: 19, bold: true, colour: brand },
    subtitle: { size: 12, colour: COLOURS.ink },
    issuer: { size: 12, colour: brand },
    heading: { size: 11.5, bold: true, colour: brand },
    body: { size: 9.5, colour: COLOURS.ink },
    note: { size: 8.5, colour: COLOURS.muted },
    warning: { size: 9.5, bold: true, colour: "#744d05" },
  }) satisfies Record<string, Style>;

interface Look {
  title: string;
  language: "id" | "en";
  /** In place of ours. */
  colours?: { brand: string; tint: string };
}

export type Passage = [text: string, style: Style];

export class Sheet {
  readonly styles: ReturnType<typeof stylesIn>;
  private top = MARGIN;
  /** Held back until the next block, so that it never ends a page. */
  private pendingHeading?: string;

  private constructor(
    private readonly pdf: jsPDF,
    private readonly pen: Pen,
    /** Rows and pictures take less room. */
    private readonly tight: boolean,
    private readonly colours: NonNullable<Look["colours"]>,
  ) {
    this.styles = stylesIn(colours.brand);
  }

  /** Runs `layOut` on a new sheet; and again on a tighter one, if that saves a last page of only a few lines. */
  static async of(look: Look, layOut: (sheet: Sheet) => void): Promise<Sheet> {
    const roomy = await Sheet.open(look, false);
    layOut(roomy);
    const pages = roomy.pdf.getNumberOfPages();
    if (pages === 1 || roomy.top > MARGIN + FEW_LINES) return roomy;
    const tight = await Sheet.open(look, true);
    layOut(tight);
    return tight.pdf.getNumberOfPages() < pages ? tight : roomy;
  }

  private static async open({ title, language, colours = COLOURS }: Look, tight: boolean): Promise<Sheet> {
    const pdf = new jsPDF({ unit: "pt", format: "a4", compress: true, putOnlyUsedFonts: true });
    pdf.setProperties({ title, creator: "Sehidup" }).setLanguage(language);
    return new Sheet(pdf, new Pen(pdf, await addFonts(pdf)), tight, colours);
  }

  heading(text: string): void {
    this.pendingHeading = text;
  }

  /** Passages that stay together, on a tinted panel if asked. */
  block(passages: Passage[], { panel = false } = {}): void {
    const inset = panel ? 12 : 0;
    const lines = this.linesOf(passages, WIDTH - 2 * inset);
    const height = heightOf(lines) + 1.5 * inset;
    this.reserve(height);
    if (panel) this.pdf.setFillColor(this.colours.tint).roundedRect(MARGIN, this.top, WIDTH, height, 6, 6, "F");
    this.writeLines(lines, MARGIN + inset, this.top + 0.75 * inset);
    this.top += height + 5;
  }

  /** A logo at the left, and the sender at the right. */
  letterhead(logo: Picture | undefined, sender: Passage[]): void {
    const lines = this.linesOf(sender, WIDTH - LOGO.width - 20);
    const scale = logo ? Math.min(LOGO.width / logo.width, LOGO.height / logo.height) : 0;
    if (logo)
      this.pdf.addImage(
        logo.png,
        "PNG",
        MARGIN,
        this.top - 8,
        scale * logo.width,
        scale * logo.height,
        undefined,
        "FAST",
      );
    this.writeLines(lines, MARGIN + WIDTH, this.top - 8, "right");
    this.top += Math.max(heightOf(lines), scale * (logo?.height ?? 0)) + 8;
  }

  /** A rule between two blocks, which stays with the second. */
  divide(): void {
    this.reserve(45);
    this.rule((this.top += 8), COLOURS.line, 0.5);
    this.top += 8;
  }

  /** They may break across pages, so they can be of any length. */
  paragraphs(texts: string[], style: Style = this.styles.body): void {
    for (const text of texts) {
      const lines = this.linesOf([[text, style]], WIDTH);
      lines.forEach((line, at) => {
        // A paragraph's first line is never left alone at the foot of a page.
        this.reserve(heightOf(at === 0 ? lines.slice(0, 2) : [line]) + 4);
        this.writeLines([line], MARGIN, this.top);
        this.top += heightOf([line]);
      });
      this.top += 4;
    }
  }

  /** Passages at the left and at the right, over a rule. */
  masthead(left: Passage[], right: Passage[]): void {
    const [leftLines, rightLines] = [this.linesOf(left, WIDTH * 0.58), this.linesOf(right, WIDTH * 0.38)];
    this.writeLines(leftLines, MARGIN, this.top - 8);
    this.writeLines(rightLines, MARGIN + WIDTH, this.top + 4, "right");
    this.top += Math.max(heightOf(leftLines), heightOf(rightLines) + 12);
    this.rule(this.top, this.colours.brand, 1.2);
    this.top += 10;
  }

  bullets(items: string[], style: Style = this.styles.body): void {
    for (const item of items) {
      const lines = this.linesOf([[item, style]], WIDTH - 11);
      this.reserve(heightOf(lines));
      this.writeLines([["•", style]], MARGIN, this.top);
      this.writeLines(lines, MARGIN + 11, this.top);
      this.top += heightOf(lines) + 1.5;
    }
  }

  /** At the page's width. */
  picture({ png, ...size }: Picture): void {
    const width = WIDTH * (this.tight ? 0.8 : 1);
    const height = (width * size.height) / size.width;
    this.reserve(height);
    this.pdf.addImage(png, "PNG", MARGIN + (WIDTH - width) / 2, this.top, width, height, undefined, "FAST");
    this.top += height + 3;
  }

  /** A table of too many columns goes in parts, each starting with the first `repeated` columns. */
  wideTable({ columns, rows }: TextTable, repeated: number): void {
    const parts = Math.ceil((columns.length - repeated) / (MOST_COLUMNS - repeated));
    const size = Math.ceil((columns.length - repeated) / parts);
    for (let from = repeated; from < columns.length; from += size) {
      const part = <T>(cells: T[]) => [...cells.slice(0, repeated), ...cells.slice(from, from + size)];
      this.table({ columns: part(columns), rows: rows.map(part) }, 8.5);
    }
  }

  /** The header comes again on every page. The type shrinks until every figure fits whole. */
  table({ columns, rows }: TextTable, size = 9): void {
    const body = { size, colour: COLOURS.ink };
    const head = { size: size - 0.5, bold: true, colour: this.colours.brand };
    const widest = (texts: string[], style: Style) => Math.max(...texts.map((text) => this.pen.width(text, style)));
    const needs = columns.map(({ header, text }, at) => {
      const cells = widest(
        rows.map((row) => row[at] ?? ""),
        body,
      );
      const word = Math.min(widest(header.split(" "), head), 9 * size);
      return Math.max(text ? Math.min(cells, 22 * size) : cells, word) + 2 * PADDING + 0.5;
    });
    const spare = WIDTH - needs.reduce((sum, need) => sum + need);
    if (spare < 0 && size > 4) return this.table({ columns, rows }, size - 0.5);
    const widths = needs.map((need) => need + spare / columns.length);

    const gap = this.tight ? 0.25 : 2;
    const layOut = (cells: string[], style: Style) => {
      const lines = widths.map((width, at) => this.linesOf([[cells[at] ?? "", style]], width - 2 * PADDING));
      return { lines, height: Math.max(...lines.map(heightOf)) + 2 * gap };
    };
    const header = layOut(
      columns.map((column) => column.header),
      head,
    );
    const draw = (row: typeof header) => {
      if (row === header) this.pdf.setFillColor(this.colours.tint).rect(MARGIN, this.top, WIDTH, row.height, "F");
      let left = MARGIN;
      row.lines.forEach((lines, at) => {
        const right = left + (widths[at] ?? 0);
        if (columns[at]?.text) this.writeLines(lines, left + PADDING, this.top + gap);
        else this.writeLines(lines, right - PADDING, this.top + gap, "right");
        left = right;
      });
      this.rule((this.top += row.height), COLOURS.line, 0.5);
    };

    const laidOut = rows.map((row) => layOut(row, body));
    this.reserve(laidOut.slice(0, 4).reduce((sum, row) => sum + row.height, header.height));
    draw(header);
    for (const row of laidOut) {
      if (this.reserve(row.height)) draw(header);
      draw(row);
    }
    this.top += 5;
  }

  /** Puts `footer` and the page's number on every page. */
  finish(footer: string, pageOf: (page: number, pages: number) => string): Blob {
    const pages = this.pdf.getNumberOfPages();
    const style = { ...this.styles.note, size: 7.5 };
    for (let page = 1; page <= pages; page++) {
      this.pdf.setPage(page);
      this.rule(BOTTOM + 10, COLOURS.line, 0.5);
      this.writeLines(this.linesOf([[footer, style]], WIDTH - 90), MARGIN, BOTTOM + 14);
      this.writeLines([[pageOf(page, pages), style]], MARGIN + WIDTH, BOTTOM + 14, "right");
    }
    return this.pdf.output("blob");
  }

  /** Makes room for a block and its heading. Returns whether that took a new page. */
  private reserve(height: number): boolean {
    const heading: Passage[] = this.pendingHeading ? [[this.pendingHeading, this.styles.heading]] : [];
    const headingHeight = heading.length && heightOf(heading) + 11;
    const turns = this.top + headingHeight + height > BOTTOM;
    if (turns) {
      this.pdf.addPage();
      this.top = MARGIN;
    }
    this.writeLines(heading, MARGIN, this.top + 7);
    this.top += headingHeight;
    this.pendingHeading = undefined;
    return turns;
  }

  private linesOf(passages: Passage[], width: number): Passage[] {
    const filled = passages.filter(([text]) => text.trim());
    return filled.flatMap(([text, style]) => this.pen.wrap(text, style, width).map((line): Passage => [line, style]));
  }

  private writeLines(lines: Passage[], edge: number, top: number, align: "left" | "right" = "left"): void {
    for (const [line, style] of lines) {
      this.pen.write(
        line,
        style,
        align === "left" ? edge : edge - this.pen.width(line, style),
        top + style.size * 1.07,
      );
      top += style.size * LEADING;
    }
  }

  private rule(at: number, colour: string, thickness: number): void {
    this.pdf
      .setDrawColor(colour)
      .setLineWidth(thickness)
      .line(MARGIN, at, MARGIN + WIDTH, at);
  }
}

const heightOf = (lines: Passage[]): number => lines.reduce((sum, [, { size }]) => sum + size * LEADING, 0);
