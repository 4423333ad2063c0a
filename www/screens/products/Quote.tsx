// One product: its form, its premium, its years and its own text.
import { useMemo } from "preact/hooks";
import { benefitsPart, livesPart, sectionParts, yearParts } from "../../insurance/catalogues/document";
import { textOf, words } from "../../insurance/catalogues/messages";
import type { OpenCatalogue } from "../../insurance/catalogues/open";
import AgentLines from "../../insurance/illustrations/AgentLines";
import { t as shared } from "../../insurance/illustrations/messages";
import { PartView } from "../../insurance/illustrations/Parts";
import { QuoteActions } from "../../insurance/saved/Actions";
import { formatDate } from "../../kit/i18n/format";
import { language } from "../../kit/i18n/language";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { useStickyTop } from "../../kit/ui/useStickyTop";
import { said } from "../../kit/said";
import { Answer, PremiumStrip } from "../../insurance/catalogues/form/Answer";
import { CompareButton, Compared } from "./Compared";
import { draft, startAfresh, typedOf, typeIn } from "./draft";
import { t } from "../../insurance/catalogues/form/messages";
import { ProductPicker, QuoteForm } from "../../insurance/catalogues/form/QuoteForm";
import { useQuoting } from "../../insurance/catalogues/form/quoting";

export function Quote({ catalogue }: { catalogue: OpenCatalogue }) {
  const quoting = useQuoting(catalogue, typedOf(draft.value));
  const { product, illustration } = quoting;
  const both = { catalogue, quoting };
  const sticky = useStickyTop();
  const parts = useMemo(
    () => illustration && [benefitsPart(illustration), ...yearParts(illustration)],
    [illustration, language.value],
  );
  return (
    <>
      <ProductPicker {...both} typeIn={typeIn} />
      <header class="product-heading">
        <h1>{product?.name ?? t().title}</h1>
        {product?.summary && <p class="muted">{textOf(product.summary)}</p>}
        {illustration && (
          <p class="print-only">
            {said([shared().title, illustration.client, formatDate(illustration.request.date)]).join(" · ")}
          </p>
        )}
        <AgentLines />
      </header>
      <div class="product-main">
        <div class="stack">
          <PremiumStrip quoting={quoting} />
          {product && <QuoteForm {...both} typeIn={typeIn} startAfresh={startAfresh} />}
        </div>
        <div class="stack product-side" ref={sticky}>
          <Answer quoting={quoting} />
          <QuoteActions
            make={illustration && (() => illustration)}
            inputs={() => JSON.stringify([catalogue.label.key, quoting.request, quoting.client])}
          />
          <CompareButton {...both} />
        </div>
      </div>
      {illustration && (
        <div class="print-only">
          <PartView part={livesPart(illustration)} />
        </div>
      )}
      {draft.value.compared.length > 0 && <Compared {...both} />}
      <SteadyHeight filled={!!parts}>
        {parts?.map((part) => (
          <PartView key={part.name} part={part} />
        ))}
      </SteadyHeight>
      {product && sectionParts(product).map((part, at) => <PartView key={at} part={part} />)}
      {said([
        words(product).disclaimer,
        textOf(catalogue.outline.brand.legal),
        textOf(catalogue.outline.brand.contact),
      ]).map((text, at) => (
        <p key={at} class="muted small product-legal">
          {text}
        </p>
      ))}
    </>
  );
}
