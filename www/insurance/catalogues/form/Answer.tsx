// The premium with its lines; or, while there is none, what stands in its way.
import "./product.css";
import * as describe from "../describe";
import type { ProductIllustration } from "../illustration";
import { words } from "../messages";
import { Faults, faultsOf } from "../../../kit/form/Faults";
import { said } from "../../../kit/said";
import { formatDate, formatExactMoney, formatMoney } from "../../../kit/i18n/format";
import { today } from "../../../kit/input/date";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { JobStatus } from "../../../platform/worker";
import { t } from "./messages";
import type { Quoting } from "./quoting";

export function Answer({ quoting }: { quoting: Quoting }) {
  const { product, illustration, job } = quoting;
  const isWorking = job.status === "working";
  return (
    <section class="product-answer" aria-labelledby="product-premium">
      <div class="product-price">
        <h2 id="product-premium">{words(product).premium}</h2>
        <p>
          <output data-testid="premium" aria-labelledby="product-premium product-period" aria-busy={isWorking}>
            {illustration && formatExactMoney(illustration.quote.premium)}
          </output>{" "}
          <span id="product-period">{illustration && describe.periodOf(illustration)}</span>
        </p>
      </div>
      <div class="product-facts">
        <SteadyHeight filled={!!illustration}>
          {illustration ? <Facts illustration={illustration} /> : <Obstacles quoting={quoting} />}
        </SteadyHeight>
      </div>
    </section>
  );
}

/** For a screen so narrow that the premium is out of sight while the form is filled in. */
export function PremiumStrip({ quoting: { product, illustration, job } }: { quoting: Quoting }) {
  const waiting = job.status === "working" ? "…" : t(product).noPremium;
  return (
    <p class="product-strip no-print" aria-hidden="true">
      <strong>{illustration ? formatExactMoney(illustration.quote.premium) : waiting}</strong>{" "}
      {illustration && describe.periodOf(illustration)}
    </p>
  );
}

function Amounts({ name, rows }: { name: string; rows: [label: string, value: string][] }) {
  return (
    <dl class="product-amounts" data-testid={name}>
      {rows.map(([label, value], at) => (
        <div key={at}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Facts({ illustration }: { illustration: ProductIllustration }) {
  const { request, product, quote } = illustration;
  const say = words(product);
  const lines = describe.linesOf(illustration);
  const medical = describe.medicalOf(illustration);
  const whose = (life: number) => (medical.length > 1 ? `: ${describe.personOf(illustration, life)}` : "");
  const [first] = quote.years;
  const parts = describe.splitOf(illustration);
  // A date left over from a reopened quote sets the ages, and it is folded away in the form.
  const dated = !request.months && request.date !== today() && t().asOn(formatDate(request.date));
  return (
    <>
      {lines.length > 1 && <Amounts name="lines" rows={lines.map(({ name, premium }) => [name, premium])} />}
      <Amounts
        name="cover"
        rows={[
          [say.cover, formatExactMoney(quote.cover)],
          [say.term, describe.termOf(illustration)],
        ]}
      />
      {medical.length > 0 && (
        <Amounts name="medical" rows={medical.map((needed, life) => [say.lifeColumns.medical + whose(life), needed])} />
      )}
      {quote.refund !== undefined && <Amounts name="refund" rows={[[say.refund, formatExactMoney(quote.refund)]]} />}
      {product.isSyariah && first && (
        <div>
          <p class="muted small">{say.split}</p>
          <Amounts name="first-split" rows={parts.map((part) => [say.columns[part], formatMoney(first[part])])} />
        </div>
      )}
      <p class="muted small">{said([...describe.paymentNotes(illustration), dated]).join(" ")}</p>
    </>
  );
}

function Obstacles({ quoting: { form, job } }: { quoting: Quoting }) {
  const faults = faultsOf(form);
  if (faults.length > 0) return <Faults faults={faults} />;
  return (
    <div class="product-waiting">
      <JobStatus job={job} />
    </div>
  );
}
