// Measuring, wrapping and writing text in any script. All lengths are in points.
import type { jsPDF } from "jspdf";
import type { Face, FaceFinder } from "./fonts";

export interface Style {
  size: number;
  bold?: boolean;
  colour: string;
}

/** Canvas pixels per point. */
const DENSITY = 5;

/** One line of composed letters, with no characters that steer the direction of what follows. */
const plain = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();

export class Pen {
  private readonly canvas = document.createElement("canvas");

  constructor(
    private readonly pdf: jsPDF,
    private readonly faceOf: FaceFinder,
  ) {}

  width(line: string, style: Style): number {
    const runs = this.runs(line, style);
    if (!runs) return this.context(style).measureText(line).width / DENSITY;
    return runs.reduce((sum, { face, text }) => sum + this.use(face, style).getTextWidth(text), 0);
  }

  /** Breaks at spaces, and inside a word only if it is longer than a line. */
  wrap(text: string, style: Style, width: number): string[] {
    const lines: string[] = [];
    let line = "";
    const add = (piece: string, joint: string) => {
      if (line && this.width(line + joint + piece, style) > width) {
        lines.push(line);
        line = "";
      }
      line += (line && joint) + piece;
    };
    for (const word of plain(text).split(" ")) {
      const pieces = this.width(word, style) > width ? (word.match(/\P{M}\p{M}*/gu) ?? []) : [word];
      pieces.forEach((piece, index) => add(piece, index === 0 ? " " : ""));
    }
    return [...lines, line];
  }

  /** Writes one line of `wrap`'s, from `left` along `baseline`. */
  write(line: string, style: Style, left: number, baseline: number): void {
    const runs = this.runs(line, style);
    if (!runs) return this.paint(line, style, left, baseline);
    for (const { face, text } of runs) {
      left += this.use(face, style).setTextColor(style.colour).text(text, left, baseline).getTextWidth(text);
    }
  }

  /** Undefined if the fonts lack one of the letters. */
  private runs(line: string, { bold = false }: Style): { face: Face; text: string }[] | undefined {
    const runs: { face: Face; text: string }[] = [];
    for (const letter of line) {
      const face = this.faceOf(letter, bold);
      if (!face) return undefined;
      const last = runs[runs.length - 1];
      if (last?.face === face) last.text += letter;
      else runs.push({ face, text: letter });
    }
    return runs;
  }

  private use(face: Face, { size }: Style): jsPDF {
    return this.pdf.setFont(face).setFontSize(size);
  }

  private context({ size, bold, colour }: Style): CanvasRenderingContext2D {
    const context = this.canvas.getContext("2d");
    if (!context) throw new Error("the canvas cannot be drawn on");
    return Object.assign(context, { font: `${bold ? 600 : 400} ${size * DENSITY}px sans-serif`, fillStyle: colour });
  }

  /** Chinese, Arabic and the like go in as a picture, shaped by the browser in the device's own fonts. */
  private paint(line: string, style: Style, left: number, baseline: number): void {
    const [width, above, height] = [this.width(line, style) + 1, style.size * 1.2, style.size * 1.7];
    Object.assign(this.canvas, { width: Math.ceil(width * DENSITY), height: Math.ceil(height * DENSITY) });
    this.context(style).fillText(line, 0, above * DENSITY);
    this.pdf.addImage(this.canvas.toDataURL("image/png"), "PNG", left, baseline - above, width, height);
  }
}
