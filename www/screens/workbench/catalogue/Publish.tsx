// The last step: what has changed, and then the file.
import { useState } from "preact/hooks";
import { chooseCatalogue, keepOnDevice } from "../../../insurance/catalogues/arrival";
import { describeCatalogueFault } from "../../../insurance/catalogues/file-refusals";
import { catalogueName, shelf } from "../../../insurance/catalogues/shelf";
import { fileOf } from "../../../insurance/catalogues/store";
import { download } from "../../../kit/export/download";
import { describeAt } from "../../../kit/form/describe";
import { language } from "../../../kit/i18n/language";
import { isRefusal } from "../../../kit/refusal";
import { Button, Card, Notice } from "../../../kit/ui";
import { said } from "../../../kit/said";
import { useOutcome } from "../../../platform/storage/controls";
import { JobStatus, type Remote, useJob } from "../../../platform/worker";
import { contentOf, type DraftReading, openContent, parsed } from "./assemble";
import { controlAt, placeOf } from "./blame";
import { changesBetween } from "./changes";
import { builder, change } from "./draft";
import { t } from "./messages";
import { gapsOf, warningsOf } from "./warnings";

function obstaclesIn({ form, products, riders }: DraftReading): string[] {
  const unread = (own: typeof form) => own.unread && `${own.fullLabel(own.unread)}: ${own.unread.error}`;
  const of = (name: string, fault?: string | false) => fault && `${name || t().unnamed}. ${fault}`;
  return said([
    unread(form),
    products.length === 0 && t().noProducts,
    ...products.map((it) => of(it.product.name, unread(it.form) ?? (!it.isPriced && t().noRatesYet))),
    ...riders.map((it) => of(it.rider.name, unread(it.form) ?? (!it.rider.rates && t().noRatesYet))),
  ]);
}

const about = (name: string, lines: string[]): string[] => lines.map((line) => `${name}. ${line}`);

const warningsIn = ({ products }: DraftReading): string[] =>
  products.flatMap((own) => about(own.product.name, said([...warningsOf(own), own.isOnBasis && t().basisIsPublic])));

/** By its product's name and its field's label, where it has them. */
function describeIn(reading: DraftReading, error: unknown): string {
  const { list, at, field } = placeOf(error);
  const own = list && reading[list][at];
  const { form } = own ?? reading;
  const control = controlAt(form, field);
  if (!control) return describeCatalogueFault(error);
  const line = `${form.fullLabel(control)}: ${describeAt(control, error)}`;
  return own ? `${("product" in own ? own.product : own.rider).name}. ${line}` : line;
}

export function Publish({ reading }: { reading: DraftReading }) {
  const { attempt, clear, report } = useOutcome();
  const content = contentOf(
    reading,
    reading.products.map(({ product }) => product),
    true,
  );
  const [obstacles, inputs] = [obstaclesIn(reading), JSON.stringify(content)];
  const [asked, setAsked] = useState<string>();
  const isAsked = asked === inputs && obstacles.length === 0;

  async function review(engine: Remote) {
    const opened = await openContent(engine, content);
    const last = builder.peek().last ?? shelf.peek().inUse;
    const earlier = last && (await fileOf(last.key));
    const file = await parsed(opened.source.file);
    const changes = earlier && changesBetween(await parsed(earlier), file);
    return { opened, last, changes, gaps: file.products.flatMap((product) => about(product.name, gapsOf(product))) };
  }
  const job = useJob(isAsked ? review : undefined, [asked, language.value]);
  const { opened, last, changes, gaps = [] } = job.value ?? {};

  const publish = (isForDevice: boolean) =>
    attempt(async () => {
      if (!opened) return undefined;
      const { label } = await keepOnDevice(opened);
      if (isForDevice) {
        chooseCatalogue(label);
        return {
          say: () => (
            <>
              {t().inUse} <a href="#/products">{t().seeProducts}</a>
            </>
          ),
        };
      }
      change({ last: label });
      return download(opened.source.file, "catalogue.json") ? { say: () => t().published } : undefined;
    });
  return (
    <Card title={t().publish} lead={t().publishLead} name="builder-publish">
      {obstacles.length > 0 && (
        <ul>
          {obstacles.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {!isAsked && (
        <p>
          <Button
            kind="primary"
            name="review"
            disabled={obstacles.length > 0}
            onClick={() => (clear(), setAsked(inputs))}
          >
            {t().review}
          </Button>
        </p>
      )}
      {job.status === "failed" && isRefusal(job.error) ? (
        <Notice kind="error">{describeIn(reading, job.error)}</Notice>
      ) : (
        <JobStatus job={job} />
      )}
      {opened && (
        <>
          <div class="stack" data-testid="changes">
            <p>
              {!last
                ? t().isFirst
                : !changes
                  ? t().lastGone(catalogueName(last))
                  : (changes.length > 0 ? t().since : t().same)(catalogueName(last))}
            </p>
            {changes?.map(({ title, lines }, at) => (
              <div key={at}>
                <h3>{title}</h3>
                <ul>
                  {lines.map((line) => (
                    <li key={line}>{line}</li>
                  ))}
                </ul>
              </div>
            ))}
          </div>
          {[...warningsIn(reading), ...gaps].map((line) => (
            <Notice key={line} kind="warning">
              {line}
            </Notice>
          ))}
          <div class="row">
            <Button kind="primary" name="publish" onClick={() => publish(false)}>
              {t().download}
            </Button>
            <Button name="use-here" onClick={() => publish(true)}>
              {t().useHere}
            </Button>
            <code>{opened.label.fingerprint}</code>
          </div>
          {report}
        </>
      )}
    </Card>
  );
}
