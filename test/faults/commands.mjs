import fs from 'node:fs';
import path from 'node:path';
import { fakeAgents } from '../support/agents.js';
import { doTask } from '../support/fake-task.cjs';
import { REPOSITORY } from '../support/project.mjs';

const copy = (name) => (work) => fs.cpSync(path.join(REPOSITORY, 'examples', name), work.root, { recursive: true });
const after =
  (prepare, ...calls) =>
  (work) => {
    prepare(work);
    for (const call of calls)
      if (typeof call === 'function') call(work);
      else work.run(call);
  };
const without =
  (...files) =>
  (work) =>
    files.forEach((file) => work.remove(`engagement/${file}`));
const edit = (file, from, to) => (work) => work.replace(file, from, to);

const [small, medium, foundry] = ['small-dev-retry', 'medium-dev-gift-cards', 'foundry-csv-export'].map(copy);
const guardrail = after(copy('guardrail-reading-lists'), (work) => work.fake('npm'));
const approvals = ['model_book', 'api_create_book', 'api_list_books', 'component_book_form', 'page_books'].map(
  (entity) => ['guardrail', 'task', entity, 'approved'],
);
const unjudged = after(medium, without('acceptance-log.md', 'human-directive.md'), fakeAgents);
const team = after(fakeAgents, ['team', 'start', 'Reminders', '--mode', 'fe-only']);
const planned = after(team, (work) =>
  work.write('../reply', doTask('PLAN-001', work.json(['team', 'next']).spawn[0].prompt, {}, work.root)),
);
const fromTo = (from, to) => edit('.workflow/versions/v001/session.yml', from, to);
const foundryAt = (stage) =>
  after(foundry, (work) =>
    edit(
      work.files('.dynos').find((file) => file.endsWith('manifest.json')),
      'PLAN_REVIEW',
      stage,
    )(work),
  );
const given = (text) => (work) => work.write('../given', text);
const storedGraph = (work) =>
  given(work.read(work.files('.dynos').find((file) => file.endsWith('graph.json'))).replace('Quote', 'Escape'))(work);

/** Each writing command, with a project in which it has something to write. */
export const COMMANDS = [
  [() => null, ['init', 'Fix a bug', '--done-when', 'It exits 0']],
  [medium, ['init', 'Fix another bug', '--done-when', 'It exits 0']],
  [small, ['heartbeat', 'plan']],
  [after(small, given('{"verdict":"approved"}')), ['validators', 'record', 'code-reviewer', '../given']],
  [small, ['validators', 'resolve', 'code-reviewer', '--resolution', 'Mended']],
  [small, ['validators', 'skip', 'skeptic', '--reason', 'Not needed']],
  [
    after(small, (work) => work.write('engagement/validation-outputs/skeptic-iter-1-1.json', '{"ver')),
    ['validators', 'retry'],
  ],
  [small, ['size', '--promote', 'M']],
  [after(small, without('handoff.md')), ['handoff']],
  [small, ['scope', 'waive', 'skeptic', '--reason', 'Not needed']],
  [small, ['danger-ok', 'package-publish', '--command', 'npm publish']],
  [after(small, edit('engagement/iteration', '1', '5')), ['doctor', '--fix']],
  [small, ['verdict', 'accept']],
  [small, ['verdict', 'reject', '--blocker', 'crit-1: not yet']],
  [small, ['abort']],
  [medium, ['archive']],
  [medium, ['secondary', '--domain', 'marketing', '--scope', 'A note']],
  [
    after(unjudged, (work) => work.remove(work.files('engagement').find((file) => file.includes('peer-opus')))),
    ['adversary', '--resume'],
  ],
  [unjudged, ['consilium']],
  [unjudged, ['directive', '--decision', 'PROCEED']],
  [after(small, edit('engagement/criteria.md', /size: S\n|protocol_version: 4/g, '')), ['migrate']],
  [
    after(small, (work) => work.write('.claude/settings.json', '{"model":"opus"}')),
    ['hook', 'install', '--command', 'agency hook'],
  ],
  [small, ['pack', 'new', 'engagement']],
  [() => null, ['foundry', 'start', 'Export']],
  [
    after(foundryAt('FOUNDRY_INITIALIZED'), given('{"type":"feature","risk_level":"low","domains":["docs"]}')),
    ['foundry', 'classify', '--from', '../given'],
  ],
  [after(foundryAt('PLANNING'), storedGraph), ['foundry', 'graph', '--from', '../given']],
  [
    foundryAt('SPEC_NORMALIZATION'),
    ['foundry', 'search', '--query', 'csv', '--urls-consulted', 'https://example.com', '--findings-summary', 'None'],
  ],
  [after(foundry, given('Discover')), ['foundry', 'prompt', 'discovery', '--from', '../given']],
  [foundryAt('PLAN_AUDIT'), ['foundry', 'receipt', 'plan-audit-check', '--tokens-used', '1', '--model', 'opus']],
  [foundry, ['foundry', 'tokens', '--agent', 'worker']],
  [foundry, ['foundry', 'role', 'planning']],
  [foundry, ['approve', 'PLAN_REVIEW']],
  [foundry, ['reject', '--reason', 'Say more']],
  [() => null, ['guardrail', 'init']],
  [after(guardrail, ['reject', '--outright', '--reason', 'Later']), ['guardrail', 'start', 'Shelves']],
  [
    after(
      guardrail,
      fromTo('REVIEWING', 'DESIGNING'),
      edit('.workflow/versions/v001/design/design_document.yml', 'name: title', 'name: heading'),
    ),
    ['guardrail', 'design'],
  ],
  [guardrail, ['guardrail', 'task', 'model_book', 'approved']],
  [after(guardrail, ...approvals, ['advance'], ['advance'], ['approve', 'implementation']), ['advance']],
  [() => null, ['team', 'start', 'Reminders', '--mode', 'fe-only']],
  [team, ['team', 'next']],
  [planned, ['team', 'complete', 'PLAN-001', '../reply']],
  [team, ['team', 'run']],
  [after(team, ['team', 'run']), ['team', 'extend', 'More']],
];
