// Quotes side by side.
import "./comparison.css";
import type { ComponentChildren } from "preact";
import { ScrollTable } from "../../kit/ui";

export interface ComparisonRow {
  label: string;
  cells: string[];
}

interface Props {
  caption: string;
  /** Over the rows' labels. */
  corner: string;
  heads: ComponentChildren[];
  rows: ComparisonRow[];
}

export const ComparisonTable = ({ caption, corner, heads, rows }: Props) => (
  <div class="comparison">
    <ScrollTable caption={caption} name="comparison">
      <thead>
        <tr>
          <th scope="col">{corner}</th>
          {heads.map((head, at) => (
            <th key={at} scope="col" class="text">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, cells }) => (
          <tr key={label} class={new Set(cells).size === 1 ? "alike" : undefined}>
            <th scope="row">{label}</th>
            {cells.map((cell, at) => (
              <td key={at} class="text">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollTable>
  </div>
);
