// The product or rider that is open.
import type { ComponentChildren } from "preact";
import { describeCatalogueFault } from "../../../insurance/catalogues/file-refusals";
import { download, safeFileName } from "../../../kit/export/download";
import { describeAt } from "../../../kit/form/describe";
import { Faults, faultsOf } from "../../../kit/form/Faults";
import { formatNumber } from "../../../kit/i18n/format";
import { isRefusal } from "../../../kit/refusal";
import { Button, Card, Fold, Notice } from "../../../kit/ui";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { said } from "../../../kit/said";
import { useOutcome } from "../../../platform/storage/controls";
import { JobStatus, remote } from "../../../platform/worker";
import { useJobOn } from "../../../platform/worker/job";
import { undoable } from "../../../platform/work";
import { t as workbench } from "../messages";
import { type DraftReading, openContent, trialOf } from "./assemble";
import { controlAt, placeOf } from "./blame";
import { builder, change, nextId, replaceIn, type TablePart } from "./draft";
import { Fields, Folded } from "./Folds";
import { Generate } from "./Generate";
import type { Purpose } from "./grid-table";
import { ImportGrid } from "./ImportGrid";
import { t } from "./messages";
import { Preview } from "./Preview";
import { rateBook } from "./rate-book";
import { presentBasis, type Product } from "./read-generation";
import { warningsOf } from "./warnings";

const QUIET_MS = 250;

const describeTable = (table?: TablePart): string =>
  table
    ? t().tableSummary(formatNumber(table.count), table.by.map((key) => t().keys[key].toLowerCase()).join(", "))
    : t().noTable;

function TableFold({ id, name, table, purpose }: { id: number; name: string; table?: TablePart; purpose: Purpose }) {
  const remove = () =>
    replaceIn((language) => workbench(language).removed(t(language).tables[purpose.table]), id, {
      [purpose.table]: undefined,
    });
  return (
    <Fold name={`builder-${purpose.table}`} title={t().imports[purpose.table]} summary={describeTable(table)}>
      <ImportGrid id={id} name={name} purpose={purpose} />
      {table && (
        <p>
          <Button kind="danger" name={`remove-${purpose.table}`} onClick={remove}>
            {t().removeTable}
          </Button>
        </p>
      )}
    </Fold>
  );
}

interface EditorProps {
  id: number;
  name: string;
  reading: DraftReading;
  tables: { rates?: TablePart; cashValues?: TablePart };
  /** What else a reader of its rate book needs to work out a premium. */
  terms: [string, string | number][];
  children: ComponentChildren;
}

function Editor({ id, name, reading: { head }, tables, terms, children }: EditorProps) {
  const { attempt, report } = useOutcome();
  function remove(): void {
    const { products, riders } = builder.peek();
    const leastId = nextId(builder.peek());
    const others = <T extends { id: number }>(items: T[]) => items.filter((item) => item.id !== id);
    undoable(
      (language) => workbench(language).removed(name),
      () => change({ products: others(products), riders: others(riders), open: undefined, leastId }),
    );
  }
  async function exportBook() {
    const about = [[t().name, name], [t().edition, head.name], [t().insurer, head.insurer ?? ""], ...terms];
    const file = await rateBook(tables, about);
    return download(file, `${safeFileName(`${name} ${head.name}`)}.xlsx`) ? { say: () => t().downloaded } : undefined;
  }
  return (
    <Card title={name} name="builder-item">
      {children}
      <div class="row">
        <Button name="rate-book" disabled={!tables.rates} onClick={() => attempt(exportBook)}>
          {t().rateBook}
        </Button>
        <Button kind="danger" name="remove-item" onClick={remove}>
          {t().remove}
        </Button>
      </div>
      {report}
    </Card>
  );
}

export function RiderEditor({
  reading,
  own: { item, form, rider },
}: {
  reading: DraftReading;
  own: DraftReading["riders"][number];
}) {
  const [id, name] = [item.id, rider.name || t().unnamed];
  return (
    <Editor {...{ id, name, reading }} tables={item.source} terms={[[t().unit, t().units[rider.per ?? "cover"]]]}>
      <Fields form={form} id={id} place="names" />
      <TableFold
        id={id}
        name={name}
        table={rider.rates}
        purpose={{ table: "rates", isRider: true, hasSecondLife: false, per: rider.per }}
      />
    </Editor>
  );
}

