// Starts the page: connects its controls, and follows the rule files on disk.

import { ask } from './api.js';
import { addRange, watchCaseForm } from './case-form.js';
import { watchCoefficients } from './coefficients.js';
import { compare, watchComparison } from './comparison.js';
import { find, on, showMessage } from './dom.js';
import { watchDownloads } from './downloads.js';
import { applyChange, isEditorLocked, isFormCurrent, redraw, refresh, showTab } from './editor.js';
import { watchFilesPane } from './files-pane.js';
import { watchFormulas } from './formulas.js';
import { lastFit, watchMeasurements } from './measurements.js';
import { chooseMethod, methodToStartWith, newCase, openExample, setMethods } from './methods.js';
import { showNoResult } from './no-result.js';
import { watchOpening } from './opening.js';
import { watchPasting } from './pasting.js';
import { watchRecord } from './record.js';
import { getRequestErrorMessage } from './request-error.js';
import { calculate, watchResults } from './results.js';
import { whenRead } from './sections-file.js';
import {
  addSection,
  currentCase,
  openCase,
  resetEdits,
  restore,
  save,
  setValue,
  state,
  takeFit,
  typedSections,
  undo,
} from './state.js';
import { watchTyping } from './typing.js';

/** @typedef {import('./dom.js').Control} Control */
/** @typedef {import('./state.js').Case} Case */

const POLL_MILLISECONDS = 1000;
const texts = document.body.dataset;

/** The revision of the rules that the page shows. It is empty while the server does not answer. */
let shownRevision = '';

/** @param {() => unknown} updateResults */
function saveAndUpdate(updateResults) {
  save();
  if (isFormCurrent()) updateResults();
  else refresh();
}

const saveAndCalculate = () => saveAndUpdate(calculate);

/** @param {Case | undefined} startingCase The case that the server was started with. */
function start(startingCase) {
  if (startingCase) openCase(startingCase);
  else chooseMethod(methodToStartWith().id);

  // The user must not mistake a draft for the file that the server was started with.
  const isDraft = restore(startingCase);
  if (isDraft && startingCase) showMessage(`${texts.draft}`);
}

async function refreshIfRulesChanged() {
  const { revision } = await ask('revision');
  if (revision === shownRevision) return;

  const listing = await ask('methods');
  shownRevision = revision;
  setMethods(listing.methods);
  if (!state.method) start(listing.start);
  await refresh();
}

async function followRules() {
  try {
    await refreshIfRulesChanged();
  } catch (exception) {
    showNoResult(getRequestErrorMessage(exception));
    shownRevision = '';
  } finally {
    setTimeout(followRules, POLL_MILLISECONDS);
  }
}

/** @param {string} name */
function chooseWorkflow(name) {
  currentCase().workflow = name;
}

/** @param {number} index */
function removeSection(index) {
  typedSections().splice(index, 1);
}

/**
 * Gives the tray of an alternative to every section.
 * @param {Control} button
 */
function rateAlternative(button) {
  const ratedCase = currentCase();
  ratedCase.workflow = button.dataset.workflow;
  const values = JSON.parse(`${button.dataset.rate}`);
  for (const [name, text] of Object.entries(values)) {
    setValue(ratedCase.inputs, name, text);
    for (const section of typedSections()) delete section[name];
  }
  find('#results').scrollTop = 0;
}

/**
 * Replaces the case, and says so if that leaves its files behind.
 * @param {() => void} open
 */
function replaceCase(open) {
  const hasFiles = find('#files [data-remove-file]') !== null;
  applyChange(open, hasFiles ? texts.filesLeft : '');
}

function watchToolbar() {
  on('change', '#method', (list) => applyChange(() => chooseMethod(list.value), texts.ownCase));
  on('change', '#workflow', (list) => applyChange(() => chooseWorkflow(list.value)));
  on('change', '#example', (list) => {
    if (list.value) replaceCase(() => openExample(Number(list.value)));
  });
  on('click', '#new', () => replaceCase(newCase));
  on('click', '#undo', async () => {
    await whenRead();
    undo();
    showMessage('');
    redraw();
  });
}

function watchEditor() {
  // Keys pressed while the editor is being redrawn are refused, because they would go to the old form.
  on('beforeinput', '#editor[aria-busy=true]', (_, event) => event.preventDefault());
  // A select element has no beforeinput event.
  document.addEventListener('input', (event) => isEditorLocked() && event.stopPropagation(), { capture: true });
  on('click', '#add-section', () => applyChange(addSection));
  on('click', '#add-range', () => applyChange(addRange));
  on('click', '[data-remove]', (button) => {
    const index = Number(button.dataset.remove);
    applyChange(() => removeSection(index));
  });
  on('click', '#reset', () => applyChange(resetEdits));
  on('click', '#take-fit', () => {
    const fitted = lastFit();
    if (!fitted) return;
    showTab('coefficients');
    applyChange(() => takeFit(fitted), texts.fitTaken);
  });
  on('click', '#message button', () => showMessage(''));
  on('click', '[data-tab]', (tab) => {
    showMessage('');
    showTab(tab.dataset.tab);
  });
}

/** The buttons among the results that act on the editor. */
function watchResultButtons() {
  on('click', '[data-edit]', (button) => {
    showTab('coefficients');
    find(`[data-constant="${button.dataset.edit}"]`)?.focus();
  });
  on('click', '[data-rate]', (button) => applyChange(() => rateAlternative(button), texts.rated));
}

watchTyping();
watchCaseForm(saveAndCalculate);
watchCoefficients(saveAndCalculate);
watchFormulas(saveAndCalculate);
watchResults();
watchToolbar();
watchEditor();
watchResultButtons();
watchOpening();
watchPasting();
watchRecord();
watchDownloads();
watchFilesPane();
watchComparison(() => saveAndUpdate(compare));
watchMeasurements();
followRules();
