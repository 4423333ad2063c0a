import { signal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { navigate } from "../../platform/route";
import { shelf } from "../../insurance/catalogues/shelf";
import { summaryOf } from "../../insurance/illustrations/summary";
import { useOutcome } from "../../platform/storage/controls";
import { deleteQuotes, duplicateQuote, readQuotes } from "../../insurance/saved/quotes";
import { Button, Checkbox, Field, Notice } from "../../kit/ui";
import type { Register, Entry } from "./register";
import { t } from "./messages";
import { matcherFor, search } from "./search";

const PAGE = 30;
const MOST_COMPARED = 4;

// This outlasts a look at one quote.
const picked = signal<string[]>([]);

/** Words an entry so that it can be told from the others: a copy is called one, and namesake bases get their fingerprints. */
function wordingAmong(entries: Entry[]): (entry: Entry) => Entry["summary"] {
  const oldest = new Map<string, string>();
  const fingerprints = new Map<string, string | undefined>();
  for (const {
    id,
    checksum,
    fingerprint,
    summary: { basis },
  } of entries) {
    oldest.set(checksum, id);
    fingerprints.set(
      basis,
      !fingerprints.has(basis) || fingerprints.get(basis) === fingerprint ? fingerprint : undefined,
    );
  }
  return ({ id, checksum, fingerprint, summary }) => ({
    ...summary,
    who: oldest.get(checksum) === id ? summary.who : t().copyOf(summary.who),
    basis: fingerprints.get(summary.basis) ? summary.basis : `${summary.basis} · ${fingerprint}`,
  });
}

export function QuoteList({ register: { entries, damaged } }: { register: Register }) {
  const { attempt, report } = useOutcome();
  const [shown, setShown] = useState(PAGE);
  const wording = useMemo(() => wordingAmong(entries), [entries]);
  const found = useMemo(() => entries.filter(matcherFor(search.value)), [entries, search.value]);
  const compared = picked.value.filter((id) => entries.some((entry) => entry.id === id));

  async function duplicate({ id, summary }: Entry) {
    await duplicateQuote(id);
    return { say: () => t().duplicated(t().copyOf(summary.who)) };
  }

  async function remove({ id }: Entry): Promise<undefined> {
    for (const { illustration } of (await readQuotes([id])).good) {
      await deleteQuotes([id], (chosen) => {
        const { who, premium } = summaryOf(illustration);
        return t(chosen).removed(who, premium);
      });
    }
  }

  const discardDamaged = async () => void (await deleteQuotes(damaged, (chosen) => t(chosen).discarded));

  const row = (saved: Entry, { who, cover, lives, premium, per, net, date, basis }: Entry["summary"]) => (
    <li key={saved.id} class="card quote-record" data-testid="saved-quote">
      <div>
        <h2>
          <a href={`#/saved/${saved.id}`}>{who}</a>
        </h2>
        <p id={`cover-${saved.id}`}>{cover}</p>
        <p class="muted small">
          {lives} · {date} · {basis}
        </p>
      </div>
      <p class="quote-premium">
        <strong>{premium}</strong> <span class="muted small">{net ? `${per} (${net})` : per}</span>
      </p>
      <div class="row no-print">
        <Checkbox
          label={
            <>
              {t().pick} <span class="visually-hidden">{who}</span>
            </>
          }
          checked={compared.includes(saved.id)}
          disabled={compared.length === MOST_COMPARED && !compared.includes(saved.id)}
          onChange={(on) => (picked.value = on ? [...compared, saved.id] : compared.filter((id) => id !== saved.id))}
        />
        <Button
          kind="quiet"
          aria-label={`${t().duplicate} ${who}`}
          aria-describedby={`cover-${saved.id}`}
          onClick={() => attempt(() => duplicate(saved))}
        >
          {t().duplicate}
        </Button>
        <Button
          kind="quiet"
          aria-label={`${t().remove} ${who}`}
          aria-describedby={`cover-${saved.id}`}
          onClick={() => attempt(() => remove(saved))}
        >
          {t().remove}
        </Button>
      </div>
    </li>
  );

  return (
    <div class="stack">
      {damaged.length > 0 && (
        <Notice kind="warning">
          <p>{t().damaged(damaged.length)}</p>
          <Button onClick={() => attempt(discardDamaged)}>{t().discard}</Button>
        </Notice>
      )}
      {entries.length === 0 ? (
        <div class="card stack saved-empty">
          <p>{t().empty}</p>
          <p>
            <a class="button button-primary" href={shelf.value.inUse ? "#/products" : "#/"}>
              {shelf.value.inUse ? t().product.toProducts : t().toCalculator}
            </a>
          </p>
        </div>
      ) : (
        <>
          <Field
            name="search"
            label={t().search}
            inputMode="search"
            value={search.value}
            onInput={(text) => (search.value = text)}
          />
          <p class="muted small" role="status">
            {t().count(found.length, entries.length)}
          </p>
          {found.length > 0 && (
            <ul class="records">{found.slice(0, shown).map((entry) => row(entry, wording(entry)))}</ul>
          )}
          {found.length > shown && <Button onClick={() => setShown(shown + PAGE)}>{t().more}</Button>}
        </>
      )}
      <div class="saved-bar no-print">
        {report}
        {compared.length > 0 && (
          <div class="card row">
            <Button
              kind="primary"
              name="compare"
              disabled={compared.length < 2}
              onClick={() => navigate(`/saved/compare/${compared.join("/")}`)}
            >
              {t().compare(compared.length)}
            </Button>
            <Button kind="quiet" onClick={() => (picked.value = [])}>
              {t().unpick}
            </Button>
            {compared.length < 2 && <span class="muted small">{t().compareHint}</span>}
          </div>
        )}
      </div>
    </div>
  );
}
