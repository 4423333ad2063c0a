import type { TextTable } from "../../kit/pdf/sheet";
import { ScrollTable } from "../../kit/ui";

export function Table({ caption, table }: { caption: string; table: TextTable }) {
  const alignment = (at: number) => (table.columns[at]?.text ? "text" : undefined);
  return (
    <ScrollTable caption={caption} hideCaption>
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
