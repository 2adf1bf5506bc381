import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const BELOW_PROTOCOLS = ['workflow', 'agents', 'engine', 'packs', 'facts', 'danger', 'files', 'support'];
const PROTOCOL_WORDS = '/handoff|ux_?heavy|consilium|criteria|engagement|tier/i';

const PACK_WORDS = String.raw`/\w\.(md|yml)\b|(?<!settings|call)\b\.json\b|\b[SML]\b|\b(dev|marketing)\b/`;

const knowsNoProtocol = {
  files: BELOW_PROTOCOLS.map((folder) => `src/${folder}/**`),
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: `Identifier[name=${PROTOCOL_WORDS}], Literal[raw=${PROTOCOL_WORDS}], TemplateElement[value.raw=${PROTOCOL_WORDS}]`,
        message: 'Code below src/protocols knows no protocol: this belongs in a pack.',
      },
    ],
  },
};

const namesNoFile = {
  files: ['src/protocols/**', 'src/cli/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      {
        selector: `Literal[raw=${PACK_WORDS}], TemplateElement[value.raw=${PACK_WORDS}]`,
        message: "The name of a protocol's file, tier or domain belongs in its pack.",
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'coverage', 'examples'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  knowsNoProtocol,
  namesNoFile,
);
