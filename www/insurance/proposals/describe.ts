// A proposal in words: its people, its payments, and what the family gets.
import type { Payout } from "#second";
import { capitalised, formatDate, formatExactMoney, formatList, formatMoneyInWords } from "../../kit/i18n/format";
import { said } from "../../kit/said";
import type { Part } from "../illustrations/document";
import { policiesOf, type PolicyIllustration } from "../illustrations/illustration";
import { formatAge, summaryOfPolicy } from "../illustrations/policy-summary";
import { sexName } from "../people/events";
import { plainNames } from "../people/names";
import { typeOf } from "../products";
import { perPeriod, yearsInWords } from "../products/phrases";
import { termsOf } from "../products/product";
import { describeCover } from "../products/cover";
import { words } from "./messages";
import { paymentOf } from "./payment";
import type { Proposal } from "./proposal";

export const wordsFor = (policies: PolicyIllustration[]) =>
  words({ isSyariah: policies.length > 0 && policies.every((one) => one.kind && one.product.isSyariah) });

export const calledIn = ({ request, names }: Proposal): string[] =>
  plainNames(
    request.lives.map(({ age }) => ({ age })),
    names,
  );

export const policyName = (policy: PolicyIllustration): string =>
  policy.kind ? policy.product.name : describeCover(policy.request, policy.basis).title;

/** A policy's name, with its number if another has the same. */
export const distinctName = (names: string[], place: number): string =>
  names.filter((name) => name === names[place]).length > 1 ? `${names[place]} (${place + 1})` : (names[place] ?? "");

/** A product's summary has its term already. */
function termOf(policy: PolicyIllustration): string {
  const years =
    policy.kind || typeOf(policy.request.product).followsChild ? undefined : termsOf(policy.request.product).years;
  return years ? ` · ${yearsInWords(years)}` : "";
}

/** Each policy with its number, and with its lives called as in the household. */
export function linesOf(proposal: Proposal) {
  const called = calledIn(proposal);
  return proposal.policies.map(({ people, illustration }, place) => {
    const names = people.map((life) => called[life] ?? "");
    const { cover, premium, per } = summaryOfPolicy(illustration);
    return {
      illustration: { ...illustration, names },
      name: distinctName(policiesOf(proposal).map(policyName), place),
      cover: `${place + 1}. ${cover}${termOf(illustration)}`,
      riders: illustration.kind ? [...new Set(illustration.product.riders.map((rider) => rider.name))] : [],
      who: capitalised(formatList(names)),
      payment: `${premium} ${per}`,
      ...paymentOf(illustration),
    };
  });
}

/** A policy in one line, with all that its payment is for. */
export const labelOf = ({ cover, riders, who }: ReturnType<typeof linesOf>[number]): string =>
  `${[cover, ...riders].join(" + ")} (${who})`;

/** How the total stands to the budget, and what is not in it. */
export function totalNotes(proposal: Proposal): string[] {
  const { budget } = proposal.request;
  const say = wordsFor(policiesOf(proposal));
  const spare = Math.round(100 * ((budget ?? 0) - proposal.quote.premium)) / 100;
  const apart = linesOf(proposal).filter(({ monthly }) => !monthly);
  return said([
    budget !== undefined &&
      (spare < 0 ? say.over : say.within)(formatMoneyInWords(budget), formatExactMoney(Math.abs(spare))),
    apart.length > 0 && say.apartNote(formatList(apart.map(({ payment }) => payment))),
  ]);
}

const money = (amount: number): string => formatMoneyInWords(Math.round(amount));

function describePayout({ kind, amount, frequency, from, to, total }: Payout, say: ReturnType<typeof words>): string {
  if (kind === "death") return money(amount);
  if (kind === "loan") return say.loan(money(amount));
  if (kind === "income" || !to || total === null)
    return say.income(`${money(amount)} ${perPeriod({ frequency })}`, from, to);
  return from === to ? say.once(money(amount), from) : say.several(money(total), from, to);
}

/** A part for each of: he dies, she dies, both do, and all live. `besides` is what its lump sum leaves out. */
export function scenarioParts(proposal: Proposal): (Part & { besides: string[] })[] {
  const [called, lines, policies] = [calledIn(proposal), linesOf(proposal), policiesOf(proposal)];
  const say = wordsFor(policies);
  const leftOut = said([
    policies.some((one) => one.kind && one.quote.riders.length > 0) && say.riders,
    policies.some((one) => !one.kind && one.basis.incidence === "critical-illness") && say.diagnoses,
  ]);
  return proposal.scenarios.map(({ died, payouts }, at) => {
    const names = formatList(died.map((life) => called[life] ?? ""));
    const lumpSum = payouts.flat().reduce((sum, { kind, amount }) => sum + (kind === "death" ? amount : 0), 0);
    const listed = (isListed: (payout: Payout) => boolean) =>
      lines.flatMap(({ name, illustration }, place) => {
        const own = wordsFor([illustration]);
        const paid = (payouts[place] ?? []).filter(isListed).map((payout) => describePayout(payout, own));
        return paid.length > 0 ? `${name}: ${paid.join("; ")}.` : [];
      });
    const bullets = listed(() => true);
    return {
      name: `if-${died.join("-") || "all-live"}`,
      title: died.length === 0 ? say.ifAllLive(called.length) : (died.length === 1 ? say.ifDies : say.ifBoth)(names),
      note: died.length > 0 ? [say.when(proposal.request.year), ...(at === 0 ? leftOut : [])].join(" ") : undefined,
      lead: lumpSum > 0 ? say.lumpSum(money(lumpSum)) : bullets.length === 0 ? say.nothing : undefined,
      bullets: bullets.length > 0 ? bullets : undefined,
      besides: listed(({ kind }) => kind !== "death"),
    };
  });
}

/** In a few words, for lists and headings. */
export function proposalSummary(proposal: Proposal) {
  const summaries = policiesOf(proposal).map(summaryOfPolicy);
  return {
    cover: words().title(summaries.length),
    lives: proposal.request.lives.map(({ sex, age }) => `${sexName(sex)} ${formatAge(age)}`).join(", "),
    premium: formatExactMoney(proposal.quote.premium),
    per: perPeriod({ frequency: 12 }),
    net: summaries.find(({ net }) => net)?.net ?? "",
    date: formatDate(proposal.request.date),
    basis: [...new Set(summaries.map(({ basis }) => basis))].join("; "),
  };
}
