// Undoing and redoing. Only the shell's offer needs this, so it is no part of the first download.
import { batch } from "@preact/signals";
import { navigate } from "../route";
import { commit } from "../storage/database";
import { contentOf, readText } from "../storage/local";
import { asideRevision, discardAside, listAside, type SetAside, setAside, storeAside } from "./aside";
import { type Piece, pieces } from "./keep";
import { ignoreSecondTap } from "./second-tap";
import { history, type Say, setHistory, type Snapshot, snapshot, type Step, swaps, undoable } from "./undo";

const LOAD_WITHIN_MS = 20_000;

/** Goes to the work's screen if it has not been loaded since the last reload. */
async function pieceNamed(name: string): Promise<Piece> {
  const deadline = Date.now() + LOAD_WITHIN_MS;
  if (!pieces.peek()[name]) navigate(`/${name}`);
  for (;;) {
    const piece = pieces.peek()[name];
    if (piece) return piece;
    if (Date.now() > deadline) throw new Error(`${name} could not be loaded`);
    await new Promise((resume) => setTimeout(resume, 50));
  }
}

/** What a lasting step had set aside is back in hand, and the user's own work that it displaces takes its place. */
function exchangeAside(step: Step, displaced: Snapshot): void {
  discardAside(({ name, text }) => step.work[name] === text);
  for (const [name, text] of Object.entries(displaced)) {
    if (text && (step.undone || text !== step.left[name])) setAside({ name, text, at: Date.now() });
  }
}

/** A record's content with its keys in order, since reading it back may reorder them. */
function canonical(text: string | null | undefined): string | undefined {
  const sorted = (_: string, part: unknown) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part;
  try {
    return text ? JSON.stringify(contentOf(text), sorted) : undefined;
  } catch {
    return text ?? undefined;
  }
}

/** Whether the step's work has changed since, so that a swap would take that too. A component that asks follows it. */
export function isOvertaken({ left }: Step): boolean {
  return Object.entries(left).some(([name, text]) => {
    const piece = pieces.value[name];
    void piece?.changes.value;
    const now = piece ? piece.text() : (readText(name, "sessionStorage") ?? readText(name));
    // Work that is not open and has no record is fresh, which only its screen can write out.
    if (!(piece || now) || now === text) return false;
    // This is asked at every keystroke, and no order of keys changes a record's length.
    return (piece && now?.length !== text?.length) || canonical(now) !== canonical(text);
  });
}

let swapping = false;

/** Undoes a step, or redoes one that was undone. If it throws, nothing has changed. */
export async function swap(step: Step): Promise<void> {
  if (swapping || !history.peek().steps.includes(step)) return;
  swapping = true;
  ignoreSecondTap();
  try {
    const names = Object.keys(step.work);
    const restorers: (() => void)[] = [];
    for (const name of names) restorers.push((await pieceNamed(name)).restorer(step.work[name] ?? undefined));
    const records = step.records.length > 0 ? await commit(step.records) : [];
    const work = snapshot(names);
    const tookTyping = isOvertaken(step);
    batch(() => restorers.forEach((restore) => restore()));
    if (step.lasting) exchangeAside(step, work);

    const swapped: Step = { ...step, work, left: snapshot(names), records, undone: !step.undone, tookTyping };
    const steps = history.peek().steps.map((other) => (other === step ? swapped : other));
    setHistory({ steps, offered: steps.indexOf(swapped) });
    swaps.value++;
  } finally {
    swapping = false;
  }
}

/** The step that Undo takes back next. */
export const nextToUndo = (): Step | undefined => history.value.steps.find((step) => !step.undone);

export const closeOffer = (): void => setHistory({ steps: history.peek().steps });

// So that discarding what was set aside can be undone like anything else.
const asideList: Piece = {
  text: () => JSON.stringify(listAside()),
  changes: asideRevision,
  restorer: (text) => () => void storeAside(JSON.parse(text ?? "[]") as SetAside[]),
};
pieces.value = { ...pieces.peek(), aside: asideList };

/** Puts work that was set aside in the place of the present work. Throws if it cannot be read. */
export async function openAside({ name, text }: SetAside, say: Say): Promise<void> {
  const restore = (await pieceNamed(name)).restorer(text);
  undoable(say, restore, { lasting: true });
  discardAside((record) => record.text === text);
}
