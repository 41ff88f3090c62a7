// Small helpers over the document.

import { getRequestErrorMessage } from './request-error.js';

/** @typedef {HTMLElement & {value: string, disabled: boolean}} Control */

/** One slip in 40 stages must not push the form off the screen. The results pane has all the faults. */
const MOST_LINES = 5;

/**
 * @param {string} selector
 * @returns {Control}
 */
export const find = (selector) => /** @type {Control} */ (document.querySelector(selector));

/**
 * @param {string} selector
 * @returns {Control[]}
 */
export const findAll = (selector) => /** @type {Control[]} */ ([...document.querySelectorAll(selector)]);

/**
 * A user's text must not reverse what follows it. The server does the same for the markup that it draws.
 * @param {string} text
 * @returns {string} The text with a space for each control or direction-changing character, except line ends.
 */
export const plain = (text) => text.replace(/(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, ' ');

/**
 * Listens on the document, because most of the page is replaced as results come.
 * @param {string} type
 * @param {string} selector
 * @param {(target: Control, event: any) => unknown} handle
 */
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    if (!(event.target instanceof Element)) return;
    const target = event.target.closest(selector);
    if (target) handle(/** @type {Control} */ (target), event);
  });
}

/**
 * @param {HTMLElement} pane
 * @returns {HTMLElement[]} Its elements that can have the focus.
 */
function controlsOf(pane) {
  const controls = pane.querySelectorAll('input, select, textarea, button, summary, a[data-name]');
  return /** @type {HTMLElement[]} */ ([...controls]);
}

/** @param {HTMLDetailsElement} fold */
const nameOfFold = (fold) => fold.dataset.fold ?? fold.firstElementChild?.textContent;

/**
 * Gives the focus to the control that took the place of an old one.
 * @param {HTMLElement} pane
 * @param {HTMLInputElement} old
 * @param {number} oldIndex Its position among the pane's controls.
 */
function restoreFocus(pane, old, oldIndex) {
  const controls = controlsOf(pane);
  let successor = /** @type {HTMLElement | undefined} */ (controls[oldIndex]);
  if (old.ariaLabel) successor = controls.find((control) => control.ariaLabel === old.ariaLabel);

  successor?.focus({ preventScroll: true });
  if (successor instanceof HTMLInputElement && successor.type === 'text') {
    successor.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

/**
 * Shows markup from the server, which escapes all users' text. The focus stays, and open folds stay open.
 * @param {HTMLElement} pane
 * @param {string} markup
 */
export function replace(pane, markup) {
  const focused = /** @type {HTMLInputElement} */ (document.activeElement);
  const focusedIndex = controlsOf(pane).indexOf(focused);
  const wasOpen = new Map();
  for (const fold of pane.querySelectorAll('details')) wasOpen.set(nameOfFold(fold), fold.open);

  pane.innerHTML = markup;

  for (const fold of pane.querySelectorAll('details')) fold.open = wasOpen.get(nameOfFold(fold)) ?? fold.open;
  if (focusedIndex >= 0) restoreFocus(pane, focused, focusedIndex);
}

/**
 * @param {string} selector
 * @param {boolean} isBusy
 */
export function setBusy(selector, isBusy) {
  find(selector).setAttribute('aria-busy', `${isBusy}`);
}

/**
 * @param {string} text Empty to hide the message.
 * @param {boolean} [isError]
 */
export function showMessage(text, isError = false) {
  const message = find('#message');
  message.hidden = !text;
  message.classList.toggle('failure', isError);
  find('#message pre').textContent = plain(text);
}

/**
 * @param {string} tab
 * @param {number} count
 */
export function showCount(tab, count) {
  find(`[data-tab=${tab}] .count`).textContent = count > 0 ? `${count}` : '';
}

/** @param {unknown} failure */
export function showFailure(failure) {
  showMessage(getRequestErrorMessage(failure), true);
}

/**
 * Shows in a pane the markup of an answer, or the error in its place.
 * @param {string} selector
 * @param {import('./api.js').Outcome} outcome
 */
export function showOutcome(selector, { answer, error }) {
  replace(find(selector), answer?.html ?? '<pre class="failure"></pre>');
  if (error) find(`${selector} pre`).textContent = plain(error);
  setBusy(selector, false);
}

/**
 * Adds an error or a warning to a place, unless that already has it or is full.
 * @param {HTMLElement | null} place
 * @param {string} text
 * @param {string} severity
 */
export function addLineOnce(place, text, severity) {
  if (!place || place.children.length >= MOST_LINES) return;
  const isShown = [...place.children].some((line) => line.textContent === text);
  if (isShown) return;

  const line = document.createElement('p');
  line.className = severity === 'error' ? 'failure' : 'caution';
  line.textContent = text;
  place.append(line);
}

/**
 * @param {string | undefined} template A text with {0}, {1} and so on.
 * @param {...string} values
 * @returns {string}
 */
export const fill = (template, ...values) => `${template}`.replace(/\{(\d)\}/g, (_, index) => values[index]);
