// The frame of every analysis: its settings, its work in the worker, and its result or why there is none.
import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { Settings, settingsOf } from "../../../insurance/figures/settings";
import { isRefusal } from "../../../kit/refusal";
import { Card } from "../../../kit/ui";
import { JobStatus, type Remote, useJob } from "../../../platform/worker";
import { Form } from "../../../kit/form/form";
import { FormView } from "../../../kit/form/FormView";
import { type Priced, usePriced } from "../pricing";
import { SteadyHeight } from "../../../kit/ui/SteadyHeight";
import { typeInOptions, work } from "../work";

export interface Run<Options> extends Priced {
  engine: Remote;
  options: Options;
  progress: (share: number) => void;
}

interface Props<Options, Result> {
  /** Also the prefix of its controls' names: the engine's `draws` is the control `<name>.draws`. */
  name: string;
  title: string;
  lead: string;
  /** The settings of the work. */
  read?: (form: Form) => Options;
  run: (run: Run<Options>) => Promise<Result>;
  /** Why the analysis cannot be made of this contract. */
  unfit?: string | false;
  children: (result: Result, priced: Priced, options: Options) => ComponentChildren;
}

export function Analysis<Result, Options = undefined>(props: Props<Options, Result>) {
  const { name, title, lead, read, run, unfit, children } = props;
  const priced = usePriced();
  const around = useContext(Settings);
  const form = new Form({}, work.value.options);
  const options = (unfit ? undefined : read?.(form)) as Options;
  const ready = priced && !unfit && !form.unread;
  const job = useJob(ready ? (engine, progress) => run({ ...priced, engine, options, progress }) : undefined, [
    priced,
    JSON.stringify(options),
  ]);
  const error = job.status === "failed" ? job.error : undefined;
  const refusal = isRefusal(error) ? { ...error, message: error.message, field: controlOf(name, error.field) } : error;
  const done = priced && job.status === "done";
  return (
    <Card name={name} title={title} lead={lead}>
      {unfit && <p>{unfit}</p>}
      {form.controls.length > 0 && <FormView form={form} onType={typeInOptions} refusal={refusal} />}
      <SteadyHeight filled={!!done || !!unfit}>
        {done ? (
          <Settings.Provider value={[...around, ...settingsOf(form)]}>
            {children(job.value, priced, options)}
          </Settings.Provider>
        ) : (
          !form.blame(refusal) && <JobStatus job={job} />
        )}
      </SteadyHeight>
    </Card>
  );
}

const controlOf = (name: string, field: string): string => field && `${name}.${field.replace(/^options\./, "")}`;
