// An ESLint rule: imports run only down the page's layers, and no screen imports another.
import { dirname, join, relative, resolve, sep } from "node:path";
import { root } from "./run.js";

const LAYERS = ["app", "screens", "insurance", "platform", "kit"];
const PAGE = join(root, "www");
const ENTRY = "main.tsx";

/**
 * The layer's place in `LAYERS`, or -1, and the screen. Undefined for a file outside the page.
 * @param {string} file
 */
function placeOf(file) {
  const [folder = "", screen] = relative(PAGE, file).split(sep);
  if (folder === "..") return undefined;
  const layer = folder === ENTRY ? "app" : folder;
  return { layer, depth: LAYERS.indexOf(layer), screen: layer === "screens" ? screen : undefined };
}

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  meta: {
    type: "problem",
    messages: {
      upward: `{{from}} may not import {{to}}: imports run only ${LAYERS.join(" > ")}.`,
      sideways: "The screen {{from}} may not import the screen {{to}}. Move what they share to a lower layer.",
      homeless: `This belongs in one of the layers: ${LAYERS.join(", ")}.`,
      computed: "Write the path out, so that its layer can be checked.",
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    if (!from) return {};
    if (from.depth < 0) return { Program: (node) => context.report({ node, messageId: "homeless" }) };

    /** @param {import("eslint").Rule.Node} node */
    const check = (node) => {
      const path = node.type === "Literal" ? node.value : undefined;
      if (typeof path !== "string") return context.report({ node, messageId: "computed" });
      if (!/^[./]/.test(path)) return;
      const to = placeOf(path.startsWith("/") ? join(PAGE, path) : resolve(dirname(context.filename), path));
      if (!to) return;
      if (to.depth < 0) {
        context.report({ node, messageId: "homeless" });
      } else if (to.depth < from.depth) {
        context.report({ node, messageId: "upward", data: { from: from.layer, to: to.layer } });
      } else if (from.screen && to.layer === "screens" && to.screen !== from.screen) {
        context.report({ node, messageId: "sideways", data: { from: from.screen, to: to.screen ?? "" } });
      }
    };
    return {
      ":matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > .source": check,
      "TSImportType > Literal.source, TSImportType > TSLiteralType > Literal": check,
      // How workers and wasm are named.
      "NewExpression[callee.name='URL'][arguments.1.object.type='MetaProperty'] > .arguments:first-child": check,
      "CallExpression[callee.object.type='MetaProperty'][callee.property.name='glob'] > .arguments:first-child": check,
    };
  },
};
