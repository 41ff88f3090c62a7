// The Compare tab: other methods on the case's loads.

import { newestOnly } from './api.js';
import { find, findAll, on, plain, setBusy, showOutcome } from './dom.js';
import { applyChange, isFormCurrent, shownTab } from './editor.js';
import { otherMethods } from './methods.js';
import { requestBody } from './request.js';
import { currentCase, setValue } from './state.js';

const askComparison = newestOnly('compare');

/** @returns {NonNullable<import('./state.js').Case['comparison']>} */
const currentChoice = () => currentCase().comparison ?? { methods: [], inputs: {} };

export async function compare() {
  if (shownTab() !== 'comparison' || !isFormCurrent()) return;
  setBusy('#compared', true);
  const outcome = await askComparison({ ...requestBody(), comparison: currentChoice() });
  if (outcome && isFormCurrent()) showOutcome('#compared', outcome);
}

/**
 * @param {string} id
 * @param {boolean} isTicked
 */
function tick(id, isTicked) {
  const choice = currentChoice();
  choice.methods = isTicked ? [...choice.methods, id] : choice.methods.filter((other) => other !== id);
  currentCase().comparison = choice;

  // A new case of that method would start with these.
  const recommended = otherMethods().find((method) => method.id === id)?.recommended ?? {};
  for (const [name, text] of Object.entries(isTicked ? recommended : {})) choice.inputs[`${id}:${name}`] ??= text;
}

/** @param {import('./methods.js').Method} method */
function tickBox({ id, title }) {
  const box = document.createElement('input');
  box.type = 'checkbox';
  box.value = id;
  box.ariaLabel = plain(title);
  box.checked = currentChoice().methods.includes(id);

  const label = document.createElement('label');
  label.append(box, ` ${plain(title)}`);
  return label;
}

/** Fills a form that has just been drawn. */
export function showComparison() {
  find('#rivals').replaceChildren(...otherMethods().map(tickBox));
  for (const field of findAll('[data-compared]')) {
    field.value = currentChoice().inputs[`${field.dataset.compared}`] ?? '';
    if (field.value) field.closest('tr')?.classList.remove('rare');
  }
}

/** @param {() => void} changed */
export function watchComparison(changed) {
  on('change', '#rivals input', (box, event) => applyChange(() => tick(box.value, event.target.checked)));
  on('input', '[data-compared]', (field) => {
    setValue(currentChoice().inputs, `${field.dataset.compared}`, field.value);
    field.closest('tr')?.classList.remove('rare');
    changed();
  });
}
