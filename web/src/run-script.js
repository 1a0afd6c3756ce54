/**
 * Runs a classic script, which is the only way that a file:// page can read a file.
 * Resolves to whether it loaded.
 *
 * @param {HTMLScriptElement} script
 * @param {string} url
 * @returns {Promise<boolean>}
 */
export function runScript(script, url) {
  return new Promise((resolve) => {
    script.onload = script.onerror = (event) => {
      script.remove();
      resolve(/** @type {Event} */ (event).type === "load");
    };
    script.src = url;
    document.head.append(script);
  });
}
