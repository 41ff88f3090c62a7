// What the user has typed and dropped. It lives in the browser's storage, so a reload loses nothing.

/** @typedef {Record<string, string>} Values */

/**
 * @typedef {object} SentFile
 * @property {string} name
 * @property {string} content In Base64.
 */

/**
 * The file of sections. Every run reads it anew, unless its sections have been copied into the case.
 * @typedef {SentFile & {sheet?: string, stages?: string, copied?: boolean}} SectionsFile
 */

/**
 * @typedef {object} Files
 * @property {SectionsFile} [sections]
 * @property {Record<string, SentFile>} tables
 * @property {SentFile[]} overlays
 */

/**
 * @typedef {object} Case
 * @property {string} method
 * @property {string} [workflow]
 * @property {string} [title]
 * @property {Values} [document] The title block of its report.
 * @property {Values} inputs
 * @property {Values[]} sections
 * @property {Values[]} [ranges] Values for ranges of a file's stages.
 * @property {Values} [map]
 * @property {Files} [files]
 * @property {string} [imported] The server's account of the file that the sections were copied from.
 * @property {{methods: string[], inputs: Values}} [comparison]
 */

/**
 * @typedef {object} Edits
 * @property {string} reason
 * @property {Values} constants
 * @property {Values} cells A cell's key is the JSON of its table, its row's key and its column.
 * @property {Record<string, {part: string, body: object}>} [formulas] Each with the part of an overlay that it is in.
 * @property {Record<string, string[]>} [fittedRange] What the data of a fit covered, by input.
 * @property {string[]} [fittedWith] The overlays and tables that it was made on top of.
 */

/**
 * @typedef {object} FittedEdits
 * @property {string} reason
 * @property {{item: string, row?: string, column?: string, text: string}[]} values
 * @property {Record<string, string[]>} range
 * @property {string[]} files
 */

const MOST_UNDO_STEPS = 30;

export const state = {
  method: '',
  /** @type {Record<string, Case>} */
  cases: {},
  /** @type {Record<string, Edits>} */
  edits: {},
};

/** @type {string[]} */
const history = [];
let storageKey = '';

/** @returns {Case} */
export const currentCase = () => state.cases[state.method];

/** @returns {Edits} */
export const currentEdits = () => state.edits[state.method];

/** @returns {Files} */
export const currentFiles = () => currentCase().files ?? { tables: {}, overlays: [] };

/** @param {Partial<Files>} changed */
export function changeFiles(changed) {
  currentCase().files = { ...currentFiles(), ...changed };
}

/** @returns {boolean} Whether the form's columns are ranges of a file's stages, and not sections. */
export function goesByRanges() {
  const file = currentFiles().sections;
  const isLinked = file !== undefined && !file.copied;
  return isLinked || Boolean(currentCase().ranges?.length);
}

/** @returns {Values[]} The sections or the ranges that the form shows. */
export function typedSections() {
  const shown = currentCase();
  return goesByRanges() ? (shown.ranges ??= []) : shown.sections;
}

export function resetEdits() {
  state.edits[state.method] = { reason: '', constants: {}, cells: {} };
}

/** @returns {number} */
export function coefficientCount() {
  const { constants, cells } = currentEdits();
  return Object.keys(constants).length + Object.keys(cells).length;
}

/** @returns {number} */
export const formulaCount = () => Object.keys(currentEdits().formulas ?? {}).length;

/** @returns {number} */
export const editCount = () => coefficientCount() + formulaCount();

/** @param {FittedEdits} fitted */
export function takeFit({ reason, values, range, files }) {
  const edits = currentEdits();
  for (const { item, row, column, text } of values) {
    if (row) edits.cells[JSON.stringify([item, row, column])] = text;
    else edits.constants[item] = text;
  }

  // Edits that the fit did not replace still need their own reason.
  const keepsOtherEdits = editCount() > values.length;
  const ownSentence = edits.reason.trim().replace(/[^.!?]$/, '$&.');
  edits.reason = keepsOtherEdits ? `${ownSentence} ${reason}`.trim() : reason;
  edits.fittedRange = range;
  edits.fittedWith = files;
}

/**
 * Each case that the server is started with has its own draft. The tab's own copy comes first, so two tabs do not mix.
 * @param {Case | undefined} start
 * @returns {boolean} Whether a draft took the place of the present state, which undoing brings back.
 */
export function restore(start) {
  storageKey = `trayrules 1 ${JSON.stringify(start ?? null)}`;
  try {
    const draft = sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey);
    if (!draft || draft === JSON.stringify(state)) return false;
    remember();
    Object.assign(state, JSON.parse(draft));
    return true;
  } catch (exception) {
    // Storage may be switched off; the page still works without it.
    if (!(exception instanceof DOMException)) throw exception;
    return false;
  }
}

/**
 * Passes on to later tabs only what this tab has changed, so that an idle tab cannot undo another's work.
 * @param {typeof state} before This tab's state when it was last saved.
 */
function shareChanges(before) {
  const shared = JSON.parse(localStorage.getItem(storageKey) ?? JSON.stringify(state));
  const workOn = (/** @type {typeof state} */ held, /** @type {string} */ method) =>
    JSON.stringify([held.cases[method], held.edits[method]]);

  for (const method of Object.keys(state.cases)) {
    const isChanged = workOn(state, method) !== workOn(before, method);
    if (!isChanged && method in shared.cases) continue;
    shared.cases[method] = state.cases[method];
    shared.edits[method] = state.edits[method];
  }

  const isIdle = JSON.stringify(state) === JSON.stringify(before);
  if (!isIdle) shared.method = state.method;
  localStorage.setItem(storageKey, JSON.stringify(shared));
}

/** Storage may be full or switched off. The page still works then, and says that it keeps nothing. */
export function save() {
  let isKept = true;
  try {
    const draft = JSON.stringify(state);
    shareChanges(JSON.parse(sessionStorage.getItem(storageKey) ?? draft));
    sessionStorage.setItem(storageKey, draft);
  } catch (exception) {
    if (!(exception instanceof DOMException)) throw exception;
    isKept = false;
  }
  document.getElementById('not-kept')?.toggleAttribute('hidden', isKept);
}

/** Call this before a change that replaces what was typed, so that the change can be undone. */
export function remember() {
  history.push(JSON.stringify(state));
  if (history.length > MOST_UNDO_STEPS) history.shift();
}

/** @returns {boolean} */
export const canUndo = () => history.length > 0;

export function undo() {
  const previous = history.pop();
  if (previous) Object.assign(state, JSON.parse(previous));
}

/** @returns {Values[]} */
export const oneEmptySection = () => [{ name: '1' }];

/** @param {Case} opened */
export function openCase(opened) {
  state.method = opened.method ?? state.method;
  const shown = { ...structuredClone(opened), method: state.method };
  if (shown.sections.some((section) => 'stages' in section)) {
    shown.ranges = shown.sections;
    shown.sections = [];
  }
  if (shown.sections.length === 0) shown.sections = oneEmptySection();

  state.cases[state.method] = shown;
  if (!currentEdits()) resetEdits();
}

/**
 * @param {Values} values
 * @param {string} name
 * @param {string} text A blank text removes the value.
 */
export function setValue(values, name, text) {
  if (text.trim() === '') delete values[name];
  else values[name] = text;
}

/** @returns {Values} The new section or range. */
export function addSection() {
  const sections = typedSections();
  let number = sections.length + 1;
  while (sections.some((section) => section.name === `${number}`)) number++;

  const added = { name: `${number}` };
  sections.push(added);
  return added;
}
