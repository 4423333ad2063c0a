// A file's blocks, as their user confirms them, made into one of a catalogue's tables.
import type { CatalogueTable, GridBand, GridBlock, TableCell, TableKey } from "#full";
import { sexName } from "../../../insurance/people/events";
import type { Form } from "../../../kit/form/form";
import { inFold, readLimits } from "./fields";
import { t } from "./messages";
import { ANY } from "./read-medical";

export interface Purpose {
  table: "rates" | "cashValues";
  isRider: boolean;
  /** Whether the table may go by a second life. */
  hasSecondLife: boolean;
  /** What a rider's rates are on. */
  per?: "cover" | "premium";
}

type Cells = Partial<Record<TableKey, TableCell>>;

const cellOf = ({ min, max }: GridBand): TableCell => (min === max ? min : [min, max]);

/** What the rows and the columns of every block stand for. */
function readAxes(form: Form, blocks: GridBlock[], { table, isRider, hasSecondLife }: Purpose) {
  const labelled = (keys: (TableKey | false)[]) =>
    keys.filter((key) => key !== false).map((value) => ({ value, label: t().keys[value] }));
  const isCash = table === "cashValues";
  const columns = blocks.flatMap((block) => block.columns);
  const downs = labelled(["age", isRider && "attainedAge", isCash && "year"]);
  const down = downs.length > 1 ? form.choice<TableKey>("down", t().down, downs) : "age";
  const keys = labelled([
    isCash && (down === "age" ? "year" : "age"),
    "years",
    "premiumYears",
    "months",
    hasSecondLife && "age2",
  ]);
  const usual = columns.some(({ isMonths }) => isMonths) ? "months" : undefined;
  return {
    down,
    across: columns.some(({ band }) => band) ? form.choice<TableKey>("across", t().across, keys, usual) : undefined,
  };
}

/** What holds for the whole block. Undefined if it is left out. */
function readBlock(
  form: Form,
  block: GridBlock,
  path: string,
  { down, across }: ReturnType<typeof readAxes>,
  { table, hasSecondLife }: Purpose,
): Cells | undefined {
  if (!form.flag(`${path}.use`, t().useBlock, true)) return undefined;
  const sexes = { any: t().any, male: sexName("male"), female: sexName("female") };
  const sex = (key: "sex" | "sex2") => {
    const chosen = form.choice(`${path}.${key}`, t().keys[key], sexes, key === "sex" ? block.sex : undefined);
    return chosen === "any" ? undefined : chosen;
  };
  const riskClass = (key: "class" | "class2") =>
    form.text(`${path}.${key}`, t().keys[key], { placeholder: t().noClass }).trim() || undefined;
  const hasAcross = block.columns.some(({ band }) => band);
  const isAxis = (key: TableKey) => key === down || (key === across && hasAcross);
  const whole = (key: TableKey) =>
    isAxis(key) ? undefined : form.optional(`${path}.${key}`, t().keys[key], "whole", t().any);
  const ofCash = table === "cashValues" && {
    age: whole("age"),
    // Without it, one year's figure would be paid in every year.
    year: isAxis("year") ? undefined : form.number(`${path}.year`, t().keys.year, "whole"),
  };
  const own = {
    sex: sex("sex"),
    class: riskClass("class"),
    years: whole("years"),
    premiumYears: whole("premiumYears"),
  };
  const second = hasSecondLife && { sex2: sex("sex2"), class2: riskClass("class2"), age2: whole("age2") };
  const cover = readLimits(form, `${path}.cover`, [t().from(t().keys.cover), t().upTo(t().keys.cover)], "money");
  return { ...own, ...ofCash, ...second, cover: cover && [cover.min ?? null, cover.max ?? null] };
}

/** Each block's controls have the place `block-<its index>`. `table` is to be called once the form is read. */
export function readGrids(
  form: Form,
  blocks: GridBlock[],
  purpose: Purpose,
): { table(): CatalogueTable; used: number } {
  const { down, across } = inFold(form, "axes", () => readAxes(form, blocks, purpose));
  const own = blocks.map((block, at) =>
    inFold(form, `block-${at}`, () => readBlock(form, block, `blocks[${at}]`, { down, across }, purpose)),
  );

  function* entries(): Generator<[Cells, number]> {
    for (const [at, { ages, columns }] of blocks.entries()) {
      for (const { band, isAge, values } of own[at] ? columns : []) {
        for (const [row, age] of ages.entries()) {
          const value = values[row] ?? null;
          if (value === null) continue;
          const cells = { ...own[at], [down]: cellOf(age) };
          const isToAge = band && isAge && down === "age" && (across === "years" || across === "premiumYears");
          if (!isToAge) yield [band && across ? { ...cells, [across]: cellOf(band) } : cells, value];
          // A term to an age has another length at each age.
          else
            for (let each = age.min; each <= Math.min(age.max ?? Infinity, band.min - 1); each++)
              yield [{ ...cells, age: each, [across]: band.min - each }, value];
        }
      }
    }
  }
  function table(): CatalogueTable {
    const all = [...entries()];
    const by = (Object.keys(t().keys) as TableKey[]).filter((key) => all.some(([cells]) => cells[key] !== undefined));
    const rows = all.map(([cells, value]) => [
      ...by.map((key) => cells[key] ?? (key.startsWith("class") ? "" : ANY)),
      value,
    ]);
    // At some ages a term to an age is as long as one in years, and the grid then gives that rate twice.
    return { by, rows: [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()] };
  }
  return { table, used: own.filter(Boolean).length };
}
