import type { Study, StudyCell } from "#full";
import { signal } from "@preact/signals";
import { ExportButtons } from "../../insurance/figures/ExportButtons";
import type { Provenance } from "../../insurance/figures/provenance";
import { DASH } from "../../kit/i18n/format";
import { Fold, ScrollTable } from "../../kit/ui";
import { exportOf, figureText, type Grid, gridOf, type Source, SOURCES } from "./grid";
import { t } from "./messages";
import type { TableLayout } from "./paper";
import { reasonText } from "./words";

interface Props {
  study: Study | undefined;
  layout: TableLayout;
  title: string;
  open: boolean;
  authors: string;
  provenance: Provenance;
}

/** Three figures do not fit side by side on a phone. */
const phone = matchMedia("(max-width: 34rem)");
const narrow = signal(phone.matches);
phone.onchange = () => (narrow.value = phone.matches);

const letter = (index: number): string => String.fromCharCode(97 + index);

/** The fold stays while a study is awaited, so that it is still open afterwards. */
export function StudyTable(props: Props) {
  const { study, layout, title, open } = props;
  const cells = study?.cells.filter((cell) => cell.table === layout.id) ?? [];
  if (study && cells.length === 0) return null;
  const printed = cells.filter((cell) => cell.reproduces !== null);
  const met = printed.filter((cell) => cell.reproduces);
  const summary = printed.length > 0 ? t().reproduce(t().of(met.length, printed.length)) : t().nothingPrinted;
  return (
    <Fold name={layout.id} title={title} summary={study ? summary : DASH} open={open}>
      {study && <Contents {...props} study={study} cells={cells} />}
    </Fold>
  );
}

function Contents({ study, cells, layout, title, authors, provenance }: Props & { study: Study; cells: StudyCell[] }) {
  const grid = gridOf(cells, layout);
  return (
    <>
      {grid.caption && <p class="muted small">{grid.caption}</p>}
      <div class="paper-table">
        <ScrollTable caption={title} name={layout.id} hideCaption>
          {layout.across || narrow.value ? (
            <Stacked grid={grid} layout={layout} />
          ) : (
            <SideBySide grid={grid} layout={layout} />
          )}
        </ScrollTable>
      </div>
      {grid.common.length + grid.lettered.length > 0 && (
        <ul class="paper-reasons small" aria-label={t().why}>
          {grid.common.map((reason) => (
            <li key={reason}>
              <span aria-hidden="true">•</span>
              {reasonText(study, reason)}
            </li>
          ))}
          {grid.lettered.map((reason, index) => (
            <li key={reason}>
              <strong>{letter(index)}</strong>
              {reasonText(study, reason)}
            </li>
          ))}
        </ul>
      )}
      <ExportButtons table={() => exportOf(study, `${authors}, ${title}`, cells)} {...provenance} />
    </>
  );
}

interface GridProps {
  grid: Grid;
  layout: TableLayout;
}

function SideBySide({ grid, layout }: GridProps) {
  return (
    <>
      <thead>
        <tr>
          <th scope="col">{t().figure}</th>
          {SOURCES.map((source) => (
            <th key={source} scope="col">
              {t().sources[source]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.rows.map(({ label, cells: [cell] }, index) => (
          <tr key={index}>
            <th scope="row">{label}</th>
            {SOURCES.map((source) => (
              <Figure key={source} {...{ cell, source, grid, layout }} />
            ))}
          </tr>
        ))}
      </tbody>
    </>
  );
}

function Stacked({ grid, layout }: GridProps) {
  return (
    <>
      <thead>
        <tr>
          <th scope="col">{t().figure}</th>
          {grid.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      {grid.rows.map(({ label, cells }, index) => (
        <tbody key={index} class="paper-group">
          <tr>
            <th scope="rowgroup" colSpan={cells.length + 1}>
              <span>{label}</span>
            </th>
          </tr>
          {SOURCES.filter((source) => cells.some((cell) => cell && cell[source] !== null)).map((source) => (
            <tr key={source}>
              <th scope="row">{t().sources[source]}</th>
              {cells.map((cell, column) => (
                <Figure key={column} {...{ cell, source, grid, layout }} />
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </>
  );
}

function Figure({ cell, source, grid, layout }: GridProps & { cell?: StudyCell; source: Source }) {
  const verdict = source === "replayed" ? (cell?.reproduces ?? null) : null;
  // A cell that is not met gives that reason first. The rest say why the sound value differs.
  const missed = cell?.reproduces === false ? 1 : 0;
  const reasons = { published: [], replayed: cell?.reasons.slice(0, missed), sound: cell?.reasons.slice(missed) };
  const letters = grid.lettered.flatMap((reason, at) =>
    reasons[source]?.some((own) => own === reason) ? letter(at) : [],
  );
  return (
    <td class={verdict === false ? "paper-unmet" : undefined} data-source={source}>
      {cell ? figureText(cell, source, layout) : DASH}
      <span class="paper-mark">
        {verdict !== null && (
          <span role="img" aria-label={verdict ? t().met : t().unmet}>
            {verdict ? "✓" : "≠"}
          </span>
        )}
        {letters.length > 0 && (
          <sup>
            <span class="visually-hidden"> {t().seeReasons} </span>
            {letters.join("")}
          </sup>
        )}
      </span>
    </td>
  );
}
