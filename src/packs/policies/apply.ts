import { isRow, select, textOf, type Row, type Value } from '../../facts/values.js';
import { pathKey, type DataPath } from '../../files/yaml.js';
import { once } from '../../support/memo.js';
import { suggest } from '../../support/suggest.js';
import type { Layer } from '../layer.js';
import { overlay } from '../merge.js';
import { PackError, placeOf, type PolicyInForce, type Switch } from '../pack.js';
import type { Policy } from './read.js';
import { OVERLAID_SECTIONS } from './schema.js';

const entriesOf = (value: Value): [string, Value][] => (isRow(value) ? Object.entries(value) : []);

/** Every rule of a pack, as `check/rule`. */
function rulesOf(data: Row): Map<string, Row> {
  return new Map(
    entriesOf(select(data, 'checks')).flatMap(([check, content]) =>
      entriesOf(select(content, 'rules')).flatMap(([name, rule]) => (isRow(rule) ? [[`${check}/${name}`, rule]] : [])),
    ),
  );
}

const namesIn = (data: Row): string[] => [
  ...entriesOf(select(data, 'checks')).map(([name]) => name),
  ...rulesOf(data).keys(),
];

function appliesTo({ content }: Policy, { protocol = null, version = null }: Row): boolean {
  return content.for?.some((name) => name === protocol || name === `${textOf(protocol)}@${textOf(version)}`) ?? true;
}

function setSeverity(rule: Row, severity: string): void {
  rule.severity = severity;
  delete rule.warnWhen;
}

/** A policy's sections, without its changes to checks and rules that only other packs have. */
function sectionsOf({ content }: Policy, isElsewhere: (name: string) => boolean): Row {
  const sections = OVERLAID_SECTIONS.flatMap((name) => (content[name] ? [[name, content[name]] as const] : []));
  const kept = (entries: Value, isKept: (name: string, entry: Value) => boolean): Row =>
    Object.fromEntries(entriesOf(entries).filter(([name, entry]) => isKept(name, entry)));
  const checks = kept(content.checks ?? {}, (name, check) => select(check, 'about') !== null || !isElsewhere(name));
  for (const [name, check] of entriesOf(checks)) {
    if (!isRow(check) || !isRow(check.rules)) continue;
    const rules = kept(check.rules, (rule, own) => select(own, 'message') !== null || !isElsewhere(`${name}/${rule}`));
    checks[name] = { ...check, rules };
  }
  return { ...Object.fromEntries(sections), checks };
}

export interface Applied {
  layer: Layer;
  policies: PolicyInForce[];
  switches: Switch[];
}

/** Applies policies to a pack, in order. A policy can serve several packs, so it may name checks that only `siblings` have. */
export function applyPolicies(pack: Layer, all: readonly Policy[], siblings: () => Row[]): Applied {
  const policies = all.filter((policy) => appliesTo(policy, pack.data));
  const applied: Applied = { layer: { ...pack, data: structuredClone(pack.data) }, policies: [], switches: [] };
  // The rules that remain warnings under `warningsFail`.
  let stillWarn: Set<string> | undefined;

  for (const policy of policies) {
    const { name, file, content, places } = policy;
    const elsewhere = once(() =>
      siblings()
        .filter((data) => appliesTo(policy, data))
        .flatMap(namesIn),
    );
    const isElsewhere = (target: string): boolean =>
      !namesIn(applied.layer.data).includes(target) && elsewhere().includes(target);
    const { changed, ...layer } = overlay(applied.layer, { data: sectionsOf(policy, isElsewhere), places }, true);
    applied.layer = layer;

    const known = namesIn(layer.data);
    const exists = (target: string, at: DataPath): boolean => {
      if (known.includes(target) || isElsewhere(target)) return known.includes(target);
      const isRule = target.includes('/');
      const help = suggest(
        target,
        [...new Set([...known, ...elsewhere()])].filter((each) => each.includes('/') === isRule),
      );
      const message = `There is no ${isRule ? 'rule' : 'check'} "${target}"`;
      throw new PackError([{ ...placeOf(places, at), message, help }], 'policy');
    };

    if (content.warningsFail !== undefined) stillWarn = content.warningsFail ? new Set() : undefined;
    for (const [target, severity] of Object.entries(content.severity ?? {})) {
      if (!exists(target, ['severity', target])) continue;
      const named = [...rulesOf(layer.data)].filter(([id]) => id === target || id.startsWith(`${target}/`));
      const open = named.filter(([, rule]) => severity === 'fail' || !rule.locked);
      const exception = open.length < named.length ? ', except where it is locked' : '';
      changed.push(`${target} is a ${severity === 'warn' ? 'warning' : 'failure'}${exception}`);
      for (const [id, rule] of open) {
        setSeverity(rule, severity);
        layer.places[pathKey(['checks', ...id.replace('/', '/rules/').split('/'), 'severity'])] = placeOf(places, [
          'severity',
          target,
        ]);
        if (severity === 'warn') stillWarn?.add(id);
      }
    }
    for (const [at, { checks, reason, when }] of (content.switchOff ?? []).entries()) {
      const names = checks.filter((target, index) => exists(target, ['switchOff', at, 'checks', index]));
      for (const key of ['when', 'reason'])
        layer.places[pathKey(['switches', applied.switches.length, key])] = placeOf(places, ['switchOff', at, key]);
      applied.switches.push({ policy: name, names, reason, when });
    }
    applied.policies.push({ name, about: content.about, file, changed });
  }

  for (const [id, rule] of stillWarn ? rulesOf(applied.layer.data) : [])
    if (!stillWarn?.has(id) && (rule.severity === 'warn' || 'warnWhen' in rule)) setSeverity(rule, 'fail');
  return applied;
}
