import { worstOf, type CheckResult, type Report } from '../engine/report.js';
import { checkSubject } from '../engine/run.js';
import { standingOf, type Standing } from '../engine/status.js';
import type { Subject } from '../engine/subject.js';
import { itemsOf, viewsOf, type Item, type View } from '../engine/views.js';
import { stagesView } from '../engine/stages/outlook.js';

/** Everything that the screen shows for one check run. */
export interface Board {
  subject: Subject;
  checks: CheckResult[];
  /** Null while some checks still wait for a program. */
  report: Report | null;
  standing: Standing;
  items: Item[];
  views: View[];
}

const PARTIAL_BOARD_AFTER_MS = 400;

/** Yields the full board, preceded by a partial one if some checks are slow. */
export async function* boardsOf(
  subject: Subject,
  moreViews: () => Promise<View[]> = () => Promise.resolve([]),
): AsyncGenerator<Board> {
  const judged: CheckResult[] = [];
  const whole = checkSubject(subject, { onResult: (result) => judged.push(result) });
  const boardWith = async (checks: CheckResult[], report: Report | null): Promise<Board> => ({
    subject,
    checks,
    report,
    standing: await standingOf(subject, {
      checks,
      status: worstOf(
        checks.map(({ status }) => status),
        'skip',
      ),
    }),
    items: await itemsOf(subject),
    views: [...(await stagesView(subject)), ...(await viewsOf(subject)), ...(report ? await moreViews() : [])],
  });
  const inTime = await Promise.race([
    whole,
    new Promise<null>((resolve) => setTimeout(resolve, PARTIAL_BOARD_AFTER_MS, null).unref()),
  ]);
  if (inTime === null) yield await boardWith([...judged], null);
  const report = await whole;
  yield await boardWith(report.checks, report);
}
