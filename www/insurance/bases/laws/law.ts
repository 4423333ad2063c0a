import type { Mortality } from "#core";

/** A law is a kind of mortality that is given by numbers alone. */
export type LawKind = {
  [Kind in Mortality["kind"]]: ParametersOf<Kind>[keyof ParametersOf<Kind>] extends number ? Kind : never;
}[Mortality["kind"]];

type ParametersOf<Kind> = Omit<Extract<Mortality, { kind: Kind }>, "kind">;

export interface Parameter {
  label: () => string;
  /** What the form starts from. */
  usual: number;
}

/** All that the page knows of a law of mortality. */
export interface Law<Kind extends LawKind> {
  name: string;
  /** Says what the parameters mean. */
  formula: string;
  /** By the engine's names, in the form's order. */
  parameters: Record<keyof ParametersOf<Kind>, Parameter>;
}
