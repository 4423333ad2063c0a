// Rates or cash values from an insurer's sheet, shown as they were read before they are used.
import { useEffect } from "preact/hooks";
import type { DecimalMark, GridBand, GridBlock, GridColumn, GridDoubt, TableKey } from "#full";
import { withParts } from "../../../insurance/catalogues/parts";
import { keptFile } from "../../../insurance/files/kept";
import { Notes } from "../../../insurance/files/Notes";
import { Picker } from "../../../insurance/files/Picker";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import { Table } from "../../../insurance/illustrations/Table";
import { columnLetters } from "../../../kit/export/table";
import { Form, typeOver } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { DASH, formatMoneyInWords, formatNumber } from "../../../kit/i18n/format";
import { isRefusal } from "../../../kit/refusal";
import { Button, Fold, Notice } from "../../../kit/ui";
import { said } from "../../../kit/said";
import { useOutcome } from "../../../platform/storage/controls";
import { JobStatus, remote, useJob } from "../../../platform/worker";
import { tablePart } from "./assemble";
import { replaceIn } from "./draft";
import { inFold } from "./fields";
import { type Purpose, readGrids } from "./grid-table";
import { t } from "./messages";

const FILES = { rates: keptFile("rates"), cashValues: keptFile("cashValues") };
const UNITS = [1000, 1, 100, 10_000, 100_000, 1e6, 1e7, 1e8];
const MOST_DOUBTS = 12;

const bandText = ({ min, max }: GridBand): string =>
  max === null ? `${min}+` : min === max ? String(min) : `${min}–${max}`;
const headerOf = ({ band, isAge }: GridColumn): string =>
  !band ? t().figure : isAge ? t().untilAge(bandText(band)) : bandText(band);
const titleOf = ({ sheet, titles }: GridBlock, at: number): string =>
  said([t().block(at + 1), sheet, ...titles.slice(-2)]).join(" · ");

function describeDoubt(block: GridBlock, { kind, age, column }: GridDoubt, down: TableKey): string {
  const own = column === undefined ? undefined : block.columns[column];
  const place = own ? columnLetters(own.column) + String(block.rows[age]) : t().row(block.rows[age] ?? 0);
  return `${place}: ${t().doubts[kind](`${t().keys[down].toLowerCase()} ${bandText(block.ages[age] as GridBand)}`, formatNumber(own?.values[age], 0, 6))}`;
}

/** The table's own check, on a product that asks nothing else of it. Its fault is worded, or thrown if it is none of the table's. */
async function faultOf(table: object, { table: key, isRider }: Purpose): Promise<string | undefined> {
  const flat = { by: ["age"], rows: [[0, 1]] };
  const product = {
    id: "p",
    name: "p",
    need: "protect",
    lives: { min: 1, max: 2 },
    benefits: [{ kind: "death", ofCover: 1 }],
    terms: [{ years: 1 }],
  };
  const own = isRider
    ? { products: [{ ...product, rates: flat }], riders: [{ id: "r", name: "r", rates: table }] }
    : { products: [{ ...product, rates: flat, [key]: table }] };
  try {
    await remote().examineCatalogue(
      new Blob([JSON.stringify({ format: "sehidup-catalogue", version: 1, name: "c", ...own })]),
    );
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.code === "rows-overlap" ? t().overlap : `${t().badTable} ${describeFileRefusal(error)}`;
  }
}

