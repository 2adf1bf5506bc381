import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Report } from '../engine/report.js';
import { packageVersion } from '../support/install.js';
import { pathFrom } from './terminal.js';

const LEVELS = { fail: 'error', warn: 'warning' };
const SOURCE_ROOT = '%SRCROOT%';

// In a SARIF message, square brackets make a link and braces a placeholder.
const asText = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

/** A SARIF 2.1.0 log with a rule for each check. Paths are relative to `workspace`. */
export function renderSarif(report: Report, workspace: string): string {
  const results = report.checks.flatMap(({ name, findings }, ruleIndex) =>
    findings.map(({ rule, severity, message, fix, file, line }) => {
      const uri = pathFrom(workspace, report.root, file).split('/').map(encodeURIComponent).join('/');
      const physicalLocation = { artifactLocation: { uri, uriBaseId: SOURCE_ROOT }, region: { startLine: line ?? 1 } };
      return {
        ruleId: name,
        ruleIndex,
        level: LEVELS[severity],
        message: { text: asText(`${message}\nFix: ${fix}`) },
        locations: [{ physicalLocation }],
        properties: { rule },
      };
    }),
  );
  const rules = report.checks.map(({ name, about }) => ({ id: name, shortDescription: { text: asText(about) } }));
  const run = {
    tool: { driver: { name: 'agency', version: packageVersion(), rules } },
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(workspace + path.sep).href } },
    results,
    properties: { pack: report.pack, mode: report.mode, policies: report.policies, switched_off: report.switched_off },
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
