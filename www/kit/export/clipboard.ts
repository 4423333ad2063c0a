// Copying text that is still being written.

/** Call it within the click: Safari allows nothing later, but waits for a promise. */
export async function copyText(text: Promise<Blob>): Promise<void> {
  try {
    // optional: an older browser takes the plain way below.
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
  } catch {
    copyWithCommand(await (await text).text());
  }
}

/** Where there is no clipboard API, as on a plain http address. */
function copyWithCommand(text: string): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error("the browser refused to copy");
}
