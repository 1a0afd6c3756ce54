// The API for pages that cannot load a module, as the global `Sievelet`.
import { open } from "./loader.js";

Object.assign(globalThis, { Sievelet: { open } });
