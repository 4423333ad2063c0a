// The textbook's columns and reserves, on the page and as a workbook that works.
import type { Commutation as Columns } from "#full";
import { DataTable } from "../../../insurance/figures/tables";
import { download, safeFileName } from "../../../kit/export/download";
import { Button } from "../../../kit/ui";
import { useOutcome } from "../../../platform/storage/controls";
import { remote } from "../../../platform/worker";
import { Analysis, type Run } from "../analysis/Analysis";
import { t as shared } from "../analysis/options";
import type { Priced } from "../pricing";
import { isRefusal } from "../../../kit/refusal";
import { said } from "../../../kit/said";
import { t } from "./messages";
import { METHODS, nameOfStatus, outlastsADeath } from "./status";

async function run({ engine, request }: Run<undefined>): Promise<Columns | undefined> {
  if (!("sumAssured" in request.product) || request.lives.length > 2) return undefined;
  try {
    return await engine.commutation(request);
  } catch (error) {
    if (!isRefusal(error) || error.code !== "not-applicable") throw error;
  }
}

export const Commutation = () => (
  <Analysis name="commutation" title={t().title} lead={t().lead} run={run}>
    {(columns, source) => (columns ? <Tables columns={columns} source={source} /> : <p>{t().unfit}</p>)}
  </Analysis>
);

function Tables({ columns, source }: { columns: Columns; source: Priced }) {
  const { attempt, report } = useOutcome();
  const year = { header: shared().year, format: "integer" as const };
  async function save() {
    const [{ liveWorkbook }, reserves] = await Promise.all([import("./workbook"), remote().reserves(source.request)]);
    const file = await liveWorkbook(source, columns, reserves);
    return download(file, `${safeFileName(t().download)}.xlsx`) ? { say: () => t().saved } : undefined;
  }
  return (
    <>
      <div class="row no-print">
        <Button kind="primary" name="live-workbook" onClick={() => attempt(save)}>
          {t().download}
        </Button>
        <span class="muted small">{t().downloadHint}</span>
      </div>
      {report}
      {columns.statuses.map((status, at) => (
        <DataTable
          key={at}
          name={`commutation-${at}`}
          source={source}
          table={{
            name: t().columnsOf(nameOfStatus(columns, status)),
            columns: [
              year,
              { header: "v", format: "rate" },
              ...[..."lDNCM"].map((header) => ({ header, format: "decimal" as const })),
            ],
            rows: columns.discount.map((v, time) => [
              time,
              v,
              ...[status.l, status.d, status.n, status.c, status.m].map((it) => it[time] ?? null),
            ]),
          }}
        />
      ))}
      <DataTable
        name="three-methods"
        source={source}
        note={said([outlastsADeath(columns) && t().average, columns.fackler.includes(null) && t().faded]).join(" ")}
        table={{
          name: t().methodsTitle,
          columns: [year, ...METHODS.map((method) => ({ header: t().methods[method], format: "money" as const }))],
          rows: columns.discount.map((_, time) => [time, ...METHODS.map((method) => columns[method][time] ?? null)]),
        }}
      />
    </>
  );
}
