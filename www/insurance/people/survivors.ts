// Sets of lives, as a list of who is alive.

export const MOST_LIVES = 6;

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Every set of lives but the empty one. */
export const survivorSets = (lives: number): { alive: boolean[] }[] =>
  upTo(2 ** lives - 1).map((set) => ({ alive: upTo(lives).map((life) => ((set + 1) >> life) % 2 === 1) }));

/** Most survivors first, and then in the order of the lives. */
export function inOrderOfSurvivors<T extends { alive: boolean[] }>(states: T[]): T[] {
  const rank = ({ alive }: T) => alive.reduce((sum, lives, index) => sum + (lives ? 1 + 0.5 ** (index + 1) : 0), 0);
  return [...states].sort((a, b) => rank(b) - rank(a));
}
