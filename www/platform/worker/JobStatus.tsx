import "./job.css";
import type { ComponentChildren } from "preact";
import { isRefusal } from "../../kit/refusal";
import { formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { describeRefusal } from "../../kit/i18n/refusal";
import { Button, Notice } from "../../kit/ui";
import type { Job } from "./job";
import { EngineUnavailable } from "./unavailable";

const t = translations({
  en: {
    working: "Calculating…",
    cancel: "Cancel",
    cancelled: "Cancelled. What you entered is kept.",
    retry: "Calculate again",
    unavailable: "The engine could not be downloaded. Check the connection. What you entered is kept.",
  },
  id: {
    working: "Menghitung…",
    cancel: "Batalkan",
    cancelled: "Dibatalkan. Isian Anda tetap ada.",
    retry: "Hitung lagi",
    unavailable: "Mesin hitung tidak dapat diunduh. Periksa sambungan. Isian Anda tetap ada.",
  },
});

export function Progress({ label, share, children }: { label: string; share?: number; children?: ComponentChildren }) {
  return (
    <div class="job">
      <label>
        <span>
          {label} {share === undefined ? "" : formatPercent(share, 0)}
        </span>
        {share === undefined ? <progress key="unknown" /> : <progress key="known" value={share} />}
      </label>
      {children}
    </div>
  );
}

interface Props {
  job: Job<unknown>;
  /** Words a refusal. */
  describe?: (error: unknown) => string;
}

/** Progress and a cancel button while a job runs, or why it has no result. Nothing once it is done. */
export function JobStatus({ job, describe = describeRefusal }: Props) {
  if (job.status === "working") {
    return (
      <Progress label={t().working} share={job.progress}>
        <Button onClick={job.cancel}>{t().cancel}</Button>
      </Progress>
    );
  }
  const retry = <Button onClick={job.retry}>{t().retry}</Button>;
  if (job.status === "cancelled") {
    return (
      <Notice>
        <p>{t().cancelled}</p>
        {retry}
      </Notice>
    );
  }
  if (job.status !== "failed") return null;
  return (
    <Notice kind="error">
      <p>{job.error instanceof EngineUnavailable ? t().unavailable : describe(job.error)}</p>
      {!isRefusal(job.error) && retry}
    </Notice>
  );
}
