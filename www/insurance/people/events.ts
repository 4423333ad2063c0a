// People, and what happens to them, in plain words.
import type { Incidence, Sex } from "#core";
import { formatList, formatNumber, formatPercent } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { verb } from "./names";

const t = translations({
  en: {
    person: (place: number) => `Person ${place}`,
    sexes: { male: "Male", female: "Female" },
    groups: (lives: number): string => (lives === 1 ? "people" : lives === 2 ? "couples" : "families"),
    about: (count: string, among: string, groups: string) => `about ${count} in ${among} ${groups}`,
    nearlyAll: (groups: string) => `nearly all ${groups}`,
    hardlyAny: (groups: string) => `fewer than 1 in a million ${groups}`,
  },
  id: {
    person: (place: number) => `Tertanggung ${place}`,
    sexes: { male: "Laki-laki", female: "Perempuan" },
    groups: (lives: number) => (lives === 1 ? "orang" : lives === 2 ? "pasangan" : "keluarga"),
    about: (count: string, among: string, groups: string) => `sekitar ${count} dari ${among} ${groups}`,
    nearlyAll: (groups: string) => `hampir semua ${groups}`,
    hardlyAny: (groups: string) => `kurang dari 1 dari sejuta ${groups}`,
  },
});

/** Clauses about a group of `lives`. */
interface Events {
  /** The `count`th event has happened. */
  happened(count: number, lives: number): string;
  /** At least `count` are untouched. */
  remain(count: number, lives: number): string;
  /** It happens to this person, or has not yet. */
  struck(name: string): string;
  spared(name: string): string;
  all(lives: number): string;
  only(names: string[]): string;
  one(name: string): string;
  none(lives: number): string;
}

const everyone = (lives: number) => (lives === 2 ? "both" : "all");
const semua = (lives: number) => (lives === 2 ? "keduanya" : "semuanya");

const EVENTS = translations<Record<Incidence, Events>>({
  en: {
    death: {
      happened: (count, lives) =>
        count === 1
          ? `${lives === 1 ? "the insured person" : "one of you"} dies`
          : `${count === lives ? everyone(lives) : count} of you have died`,
      remain: (count, lives) =>
        lives === 1
          ? "the insured person is alive"
          : count === lives
            ? `you are ${everyone(lives)} alive`
            : `at least ${count === 1 ? "one of you is" : `${count} of you are`} alive`,
      struck: (name) => verb(name, "dies", "die"),
      spared: (name) => `${verb(name, "is", "are")} alive`,
      all: (lives) => ["Alive", "Both alive"][lives - 1] ?? "All alive",
      only: (names) => `Only ${formatList(names)} alive`,
      one: (name) => `${name} alive`,
      none: (lives) => ["Has died", "Both have died"][lives - 1] ?? "All have died",
    },
    "critical-illness": {
      happened: (count, lives) =>
        count === 1
          ? `${lives === 1 ? "the insured person" : "one of you"} is diagnosed with a critical illness`
          : `${count === lives ? everyone(lives) : count} of you have been diagnosed with a critical illness`,
      remain: (count, lives) =>
        count === lives
          ? "there has been no diagnosis"
          : `at least ${count === 1 ? "one of you has" : `${count} of you have`} had no diagnosis`,
      struck: (name) => `${verb(name, "is", "are")} diagnosed with a critical illness`,
      spared: (name) => `${verb(name, "has", "have")} had no diagnosis`,
      all: () => "No diagnosis",
      only: (names) => `Only ${formatList(names)} undiagnosed`,
      one: (name) => `${name} undiagnosed`,
      none: (lives) => ["Diagnosed", "Both diagnosed"][lives - 1] ?? "All diagnosed",
    },
  },
  id: {
    death: {
      happened: (count, lives) =>
        count === 1
          ? `${lives === 1 ? "tertanggung" : "salah satu"} meninggal dunia`
          : `${count === lives ? semua(lives) : `${count} orang`} telah meninggal dunia`,
      remain: (count, lives) =>
        `${lives === 1 ? "tertanggung" : count === lives ? semua(lives) : `setidaknya ${count === 1 ? "satu" : count} orang`} masih hidup`,
      struck: (name) => `${name} meninggal dunia`,
      spared: (name) => `${name} masih hidup`,
      all: (lives) => ["Masih hidup", "Keduanya hidup"][lives - 1] ?? "Semua hidup",
      only: (names) => `Hanya ${formatList(names)} hidup`,
      one: (name) => `${name} hidup`,
      none: (lives) => ["Telah meninggal", "Keduanya meninggal"][lives - 1] ?? "Semua meninggal",
    },
    "critical-illness": {
      happened: (count, lives) =>
        count === 1
          ? `${lives === 1 ? "tertanggung" : "salah satu"} didiagnosis penyakit kritis`
          : `${count === lives ? semua(lives) : `${count} orang`} telah didiagnosis penyakit kritis`,
      remain: (count, lives) =>
        count === lives ? "belum ada diagnosis" : `setidaknya ${count === 1 ? "satu" : count} orang belum didiagnosis`,
      struck: (name) => `${name} didiagnosis penyakit kritis`,
      spared: (name) => `${name} belum didiagnosis`,
      all: () => "Belum ada diagnosis",
      only: (names) => `Hanya ${formatList(names)} belum didiagnosis`,
      one: (name) => `${name} belum didiagnosis`,
      none: (lives) => ["Telah didiagnosis", "Keduanya didiagnosis"][lives - 1] ?? "Semua didiagnosis",
    },
  },
});

export const events = (incidence: Incidence = "death"): Events => EVENTS()[incidence];

export const personName = (names: string[], index: number): string => names[index]?.trim() || t().person(index + 1);

export const sexName = (sex: Sex): string => t().sexes[sex];

export function survivorsName(alive: boolean[], names: string[] = [], incidence?: Incidence): string {
  const living = alive.flatMap((lives, index) => (lives ? personName(names, index) : []));
  const say = events(incidence);
  if (living.length === 0) return say.none(alive.length);
  return living.length === alive.length ? say.all(alive.length) : say.only(living);
}

/** To one decimal, or to as many more as keep it from reading as impossible or certain. */
export function formatChance(chance: number): string {
  const margin = Math.min(chance, 1 - chance);
  if (margin <= 0) return formatPercent(chance, 0);
  if (margin < 1e-6) return chance < 0.5 ? `<${formatPercent(1e-6)}` : `>${formatPercent(1 - 1e-6)}`;
  return formatPercent(chance, Math.max(1, -Math.floor(Math.log10(margin * 100))));
}

/** `about 14 in 100 couples`. */
export function chanceInWords(chance: number, lives: number): string {
  const groups = t().groups(lives);
  if (chance >= 0.995) return t().nearlyAll(groups);
  const among = [1e2, 1e3, 1e4, 1e5, 1e6].find((size) => chance * size >= 1);
  return among ? t().about(formatNumber(chance * among), formatNumber(among), groups) : t().hardlyAny(groups);
}
