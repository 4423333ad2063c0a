// A catalogue's product at its filed rates, which shows where it loses money.
import type { ProductOutline, ProductRequest, Sex } from "#full";
import { planOf, termName } from "../../../insurance/catalogues/describe";
import { describeCatalogueFault } from "../../../insurance/catalogues/file-refusals";
import { within } from "../../../insurance/catalogues/form/read";
import { type OpenCatalogue, openCatalogue, quoteFrom } from "../../../insurance/catalogues/open";
import { catalogueName, shelf } from "../../../insurance/catalogues/shelf";
import { sexName } from "../../../insurance/people/events";
import { evenly } from "../../../kit/chart/spec";
import { Form } from "../../../kit/form/form";
import { today } from "../../../kit/input/date";
import { useJob } from "../../../platform/worker";
import { Analysis, type Run } from "../analysis/Analysis";
import { readRange } from "../analysis/options";
import { builder } from "../catalogue/draft";
import { work } from "../work";
import { marginsOver, MarginsView, MOST_AGES } from "./Margins";
import { t } from "./messages";
import type { Assumptions } from "./read";

/** Of a term that is a range of years. */
const MOST_SHOWN = 6;

type Term = { name: string } & Pick<ProductRequest, "term" | "years">;

const termsOf = (product: ProductOutline): Term[] =>
  product.terms.flatMap((term, index) => {
    const [least = 0, most = 0] = Array.isArray(term.years) ? term.years : [];
    const lengths = most
      ? evenly(most - least + 1, MOST_SHOWN).map((more) => least + more)
      : [term.years as number | undefined];
    return lengths.map((years) => ({ name: termName({ ...term, years }, product), term: index, years }));
  });

function readSource(form: Form): "in-use" | "draft" | "" {
  const { inUse } = shelf.value;
  const sources = {
    ...(inUse && { "in-use": catalogueName(inUse) }),
    ...(builder.value.products.length > 0 && { draft: t().draft }),
  };
  return form.choice<"in-use" | "draft">("filed.catalogue", t().catalogue, sources);
}

function readCase(form: Form, { outline: { products } }: OpenCatalogue) {
  const id = form.choice(
    "filed.product",
    t().product,
    products.map(({ id, name }) => ({ value: id, label: name })),
  );
  const product = products.find((it) => it.id === id) as ProductOutline;
  const { classes = [], entryAge = {} } = product.lives[0] ?? {};
  const options = classes.map((value) => ({ value, label: value || t().noClass }));
  const chosen = {
    product: id,
    cover: form.number("filed.cover", t().cover, "money", { fallback: within(100e6, product.cover) }),
    sex: form.choice<Sex>("filed.sex", t().firstSex, { male: sexName("male"), female: sexName("female") }),
    riskClass: classes.length > 0 ? form.choice("filed.class", t().riskClass, options) : undefined,
    multiplier: form.number("filed.multiplier", t().classMortality, "decimal", { fallback: 1 }),
    loanRate: product.isLoan ? form.number("filed.loanRate", t().loanRate, "percent", { fallback: 0.1 }) : undefined,
  };
  form.group(t().ages);
  const ages = readRange(form, "filed.ages", "whole", [entryAge.min ?? 20, entryAge.max ?? 60, 5], MOST_AGES);
  const others = product.lives.slice(1, product.fewestLives).map(({ entryAge: own }, at) => {
    // A life with entry ages of its own, such as a child, is seldom as old as the first.
    const fallback = own.min === entryAge.min && own.max === entryAge.max ? undefined : (own.min ?? 0);
    return form.optional(`filed.ageOf[${at + 1}]`, t().ageOfLife(at + 2), "whole", t().asFirst, {
      fallback,
      long: true,
    });
  });
  return { ...chosen, ages, others, terms: termsOf(product), title: product.name };
}

type Case = ReturnType<typeof readCase>;

function marginsOf(
  { engine, request: { basis }, basis: held, progress }: Run<unknown>,
  catalogue: OpenCatalogue,
  chosen: Case,
  { options }: Assumptions,
) {
  const { product, cover, loanRate, multiplier, riskClass } = chosen;
  const { validFrom, validTo } = catalogue.outline;
  const sexOf = (life: number): Sex => ((chosen.sex === "male") === (life % 2 === 0) ? "male" : "female");
  const test = async (age: number, { term, years }: Term) => {
    const lives = [age, ...chosen.others].map((own, life) => ({ age: own ?? age, sex: sexOf(life) }));
    const loan = loanRate === undefined ? {} : { loanRate, months: 12 * (years ?? 1) };
    const asked = { product, cover, term, years, ...loan, date: validFrom ?? validTo ?? today() };
    const quoted = await quoteFrom(engine, catalogue, {
      ...asked,
      lives: lives.map((life) => ({ ...life, class: riskClass })),
    });
    const { premium, premiumYears, years: byYear } = quoted.quote;
    const request = {
      lives: lives.map((life, at) => ({
        ...life,
        rating: { multiplier },
        mortality: held.file.mortalityByLife?.[at] ?? undefined,
      })),
      product: { kind: "plan" as const, ...planOf(quoted) },
      premiums: { years: premiumYears },
      basis,
    };
    return engine.profitTest(request, {
      ...options,
      premium,
      target: undefined,
      cashValues: byYear.map(({ cashValue }) => cashValue),
    });
  };
  return marginsOver(chosen.ages, chosen.terms, test, progress);
}

export function Filed({ assumptions }: { assumptions?: Assumptions }) {
  const source = readSource(new Form({}, work.value.options));
  const { inUse } = shelf.value;
  const opening = useJob(
    source === "draft"
      ? async (engine) => (await import("../catalogue/assemble")).openDraft(engine, builder.peek())
      : inUse && ((engine) => openCatalogue(engine, inUse)),
    [source, inUse?.key, builder.value],
  );
  const catalogue = opening.value;
  const fault = opening.status === "failed" && describeCatalogueFault(opening.error);
  return (
    <Analysis
      name="filed"
      title={t().filed}
      lead={t().filedLead}
      unfit={source ? !assumptions && t().mendAbove : t().noCatalogue}
      read={(form) => {
        readSource(form);
        if (fault) form.explain("filed.catalogue", fault);
        return { key: catalogue?.label.key, chosen: catalogue && readCase(form, catalogue), assumptions };
      }}
      run={async (run) =>
        catalogue && run.options.chosen && assumptions && marginsOf(run, catalogue, run.options.chosen, assumptions)
      }
    >
      {(margins, { basis }, { chosen }) =>
        margins &&
        chosen && (
          <MarginsView
            name="filed"
            title={chosen.title}
            ages={chosen.ages}
            terms={chosen.terms.map(({ name }) => name)}
            margins={margins}
            source={{ basis, contract: {} }}
          />
        )
      }
    </Analysis>
  );
}
