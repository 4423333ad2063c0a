// What each column of a file holds, as the user says.
import type { ColumnPreview, CouplesColumn, TableColumn } from "#full";
import { Select } from "../../kit/ui";
import { t } from "./messages";

export type Mapped = TableColumn | CouplesColumn;
export type Meaning<Column extends Mapped> = Omit<Column, "column">;
type AnyMeaning = Pick<Mapped, "role" | "sex"> & { selectYear?: number | null };

const keyOf = ({ role, sex, selectYear }: AnyMeaning): string => [role, sex, selectYear].filter(Boolean).join(" ");

const labelOf = ({ role, sex, selectYear }: AnyMeaning): string =>
  [t().roles[role], sex && t().sexes[sex].toLowerCase(), typeof selectYear === "number" && t().selectYear(selectYear)]
    .filter(Boolean)
    .join(", ");

interface Props<Column extends Mapped> {
  columns: ColumnPreview[];
  meanings: Meaning<Column>[];
  mapping: Column[];
  onChange: (mapping: Column[]) => void;
}

export function Mapping<Column extends Mapped>({ columns, meanings, mapping, onChange }: Props<Column>) {
  return (
    <div class="fields column-mapping">
      {columns.map(({ column, letter, header, samples }) => {
        const present = mapping.find((mapped) => mapped.column === column);
        const choices = new Map([...meanings, ...(present ? [present] : [])].map((it) => [keyOf(it), it]));
        const options = [...choices].map(([value, meaning]) => ({ value, label: labelOf(meaning) }));
        const choose = (key: string) => {
          const others = mapping.filter((mapped) => mapped !== present);
          onChange(choices.has(key) ? [...others, { ...choices.get(key), column } as Column] : others);
        };
        return (
          <Select
            key={column}
            name={`column-${letter}`}
            label={t().column(letter, header)}
            hint={`${samples.join(" · ")} …`}
            value={present ? keyOf(present) : ""}
            options={[{ value: "", label: t().ignore }, ...options]}
            onChange={choose}
          />
        );
      })}
    </div>
  );
}

/** Each role for men, for women, and for whomever the row or its title names. */
export const bySex = <Role extends Mapped["role"]>(roles: Role[]) =>
  roles.flatMap((role) => ([undefined, "male", "female"] as const).map((sex) => ({ role, sex })));
