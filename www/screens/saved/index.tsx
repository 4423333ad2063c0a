// `#/saved`, `#/saved/<id>` and `#/saved/compare/<id>/<id>…`.
import "./saved.css";
import { useEffect, useRef } from "preact/hooks";
import { route } from "../../platform/route";
import { describeFault } from "../../platform/storage/faults";
import { listQuotes } from "../../insurance/saved/quotes";
import { useListing } from "../../platform/storage/useListing";
import { Notice } from "../../kit/ui";
import { Backup } from "./Backup";
import { Comparison } from "./Comparison";
import { t } from "./messages";
import { QuoteList } from "./QuoteList";
import { SavedView } from "./SavedView";

export default function Saved() {
  const { listing, fault } = useListing(listQuotes);
  const [, part, ...compared] = route.value;

  const screen = useRef<HTMLDivElement>(null);
  const shown = useRef(part);
  useEffect(() => {
    if (shown.current === part) return;
    shown.current = part;
    screen.current?.closest("main")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [part]);

  const quotes = listing?.good ?? [];
  const wanted = (part === "compare" ? compared : [part]).flatMap((id) => quotes.filter((quote) => quote.id === id));
  const [first] = wanted;
  const content = () => {
    if (part === "compare" && first) return <Comparison quotes={wanted} />;
    if (first) return <SavedView key={first.id} saved={first} />;
    return (
      <>
        <h1>{t().title}</h1>
        {fault !== undefined && <Notice kind="error">{describeFault(fault)}</Notice>}
        {listing && part && <Notice kind="warning">{t().gone}</Notice>}
        {listing && <QuoteList listing={listing} />}
        {listing && <Backup />}
      </>
    );
  };
  return (
    <div ref={screen} class="stack saved">
      {part && first && (
        <p class="no-print">
          <a class="button button-quiet" href="#/saved">
            ← {t().back}
          </a>
        </p>
      )}
      {content()}
    </div>
  );
}
