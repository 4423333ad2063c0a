import type { Commutation, StatusColumns } from "#full";
import { statusName, survivorsName } from "../../../insurance/products/words";
import { t } from "./messages";

export const METHODS = ["prospective", "retrospective", "fackler"] as const;

/** By the sets of survivors in which it holds. */
export function nameOfStatus({ sets }: Commutation, { holds }: StatusColumns): string {
  const holdsWhere = (test: (alive: boolean[]) => boolean) => sets.every((alive, set) => holds[set] === test(alive));
  if (holdsWhere(() => true)) return t().statuses.always;
  if (holdsWhere((alive) => alive.every(Boolean))) return t().statuses.all;
  if (holdsWhere((alive) => alive.some(Boolean))) return t().statuses.any;
  const life = [0, 1].find((life) => holdsWhere((alive) => !!alive[life]));
  const own = sets.filter((_, set) => holds[set]).map(survivorsName);
  return (life === undefined ? own.join(t().or) : statusName({ life })).toLowerCase();
}

/** Whether a policy stays in force after a death, so that its reserve is an average. */
export const outlastsADeath = ({ statuses }: Commutation): boolean => !!statuses[0]?.holds.slice(1).some(Boolean);
