// What is stored of a family's questions: a saved proposal, its link, and the need, offer and proposal in hand.
import { garblingsOf, mutationsOf, sample, SEEDED, wipeDevice } from "./device.js";
import { inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { documentOf } from "../../../www/insurance/illustrations/content";
import { summaryOf } from "../../../www/insurance/illustrations/summary";
import { proposalMessage } from "../../../www/insurance/proposals/document";
import { propose } from "../../../www/insurance/proposals/proposal";
import { restoreBackup } from "../../../www/insurance/saved/backup";
import { readPayload, reopen, writePayload } from "../../../www/insurance/saved/link";
import { reviveQuote, saveQuote } from "../../../www/insurance/saved/quotes";
import { Form } from "../../../www/kit/form/form";
import { second } from "../../../www/platform/engine/second";
import { readAll } from "../../../www/platform/storage/database";
import { revived } from "../../../www/platform/work";
import { readNeed } from "../../../www/screens/need/read";
import { KEEPING as NEED } from "../../../www/screens/need/work";
import { readOffer } from "../../../www/screens/offer/read";
import { KEEPING as OFFER } from "../../../www/screens/offer/work";
import { readHousehold } from "../../../www/screens/proposal/household";
import { readPolicy } from "../../../www/screens/proposal/policy";
import { quoteAll } from "../../../www/screens/proposal/quoting";
import { KEEPING as PROPOSAL } from "../../../www/screens/proposal/stored";
import { engine } from "../../support/engine.js";

const SAVED = JSON.parse(sample("quote-v4.json"));
const LINK = sample("link-v4.txt").trim();
const KEPT = JSON.parse(sample("family-v1.json"));

// The page's loader needs bindings that only the site's build adds.
Object.assign(second, { start: async () => {} });

/** Term cover, a monthly income and school fees by the month, with their sum; and a home loan's single premium. */
const PAYMENTS = { monthly: ["Rp244.687", "Rp396.119", "Rp1.515.417", "Rp2.156.223"], apart: ["Rp20.793.723"] };

function paymentsOf(proposal) {
  const { parts } = documentOf(proposal);
  const amountsIn = (part) =>
    parts.find(({ name }) => name === part).table.rows.map((row) => /Rp[\d.]+/.exec(row.at(-1))[0]);
  return { monthly: amountsIn("monthly"), apart: amountsIn("apart") };
}

const formOf = ({ lives, typed }) => new Form({ lives }, typed);

test("the samples' premiums are those of the plain products that add up to each policy", () => {
  const lives = [
    { age: 40, sex: "male" },
    { age: 35, sex: "female" },
  ];
  const basis = { mortality: { kind: "table", id: "tmi4-2019" }, interest: 0.06 };
  const price = (product, premiums = { frequency: 12 }) => engine.price({ lives, product, premiums, basis });
  const term = (years) => price({ kind: "term", sumAssured: 5e8, years });
  const certain = (120e6 * (1 - 1.06 ** -20)) / (12 * (1.06 ** (1 / 12) - 1));
  const income = price({ kind: "annuity", payment: 120e6, years: 20, frequency: 12, timing: "arrears" }, { years: 1 });
  const fees = [8, 9, 10, 11].reduce((sum, year) => sum + 50e6 / 1.06 ** year, 0);
  const monthly = [
    term(20).netPremium,
    (certain - income.benefitValue) / term(20).premiumAnnuity,
    fees / term(8).premiumAnnuity,
  ].map((yearly) => Math.round(yearly / 12));
  const total = monthly[0] + monthly[1] + monthly[2];
  expect([...monthly, total].map((amount) => `Rp${amount.toLocaleString("id-ID")}`)).toEqual(PAYMENTS.monthly);
});

test("the samples of a saved proposal and its link open whole", async () => {
  const { illustration } = reviveQuote(SAVED);
  expect(paymentsOf(illustration)).toEqual(PAYMENTS);
  expect(summaryOf(illustration)).toMatchObject({ who: "Keluarga Contoh", premium: "Rp2.156.223" });
  expect(documentOf(illustration).parts.find(({ name }) => name === "if-0")).toMatchObject({
    title: expect.stringContaining("Budi"),
    lead: expect.stringContaining("Rp500 juta"),
  });

  const { request, policies } = readPayload(LINK);
  const linked = await propose({
    client: "",
    names: ["", "", ""],
    request,
    policies: policies.map(({ people, illustration }) => ({
      people,
      illustration: reopen(illustration, []).illustration,
    })),
  });
  expect(paymentsOf(linked)).toEqual(PAYMENTS);
  expect([linked.request.budget, linked.scenarios]).toEqual([4e6, illustration.scenarios]);
});

test("the sample of the need in hand gives its figure", () => {
  const { earners, faults } = readNeed(formOf(revived(NEED, KEPT.need.value)));
  const income = (120e6 * (1 - (1.03 / 1.06) ** 15)) / (1 - 1.03 / 1.06);
  expect([earners.length, faults]).toEqual([2, []]);
  expect(earners[0].answer.need).toBeCloseTo(income + 400e6 + 200e6 * (1.08 / 1.06) ** 12 - 100e6 - 42e6, 2);
});

test("the sample of the offer in hand gives its figures", () => {
  const { request, offer, cashValues } = readOffer(formOf(revived(OFFER, KEPT.offer.value)));
  expect([request.lives, offer.premium, cashValues[2]]).toEqual([[{ age: 46, sex: "male" }], 8.2e6, 18e6]);
  const endowment = { ...request, product: { kind: "endowment", sumAssured: 1e8, years: 10 } };
  expect(engine.price(request).netPremium).toBeCloseTo(engine.price(endowment).netPremium, 4);
});

test("the sample of the proposal in hand is quoted as it was saved", async () => {
  const kept = revived(PROPOSAL, KEPT.proposal.value);
  const home = readHousehold(formOf(kept), kept.basis);
  const readings = kept.policies.map((policy) => readPolicy(policy, { household: home, basis: kept.basis }));
  const remote = new Proxy(
    {},
    {
      get:
        (_, call) =>
        async (...given) =>
          engine[call](...given),
    },
  );
  const { proposal } = await quoteAll(remote, home, readings);
  expect(paymentsOf(proposal)).toEqual(PAYMENTS);
  expect(proposal).toMatchObject({ client: "Keluarga Contoh", names: ["Budi", "", "Ayu"] });
  expect(proposal.request).toEqual(SAVED.illustration.request);
});

test("a link holds no name or date of birth", () => {
  const secrets = ["Keluarga", "Budi", "Ayu", "1986-05-20", "2016-10-05", "born"];
  const foundIn = (text) => secrets.filter((secret) => text.includes(secret));
  expect(foundIn(JSON.stringify(SAVED))).toEqual(secrets);
  for (const payload of [LINK, writePayload(SAVED.illustration)]) {
    const [version, packed] = payload.split(".");
    expect([version, foundIn(String(inflateRawSync(Buffer.from(packed, "base64url"))))]).toEqual(["4", []]);
  }
});

test("a changed figure makes a saved proposal damaged, and a garbled link is refused", () => {
  const changed = structuredClone(SAVED);
  changed.illustration.policies[1].illustration.quote.premium++;
  expect(() => reviveQuote(changed)).toThrow();
  fc.assert(
    fc.property(garblingsOf(LINK), (garbled) => {
      fc.pre(!garbled.startsWith(LINK));
      expect(() => readPayload(garbled)).toThrow(expect.objectContaining({ code: "damaged-link" }));
    }),
    SEEDED,
  );
});

/** With a true checksum, as anyone can write one into a backup. */
async function restored(illustration) {
  wipeDevice();
  const record = await saveQuote(illustration);
  wipeDevice();
  await restoreBackup(
    new Blob([JSON.stringify({ format: "sehidup-backup", version: 1, quotes: [record], bases: [] })]),
  );
  return (await readAll("quotes", reviveQuote)).good.map((saved) => saved.illustration);
}

test.each([
  ["a column for a benefit that it lacks", ({ schedule }) => (schedule.benefitIndices = [1])],
  ["no benefits", ({ request }) => (request.product.benefits = [])],
  ["null for its premiums", ({ request }) => (request.premiums = null)],
  ["null for its dependence", ({ basis }) => (basis.basis.dependence = null)],
])("a proposal is left out of a restore if a policy has %s", async (_, change) => {
  const changed = structuredClone(SAVED.illustration);
  change(changed.policies[1].illustration);
  expect([await restored(changed), await restored(SAVED.illustration)]).toEqual([[], [SAVED.illustration]]);
});

test("whatever passes for a proposal can be shown", { tags: "slow" }, async () => {
  let passed = 0;
  const property = fc.asyncProperty(mutationsOf(SAVED.illustration), async (mutant) => {
    for (const proposal of await restored(mutant)) {
      passed++;
      const document = documentOf(proposal);
      const shown = [document, summaryOf(proposal), proposalMessage(proposal, document)];
      expect(JSON.stringify(shown)).not.toMatch(/NaN|undefined|\[object/);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
  expect(passed).toBeGreaterThan(100);
});
