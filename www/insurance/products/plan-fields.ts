// The form of a plan: its benefits, and their steps. Only the workbench loads it.
import type { Benefit, Lasting, Shares, Step } from "#core";
import type { Form, NumberDetails } from "../../kit/form/form";
import { parseDecimal } from "../../kit/input/number";
import { unread } from "../../kit/input/reading";
import { isRefusal } from "../../kit/refusal";
import type { Who } from "../people/status";
import { readRepayment, readSchedule } from "./mortgage";
import { t as words, usualWho, yearsOfStep } from "./plan";
import { t } from "./plan-messages";
import { readWho } from "./plan-who";
import type { ProductOf, Questions } from "./product";

export const BENEFITS = "product.benefits";

const MOST_BENEFITS = 20;

/** A policy year, counted from the end if it is negative. */
const YEAR: NumberDetails = {
  signed: true,
  hint: (year) => (year < 0 ? t().fromEnd(-year) : undefined),
  parse(text, typedIn) {
    const reading = parseDecimal(text, typedIn);
    return reading.ok && Number.isInteger(reading.value) && reading.value !== 0 ? reading : unread(t().notAYear);
  },
};

/** A share's upper limit only guards the arithmetic, and would puzzle whoever typed a minus. */
const SHARE: NumberDetails = {
  describe: (refusal) => (isRefusal(refusal) && (refusal.details?.value ?? 0) < 0 ? t().belowZero : undefined),
};

/** `usual` is what a new step starts as. */
function readStep(form: Form, path: string, usual: Step): Step {
  const oneYear = (form.at<Step>(path) ?? usual).year !== undefined;
  const span = form.choice(`${path}.span`, t().span, t().spans, oneYear ? "year" : "years");
  const share = () => form.number(`${path}.share`, t().share, "percent", { ...SHARE, fallback: usual.share });
  const change = (key: "step" | "growth") =>
    form.optional(`${path}.${key}`, t()[key], "percent", "0", { signed: true, hint: t().changeHints[key] });
  if (span === "year") {
    const fallback = form.numberAt(`${path}.from`, "decimal") ?? usual.year ?? 1;
    return { year: form.number(`${path}.year`, t().year, "whole", { ...YEAR, fallback }), share: share() };
  }
  const fallback = form.numberAt(`${path}.year`, "decimal") ?? 1;
  return {
    from: form.number(`${path}.from`, t().from, "whole", { ...YEAR, fallback }),
    to: form.optional(`${path}.to`, t().to, "whole", t().end, YEAR),
    share: share(),
    step: change("step"),
    growth: change("growth"),
  };
}

interface Place {
  path: string;
  /** As in "Benefit 2". */
  title: string;
  kind: Benefit["kind"];
  /** The plan's, unless it is for life. */
  years?: number;
}

function readShares(form: Form, { path: benefit, title, kind, years }: Place, part: "ofCover" | "ofPremiums") {
  const path = `${benefit}.${part}`;
  const given = form.at<Shares>(path);
  const { none, level, steps } = t().schedules;
  const schedules = { ...(kind !== "income" && { none }), level: kind === "survival" ? t().atEnd : level, steps };
  // A new benefit starts by paying the cover.
  const startsLevel = given === undefined ? part === "ofCover" && !form.at(`${benefit}.ofPremiums`) : true;
  const initial = Array.isArray(given) ? "steps" : startsLevel ? "level" : "none";
  form.group("");
  const schedule = form.choice(`${path}.as`, t().parts[part], schedules, initial);

  if (schedule === "none") return undefined;
  if (schedule === "level") {
    return form.number(path, t().share, "percent", { ...SHARE, initial: typeof given === "number" ? given : 1 });
  }
  const list = { add: t().addStep[part], title: (place: number) => t().steps[part](title, place + 1), least: 1 };
  const read = form.list(path, list, (at, _, id) => {
    // The first step starts by paying what the level share did.
    const share = id === 0 ? (form.numberAt(path, "percent") ?? 1) : 1;
    const year = id === 0 && years !== undefined ? -1 : id + 1;
    const step = readStep(form, at, kind === "survival" ? { year, share } : { share });
    const start = step.year === undefined ? "from" : "year";
    const isPast = years !== undefined && Math.abs(step[start] ?? 0) > years && !yearsOfStep(step, years);
    if (isPast) form.explain(`${at}.${start}`, t().outsideTerm);
    return step;
  });
  form.explain(`${path}.as`, t().yearHint);
  return read;
}

