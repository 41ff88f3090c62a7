// The file of sections. A plain sheet is copied into the form. A column of stages stays linked to its file, because
// only the file says which stages follow one another and which loads share a tray.

import { ask, tryAsk } from './api.js';
import { fill, findAll, showMessage } from './dom.js';
import { lockEditor, redraw, showTab } from './editor.js';
import { isEdited, withEdits } from './merging.js';
import { getRequestErrorMessage } from './request-error.js';
import { requestBody } from './request.js';
import { changeFiles, currentCase, currentFiles, oneEmptySection, remember } from './state.js';

/** @typedef {import('./state.js').SectionsFile} SectionsFile */
/** @typedef {import('./state.js').Values} Values */
/** @typedef {{text: string, isError?: boolean, losses?: string[]}} Note */

const texts = document.body.dataset;

/** A header of the map that is a place in one file, and would catch something else in another. */
const PLACE = /^(column [A-Z]+|row \d+)$/;

/** @type {Promise<unknown>} */
let reading = Promise.resolve();

/** @returns {Promise<unknown>} Until it settles, the case is neither the old reading of its file nor the new one. */
export const whenRead = () => reading;

/**
 * Readings take turns, so that an earlier one cannot end on top of a later one.
 * @template T
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
function inTurn(work) {
  const outcome = reading.then(work);
  reading = outcome.catch(() => {});
  return outcome;
}

/**
 * @param {string} selector A part of the Files tab.
 * @returns {string[]}
 */
const headersIn = (selector) => findAll(`${selector} [data-header]`).map((row) => `${row.dataset.header}`);

/** @param {string[]} headers */
function forget(headers) {
  for (const header of headers) delete currentCase().map?.[header];
}

/**
 * @param {SectionsFile} file
 * @param {any} answer What the server read from it.
 */
function copySections(file, answer) {
  changeFiles({ sections: { ...file, copied: true } });
  Object.assign(currentCase(), { sections: answer.case.sections, ranges: undefined, imported: answer.imported });
}

/**
 * A file that cannot be read stays linked, so that the user can choose its worksheet or say what its columns hold.
 * @param {SectionsFile} file
 * @param {boolean} mustCopy
 * @returns {Promise<Note>}
 */
async function read(file, mustCopy) {
  changeFiles({ sections: { ...file, copied: false } });
  let answer;
  try {
    answer = await ask('import', { ...requestBody(), ...file });
  } catch (failure) {
    return { text: getRequestErrorMessage(failure), isError: true };
  }

  // The file is read once more, or its account would speak of ranges that the case no longer has.
  if (!answer.is_column && currentCase().ranges?.length) {
    currentCase().ranges = undefined;
    return { ...(await read(file, mustCopy)), losses: [`${texts.rangesRemoved}`] };
  }

  if (mustCopy || !answer.is_column) {
    copySections(file, answer);
    return { text: mustCopy ? `${texts.copied}` : answer.account.join('\n') };
  }
  Object.assign(currentCase(), { sections: oneEmptySection(), imported: undefined });
  const lines = [fill(texts.stagesTaken, file.name, `${answer.case.sections.length}`)];
  if (answer.assumed_units.length > 0) lines.push(fill(texts.unitsAssumed, answer.assumed_units.join('; ')));
  return { text: lines.join('\n') };
}

/**
 * @param {SectionsFile} file
 * @returns {Promise<Note>}
 */
export const takeSections = (file) => inTurn(() => replaceSections(file));

/**
 * @param {SectionsFile} file
 * @returns {Promise<Note>}
 */
async function replaceSections(file) {
  remember();
  lockEditor();
  const before = await sectionsAsRead();
  const hadEdits = before !== undefined && isEdited(before, currentCase().sections);
  const earlier = currentFiles().sections;
  const isNewVersion = earlier?.name === file.name;
  const earlierHeaders = isNewVersion ? [] : headersIn('[data-role=sections]');
  forget(earlierHeaders.filter((header) => PLACE.test(header)));

  const note = await read(isNewVersion ? { ...earlier, ...file } : file, false);
  await redraw();

  // What was said of the earlier file's columns stays only where this file has them too.
  const idleHeaders = headersIn('#files > table').filter((header) => earlierHeaders.includes(header));
  if (idleHeaders.length > 0) {
    forget(idleHeaders);
    await read(/** @type {SectionsFile} */ (currentFiles().sections), false);
    await redraw();
  }
  showTab(note.isError ? 'files' : 'case');

  const losses = [...(note.losses ?? []), ...(hadEdits ? [`${texts.editsReplaced}`] : [])];
  return { text: [...losses, note.text].join('\n'), isError: note.isError || losses.length > 0 };
}

/** @returns {Promise<Values[] | undefined>} The copied sections as their file gives them now. */
async function sectionsAsRead() {
  const file = currentFiles().sections;
  if (!file?.copied) return undefined;
  const { answer } = await tryAsk('import', { ...requestBody(), ...file });
  return answer?.case.sections ?? [];
}

/**
 * @typedef {object} ReadingOptions
 * @property {boolean} [mustCopy]
 * @property {boolean} [keepsSections] The change leaves the same sections, so what was typed over them is kept.
 */

/**
 * Makes a change that bears on how the file is read, and reads it again.
 * @param {() => unknown} change
 * @param {ReadingOptions} [options]
 */
export const changeReading = (change, options = {}) => inTurn(() => readAgain(change, options));

/**
 * @param {() => unknown} change
 * @param {ReadingOptions} options
 */
async function readAgain(change, { mustCopy = false, keepsSections = false }) {
  remember();
  lockEditor();
  const before = await sectionsAsRead();
  const typed = currentCase().sections;

  change();
  const note = await read(/** @type {SectionsFile} */ (currentFiles().sections), mustCopy);

  // The pane itself shows the file's errors and the choices that are still open.
  showMessage(mustCopy ? note.text : '', note.isError);
  if (note.losses) showMessage(note.losses.join('\n'), true);
  if (before && isEdited(before, typed)) {
    const isCopied = currentFiles().sections?.copied;
    const merged = keepsSections && isCopied ? withEdits(before, typed, currentCase().sections) : null;
    if (merged) currentCase().sections = merged;
    else showMessage(`${texts.editsReplaced}`, true);
  }
  await redraw();
}
