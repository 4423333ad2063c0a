import type { ProductOutline } from "#full";
import { isRefusal } from "../../../kit/refusal";

/** The engine first holds a length to its own bounds, such as 2,400 months. What a user needs are the product's. */
export function asNotSold<Fault>(fault: Fault, product: ProductOutline): Fault | { code: string; field: string } {
  const isOfLength =
    isRefusal(fault) && fault.code === "out-of-range" && fault.field === (product.isLoan ? "months" : "years");
  return isOfLength ? { code: "not-offered", field: fault.field } : fault;
}
