// Below the quote: comparisons, plots and the premium table.
import "./explore.css";
import { typeOf } from "../../../insurance/products";
import { shape } from "../quoted";
import { Compare } from "./Compare";
import { Inflation } from "./Inflation";
import { Movers } from "./Movers";
import { ByAge, ByTerm, WhoIsAlive } from "./plots";
import { PremiumTable } from "./PremiumTable";

export default function Explore() {
  const { kind, lives, hasTerm } = shape.value;
  return (
    <div class="explore">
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
    </div>
  );
}
