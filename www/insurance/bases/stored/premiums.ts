// So that nobody moves a quote to a basis without having seen what it costs there.
import { translations } from "../../../kit/i18n/language";
import { usePremiumInCalculator } from "../../handover";
import type { HeldBasis } from "./held";

const t = translations({
  en: { premiums: (now: string, then: string) => `Your quote now: ${now}. On the new basis: ${then}.` },
  id: { premiums: (now, then) => `Simulasi Anda sekarang: ${now}. Dengan basis baru: ${then}.` },
});

/** What the open quote costs now, and would cost on `basis`. */
export function useBothPremiums(basis: HeldBasis): { sentence: string; known: boolean } {
  const [now, then] = [usePremiumInCalculator(), usePremiumInCalculator(basis)];
  return { sentence: t().premiums(now ?? "…", then ?? "…"), known: Boolean(now && then) };
}
