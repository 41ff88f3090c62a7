// The methods that the server has, and the toolbar's lists of methods, workflows and examples.

import { find, plain } from './dom.js';
import { currentCase, openCase, state } from './state.js';

/** @typedef {import('./state.js').Case} Case */

/**
 * @typedef {object} Method
 * @property {string} id
 * @property {string} title
 * @property {string} [default_workflow]
 * @property {string[]} charts
 * @property {Record<string, string>} recommended The values that a new case starts with.
 * @property {{name: string, title: string}[]} workflows
 * @property {{case: Case}[]} examples
 */

/** @type {Method[]} */
let methods = [];

/** @param {Method[]} listed */
export function setMethods(listed) {
  methods = listed;
}

const currentMethod = () => methods.find((method) => method.id === state.method);

/** @returns {Method[]} */
export const otherMethods = () => methods.filter((method) => method.id !== state.method);

/**
 * The method that shows a newcomer most: one with a chart of its own, and of those the one with most examples.
 * @returns {Method}
 */
export function methodToStartWith() {
  const withCharts = methods.filter((method) => method.charts.length > 0);
  const candidates = withCharts.length > 0 ? withCharts : methods;
  return candidates.reduce((best, method) => (method.examples.length > best.examples.length ? method : best));
}

/**
 * A method that has no case yet starts with its first example, or else with an empty case.
 * @param {string} id
 */
export function chooseMethod(id) {
  state.method = id;
  if (currentCase()) return;

  const firstExample = currentMethod()?.examples[0]?.case;
  const emptyCase = { method: id, inputs: {}, sections: [] };
  openCase(firstExample ?? emptyCase);
  currentCase().inputs = { ...currentMethod()?.recommended, ...currentCase().inputs };
}

/** Starts an empty case of the same method and workflow. */
export function newCase() {
  const inputs = { ...currentMethod()?.recommended };
  openCase({ method: state.method, workflow: currentCase().workflow, inputs, sections: [] });
}

/** @param {number} index */
export function openExample(index) {
  const method = /** @type {Method} */ (currentMethod());
  openCase(method.examples[index].case);
}

/**
 * @param {string} title
 * @param {string} value
 * @param {string} [chosenValue]
 * @returns {HTMLOptionElement}
 */
const option = (title, value, chosenValue) => new Option(plain(title), value, false, value === chosenValue);

function showMethods() {
  const options = methods.map(({ id, title }) => option(title, id, state.method));
  find('#method').replaceChildren(...options);
}

function showWorkflows() {
  const method = currentMethod();
  const workflows = method?.workflows ?? [];
  const chosen = currentCase().workflow ?? method?.default_workflow;
  const options = workflows.map(({ name, title }) => option(title, name, chosen));
  find('#workflow').replaceChildren(...options);
}

function showExamples() {
  const examples = currentMethod()?.examples ?? [];
  const options = examples.map((example, index) => option(example.case.title ?? `${index + 1}`, `${index}`));
  const prompt = find('#example option');
  find('#example').replaceChildren(prompt, ...options);
  find('#example').value = '';
}

export function showMethodLists() {
  showMethods();
  showWorkflows();
  showExamples();
}
