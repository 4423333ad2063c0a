// At the end of the term, pays a lump sum if all live, and otherwise an income to the survivors.
import type { SurvivorIncome } from "#core";
import { formatList, formatMoneyInWords as money } from "../../kit/i18n/format";
import { translations } from "../../kit/i18n/language";
import { isRefusal } from "../../kit/refusal";
import { personName, survivorsName } from "../people/events";
import { inOrderOfSurvivors, survivorSets, upTo } from "../people/survivors";
import { maturity, yearsInWords as years } from "./phrases";
import type { ProductOf, ProductType, Questions } from "./product";

const t = translations({
  en: {
    name: "Family plan",
    choice: "A lump sum, or a family income",
    lumpSum: "Lump sum at the end if all live",
    incomeAfter: (deaths: number) => `Yearly income after ${deaths} ${deaths === 1 ? "death" : "deaths"}`,
    refundPremiums: "Return the premiums at the first death",
    bySurvivors: "Set an income for particular survivors",
    everySet: "Yearly income by who survives",
    byDeaths: "by number of deaths",
    whoSurvives: "Who survives",
    theirIncome: "Yearly income for these survivors",
    tickSome: "Tick some of the people but not all, and give each such group one income.",
    otherwise: (count: number, cases: string) => `Otherwise a yearly income, starting after ${years(count)}: ${cases}.`,
    afterDeaths: (amount: string, first: number, last: number) =>
      `${amount} if ${first === last ? `${first} ${first === 1 ? "has" : "have"}` : `${first} to ${last} have`} died`,
    forSurvivors: (amount: string, names: string) => `In its place, ${amount} a year if just ${names} survive.`,
    refund: "At the first death within the term, the premiums are returned without interest.",
    noIncomeYet: (count: number) =>
      `No income is paid until the ${years(count)} are over, even if a death comes sooner.`,
    nextDeath: "The income stops at the next death.",
    scheduleNote: "Any income is set by who is alive at the end of the term, and stops at the next death.",
    notationKey:
      "J runs over the sets of survivors at the end of the term, each with its income R, its chance p, and an annuity from then while all of it live.",
  },
  id: {
    name: "Program keluarga",
    choice: "Dana akhir atau penghasilan",
    lumpSum: "Manfaat akhir jika semua hidup",
    incomeAfter: (deaths) => `Penghasilan tahunan jika ${deaths} orang meninggal`,
    refundPremiums: "Kembalikan premi saat ada yang pertama meninggal",
    bySurvivors: "Atur penghasilan bagi orang tertentu",
    everySet: "Manfaat tahunan menurut siapa yang hidup",
    byDeaths: "menurut jumlah kematian",
    whoSurvives: "Yang masih hidup",
    theirIncome: "Penghasilan tahunan bagi mereka",
    tickSome: "Centang sebagian orang saja, dan beri tiap kelompok satu penghasilan.",
    otherwise: (count, cases) => `Jika tidak, penghasilan tahunan mulai setelah ${count} tahun: ${cases}.`,
    afterDeaths: (amount, first, last) =>
      `${amount} jika ${first === last ? first : `${first} sampai ${last}`} orang telah meninggal dunia`,
    forSurvivors: (amount, names) => `Sebagai gantinya, ${amount} per tahun jika hanya ${names} yang masih hidup.`,
    refund: "Saat ada yang pertama meninggal dunia dalam masa asuransi, premi dikembalikan tanpa bunga.",
    noIncomeYet: (count) =>
      `Penghasilan baru dibayar setelah masa ${count} tahun berakhir, walaupun ada yang meninggal dunia lebih awal.`,
    nextDeath: "Penghasilan berhenti saat ada lagi yang meninggal dunia.",
    scheduleNote:
      "Penghasilan ditentukan oleh siapa yang hidup pada akhir masa asuransi, dan berhenti saat ada lagi yang meninggal dunia.",
    notationKey:
      "J mencakup setiap kelompok yang hidup di akhir masa asuransi, dengan penghasilan R, peluang p, dan anuitas sejak saat itu selama semua anggotanya hidup.",
  },
});

type Family = ProductOf<"family">;

const SETS = "product.incomeBySurvivors";
const USUAL_INCOME = 24e6;

/** Those in which some have died and some have not. */
const bereavedSets = (lives: number): boolean[][] =>
  inOrderOfSurvivors(survivorSets(lives)).flatMap(({ alive }) => (alive.includes(false) ? [alive] : []));

