export { browser, findBrowser, visit } from "./browser.js";
export { serve } from "./host.js";
export { buildIndex, buildSite, page, queryIndex, repository, scratch, writeSite } from "./site.js";
