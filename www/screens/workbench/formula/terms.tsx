// A contract's benefits and premium annuity in actuarial notation.
import type { ComponentChildren as Math } from "preact";
import type { Claims, Frequency, Indexation, Price, Product, Request, Status, Timing } from "#full";
import { formatNumber } from "../../../kit/i18n/format";
import { Angle, Over, Symbol } from "./notation";

/** The parts of a product that shape its symbol. Each product has some of them. */
interface Shape {
  years?: number;
  deferredYears?: number;
  claims?: Claims;
  frequency?: Frequency;
  timing?: Timing;
  indexation?: Indexation;
}

export const isIndexed = ({ indexation = "none" }: Shape): boolean => indexation !== "none";

const figure = (value: number) => formatNumber(value, 0, 4);
const agesOf = ({ lives }: Request) => lives.map(({ age }) => figure(age));

function statusOf(request: Request, status: Status = "joint"): Math {
  const ages = agesOf(request);
  const least = status === "joint" ? ages.length : status === "last-survivor" ? 1 : status.atLeast;
  if (least === ages.length) return ages.join(":");
  return (
    <Over line="bar" mark={least > 1 && least}>
      {ages.join(":")}
    </Over>
  );
}

/** `marked` lives have a number over them, so the upper script goes before them. */
function symbol(letter: string, lives: Math, shape: Shape, perYear?: number, marked = false): Math {
  const { years, deferredYears } = shape;
  const above = `${perYear && perYear > 1 ? `(${perYear})` : ""}${isIndexed(shape) ? "π" : ""}`;
  return (
    <Symbol
      before={!!deferredYears && `${deferredYears}|`}
      above={!marked && above}
      below={[lives, years && [":", <Angle>{years}</Angle>]]}
    >
      <Symbol above={marked && above}>
        <i>{letter}</i>
      </Symbol>
    </Symbol>
  );
}

const insurance = (lives: Math, shape: Shape): Math =>
  symbol(
    shape.claims === "immediate" ? "Ā" : "A",
    lives,
    shape,
    shape.claims === "end-of-month" ? 12 : 1,
    typeof lives !== "string",
  );

function annuity(lives: Math, shape: Shape): Math {
  if (shape.frequency === "continuous") return symbol("ā", lives, shape);
  return symbol(shape.timing === "arrears" ? "a" : "ä", lives, shape, shape.frequency);
}

/** A variable with its scripts. */
const letter = (name: string, below?: Math, before?: Math, above?: Math): Math => (
  <Symbol before={before} below={below} above={above}>
    <i>{name}</i>
  </Symbol>
);

const power = (exponent: Math) => letter("v", undefined, undefined, exponent);
const sigma = (index: string) => <Symbol below={<i>{index}</i>}>Σ</Symbol>;
const pureEndowment = (lives: Math, shape: Shape) => letter("E", lives, shape.years, isIndexed(shape) && "π");

function mortgage(lives: Math, claims: Claims = "end-of-year"): Math {
  const [k, t] = [<i>k</i>, <i>t</i>];
  if (claims === "immediate") {
    return [
      "∫ ",
      letter("L", ["⌊12", t, "⌋"]),
      " ",
      power(t),
      " ",
      letter("p", lives, t),
      " ",
      letter("μ", lives),
      "(",
      t,
      ") d",
      t,
    ];
  }
  const paid = claims === "end-of-month" ? ["(", k, "+1)/12"] : ["⌊", k, "/12⌋+1"];
  return [sigma("k"), " ", letter("L", k), " ", power(paid), " ", letter("q", lives, [k, "/12|1/12"])];
}

export function benefits(request: Request): Math {
  const product: Product = request.product;
  const joint = statusOf(request);
  const lives = "status" in product ? statusOf(request, product.status) : joint;
  const failing = (
    <Over mark="1" line={typeof lives === "string" && request.lives.length > 1 ? "brace" : undefined}>
      {lives}
    </Over>
  );
  const times = (amount: number, ...factor: Math[]) => [figure(amount), " · ", ...factor];
  switch (product.kind) {
    case "term":
      return times(product.sumAssured, insurance(failing, product));
    case "whole-life":
      return times(product.sumAssured, insurance(lives, product));
    case "pure-endowment":
      return times(product.sumAssured, pureEndowment(lives, product));
    case "endowment": {
      const { sumAssured, maturityBenefit = sumAssured } = product;
      if (maturityBenefit === sumAssured) return times(sumAssured, insurance(lives, product));
      return [
        times(sumAssured, insurance(failing, product)),
        " + ",
        times(maturityBenefit, pureEndowment(lives, product)),
      ];
    }
    case "mortgage":
      return mortgage(lives, product.claims);
    case "annuity": {
      const { payment, survivorShare: share = 1 } = product;
      if (share === 1 || lives === joint) return times(payment, annuity(lives, product));
      return times(
        payment,
        "(",
        times(share, annuity(lives, product)),
        " + ",
        times(1 - share, annuity(joint, product)),
        ")",
      );
    }
    case "reversionary-annuity":
      return times(
        product.payment,
        "(",
        annuity(agesOf(request)[product.annuitant], product),
        " − ",
        annuity(joint, product),
        ")",
      );
    case "contingent": {
      const ordered = agesOf(request).map((age, life) => [
        life > 0 && ":",
        life === product.life ? <Over mark={product.order}>{age}</Over> : age,
      ]);
      return times(product.sumAssured, insurance(ordered, product));
    }
    case "family": {
      const set = <i>J</i>;
      const income = [
        letter("R", set),
        " ",
        letter("p", ["[", set, "]"], product.years),
        " ",
        annuity(set, { indexation: product.indexation }),
      ];
      const incomes = request.lives.length > 1 && [" + ", power(product.years), " ", sigma("J"), " ", income];
      return [times(product.maturityBenefit, pureEndowment(joint, product)), incomes];
    }
  }
}

export function premiumAnnuity(request: Request, price: Price): Math {
  const { product, premiums = {} } = request;
  const lives = statusOf(request, premiums.status ?? ("status" in product ? product.status : undefined));
  const limited =
    premiums.years !== undefined || ("years" in product && product.years !== undefined) || "payment" in product;
  return annuity(lives, { ...premiums, years: limited ? price.premiumYears : undefined });
}

/** The value of returning 1 a year of premium at the first death. */
export function refunds(request: Request): Math {
  const k = <i>k</i>;
  return [sigma("k"), " ", letter("C", k), " ", power(k), " ", letter("q", statusOf(request), [k, "−1|"])];
}
