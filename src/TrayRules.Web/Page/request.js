// The page's state as the body of a request: a case and an overlay as their files have them, and the dropped files.

import { currentCase, currentEdits, editCount, typedSections } from './state.js';

/** @typedef {import('./state.js').Values} Values */

/**
 * @param {Values} cells The edited cells.
 * @returns {Record<string, {rows: Values[]}>} An overlay's tables. A row has its key and its edited cells.
 */
function overlayTables(cells) {
  /** @type {Record<string, {rows: Values[]}>} */
  const tables = {};
  /** @type {Record<string, Values>} */
  const rows = {};
  for (const [place, text] of Object.entries(cells)) {
    const [table, rowKey, column] = JSON.parse(place);
    const rowId = table + rowKey;
    if (!rows[rowId]) {
      rows[rowId] = JSON.parse(rowKey);
      tables[table] ??= { rows: [] };
      tables[table].rows.push(rows[rowId]);
    }
    rows[rowId][column] = text;
  }
  return tables;
}

/** @returns {Record<string, Record<string, object>>} An overlay's formulas, functions and checks. */
function overlayFormulas() {
  /** @type {Record<string, Record<string, object>>} */
  const parts = {};
  for (const [name, { part, body }] of Object.entries(currentEdits().formulas ?? {})) {
    parts[part] ??= {};
    parts[part][name] = body;
  }
  return parts;
}

/** @param {object} [part] */
const unlessEmpty = (part) => (Object.keys(part ?? {}).length > 0 ? part : undefined);

/** @returns {object} The edits, in the form of an overlay file. */
function overlay() {
  const { reason, constants, cells, fittedRange, fittedWith } = currentEdits();
  return {
    overlay: currentCase().method,
    reason: reason.trim() || document.body.dataset.noReason,
    constants: unlessEmpty(constants),
    tables: unlessEmpty(overlayTables(cells)),
    ...overlayFormulas(),
    fitted_range: fittedRange,
    fitted_with: unlessEmpty(fittedWith),
  };
}

/** @returns {{case: object, files?: object, imported?: string, comparison?: object, overlay?: object}} */
export function requestBody() {
  const { method, workflow, title, document, inputs, map, files, imported, comparison } = currentCase();
  const sections = unlessEmpty(typedSections());
  const isLinked = files?.sections !== undefined && !files.sections.copied;
  return {
    case: { method, workflow, title, document: unlessEmpty(document), inputs, sections, map: unlessEmpty(map) },
    files,
    imported: isLinked ? undefined : imported,
    comparison,
    overlay: editCount() > 0 ? overlay() : undefined,
  };
}
