// Reading a JSON file however an editor saved it.
import { refusal } from "../../kit/refusal";

export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function checkSize({ size }: Blob, max: number): void {
  if (size > max) throw refusal("file-too-large", `got ${size} bytes, but the limit is ${max}`, { value: size, max });
}

/** The line at which the parser stopped. Each browser words that in its own way, and Safari not at all. */
function lineOf(message: string, text: string): Record<string, number> {
  const [, unit, at] = /(position|line) (\d+)/.exec(message) ?? [];
  return at ? { line: unit === "line" ? Number(at) : text.slice(0, Number(at)).split("\n").length } : {};
}

/** Throws `file-too-large`; or `wrong-format` or `bad-json`, unless `salvage` can make something of the text. */
export async function readJsonFile(
  file: Blob,
  maxBytes: number,
  salvage?: (text: string) => unknown,
): Promise<unknown> {
  checkSize(file, maxBytes);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  try {
    return JSON.parse(text);
  } catch (error) {
    const salvaged = salvage?.(text);
    if (salvaged) return salvaged;
    const { message } = error as Error;
    if (!/^\s*[^{\s]/.test(text)) throw refusal("bad-json", message, lineOf(message, text));
    // What does not even begin as JSON is another kind of file, unless something was written above one of ours.
    throw /"format": ?"sehidup-/.test(text)
      ? refusal("bad-json", message, { line: 1 })
      : refusal("wrong-format", message);
  }
}
