// @ts-check
// Separates the expected errors of a request from exceptions in the page's own scripts.

/** The server refused a request or did not respond, or a file to send was unreadable. The message is for the user. */
export class RequestError extends Error {}

/**
 * @param {unknown} exception
 * @returns {string}
 * @throws {unknown} Any exception other than a RequestError, so that script-errors.js reports it.
 */
export function getRequestErrorMessage(exception) {
  if (exception instanceof RequestError) return exception.message;
  throw exception;
}
