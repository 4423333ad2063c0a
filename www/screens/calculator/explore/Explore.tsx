// Below the quote: comparisons, plots and the premium table.
import "./explore.css";
import { shape } from "../form/shape";
import { uses } from "../model";
import { Compare } from "./Compare";
import { Inflation } from "./Inflation";
import { Movers } from "./Movers";
import { ByAge, ByTerm, WhoIsAlive } from "./plots";
import { PremiumTable } from "./PremiumTable";

export default function Explore() {
  const { kind, lives, hasTerm } = shape.value;
  return (
    <div class="explore">
      {lives > 1 && uses(kind, "status") && <Compare />}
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
    </div>
  );
}
