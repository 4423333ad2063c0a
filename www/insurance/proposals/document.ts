// What a family is handed of a proposal: as one document, and as a short message.
import { capitalised, formatExactMoney } from "../../kit/i18n/format";
import type { TextTable } from "../../kit/pdf/sheet";
import { said } from "../../kit/said";
import { checksum } from "../../platform/storage/checksum";
import { words as productWords } from "../catalogues/messages";
import type { Part, QuoteDocument } from "../illustrations/document";
import { policiesOf, type PolicyIllustration } from "../illustrations/illustration";
import { t as shared } from "../illustrations/messages";
import { formatAge } from "../illustrations/policy-summary";
import { sexName } from "../people/events";
import { describeRating } from "../people/ratings";
import { perPeriod } from "../products/phrases";
import { calledIn, labelOf, linesOf, scenarioParts, totalNotes, wordsFor } from "./describe";
import type { Proposal } from "./proposal";

type DocumentOf = (policy: PolicyIllustration) => QuoteDocument;

const distinct = (lists: (string[] | undefined)[]): string[] => [...new Set(lists.flatMap((list) => list ?? []))];

/** The same for the same figures, so that a PDF can be found among the saved quotes. */
export function proposalReference({ request, quote, policies }: Proposal): string {
  const figures = policies.map(({ people, illustration: { quote } }) => [
    people,
    quote.ages,
    quote.cover,
    quote.premium,
  ]);
  const sum = checksum(JSON.stringify([quote.fingerprint, request.date, figures])).toUpperCase();
  return `${sum.slice(0, 4)}-${sum.slice(4)}`;
}

function peoplePart(proposal: Proposal): Part {
  const { people: title, columns } = wordsFor(policiesOf(proposal));
  const called = calledIn(proposal);
  const people = {
    columns: [columns.name, columns.sex, columns.age].map((header) => ({ header, text: true })),
    rows: proposal.request.lives.map(({ sex, age }, life) => [
      capitalised(called[life] ?? ""),
      sexName(sex),
      formatAge(age),
    ]),
  };
  return { title, people };
}

/** The monthly payments with their sum, and apart from them all others. */
export function paymentParts(proposal: Proposal): Part[] {
  const say = wordsFor(policiesOf(proposal));
  const lines = linesOf(proposal);
  const tableOf = (rows: string[][]): TextTable => ({
    columns: [{ header: say.columns.policy, text: true }, { header: say.columns.premium }],
    rows,
  });
  const monthly = lines.filter((line) => line.monthly).map((line) => [labelOf(line), formatExactMoney(line.premium)]);
  const apart = lines.filter((line) => !line.monthly).map((line) => [labelOf(line), line.payment]);
  const total = [say.sum, formatExactMoney(proposal.quote.premium)];
  return [
    ...(monthly.length > 0
      ? [{ name: "monthly", title: say.monthly, note: say.firstPayments, table: tableOf([...monthly, total]) }]
      : []),
    ...(apart.length > 0 ? [{ name: "apart", title: say.apart, table: tableOf(apart) }] : []),
  ];
}

/** An insurer's product keeps all of its own document, exclusions included. One on a basis gets a few sentences. */
function policyParts(
  { illustration, cover, name, who, payment }: ReturnType<typeof linesOf>[number],
  own: QuoteDocument,
): Part[] {
  const bulletsOf = (part: string) => own.parts.find((it) => it.name === part)?.bullets ?? [];
  const ratings = illustration.kind
    ? []
    : illustration.request.lives.map(
        ({ rating }, life) =>
          (rating ?? illustration.classes?.[life]) &&
          `${capitalised(illustration.names[life] ?? "")}: ${describeRating(rating, illustration.classes?.[life])}.`,
      );
  const bullets = said([...bulletsOf("benefits"), own.premiumNote, ...ratings, ...bulletsOf("caveats")]);
  const rest = illustration.kind ? own.parts.filter((part) => part.name !== "benefits") : [];
  return [
    { title: cover, lead: `${who}: ${payment}`, bullets },
    ...rest.map((part) => ({
      ...part,
      name: undefined,
      plot: undefined,
      people: part.people && {
        ...part.people,
        rows: part.people.rows.map(([called = "", ...facts]) => [capitalised(called), ...facts]),
      },
      isByYear: !!part.plot,
      title: `${name}: ${part.title}`,
    })),
  ];
}

export function proposalDocument(proposal: Proposal, documentOf: DocumentOf): QuoteDocument {
  const lines = linesOf(proposal);
  const documents = lines.map(({ illustration }) => documentOf(illustration));
  const first = documents[0] as QuoteDocument;
  // One insurer's name must not stand over another's figures.
  const isOneIssuer = documents.every(({ issuer, brand }) => issuer === first.issuer && !brand === !first.brand);
  const assumptions = distinct(documents.map(({ parts }) => parts.find(({ name }) => name === "assumptions")?.bullets));
  return {
    ...(isOneIssuer && { issuer: first.issuer, brand: first.brand }),
    premiumLabel: wordsFor(policiesOf(proposal)).total,
    premiumNote: totalNotes(proposal).join(" "),
    reference: productWords().reference(proposalReference(proposal)),
    marks: distinct(documents.map(({ marks }) => marks)),
    warnings: distinct(documents.map(({ warnings }) => warnings)),
    parts: [
      peoplePart(proposal),
      ...paymentParts(proposal),
      ...scenarioParts(proposal),
      ...lines.flatMap((line, place) => policyParts(line, documents[place] as QuoteDocument)),
      ...(assumptions.length > 0 ? [{ title: shared().assumptions, bullets: assumptions }] : []),
    ],
    disclaimer: first.disclaimer,
    legal: distinct(documents.map(({ legal }) => legal)),
  };
}

/** For a chat: plain lines, with the document's warnings. */
export function proposalMessage(proposal: Proposal, { warnings }: QuoteDocument): string {
  const say = wordsFor(policiesOf(proposal));
  const scenarios = scenarioParts(proposal);
  const outcomes = scenarios.map(({ title, lead, besides }) => `${title}: ${said([lead, ...besides]).join(" ")}`);
  const paragraphs = [
    [said([say.brief, proposal.client]).join(": ")],
    linesOf(proposal).map((line) => `${labelOf(line)}: ${line.payment}`),
    [
      `${say.total}: ${formatExactMoney(proposal.quote.premium)} ${perPeriod({ frequency: 12 })}`,
      ...totalNotes(proposal),
    ],
    said([...outcomes, scenarios[0]?.note]),
    [...warnings, say.more],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}
