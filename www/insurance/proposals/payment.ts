import type { PolicyIllustration } from "../illustrations/illustration";

/** A policy's first payment, and whether it is made every month. */
export function paymentOf(policy: PolicyIllustration): { premium: number; monthly: boolean } {
  const frequency = policy.kind ? policy.request.frequency : policy.quote.frequency;
  return { premium: policy.quote.premium, monthly: frequency === 12 };
}