function OnBasis({ own: { item, form, product } }: { own: Product }) {
  const present = presentBasis();
  const take = () =>
    typeof present !== "string" &&
    replaceIn((language) => t(language).tookBasis(product.name), item.id, { basis: present.basis });
  const isPresent = typeof present !== "string" && JSON.stringify(present.basis) === JSON.stringify(item.source.basis);
  return (
    <>
      <Notice kind="warning">{t().basisIsPublic}</Notice>
      <div class="row">
        <Button name="take-basis" disabled={typeof present === "string" || isPresent} onClick={take}>
          {t().takeBasis}
        </Button>
        <span class="muted small">
          {typeof present === "string"
            ? present
            : t().basisStates[isPresent ? "same" : item.source.basis ? "other" : "none"]}
        </span>
      </div>
      <Fields form={form} id={item.id} place="design" />
    </>
  );
}

export function ProductEditor({ reading, own }: { reading: DraftReading; own: Product }) {
  const { item, form, product, design, isOnBasis, isPriced } = own;
  const [id, name] = [item.id, product.name || t().unnamed];
  const content = trialOf(reading, [product]);
  const riders = reading.riders.filter(({ rider }) => product.riders?.includes(rider.id));
  const elsewhere =
    reading.form.controls.some(({ name, error }) => error && name !== "name") ||
    riders.some((it) => it.form.unread || !it.rider.rates);
  const isReady = isPriced && !form.unread && !elsewhere;
  const job = useJobOn(
    remote,
    isReady ? (engine) => openContent(engine, content) : undefined,
    [JSON.stringify(content)],
    QUIET_MS,
  );
  const error = job.status === "failed" ? job.error : undefined;
  const { list, field } = placeOf(error);
  const blamed = list === "products" ? controlAt(form, field) : undefined;
  if (blamed) form.refuse(blamed.name, describeAt(blamed, error));
  const faults = faultsOf(form).map((fault) => ({ ...fault, fold: `builder-${fault.fold}` }));

  const hasSecondLife = product.lives.max > 1;
  const terms: EditorProps["terms"] = [
    [t().unit, t().units.cover],
    [t().fee, product.fee ?? 0],
  ];
  if (design.joint) terms.push([t().joint, design.joint.map((weight) => formatNumber(weight, 0, 6)).join("; ")]);
  const fold = (place: "benefits" | "terms" | "limits" | "extras" | "medical" | "texts") => (
    <Folded form={form} id={id} place={place} refusal={error} />
  );
  return (
    <>
      <Editor {...{ id, name, reading, terms }} tables={isOnBasis ? {} : item.source}>
        <Fields form={form} id={id} place="names" />
        <div>{(["benefits", "terms", "limits", "extras", "medical", "texts"] as const).map(fold)}</div>
        <Fields form={form} id={id} place="pricing" />
        {isOnBasis && <OnBasis own={own} />}
        <div>
          {!isOnBasis && (
            <>
              <Fold name="builder-design" title={t().generating} open={!isPriced}>
                <Generate reading={reading} own={own} />
              </Fold>
              <TableFold
                id={id}
                name={name}
                table={item.source.rates}
                purpose={{ table: "rates", isRider: false, hasSecondLife: hasSecondLife && !design.joint }}
              />
            </>
          )}
          <TableFold
            id={id}
            name={name}
            table={item.source.cashValues}
            purpose={{ table: "cashValues", isRider: false, hasSecondLife }}
          />
        </div>
        {warningsOf(own).map((line) => (
          <Notice key={line} kind="warning">
            {line}
          </Notice>
        ))}
      </Editor>
      <Card title={t().preview} lead={t().previewLead} name="builder-preview">
        <SteadyHeight filled={!!job.value || !isReady}>
          {job.value && <Preview id={id} catalogue={job.value} />}
          <Faults faults={faults} />
          {said([!isPriced && t().noRatesYet, elsewhere && t().mendElsewhere]).map((line) => (
            <p key={line}>{line}</p>
          ))}
          {isRefusal(error) ? (
            !blamed && <Notice kind="error">{describeCatalogueFault(error)}</Notice>
          ) : (
            <JobStatus job={job} />
          )}
        </SteadyHeight>
      </Card>
    </>
  );
}
