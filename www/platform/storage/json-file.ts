// Reading a JSON file however an editor saved it.
import { refusal } from "../../kit/refusal";

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Throws `file-too-large`; or `bad-json`, unless `salvage` can make something of the text. */
export async function readJsonFile(
  file: Blob,
  maxBytes: number,
  salvage?: (text: string) => unknown,
): Promise<unknown> {
  if (file.size > maxBytes) {
    const details = { value: file.size, max: maxBytes };
    throw refusal("file-too-large", `got ${file.size} bytes, but the limit is ${maxBytes}`, details);
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  try {
    return JSON.parse(text);
  } catch (error) {
    const salvaged = salvage?.(text);
    if (salvaged) return salvaged;
    throw refusal("bad-json", (error as Error).message);
  }
}
