import type { Round } from "../../languages/runnable";
import { newProbe, type Probe } from "../../machine/code";
import { childrenOf, type SyntaxNode, walk } from "../../syntax/node";
import { type Span, spanOf } from "../../syntax/span";
import type { Visit, Watcher } from "../probes";
import type { OutlineNode } from "../snapshot";

/** A point in a run. Time counts the values that have been recorded. */
export interface Moment {
  /** Which call it is in, from 0. */
  call: number;
  time: number;
}

export type NodeValue = Pick<OutlineNode, "status" | "value" | "visits">;

/** One evaluation of a whole expression. */
export interface Evaluation extends Moment {
  /** The time of its last value. */
  until: number;
  /** By a node's place in the expression's preorder. */
  nodes: Map<number, NodeValue>;
}

/** An expression of the routine that is part of no other. */
export interface ExpressionRecord extends Span {
  /** In order. Past a limit only the last is kept. */
  evaluations: Evaluation[];
  count: number;
}

/** The variables at the head of a loop, or on entering the routine. */
export interface RoundRecord extends Moment {
  variables: [name: string, value: string][];
}

export interface RoundsRecord extends Span {
  invariants: Span[];
  rounds: RoundRecord[];
  count: number;
}

const MAX_KEPT = 200;
const MAX_VALUES = 100_000;
const CONJUNCTIONS = new Set(["and", "andThen", "leadingAnd"]);

/** Sorts the values of one traced run by the expression and the evaluation that they belong to. */
export class Recording {
  readonly rounds: RoundsRecord[] = [];
  /** It has stopped listening, so what it has not heard of may have happened all the same. */
  isCut = false;
  private readonly expressions: ExpressionLog[];
  private readonly places = new Map<SyntaxNode, { log: ExpressionLog; index: number }>();
  private readonly calls = new Map<object, number>();
  private readonly roundProbes = new Map<SyntaxNode, Probe>();
  private time = 0;
  private recorded = 0;
  private last: ExpressionLog | undefined;

  /** @param isProbed Tells, once the routine is compiled, whether a node reports its values. */
  constructor(
    roots: SyntaxNode[],
    private readonly isProbed: (node: SyntaxNode) => boolean,
  ) {
    this.expressions = roots.map((root) => new ExpressionLog(root));
    for (const log of this.expressions)
      log.nodes.forEach((node, index) => this.places.set(node, { log, index }));
  }

  readonly watcher: Watcher = (visit, node) => {
    this.time++;
    const place = this.places.get(node);
    if (!place) return;
    this.isCut ||= ++this.recorded > MAX_VALUES;
    if (this.isCut) return;
    // What has no value of its own, such as the target of an assignment, ends when the next expression begins.
    if (this.last && this.last !== place.log && !this.isProbed(this.last.root))
      this.last.close(this.callOf(visit().call));
    this.last = place.log;
    const seen = visit();
    place.log.add(place.index, seen, { call: this.callOf(seen.call), time: this.time });
  };

  /** A loop that records in two places has one probe for both. */
  readonly round = (at: SyntaxNode): Probe => {
    const probe = this.roundProbes.get(at) ?? this.newRoundProbe(at);
    this.roundProbes.set(at, probe);
    return probe;
  };

  /** Those that report values at all. @param failures Where the run has failed. */
  records(failures: ReadonlySet<Span>): ExpressionRecord[] {
    const probed = this.expressions.filter(({ nodes }) => nodes.some(this.isProbed));
    return probed.map((log) => log.record(this.isProbed, failures));
  }

  /** Whether an expression has been true each time, and at least once. */
  hasHeld({ start, end }: Span): boolean {
    const log = this.expressions.find(({ root }) => root.start <= start && end <= root.end);
    return log !== undefined && log.count > 0 && log.timesTrue === log.count && !this.isCut;
  }

