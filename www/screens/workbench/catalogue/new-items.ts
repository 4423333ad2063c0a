// A new product or rider. A product may start from the workbench's contract and its profit test.
import type { Plan, ProductBenefit, ProductNeed } from "#full";
import { typeOf } from "../../../insurance/products";
import { NUMBERS, type Typed, typeOver } from "../../../kit/form/form";
import { ignoreSecondTap } from "../../../platform/work";
import { remote } from "../../../platform/worker";
import type { Priced } from "../pricing";
import { presentProfit } from "../profit/read";
import { builder, change, type Draft, nextId, type ProductSource } from "./draft";
import { t } from "./messages";

const USUAL_AGES = { min: 18, max: 55 };
/** For cover that the workbench has as lifelong. */
const LAST_AGE = 100;

/** An opened file may have any code already, or name a rider that has since been removed. */
function unusedCode(draft: Draft, letter: string): string {
  const used = [
    ...[...draft.products, ...draft.riders].flatMap(({ source, typed }) => [source.id, typed.id?.trim()]),
    ...draft.products.flatMap(({ source }) => source.riders),
  ];
  let count = nextId(draft) + 1;
  while (used.includes(letter + count)) count++;
  return letter + count;
}

export function addProduct(source: ProductSource = {}, typed: Typed = {}): void {
  ignoreSecondTap();
  const draft = builder.peek();
  const id = nextId(draft);
  const usual: ProductSource = {
    id: unusedCode(draft, "p"),
    name: t().newProduct,
    benefits: [{ kind: "death", ofCover: 1 }],
    terms: [{ years: 10 }],
    entryAge: USUAL_AGES,
  };
  change({ products: [...draft.products, { id, source: { ...usual, ...source }, typed }], open: id });
}

export function addRider(): void {
  ignoreSecondTap();
  const draft = builder.peek();
  const id = nextId(draft);
  change({
    riders: [...draft.riders, { id, source: { id: unusedCode(draft, "r"), name: t().newRider }, typed: {} }],
    open: id,
  });
}

function needOf({ benefits }: Plan): ProductNeed {
  const has = (kind: string) => benefits.some((benefit) => benefit.kind === kind);
  return has("loan") ? "loan" : has("survival") ? "save" : has("income") ? "income" : "protect";
}

type Loss = keyof ReturnType<typeof t>["losses"];

/** Gives what a catalogue's product cannot keep of it. Throws a refusal for a product that is no plan. */
export async function addContract({ request, price }: Priced): Promise<Loss[]> {
  const { product: plan, premiums, addsSumAssuredExpense } = await remote().asPlan(request);
  const { sumAssured, years, status, payer } = plan as Plan;
  const filed = (benefit: Plan["benefits"][number]): ProductBenefit =>
    benefit.kind === "loan"
      ? { kind: "loan", name: benefit.name, who: benefit.who, claims: benefit.claims, schedule: benefit.schedule }
      : benefit;
  const ages = request.lives.map(({ age }) => Math.floor(age));
  const { options, cashRule } = presentProfit().assumptions ?? {};
  const margin = options?.target?.margin;
  const loan = (plan as Plan).benefits.find((benefit) => benefit.kind === "loan");
  const isCouple = request.lives.map(({ sex }) => sex).join() === "male,female";
  addProduct(
    {
      name: typeOf(request.product).words().name,
      need: needOf(plan as Plan),
      lives: { min: ages.length, max: ages.length },
      status,
      payer: payer ?? premiums?.status,
      benefits: (plan as Plan).benefits.map(filed),
      terms: [
        {
          ...(years ? { years } : { toAge: LAST_AGE }),
          premiumYears: price.premiumYears < price.years ? price.premiumYears : undefined,
        },
      ],
      entryAge: { min: Math.min(USUAL_AGES.min, ...ages), max: Math.max(USUAL_AGES.max, ...ages) },
      cashRule,
    },
    typeOver(
      {},
      {
        "generate.cover": NUMBERS.money.write(sumAssured),
        ...(loan && { "generate.loanRate": NUMBERS.percent.write(loan.loanRate) }),
        ...(!isCouple && { "generate.couple": "" }),
        ...(margin !== undefined && {
          "generate.from": "margin",
          "generate.profit.target.margin": NUMBERS.percent.write(margin),
        }),
      },
    ),
  );
  const { firstYear, renewal } = request.basis.expenses ?? {};
  const losses: Record<Loss, unknown> = {
    frequency: (premiums.frequency ?? 1) !== 1,
    indexation: (premiums.indexation ?? "none") !== "none",
    rating: request.lives.some(({ rating }) => rating),
    lifelong: !years,
    expense: addsSumAssuredExpense && (firstYear?.ofSumAssured || renewal?.ofSumAssured),
    cashValues: options?.cashValues,
  };
  return (Object.keys(losses) as Loss[]).filter((key) => losses[key]);
}
