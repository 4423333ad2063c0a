import { useEffect } from "preact/hooks";
import RulesEditor from "../../../insurance/bases/rules/RulesEditor";
import { activeBasis, defaultBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { listBases } from "../../../insurance/bases/stored/library";
import type { HeldBasis } from "../../../insurance/bases/stored/held";
import { useListing } from "../../../platform/storage/useListing";
import { Card, Fold } from "../../../kit/ui";
import { basisInputs, rulesUnread } from "../inputs";
import { basisSource, change, work } from "../work";
import { Assumptions } from "./Assumptions";
import { Compare } from "./Compare";
import { Keep } from "./Keep";
import { Library, type Listed } from "./Library";
import { t } from "./section-messages";

export function BasisSection() {
  const { listing, fault } = useListing(listBases);
  const saved = listing?.good ?? [];
  const listed: Listed[] = [
    { ...defaultBasis.value, key: "default" },
    ...saved.map((held) => ({ ...held, key: held.id })),
  ];
  if (!listed.some((held) => sameBasis(held, activeBasis.value))) listed.push({ ...activeBasis.value, key: "active" });
  return (
    <>
      <Card name="assumptions" title={t().assumptions} lead={t().assumptionsLead}>
        <Assumptions />
        <Fold name="rules" title={t().rules}>
          <Rules />
        </Fold>
      </Card>
      <Keep saved={saved.find(({ id }) => id === work.value.basisId)} />
      <Library listed={listed} fault={fault} damaged={listing?.damaged.length ?? 0} />
      <Compare listed={listed} />
    </>
  );
}

function Rules() {
  // The editor's bad text goes with it.
  useEffect(() => () => void (rulesUnread.value = false), []);
  function apply(basis: HeldBasis | undefined) {
    if (basis) change({ ...basisSource(work.peek()), basis });
    rulesUnread.value = !basis;
  }
  return <RulesEditor basis={basisInputs.value.source} onChange={apply} />;
}
