// Finds what the page uses and its oldest browsers lack, by MDN's tables. Vite rewrites newer syntax, but adds no calls.
import { createRequire } from "node:module";
import ts from "typescript";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @type {import("@mdn/browser-compat-data").CompatData} */
const tables = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = /** @type {const} */ ([
  ["chrome", 90],
  ["firefox", 102],
  ["safari", 15],
]);

/** On the line of a use or the one above, with the reason why the page does without it. */
const EXCUSE = /\boptional: \S/;

/** Styles that only polish, or for which base.css has a stand-in. */
const POLISH = [
  "accent-color",
  "contain",
  "focus-visible",
  "overflow-anchor",
  "page",
  "scrollbar-width",
  "text-size-adjust",
];
/** Styles to which the build adds a prefix. */
const PREFIXED = ["appearance", "user-select"];

/**
 * The oldest browsers that lack a feature. One that they have in part counts as there.
 * @param {Feature | undefined} feature
 */
function lacking(feature) {
  const support = feature?.__compat?.support;
  return OLDEST.filter(([browser, version]) => {
    const plain = [support?.[browser] ?? []].flat().filter((it) => !it.flags && !it.prefix && !it.alternative_name);
    return support && !plain.some((it) => parseFloat(String(it.version_added).replace(/≤.*/, "0")) <= version);
  }).map((oldest) => oldest.join(" "));
}

/**
 * @param {{ path: string, text: string }} file
 * @param {number} at
 * @param {string} name
 * @param {Feature | undefined} feature
 */
function offence({ path, text }, at, name, feature) {
  const browsers = lacking(feature);
  if (browsers.length === 0) return [];
  const line = text.slice(0, at).split("\n").length;
  const near = text.split("\n").slice(Math.max(line - 2, 0), line);
  return EXCUSE.test(near.join()) ? [] : [`${path}:${line}: ${name} is not in ${browsers.join(", ")}`];
}

/**
 * @param {string} owner a type of TypeScript's own library, or "" for a global
 * @param {string} name
 * @returns {Feature | undefined}
 */
function featureOf(owner, name) {
  const { builtins } = tables.javascript;
  const type = owner.replace(/^Readonly|Constructor$/g, "").replace(/^\w+\d+(Clamped)?Array$/, "TypedArray");
  const home = builtins[type] ?? tables.api[type] ?? builtins.Intl?.[type];
  if (owner) return home?.[name] ?? home?.[`${name}_static`];
  return builtins[name] ?? tables.api[name] ?? tables.api.Window?.[name];
}

/** `a.b?.()` and `typeof b` ask whether it is there. @param {ts.Node} use */
const isAskedFor = ({ parent }) =>
  "questionDotToken" in parent && parent.questionDotToken
    ? parent.getChildAt(0)
    : ts.isTypeOfExpression(parent) && parent.expression;

/**
 * Types tell an array's `at` from a form's.
 * @param {ts.Program} program
 * @param {(path: string) => boolean} wanted
 */
export function scriptOffences(program, wanted) {
  const checker = program.getTypeChecker();
  /** @type {string[]} */
  const found = [];
  for (const source of program.getSourceFiles().filter(({ fileName }) => wanted(fileName))) {
    const file = { path: source.fileName, text: source.text };
    /** @param {ts.Identifier} name */
    const check = (name) => {
      const member = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : undefined;
      const declared = checker.getSymbolAtLocation(name)?.declarations?.[0];
      if (!declared || !program.isSourceFileDefaultLibrary(declared.getSourceFile())) return;
      if (isAskedFor(member ?? name) === (member ?? name)) return;
      // The type that declares a member may be a mixin, which the tables list under the types that have it.
      const holder = member && checker.getNonNullableType(checker.getTypeAtLocation(member.expression));
      const owners = member
        ? [
            ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (declared.parent))?.getText(),
            holder?.symbol?.name,
            member.expression.getText(),
          ]
        : [];
      const global = !member || /^(window|globalThis|self)$/.test(member.expression.getText()) ? [""] : [];
      const feature = [...owners, ...global]
        .map((owner) => (owner === undefined ? owner : featureOf(owner, name.text)))
        .find(Boolean);
      found.push(...offence(file, name.getStart(), name.text, feature));
    };
    /** @param {ts.Node} node */
    const visit = (node) => {
      if (ts.isIdentifier(node)) check(node);
      if (ts.isRegularExpressionLiteral(node) && /\(\?<[=!]/.test(node.text)) {
        found.push(
          ...offence(file, node.getStart(), "lookbehind", tables.javascript.regular_expressions?.lookbehind_assertion),
        );
      }
      if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node)) ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return found;
}

/** @param {{ path: string, text: string }} file a style sheet as Prettier writes it */
export function styleOffences(file) {
  const { properties, selectors, types, "at-rules": atRules } = tables.css;
  /** @type {[RegExp, (name: string) => Feature | undefined][]} */
  const kinds = [
    [/^ +([a-z][\w-]*):\s/gm, (name) => properties?.[name]],
    [/:([a-z][\w-]*)/g, (name) => selectors?.[name]],
    [/@([\w-]+)/g, (name) => atRules?.[name]],
    [/[ (]([a-z][\w-]*)\(/g, (name) => types?.[name] ?? types?.color?.[name]],
    [/\d([dsl]v[hw])\b/g, () => types?.length?.viewport_percentage_units_dynamic],
  ];
  const code = file.text.replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/\S/g, " "));
  return kinds.flatMap(([pattern, lookUp]) =>
    [...code.matchAll(pattern)].flatMap(({ 1: name = "", index }) =>
      [...POLISH, ...PREFIXED].includes(name) ? [] : offence(file, index, name, lookUp(name)),
    ),
  );
}