function readAmounts(form: Form, place: Place): { ofCover?: Shares; ofPremiums?: Shares } {
  const ofCover = readShares(form, place, "ofCover");
  const ofPremiums = readShares(form, place, "ofPremiums");
  if (ofCover === undefined && ofPremiums === undefined) form.refuse(`${place.path}.ofCover.as`, t().needsAmount);
  return { ofCover, ofPremiums };
}

interface Terms {
  status: Lasting;
  years?: number;
  /** It is a catalogue's product, whose loans get their rate and months from each quote. */
  isFiled?: boolean;
}

function readBenefit(ask: Questions, path: string, title: string, { status, years, isFiled }: Terms): Benefit {
  const { form } = ask;
  const lives = ask.people.length;
  const kind = form.choice<Benefit["kind"]>(`${path}.kind`, t().kind, words().kinds);
  const name = form.text(`${path}.name`, t().name, { placeholder: t().optional }).trim() || undefined;
  const place = { path, title, kind, years };

  const onDeath = () => {
    const who = readWho<Who>(form, `${path}.who`, t().who, { lives, as: "failing", usual: usualWho({ status }) });
    return { who: who ?? (status === "always" ? "joint" : undefined), ...ask.claims() };
  };
  const whileAlive = () => ({
    while: readWho<Lasting>(form, `${path}.while`, t().while, { lives, as: "lasting", usual: status, or: "always" }),
    after: readWho<Who>(form, `${path}.after`, t().after, { lives, as: "failing", usual: "none", or: "none" }),
  });

  switch (kind) {
    case "death":
      return { kind, name, ...onDeath(), ...ask.indexation(), ...readAmounts(form, place) };
    case "loan":
      if (isFiled) return { kind, name, ...onDeath(), schedule: readSchedule(form, path) } as Benefit;
      return {
        kind,
        name,
        ...onDeath(),
        ...readRepayment(form, path),
        months: form.optional(`${path}.months`, t().months, "whole", t().wholeTerm),
      };
    case "survival":
      return { kind, name, ...whileAlive(), ...ask.indexation(), ...readAmounts(form, place) };
    case "income":
      return {
        kind,
        name,
        ...whileAlive(),
        ...ask.instalments(),
        ...ask.indexation(),
        ofCover: readShares(form, place, "ofCover") as Shares,
      };
  }
}

/** Its controls are `status` and `payer` after `prefix`. */
export function readStatuses(form: Form, lives: number, prefix: string): { status: Lasting; payer: Who } {
  const lasting = { lives, as: "lasting" } as const;
  const asStatus = { ...lasting, usual: "joint", or: "always", hint: t().statusHint } as const;
  const status = readWho<Lasting>(form, `${prefix}status`, t().status, asStatus) ?? "joint";
  const usual = usualWho({ status });
  return { status, payer: readWho<Who>(form, `${prefix}payer`, t().payer, { ...lasting, usual }) ?? usual };
}

/** `askAt` gives the shared fields of the part at that path. */
export function readBenefits(form: Form, name: string, askAt: (path: string) => Questions, terms: Terms): Benefit[] {
  const title = (place: number) => t().benefit(place + 1);
  const list = { add: t().addBenefit, title, least: 1, most: MOST_BENEFITS };
  return form.list(name, list, (path, place) => readBenefit(askAt(path), path, title(place), terms));
}

export function readPlan(ask: Questions, askAt: (path: string) => Questions): ProductOf<"plan"> {
  const cover = { ...ask.sumAssured(), ...ask.yearsOrLife() };
  const { status, payer } = readStatuses(ask.form, ask.people.length, "product.");
  const benefits = readBenefits(ask.form, BENEFITS, askAt, { status, years: cover.years });
  return { kind: "plan", ...cover, status, payer, benefits };
}
