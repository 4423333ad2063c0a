// Who a form starts with.
import type { Life } from "#core";

export const COUPLE: Life[] = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];
