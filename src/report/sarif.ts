import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Unchecked } from '../engine/all.js';
import type { Finding, Report } from '../engine/report.js';
import { packageVersion } from '../support/install.js';
import { renderJson } from './json.js';
import { pathFrom } from './terminal.js';

const LEVELS = { fail: 'error', warn: 'warning' };
const SOURCE_ROOT = '%SRCROOT%';

// In a SARIF message, square brackets make a link and braces a placeholder.
const asText = (text: string): string => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');

function locationOf({ file, line }: Finding, root: string, workspace: string): object {
  // The Buffer round trip replaces lone surrogates, on which encodeURIComponent throws.
  const uri = Buffer.from(pathFrom(workspace, root, file))
    .toString()
    .split('/')
    .map(encodeURIComponent)
    .join('/');
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: SOURCE_ROOT }, region: { startLine: line ?? 1 } } };
}

/** A SARIF 2.1.0 log of one run, with a rule for each check. Paths are relative to `workspace`. */
export function renderSarif(reports: readonly Report[], workspace: string, errors: readonly Unchecked[] = []): string {
  const byId = new Map(reports.flatMap(({ checks }) => checks.map((check) => [check.name, check] as const)));
  const ids = [...byId.keys()];
  const results = reports.flatMap(({ checks, root }) =>
    checks.flatMap(({ name, findings }) =>
      findings.map((finding) => ({
        ruleId: name,
        ruleIndex: ids.indexOf(name),
        level: LEVELS[finding.severity],
        message: { text: asText(`${finding.message}\nFix: ${finding.fix}`) },
        locations: [locationOf(finding, root, workspace)],
        properties: { rule: finding.rule },
      })),
    ),
  );
  const rules = [...byId].map(([id, { about, why }]) => ({
    id,
    shortDescription: { text: asText(about) },
    fullDescription: { text: asText([about, why].filter(Boolean).join(' ')) },
    help: { text: asText(`${why ?? about} \`agency explain ${id}\` shows its rules, what they saw, and examples.`) },
  }));
  const inForce = reports.map(({ folder, pack, mode, policies, switched_off }) => ({
    folder,
    pack,
    mode,
    policies,
    switched_off,
  }));
  const toolExecutionNotifications = errors.map(({ folder, error }) => ({
    level: 'error',
    message: { text: asText(`${folder}: ${error}`) },
  }));
  const run = {
    tool: { driver: { name: 'agency', version: packageVersion(), rules } },
    invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
    originalUriBaseIds: { [SOURCE_ROOT]: { uri: pathToFileURL(workspace + path.sep).href } },
    results,
    properties: inForce.length === 1 ? inForce[0] : { folders: inForce },
  };
  return renderJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
