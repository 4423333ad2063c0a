import type { Dependence } from "#core";

type WithStrength<One> = One extends unknown ? ("theta" extends keyof One ? One : never) : never;

/** A copula is a kind of dependence that has a strength. */
export type AnyCopula = WithStrength<Dependence>;
export type FamilyKind = AnyCopula["kind"];

/** The two ways to give a copula's strength. */
export type Measure = "theta" | "tau";

/** All that the page knows of a family of copulas. */
export interface Family {
  name: string;
  /** The θ at which the lives are independent, if only in the limit. */
  independentAt: number;
  /** Whether its strength can be negative. */
  signed?: boolean;
  /** What the form starts from, where θ = 1.5 and τ = 0.3 are out of its reach. */
  usual?: Record<Measure, number>;
  /** What a premium table runs over, where θ from 1 to 5 and τ up to 0.8 are out of its reach. */
  spans?: Record<Measure, [from: number, to: number, step: number]>;
  /** Left out of a sweep or a fit until the user asks for it. */
  onRequest?: boolean;
}
