import { refuseFor, type Editing } from '../../engine/editing.js';
import { isRow, type Row } from '../../facts/values.js';
import { jsonObjectsIn } from '../../files/json-in-text.js';
import { foldKeys, parseJson } from '../../files/json.js';
import { Refusal } from '../../support/errors.js';
import { workflowOf } from '../../engine/stages/position.js';
import { failuresOfListed, read } from './contract.js';
import { editInStage, fileOf, log, type TaskOptions } from './task.js';

export interface Classified {
  status: 'classified';
  classification: Row;
  fast_track: boolean;
  tdd_required: boolean;
  planning_mode: string;
  external_solution: Row;
}

/** A planner's JSON, which prose or a fence may wrap. */
function payloadIn(text: string): Row {
  const objects = /^\s*\{/.test(text) ? [] : jsonObjectsIn(text);
  const { data, error, line } = parseJson(objects.length === 1 ? (objects[0] ?? '') : text);
  if (!isRow(data))
    throw new Refusal(`The payload is not a JSON object${error === null ? '' : `: ${error} on line ${line}`}`);
  return foldKeys(data) as Row;
}

async function refuseUnlessValid({ afterwards }: Editing, payload: 'classify' | 'graph', what: string): Promise<void> {
  const subject = afterwards({ mode: 'ready' });
  refuseFor(await failuresOfListed(subject, (await read(subject, 'payloadChecks'))[payload]), what);
}

/** Stores the planner's classification and the values derived from it, and runs the external-solution gate. */
export function classifyTask(text: string, options: TaskOptions = {}): Promise<Classified> {
  const payload = payloadIn(text);
  return editInStage('classify', options, async (session) => {
    const { draft, afterwards } = session;
    const manifest = workflowOf(session.subject).state.file;
    draft.setFields(manifest, { classification: payload });
    await refuseUnlessValid(session, 'classify', 'This classification is refused');
    const subject = afterwards();
    const classification = { ...payload, ...(await read(subject, 'storedClassification')) };
    const derived = {
      fast_track: await read(subject, 'fastTrack'),
      tdd_required: await read(subject, 'tddRequired'),
    };
    const external_solution = await read(subject, 'externalSolution');
    draft.setFields(manifest, {
      classification,
      fast_track: derived.fast_track,
      auto_approve_gates: await read(subject, 'mayAutoApprove'),
    });
    const names = await read(subject, 'placeNames');
    draft.writeData(names.classification, classification);
    draft.writeData(names.gate, external_solution);
    log(session, 'GATE', `external-solution — recommended: ${String(external_solution.search_recommended === true)}`);
    return {
      status: 'classified',
      classification,
      ...derived,
      planning_mode: await read(subject, 'planningMode'),
      external_solution,
    };
  });
}

/** Validates and stores the planner's execution graph. */
export function storeGraph(text: string, options: TaskOptions = {}): Promise<{ status: 'stored'; segments: Row[] }> {
  const payload = payloadIn(text);
  return editInStage('graph', options, async (session) => {
    session.draft.writeData(await fileOf(session.subject, 'graphFile'), payload);
    await refuseUnlessValid(session, 'graph', 'This graph is refused');
    return { status: 'stored', segments: await read(session.afterwards(), 'segmentSummaries') };
  });
}
