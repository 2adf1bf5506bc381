import { CHECKLIST, type Page } from './rows.js';
import { focusOf, type Dialog, type Effect, type Focus, type State } from './state.js';

/** A character, or a name in angle brackets such as `<up>`. */
export type Key = string;
export type Step = State & { effect?: Effect };

/** How far a page key moves, and how far the detail can scroll. */
export interface ScrollLimits {
  page: number;
  scroll: number;
}

export const HELP: [keys: string, does: string][] = [
  ['↑ ↓  j k', 'Move. PgUp and PgDn go by pages, g and G to the ends'],
  ['← →  h l', 'The previous or next finding of the check'],
  ['J K', 'Scroll the detail. Ctrl-D and Ctrl-U go faster'],
  ['Tab  1-9', 'The next view, or that one. Shift-Tab goes back'],
  ['n N', 'The next or previous failure'],
  ['f', 'Failures only'],
  ['/', 'Search. Enter keeps it, and Esc clears it'],
  ['e', 'Explain the check: its rules, and the values that they saw'],
  ['o  Enter', 'Open the file in $EDITOR, at the line; or go to the folder'],
  ['r', "Run the finding's remedy, after a confirmation"],
  ['p', 'Run the proofs, after a confirmation'],
  ['d', 'Make the decision that a view offers'],
  ['Space', 'Tick what only a person can judge. No check depends on it'],
  ['m', 'Progress mode, or ready mode, in which everything is due'],
  ['R', 'Check again, and probe the tools again'],
  ['?', 'This help'],
  ['q  Ctrl-C', 'Quit'],
];

const SCROLL: Record<Key, number | undefined> = { J: 1, K: -1, '<ctrl-d>': 8, '<ctrl-u>': -8 };
const VERTICAL: Record<Key, number | undefined> = { j: 1, '<down>': 1, k: -1, '<up>': -1 };
const SIDEWAYS: Record<Key, number | undefined> = { l: 1, '<right>': 1, h: -1, '<left>': -1 };
const EFFECTS: Record<Key, Effect | undefined> = { q: { kind: 'quit' }, m: { kind: 'mode' }, R: { kind: 'refresh' } };

const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));
const scrolled = (state: State, by: number, limits: ScrollLimits): State => ({
  ...state,
  scroll: within(Math.min(state.scroll, limits.scroll) + by, limits.scroll),
});
const opened = (state: State, dialog: Dialog | null): State => ({ ...state, dialog, scroll: 0 });

function edited(text: string, key: Key): string {
  if (key === '<backspace>') return text.replace(/[^]$/u, '');
  if (key === '<ctrl-u>') return '';
  return /^<.+>$/.test(key) ? text : text + key;
}

function select(state: State, { page, rows }: Focus, index: number): State {
  const at = within(index, rows.length - 1);
  const row = rows[at];
  return page && row
    ? { ...state, finding: 0, scroll: 0, selected: { ...state.selected, [page.name]: { id: row.id, at } } }
    : state;
}

function inDialog(state: State, dialog: Dialog, key: Key, focus: Focus, limits: ScrollLimits): Step {
  const closed = opened(state, null);
  const by = VERTICAL[key] ?? SCROLL[key];
  switch (dialog.kind) {
    case 'running':
      return state;
    case 'search':
      if (key === '<up>' || key === '<down>') return select(state, focus, focus.at + (by ?? 0));
      if (key === '<enter>') return select(closed, focus, focus.at);
      return key === '<escape>' ? { ...closed, search: '' } : { ...state, search: edited(state.search, key) };
    case 'choose': {
      const choice = dialog.choices[Number(key) - 1];
      if (!choice) return key === '<escape>' || key === 'q' ? closed : state;
      const { title, run, ask } = choice;
      return opened(state, ask ? { kind: 'ask', title, run, ...ask, answer: '' } : { kind: 'confirm', title, run });
    }
    case 'ask':
      if (key === '<escape>') return closed;
      if (key !== '<enter>' || dialog.answer.trim() === '')
        return opened(state, { ...dialog, answer: edited(dialog.answer, key) });
      return opened(state, {
        kind: 'confirm',
        title: dialog.title,
        run: [...dialog.run, `${dialog.flag}=${dialog.answer}`],
      });
    case 'confirm':
      return key === 'y'
        ? { ...opened(state, { kind: 'running', run: dialog.run }), effect: { kind: 'run', run: dialog.run } }
        : closed;
    default:
      return by === undefined ? closed : scrolled(state, by, limits);
  }
}

