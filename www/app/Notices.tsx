// News about the app itself. None of it takes the focus or changes a figure unasked.
import "./notices.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { basisTrouble, newerDefault } from "../insurance/bases/stored/active";
import { BasisOffer } from "../insurance/bases/stored/BasisOffer";
import { Button } from "../kit/ui";
import { History, KeepingNotices } from "./History";
import { Toast } from "./Toast";
import { UndoOffer } from "./UndoOffer";
import { t } from "./notices-messages";
import { downloadInDoubt } from "../kit/export/download";
import { installPrompt } from "../platform/offline/install";
import { applyUpdate, becameReady, offlineState, prepareOffline, updateWaits } from "../platform/offline/release";

const READY_SHOWN_MS = 5000;

/** Tells the styles how much of the window the notices cover, so that nothing need stay hidden under them. */
function useHeightOfToasts() {
  const toasts = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const publish = () =>
      document.documentElement.style.setProperty("--toasts-height", `${toasts.current?.offsetHeight}px`);
    const observer = new ResizeObserver(publish);
    if (toasts.current) observer.observe(toasts.current);
    return () => observer.disconnect();
  }, []);
  return toasts;
}

export default function Notices() {
  const [updatePutOff, setUpdatePutOff] = useState(false);
  useEffect(() => {
    if (becameReady.value) setTimeout(() => (becameReady.value = false), READY_SHOWN_MS);
  }, [becameReady.value]);
  const install = () => {
    void installPrompt.value?.prompt();
    installPrompt.value = undefined;
  };
  const newer = newerDefault.value;

  return (
    <div class="no-print">
      <History />
      <div class="row">
        <p data-testid="offline" data-state={offlineState.value}>
          {t().states[offlineState.value]}
        </p>
        {offlineState.value === "failed" && <Button onClick={prepareOffline}>{t().retry}</Button>}
        {updateWaits.value && updatePutOff && <Button onClick={applyUpdate}>{t().applyUpdate}</Button>}
        {installPrompt.value && <Button onClick={install}>{t().install}</Button>}
      </div>
      <div class="toasts" aria-live="polite" ref={useHeightOfToasts()}>
        {becameReady.value && offlineState.value === "ready" && <p class="toast toast-passing">{t().states.ready}</p>}
        {basisTrouble.value && (
          <Toast text={t().troubles[basisTrouble.value]}>
            <Button onClick={() => (basisTrouble.value = undefined)}>{t().close}</Button>
          </Toast>
        )}
        {newer && <BasisOffer newer={newer} />}
        {updateWaits.value && !updatePutOff && (
          <Toast text={t().update}>
            <Button onClick={applyUpdate}>{t().applyUpdate}</Button>
            <Button onClick={() => setUpdatePutOff(true)}>{t().later}</Button>
          </Toast>
        )}
        {downloadInDoubt.value && (
          <Toast text={t().downloadInDoubt}>
            <Button onClick={() => (downloadInDoubt.value = false)}>{t().close}</Button>
          </Toast>
        )}
        <KeepingNotices />
        <UndoOffer />
      </div>
    </div>
  );
}
