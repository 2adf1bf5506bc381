import { sourceOf, type Pack } from '../packs/pack.js';
import { judgeCheck } from './check.js';
import type { Finding, SwitchedOff } from './report.js';
import type { Subject } from './subject.js';

/**
 * Rules that no policy can weaken. They also run on the pack without policies, since a policy could redefine their
 * facts.
 */
export class LockedRules {
  private constructor(
    private readonly subject: Subject,
    private readonly bare: Pack | undefined,
  ) {}

  static async of(subject: Subject): Promise<LockedRules> {
    const { pack, catalog } = subject;
    return new LockedRules(subject, pack.policies.length === 0 ? undefined : await catalog.load(sourceOf(pack)));
  }

  /** Removes the locked rules from a list of switched-off checks and rules. */
  keptOn(off: readonly SwitchedOff[]): SwitchedOff[] {
    return off.flatMap((each) => {
      const [check = '', rule] = each.name.split('/');
      const locked = this.rulesOf(check).map(([name]) => name);
      if (locked.length === 0) return [each];
      const named = rule === undefined ? Object.keys(this.subject.pack.checks[check]?.rules ?? {}) : [rule];
      return named.filter((name) => !locked.includes(name)).map((name) => ({ ...each, name: `${check}/${name}` }));
    });
  }

  async findingsOf(name: string): Promise<Finding[]> {
    const [check, rules] = [this.bare?.checks[name], Object.fromEntries(this.rulesOf(name))];
    if (!this.bare || !check || Object.keys(rules).length === 0) return [];
    const { findings } = await judgeCheck(
      name,
      { ...check, rules },
      this.bare,
      this.subject.facts.definedBy(this.bare),
    );
    return findings.filter(({ rule }) => Object.hasOwn(rules, rule));
  }

  private rulesOf(check: string) {
    return Object.entries(this.bare?.checks[check]?.rules ?? {}).filter(([, { locked }]) => locked);
  }
}
