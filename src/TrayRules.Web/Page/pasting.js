// @ts-check
// Blocks that are pasted from a spreadsheet. Their cells are separated by tabs only.

import { ask, base64 } from './api.js';
import { fieldsOfSection, hasSectionsInRows, valuesOf } from './case-form.js';
import { on, showFailure, showMessage } from './dom.js';
import { applyChange, shownTab } from './editor.js';
import { openMeasurements } from './measurements.js';
import { requestBody } from './request.js';
import { takeSections } from './sections-file.js';
import { addSection, setValue, typedSections } from './state.js';

/** @typedef {import('./dom.js').Control} Control */

const texts = document.body.dataset;

const STARTS_WITH_NUMBER = /^[-+]?[.,]?\d/;

/** A semicolon, or a comma that is neither a decimal nor a thousands separator. */
const FOREIGN_SEPARATOR = /;|\D,\S|,[^\d\s]|,(?!\d{3}\b)\d+[.,]|\.\d+,/;

/**
 * @param {string[]} cells
 * @returns {boolean} Whether the cells are words, or consecutive stage numbers.
 */
function isNameList(cells) {
  const isConsecutive = cells.every((cell, index) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + index);
  return isConsecutive || !cells.some((cell) => STARTS_WITH_NUMBER.test(cell));
}

/**
 * A block that starts at a name shows its orientation by where the names are. Any other block follows the grid.
 * @param {string[][]} rows
 * @param {Control} field
 * @returns {boolean} Whether each row is a section.
 */
function isSectionPerRow(rows, field) {
  if (field.dataset.input !== 'name') return hasSectionsInRows(field);
  const hasNamesInRow = isNameList(rows[0]);
  const hasNamesInColumn = isNameList(rows.map((row) => row[0]));
  if (rows.length === 1) return !hasNamesInRow;
  return hasNamesInColumn || !hasNamesInRow;
}

/**
 * Fills the grid from a field on, and adds sections as needed.
 * @param {string} text
 * @param {Control} field
 */
function pasteValues(text, field) {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r?\n/);
  const rows = lines.map((line) => line.split('\t').map((cell) => cell.trim()));
  const isTransposed = !isSectionPerRow(rows, field);
  const cells = rows.flatMap((row, rowIndex) =>
    row.map((value, columnIndex) => ({
      sectionIndex: Number(field.dataset.section) + (isTransposed ? columnIndex : rowIndex),
      fieldOffset: isTransposed ? rowIndex : columnIndex,
      value,
    })),
  );

  const sectionFields = fieldsOfSection(field);
  const inputNames = sectionFields.slice(sectionFields.indexOf(field)).map((target) => `${target.dataset.input}`);
  if (cells.some(({ fieldOffset }) => fieldOffset >= inputNames.length)) {
    showMessage(`${texts.overflow}`, true);
    return;
  }

  applyChange(() => {
    for (const { sectionIndex, fieldOffset, value } of cells) {
      while (sectionIndex >= typedSections().length) addSection();
      setValue(valuesOf(sectionIndex), inputNames[fieldOffset], value);
    }
  });
}

/**
 * A block with headers replaces the sections. A block without them needs the cursor in the grid.
 * @param {string} text
 * @param {Control | null} field
 */
async function pasteBlock(text, field) {
  const file = { name: `${texts.clipboard}`, content: await base64(new Blob([text])) };
  const { bare } = await ask('open', { ...requestBody(), ...file, pasted: true });
  if (!bare) {
    const note = await takeSections(file);
    showMessage(note.text, note.isError);
  } else if (!text.includes('\t') && FOREIGN_SEPARATOR.test(text)) {
    showMessage(`${texts.notTabSeparated}`, true);
  } else if (field?.isConnected) {
    pasteValues(text, field);
  } else {
    showMessage(`${texts.noPasteTarget}`, true);
  }
}

/**
 * The browser pastes a single value, and any text in a field outside the grid.
 * @param {Control} target
 * @param {ClipboardEvent} event
 */
function handlePaste(target, event) {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const isGridField = target.matches('[data-input]');
  const isOtherTextField = !isGridField && target.matches('textarea, input:not([type=checkbox])');
  if (isOtherTextField || !/[\t\n]/.test(text.trim())) return;

  if (shownTab() === 'measurements') openMeasurements(new Blob([text]), `${texts.clipboard}`);
  if (shownTab() !== 'case') return;
  event.preventDefault();
  pasteBlock(text, isGridField ? target : null).catch(showFailure);
}

export function watchPasting() {
  on('paste', '*', handlePaste);
}
