// One contract on two bases.
import type { Price } from "#full";
import { summariseBasis } from "../../../insurance/bases/words";
import { sameBasis } from "../../../insurance/bases/stored/active";
import { nameAmong } from "../../../insurance/bases/stored/names";
import { describeFault } from "../../../platform/storage/faults";
import type { HeldBasis } from "../../../insurance/bases/stored/held";
import { Analysis, type Run } from "../analysis/Analysis";
import { type Cell, DataTable } from "../../../insurance/figures/tables";
import type { Form } from "../../../kit/form/form";
import { orRefusal } from "../../../kit/refusal";
import { requestOn } from "../inputs";
import { t as frame } from "../messages";
import type { Listed } from "./Library";
import { t } from "./section-messages";

interface Side {
  held: HeldBasis;
  /** Whether it is the basis as edited in the workbench. */
  edited: boolean;
  value?: Price;
  refusal?: unknown;
}

const nameOf = ({ held, edited }: Side, listed: Listed[]) =>
  edited ? `${held.file.name} (${t().working.toLowerCase()})` : nameAmong(held, listed);

function row(side: Side, name: string, first?: Price): Cell[] {
  const { held, value } = side;
  const { benefitValue = null, premiumAnnuity = null, netPremium = null, grossPremium = null } = value ?? {};
  const change = grossPremium !== null && first?.grossPremium ? grossPremium / first.grossPremium - 1 : null;
  return [name, netPremium, grossPremium, change, benefitValue, premiumAnnuity, held.fingerprint];
}

export function Compare({ listed }: { listed: Listed[] }) {
  const distinct = listed.filter((held) => listed.find((other) => sameBasis(other, held)) === held);
  const names = {
    working: t().working,
    ...Object.fromEntries(distinct.map((held) => [held.key, nameAmong(held, listed)])),
  };
  const pick = (key: string) => listed.find((held) => held.key === key);
  const read = (form: Form) => [
    pick(form.choice<string>("compare.first", t().first, names, "working")),
    pick(form.choice<string>("compare.second", t().second, names, "default")),
  ];
  const run = ({ engine, contract, basis, options }: Run<(HeldBasis | undefined)[]>) =>
    Promise.all(
      options.map(async (held = basis): Promise<Side> => {
        const price = async () => engine.price(requestOn(contract, held.file));
        return { held, edited: held === basis, ...(await orRefusal(price())) };
      }),
    );

  return (
    <Analysis name="compare" title={t().compare} lead={t().compareLead} read={read} run={run}>
      {(sides, { contract, basis }) => (
        <>
          <div class="bench-pair">
            {sides.map((side, index) => (
              <div key={index} class="small">
                <strong>{nameOf(side, listed)}</strong>
                <p class="muted">{summariseBasis(side.held.file).join(" · ")}</p>
                {!!side.refusal && <p class="bench-refused">{describeFault(side.refusal)}</p>}
              </div>
            ))}
          </div>
          <DataTable
            name="comparison"
            source={{ contract, basis: sides[0]?.held ?? basis }}
            table={{
              name: t().compare,
              columns: [
                { header: t().basis },
                { header: frame().netPremium, format: "money" },
                { header: frame().gross, format: "money" },
                { header: t().against, format: "percent" },
                { header: frame().benefitValue, format: "money" },
                { header: frame().premiumAnnuity, format: "rate" },
                { header: frame().fingerprint },
              ],
              rows: sides.map((side, index) =>
                row(side, nameOf(side, listed), index === 0 ? undefined : sides[0]?.value),
              ),
            }}
          />
        </>
      )}
    </Analysis>
  );
}