/** An actuary gets a field for every set of survivors. */
function readEverySet({ form, people }: Questions): SurvivorIncome[] {
  const given = form.at<SurvivorIncome[]>(SETS) ?? [];
  if (!form.flag("product.bySurvivors", t().bySurvivors, given.length > 0)) return [];
  form.group(t().everySet);
  const names = people.map(({ name }) => name);
  let count = 0;
  return bereavedSets(people.length).flatMap((alive) => {
    const name = `${SETS}.${alive.map(Number).join("")}`;
    const initial = given.find((entry) => entry.alive.join() === alive.join())?.income;
    const income = form.optional(name, survivorsName(alive, names), "money", t().byDeaths, { initial });
    if (income === undefined) return [];
    Object.assign(form.control(name) ?? {}, { field: `${SETS}[${count++}].income` });
    return { alive, income };
  });
}

/** A buyer adds the few sets that matter, and ticks who is in each. */
function readChosenSets({ form, people }: Questions, incomeByDeaths: number[]): SurvivorIncome[] {
  const place = "sets";
  const describe = (refusal: unknown) => (isRefusal(refusal) && refusal.code === "conflict" ? t().tickSome : undefined);
  // Sets that no longer fit, once a person is removed, stay for the user to mend.
  const most = Math.max(2 ** people.length - 2, form.items(SETS).length);
  return form.list(SETS, { add: t().bySurvivors, title: () => t().whoSurvives, most, place }, (path, _, set) => {
    // A new set starts as one that no other new one does: without the first person, then the second, and so on.
    const usual = (id: number) => ((set + 1) & (1 << id)) === 0;
    const alive = people.map(({ id, name }) => {
      const initial = form.at(path) ? (form.at<boolean>(`${path}.alive[${id}]`) ?? true) : usual(id);
      return form.flag(`${path}.alive[${id}]`, name, initial, { place, describe });
    });
    const fallback = incomeByDeaths[alive.filter((lives) => !lives).length - 1] ?? USUAL_INCOME;
    const income = form.number(`${path}.income`, t().theirIncome, "money", { fallback, place });
    return { alive, income };
  });
}

function read(ask: Questions): Family {
  const { form, people } = ask;
  const amount = (key: string, label: string, fallback: number, place: string) =>
    form.number(`product.${key}`, label, "money", { fallback, place });
  const maturityBenefit = amount("maturityBenefit", t().lumpSum, 200e6, "amounts");
  const incomeByDeaths = upTo(people.length - 1).map((index) =>
    amount(`incomeByDeaths[${index}]`, t().incomeAfter(index + 1), USUAL_INCOME, "cover"),
  );
  return {
    kind: "family",
    maturityBenefit,
    incomeByDeaths,
    ...ask.years(),
    ...ask.indexation(),
    refundPremiums: form.flag("product.refundPremiums", t().refundPremiums, undefined, { place: "cover" }),
    incomeBySurvivors: people.length === 1 ? [] : ask.plain ? readChosenSets(ask, incomeByDeaths) : readEverySet(ask),
  };
}

function incomes({ years, incomeByDeaths, incomeBySurvivors = [] }: Family, names: string[]): string[] {
  // Neighbours with the same income are said together.
  const cases = incomeByDeaths.flatMap((income, index) => {
    if (income === incomeByDeaths[index - 1]) return [];
    const next = incomeByDeaths.findIndex((other, at) => at > index && other !== income);
    return t().afterDeaths(money(income), index + 1, next < 0 ? incomeByDeaths.length : next);
  });
  const sets = incomeBySurvivors.map(({ alive, income }) =>
    t().forSurvivors(money(income), formatList(alive.flatMap((lives, at) => (lives ? personName(names, at) : [])))),
  );
  return cases.length > 0 ? [t().otherwise(years, cases.join("; ")), ...sets] : [];
}

export const family: ProductType<Family> = {
  words: t,
  needs: ["family"],
  read,
  amounts: ["maturityBenefit", "incomeByDeaths", "income"],
  coverIs: "maturity",
  pays: (product, facts) => [
    maturity(product.maturityBenefit, product, facts),
    ...incomes(product, facts.names),
    product.refundPremiums && t().refund,
  ],
  caveats: ({ years }, { lives }) => (lives > 1 ? [t().noIncomeYet(years), t().nextDeath] : []),
  notation(product, { times, pureEndowment, annuity, letter, discount, sum, joint, ages }) {
    const { maturityBenefit, years, indexation } = product;
    const set = letter("J");
    const income = [letter("R", set), " ", letter("p", ["[", set, "]"], years), " ", annuity(set, { indexation })];
    const incomes = ages.length > 1 && [" + ", discount(years), " ", sum("J"), " ", income];
    return [times(maturityBenefit, pureEndowment(joint, product)), incomes];
  },
};
