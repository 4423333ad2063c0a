// Checks that stored data has the shape that the page is about to rely on. Further keys are allowed.

export type Shape = (value: unknown) => boolean;

export const text: Shape = (value) => typeof value === "string";
export const flag: Shape = (value) => typeof value === "boolean";
export const figure: Shape = (value) => typeof value === "number" && Number.isFinite(value);

export const oneOf =
  (...allowed: unknown[]): Shape =>
  (value) =>
    allowed.includes(value);

export const maybe =
  (shape: Shape): Shape =>
  (value) =>
    value == null || shape(value);

export const listOf =
  (shape: Shape, max: number, min = 0): Shape =>
  (value) =>
    Array.isArray(value) && value.length >= min && value.length <= max && [...value].every(shape);

export const fields =
  (shapes: Record<string, Shape>): Shape =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(shapes).every(([key, shape]) => shape((value as Record<string, unknown>)[key]));
