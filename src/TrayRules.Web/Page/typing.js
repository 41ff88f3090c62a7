// @ts-check
// Tracks the field that the user is typing in: for the undo history, and across a re-rendering of its form.

import { find, findAll, on } from './dom.js';
import { remember } from './state.js';

/** @typedef {HTMLInputElement | HTMLTextAreaElement} TextField */
/** @typedef {{key: string, text: string | null, start: number | null, end: number | null}} FocusSnapshot */

const TYPED_FIELDS = '#title, #reason, [data-input], [data-document], [data-original], [data-place], [data-compared]';

/** @type {Element | null} The focused field, if it has had an input event since it got the focus. */
let dirtyField = null;

/**
 * @param {Element | null | undefined} element
 * @returns {element is TextField}
 */
const isTextField = (element) => element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;

/**
 * @param {HTMLElement} field
 * @returns {string} An identifier that does not depend on titles or values, which may change between renderings.
 */
function getFieldKey(field) {
  const { input, section, constant, column, place, compared, document: documentPart } = field.dataset;
  const owner = field.closest('[data-table], [data-formula]');
  const ownerKey = ['data-table', 'data-key', 'data-formula'].map((name) => owner?.getAttribute(name));
  return JSON.stringify([field.id, input, section, constant, column, place, compared, documentPart, ownerKey]);
}

/** @returns {FocusSnapshot | null} Its text is null unless the user has typed it. */
export function captureFocus() {
  const field = document.activeElement;
  if (!isTextField(field) || !field.matches(TYPED_FIELDS)) return null;
  const text = field === dirtyField ? field.value : null;
  return { key: getFieldKey(field), text, start: field.selectionStart, end: field.selectionEnd };
}

/**
 * Restores the focus, the selection and any half-typed text. The stored case has that text trimmed, or not at all.
 * @param {FocusSnapshot} snapshot
 */
export function restoreFocus({ key, text, start, end }) {
  const field = findAll(TYPED_FIELDS).find((candidate) => getFieldKey(candidate) === key);
  if (!isTextField(field)) return;

  // A hidden field cannot take the focus.
  field.closest('.rare')?.classList.remove('rare');
  field.focus({ preventScroll: true });
  if (text !== null) {
    dirtyField = field;
    const isChanged = field.value !== text;
    field.value = text;
    if (isChanged) field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  field.setSelectionRange(start, end);
}

/** Makes each visit to a field one undo step. Call this before any listener that stores the typed text. */
export function watchTyping() {
  on('focusout', 'body', () => (dirtyField = null));
  on('input', TYPED_FIELDS, (field) => {
    if (field !== dirtyField) remember();
    dirtyField = field;
    find('#undo').disabled = false;
  });
}
