// Calls to the server.

import { getRequestErrorMessage, RequestError } from './request-error.js';

/** @typedef {{answer?: any, error?: string}} Outcome */

/** How long the browser is given to save a download before its data is freed. */
const DOWNLOAD_MILLISECONDS = 60_000;

/**
 * @template T
 * @param {Promise<T>} transfer
 * @returns {Promise<T>} Rejects with a RequestError if the connection fails or the request is aborted.
 */
async function awaitTransfer(transfer) {
  try {
    return await transfer;
  } catch (cause) {
    throw new RequestError(document.body.dataset.offline, { cause });
  }
}

/**
 * @param {string} route
 * @param {object} [body] Makes it a POST.
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>} Rejects with a message for the user.
 */
async function call(route, body, signal) {
  const address = new URL(`api/${route}`, document.baseURI);
  address.searchParams.set('lang', document.documentElement.lang);
  const headers = new Headers({ Authorization: `Bearer ${document.body.dataset.token}` });
  /** @type {RequestInit} */
  const options = { signal, headers };
  if (body) {
    options.method = 'POST';
    headers.set('Content-Type', 'application/json');
    options.body = body instanceof Blob ? body : JSON.stringify(body);
  }

  const response = await awaitTransfer(fetch(address, options));
  if (response.ok) return response;

  const text = await awaitTransfer(response.text());
  const isJson = response.headers.get('Content-Type')?.includes('json');
  throw new RequestError(isJson ? JSON.parse(text).page_text : text || `HTTP ${response.status}`);
}

/**
 * @param {string} route
 * @param {object} [body] Makes it a POST.
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} The answer's JSON. Rejects with a message for the user.
 */
export async function ask(route, body, signal) {
  const response = await call(route, body, signal);
  return JSON.parse(await awaitTransfer(response.text()));
}

/**
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Outcome>} Rejects only on an exception in a script.
 */
export async function tryAsk(route, body, signal) {
  try {
    return { answer: await ask(route, body, signal) };
  } catch (failure) {
    return { error: getRequestErrorMessage(failure) };
  }
}

/**
 * Makes a function that asks one route. Only its newest request is answered, so a slow answer never replaces a later
 * one.
 * @param {string} route
 * @returns {(body: object) => Promise<Outcome | null>} It gives null if a newer request was made meanwhile.
 */
export function newestOnly(route) {
  let newest = new AbortController();
  return async (body) => {
    newest.abort();
    const own = new AbortController();
    newest = own;
    const outcome = await tryAsk(route, body, own.signal);
    return own === newest ? outcome : null;
  };
}

/**
 * @param {string} kind
 * @param {object} body
 */
export async function download(kind, body) {
  const response = await call(`download/${kind}`, body);
  const disposition = response.headers.get('Content-Disposition');
  const content = await awaitTransfer(response.blob());

  const link = document.createElement('a');
  link.download = disposition?.split('filename=')[1] ?? kind;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}

/**
 * @param {Blob} content
 * @returns {Promise<string>}
 */
export function base64(content) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      // The result is "data:TYPE;base64,CONTENT".
      const [, encoded] = `${reader.result}`.split(',');
      resolve(encoded ?? '');
    };
    reader.onerror = () => reject(new RequestError(reader.error?.message));
    reader.readAsDataURL(content);
  });
}
