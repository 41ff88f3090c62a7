// The Files tab: choosing a worksheet and stages, saying what columns hold, and removing files.

import { findAll, on, showCount } from './dom.js';
import { applyChange } from './editor.js';
import { changeReading } from './sections-file.js';
import { changeFiles, currentCase, currentFiles, oneEmptySection, setValue } from './state.js';

/** @typedef {import('./dom.js').Control} Control */
/** @typedef {import('./state.js').SectionsFile} SectionsFile */

/** @param {Partial<SectionsFile>} choice */
function choose(choice) {
  return changeReading(() => {
    const file = /** @type {SectionsFile} */ (currentFiles().sections);
    changeFiles({ sections: { ...file, ...choice } });
  });
}

/** @param {Control} row A row with a header, what it holds, and its unit. */
function mapHeader(row) {
  const target = row.querySelector('select')?.value ?? '';
  const unit = row.querySelector('input')?.value.trim();
  const takesUnit = unit && !['', 'ignore', 'name', 'stage'].includes(target);
  const text = takesUnit ? `${target} [${unit}]` : target;
  const change = () => setValue((currentCase().map ??= {}), `${row.dataset.header}`, text);

  // A unit that is typed first waits for its input.
  const isChanged = text !== (currentCase().map?.[`${row.dataset.header}`] ?? '');
  if (!isChanged) return;
  if (row.closest('[data-role=sections]')) changeReading(change, { keepsSections: true });
  else applyChange(change);
}

/** @param {Control} block The part of the pane that is about one file. */
function removeFile(block) {
  const { role, replaces, overlay } = block.dataset;
  const { sections, tables, overlays } = currentFiles();
  for (const row of block.querySelectorAll('[data-header]')) {
    delete currentCase().map?.[`${row.getAttribute('data-header')}`];
  }

  if (role === 'overlay') changeFiles({ overlays: overlays.filter((file) => file.name !== overlay) });
  if (role === 'table') delete tables[`${replaces}`];
  if (role !== 'sections') return;

  // Copied sections go with their file. Otherwise they would stay, and what was left out of them would be forgotten.
  if (sections?.copied) Object.assign(currentCase(), { sections: oneEmptySection(), imported: undefined });
  currentCase().ranges = undefined;
  changeFiles({ sections: undefined });
}

export const showFileCount = () => showCount('files', findAll('#files [data-remove-file]').length);

export function watchFilesPane() {
  on('change', '#sheet', (list) => choose({ sheet: list.value || undefined }));
  on('change', '#stages', (field) => choose({ stages: field.value.trim() || undefined }));
  on('click', '#copy-sections', () => changeReading(() => {}, { mustCopy: true }));
  on('change', '[data-header]', mapHeader);
  on('click', '[data-remove-file]', (button) => {
    const block = /** @type {Control} */ (button.closest('.file'));
    applyChange(() => removeFile(block));
  });
}
