import type { PolicyIllustration } from "../../insurance/illustrations/illustration";
import { formatExactMoney } from "../../kit/i18n/format";
import { language } from "../../kit/i18n/language";
import { Button, Card } from "../../kit/ui";
import { SteadyHeight } from "../../kit/ui/SteadyHeight";
import { JobStatus, remote } from "../../platform/worker";
import { useJobOn } from "../../platform/worker/job";
import { changePolicies } from "./draft";
import { waysToFit } from "./ways";
import { t } from "./messages";
import type { Context, PolicyReading } from "./policy";

const QUIET_MS = 300;

interface Props {
  context: Context;
  readings: PolicyReading[];
  illustrations: PolicyIllustration[];
  /** Differs whenever the proposal does. */
  inputs: string;
}

export function Fit({ context, readings, illustrations, inputs }: Props) {
  const job = useJobOn(
    remote,
    (engine) => waysToFit(engine, context, readings, illustrations),
    [inputs, language.value],
    QUIET_MS,
  );
  return (
    <div class="no-print">
      <Card title={t().fit} name="fit">
        <SteadyHeight filled={!!job.value}>
          {job.status === "working" ? <p class="muted">{t().fitting}</p> : <JobStatus job={job} />}
          {job.value?.length === 0 && <p>{t().noWay}</p>}
          {job.value?.map(({ says, policies, total }, at) => (
            <div key={says} class="way-to-fit">
              <p id={`way-${at}`}>
                {says} <strong>{t().wouldCost(formatExactMoney(total))}</strong>
              </p>
              <Button
                name="fit"
                aria-describedby={`way-${at}`}
                onClick={() => changePolicies((chosen) => t(chosen).fitted, policies)}
              >
                {t().use}
              </Button>
            </div>
          ))}
        </SteadyHeight>
      </Card>
    </div>
  );
}
