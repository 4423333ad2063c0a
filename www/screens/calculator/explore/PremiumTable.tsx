import { useLayoutEffect, useRef } from "preact/hooks";
import { ageOf } from "../../../insurance/people/names";
import { perPeriod, yearsInWords } from "../../../insurance/products/phrases";
import { formatExactMoney, formatNumber, formatTypedDecimal } from "../../../kit/i18n/format";
import { Form } from "../../../kit/form/form";
import { BareControls } from "../../../kit/form/FormView";
import { ScrollTable } from "../../../kit/ui";
import { undoable } from "../../../platform/work";
import { entriesOf } from "../../../platform/work/entries";
import { type Priced, priced as latest } from "../answer";
import { typeAll } from "../draft";
import { called, personIds } from "../quoted";
import type { Run } from "../work/background";
import { t } from "./messages";
import { Panel, type ViewProps } from "./Panel";
import { around, termOf, withAge } from "./ranges";

/** Down, the first life's age. Across, the second's; or the term, for one life. */
interface Axes {
  step: number;
  down: number[];
  across: number[];
}

type Grid = Axes & { premiums: (number | null)[] };

const quotedCell = (priced: Priced) => ({
  down: priced.quote.ages[0] ?? 0,
  across: priced.quote.ages[1] ?? termOf(priced) ?? 0,
});

/** The axes stay as they are while they hold the quote, so that a tapped cell stays under the finger. */
function axesFor(priced: Priced, step: number, old?: Axes): Axes {
  const { down, across } = quotedCell(priced);
  const couple = priced.quote.ages.length > 1;
  const fresh = {
    down: around(down, step, 7),
    across: couple ? around(across, step, 5) : across ? around(across, 5, 5, 1) : [0],
  };
  const fits = (axis: "down" | "across", value: number) =>
    old?.step === step && old[axis].includes(value) && old[axis].length === fresh[axis].length;
  return old && fits("down", down) && fits("across", across) ? old : { step, ...fresh };
}

async function gridFor(priced: Priced, run: Run, axes: Axes): Promise<Grid> {
  const { request, basis, quote } = priced;
  const rows = axes.down.map((age) => withAge(quote.ages, 0, age));
  if (quote.ages.length === 1 && termOf(priced) !== undefined) {
    return { ...axes, premiums: await run.byTerms(request, basis.file, rows, axes.across) };
  }
  const cells = rows.flatMap((ages) => axes.across.map((age) => withAge(ages, 1, age)));
  return { ...axes, premiums: await run.byAges(request, basis.file, cells) };
}

/** An age that stays keeps its date of birth. */
function quoteCell(down: number, across: number): void {
  const now = latest.peek();
  if (!now) return;
  const old = quotedCell(now);
  const [first, second] = personIds.peek().map((id) => `lives[${id}].age`);
  const texts = {
    ...(down !== old.down && { [first ?? ""]: formatTypedDecimal(down) }),
    ...(across !== old.across && { [second ?? "product.years"]: formatTypedDecimal(across) }),
  };
  undoable(
    (language) => t(language).cellQuoted,
    () => typeAll(texts),
    { run: "table" },
  );
}

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest("td");
  const row = cell?.closest("tr");
  const move = MOVES[event.key];
  if (!cell || !row || !move) return;
  event.preventDefault();
  row.closest("table")?.rows[row.rowIndex + move[0]]?.cells[cell.cellIndex + move[1]]?.querySelector("button")?.focus();
}

