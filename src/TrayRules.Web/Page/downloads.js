// Files that leave the page.

import { download } from './api.js';
import { find, on, showFailure } from './dom.js';
import { showTab } from './editor.js';
import { requestBody } from './request.js';
import { whenRead } from './sections-file.js';
import { coefficientCount, currentEdits, editCount } from './state.js';

function askForReason() {
  showTab(coefficientCount() > 0 ? 'coefficients' : 'formulas');
  const field = /** @type {HTMLInputElement} */ (find('#reason'));
  field.value = '';
  field.reportValidity();
}

/** @param {string} kind */
async function downloadFile(kind) {
  await whenRead();

  // A file that holds an edit must also hold the reason for it.
  if (editCount() > 0 && !currentEdits().reason.trim()) askForReason();
  else download(kind, { ...requestBody(), edits: currentEdits() }).catch(showFailure);
}

export function watchDownloads() {
  on('click', '[data-download]', (button) => downloadFile(`${button.dataset.download}`));
}
