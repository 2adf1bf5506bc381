import path from 'node:path';
import { Box, Text, useInput, type Key } from 'ink';
import { useEffect, useMemo, useReducer, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Explanation } from '../engine/report.js';
import { checkSubject } from '../engine/run.js';
import type { Subject } from '../engine/subject.js';
import { explanationLines } from '../report/explanation.js';
import { messageOf } from '../support/errors.js';
import { frameOf } from './draw/frame.js';
import type { Area } from './draw/text.js';
import { keysIn } from './input.js';
import { press } from './keys.js';
import { pagesOf } from './rows.js';
import type { Session } from './session.js';
import { focusOf, pinned, START, type Effect, type State } from './state.js';

/** Actions that need the real terminal. */
export interface Host {
  edit(file: string, line: number | null): void;
  suspend(): void;
  quit(): void;
}

const NOTICE_MS = 4000;

function useExplanation(subject: Subject | undefined, name: string | undefined): Explanation | undefined {
  const [found, setFound] = useState<{ name: string; explanation?: Explanation }>();
  useEffect(() => {
    let isWanted = true;
    if (subject && name !== undefined)
      void checkSubject(subject, { only: [name], explain: 'all' }).then(({ checks }) => {
        if (isWanted) setFound({ name, explanation: checks[0]?.explanation });
      });
    return () => {
      isWanted = false;
    };
  }, [subject, name]);
  return found?.name === name ? found?.explanation : undefined;
}

export function App({ session, host, screen }: { session: Session; host: Host; screen: Area }): ReactNode {
  const snapshot = useSyncExternalStore(session.subscribe, session.read);
  const { board, ticked } = snapshot;
  const pages = useMemo(() => (board ? pagesOf(board, ticked) : []), [board, ticked]);
  // Several keys may come before the next render, and each must see the state that the last one left.
  const state = useRef(START);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const change = (changed: Partial<State>): void => {
    state.current = { ...state.current, ...changed };
    redraw();
  };
  const { notice } = state.current;
  useEffect(() => {
    const timer = notice === null ? undefined : setTimeout(change, NOTICE_MS, { notice: null });
    return () => {
      clearTimeout(timer);
    };
  }, [notice]);
  state.current = pinned(state.current, pages);
  const explanation = useExplanation(
    board?.subject,
    state.current.explaining ? focusOf(state.current, pages).row?.check?.name : undefined,
  );
  const frame = frameOf(
    snapshot,
    pages,
    state.current,
    explanation ? explanationLines(explanation, screen) : null,
    screen,
  );

  async function perform(effect: Effect): Promise<void> {
    if (effect.kind === 'quit' || effect.kind === 'suspend') host[effect.kind]();
    else if (effect.kind === 'mode') await session.switchMode();
    else if (effect.kind === 'refresh') await session.checkWithNewProbes();
    else if (effect.kind === 'open') await session.open(effect.folder);
    else if (effect.kind === 'tick') session.tick(effect.item);
    else if (!board) change({ dialog: null, notice: 'Nothing was run: the folder cannot be read now.' });
    else if (effect.kind === 'edit') host.edit(path.resolve(board.subject.root, effect.place.file), effect.place.line);
    else change({ dialog: { kind: 'output', lines: await session.runCommand(effect.run, board.subject.folder) } });
  }

  const onInput = (input: string, modifiers: Key): void => {
    for (const key of keysIn(input, modifiers)) {
      const { effect, ...next } = press(state.current, key, pages, frame.limits);
      change(next);
      if (effect)
        perform(effect).catch((error: unknown) => {
          change({ dialog: { kind: 'output', lines: [messageOf(error)] } });
        });
    }
  };
  // Ink installs a new handler only after drawing the frame, and a key may arrive before that.
  const latest = useRef(onInput);
  latest.current = onInput;
  useInput((input, modifiers) => {
    latest.current(input, modifiers);
  });

  const lines = (all: readonly string[]): ReactNode =>
    all.map((line, at) => (
      <Text key={at} wrap="truncate">
        {line.trimEnd() || ' '}
      </Text>
    ));
  return (
    <Box flexDirection="column" width={screen.width}>
      {lines(frame.header)}
      <Box>
        {frame.panes.map((pane, at) => (
          <Box key={at} flexDirection="column" flexShrink={0} width={pane.width}>
            {lines(pane.lines)}
          </Box>
        ))}
      </Box>
      {lines([frame.footer])}
    </Box>
  );
}
