// `#/saved`, `#/saved/<id>` and `#/saved/compare/<id>/<id>…`.
import "./saved.css";
import { useEffect, useRef } from "preact/hooks";
import { route } from "../../platform/route";
import { revision } from "../../platform/storage/database";
import { describeFault } from "../../platform/storage/faults";
import { readQuotes } from "../../insurance/saved/quotes";
import { useListing } from "../../platform/storage/useListing";
import { language } from "../../kit/i18n/language";
import { Notice } from "../../kit/ui";
import { Progress } from "../../platform/worker/JobStatus";
import { Backup, restoring } from "./Backup";
import { register, registerFault, reading, updateRegister } from "./register";
import { Comparison } from "./Comparison";
import { t } from "./messages";
import { QuoteList } from "./QuoteList";
import { SavedView } from "./SavedView";
import { search } from "./search";

export default function Saved() {
  const [, part, ...compared] = route.value;

  const screen = useRef<HTMLDivElement>(null);
  const shown = useRef(part);
  useEffect(() => {
    if (shown.current === part) return;
    shown.current = part;
    screen.current?.closest("main")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [part]);
  // A search outlasts a look at one quote, but must not hide those that are saved on another screen.
  useEffect(() => () => void (search.value = ""), []);

  return (
    <div ref={screen} class="stack saved">
      {part ? (
        <Opened key={route.value.join()} ids={part === "compare" ? compared : [part]} sideBySide={part === "compare"} />
      ) : (
        <All />
      )}
    </div>
  );
}

function Opened({ ids, sideBySide }: { ids: string[]; sideBySide: boolean }) {
  const { listing, fault } = useListing(() => readQuotes(ids));
  const [first] = listing?.good ?? [];
  if (!listing || !first) return listing || fault !== undefined ? <All gone={Boolean(listing)} /> : null;
  return (
    <>
      <p class="no-print">
        <a class="button button-quiet" href="#/saved">
          ← {t().back}
        </a>
      </p>
      {sideBySide ? <Comparison quotes={listing.good} /> : <SavedView saved={first} />}
    </>
  );
}

function All({ gone = false }) {
  useEffect(() => void updateRegister(), [revision.value, language.value]);
  const failed = registerFault.value !== undefined;
  return (
    <>
      <h1>{t().title}</h1>
      {failed && <Notice kind="error">{describeFault(registerFault.value)}</Notice>}
      {gone && <Notice kind="warning">{t().gone}</Notice>}
      {register.value ? (
        <QuoteList register={register.value} />
      ) : (
        !failed && <Progress label={t().reading} share={reading.value} />
      )}
      {!failed && (register.value || restoring.value) && <Backup />}
    </>
  );
}
