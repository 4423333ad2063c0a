// The one undo history. Whatever overwrites or removes users' work, on any screen, makes a step in it.
import { signal } from "@preact/signals";
import type { Language } from "../../kit/i18n/language";
import type { Change } from "../storage/database";
import { readLocal, writeLocal } from "../storage/local";
import { setAside } from "./aside";
import { pieces } from "./keep";
import { ignoreSecondTap } from "./second-tap";

/** A whole sentence that says what was done, as in `(language) => t(language).removed`. */
export type Say = (language: Language) => string;

/** The records of pieces of work, by name. Null where a piece had none. */
export type Snapshot = Record<string, string | null>;

/** Undoing swaps what a step holds with what is there, so that redoing is the same swap and nothing is ever dropped. */
export interface Step extends Undoing {
  say: Say;
  /** The work that the swap puts in place. */
  work: Snapshot;
  /** The same pieces as the step left them, to tell whether anything has been typed since. */
  left: Snapshot;
  /** The saved quotes and bases that the swap puts in place. */
  records: Change[];
  undone?: boolean;
  /** The last swap also took away what had been typed since the step. */
  tookTyping?: boolean;
}

const DEPTH = 30;

interface History {
  /** Newest first. */
  steps: Step[];
  /** The index of the step that the shell shows. */
  offered?: number;
}

function storedHistory(): History | undefined {
  const revive = (stored: unknown): History => {
    const { steps, offered } = stored as { steps: (Step & { words: Record<Language, string> })[]; offered?: number };
    return { offered, steps: steps.map((step) => ({ ...step, say: (language) => step.words[language] })) };
  };
  return readLocal("history", revive, "sessionStorage");
}

/** It belongs to this tab, and outlasts a reload. */
export const history = signal<History>(storedHistory() ?? { steps: [] });

/** Goes up with each undo and redo. */
export const swaps = signal(0);

export function setHistory({ steps, offered }: History): void {
  history.value = { steps, offered };
  const stored = steps.map((step) => ({ ...step, words: { en: step.say("en"), id: step.say("id") } }));
  // Where storage is short, the oldest steps last only until a reload.
  for (let count = stored.length; count >= 0; count--) {
    try {
      if (writeLocal("history", { steps: stored.slice(0, count), offered }, "sessionStorage")) return;
    } catch {
      // A damaged record may hold what JSON cannot write.
    }
  }
}

export function addStep(step: Step, earlier = history.peek().steps): void {
  ignoreSecondTap();
  setHistory({ steps: [step, ...earlier].slice(0, DEPTH), offered: 0 });
}

export const snapshot = (names = Object.keys(pieces.peek())): Snapshot =>
  Object.fromEntries(names.map((name) => [name, pieces.peek()[name]?.text() ?? null]));

export const sameWork = (a: Snapshot, b: Snapshot): boolean => Object.keys(a).every((name) => a[name] === b[name]);

export interface Undoing {
  /** Steps of one run, with nothing typed between them, are undone as one. */
  run?: string;
  /** For an action that replaces the work whole. What it displaces is also set aside, and so outlasts the tab. */
  lasting?: boolean;
}

/** Not what is fresh, or just as an earlier step left it: case after case must not push the user's own work out. */
function setAsideDisplaced(displaced: Snapshot): void {
  for (const [name, text] of Object.entries(displaced)) {
    const opened = history.peek().steps.some((step) => step.lasting && !step.undone && step.left[name] === text);
    if (text && !opened && text !== pieces.peek()[name]?.freshText?.()) setAside({ name, text, at: Date.now() });
  }
}

/** What the action in progress has to say. */
let sayings: Say[] | undefined;

/**
 * Runs `action`, and offers to undo all that it changes in kept work. An action that changes nothing makes no step, and
 * one inside another joins it.
 */
export function undoable(say: Say, action: () => void, { run, lasting }: Undoing = {}): void {
  if (sayings) {
    sayings.push(say);
    return action();
  }
  const said = (sayings = [say]);
  const before = snapshot();
  try {
    action();
  } finally {
    sayings = undefined;
    const after = snapshot();
    const changed = Object.keys(before).filter((name) => before[name] !== after[name]);
    if (changed.length > 0) {
      const [last, ...earlier] = history.peek().steps;
      const goesOn = run && last?.run === run && !last.undone && sameWork(last.left, before) ? last : undefined;
      const work = { ...Object.fromEntries(changed.map((name) => [name, before[name] ?? null])), ...goesOn?.work };
      const sayAll: Say = (language) => said.map((one) => one(language)).join(" ");
      if (lasting) setAsideDisplaced(work);
      addStep({ say: sayAll, work, left: snapshot(Object.keys(work)), records: [], run, lasting }, goesOn && earlier);
    }
  }
}
