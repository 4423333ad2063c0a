// The ways to give a quote to a client: a PDF, a link, or paper.
import "./illustration.css";
import { useRef, useState } from "preact/hooks";
import { download } from "../../kit/export/download";
import type { Attempt, Outcome } from "../../platform/storage/controls";
import { type AnyIllustration, policiesOf } from "./illustration";
import type { Proposal } from "../proposals/proposal";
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
    illustration.kind === "product" ? t().productLinkNote : illustration.kind ? t().proposalLinkNote : t().linkNote,
    policiesOf(illustration).some((policy) => !policy.kind && needsBasis(policy)) && t().linkNeedsBasis,
    url.startsWith("file:") && t().linkIsLocal,
  ];
  return { say: () => <CopyBox key={url} url={url} notes={notes().filter(Boolean).join(" ")} /> };
}

async function offerMessage(proposal: Proposal): Promise<Outcome> {
  const [{ documentOf }, { proposalMessage }] = await Promise.all([
    import("./content"),
    import("../proposals/document"),
  ]).catch(notLoaded);
  return { say: () => <CopyBox text={proposalMessage(proposal, documentOf(proposal))} notes={t().messageNote} /> };
}

/** A link, or else a message, to copy or to share. */
function CopyBox({ url, text, notes }: { url?: string; text?: string; notes: string }) {
  const box = useRef<HTMLDivElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const select = () => box.current?.querySelector<HTMLInputElement>("input, textarea")?.select();
  async function copy() {
    select();
    try {
      await navigator.clipboard.writeText(url ?? text ?? "");
      setCopied(true);
    } catch {
      // Plain HTTP has no clipboard, but still has this.
      setCopied(document.execCommand("copy"));
    }
  }
  return (
    <div ref={box} class="stack link-box">
      {url ? (
        <div class="field-box">
          <input name="link" aria-label={t().link} readOnly value={url} onFocus={select} />
        </div>
      ) : (
        <textarea name="message" aria-label={t().message} readOnly rows={10} value={text} />
      )}
      <div class="row">
        <Button onClick={copy}>{t().copy}</Button>
        {"share" in navigator && <Button onClick={() => share(url ? { url } : { text })}>{t().share}</Button>}
        {copied !== undefined && <span>{copied ? t().copied : t().copyByHand}</span>}
      </div>
      <p class="small">{notes}</p>
    </div>
  );
}

interface Props {
  make?: () => AnyIllustration;
  attempt: Attempt;
  /** What `make` gives is a proposal, which also has a short message. */
  isProposal?: boolean;
}

export function Handover({ make, attempt, isProposal }: Props) {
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
      {isProposal && (
        <Button
          name="make-message"
          disabled={!make}
          onClick={() => attempt(async () => make && offerMessage(make() as Proposal))}
        >
          {t().message}
        </Button>
      )}
      <Button name="print" disabled={!make} onClick={() => print()}>
        {t().print}
      </Button>
    </>
  );
}
