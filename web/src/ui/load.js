// Fetches the box's other scripts, which each form of it finds differently.
import { failure } from "../failure.js";
import { runScript } from "../run-script.js";

/** @typedef {typeof import("../api.js")} Api */
/** @typedef {typeof import("./extras.js").extras} Extras */

/** @type {Promise<Api> | undefined} */
let loading;
let failures = 0;

/**
 * Loads the API once. A failure is not remembered.
 *
 * @returns {Promise<Api>}
 */
export function loadApi() {
  return (loading ??= load().catch(() => {
    loading = undefined;
    failures++;
    throw failure("network", `could not load the search API from ${new URL(".", import.meta.url)}`);
  }));
}

/** @returns {Promise<Api>} */
async function load() {
  // A browser remembers a failed import by its URL.
  const retry = failures ? `?retry=${failures}` : "";
  if (BUILD_FORM === "module") return import(new URL(`sievelet.js${retry}`, import.meta.url).href);
  if (BUILD_FORM === "classic") {
    const url = new URL(`sievelet-classic.js${retry}`, import.meta.url).href;
    if (!(await runScript(document.createElement("script"), url))) throw new Error(url);
  }
  return Reflect.get(globalThis, "Sievelet");
}

/** @type {Promise<Extras | undefined> | undefined} */
let extras;

/** Resolves to nothing when they cannot be had, and tries again at the next call. */
export function loadExtras() {
  if (BUILD_FORM === "single") return import("./extras.js").then((module) => module.extras);
  /** @type {HTMLScriptElement & { extras?: Extras }} */
  const script = document.createElement("script");
  return (extras ??= runScript(script, new URL(BUILD_EXTRAS, import.meta.url).href).then(
    () => script.extras ?? (extras = undefined),
    // A policy of Trusted Types refuses the URL.
    () => undefined,
  ));
}
