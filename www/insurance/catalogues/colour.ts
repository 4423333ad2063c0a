// An insurer's colour, made fit to carry text.
import "./colour.css";

/** Against white. It leaves WCAG's 4.5 on the tint as well. */
const LEAST_CONTRAST = 5.5;

const hex = (channels: number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;

function contrastWithWhite(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
}

/** The colour, darkened as far as it needs, and a pale tint of it. Undefined unless it is `#rrggbb`. */
export function paletteOf(colour: string | undefined): { brand: string; tint: string } | undefined {
  if (!colour || !/^#[\da-f]{6}$/i.test(colour)) return undefined;
  const given = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  let dark = given;
  while (contrastWithWhite(dark) < LEAST_CONTRAST) dark = dark.map((channel) => channel * 0.96);
  return { brand: hex(dark), tint: hex(given.map((channel) => 255 - 0.09 * (255 - channel))) };
}

/** For an element whose contents take the insurer's colour in place of ours. */
export function brandStyle(colour: string | undefined): Record<string, string> | undefined {
  const palette = paletteOf(colour);
  return palette && { "--insurer": palette.brand, "--insurer-tint": palette.tint };
}