export function ImportGrid({ id, name, purpose }: { id: number; name: string; purpose: Purpose }) {
  const kept = FILES[purpose.table];
  const { attempt, clear, report } = useOutcome();
  const form = new Form({}, kept.settings);
  const { per, decimal } = inFold(form, "axes", () => {
    const units = UNITS.map((cover) => ({ value: String(cover), label: t().perCover(formatMoneyInWords(cover)) }));
    const per = form.choice("per", t().unit, [{ value: "", label: t().asTitled }, ...units]);
    return {
      per: Number(per) || undefined,
      decimal: form.choice<DecimalMark | "auto">("decimal", t().decimal, t().decimals),
    };
  });
  const { file, settings } = kept;
  // "In use" is not true of another file, or of another way to read it.
  useEffect(clear, [file, settings]);
  const job = useJob(
    file &&
      ((engine) => engine.readRateGrids(file.content, { per, decimal: decimal === "auto" ? undefined : decimal })),
    [file, per, decimal],
  );
  const { blocks = [], notes = [] } = job.value ?? {};
  const { table, used } = job.value ? readGrids(form, blocks, purpose) : { table: undefined, used: 0 };
  const down = (form.control("down")?.text ?? "age") as TableKey;
  const isUsed = (at: number) => !!form.control(`blocks[${at}].use`)?.text;
  const stated = [...new Set(blocks.filter((_, at) => isUsed(at)).map((block) => block.per))];
  if (!per && stated.includes(undefined)) form.refuse("per", t().noUnit);
  else if (!per && used > 0)
    form.explain("per", stated.map((cover) => t().perCover(formatMoneyInWords(cover))).join("; "));

  async function use() {
    const made = table?.();
    const fault = made && (await faultOf(made, purpose));
    if (!made || fault) return { kind: "error" as const, say: () => fault };
    const part = await withParts((partOf) => tablePart(partOf, made));
    replaceIn(
      (language) => t(language).imported(name),
      id,
      { [purpose.table]: part },
      purpose.table === "cashValues" ? { hasCashRule: "" } : {},
    );
    return { say: () => t().importedRows(formatNumber(part.count)) };
  }
  const onType = (control: string, text: string) => kept.setSettings(typeOver(kept.settings, { [control]: text }));
  const fields = (place: string) => (
    <FormView form={form} onType={onType} only={(control) => control.place === place} />
  );
  // A cash value is often 0, and leaps in its first years.
  const doubtsOf = ({ doubts }: GridBlock) => doubts.filter(({ kind }) => purpose.table === "rates" || kind !== "zero");
  return (
    <div class="stack" data-testid={`import-${purpose.table}`}>
      <p class="muted small">{t().importLeads[purpose.table]}</p>
      <Picker name={purpose.table} picked={file} onPick={kept.pick} />
      {job.status === "failed" && isRefusal(job.error) ? (
        <Notice kind="error">{describeFileRefusal(job.error)}</Notice>
      ) : (
        <JobStatus job={job} />
      )}
      {file && fields("axes")}
      <Notes notes={notes} />
      {blocks.map((block, at) => {
        const doubts = doubtsOf(block);
        const ends = [block.ages[0], block.ages[block.ages.length - 1]].map((band) => bandText(band as GridBand));
        const columns = [t().keys[down], ...block.columns.map(headerOf)].map((header) => ({ header }));
        const rows = () =>
          block.ages.map((age, row) => [
            bandText(age),
            ...block.columns.map(({ values }) => (values[row] === null ? DASH : formatNumber(values[row], 0, 6))),
          ]);
        return (
          <section key={at} class="stack builder-block" data-testid={`block-${at}`} aria-label={titleOf(block, at)}>
            <p>
              <strong>{titleOf(block, at)}</strong>
            </p>
            {fields(`block-${at}`)}
            {isUsed(at) && doubts.length > 0 && (
              <Notice kind="warning">
                <ul>
                  {doubts.slice(0, MOST_DOUBTS).map((doubt, place) => (
                    <li key={place}>{describeDoubt(block, doubt, down)}</li>
                  ))}
                  {doubts.length > MOST_DOUBTS && <li>{t().more(formatNumber(doubts.length - MOST_DOUBTS))}</li>}
                </ul>
              </Notice>
            )}
            <Fold
              title={`${t().asRead}: ${t().units[purpose.per ?? "cover"].toLowerCase()}`}
              summary={t().blockSummary(ends.join(" … "), block.columns.map(headerOf).join(", "))}
              open={blocks.length === 1}
            >
              <div class="bench-table">
                <Table caption={titleOf(block, at)} table={{ columns, rows: rows() }} />
              </div>
            </Fold>
          </section>
        );
      })}
      {job.value && (
        <p>
          <Button
            kind="primary"
            name={`use-${purpose.table}`}
            disabled={!!form.unread || used === 0}
            onClick={() => attempt(use)}
          >
            {t().useGrid}
          </Button>
        </p>
      )}
      {report}
    </div>
  );
}