function handleNavigation(
  state: State,
  key: Key,
  pages: readonly Page[],
  focus: Focus,
  limits: ScrollLimits,
): State | undefined {
  const { page, rows, at, row, findingAt } = focus;
  const jumps: Record<Key, number | undefined> = {
    '<pagedown>': limits.page,
    '<pageup>': -limits.page,
    G: Infinity,
    '<end>': Infinity,
    g: -Infinity,
    '<home>': -Infinity,
  };
  const [down, sideways, scrollBy] = [VERTICAL[key] ?? jumps[key], SIDEWAYS[key], SCROLL[key]];
  if (down !== undefined) return select(state, focus, at + down);
  if (sideways !== undefined)
    return { ...state, scroll: 0, finding: within(findingAt + sideways, (row?.check?.findings.length ?? 0) - 1) };
  if (scrollBy !== undefined) return scrolled(state, scrollBy, limits);
  if (key === 'n' || key === 'N') {
    const failures = rows.flatMap(({ mark }, index) => (mark === 'fail' ? [index] : []));
    const next =
      key === 'n'
        ? (failures.find((index) => index > at) ?? failures[0])
        : (failures.findLast((index) => index < at) ?? failures.at(-1));
    return next === undefined ? { ...state, notice: 'Nothing here fails.' } : select(state, focus, next);
  }
  const tabs: Record<Key, number | undefined> = { '<tab>': 1, '<shift-tab>': pages.length - 1 };
  const other =
    tabs[key] === undefined
      ? pages[Number(key) - 1]
      : pages[(pages.findIndex((each) => each === page) + tabs[key]) % pages.length];
  return other && { ...state, page: other.name, finding: 0, scroll: 0, search: '' };
}

function handleAction(state: State, key: Key, { page, row, finding, place }: Focus): Step {
  const say = (notice: string): State => ({ ...state, notice });
  if (row?.item && key === ' ') return { ...state, effect: { kind: 'tick', item: row.item } };
  switch (key) {
    case ' ':
      return say('Only an item with a box can be ticked.');
    case 'f':
      return page ? { ...state, failuresOnly: !state.failuresOnly, finding: 0, scroll: 0 } : state;
    case '/':
      return page ? opened(state, { kind: 'search' }) : state;
    case '?':
      return opened(state, { kind: 'help' });
    case 'e':
      return row?.check || state.explaining
        ? { ...state, explaining: !state.explaining, scroll: 0 }
        : say('Only a check can be explained.');
    case '<escape>':
      return state.explaining
        ? { ...state, explaining: false, scroll: 0 }
        : { ...state, search: '', failuresOnly: false };
    case 'o':
    case '<enter>':
      if (row?.viewed?.opens !== undefined)
        return { ...state, page: CHECKLIST, search: '', effect: { kind: 'open', folder: row.viewed.opens } };
      return place ? { ...state, effect: { kind: 'edit', place } } : say('There is no file to open here.');
    case 'r':
      return finding?.remedy
        ? opened(state, { kind: 'confirm', title: finding.fix, run: finding.remedy })
        : say('No command fixes this.');
    case 'p':
      return opened(state, { kind: 'confirm', title: 'Run the proofs.', run: ['prove'] });
    case 'd':
      return page?.decide ? opened(state, { kind: 'choose', ...page.decide }) : say('There is nothing to decide here.');
    default:
      return { ...state, effect: EFFECTS[key] };
  }
}

/** Returns the state after a key press, and any side effect to perform. */
export function press(before: State, key: Key, pages: readonly Page[], limits: ScrollLimits): Step {
  const state = { ...before, notice: null };
  if (key === '<ctrl-c>') return { ...state, effect: { kind: 'quit' } };
  if (key === '<ctrl-z>') return { ...state, effect: { kind: 'suspend' } };
  const focus = focusOf(state, pages);
  if (state.dialog) return inDialog(state, state.dialog, key, focus, limits);
  return handleNavigation(state, key, pages, focus, limits) ?? handleAction(state, key, focus);
}
