// Carries what the user has typed over a sheet's values to a new reading of that sheet.

/** @typedef {import('./state.js').Values} Values */

/**
 * @param {Values} before
 * @param {Values} typed
 * @returns {string[]} The names whose values differ.
 */
function changedNames(before, typed) {
  const names = new Set([...Object.keys(before), ...Object.keys(typed)]);
  return [...names].filter((name) => before[name] !== typed[name]);
}

/**
 * @param {Values[]} before The sections as they were read.
 * @param {Values[]} typed The same, as the form has them now.
 * @returns {boolean}
 */
export const isEdited = (before, typed) =>
  before.length !== typed.length || typed.some((section, index) => changedNames(before[index], section).length > 0);

/**
 * @param {Values[]} before The sections as they were read.
 * @param {Values[]} typed The same, as the form has them now.
 * @param {Values[]} fresh The new reading, with a section for each of `before`.
 * @returns {Values[] | null} Null if it is not certain which section is which.
 */
export function withEdits(before, typed, fresh) {
  const origins = typed.map((section) => before.findIndex((old) => old.name === section.name));
  const hasNewNames = origins.includes(-1);
  const hasLostNames = before.some((_, index) => !origins.includes(index));
  if (fresh.length !== before.length || (hasNewNames && hasLostNames)) return null;

  return typed.map((section, index) => {
    const origin = origins[index];
    if (origin < 0) return section;

    const merged = { ...fresh[origin] };
    for (const name of changedNames(before[origin], section)) {
      if (name in section) merged[name] = section[name];
      else delete merged[name];
    }
    return merged;
  });
}
