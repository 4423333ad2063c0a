// News about the app itself. None of it takes the focus or changes a figure unasked.
import "./notices.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { basisTrouble, newerDefault } from "../insurance/bases/stored/active";
import { BasisOffer } from "../insurance/bases/stored/BasisOffer";
import { askHost, hosting, shelf } from "../insurance/catalogues/shelf";
import { Button, lazy } from "../kit/ui";
import { route } from "../platform/route";
import { History, KeepingNotices } from "./History";
import { Toast } from "./Toast";
import { UndoOffer } from "./UndoOffer";
import { t } from "./notices-messages";
import { downloadInDoubt } from "../kit/export/download";
import { installPrompt } from "../platform/offline/install";
import { applyUpdate, becameReady, offlineState, prepareOffline, updateWaits } from "../platform/offline/release";

const READY_SHOWN_MS = 5000;
const ASK_EVERY_MS = 60 * 60 * 1000;

const CatalogueNews = lazy(() => import("./CatalogueNews"), { silent: true });

/** A device that holds the whole release is ready only once it holds the site's catalogue too. */
const READY_WITH_CATALOGUE = {
  asking: "ready",
  arriving: "preparing",
  settled: "ready",
  refused: "ready",
  "not-stored": "failed",
  "broken-off": "failed",
} as const;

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

/** An installed app may stay open for weeks, and must still hear of new rates. */
function watchForCatalogues(): () => void {
  const ask = () => void (["asking", "arriving"].includes(hosting.peek().state) || askHost());
  const timer = setInterval(ask, ASK_EVERY_MS);
  addEventListener("online", ask);
  return () => {
    clearInterval(timer);
    removeEventListener("online", ask);
  };
}

export default function Notices() {
  useEffect(watchForCatalogues, []);
  const [updatePutOff, setUpdatePutOff] = useState(false);
  useEffect(() => {
    if (becameReady.value) setTimeout(() => (becameReady.value = false), READY_SHOWN_MS);
  }, [becameReady.value]);
  const install = () => {
    void installPrompt.value?.prompt();
    installPrompt.value = undefined;
  };
  const newer = newerDefault.value;
  const offline = offlineState.value === "ready" ? READY_WITH_CATALOGUE[hosting.value.state] : offlineState.value;
  const retry = () => void (offlineState.value === "failed" ? prepareOffline() : askHost());

  return (
    <div class="no-print">
      <History />
      <div class="row">
        <p data-testid="offline" data-state={offline}>
          {t().states[offline]}
        </p>
        {offline === "failed" && <Button onClick={retry}>{t().retry}</Button>}
        {updateWaits.value && updatePutOff && <Button onClick={applyUpdate}>{t().applyUpdate}</Button>}
        {installPrompt.value && <Button onClick={install}>{t().install}</Button>}
      </div>
      {!shelf.value.inUse && route.value[0] !== "products" && (
        <p>
          <a href="#/products/sample">{t().sample}</a>
        </p>
      )}
      <div class="toasts" aria-live="polite" ref={useHeightOfToasts()}>
        {becameReady.value && offline === "ready" && <p class="toast toast-passing">{t().states.ready}</p>}
        {basisTrouble.value && (
          <Toast text={t().troubles[basisTrouble.value]}>
            <Button onClick={() => (basisTrouble.value = undefined)}>{t().close}</Button>
          </Toast>
        )}
        {newer && <BasisOffer newer={newer} />}
        {(shelf.value.inUse ?? hosting.value.state === "refused") && <CatalogueNews />}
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
