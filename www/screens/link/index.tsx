// `#/q/<payload>`: a quote that someone sent. It leaves the draft and the basis in use alone.
import { useEffect, useState } from "preact/hooks";
import { route } from "../../platform/route";
import { openInCalculator, openInProducts, openInProposal } from "../../insurance/handover";
import { isRefusal } from "../../kit/refusal";
import { formatDate } from "../../kit/i18n/format";
import { Handover } from "../../insurance/illustrations/Handover";
import { verified } from "../../insurance/catalogues/link";
import { shelf } from "../../insurance/catalogues/shelf";
import { type AnyIllustration, classesOf, policiesOf } from "../../insurance/illustrations/illustration";
import { IllustrationView } from "../../insurance/illustrations/IllustrationView";
import { activeBasis, awaitsHost, defaultBasis, newerDefault } from "../../insurance/bases/stored/active";
import { readBasisFile } from "../../insurance/bases/stored/file";
import { listBases, saveBasis } from "../../insurance/bases/stored/library";
import { FileButton, useOutcome, type Outcome } from "../../platform/storage/controls";
import { describeFault } from "../../platform/storage/faults";
import type { HeldBasis } from "../../insurance/bases/stored/held";
import { propose } from "../../insurance/proposals/proposal";
import { saveQuote } from "../../insurance/saved/quotes";
import { Button, Notice } from "../../kit/ui";
import { t } from "./messages";
import { readPayload, reopen, type Linked, type LinkedPolicy } from "../../insurance/saved/link";

interface Opened {
  illustration?: AnyIllustration;
  /** Its basis came with the link. */
  carried?: boolean;
  linked?: Linked;
  fault?: unknown;
}

async function open(payload: string, imported: HeldBasis[]): Promise<Opened> {
  // A link still opens where storage is blocked.
  const stored = await listBases().then(
    ({ good }) => good,
    () => [],
  );
  let linked: Linked | undefined;
  let carried = false;
  async function openPolicy(policy: LinkedPolicy) {
    if (policy.kind) return verified(policy);
    const opened = reopen((linked = policy), [defaultBasis.value, activeBasis.value, ...stored, ...imported]);
    carried ||= opened.carried;
    return opened.illustration;
  }
  try {
    const read = readPayload(payload);
    if (read.kind !== "proposal") return { illustration: await openPolicy(read), carried };
    const policies = [];
    for (const { people, illustration } of read.policies)
      policies.push({ people, illustration: await openPolicy(illustration) });
    const names = read.request.lives.map(() => "");
    return { illustration: await propose({ client: "", names, request: read.request, policies }), carried };
  } catch (fault) {
    return { linked, fault };
  }
}

export default function Link() {
  const payload = route.value.slice(1).join("/");
  return <LinkedQuote key={payload} payload={payload} />;
}

function LinkedQuote({ payload }: { payload: string }) {
  const [opened, setOpened] = useState<Opened>();
  const { attempt, report } = useOutcome();
  const [newer, awaited] = [newerDefault.value, awaitsHost.value];
  useEffect(() => {
    if (!opened?.illustration) void open(payload, newer ? [newer] : []).then(setOpened);
  }, [newer, awaited]);
  if (!opened) return <p class="loading">{t().opening}</p>;
  const { illustration, carried, linked, fault } = opened;

  if (illustration) {
    const { request } = illustration;
    const unverified = policiesOf(illustration).some((policy) => policy.kind && policy.unverified);
    const edit = async (): Promise<undefined> => {
      if (illustration.kind === "proposal") openInProposal(illustration, unverified);
      else if (illustration.kind) openInProducts(illustration, unverified);
      else openInCalculator(illustration.request, { basis: illustration.basis, classes: classesOf(illustration) });
    };
    const editing = !illustration.kind ? t().edit : !unverified ? t().editProduct : shelf.value.inUse && t().requote;
    const save = () => saveQuote(illustration).then(() => ({ say: () => t().saved }));
    const lead = [t().asQuoted(formatDate(request.date)), carried ? t().carried : ""].join(" ");
    return (
      <IllustrationView illustration={illustration} lead={lead}>
        <div class="row">
          {editing && (
            <Button kind="primary" name="edit" onClick={() => attempt(edit)}>
              {editing}
            </Button>
          )}
          <Button name="save" onClick={() => attempt(save)}>
            {t().save}
          </Button>
          <Handover make={() => illustration} attempt={attempt} isProposal={illustration.kind === "proposal"} />
        </div>
        {report}
      </IllustrationView>
    );
  }

  async function importBasis(file: File): Promise<Outcome | undefined> {
    const held = await readBasisFile(file);
    if (held.fingerprint !== linked?.fingerprint) return { kind: "error", say: () => t().otherBasis(held.fingerprint) };
    await saveBasis(held).catch(() => undefined);
    setOpened(await open(payload, [held]));
  }
  const code = isRefusal(fault) ? fault.code : "";
  const missing = code === "missing-basis" && linked;
  if (missing && awaited) return <p role="status">{t().awaited(missing.name)}</p>;
  const reasons: Record<string, string> = { "damaged-link": t().damaged, "figures-differ": t().figuresDiffer };
  return (
    <div class="stack">
      <h1>{t().cannotOpen}</h1>
      <Notice kind="error">
        {missing ? t().missing(missing.name, missing.fingerprint) : (reasons[code] ?? describeFault(fault))}
      </Notice>
      <div class="row">
        {missing && (
          <FileButton name="basis-file" label={t().import} onFile={(file) => attempt(() => importBasis(file))} />
        )}
        <a class="button" href="#/">
          {t().toCalculator}
        </a>
      </div>
      {report}
    </div>
  );
}
