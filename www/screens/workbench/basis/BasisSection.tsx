import { isRule } from "../../../insurance/bases/rules/read";
import { RulesFields } from "../../../insurance/bases/rules/RulesFields";
import { activeBasis, defaultBasis, sameBasis } from "../../../insurance/bases/stored/active";
import { listBases } from "../../../insurance/bases/stored/library";
import { useListing } from "../../../platform/storage/useListing";
import { Card, Fold } from "../../../kit/ui";
import { basisInputs } from "../inputs";
import { usePricingRefusal } from "../pricing";
import { typeInBasis, work } from "../work";
import { Assumptions } from "./Assumptions";
import { Compare } from "./Compare";
import { Keep } from "./Keep";
import { Library, type Listed } from "./Library";
import { t } from "./section-messages";

export function BasisSection() {
  const { listing, fault } = useListing(listBases);
  const [{ form }, refusal] = [basisInputs.value, usePricingRefusal()];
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
        <Fold name="rules" title={t().rules} open={isRule(form.unread ?? form.blame(refusal))}>
          <RulesFields form={form} onType={typeInBasis} refusal={refusal} />
        </Fold>
      </Card>
      <Keep saved={saved.find(({ id }) => id === work.value.basisId)} />
      <Library listed={listed} fault={fault} damaged={listing?.damaged.length ?? 0} />
      <Compare listed={listed} />
    </>
  );
}
