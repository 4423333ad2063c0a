// A frozen quote on the screen, and on paper.
import "./illustration.css";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Plot } from "../figures";
import { DASH } from "../../kit/i18n/format";
import { language } from "../../kit/i18n/language";
import { withAges, type Illustration } from "./illustration";
import { Card, Notice, ScrollTable } from "../../kit/ui";
import type { TextTable } from "../../kit/pdf/sheet";
import AgentLines from "./AgentLines";
import { contentOf } from "./content";
import { t } from "./messages";
import { clientOf, summaryOf } from "./summary";

interface Props {
  illustration: Illustration;
  /** Where it came from. */
  lead: string;
  /** What can be done with it. */
  children: ComponentChildren;
}

export function IllustrationView({ illustration, lead, children }: Props) {
  const content = useMemo(() => contentOf(illustration), [illustration, language.value]);
  const summary = summaryOf(illustration);
  return (
    <article class="stack illustration" data-testid="illustration">
      <header>
        <h1>{[t().title, clientOf(illustration)].filter(Boolean).join(": ")}</h1>
        <p class="muted">{lead}</p>
        <AgentLines />
      </header>
      <div class="card stack">
        <div>
          <p>
            <strong>{summary.cover}</strong>
          </p>
          <p class="illustration-premium">
            <span class="muted small">{content.premiumLabel}</span>
            <strong data-testid="quoted-premium">{summary.premium}</strong> {summary.per}
          </p>
          <p>{content.premiumNote}</p>
          <p class="muted small" data-testid="quoted-basis">
            {summary.basis} · <span class="fingerprint">{illustration.quote.fingerprint}</span>
          </p>
        </div>
        {content.warnings.length > 0 && <Notice kind="warning">{content.warnings.join(" ")}</Notice>}
        <div class="stack no-print">{children}</div>
      </div>
      <Card title={t().lives}>
        <People table={content.lives} />
      </Card>
      <Card title={t().benefits}>
        <List items={content.benefits} />
        {content.caveats.length > 0 && (
          <>
            <h3>{t().caveats}</h3>
            <List items={content.caveats} />
          </>
        )}
      </Card>
      {content.modes && (
        <Card title={t().premiums}>
          <Table caption={t().premiums} table={content.modes} name="quoted-modes" />
        </Card>
      )}
      <Card title={t().schedule} lead={content.scheduleNote} name="schedule">
        <Plot spec={content.plot} table={false} basis={illustration.basis} contract={withAges(illustration)} />
        <Table caption={t().schedule} table={content.schedule} />
      </Card>
      <Card title={t().assumptions}>
        <List items={content.assumptions} />
      </Card>
      <p class="muted small">{t().disclaimer}</p>
    </article>
  );
}

const List = ({ items }: { items: string[] }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{item}</li>
    ))}
  </ul>
);

/** As a table, these would not fit a phone. */
const People = ({ table: { columns, rows } }: { table: TextTable }) => (
  <div class="fields">
    {rows.map(([name, ...facts]) => (
      <div key={name}>
        <h3>{name}</h3>
        {facts.map(
          (fact, at) =>
            fact !== DASH && (
              <p key={at} class="small">
                <span class="muted">{columns[at + 1]?.header}:</span> {fact}
              </p>
            ),
        )}
      </div>
    ))}
  </div>
);

function Table({ caption, table, name }: { caption: string; table: TextTable; name?: string }) {
  const alignment = (at: number) => (table.columns[at]?.text ? "text" : undefined);
  return (
    <ScrollTable caption={caption} hideCaption name={name}>
      <thead>
        <tr>
          {table.columns.map(({ header }, at) => (
            <th key={at} scope="col" class={alignment(at)}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map(([heading, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.map((cell, at) => (
              <td key={at} class={alignment(at + 1)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollTable>
  );
}
