// The measurements view: the method against a dropped file, and a fit of the ticked coefficients.

import { base64, newestOnly, tryAsk } from './api.js';
import { find, findAll, on, plain, replace, setBusy, showOutcome } from './dom.js';
import { isFormCurrent, shownTab } from './editor.js';
import { requestBody } from './request.js';

/** @typedef {import('./state.js').FittedEdits} FittedEdits */

const askValidation = newestOnly('validate');
const askFit = newestOnly('fit');

/**
 * The file is too large for the browser's storage, so it is kept only until the page is loaded again.
 * @type {{name: string, content: string, sheet?: string, use_case?: boolean} | null}
 */
let measurements = null;

/** @type {FittedEdits | null} */
let fittedEdits = null;

/** Counts the changes that make an answer out of date. */
let version = 0;

/** Equal to `version` while a fit is pending or shown. */
let fitVersion = -1;

/** @returns {FittedEdits | null} The last fit, if it converged and nothing has changed since. */
export const lastFit = () => fittedEdits;

/** @returns {string[]} */
const tickedNames = () => findAll('[data-vary]:checked').map((box) => `${box.dataset.vary}`);

/** @param {FittedEdits | null} edits */
function offerFit(edits) {
  fittedEdits = edits;
  find('#take-fit').disabled = !edits;
  find('#fit').disabled = tickedNames().length === 0;
}

/** @returns {number} The version that the next answer must have. */
function startRequest() {
  offerFit(null);
  setBusy('#measured', true);
  return ++version;
}

/** @param {string} markup */
function showChoices(markup) {
  const ticked = tickedNames();
  replace(find('#fit-choices'), markup);
  for (const box of findAll('[data-vary]')) box.toggleAttribute('checked', ticked.includes(`${box.dataset.vary}`));
}

const worksheetList = () => find('#measurements-sheet');

/** @param {string[]} names */
function listWorksheets(names) {
  worksheetList().replaceChildren(...names.map((name) => new Option(plain(name), name)));
  worksheetList().hidden = names.length < 2;
}

/** Holds the method, with the present edits, against the measurements. */
export async function validate() {
  if (shownTab() !== 'measurements' || !isFormCurrent()) return;
  if (!measurements) return showOutcome('#measured', { answer: { html: '' } });
  const own = startRequest();
  const outcome = await askValidation({ ...requestBody(), ...measurements });
  if (!outcome || own !== version || !isFormCurrent()) return;

  measurements.use_case = outcome.answer?.use_case ?? measurements.use_case;
  /** @type {HTMLInputElement} */ (find('#use-case')).checked = Boolean(measurements.use_case);
  showChoices(outcome.answer?.choices ?? '');
  offerFit(null);

  worksheetList().value = measurements.sheet ?? outcome.answer?.sheet ?? '';
  const needsWorksheet = !worksheetList().hidden && !worksheetList().value;
  showOutcome('#measured', needsWorksheet ? { error: document.body.dataset.chooseWorksheet } : outcome);
}

async function fit() {
  if (!isFormCurrent()) return;
  const own = startRequest();
  fitVersion = own;
  const errors = find('#fit-errors').value;
  const outcome = await askFit({ ...requestBody(), ...measurements, vary: tickedNames(), errors });
  if (!outcome || own !== version || !isFormCurrent()) return;
  offerFit(outcome.answer?.edits ?? null);
  showOutcome('#measured', outcome);
  find('#measured').scrollTop = 0;
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export async function openMeasurements(content, name) {
  const file = { name, content: await base64(content) };
  const { answer } = await tryAsk('worksheets', { ...requestBody(), ...file });
  measurements = file;
  listWorksheets(answer?.worksheets ?? []);
  find('#measurements-name').textContent = plain(name);
  await validate();
}

export function watchMeasurements() {
  on('click', '#fit', fit);
  on('change', '[data-vary], #fit-errors', () => (fitVersion === version ? validate() : offerFit(null)));
  on('change', '#measurements-sheet', (list) => {
    if (measurements) Object.assign(measurements, { sheet: list.value, use_case: undefined });
    validate();
  });
  on('change', '#use-case', (_, event) => {
    if (measurements) measurements.use_case = event.target.checked;
    validate();
  });
}
