// A dropped audit record. It takes the place of the results, so that it is not mistaken for the page's own case.

import { ask } from './api.js';
import { find, on, replace } from './dom.js';
import { showTab, shownTab } from './editor.js';

/**
 * @param {File} file
 * @returns {Promise<boolean>}
 */
export async function isRecord(file) {
  if (!/\.json$/i.test(file.name)) return false;
  // In UTF-16, every other byte of these letters is zero.
  const text = (await file.text()).replaceAll('\0', '');
  return /"kind"\s*:\s*"trayrules-record"/.test(text);
}

/** @param {File} file */
export async function showRecord(file) {
  const { html } = await ask(`verify?name=${encodeURIComponent(file.name)}`, file);
  replace(find('#verified'), html);
  for (const pane of ['#output', '#measured', '#compared']) find(pane).hidden = true;
  find('#verified').hidden = false;
}

/** Brings back the results of the page's own case. */
export function closeRecord() {
  if (!find('#verified').hidden) showTab(shownTab());
}

export function watchRecord() {
  on('click', '#verified > button', closeRecord);
  on('input', '#editor', closeRecord);
  on('click', 'header', closeRecord);
}
