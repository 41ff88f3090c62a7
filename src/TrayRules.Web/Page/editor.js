// The editor as a whole: drawing it anew, its tabs, and changes that can be undone.

import { newestOnly } from './api.js';
import { showCaseHeader } from './case-form.js';
import { showEdits } from './coefficients.js';
import { compare, showComparison } from './comparison.js';
import { find, findAll, replace, setBusy, showMessage } from './dom.js';
import { showFileCount } from './files-pane.js';
import { checkFormulas, showFormulas } from './formulas.js';
import { validate } from './measurements.js';
import { showMethodLists } from './methods.js';
import { showNoResult } from './no-result.js';
import { requestBody } from './request.js';
import { calculate } from './results.js';
import { clearScriptError, hasScriptError } from './script-errors.js';
import { whenRead } from './sections-file.js';
import { canUndo, remember, save } from './state.js';
import { captureFocus, restoreFocus } from './typing.js';

const askForm = newestOnly('form');

/** The parts that the server draws, by their ids. */
const FORMS = ['inputs', 'files', 'coefficients', 'formulas', 'comparison'];

/** @type {string | undefined} Why the server did not render the forms. */
let formError;

/** @type {string | undefined} */
let filesMarkup;

/** @returns {string | undefined} */
export const shownTab = () => find('[data-tab][aria-pressed=true]').dataset.tab;

function markResultsBusy() {
  for (const pane of ['#output', '#compared', '#measured']) setBusy(pane, true);
}

/** Call this when the stored case no longer matches the form. Until `redraw`, the form takes no input. */
export function lockEditor() {
  setBusy('#editor', true);
  markResultsBusy();
}

/** @returns {boolean} */
export const isEditorLocked = () => find('#editor').ariaBusy === 'true';

/** @returns {boolean} Whether the form shows the stored case. No result may be shown while it does not. */
export const isFormCurrent = () => !isEditorLocked() && !hasScriptError() && formError === undefined;

/** @param {Record<string, string> | undefined} markup The markup of each form; undefined to clear them. */
function renderForms(markup) {
  const isLocked = isEditorLocked();
  const snapshot = captureFocus();
  for (const form of FORMS) {
    // The fields of the Files tab are stored when they lose the focus, so a needless rendering would lose their text.
    const isUnchanged = form === 'files' && !isLocked && markup?.files === filesMarkup;
    if (!isUnchanged) replace(find(`#${form}`), markup?.[form] ?? '');
  }
  filesMarkup = markup?.files;
  showFileCount();
  showEdits();
  showFormulas();
  showComparison();

  clearScriptError();
  setBusy('#editor', false);
  if (snapshot) restoreFocus(isLocked ? { ...snapshot, text: null } : snapshot);
}

async function updatePage() {
  save();
  showMethodLists();
  showCaseHeader();
  find('#undo').disabled = !canUndo();
  markResultsBusy();

  const body = requestBody();
  const requested = JSON.stringify(body);
  const outcome = await askForm(body);
  if (!outcome) return;

  // The response lacks what was typed while it was pending.
  if (requested !== JSON.stringify(requestBody())) return updatePage();

  formError = outcome.error;
  renderForms(outcome.answer);
  if (formError === undefined) await Promise.all([calculate(), validate(), compare(), checkFormulas()]);
  else showNoResult(formError);
}

/** Renders the forms and the results after a change of the stored case. */
export function redraw() {
  lockEditor();
  return updatePage();
}

/** Renders the forms and the results for an unchanged case. The user may go on typing meanwhile. */
export async function refresh() {
  markResultsBusy();
  await whenRead();
  await updatePage();
}

/**
 * Makes a change that can be undone.
 * @param {() => unknown} change
 * @param {string} [message]
 */
export function applyChange(change, message = '') {
  remember();
  change();
  showMessage(message);
  return redraw();
}

/** @param {string | undefined} name */
export function showTab(name) {
  for (const tab of findAll('[data-tab]')) tab.setAttribute('aria-pressed', `${tab.dataset.tab === name}`);
  for (const pane of findAll('[data-pane]')) pane.hidden = pane.dataset.pane !== name;
  find('#edits').hidden = name !== 'coefficients' && name !== 'formulas';

  find('#verified').hidden = true;
  find('#measured').hidden = name !== 'measurements';
  find('#compared').hidden = name !== 'comparison';
  find('#output').hidden = name === 'measurements' || name === 'comparison';

  // The comparison's form shows the case's values, which may have been typed since it was drawn.
  if (name === 'comparison' || hasScriptError()) refresh();
  else validate();
}
