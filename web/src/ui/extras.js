// What few pages need and the box can do without, kept out of the script that every page loads.
import { paint } from "./paint.js";
import { TRANSLATIONS } from "./translations.js";

export const extras = { paint, TRANSLATIONS };

// As a classic script, which alone loads on file://, it hands them over on its own element.
Object.assign(document.currentScript ?? {}, { extras });
