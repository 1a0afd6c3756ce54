// Keeps a full-page box's question in the URL: ?q=text&f.KEY=VALUE&sort=KEY:desc&languages=all

/** @import { Question } from "./session.js" */

/** @returns {Question} */
export function readAddress() {
  const parameters = new URLSearchParams(location.search);
  return {
    text: parameters.get("q") ?? "",
    chosen: [...parameters].filter(([name]) => name.startsWith("f.")).map(([name, value]) => [name.slice(2), value]),
    sort: parameters.get("sort") ?? "",
    allLanguages: parameters.get("languages") === "all",
  };
}

/**
 * Leaves the site's own parameters and history state as they are.
 *
 * @param {Question} question
 * @param {boolean} push whether a changed question is a new step for Back
 * @param {{ shown: number, scroll?: number }} place what Back restores besides the question
 * @returns {boolean} whether the question changed
 */
export function writeAddress(question, push, place) {
  /** @param {Question} asked */
  const address = ({ text, chosen, sort, allLanguages }) => {
    const url = new URL(location.href);
    url.search = `${new URLSearchParams([
      ...[...url.searchParams].filter(([name]) => !/^(q$|f\.|sort$|languages$)/.test(name)),
      ...[["q", text], ...chosen.map(([key, value]) => [`f.${key}`, value]), ["sort", sort], ["languages", allLanguages ? "all" : ""]].filter((pair) => pair[1]),
    ])}`;
    return url.href;
  };
  const changed = address(question) !== address(readAddress());
  try {
    history[push && changed ? "pushState" : "replaceState"]({ ...history.state, sievelet: place }, "", changed ? address(question) : location.href);
  } catch {
    // Browsers ration these calls, and the next answer writes the address again.
  }
  return changed;
}
