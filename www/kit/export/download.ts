// Handing a file to the user.
import { signal } from "@preact/signals";

/** Safari reads the address well after the click. */
const KEEP_ADDRESS_MS = 60_000;

/** The shell then says that the file has probably gone nowhere. */
export const downloadInDoubt = signal(false);

/** Returns whether the user may be told that the file was downloaded. */
export function download(file: Blob, fileName: string): boolean {
  const href = URL.createObjectURL(file);
  const link = Object.assign(document.createElement("a"), { href, download: fileName, hidden: true });
  document.body.append(link);
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
  // Android's WebView, the browser inside other apps, drops the file with no sign unless that app takes it.
  const inWebView = /; wv\)/.test(navigator.userAgent);
  downloadInDoubt.value = inWebView;
  return !inWebView;
}

/** Any text as a file name, without an extension, that every system accepts. */
export function safeFileName(text: string): string {
  const words = text.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [...words.join("-")].slice(0, 60).join("").replace(/-$/, "");
  return /^(con|prn|aux|nul|com\d|lpt\d)?$/i.test(name) ? `sehidup${name && `-${name}`}` : name;
}
