// A life's rating: an insurer's class, which goes by its name, or figures of its own.
import type { Incidence, NamedBasis, Rating } from "#core";
import { formatNumber, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";

export type RatingClasses = NonNullable<NamedBasis["rules"]>["ratingClasses"];

const t = translations({
  en: {
    standard: "Standard",
    rates: { death: "death rates", "critical-illness": "diagnosis rates" },
    flatExtra: (rate: string) => `plus ${rate} a year`,
    ageShift: (years: string) => `age ${years}`,
  },
  id: {
    standard: "Standar",
    rates: { death: "peluang meninggal", "critical-illness": "peluang diagnosis" },
    flatExtra: (rate) => `ditambah ${rate} per tahun`,
    ageShift: (years) => `usia ${years}`,
  },
});

export const UNRATED = { multiplier: 1, flatExtra: 0, ageShift: 0 };

const figuresOf = (rating?: Rating): string => Object.values({ ...UNRATED, ...rating }).join();

export const isUnrated = (rating?: Rating): boolean => figuresOf(rating) === figuresOf();

export const classesWithFigures = (rating: Rating | undefined, classes: RatingClasses = []): string[] =>
  classes.filter((one) => figuresOf(one.rating) === figuresOf(rating)).map(({ name }) => name);

/** For records of version 1, which kept only a class's figures. Blank unless just one class has them. */
export function classWithFigures(rating: Rating | undefined, classes: RatingClasses): string {
  const [name = "", ...others] = classesWithFigures(rating, classes);
  return others.length > 0 || isUnrated(rating) ? "" : name;
}

export function describeRating(rating?: Rating, className = "", incidence: Incidence = "death"): string {
  const { multiplier, flatExtra, ageShift } = { ...UNRATED, ...rating };
  const listed = (...parts: (string | false)[]) => parts.filter(Boolean).join(", ");
  const changes = listed(
    multiplier !== 1 && `× ${formatNumber(multiplier, 0, 4)}`,
    flatExtra !== 0 && t().flatExtra(formatPercent(flatExtra)),
  );
  const figures = listed(
    changes && `${t().rates[incidence]} ${changes}`,
    ageShift !== 0 && t().ageShift(`${ageShift > 0 ? "+" : ""}${formatNumber(ageShift, 0, 2)}`),
  );
  return className && figures ? `${className} (${figures})` : className || figures || t().standard;
}
