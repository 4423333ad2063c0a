// News about the app itself. None of it takes the focus or changes a figure unasked.
import "./notices.css";
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { adoptNewerDefault, basisTrouble, newerDefault } from "../insurance/bases/stored/active";
import { Button } from "../kit/ui";
import { t } from "./notices-messages";
import { applyUpdate, becameReady, offlineState, prepareOffline, updateWaits } from "../platform/offline/release";

const READY_SHOWN_MS = 5000;

const installPrompt = signal<{ prompt(): Promise<unknown> }>();
addEventListener("beforeinstallprompt", (event) => (installPrompt.value = event as never));

export default function Notices() {
  const [updatePutOff, setUpdatePutOff] = useState(false);
  useEffect(() => {
    if (becameReady.value) setTimeout(() => (becameReady.value = false), READY_SHOWN_MS);
  }, [becameReady.value]);
  const install = () => {
    void installPrompt.value?.prompt();
    installPrompt.value = undefined;
  };
  const newer = newerDefault.value?.file;

  return (
    <div class="no-print">
      <div class="row">
        <p data-testid="offline" data-state={offlineState.value}>
          {t().states[offlineState.value]}
        </p>
        {offlineState.value === "failed" && <Button onClick={prepareOffline}>{t().retry}</Button>}
        {updateWaits.value && updatePutOff && <Button onClick={applyUpdate}>{t().applyUpdate}</Button>}
        {installPrompt.value && <Button onClick={install}>{t().install}</Button>}
      </div>
      <div class="toasts" aria-live="polite">
        {becameReady.value && <p class="toast toast-passing">{t().states.ready}</p>}
        {basisTrouble.value && (
          <Toast text={t().troubles[basisTrouble.value]}>
            <Button onClick={() => (basisTrouble.value = undefined)}>{t().close}</Button>
          </Toast>
        )}
        {newer && (
          <Toast text={t().newerDefault([newer.insurer, newer.name].filter(Boolean).join(", "))}>
            <Button onClick={adoptNewerDefault}>{t().adopt}</Button>
            <Button onClick={() => (newerDefault.value = undefined)}>{t().later}</Button>
          </Toast>
        )}
        {updateWaits.value && !updatePutOff && (
          <Toast text={t().update}>
            <Button onClick={applyUpdate}>{t().applyUpdate}</Button>
            <Button onClick={() => setUpdatePutOff(true)}>{t().later}</Button>
          </Toast>
        )}
      </div>
    </div>
  );
}

const Toast = ({ text, children }: { text: string; children: ComponentChildren }) => (
  <div class="toast row">
    <p>{text}</p>
    {children}
  </div>
);
