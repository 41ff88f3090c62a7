// The results pane and the trace pane below it. The server draws both; this only asks for them.

import { newestOnly } from './api.js';
import { showFaults } from './case-form.js';
import { find, findAll, on, replace, setBusy, showOutcome } from './dom.js';
import { isFormCurrent } from './editor.js';
import { requestBody } from './request.js';

/** @typedef {import('./dom.js').Control} Control */

const askView = newestOnly('view');

/**
 * What the user chose to see: a tab of figures, and the path to a step of the trace.
 * @type {{figure?: string, working: string[] | null}}
 */
const view = { working: null };

/** Results of earlier data never look current: they are marked at once, and replaced by the answer or its error. */
export async function calculate() {
  if (!isFormCurrent()) return;
  setBusy('#output', true);
  const outcome = await askView({ ...requestBody(), ...view });
  if (!outcome || !isFormCurrent()) return;

  const { answer, error } = outcome;
  showOutcome('#results', outcome);
  drawTracePane(answer?.working ?? '');
  showFaults(answer?.faults ?? []);

  const verdict = find('#results .verdict')?.textContent;
  find('#announcement').textContent = verdict ?? error ?? '';
  setBusy('#output', false);
}

/** @param {string} markup Empty to hide the pane. */
function drawTracePane(markup) {
  const pane = find('#working');
  replace(pane, markup);
  pane.hidden = !markup;
  // The Tab key skips the links inside formulas, because each step also has a button.
  for (const link of findAll('#working math a')) link.tabIndex = -1;
}

/** @param {string[] | null} path Null closes the pane, and the focus returns to the number that opened it. */
async function showTrace(path) {
  const [section, name] = view.working ?? [];
  view.working = path;
  await calculate();

  const pane = find('#working');
  pane.scrollTop = 0;
  if (path) pane.focus();
  else find(`#results a[href^="#${section}-"][data-name="${name}"]`)?.focus();
}

/**
 * @param {Control} link A number in the results. Its address is "#SECTION-STEP".
 * @param {Event} event
 */
function openResult(link, event) {
  event.preventDefault();
  const address = `${link.getAttribute('href')}`;
  const [section] = address.slice(1).split('-');
  showTrace([section, `${link.dataset.name}`]);
}

/**
 * @param {Control} link A symbol in a formula.
 * @param {Event} event
 */
function openSymbol(link, event) {
  event.preventDefault();
  const step = link.closest('[data-links]');
  const pathsByAddress = JSON.parse(step?.getAttribute('data-links') ?? '{}');
  const path = pathsByAddress[`${link.getAttribute('href')}`];
  if (path) showTrace(path);
}

export function watchResults() {
  on('click', '#results a[data-name]', openResult);
  on('click', '#working math a', openSymbol);
  on('click', '#working [data-path]', (button) => {
    const path = JSON.parse(`${button.dataset.path}`);
    showTrace(path);
  });
  on('keydown', '#output', (_, event) => {
    if (event.key === 'Escape' && view.working) showTrace(null);
  });
  on('click', '[data-figure]', (button) => {
    view.figure = button.dataset.figure;
    calculate();
  });
}