/** A phone has room for a few columns. They fill it exactly, since the tail of a cut figure reads as part of the age. */
function fitColumns(body: HTMLElement | null): void {
  const cell = body?.querySelector('[aria-current="true"]')?.closest("td");
  const frame = body?.closest(".table-scroll");
  if (!body || !cell || !frame) return;
  // Fitting lays the page out twice more, so it is done only when something that it rests on has changed.
  const longest = Math.max(...[...body.querySelectorAll("td")].map(({ textContent }) => textContent.length));
  const { offsetWidth } = cell.parentElement?.firstElementChild as HTMLElement;
  const fit = [
    longest,
    cell.cellIndex,
    offsetWidth,
    frame.clientWidth,
    frame.querySelector("thead")?.textContent,
  ].join();
  if (body.dataset.fit === fit && body.style.getPropertyValue("--column")) return;
  body.dataset.fit = fit;
  const scrolled = frame.scrollLeft / cell.offsetWidth;
  body.style.removeProperty("--column");
  if (frame.scrollWidth <= frame.clientWidth) return;
  const [heading = 0, ...widths] = [...(cell.parentElement?.children ?? [])].map(
    (one) => one.getBoundingClientRect().width,
  );
  const room = frame.clientWidth - heading;
  const shown = Math.max(1, Math.floor(room / Math.max(...widths)));
  body.style.setProperty("--column", `${room / shown}px`);
  // It moves only if the quoted cell is out of sight, so a tapped one stays under the finger.
  const [first, quoted] = [Math.round(scrolled), cell.cellIndex - 1];
  const inSight = quoted >= first && quoted < first + shown;
  frame.scrollLeft = (inSight ? first : quoted - Math.floor(shown / 2)) * cell.getBoundingClientRect().width;
}

function Cells({ priced, figures: { down, across, premiums } }: ViewProps<Grid>) {
  const quoted = quotedCell(priced);
  const body = useRef<HTMLTableSectionElement>(null);
  useLayoutEffect(() => fitColumns(body.current), [premiums]);
  const couple = priced.quote.ages.length > 1;
  const period = perPeriod(priced.quote);
  const [first = "", second = ""] = [0, 1].map((life) => ageOf(called.value[life] ?? ""));
  const age = (value: number) => formatNumber(value, 0, 4);
  const heading = (value: number) => (couple ? age(value) : value ? yearsInWords(value) : t().premium(period));
  return (
    <ScrollTable
      name="premium-table"
      caption={t().axes(period, first, couple ? second : quoted.across ? t().termAcross : "")}
    >
      <thead>
        <tr>
          <th scope="col">{t().ageHeading}</th>
          {across.map((value, column) => (
            <th key={column} scope="col">
              {heading(value)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody ref={body} onKeyDown={moveFocus}>
        {down.map((own, row) => (
          <tr key={row}>
            <th scope="row">{age(own)}</th>
            {across.map((value, column) => {
              const premium = premiums[row * across.length + column] ?? null;
              const current = own === quoted.down && value === quoted.across;
              return (
                <td key={column}>
                  <button
                    type="button"
                    data-cell={`${own}/${value}`}
                    tabIndex={current ? 0 : -1}
                    aria-current={current}
                    aria-disabled={premium === null}
                    aria-label={premium === null ? t().notOffered : undefined}
                    onClick={() => premium !== null && quoteCell(own, value)}
                  >
                    <span class="figure">{formatExactMoney(premium).replace("Rp", "")}</span>
                  </button>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </ScrollTable>
  );
}

export function PremiumTable() {
  const { typed, onType } = entriesOf("calculator");
  const form = new Form({}, typed);
  const steps = { 1: yearsInWords(1), 5: yearsInWords(5) };
  const step = Number(form.choice<string>("step", t().step, steps, "5", { look: "segmented" }));
  const axes = useRef<{ lives: number; axes: Axes }>(undefined);
  const work = (priced: Priced, run: Run) => {
    const lives = priced.quote.ages.length;
    axes.current = {
      lives,
      axes: axesFor(priced, step, axes.current?.lives === lives ? axes.current.axes : undefined),
    };
    return gridFor(priced, run, axes.current.axes);
  };
  return (
    <Panel
      name="table"
      title={t().table}
      lead={<span class="no-print">{t().tableLead}</span>}
      work={work}
      inputs={[step]}
      View={Cells}
    >
      <div class="panel-control no-print">
        <BareControls controls={form.controls} onType={onType} />
      </div>
    </Panel>
  );
}
