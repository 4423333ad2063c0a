import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./scripts/lib/layers.js";

export default typescript.config(
  { ignores: ["build", "dist", "pkg", "target"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.strict] },
  {
    files: ["www/**/*.{js,ts,tsx}"],
    languageOptions: { globals: globals.browser },
    plugins: { sehidup: { rules: { layers } } },
    rules: { "sehidup/layers": "error" },
  },
  { files: ["www/app/before-start.js"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  // These also hold functions that run inside the browser.
  { files: ["tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }] } },
);