  /** Where in the routine the run has stopped: the false conjunct of a check, or else the expression that was under way. */
  culprit(): (Span & Moment) | undefined {
    const evaluation = this.isCut ? undefined : this.last?.latest;
    if (!this.last || !evaluation) return undefined;
    return { ...spanOf(this.last.falseConjunct(evaluation)), call: evaluation.call, time: evaluation.time };
  }

  private newRoundProbe(at: SyntaxNode): Probe {
    const record: RoundsRecord = { ...spanOf(at), invariants: [], rounds: [], count: 0 };
    this.rounds.push(record);
    const probe = newProbe();
    probe.watch = (frame) => {
      const { invariants, variables, isUpdate } = probe.value as Round;
      if (!isUpdate) record.count++;
      if (this.isCut || record.count > MAX_KEPT) return;
      const call = this.callOf(frame);
      const updated = isUpdate ? record.rounds.findLast((round) => round.call === call) : undefined;
      record.invariants = invariants.map(spanOf);
      if (updated) updated.variables = variables();
      else record.rounds.push({ call, time: this.time + 0.5, variables: variables() });
    };
    return probe;
  }

  private callOf(frame: object): number {
    const number = this.calls.get(frame) ?? this.calls.size;
    this.calls.set(frame, number);
    return number;
  }
}

class ExpressionLog {
  /** In preorder. */
  readonly nodes: SyntaxNode[] = [];
  count = 0;
  timesTrue = 0;
  latest: Evaluation | undefined;
  private readonly kept: Evaluation[] = [];
  /** By call. There are several in a recursion. */
  private readonly open = new Map<number, Evaluation>();

  constructor(readonly root: SyntaxNode) {
    walk(root, (node) => this.nodes.push(node));
  }

  add(index: number, { value, callee }: Visit, moment: Moment): void {
    // A lambda's body runs in a call of its own, but belongs to the expression around it.
    const around = callee === "" && index > 0 ? this.latest : undefined;
    const evaluation = this.open.get(moment.call) ?? around ?? this.begin(moment);
    evaluation.nodes.set(index, {
      status: "evaluated",
      value,
      visits: (evaluation.nodes.get(index)?.visits ?? 0) + 1,
    });
    evaluation.until = moment.time;
    this.latest = evaluation;
    if (index > 0) return;
    if (/^true$/i.test(value)) this.timesTrue++;
    this.close(moment.call);
  }

  close(call: number): void {
    this.open.delete(call);
  }

  record(isProbed: (node: SyntaxNode) => boolean, failures: ReadonlySet<Span>): ExpressionRecord {
    const { kept, latest, nodes, count } = this;
    const evaluations = latest && !kept.includes(latest) ? [...kept, latest] : kept;
    for (const evaluation of evaluations) {
      const isComplete = evaluation.nodes.has(0);
      for (const [index, node] of nodes.entries()) {
        if (evaluation.nodes.has(index)) continue;
        if (evaluation === latest && failures.has(node))
          evaluation.nodes.set(index, { status: "failed", visits: 0 });
        else if (isComplete && isProbed(node)) evaluation.nodes.set(index, { status: "skipped", visits: 0 });
      }
    }
    return { ...spanOf(this.root), evaluations, count };
  }

  falseConjunct({ nodes: values }: Evaluation): SyntaxNode {
    const isFalse = (node: SyntaxNode): boolean =>
      /^false$/i.test(values.get(this.nodes.indexOf(node))?.value ?? "");
    const falsePart = (node: SyntaxNode): SyntaxNode | undefined =>
      isFalse(node) && (node.kind === "parenthesized" || CONJUNCTIONS.has(node.operator?.name ?? ""))
        ? childrenOf(node).find((child) => isFalse(child.node))?.node
        : undefined;
    let found = this.root;
    for (let part = falsePart(found); part; part = falsePart(part)) found = part;
    return found;
  }

  private begin(moment: Moment): Evaluation {
    const evaluation = { ...moment, until: moment.time, nodes: new Map<number, NodeValue>() };
    this.open.set(moment.call, evaluation);
    if (++this.count <= MAX_KEPT) this.kept.push(evaluation);
    return evaluation;
  }
}
