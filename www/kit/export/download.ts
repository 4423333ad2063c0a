// Handing a file to the user.

/** Safari reads the address well after the click. */
const KEEP_ADDRESS_MS = 60_000;

export function download(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  const link = Object.assign(document.createElement("a"), { href, download: fileName, hidden: true });
  document.body.append(link);
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

/** Any text as a file name, without an extension, that every system accepts. */
export function safeFileName(text: string): string {
  const words = text.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [...words.join("-")].slice(0, 60).join("").replace(/-$/, "");
  return /^(con|prn|aux|nul|com\d|lpt\d)?$/i.test(name) ? `sehidup${name && `-${name}`}` : name;
}
