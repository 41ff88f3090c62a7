// The coefficients view: fields that differ from the method's values make up the overlay.

import { find, findAll, on, showCount } from './dom.js';
import { coefficientCount, currentEdits, editCount, formulaCount, setValue } from './state.js';

/** @typedef {import('./dom.js').Control} Control */
/** @typedef {import('./state.js').Values} Values */

/**
 * @param {Control} field
 * @returns {{edits: Values, key: string}} Where its edit is kept, and under what key.
 */
function placeOf(field) {
  const { constants, cells } = currentEdits();
  if (field.dataset.constant) return { edits: constants, key: field.dataset.constant };

  const row = field.closest('tr')?.dataset;
  const key = JSON.stringify([row?.table, row?.key, field.dataset.column]);
  return { edits: cells, key };
}

function markEdits() {
  for (const field of findAll('[data-original]')) {
    const { edits, key } = placeOf(field);
    field.classList.toggle('edited', key in edits);
  }

  const count = editCount();
  showCount('coefficients', coefficientCount());
  showCount('formulas', formulaCount());
  find('#reset').disabled = count === 0;
  find('[data-download=overlay]').disabled = count === 0;
}

/** Puts the stored edits into a form that has just been drawn. */
export function showEdits() {
  for (const field of findAll('[data-original]')) {
    const { edits, key } = placeOf(field);
    field.value = edits[key] ?? field.dataset.original;
    field.setAttribute('placeholder', `${field.dataset.original}`);
  }
  find('#reason').value = currentEdits().reason;
  markEdits();
}

/** @param {Control} field */
function storeEdit(field) {
  const { edits, key } = placeOf(field);
  const isUnchanged = field.value.trim() === field.dataset.original;
  setValue(edits, key, isUnchanged ? '' : field.value);
}

/** The statistics in a fit's reason no longer describe the values once one of them is edited. */
function noteEditAfterFit() {
  const edits = currentEdits();
  const note = `${document.body.dataset.editedAfterFit}`;
  if (!edits.fittedRange || edits.reason.endsWith(note)) return;
  edits.reason = `${edits.reason} ${note}`;
  find('#reason').value = edits.reason;
}

/** Call this when the user has changed a coefficient or a formula. */
export function noteEdit() {
  noteEditAfterFit();
  markEdits();
}

/** @param {() => void} changed */
export function watchCoefficients(changed) {
  on('input', '[data-original]', (field) => {
    storeEdit(field);
    noteEdit();
    changed();
  });
  on('input', '#reason', (field) => {
    currentEdits().reason = field.value;
    changed();
  });
}
