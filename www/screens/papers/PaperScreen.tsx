import type { Study, StudyCount, StudyName } from "#full";
import type { Provenance } from "../../insurance/figures/provenance";
import { type Setting, Settings, settingsOf } from "../../insurance/figures/settings";
import { DASH } from "../../kit/i18n/format";
import { Card, Notice } from "../../kit/ui";
import { JobStatus, useJob } from "../../platform/worker";
import { Cases } from "./Cases";
import { imported, importedFor, readInputs } from "./inputs";
import { InputsForm } from "./InputsForm";
import { t } from "./messages";
import { Morbidity } from "./Morbidity";
import type { Paper } from "./paper";
import { StudyPlot } from "./StudyPlot";
import { StudyTable } from "./StudyTable";
import { ThreeWays } from "./ThreeWays";

const asPublished = new Map<StudyName, Study>();

/** The paper on its own inputs, and on the reader's. `study` is undefined until it fits what is typed. */
function useStudy({ name, inputs: specs }: Paper) {
  const first = useJob(asPublished.has(name) ? undefined : (engine) => engine.study(name), [name]);
  if (first.value) asPublished.set(name, first.value);
  const own = asPublished.get(name);
  const read = own && readInputs(name, specs, own.inputs);
  const [inputs, changed] = [read?.inputs, !!read?.changed.length];
  const second = useJob(changed && inputs ? (engine) => engine.study(name, inputs) : undefined, [
    JSON.stringify(inputs),
    imported.value,
  ]);
  return { own, read, study: changed ? second.value : own, job: own ? second : first };
}

export function PaperScreen({ paper }: { paper: Paper }) {
  const words = paper.words();
  const { own, read, study, job } = useStudy(paper);
  const refusal = job.status === "failed" ? job.error : undefined;
  const marked = read?.form.unread ?? read?.form.blame(refusal);
  const ownTable = importedFor(paper.name);
  const provenance: Provenance = { basis: null, contract: ownTable && { mortality: ownTable.mortality } };
  const settings: Setting[] = [[t().citation, paper.citation], ...(read ? settingsOf(read.form) : [])];

  return (
    <>
      <header class="paper-head stack">
        <a class="paper-back no-print" href="#/papers">
          <span aria-hidden="true">←</span> {t().allPapers}
        </a>
        <h1 tabIndex={-1}>{words.title}</h1>
        <p class="muted small">
          <cite lang="en">{paper.citation}</cite>{" "}
          {paper.doi && (
            <a href={`https://doi.org/${paper.doi}`} target="_blank" rel="noreferrer">
              doi:{paper.doi}
            </a>
          )}
        </p>
        <div class="paper-counts">
          <Count name="in-tables" count={own?.inTables} label={t().inTables} />
          <Count name="in-text" count={own?.inText} label={t().inText} />
        </div>
        {!own && <JobStatus job={job} />}
      </header>

      <div class="paper-pair">
        <Card title={t().model}>
          <Points points={words.model} />
        </Card>
        <Card title={t().findings} lead={t().findingsLead}>
          <Points points={words.findings} />
        </Card>
      </div>

      {read && (
        <Settings.Provider value={settings}>
          <Card name="tables" title={t().tables} lead={t().key(words.tolerance)}>
            <ThreeWays />
            <div>
              <InputsForm paper={paper.name} {...read} refusal={refusal} />
              <div class="paper-status">
                {marked ? <Notice kind="warning">{t().mend}</Notice> : <JobStatus job={job} />}
                {study?.changed && <Notice>{t().changed}</Notice>}
                {ownTable?.incidence === "critical-illness" && <Notice>{t().onIncidence}</Notice>}
              </div>
              {paper.tables.map((layout, index) => (
                <StudyTable
                  key={layout.id}
                  {...{ study, layout, provenance }}
                  authors={paper.authors}
                  title={words.tables[layout.id] ?? layout.id}
                  open={index === 0}
                />
              ))}
            </div>
          </Card>
          <Card name="plots" title={t().plots}>
            <div class="paper-pair">
              {paper.plots.map((layout) => (
                <StudyPlot
                  key={layout.id}
                  paper={paper.name}
                  {...{ study, layout, provenance }}
                  title={words.plots[layout.id] ?? layout.id}
                />
              ))}
            </div>
          </Card>
          {paper.morbidity && <Morbidity paper={paper.name} inUse={Boolean(study && ownTable)} />}
          {study && <Cases paper={paper} study={study} />}
        </Settings.Provider>
      )}
    </>
  );
}

function Count({ name, count, label }: { name: string; count?: StudyCount; label: string }) {
  if (count?.printed === 0) return null;
  return (
    <p>
      <strong data-testid={name}>{count ? t().of(count.reproduced, count.printed) : DASH}</strong> {label}
    </p>
  );
}

const Points = ({ points }: { points: string[] }) => (
  <ul class="paper-points">
    {points.map((point) => (
      <li key={point}>{point}</li>
    ))}
  </ul>
);
