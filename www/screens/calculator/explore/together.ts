// Panels that are drawn in one frame cost a slow phone about half as much as in a frame each.

/** How long a panel's figures wait for those of slower ones. */
const PATIENCE_MS = 100;

let working = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
const waiting: (() => void)[] = [];

function release(): void {
  clearTimeout(timer);
  timer = undefined;
  // A task each, so that a key need not wait for them all.
  for (const resume of waiting.splice(0)) setTimeout(resume);
}

/** The result of `work`, held back until the other work that was passed here has ended too. */
export async function together<T>(work: Promise<T>): Promise<T> {
  working++;
  const result = await work.finally(() => --working === 0 && release());
  if (working === 0) return result;
  timer ??= setTimeout(release, PATIENCE_MS);
  await new Promise<void>((resume) => waiting.push(resume));
  return result;
}
