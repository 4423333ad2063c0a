// The ways to give a quote to a client: a PDF, a link, or paper.
import "./illustration.css";
import { useRef, useState } from "preact/hooks";
import { download } from "../../kit/export/download";
import type { Attempt, Outcome } from "../../platform/storage/controls";
import type { AnyIllustration } from "./illustration";
import { refusal } from "../../kit/refusal";
import { Button } from "../../kit/ui";
import { t } from "./handover-messages";

/** Fonts and code that are not on the device yet, with no connection to fetch them. */
const notLoaded = (error: unknown) => Promise.reject(refusal("not-loaded", String(error)));

const save = (file: File) => download(file, file.name);

/** Resolves to whether the share sheet opened. Closing it is no failure. */
const share = (data: ShareData): Promise<boolean> =>
  // optional: offered only where the browser has it.
  navigator.share(data).then(
    () => true,
    (error: Error) => error.name === "AbortError",
  );

async function offerPdf(illustration: AnyIllustration): Promise<Outcome | undefined> {
  const { makePdf } = await import("./pdf").catch(notLoaded);
  const file = await makePdf(illustration);
  // The file goes alone: with text beside it, WhatsApp has dropped it.
  const data = { files: [file] };
  if (!navigator.canShare?.(data)) {
    return save(file) ? { say: () => t().downloaded(file.name) } : undefined;
  }
  // A slow device takes longer than a tap's permission to share lasts, so the buttons stay.
  void share(data);
  return {
    say: () => (
      <div class="row">
        <p>{t().pdfReady}</p>
        <Button onClick={async () => (await share(data)) || save(file)}>{t().share}</Button>
        <Button onClick={() => save(file)}>{t().download}</Button>
      </div>
    ),
  };
}

async function offerLink(illustration: AnyIllustration): Promise<Outcome> {
  const { needsBasis, writePayload } = await import("../saved/link").catch(notLoaded);
  const url = `${location.href.replace(/[?#].*/, "")}#/q/${writePayload(illustration)}`;
  const notes = () => [
    ...(illustration.kind ? [t().productLinkNote] : [t().linkNote, needsBasis(illustration) && t().linkNeedsBasis]),
    url.startsWith("file:") && t().linkIsLocal,
  ];
  return { say: () => <LinkBox key={url} url={url} notes={notes().filter(Boolean).join(" ")} /> };
}

function LinkBox({ url, notes }: { url: string; notes: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();
  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(url);
      setCopied(true);
    } catch {
      // Plain HTTP has no clipboard, but still has this.
      setCopied(document.execCommand("copy"));
    }
  }
  return (
    <div class="stack link-box">
      <div class="field-box">
        <input
          ref={input}
          name="link"
          aria-label={t().link}
          readOnly
          value={url}
          onFocus={() => input.current?.select()}
        />
      </div>
      <div class="row">
        <Button onClick={copy}>{t().copy}</Button>
        {"share" in navigator && <Button onClick={() => share({ url })}>{t().share}</Button>}
        {copied !== undefined && <span>{copied ? t().copied : t().copyByHand}</span>}
      </div>
      <p class="small">{notes}</p>
    </div>
  );
}

export function Handover({ make, attempt }: { make?: () => AnyIllustration; attempt: Attempt }) {
  const [working, setWorking] = useState(false);
  async function pdf() {
    setWorking(true);
    await attempt(
      async () => make && offerPdf(make()),
      () => t().noPdf,
      "pdf",
    );
    setWorking(false);
  }
  return (
    <>
      <Button name="pdf" disabled={!make} aria-busy={working} onClick={pdf}>
        {working ? t().working : t().pdf}
      </Button>
      <Button name="make-link" disabled={!make} onClick={() => attempt(async () => make && offerLink(make()))}>
        {t().link}
      </Button>
      <Button name="print" disabled={!make} onClick={() => print()}>
        {t().print}
      </Button>
    </>
  );
}
