// Files that enter the page: opened or dropped.

import { ask, base64, tryAsk } from './api.js';
import { fill, find, on, setBusy, showFailure, showMessage } from './dom.js';
import { applyChange, showTab, shownTab } from './editor.js';
import { openMeasurements } from './measurements.js';
import { closeRecord, isRecord, showRecord } from './record.js';
import { getRequestErrorMessage } from './request-error.js';
import { requestBody } from './request.js';
import { takeSections } from './sections-file.js';
import { changeFiles, currentFiles, openCase, resetEdits, state } from './state.js';

/** @typedef {import('./state.js').SentFile} SentFile */

/** @typedef {{kind: string, table?: string}} Purpose What the user's button says that a file is. */

const texts = document.body.dataset;

/** @type {Purpose | undefined} */
let pickedFor;

/** @param {string} name */
const isCaseOrOverlay = (name) => /\.(ya?ml|json|zip)$/i.test(name);

/**
 * @param {string} name
 * @param {string} firstName
 */
const secondOfKind = (name, firstName) => ({ text: fill(texts.oneOnly, name, firstName), isError: true });

/** @param {any} answer A case, with the files that it names. */
async function takeCase(answer) {
  await applyChange(() => {
    openCase({ ...answer.case, files: answer.files, imported: answer.imported, comparison: answer.comparison });
    // A bundle must give the numbers that it gave when it was saved.
    if (answer.edits) state.edits[state.method] = answer.edits;
    else if (answer.kind === 'bundle') resetEdits();
  });
  showTab('case');

  const opened = fill(texts.caseOpened, answer.name);
  const hasStrays = answer.kind === 'bundle' && answer.unused.length > 0;
  return { text: hasStrays ? `${opened} ${fill(texts.notUsed, answer.unused.join(', '))}` : opened };
}

/** @param {SentFile} file */
async function takeOverlay(file) {
  const overlays = [...currentFiles().overlays];
  const place = overlays.findIndex((other) => other.name === file.name);
  overlays[place < 0 ? overlays.length : place] = file;
  await applyChange(() => changeFiles({ overlays }));
  return { text: fill(texts.overlayTaken, file.name) };
}

/**
 * @param {SentFile} file
 * @param {string} table
 */
async function takeTable(file, table) {
  await applyChange(() => changeFiles({ tables: { ...currentFiles().tables, [table]: file } }));
  const block = find(`[data-replaces="${table}"]`);
  if (block?.querySelector('.failure')) showTab('files');
  return { text: fill(texts.tableTaken, file.name, block?.dataset.title ?? table) };
}

/**
 * @param {SentFile} sent
 * @param {any} answer What the server takes the file for.
 * @param {Purpose} [purpose]
 * @returns {Promise<{text: string, isError?: boolean}>} What to tell the user.
 */
function take(sent, answer, purpose) {
  if (answer.case) return takeCase(answer);

  const file = { ...sent, name: answer.name };
  if (answer.kind === 'overlay') return takeOverlay(file);

  const { kind, table } = purpose && purpose.kind !== 'overlay' ? purpose : answer;
  return kind === 'table' ? takeTable(file, table) : takeSections(file);
}

/**
 * A case replaces all that the page holds, so it goes first, and takes the files that it names.
 * @param {SentFile[]} files
 * @returns {Promise<{answer?: any, file?: SentFile}>}
 */
async function findCase(files) {
  for (const file of files.filter(({ name }) => isCaseOrOverlay(name) && name !== 'workbench.json')) {
    const beside = files.filter((other) => other !== file);
    const answer = await ask('open', { case: { method: state.method }, ...file, beside, only_case: true });
    if (answer.case) return { answer, file };
  }
  return {};
}

/**
 * @param {SentFile[]} files
 * @param {Purpose | undefined} purpose
 * @returns {AsyncGenerator<{text: string, isError?: boolean}>} What to tell the user of each.
 */
async function* takeAll(files, purpose) {
  let rest = files;
  const { answer, file } = await findCase(files);
  if (answer) {
    yield takeCase(answer);
    const isLeft = (/** @type {SentFile} */ other) => answer.kind === 'bundle' || answer.unused.includes(other.name);
    rest = files.filter((other) => other !== file && isLeft(other));
  }

  // An overlay may change the rows of a table that comes with it, so it goes last.
  rest.sort((first, second) => Number(isCaseOrOverlay(first.name)) - Number(isCaseOrOverlay(second.name)));

  /** @type {Record<string, string>} The file that has taken each place. Overlays have a place each. */
  const taken = {};
  for (const next of rest) {
    const { answer: found, error } = await tryAsk('open', { ...requestBody(), ...next });
    if (error) {
      yield { text: error, isError: true };
      continue;
    }
    const place = found.kind === 'overlay' ? next.name : `${found.case ? 'case' : found.kind} ${found.table}`;
    const earlier = found.case && file ? file.name : taken[place];
    yield earlier ? secondOfKind(next.name, earlier) : take(next, found, purpose);
    taken[place] ??= next.name;
  }
}

/**
 * @param {File[]} files
 * @param {Purpose} [purpose]
 */
async function openFiles(files, purpose) {
  showMessage('');
  closeRecord();
  const isMeasurements = shownTab() === 'measurements' && files.length === 1 && !isCaseOrOverlay(files[0].name);
  if (isMeasurements) return openMeasurements(files[0], files[0].name).catch(showFailure);

  /** @type {{text: string, isError?: boolean}[]} */
  const notes = [];
  setBusy('main', true);
  try {
    const sent = [];
    const records = [];
    for (const file of files) {
      if (await isRecord(file)) records.push(file);
      else sent.push({ name: file.name, content: await base64(file) });
    }
    for await (const note of takeAll(sent, purpose)) notes.push(note);
    if (records.length > 0) await showRecord(records[0]);
    for (const record of records.slice(1)) notes.push(secondOfKind(record.name, records[0].name));
  } catch (failure) {
    notes.push({ text: getRequestErrorMessage(failure), isError: true });
  }

  const hasError = notes.some((note) => note.isError);
  showMessage(notes.map((note) => note.text).join('\n'), hasError);
  setBusy('main', false);
}

/** @param {Purpose} [purpose] */
function pick(purpose) {
  pickedFor = purpose;
  find('#file').toggleAttribute('multiple', !purpose);
  find('#file').click();
}

export function watchOpening() {
  on('click', '#open, #open-measurements', () => pick());
  on('click', '[data-choose]', (button) => {
    const table = button.closest('.file')?.getAttribute('data-replaces') ?? undefined;
    pick({ kind: `${button.dataset.choose}`, table });
  });
  on('change', '#file', async (picker, event) => {
    if (event.target.files.length > 0) await openFiles([...event.target.files], pickedFor);
    picker.value = '';
  });
  on('dragover', 'html', (_, event) => {
    if (event.dataTransfer.types.includes('Files')) event.preventDefault();
  });
  on('drop', 'html', (_, event) => {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    openFiles([...event.dataTransfer.files]);
  });
}
