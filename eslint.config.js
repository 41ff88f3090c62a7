import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';

// These scripts are older than the linter. Remove a name when its script is rewritten.
const UNLINTED_SCRIPTS = [
  'api',
  'case-form',
  'coefficients',
  'comparison',
  'dom',
  'downloads',
  'editor',
  'files-pane',
  'formulas',
  'main',
  'measurements',
  'merging',
  'methods',
  'opening',
  'record',
  'request',
  'results',
  'sections-file',
  'state',
];

export default defineConfig([
  globalIgnores(['**/bin', '**/obj', 'artifacts', ...UNLINTED_SCRIPTS.map((name) => `src/*/Page/${name}.js`)]),
  js.configs.recommended,
  { files: ['src/**'], languageOptions: { globals: globals.browser } },
]);
