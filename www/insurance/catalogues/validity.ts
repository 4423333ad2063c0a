import { watchedToday } from "../../kit/input/day";
import type { CatalogueLabel } from "./shelf";

/** Rates that were sent ahead do not yet displace those in hand. */
export const hasBegun = ({ validFrom = "" }: CatalogueLabel): boolean => validFrom <= watchedToday();
