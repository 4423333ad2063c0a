// The parts of a quote's document, on the screen.
import "./illustration.css";
import { DASH } from "../../kit/i18n/format";
import type { TextTable } from "../../kit/pdf/sheet";
import { Card } from "../../kit/ui";
import { Plot } from "../figures";
import type { Part, QuoteDocument } from "./document";
import { Table } from "./Table";

export function PartView({ part, source }: { part: Part; source?: QuoteDocument["source"] }) {
  const { title, name, note, lead, people, bullets, paragraphs, plot, table } = part;
  return (
    <Card title={title} lead={note} name={name}>
      {lead && (
        <p>
          <strong>{lead}</strong>
        </p>
      )}
      {people && <People table={people} />}
      {bullets && (
        <ul>
          {bullets.map((item, at) => (
            <li key={at}>{item}</li>
          ))}
        </ul>
      )}
      {paragraphs?.map((paragraph, at) => (
        <p key={at}>{paragraph}</p>
      ))}
      {plot && <Plot spec={plot} table={false} {...source} />}
      {table && <Table caption={title} table={table} />}
    </Card>
  );
}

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
