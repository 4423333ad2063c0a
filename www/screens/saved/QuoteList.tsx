import { signal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { navigate } from "../../platform/route";
import { language } from "../../kit/i18n/language";
import { summaryOf } from "../../insurance/illustrations/summary";
import { useOutcome } from "../../platform/storage/controls";
import type { Listing } from "../../platform/storage/database";
import { deleteQuotes, saveQuote, type SavedQuote } from "../../insurance/saved/quotes";
import { Button, Checkbox, Field, Notice } from "../../kit/ui";
import { t } from "./messages";
import { matcherFor, searchableOf } from "./search";

const PAGE = 30;
const MOST_COMPARED = 4;

// These outlast a look at one quote.
const search = signal("");
const picked = signal<string[]>([]);

function entriesOf(quotes: SavedQuote[]) {
  const entries = quotes.map((saved) => ({
    saved,
    ...summaryOf(saved.illustration),
    fingerprint: saved.illustration.quote.fingerprint,
    searchable: searchableOf(saved.illustration),
  }));
  const oneOfEach = new Map(entries.map(({ basis, fingerprint }) => [basis, fingerprint]));
  const shared = new Set(
    entries.flatMap(({ basis, fingerprint }) => (oneOfEach.get(basis) === fingerprint ? [] : basis)),
  );
  return entries.map((it) => (shared.has(it.basis) ? { ...it, basis: `${it.basis} · ${it.fingerprint}` } : it));
}

export function QuoteList({ listing }: { listing: Listing<SavedQuote> }) {
  const { attempt, report } = useOutcome();
  const [shown, setShown] = useState(PAGE);
  const entries = useMemo(() => entriesOf(listing.good), [listing, language.value]);
  const matches = matcherFor(search.value);
  const found = entries.filter(({ searchable }) => matches(searchable));
  const compared = picked.value.filter((id) => listing.good.some((quote) => quote.id === id));

  async function duplicate({ illustration }: SavedQuote, who: string) {
    const client = t().copyOf(who.slice(0, 100));
    await saveQuote({ ...illustration, client });
    return { say: () => t().duplicated(client) };
  }

  async function remove({ id, illustration }: SavedQuote): Promise<undefined> {
    await deleteQuotes([id], (chosen) => {
      const { who, premium } = summaryOf(illustration);
      return t(chosen).removed(who, premium);
    });
  }

  async function discardDamaged(): Promise<undefined> {
    await deleteQuotes(
      listing.damaged.map(({ id }) => id),
      (chosen) => t(chosen).discarded,
    );
  }

  const row = ({ saved, who, cover, lives, premium, per, net, date, basis }: (typeof entries)[number]) => (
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
          onClick={() => attempt(() => duplicate(saved, who))}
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
      {listing.damaged.length > 0 && (
        <Notice kind="warning">
          <p>{t().damaged(listing.damaged.length)}</p>
          <Button onClick={() => attempt(discardDamaged)}>{t().discard}</Button>
        </Notice>
      )}
      {entries.length === 0 ? (
        <div class="card stack saved-empty">
          <p>{t().empty}</p>
          <p>
            <a class="button button-primary" href="#/">
              {t().toCalculator}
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
          {found.length > 0 && <ul class="records">{found.slice(0, shown).map(row)}</ul>}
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
