// `#/products`, `#/products/loans` and `#/products/sample`: an insurer's own products, at its filed rates.
import "./products.css";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { takeInSample } from "../../insurance/catalogues/arrival";
import { brandStyle } from "../../insurance/catalogues/colour";
import { describeCatalogueFault } from "../../insurance/catalogues/file-refusals";
import { ImportCatalogue } from "../../insurance/catalogues/ImportCatalogue";
import { isAwaited, type OpenCatalogue, useCatalogue } from "../../insurance/catalogues/open";
import { askHost, type CatalogueLabel, catalogueName, hosting, shelf } from "../../insurance/catalogues/shelf";
import { arrivingProduct } from "../../insurance/handover";
import { isRefusal } from "../../kit/refusal";
import { Button, lazy, Notice } from "../../kit/ui";
import { navigate, route } from "../../platform/route";
import { JobStatus, useJob } from "../../platform/worker";
import { Progress } from "../../platform/worker/JobStatus";
import { change, draft, isLeavingSample, openQuote, openSample } from "./draft";
import { Letterhead } from "./Letterhead";
import { LoanRates, ratesForLoans } from "./loans/Rates";
import { t } from "../../insurance/catalogues/form/messages";
import { Offer } from "./Offer";
import { Quote } from "./Quote";

const Loans = lazy(() => import("./loans"));

draft.open();

export default function Products() {
  const [arriving, { catalogue: own }, { inUse }] = [arrivingProduct.value, draft.value, shelf.value];
  const wantsSample = route.value[1] === "sample";
  // New words or branding move no figure, so they need no asking.
  const follows = inUse && inUse.key !== own?.key && (!own || inUse.fingerprint === own.fingerprint);
  useLayoutEffect(() => {
    if (arriving) openQuote(arriving.illustration, arriving.today);
    else if (follows && !wantsSample) change({ catalogue: inUse });
    arrivingProduct.value = undefined;
  }, [arriving, follows, wantsSample]);

  if (wantsSample) return <Sample />;
  if (arriving || (follows && !own)) return null;
  return own ? (
    <FromCatalogue own={own} newer={follows || inUse?.key === own.key ? undefined : inUse} />
  ) : (
    <Unequipped />
  );
}

function Sample() {
  const job = useJob(takeInSample, []);
  useEffect(() => {
    if (!job.value) return;
    openSample(job.value);
    navigate("/products", { replace: true });
  }, [job.value]);
  return (
    <div class="stack">
      <h1>{t().title}</h1>
      <JobStatus job={job} describe={describeCatalogueFault} />
    </div>
  );
}

function Unequipped() {
  const host = hosting.value;
  return (
    <div class="stack products-empty">
      <h1>{t().title}</h1>
      {isAwaited(host) ? (
        <Progress label={t().arriving} />
      ) : (
        <div class="card stack">
          {host.state === "refused" && (
            <Notice kind="error">{`${t().refused} ${describeCatalogueFault(host.error)}`}</Notice>
          )}
          {host.state === "broken-off" && (
            <Notice kind="error">
              <p>{t().brokenOff}</p>
              <Button onClick={askHost}>{t().retry}</Button>
            </Notice>
          )}
          <p>{t().none}</p>
          <ImportCatalogue />
          <p>
            <a class="button button-primary" href="#/products/sample">
              {t().trySample}
            </a>
          </p>
        </div>
      )}
    </div>
  );
}

function FromCatalogue({ own, newer }: { own: CatalogueLabel; newer?: CatalogueLabel }) {
  const isForLoans = route.value[1] === "loans";
  const choice = isForLoans && newer && !isLeavingSample(own, newer) ? { own, newer } : undefined;
  const label = choice ? ratesForLoans(choice) : own;
  const job = useCatalogue(label);
  const news = choice ? (
    <LoanRates {...choice} />
  ) : newer ? (
    <Offer own={own} newer={newer} />
  ) : (
    !own.sample && !shelf.value.inUse && !isAwaited(hosting.value) && <Notice kind="warning">{t().removed}</Notice>
  );
  if (job.value) return <Opened catalogue={job.value} isForLoans={isForLoans} news={news} />;
  if (job.status === "working") return <p class="loading">{t().opening}</p>;
  const isGone = job.status === "failed" && isRefusal(job.error) && job.error.code === "catalogue-gone";
  return (
    <div class="stack products-empty">
      <h1>{t().title}</h1>
      {isGone ? (
        <Notice kind="error">{t().gone(catalogueName(label))}</Notice>
      ) : (
        <JobStatus job={job} describe={describeCatalogueFault} />
      )}
      {newer && news}
      <ImportCatalogue />
    </div>
  );
}

interface OpenedProps {
  catalogue: OpenCatalogue;
  isForLoans: boolean;
  /** How it stands with the catalogue in use, if that is another. */
  news: ComponentChildren;
}

function Opened({ catalogue, isForLoans, news }: OpenedProps) {
  const hasLoans = catalogue.outline.products.some(({ isLoan }) => isLoan);
  return (
    <div class="stack products" style={brandStyle(catalogue.outline.brand.colour)}>
      <Letterhead outline={catalogue.outline} tab={isForLoans ? "loans" : hasLoans ? "quote" : undefined} />
      {news}
      {!isForLoans ? (
        <Quote catalogue={catalogue} />
      ) : hasLoans ? (
        <Loans catalogue={catalogue} />
      ) : (
        <header class="product-heading">
          <h1>{t().tabs.loans}</h1>
          <p>{t().noLoans}</p>
        </header>
      )}
    </div>
  );
}
