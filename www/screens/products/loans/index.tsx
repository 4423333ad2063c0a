// A bank's file of loans: the user confirms its columns, and gets its rows back with their premiums.
import "./loans.css";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FilePreview, LoanColumn, LoanOptions, ProductOutline } from "#full";
import type { OpenCatalogue } from "../../../insurance/catalogues/open";
import { readSetting } from "../../../insurance/files/FileReading";
import { keptFile, type Picked } from "../../../insurance/files/kept";
import { readMapping } from "../../../insurance/files/Mapping";
import { t as files } from "../../../insurance/files/messages";
import { Picker } from "../../../insurance/files/Picker";
import { describeFileRefusal } from "../../../insurance/files/refusals";
import { Form, typeOver } from "../../../kit/form/form";
import { BareControls } from "../../../kit/form/FormView";
import { Button, Card } from "../../../kit/ui";
import { JobStatus, useJob } from "../../../platform/worker";
import { controlsToMend, describeFileFault, SETTLED_BY } from "./faults";
import { t } from "./messages";
import { Result } from "./Result";
import { meaningsFor, roleOption } from "./roles";

const kept = keptFile("loans");
const SHEET = "loans-sheet";

function readOptions(form: Form, preview: FilePreview<LoanColumn>, product: ProductOutline): LoanOptions {
  const say = t(product);
  const sheets = preview.sheets.map((sheet) => ({ value: sheet, label: sheet }));
  const place = "options";
  return {
    sheet: sheets.length > 1 ? form.choice(SHEET, files().sheet, sheets, preview.sheet, { place: "file" }) : undefined,
    columns: readMapping(form, preview, meaningsFor(product), (meaning) => roleOption(meaning, product)),
    date: form.date("loans-date", say.date, { placeholder: say.none, place }),
    loanRate: product.hasRates ? undefined : form.optional("loans-rate", say.loanRate, "percent", say.none, { place }),
    dateOrder: readSetting(form, SETTLED_BY["ambiguous-date"], say.dateOrder, say.dateOrders, place),
    rateUnit: product.hasRates
      ? undefined
      : readSetting(form, SETTLED_BY["ambiguous-rate"], say.rateUnit, say.rateUnits, place),
    letterP: product.lives.some(({ needsSex }) => needsSex)
      ? readSetting(form, SETTLED_BY["ambiguous-letter"], say.letterP, say.lettersP, place)
      : undefined,
    decimal: readSetting(form, SETTLED_BY["ambiguous-number"], files().decimal, files().decimals, place),
  };
}

export default function Loans({ catalogue: { source, outline } }: { catalogue: OpenCatalogue }) {
  const { file, settings, answers } = kept;
  const form = new Form({}, { ...settings, ...answers });
  const offered = outline.products.filter(({ isLoan }) => isLoan);
  const id = form.choice(
    "loans-product",
    t().product,
    offered.map(({ id, name }) => ({ value: id, label: name })),
    undefined,
    { place: "file" },
  );
  const product = offered.find((one) => one.id === id) as ProductOutline;

  const sheet = settings[SHEET];
  const previewing = useJob(file && ((engine) => engine.previewLoans(file.content, { sheet })), [file, sheet]);
  const options = previewing.value && readOptions(form, previewing.value, product);

  // Any change to the file, the columns or the rates needs confirming again, and takes the old premiums away.
  const asked = JSON.stringify([source.key, id, options]);
  const [confirmed, setConfirmed] = useState<{ file: Picked; asked: string }>();
  const isReadable = !form.unread;
  const isConfirmed = isReadable && confirmed?.file === file && confirmed?.asked === asked;
  const job = useJob(
    file && options && isConfirmed
      ? (engine, progress) => engine.quoteLoansOn(source, file.content, id, options, progress)
      : undefined,
    [confirmed],
  );
  if (job.status === "failed") for (const name of controlsToMend(job.error)) form.refuse(name, t().choose);

  const status = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (job.status === "working" || job.status === "failed") status.current?.scrollIntoView({ block: "nearest" });
  }, [job.status]);

  function onType(name: string, text: string): void {
    if (name === "loans-product") kept.answer(name, text);
    else kept.setSettings(typeOver(name === SHEET ? {} : kept.settings, { [name]: text }));
  }
  function onPick(picked: Picked | undefined): void {
    kept.pick(picked);
    kept.answer("loans-product", id);
  }
  const controlsIn = (place: string) => (
    <BareControls controls={form.controls.filter((control) => control.place === place)} onType={onType} />
  );

  return (
    <>
      <header class="product-heading">
        <h1>{t(product).title}</h1>
        <p class="muted">{t(product).lead}</p>
      </header>
      <Card title={t().file} lead={t(product).fileLead}>
        <div class="fields">{controlsIn("file")}</div>
        <Picker name="loans" picked={file} onPick={onPick} />
        {kept.isTooLarge && <p class="muted small">{files().notKept}</p>}
        <JobStatus job={previewing} describe={describeFileRefusal} />
      </Card>
      {file && options && (
        <Card title={t().columns} lead={t().columnsLead} name="loan-columns">
          <div class="fields column-mapping">{controlsIn("columns")}</div>
          <div class="fields loan-options">{controlsIn("options")}</div>
          <div class="row">
            <Button
              kind="primary"
              name="quote-loans"
              disabled={!isReadable}
              onClick={() => setConfirmed({ file, asked })}
            >
              {t().confirm}
            </Button>
          </div>
          <div ref={status} class="loan-status">
            <JobStatus job={job} describe={(error) => describeFileFault(error, product)} />
          </div>
        </Card>
      )}
      {file && options && job.value && (
        <Result quoted={{ file: job.value, catalogue: outline, product, options, fileName: file.name }} />
      )}
    </>
  );
}
