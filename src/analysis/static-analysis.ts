import type { Checked, FrontEnd } from "../languages/front-end";
import { givingUp } from "../languages/isolation";
import { error, isError, type Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import { countWhile, type Span } from "../syntax/span";
import { flowOf, type StepFlow } from "./flow";
import { InputLayout, type InputTexts } from "./inputs";
import { parseUnwrapped } from "./wrappings";

const MAX_SOURCE_LENGTH = 4_000_000;

/** What can be known of a text without running it. */
export class StaticAnalysis {
  readonly parsed: Parsed;
  readonly inputs: InputLayout;
  /** Missing if checking was not asked for, or had to give up. */
  readonly checked: Checked | undefined;
  readonly problems: Problem[];
  /** About a fence or line numbers. They block nothing, since the text is read without them. */
  readonly wrappings: Problem[];
  private flows: Map<SyntaxNode, StepFlow> | undefined;
  /** In source order. */
  private readonly errors: Problem[];
  /** Errors in broken items. The types of half-written text mean little, but such code must not run. */
  private readonly unshown = new Set<Problem>();
  /** The top-level items that have a syntax error, and their steps, each with the first error. */
  private readonly broken = new Map<Span, Problem>();

  constructor(
    frontEnd: FrontEnd,
    source: string,
    options: { check: boolean; inputs?: InputTexts; tracing?: boolean },
  ) {
    const tooLong = source.length > MAX_SOURCE_LENGTH;
    const unwrapped = parseUnwrapped(tooLong ? "" : source, frontEnd.parse);
    this.parsed = unwrapped.parsed;
    this.wrappings = unwrapped.problems;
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

  flowAt(step: SyntaxNode): StepFlow {
    this.flows ??= this.checked && flowOf(this.parsed.steps, this.checked);
    return this.flows?.get(step) ?? { footprint: undefined, dependencies: [], changed: [] };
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

  itemAt(offset: number): Span | undefined {
    const { items } = this.parsed.tree;
    return items[countWhile(items, (item) => item.start <= offset) - 1];
  }

  private findBrokenItems(): void {
    const { tree, steps, problems, failures } = this.parsed;
    for (const problem of problems.filter(isError).sort((a, b) => b.start - a.start)) {
      const item = failures.get(problem) ?? this.itemAt(problem.start) ?? tree.items[0];
      if (item && (failures.has(problem) || problem.start <= item.end)) this.broken.set(item, problem);
    }
    if (this.broken.size === 0) return;
    for (const { node } of steps) {
      const problem = this.broken.get(node) ?? this.broken.get(this.itemAt(node.start) ?? node);
      if (problem) this.broken.set(node, problem);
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
