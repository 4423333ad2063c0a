// What a paper's screen is made of. The figures come from the engine's `study`.
import type { StudyName, StudySource } from "#full";
import type { PlotUnit } from "../../insurance/figures";
import type { InputSpec } from "./inputs";
import type { Coordinate, Quantity } from "./words";

export interface TableLayout {
  /** The cells' `table`. */
  id: string;
  /** What varies from column to column. Without it, the columns are published, replayed and sound. */
  across?: (Coordinate | "quantity")[];
  /** For all the table's figures, or by quantity. */
  decimals: number | Partial<Record<Quantity, number>>;
}

export interface PlotLayout {
  /** The series' `plot`. */
  id: string;
  x: Coordinate | "age" | "rate";
  y: Quantity | "death-rate";
  unit?: PlotUnit;
  log?: boolean;
  /** What the reader chooses, one value at a time. `source` chooses between replayed and sound. */
  pick?: (Coordinate | "source")[];
  leaveOut?: StudySource[];
}

export interface PaperWords {
  title: string;
  lead: string;
  /** How near a replay must come: `within Rp1`. */
  tolerance: string;
  model: string[];
  /** On the paper's own inputs. */
  findings: string[];
  /** Of each table and plot, by its id. */
  tables: Record<string, string>;
  plots: Record<string, string>;
}

export interface Paper {
  name: StudyName;
  authors: string;
  citation: string;
  doi?: string;
  words: () => PaperWords;
  inputs: InputSpec[];
  tables: TableLayout[];
  plots: PlotLayout[];
  /** It plots a morbidity table, which the reader must bring. */
  morbidity?: boolean;
}
