/** @import { ErrorCode, SearchError } from "./api.js" */

/**
 * @param {ErrorCode} code
 * @param {string} message
 * @returns {SearchError}
 */
export function failure(code, message) {
  return Object.assign(new Error(`Sievelet: ${message}`), { code });
}

/**
 * @param {unknown} error
 * @returns {ErrorCode | undefined}
 */
export function codeOf(error) {
  return /** @type {SearchError | undefined} */ (error)?.code;
}
