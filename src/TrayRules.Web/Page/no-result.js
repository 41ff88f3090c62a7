// @ts-check
// Removes every result from the page.

import { find, setBusy, showOutcome } from './dom.js';

/** @param {string} reason Shown in each result pane. */
export function showNoResult(reason) {
  for (const pane of ['#results', '#compared', '#measured']) showOutcome(pane, { error: reason });
  find('#working').replaceChildren();
  find('#working').hidden = true;
  find('#announcement').textContent = reason;
  setBusy('#output', false);
}
