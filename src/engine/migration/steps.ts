import path from 'node:path';
import { holds } from '../../facts/conditions.js';
import { evaluate } from '../../facts/expression.js';
import { bind, DEFAULT_ITEM_NAME, type Scope } from '../../facts/scope.js';
import { fill, say } from '../../facts/template.js';
import { isRow, listOf, textOf, type Value } from '../../facts/values.js';
import { decodeText } from '../../files/decode.js';
import type { Draft } from '../../files/draft.js';
import { canHold, styleOf } from '../../files/encode.js';
import { withKeyRenamed } from '../../files/frontmatter-edit.js';
import { asFenced } from '../../files/markdown/quote.js';
import type { MigrationStep } from '../../packs/migration-schema.js';
import { Refusal, type Place } from '../../support/errors.js';
import { findingFrom } from '../findings.js';

export interface Todo extends Place {
  message: string;
}

/** Edits the draft and returns a description of the edit, or returns a task to do by hand. */
export type Action = (draft: Draft) => string | Todo | undefined;

function actionOf(step: MigrationStep, scope: Scope): Action {
  const { folder } = scope.context;
  const pathOf = (expression: Value): string => {
    const value = evaluate(expression, scope);
    return isRow(value) ? path.posix.relative(folder, textOf(value.file ?? null)) : textOf(value);
  };
  const { set, rename, remove, create, createFolder, append, move, fold, ask, refuse } = step;
  if (refuse) throw new Refusal(say(refuse.because, scope), 'Nothing was changed.');
  if (ask) {
    const at = [ask.at, step.each === undefined ? undefined : `$${step.as ?? DEFAULT_ITEM_NAME}`];
    const { message, file, line } = findingFrom({ rule: '', severity: 'warn', message: ask.to, fix: '', at }, scope);
    return () => ({ message, file, line });
  }
  const file = pathOf((set ?? rename ?? remove ?? create ?? createFolder ?? append ?? move ?? fold)?.file ?? null);
  const text = fill((create ?? append)?.text ?? fold?.under ?? '', scope);
  const target = move || fold ? pathOf(move?.to ?? fold?.into ?? null) : '';
  const value = evaluate(set?.value, scope);

  return (draft) => {
    if (set) {
      if (!draft.exists(file))
        throw new Refusal(`A step sets ${set.key} in ${file}, which does not exist`, 'Nothing was changed.');
      draft.setKey(file, set.key, Array.isArray(value) ? value.map(textOf) : textOf(value));
      return `${file}: set ${set.key} to ${Array.isArray(value) ? `[${textOf(value)}]` : textOf(value)}`;
    }
    const key = (rename ?? remove)?.key;
    if (key !== undefined) {
      const edited = draft.exists(file)
        ? withKeyRenamed(draft.bytes(file), key, rename?.to ?? null, draft.locate(file))
        : undefined;
      if (!edited) return undefined;
      draft.write(file, edited.bytes);
      return rename
        ? `${file}: renamed ${key} to ${rename.to}`
        : `${file}: removed ${key}, which was ${JSON.stringify(edited.value)}`;
    }
    if (append) {
      if (draft.text(file).includes(text.trim())) return undefined;
      draft.append(file, text);
      return `${file}: appended ${text.trim().split('\n')[0] ?? ''}`;
    }
    if (create || createFolder) {
      if (draft.exists(file)) return undefined;
      if (create) draft.write(file, text);
      else draft.makeFolder(file);
      return `${file}: created`;
    }
    if (!draft.exists(file) || draft.locate(file) === draft.locate(target)) return undefined;
    const isFile = scope.context.tree.holdsFile(draft.locate(file));
    const content = isFile ? decodeText(draft.bytes(file)) : null;
    if (move && isFile && !draft.exists(target)) {
      draft.move(file, target);
      return `${file}: moved to ${target}`;
    }
    if (move || content === null || !canHold(styleOf(draft.bytes(target)).encoding, content))
      return {
        file: draft.locate(file),
        line: null,
        message: `Move ${file} into ${target} by hand: ${move ? 'it is not a file, or the destination exists' : 'it is not text that the file can hold'}`,
      };
    const block = `${text}\n\n${asFenced(content, `text title="${file}"`)}`;
    // An interrupted run may already have appended it.
    if (!draft.text(target).includes(block)) draft.append(target, block);
    draft.write(file, null);
    return `${file}: moved its text into ${target}`;
  };
}

/** Evaluates a step into actions without applying them, because evaluation may be retried. */
export function actionsOf(step: MigrationStep, facts: Scope): Action[] {
  const scopes =
    step.each === undefined
      ? [facts]
      : listOf(evaluate(step.each, facts)).map((item) => bind(facts, step.as ?? DEFAULT_ITEM_NAME, item));
  return scopes
    .filter((scope) => step.when === undefined || holds(step.when, scope))
    .map((scope) => {
      const [act, because] = [actionOf(step, scope), say(step.because ?? '', scope)];
      return (draft) => {
        const done = act(draft);
        return typeof done === 'string' && because !== '' ? `${done} (${because})` : done;
      };
    });
}
