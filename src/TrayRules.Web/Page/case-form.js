// The Case tab: typing, moving with the keys, and showing errors beside their fields.

import { addLineOnce, find, findAll, on, plain } from './dom.js';
import { addSection, currentCase, goesByRanges, save, setValue, typedSections } from './state.js';

/** @typedef {import('./dom.js').Control} Control */
/** @typedef {import('./state.js').Values} Values */
/** @typedef {{section: number, input: string, severity: string, text: string}} Fault */

/** The section index of the column of common values. */
const COMMON = -1;

/**
 * How many rows down each key moves.
 * @type {Record<string, number>}
 */
const ROW_STEPS = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/**
 * @param {number} sectionIndex
 * @returns {Values}
 */
export const valuesOf = (sectionIndex) =>
  sectionIndex === COMMON ? currentCase().inputs : typedSections()[sectionIndex];

/** @param {Control} field */
export const hasSectionsInRows = (field) => field.closest('.by-rows') !== null;

/**
 * @param {string} selector
 * @returns {Control[]} The visible fields. A hidden one has no offsetParent.
 */
const visible = (selector) => findAll(`#inputs ${selector}`).filter((field) => field.offsetParent);

/** @param {Control} field */
export const fieldsOfSection = (field) => visible(`[data-section="${field.dataset.section}"]`);

/**
 * @param {Control} field
 * @param {KeyboardEvent} event
 */
function moveAlongColumn(field, event) {
  const step = ROW_STEPS[event.key];
  if (!step) return;

  event.preventDefault();
  const sameInput = `.by-rows [data-input="${CSS.escape(`${field.dataset.input}`)}"]`;
  const column = hasSectionsInRows(field) ? visible(sameInput) : fieldsOfSection(field);
  const next = column[column.indexOf(field) + step];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/**
 * Shows below the grid what may be typed in a field.
 * @param {HTMLElement} field
 */
function showTerms(field) {
  const inputRows = document.getElementById(`fault-${field.dataset.input}`)?.closest('tbody');
  find('#terms').textContent = inputRows?.dataset.terms ?? '';
}

/** Fills the controls above the grid. */
export function showCaseHeader() {
  find('#title').value = plain(currentCase().title ?? '');
  for (const field of findAll('[data-document]')) {
    field.value = plain(currentCase().document?.[`${field.dataset.document}`] ?? '');
  }
  find('#add-section').hidden = goesByRanges();
  find('#add-range').hidden = !goesByRanges();
}

/** Adds a range of the stages that follow the last one which has a range. */
export function addRange() {
  const typedNumbers = typedSections().flatMap((range) => range.stages?.match(/\d+/g) ?? []);
  const lastTaken = Math.max(-1, ...typedNumbers.map(Number));
  const stages = findAll('#inputs [data-stage]:not([data-stage=""])').map((row) => Number(row.dataset.stage));
  const free = stages.filter((stage) => stage > lastTaken);

  const range = addSection();
  if (free.length > 0) range.stages = `${Math.min(...free)}-${Math.max(...free)}`;
}

/**
 * Keeps the row of a field visible, or its column where sections are rows, now that it has a value.
 * @param {Control} field
 */
function revealInput(field) {
  const cell = field.closest('td');
  const isInRows = cell !== null && hasSectionsInRows(field);
  const column = isInRows ? findAll(`#inputs .by-rows tr > :nth-child(${cell.cellIndex + 1})`) : [];
  for (const part of [field.closest('.rare'), ...column]) part?.classList.remove('rare');
}

/** @param {() => void} changed */
export function watchCaseForm(changed) {
  on('input', '#inputs [data-input]', (field) => {
    const values = valuesOf(Number(field.dataset.section));
    setValue(values, `${field.dataset.input}`, field.value);
    revealInput(field);
    changed();
  });
  on('input', '#title', (field) => {
    currentCase().title = field.value || undefined;
    save();
  });
  on('input', '[data-document]', (field) => {
    setValue((currentCase().document ??= {}), `${field.dataset.document}`, field.value);
    save();
  });
  on('keydown', '#inputs input', moveAlongColumn);
  on('focusin', '#inputs', (_, event) => showTerms(event.target));
}

/**
 * @param {Fault} fault
 * @returns {number} The section whose field it belongs to, or else the common column.
 */
function columnOf({ input, section }) {
  // The sections of a file have no fields. The results name the stage.
  if (goesByRanges()) return COMMON;
  if (input in valuesOf(section)) return section;
  if (input in valuesOf(COMMON)) return COMMON;
  // The value is missing. If other sections have their own, this one should too.
  return typedSections().some((other) => input in other) ? section : COMMON;
}

/** @param {Fault} fault */
function showFault(fault) {
  const cell = document.getElementById(`fault-${fault.input}`);
  if (!cell) return;

  const column = columnOf(fault);
  if (fault.severity === 'error') {
    const field = find(`#inputs [data-input="${CSS.escape(fault.input)}"][data-section="${column}"]`);
    field?.setAttribute('aria-invalid', 'true');
  }

  const prefix = column === COMMON ? '' : `${valuesOf(column).name ?? column + 1}: `;
  addLineOnce(cell, plain(prefix + fault.text), fault.severity);
}

/** @param {Fault[]} faults */
export function showFaults(faults) {
  for (const field of findAll('#inputs [aria-invalid]')) field.removeAttribute('aria-invalid');
  for (const cell of findAll('#inputs .fault td')) cell.replaceChildren();
  faults.forEach(showFault);
}
