// In the footer: every step that can be undone or redone, and the work that was set aside.
// These have no screen of their own to load them, when a step or a record that was set aside needs them.
import "../insurance/files/kept";
import "../platform/work/entries";
import { download } from "../kit/export/download";
import { language } from "../kit/i18n/language";
import { Button, Fold, Notice } from "../kit/ui";
import { asideRevision, discardAside, justSetAside, listAside, type SetAside } from "../platform/work/aside";
import { pieces } from "../platform/work/keep";
import { openAside } from "../platform/work/swap";
import { history, undoable } from "../platform/work/undo";
import { Toast } from "./Toast";
import { describeStep, focusContent, QuietUndo, useBringingBack } from "./UndoOffer";
import { t } from "./work-messages";

const nameOf = (piece: string): string => t().pieces[piece] ?? piece;

export function History() {
  const { attempt, request, fault } = useBringingBack();
  const { steps } = history.value;
  void asideRevision.value;
  const aside = listAside();
  if (steps.length + aside.length === 0) return null;

  const asideRow = (record: SetAside, at: number) => {
    const { name, text } = record;
    const when = new Date(record.at).toLocaleString(language.value, { dateStyle: "medium", timeStyle: "short" });
    const discard = () => discardAside((other) => other.text === text);
    const described = { "aria-describedby": `aside-${at}` };
    return (
      <li key={`aside-${at}`} data-testid="set-aside">
        <p id={`aside-${at}`}>{`${t().aside}: ${nameOf(name)}, ${when}`}</p>
        <Button {...described} onClick={() => attempt(() => openAside(record, (chosen) => t(chosen).opened))}>
          {t().open}
        </Button>
        <Button {...described} kind="quiet" onClick={() => download(new Blob([text]), `sehidup-${name}.json`)}>
          {t().download}
        </Button>
        <Button {...described} kind="quiet" onClick={() => undoable((chosen) => t(chosen).discarded, discard)}>
          {t().discard}
        </Button>
      </li>
    );
  };
  return (
    <>
      <QuietUndo />
      <Fold name="history" title={`${t().history} (${steps.length + aside.length})`}>
        <ul class="history">
          {steps.map((step, at) => (
            <li key={steps.length - at}>
              <p id={`step-${at}`}>{describeStep(step)}</p>
              <Button aria-describedby={`step-${at}`} onClick={() => request(step)}>
                {step.undone ? t().redo : t().undo}
              </Button>
            </li>
          ))}
          {aside.map(asideRow)}
        </ul>
        {fault && <Notice kind="error">{fault}</Notice>}
      </Fold>
    </>
  );
}

/** What has gone wrong with keeping, and news of another tab. */
export function KeepingNotices() {
  const close = (action: () => void) => (
    <Button
      onClick={() => {
        action();
        focusContent();
      }}
    >
      {t().close}
    </Button>
  );
  const troubled = Object.entries(pieces.value).filter(([, piece]) => piece.trouble?.value);
  const unstored = troubled.filter(([, piece]) => piece.trouble?.value === "not-stored");
  const stranger = justSetAside.value;
  return (
    <>
      {troubled.map(([name, { trouble, dismiss }]) => {
        const kind = trouble?.value;
        if (!kind || kind === "not-stored") return null;
        return (
          <Toast key={name} text={name === "basis" ? t().basisDamaged : `${nameOf(name)}. ${t().troubles[kind]}`}>
            {close(() => dismiss?.())}
          </Toast>
        );
      })}
      {unstored.length > 0 && (
        <Toast text={t().troubles["not-stored"]}>{close(() => unstored.forEach(([, it]) => it.dismiss?.()))}</Toast>
      )}
      {stranger && (
        <Toast text={`${nameOf(stranger.name)}. ${t().otherTab}`}>
          {close(() => (justSetAside.value = undefined))}
        </Toast>
      )}
    </>
  );
}
