import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".build/", "dist/", "**/node_modules/", "testdata/"] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["web/src/**"],
    languageOptions: {
      // Declared in web/src/build.d.ts.
      globals: { ...globals.browser, BUILD_FORM: "readonly", BUILD_ENGINE: "readonly", BUILD_WORKER: "readonly", BUILD_SCRIPTED: "readonly", BUILD_FILES: "readonly" },
    },
  },
  {
    // Tests and benchmarks run in Node and hand functions to a page.
    ignores: ["web/src/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
