import type { FrontEnd } from "../../languages/front-end";
import type { Parsed } from "../../syntax/document";
import { childrenOf, type SyntaxNode } from "../../syntax/node";
import { contains, countWhile, excerpt, type Span, spanOf } from "../../syntax/span";
import type { Probes, Visit } from "../probes";
import { runAt } from "../single-run";
import { replay, type Replay } from "../trials/trying";
import { outermostExpressions, SLICES, type Subject } from "./subject";

/** One reduction. The expression reads `before + redex + after`, and then `before + value + after`. */
export interface Reduction extends Span {
  before: string;
  redex: string;
  value: string;
  after: string;
  /** How many calls are under way, and the innermost one's name. */
  depth: number;
  callee: string;
  /** What it skipped, or which values settled it. Code stands between backticks. */
  note?: string;
}

export interface Trace {
  steps: Reduction[];
  /** Why the steps do not end in a value, if they do not. */
  ending?: string;
}

const MAX_STEPS = 1000;
const CONTEXT = 200;

export async function traceOf(subject: Subject & { replay?: Replay }): Promise<Trace | undefined> {
  const { frontEnd, source, start, inputs } = subject;
  const visits: Visit[] = [];
  // Literals are visits too, but no steps.
  const watcher = (visit: () => Visit): void => {
    if (visits.length < 4 * MAX_STEPS) visits.push(visit());
  };
  const result = runAt(frontEnd, source, start, { inputs, slices: SLICES, watcher });
  const run = result ?? (subject.replay && (await replay(subject, subject.replay, watcher)));
  if (!run?.evaluator) return undefined;
  const tracer = new Tracer(frontEnd, run.statics.parsed, run.evaluator.probes);
  const steps = visits.flatMap((visit) =>
    visit.node.end <= source.length ? (tracer.step(visit) ?? []) : [],
  );
  if (steps.length > MAX_STEPS || visits.length >= 4 * MAX_STEPS)
    return { steps: steps.slice(0, MAX_STEPS), ending: "The run goes on, but the trace ends here" };
  return { steps, ending: result?.outcome.outcome === "value" ? undefined : result?.outcome.reason };
}

/** What one call has worked out so far. */
interface Progress {
  /** The outermost parts that have been reduced, in source order. */
  reduced: Visit[];
  /** The last value of each name. */
  names: Map<string, string>;
}

class Tracer {
  private readonly roots: SyntaxNode[];
  private readonly calls = new Map<object, Progress>();

  /** @param probed The nodes that report their visits. */
  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly parsed: Parsed,
    private readonly probed: Probes,
  ) {
    this.roots = outermostExpressions(frontEnd, parsed);
  }

  step(visit: Visit): Reduction | undefined {
    const { node, value, call, depth, callee } = visit;
    const progress = this.calls.get(call) ?? { reduced: [], names: new Map<string, string>() };
    this.calls.set(call, progress);
    // Coming back to a part means another round of a loop, so what was known from there on is out of date.
    if (progress.reduced.some((done) => contains(done.node, node)))
      progress.reduced = progress.reduced.filter((done) => done.node.end <= node.start);
    const inside = progress.reduced.filter((done) => contains(node, done.node));
    const root = this.roots[countWhile(this.roots, ({ start }) => start <= node.start) - 1] ?? node;
    const text = (start: number, end: number): string => this.text({ start, end }, progress.reduced);
    const redex = text(node.start, node.end);
    const others = progress.reduced.filter((done) => !contains(node, done.node));

    progress.reduced = [...others, visit].sort((a, b) => a.node.start - b.node.start);
    if (node.kind === "name") progress.names.set(redex.toLowerCase(), value);
    const squeezed = (code: string): string => code.replace(/[\s()]/g, "").toLowerCase();
    if (node.kind === "parenthesized" || squeezed(redex) === squeezed(value)) return undefined;
    const note = this.witnesses(visit, progress) ?? this.skipped(node, inside);
    return {
      ...spanOf(node),
      before: text(root.start, node.start).slice(-CONTEXT),
      redex: redex.slice(0, 2 * CONTEXT),
      value,
      after: text(node.end, Math.min(root.end, node.end + 100 * CONTEXT)).slice(0, CONTEXT),
      depth,
      callee,
      note,
    };
  }

  /** A stretch of the source, with values in place of what has been reduced. */
  private text({ start, end }: Span, reduced: Visit[]): string {
    const { source } = this.parsed;
    let [text, offset] = ["", start];
    for (const { node, value } of reduced.filter((done) => contains({ start, end }, done.node))) {
      // Bare, `-3` or `1.0 / 3.0` could seem to group with its neighbours.
      const needsParentheses =
        /^-|^[^[{("']* /.test(value) &&
        node.kind !== "prefix" &&
        !/[([,]\s*$/.test(source.slice(offset, node.start));
      text += source.slice(offset, node.start) + (needsParentheses ? `(${value})` : value);
      offset = node.end;
    }
    return (text + source.slice(offset, end)).replace(/\s*\n\s*/g, " ");
  }

  private witnesses({ node, value }: Visit, { names }: Progress): string | undefined {
    const quantifier = this.frontEnd.guide.quantifier?.(node);
    if (!quantifier || value.toLowerCase() !== String(quantifier.decisive)) return undefined;
    const values = quantifier.names.flatMap((name) =>
      names.has(name.toLowerCase()) ? [`\`${name}\` is \`${names.get(name.toLowerCase()) ?? ""}\``] : [],
    );
    return values.length > 0
      ? `The ${quantifier.decisive ? "witness" : "counterexample"}: ${values.join(", ")}.`
      : undefined;
  }

  private skipped(node: SyntaxNode, inside: Visit[]): string | undefined {
    if (!["binary", "chain", "if"].includes(node.kind) || inside.length === 0) return undefined;
    const unused = childrenOf(node).filter(
      (child) => this.probed.get(child.node) && !inside.some((done) => contains(child.node, done.node)),
    );
    const parts = unused.map((child) => `\`${excerpt(this.parsed.source, child.node, 40)}\``);
    return parts.length > 0
      ? `${parts.join(" and ")} ${parts.length > 1 ? "are" : "is"} not evaluated.`
      : undefined;
  }
}
