// From a refusal of a catalogue's file to the control that it is about.
import type { Control, Form } from "../../../kit/form/form";
import { isRefusal } from "../../../kit/refusal";

interface Place {
  /** Absent for a field outside the products and riders. */
  list?: "products" | "riders";
  at: number;
  /** Within that product or rider. */
  field: string;
}

export function placeOf(error: unknown): Place {
  const [, list, at, field = ""] =
    (isRefusal(error) && /^(?:(products|riders)\[(\d+)\]\.)?(.*)/.exec(error.field)) || [];
  return { list: list as Place["list"], at: Number(at), field };
}

/** A table's rows have no control, though the rule for cash values answers for the same path. */
export const controlAt = (form: Form, field: string): Control | undefined =>
  /^(rates|cashValues\.(by|rows))/.test(field) ? undefined : form.blame({ code: "", field });
