import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { engine } from "../support/engine.js";

const root = new URL("../../", import.meta.url);
const pages = ["README.md", ...readdirSync(new URL("docs", root)).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => [name, readFileSync(new URL(name, root), "utf8")]);

test.each(pages.filter(([, page]) => page.includes("```js\n")))("the examples in %s give what they show", (_, page) => {
  const code = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, block]) => block).join("");
  const runnable = code
    .replace(/import init, (?:\* as )?(\{.*?\}|\w+) from "sehidup";\nawait init\(\);/s, "const $1 = engine;")
    .replace(/^(.*); \/\/ → (.*)$/gm, "expect($1).toEqual($2);");
  expect.assertions(code.match(/\/\/ → /g).length);
  new Function("engine", "expect", runnable)(engine, expect);
});

test.each(pages)("every link in %s leads to a file", (name, page) => {
  const targets = [...page.matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(new URL(target, new URL(name, root))))).toEqual([]);
});

/** As GitHub names a page's headings. */
const anchorsOf = (page) =>
  [...page.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("every link in %s to a heading finds it", (name, page) => {
  const textOf = (file) => (file ? readFileSync(new URL(file, new URL(name, root)), "utf8") : page);
  const links = [...page.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)];
  const lost = links.filter(([, file, anchor]) => !anchorsOf(textOf(file)).includes(anchor));
  expect(lost.map(([link]) => link)).toEqual([]);
});
