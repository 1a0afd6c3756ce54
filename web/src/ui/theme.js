// Chooses light or dark from the page's own text colour, and so follows any site's theme switch.

/** @import { Settings } from "./settings.js" */

/** @param {string} color as computed: rgb() runs to 255, lab() and lch() to 100, and the rest to 1 */
function isLight(color) {
  const [first, second] = color.match(/(?<=[( ])[\d.]+/g)?.map(Number) ?? [];
  return (color.startsWith("rgb") ? (first + 2 * second) / 765 : color.startsWith("l") ? first / 100 : first) > 0.55;
}

/**
 * @param {HTMLElement} host
 * @param {HTMLElement} root
 * @param {Settings} settings
 * @param {AbortSignal} signal
 */
export function followTheme(host, root, { mode, theme }, signal) {
  const preference = matchMedia("(prefers-color-scheme:dark)");
  const apply = () => {
    // A header often has colours of its own, so only a box that is the page's content goes by its place.
    const { color, colorScheme } = getComputedStyle(mode === "page" ? host : document.body);
    const dark = theme === "dark" || (theme !== "light" && isLight(color));
    root.classList.toggle("dark", dark);
    // A dialog covers the page, so it can please the visitor on a site that has no themes.
    root.querySelector("dialog")?.classList.toggle("dark", dark || (theme !== "light" && colorScheme === "normal" && preference.matches));
  };
  const observer = new MutationObserver(apply);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  preference.addEventListener("change", apply, { signal });
  // These catch a theme that fades in, and one that swaps a style sheet.
  document.body.addEventListener("transitionend", (event) => event.target === document.body && apply(), { signal });
  root.addEventListener("focusin", apply);
  apply();
}
