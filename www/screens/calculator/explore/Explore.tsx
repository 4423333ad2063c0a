// Below the quote: comparisons, plots and the premium table.
import "./explore.css";
import { typeOf } from "../../../insurance/products";
import { Card } from "../../../kit/ui";
import { shape } from "../quoted";
import { Compare } from "./Compare";
import { Inflation } from "./Inflation";
import { t } from "./messages";
import { Movers } from "./Movers";
import { isNarrow } from "./Panel";
import { ByAge, ByTerm, WhoIsAlive } from "./plots";
import { PremiumTable } from "./PremiumTable";

export default function Explore() {
  const { kind, lives, hasTerm } = shape.value;
  const panels = (
    <>
      {lives > 1 && typeOf({ kind }).compared && <Compare />}
      <div class="explore-pair">
        <Movers />
        <Inflation />
      </div>
      <PremiumTable />
      <div class="explore-pair">
        <ByAge />
        {hasTerm && <ByTerm />}
      </div>
      <WhoIsAlive />
    </>
  );
  if (!isNarrow.value) return <div class="explore">{panels}</div>;
  return (
    <div class="explore-folds">
      <Card title={t().further}>
        <div>{panels}</div>
      </Card>
    </div>
  );
}
