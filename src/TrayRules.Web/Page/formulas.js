// The Formulas tab: a formula whose fields differ from the method's is part of the overlay.

import { newestOnly } from './api.js';
import { noteEdit } from './coefficients.js';
import { addLineOnce, find, findAll, on, plain, setBusy } from './dom.js';
import { requestBody } from './request.js';
import { currentEdits, formulaCount } from './state.js';

/** @typedef {import('./dom.js').Control} Control */

const askCheck = newestOnly('check');

/**
 * @param {Element} item
 * @returns {Control[]}
 */
const fieldsOf = (item) => /** @type {Control[]} */ ([...item.querySelectorAll('textarea')]);

/**
 * @param {any} body The wording of a formula.
 * @param {Control} field
 * @returns {{owner: any, key: string}} Where the field's text is in it. The owner is undefined if it has no such part.
 */
function placeIn(body, field) {
  const path = JSON.parse(`${field.dataset.place}`);
  const key = path.pop();
  return { owner: path.reduce((/** @type {any} */ part, /** @type {string} */ step) => part?.[step], body), key };
}

/**
 * @param {any} body
 * @param {Control} field
 * @returns {string}
 */
function textIn(body, field) {
  const { owner, key } = placeIn(body, field);
  return `${owner?.[key] ?? ''}`.trim();
}

/** @param {Control} item */
function storeEdit(item) {
  const body = JSON.parse(`${item.dataset.body}`);
  let isEdited = false;
  for (const field of fieldsOf(item)) {
    const text = field.value.trim();
    const differs = text !== '' && text !== textIn(body, field);
    field.classList.toggle('edited', differs);
    if (!differs) continue;

    const { owner, key } = placeIn(body, field);
    owner[key] = text;
    // These are about the branch as the standard has it.
    delete owner.erratum;
    delete owner.assumption;
    isEdited = true;
  }

  const formulas = (currentEdits().formulas ??= {});
  const name = `${item.dataset.formula}`;
  if (isEdited) formulas[name] = { part: `${item.dataset.part}`, body };
  else delete formulas[name];
}

/** Shows the errors and the unit warnings under each edited formula. */
export async function checkFormulas() {
  setBusy('#formulas', true);
  const outcome = await askCheck(formulaCount() > 0 ? requestBody() : { case: requestBody().case });
  if (!outcome) return;

  for (const place of findAll('[data-formula] .faults')) place.replaceChildren();
  const faults = outcome.answer?.faults ?? [];
  for (const { item, severity, text } of faults) {
    addLineOnce(find(`[data-formula="${item}"] .faults`), plain(text), severity);
  }
  find('[data-tab=formulas]').classList.toggle('caution', faults.length > 0);
  setBusy('#formulas', false);
}

function showMatching() {
  const wanted = find('#find-formula').value.trim().toLowerCase();
  for (const item of findAll('[data-formula], #names tr')) {
    const words = [item.textContent, ...fieldsOf(item).map((field) => field.value)].join(' ');
    item.hidden = !words.toLowerCase().includes(wanted);
  }
}

/**
 * Says below the list what the names in a field stand for.
 * @param {Control} field
 */
function explainNames(field) {
  const names = new Set(field.value.match(/[\p{L}_][\p{L}\d_]*/gu));
  const rows = findAll('#names tr').filter((row) => names.has(`${row.dataset.name}`));
  const lines = rows.map((row) => `${row.dataset.name} — ${row.lastElementChild?.textContent}`);
  find('#formula-names').textContent = lines.join('\n');
}

/** Fills a form that has just been drawn. */
export function showFormulas() {
  for (const item of findAll('[data-formula]')) {
    const original = JSON.parse(`${item.dataset.body}`);
    const edited = currentEdits().formulas?.[`${item.dataset.formula}`]?.body ?? original;
    for (const field of fieldsOf(item)) {
      field.value = textIn(edited, field);
      field.setAttribute('placeholder', textIn(original, field));
      field.classList.toggle('edited', field.value !== textIn(original, field));
    }
  }
  showMatching();
}

/** @param {() => void} changed */
export function watchFormulas(changed) {
  on('input', '[data-formula]', (item, event) => {
    storeEdit(item);
    noteEdit();
    explainNames(event.target);
    changed();
    checkFormulas();
  });
  on('focusin', '[data-formula] textarea', explainNames);
  on('input', '#find-formula', showMatching);
}
