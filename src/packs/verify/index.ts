import { DEFAULT_ITEM_NAME } from '../../facts/scope.js';
import { itemShape, OPEN, shapeOfData, type Shape } from '../../facts/shapes.js';
import type { Value } from '../../facts/values.js';
import type { DataPath } from '../../files/yaml.js';
import { remember } from '../../support/memo.js';
import { suggest } from '../../support/suggest.js';
import { GIVEN_SHAPES } from '../given.js';
import type { Complain, Switch } from '../pack.js';
import type { Check, PackContent, Rule } from '../schema.js';
import { verifyCondition } from './conditions.js';
import { verifyChecklist, verifyStatus } from './display.js';
import { expressionShape } from './expressions.js';
import { verifyMigration } from './migration.js';
import { verifyKnown, fieldShape, inside, verifyItemName, verifyTemplate, withItem, type Site } from './names.js';
import { verifyCovers, verifyReferences } from './references.js';
import { verifyWorkflow } from './workflow.js';

export function rootSite({ tables, facts }: PackContent, complain: Complain, lintError: Complain): Site {
  const shapes = new Map<string, Shape>(Object.entries(GIVEN_SHAPES));
  for (const [section, entries] of Object.entries({ tables, facts })) {
    for (const [name, data] of Object.entries(entries)) {
      if (shapes.has(name))
        complain(
          [section, name],
          `The name "${name}" is taken`,
          'Tables, facts and the given facts share their names.',
        );
      if (section === 'tables') shapes.set(name, shapeOfData(data, [section, name]));
    }
  }
  const inProgress: string[] = [];
  const shapeOf = (name: string, from: DataPath): Shape | undefined => {
    if (!Object.hasOwn(facts, name)) return shapes.get(name);
    if (inProgress.includes(name)) {
      complain(
        from,
        `Facts depend on each other in a circle: ${[...inProgress.slice(inProgress.indexOf(name)), name].join(' → ')}`,
      );
      return OPEN;
    }
    inProgress.push(name);
    const shape = remember(shapes, name, () => expressionShape(facts[name] ?? null, inside(site, 'facts', name)));
    inProgress.pop();
    return shape;
  };
  const site: Site = {
    path: [],
    items: {},
    tables,
    shapeOf,
    names: [...shapes.keys(), ...Object.keys(facts)],
    complain,
    lintError,
  };
  return site;
}

/** Verifies the keys that rules, gates and checks have in common, each by its kind. */
function verifyParts(parts: Partial<Record<string, unknown>>, site: Site): void {
  for (const [key, part] of Object.entries(parts)) {
    const here = inside(site, key);
    if (part === undefined) continue;
    if (['when', 'require', 'forbid', 'warnWhen', 'checkAtStop'].includes(key)) verifyCondition(part as Value, here);
    else if (['message', 'fix', 'otherwise', 'pass', 'note', 'headline', 'reason', 'description', 'text'].includes(key))
      verifyTemplate(part as string, here);
    else if (key === 'remedy') expressionShape(part as Value, here);
    else if (key === 'at') fieldShape(expressionShape(part as Value, here), 'file', 'The place', here);
  }
}

function verifyRule(rule: Rule, site: Site): void {
  if ((rule.require === undefined) === (rule.forbid === undefined))
    site.complain(site.path, 'A rule has either "require" or "forbid"');
  const name = rule.as ?? DEFAULT_ITEM_NAME;
  verifyItemName(name, site);
  const item = rule.each === undefined ? undefined : itemShape(expressionShape(rule.each, inside(site, 'each')));
  verifyParts(rule, item ? withItem(site, name, item) : site);
}

function verifyCheck(check: Check, { gates, groups }: PackContent, site: Site): void {
  if (check.group !== undefined) verifyKnown('group', check.group, Object.keys(groups), inside(site, 'group'));
  for (const [at, gate] of (check.needs ?? []).entries())
    verifyKnown('gate', gate, Object.keys(gates), inside(site, 'needs', at));
  if (Object.keys(check.rules).length === 0) site.complain(site.path, 'A check with no rules could never fail');
  verifyParts(check, site);
  for (const [name, rule] of Object.entries(check.rules)) verifyRule(rule, inside(site, 'rules', name));
}

/** Finds what a schema cannot: unknown facts, fields, operators and placeholders, bad patterns, and cycles. */
export function verifyPack(
  pack: PackContent,
  switches: readonly Switch[],
  complain: Complain,
  lintError: Complain = () => null,
): void {
  const site = rootSite(pack, complain, lintError);
  for (const name of Object.keys(pack.facts)) site.shapeOf(name, []);
  for (const [key, value] of Object.entries(pack.report)) expressionShape(value, inside(site, 'report', key));
  expressionShape(pack.folder.version ?? null, inside(site, 'folder', 'version'));
  if (pack.folder.abandoned !== undefined) verifyCondition(pack.folder.abandoned, inside(site, 'folder', 'abandoned'));
  if (pack.folder.current !== undefined) verifyCondition(pack.folder.current, inside(site, 'folder', 'current'));
  for (const [at, name] of (pack.projectFacts ?? []).entries())
    if (!Object.hasOwn(pack.facts, name))
      complain(['projectFacts', at], `Unknown fact "${name}"`, suggest(name, Object.keys(pack.facts)));
  const checks = Object.keys(pack.checks);
  for (const [at, name] of (pack.warningsAtStop ?? []).entries())
    if (!checks.includes(name)) lintError(['warningsAtStop', at], `Unknown check "${name}"`, suggest(name, checks));
  const { agentRoles, tables } = pack;
  if (agentRoles !== undefined && !Object.hasOwn(tables, agentRoles))
    lintError(['agentRoles'], `Unknown table "${agentRoles}"`, suggest(agentRoles, Object.keys(tables)));
  verifyParts(pack, site);
  for (const [name, gate] of Object.entries(pack.gates)) verifyParts(gate, inside(site, 'gates', name));
  for (const [name, check] of Object.entries(pack.checks)) verifyCheck(check, pack, inside(site, 'checks', name));
  for (const [name, guard] of Object.entries(pack.guards)) verifyRule(guard, inside(site, 'guards', name));
  for (const [name, skill] of Object.entries(pack.skills ?? {})) verifyParts(skill, inside(site, 'skills', name));
  for (const [at, { when, reason }] of switches.entries()) verifyParts({ when, reason }, inside(site, 'switches', at));
  if (pack.migration) verifyMigration(pack.migration, inside(site, 'migration'));
  if (pack.status) verifyStatus(pack.status, inside(site, 'status'));
  if (pack.checklist) verifyChecklist(pack.checklist, Object.keys(pack.groups), inside(site, 'checklist'));
  if (pack.workflow) verifyWorkflow(pack.workflow, Object.keys(pack.checks), inside(site, 'workflow'));
  verifyReferences(pack, site);
  verifyCovers(pack, lintError);
  if (Object.keys(pack.checks).length === 0) complain(['checks'], 'The pack has no checks');
}
