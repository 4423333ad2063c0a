// Puts a refusal beside the input that caused it.
import { isRefusal } from "../../kit/refusal";
import { translations } from "../../kit/i18n/language";
import { describeRefusal, type Unit } from "../../kit/i18n/refusal";
import { unread } from "../../kit/input/reading";
import type { Draft } from "./model";
import type { Problems } from "./to-request";

/** The name under which a refusal goes when no input of the calculator can mend it. */
const ELSEWHERE = "elsewhere";

/** The engine's field, our input, and how its figures are written. The first match counts. */
const PLACES: [RegExp, string, Unit?][] = [
  [/^lives\[(\d)\]\.(?:age|born)$/, "lives.$1.age"],
  [/^lives\[(\d)\]\.rating\.flatExtra$/, "lives.$1.flatExtra", "percent"],
  [/^lives\[(\d)\]\.rating\.(\w+)$/, "lives.$1.$2"],
  [/^lives\[(\d)\]\.sex$/, "lives.$1.sex"],
  [/^lives$/, "lives"],
  [/^date$/, "date"],
  [/^product\.(sumAssured|maturityBenefit|loan|payment)$/, "$1", "money"],
  [/^product\.(incomeByDeaths|incomeBySurvivors)\[(\d+)\].*/, "$1.$2", "money"],
  [/^product\.(loanRate|survivorShare)$/, "$1", "percent"],
  [/^product\.(kind|years|deferredYears|order|life)$/, "$1"],
  [/^product\.annuitant$/, "beneficiary"],
  [/^premiums\.years$/, "premiumYears"],
  [/^basis\.(interest|inflation)$/, "$1", "percent"],
  [/^basis\.dependence\.(?:theta|tau)$/, "strength"],
  [/^basis\.dependence\.multipliers\[(\d)\]$/, "widowed$1"],
  [/^basis\.dependence.*/, "dependence"],
  [/^(?:basis|lives\[\d\])\.mortality.*/, "table"],
];

function inputFor(name: string, { kind, paying }: Draft): string {
  if (name === "maturityBenefit" && kind === "family") return "lumpSum";
  return name === "premiumYears" && paying !== "limited" ? "paying" : name;
}

const t = translations({
  en: {
    survivors: "Tick some of the people but not all, and give each such group one income.",
    noStrength: "This cannot be 0. For no dependence, choose independent lives.",
  },
  id: {
    survivors: "Centang sebagian orang saja, dan beri tiap kelompok satu penghasilan.",
    noStrength: "Nilainya tidak boleh 0. Jika tanpa ketergantungan, pilih saling bebas.",
  },
});

/** For the refusals whose code alone would not tell the user what to do. */
function advice(error: unknown, input: string): string | undefined {
  if (!isRefusal(error)) return undefined;
  if (error.code === "conflict" && input.startsWith("incomeBySurvivors")) return t().survivors;
  return input === "strength" && error.details.value === 0 ? t().noStrength : undefined;
}

export function locate(error: unknown, draft: Draft): Problems {
  const field = isRefusal(error) ? error.field : "";
  const [pattern = /.*/, name = ELSEWHERE, unit] = PLACES.find(([known]) => known.test(field)) ?? [];
  const input = inputFor(field.replace(pattern, name), draft);
  return { [input]: unread(advice(error, input) ?? describeRefusal(error, unit)) };
}
