import js from "@eslint/js";
import globals from "globals";

// Declared in web/src/build.d.ts.
const buildConstants = ["BUILD_FORM", "BUILD_ENGINE", "BUILD_WORKER", "BUILD_EXTRAS", "BUILD_SCRIPTED", "BUILD_FILES"];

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
      // The barriers in web/join.go need each declaration to have a statement of its own.
      "one-var": ["error", { initialized: "never" }],
      "prefer-const": "error",
    },
  },
  {
    files: ["web/src/**"],
    languageOptions: {
      globals: { ...globals.browser, ...Object.fromEntries(buildConstants.map((name) => [name, "readonly"])) },
    },
  },
  {
    // Tests and benchmarks run in Node and hand functions to a page.
    ignores: ["web/src/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
