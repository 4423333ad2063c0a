// What each column of a file holds, as the user says.
import type { CouplesColumn, FilePreview, TableColumn } from "#full";
import type { ControlOption } from "../../kit/form/control";
import type { Form } from "../../kit/form/form";
import { t } from "./messages";

export type Mapped = TableColumn | CouplesColumn;
export type Meaning<Column> = Omit<Column, "column">;
type AnyMeaning = Pick<Mapped, "role" | "sex"> & { selectYear?: number | null };

/** For a table of rates, or couples' lifetimes. */
export const optionOf = ({ role, sex, selectYear }: AnyMeaning): ControlOption => ({
  value: [role, sex, selectYear].filter(Boolean).join(" "),
  label: [
    t().roles[role],
    sex && t().sexes[sex].toLowerCase(),
    typeof selectYear === "number" && t().selectYear(selectYear),
  ]
    .filter(Boolean)
    .join(", "),
});

/** The controls' names start with this. */
export const COLUMN = "column-";

/** The file's own mapping, with the columns that the user has said otherwise of. */
export function readMapping<Column extends { column: number }>(
  form: Form,
  { columns, mapping }: FilePreview<Column>,
  meanings: Meaning<Column>[],
  asOption: (meaning: Meaning<Column>) => ControlOption,
): Column[] {
  let read = mapping;
  for (const { column, letter, header, samples } of columns) {
    const found = mapping.find((mapped) => mapped.column === column);
    const usual = found ? asOption(found).value : "";
    const choices = new Map([...meanings, ...(found ? [found] : [])].map((it) => [asOption(it).value, it]));
    const options = [...choices.values()].map(asOption);
    const key = form.choice(
      COLUMN + letter,
      t().column(letter, header),
      [{ value: "", label: t().ignore }, ...options],
      usual,
      {
        hint: `${samples.join(" · ")} …`,
        place: "columns",
      },
    );
    if (key === usual) continue;
    read = read.filter((mapped) => mapped !== found);
    if (key) read.push({ ...choices.get(key), column } as Column);
  }
  return read;
}

/** Each role for men, for women, and for whomever the row or its title names. */
export const bySex = <Role extends Mapped["role"]>(roles: Role[]) =>
  roles.flatMap((role) => ([undefined, "male", "female"] as const).map((sex) => ({ role, sex })));
