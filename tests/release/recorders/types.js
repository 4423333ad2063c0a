// Writes a built release's types as a program that compiles only while the package honours them:
// `node tests/release/recorders/types.js FOLDER`, with its pkg/ in FOLDER.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** These unions may gain members. Those that they have must stay as they are. */
const OPEN = ["Product", "Mortality", "Dependence", "CopulaFamily", "BenefitEvent"];

const read = (path) => readFileSync(join(process.argv[2], path), "utf8");
const source = ts.createSourceFile("release.d.ts", read("pkg/sehidup.d.ts"), ts.ScriptTarget.Latest, true);
const printer = ts.createPrinter({ removeComments: true });
const text = (node) => printer.printNode(ts.EmitHint.Unspecified, node, source).replace(/\s+/g, " ");

// The rest of InitOutput is the generator's own plumbing.
const declared = source.statements.filter(({ name }) => name.text !== "InitOutput");
const calls = declared.filter(ts.isFunctionDeclaration);
const types = new Map(declared.filter((node) => !calls.includes(node)).map((node) => [node.name.text, node]));

/** The types that callers write, as arguments or parts of them. Any other is a result, and may gain keys. */
const written = new Set();
function findWritten(node) {
  if (ts.isIdentifier(node) && types.has(node.text) && !written.has(node.text)) {
    written.add(node.text);
    findWritten(types.get(node.text));
  }
  ts.forEachChild(node, findWritten);
}
calls.flatMap((call) => [...call.parameters]).forEach(findWritten);

function checksOf([name, node]) {
  const filled = node.typeParameters ? `${name}<TableColumn>` : name;
  if (OPEN.includes(name)) {
    const tags = `Released${name} extends { kind: infer Kind } ? { kind: Kind } : Released${name}`;
    return [
      `type Released${name} = ${text(node.type)};`,
      `type ${name} = now.${name};`,
      `fits<Released${name}, ${name}>();`,
      `fits<Extract<${name}, ${tags}>, Released${name}>();`,
    ];
  }
  return [
    text(node).replace(/^export /, ""),
    name !== "InitInput" && `fits<now.${filled}, ${filled}>();`,
    ts.isInterfaceDeclaration(node) && `fits<keyof ${filled}, keyof now.${filled}>();`,
    (written.has(name) || !ts.isInterfaceDeclaration(node)) && `fits<${filled}, now.${filled}>();`,
  ];
}

function checkOfCall({ name, parameters, type }) {
  const exported = name.text === "__wbg_init" ? "default" : name.text;
  const names = parameters.map((parameter) => parameter.name.text);
  const required = parameters.filter(({ questionToken }) => !questionToken);
  const call = (count) =>
    `  (${parameters.slice(0, count).map(text).join(", ")}): ${text(type)} => now.${exported}(${names.slice(0, count).join(", ")}),`;
  return [...new Set([required.length, parameters.length])].map(call);
}

const { version } = JSON.parse(read("package.json"));
const program = [
  `// The types of release ${version}, each held against today's. Written by ../recorders/types.js.`,
  'import * as now from "sehidup";',
  "declare function fits<Given extends Wanted, Wanted>(): [Given, Wanted];",
  "type InitOutput = { readonly memory: WebAssembly.Memory };",
  "fits<now.InitOutput, InitOutput>();",
  ...[...types].flatMap(checksOf).filter(Boolean),
  "export const calls = [",
  ...calls.flatMap(checkOfCall),
  "];\n",
];
writeFileSync(new URL(`../recorded/types-${version}.ts`, import.meta.url), program.join("\n"));
