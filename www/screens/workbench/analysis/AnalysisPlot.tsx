import { Plot, type PlotProps } from "../../../insurance/figures";
import { usePriced } from "../pricing";

/** A plot whose files name the workbench's basis and contract. By default its table already stands beside it. */
export function AnalysisPlot(props: PlotProps) {
  const priced = usePriced();
  return <Plot table={false} basis={priced?.basis.file ?? null} contract={priced?.contract} {...props} />;
}
