// The workbench's frame: its parts, the premium that stays in view, and the part that is open.
import "./workbench.css";
import type { ComponentType } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { route } from "../../platform/route";
import { describeFault } from "../../platform/storage/faults";
import { Fold, Notice } from "../../kit/ui";
import { Loss } from "./analysis/Loss";
import { Reserves } from "./analysis/Reserves";
import { Sensitivity } from "./analysis/Sensitivity";
import { Simulation } from "./analysis/Simulation";
import { Sweep } from "./analysis/Sweep";
import { Working } from "./analysis/Working";
import { Assumptions, basisSummary } from "./basis/Assumptions";
import type { HeldBasis } from "../../insurance/bases/stored/held";
import { t as aboutBasis } from "./basis/section-messages";
import { BasisSection } from "./basis/BasisSection";
import { FitSection, TablesSection } from "./basis/Panels";
import { ContractForm } from "./contract/ContractForm";
import { ContractSection } from "./contract/ContractSection";
import { BackToCalculator, openQuote } from "./contract/quote";
import { contractSummary } from "../../insurance/products/words";
import { PremiumTables } from "./grid/PremiumTables";
import { contractInputs } from "./inputs";
import { t } from "./messages";
import { arriving, type Section } from "../../insurance/handover";
import { PremiumBar, Problem } from "./PremiumBar";
import { Pricing, usePricingJob } from "./pricing";
import { countsDiagnoses } from "../../insurance/wording";
import { openBasis, openRequest } from "./work";

const GROUPS = {
  inputs: { contract: ContractSection, basis: BasisSection, tables: TablesSection, fit: FitSection },
  analysis: {
    premiums: PremiumTables,
    reserves: Reserves,
    working: Working,
    sensitivity: Sensitivity,
    dependence: Sweep,
    risk: Loss,
    simulation: Simulation,
  },
};
const SECTIONS: Record<Section, ComponentType> = { ...GROUPS.inputs, ...GROUPS.analysis };

export default function Workbench() {
  const section = (Object.keys(SECTIONS).find((name) => name === route.value[1]) ?? "contract") as Section;
  const Open = SECTIONS[section];
  const job = usePricingJob();
  return (
    <Pricing.Provider value={job}>
      <div class="bench">
        <h1>{t().title}</h1>
        <Parts open={section} />
        <div class="stack bench-main">
          <PremiumBar job={job} />
          <Notices />
          <BackToCalculator />
          <Problem job={job} section={section} />
          {section in GROUPS.analysis && <FoldedInputs />}
          <Open />
        </div>
      </div>
    </Pricing.Provider>
  );
}

function Parts({ open }: { open: Section }) {
  useEffect(() => {
    scrollTo(0, Math.min(scrollY, document.querySelector<HTMLElement>(".bench")?.offsetTop ?? 0));
  }, [open]);
  return (
    <nav class="bench-parts no-print" aria-label={t().parts}>
      {(["inputs", "analysis"] as const).map((group) => (
        <div key={group} role="group" aria-label={t().groups[group]}>
          <p aria-hidden="true">{t().groups[group]}</p>
          {(Object.keys(GROUPS[group]) as Section[]).map((section) => (
            <a key={section} href={`#/workbench/${section}`} aria-current={section === open ? "page" : undefined}>
              {t().sections[section]}
            </a>
          ))}
        </div>
      ))}
    </nav>
  );
}

const openArrivedBasis = (held: HeldBasis): void =>
  openBasis((language) => aboutBasis(language).opened(held.file.name, held.fingerprint), held);

function Notices() {
  const [notOpened, setNotOpened] = useState<unknown>();
  useLayoutEffect(() => {
    const arrived = arriving.value;
    if (!arrived) return;
    arriving.value = undefined;
    try {
      if ("request" in arrived) openRequest(arrived.request, arrived.labels);
      else if ("quote" in arrived) openQuote(arrived.quote);
      else openArrivedBasis(arrived.basis);
      setNotOpened(undefined);
    } catch (refusal) {
      setNotOpened(refusal);
    }
  }, [arriving.value]);

  return (
    <>
      {notOpened && <Notice kind="error">{`${t().notOpened} ${describeFault(notOpened)}`}</Notice>}
      {countsDiagnoses.value && <Notice kind="warning">{t().diagnoses}</Notice>}
    </>
  );
}

/** The inputs at hand above an analysis, so that it can be watched while they change. */
const FoldedInputs = () => (
  <div class="card bench-folds">
    <Fold name="contract" title={t().sections.contract} summary={contractSummary(contractInputs.value.contract)}>
      <ContractForm />
    </Fold>
    <Fold name="basis" title={t().sections.basis} summary={basisSummary()}>
      <Assumptions />
    </Fold>
  </div>
);
