import type { Checked, FrontEnd } from "../languages/front-end";
import { error, isError, type Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import { countWhile, type Span } from "../syntax/span";
import { isStackOverflow } from "../syntax/stack-overflow";
import { InputLayout, type InputTexts } from "./inputs";

const MAX_SOURCE_LENGTH = 4_000_000;

/** What can be known of a text without running it. */
export class Examination {
  readonly parsed: Parsed;
  readonly inputs: InputLayout;
  /** Missing if checking was not asked for, or had to give up. */
  readonly checked: Checked | undefined;
  readonly problems: Problem[];
  /** In source order. */
  private readonly errors: Problem[];
  /** Errors in broken items. The types of half-written text mean little, but such code must not run. */
  private readonly unshown = new Set<Problem>();
  /** The top-level items that have a syntax error, each with its first. */
  private readonly broken = new Map<Span, Problem>();

  constructor(
    frontEnd: FrontEnd,
    source: string,
    options: { check: boolean; inputs?: InputTexts; tracing?: boolean },
  ) {
    const tooLong = source.length > MAX_SOURCE_LENGTH;
    this.parsed = frontEnd.parse(tooLong ? "" : source);
    this.inputs = new InputLayout(frontEnd, this.parsed, options.inputs ?? {});
    this.problems = [...this.parsed.problems];
    if (tooLong) {
      const message = `Fixity reads up to ${MAX_SOURCE_LENGTH.toLocaleString("en-US")} characters, and this text is longer`;
      this.problems.push(error("limit", { start: 0, end: 0 }, message));
    }
    this.findBrokenItems();
    if (options.check) this.checked = this.check(frontEnd, options.tracing ?? false);
    this.errors = [...this.problems, ...this.unshown].filter(isError).sort((a, b) => a.start - b.start);
  }

  isBroken(item: Span): boolean {
    return this.broken.has(item);
  }

  inBrokenItem(span: Span): boolean {
    return this.broken.has(this.itemAt(span.start) ?? span);
  }

  /** The first error in a span, or the syntax error that cut it short. */
  errorIn(span: Span): Problem | undefined {
    const own = this.broken.get(span);
    if (own) return own;
    const first = this.errors[countWhile(this.errors, (problem) => problem.start < span.start)];
    if (first && (first.start < span.end || first.end === span.end))
      return this.unshown.has(first) ? this.broken.get(this.itemAt(first.start) ?? first) : first;
    const item = this.itemAt(span.start);
    return item?.end === span.end ? this.broken.get(item) : undefined;
  }

  private itemAt(offset: number): Span | undefined {
    const { items } = this.parsed.tree;
    return items[countWhile(items, (item) => item.start <= offset) - 1];
  }

  private findBrokenItems(): void {
    const { tree, problems, failures } = this.parsed;
    for (const problem of problems.filter(isError).sort((a, b) => b.start - a.start)) {
      const item = failures.get(problem) ?? this.itemAt(problem.start) ?? tree.items[0];
      if (item && (failures.has(problem) || problem.start <= item.end)) this.broken.set(item, problem);
    }
  }

  private check(frontEnd: FrontEnd, tracing: boolean): Checked | undefined {
    try {
      const checked = frontEnd.check(
        { ...this.parsed, source: this.inputs.source },
        (name, user) => this.inputs.parse(name, user),
        tracing,
      );
      for (const problem of checked.problems) {
        if (this.inputs.claim(problem)) continue;
        if (this.inBrokenItem(problem)) this.unshown.add(problem);
        else this.problems.push(problem);
      }
      return checked;
    } catch (thrown) {
      this.problems.push(givingUp(thrown, { start: 0, end: 0 }));
      return undefined;
    }
  }
}

/** No text may make Fixity throw, so even its own failure is a diagnostic. */
export function givingUp(thrown: unknown, at: Span): Problem {
  return isStackOverflow(thrown)
    ? error("limit", at, "This is nested too deeply for Fixity")
    : error("unsupported", at, `Fixity has a bug and cannot go on: ${String(thrown)}`);
}
