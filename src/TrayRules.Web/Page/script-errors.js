// @ts-check
// Reports uncaught exceptions. The page loads this module first, so it also reports a module that fails to load.

import { fill, findAll, showMessage } from './dom.js';
import { showNoResult } from './no-result.js';

let isOutstanding = false;

/** @returns {boolean} Whether an exception may have left the form and the stored case out of sync. */
export const hasScriptError = () => isOutstanding;

/** Call this once the form has been rendered from the stored case again. */
export function clearScriptError() {
  isOutstanding = false;
}

/**
 * Removes every result, because it may no longer belong to the inputs on screen, and unlocks the form.
 * @param {unknown} exception
 */
function showScriptError(exception) {
  isOutstanding = true;
  const texts = document.body.dataset;
  showMessage(fill(texts.scriptError, `${exception}`), true);
  for (const pane of findAll('[aria-busy=true]')) pane.ariaBusy = 'false';
  showNoResult(`${texts.noResult}`);
}

window.addEventListener('unhandledrejection', (event) => showScriptError(event.reason));

// The error event of a script element does not bubble, so this listens in the capture phase.
window.addEventListener(
  'error',
  (event) => {
    if (event.target instanceof HTMLScriptElement) showScriptError(`Failed to load ${event.target.src}`);
    else if (event instanceof ErrorEvent) showScriptError(event.error ?? event.message);
  },
  { capture: true },
);
