import { REQUEST } from "./device.js";
import { expect, test } from "vitest";
import { matcherFor, searchableOf } from "../../../www/screens/saved/search";
import { standardBasis } from "../../../www/insurance/bases/stored/held";
import { illustrate } from "../../../www/insurance/illustrations/illustration";

const COVERS = { Budi: 500e6, Siti: 1.5e9, José: 250e6 };
const lives = [
  { age: 40, sex: "male" },
  { age: 35, sex: "female" },
];

function found(query) {
  const matches = matcherFor(query);
  return Object.keys(COVERS).filter((client) => {
    const request = { ...REQUEST, lives, product: { ...REQUEST.product, sumAssured: COVERS[client] } };
    return matches(searchableOf(illustrate(request, standardBasis().file, client)));
  });
}

test.each([
  ...["500jt", "500 JT", "Rp 500.000.000,-", "500,000,000", "500 million", "0,5 M", "budi 500jt", "500 jt bud"].map(
    (query) => [query, ["Budi"]],
  ),
  ["2851420", ["Budi"]],
  ["1,5M", ["Siti"]],
  ["1.500 jt", ["Siti"]],
  ["jose 250", ["José"]],
  ["50 juta", []],
  ["siti 500jt", []],
  ["40 35", ["Budi", "Siti", "José"]],
  [" ", ["Budi", "Siti", "José"]],
])("a search for %j finds %j", (query, clients) => expect(found(query)).toEqual(clients));

test.each(["Ma'ruf", "Ma’ruf", "Ma‘ruf", "Maʼruf", "Ma´ruf"])("%s is found by any apostrophe, or none", (client) => {
  const quote = searchableOf(illustrate(REQUEST, standardBasis().file, client));
  const queries = ["ma'ruf", "ma’ruf", "ma`ruf", "maruf", "ma'rif"];
  expect(queries.map((query) => matcherFor(query)(quote))).toEqual([true, true, true, true, false]);
});
