import type { Checked, Program } from "../languages/front-end";
import { Budget } from "../machine/budget";
import type { Code, Probe } from "../machine/code";
import { Fault } from "../machine/fault";
import { figure, LIMITS } from "../machine/limits";
import { type Ending, Machine } from "../machine/machine";
import { Output } from "../machine/text";
import type { Value } from "../machine/value";
import { error, listed, type Problem, warning } from "../syntax/diagnostic";
import type { SyntaxNode } from "../syntax/node";
import { type Span, spanOf } from "../syntax/span";
import { type Examination, givingUp } from "./examination";

export type Outcome =
  | { outcome: "value"; value: string }
  | { outcome: "error"; reason: string; problem?: Problem }
  | { outcome: "unknown"; reason: string };

/** One node's evaluation, just finished. */
export interface Visit {
  node: SyntaxNode;
  value: string;
  /** The same object throughout one call of a function. */
  call: object;
  depth: number;
  callee: string;
}

/** Hears of every visit, inside functions too, and asks for those that it wants. */
export type Watcher = (visit: () => Visit) => void;

interface EvaluationOptions {
  /** The one expression to run, if not everything is wanted. */
  only?: SyntaxNode;
  watcher?: Watcher;
}

/** A few milliseconds of work. */
const SLICE = 400_000;
const PREVIEW_LENGTH = 200;

/** Runs a document's entry point and then each bare expression, a slice at a time. */
export class Evaluation {
  readonly outcomes = new Map<SyntaxNode, Outcome>();
  readonly probes = new Map<SyntaxNode, Probe>();
  /** The places where runs failed. */
  readonly failures = new Set<Span>();
  readonly output = new Output();
  readonly budget = new Budget();
  private readonly reported = new Map<string, Problem>();
  private readonly program: Program;
  /** What is still to run, the next one last. The whole tree stands for the entry point. */
  private readonly queue: SyntaxNode[];
  private machine: Machine | undefined;

  constructor(
    private readonly examination: Examination,
    private readonly checked: Checked,
    private readonly options: EvaluationOptions = {},
  ) {
    const { only, watcher } = options;
    const { tree, expressions } = examination.parsed;
    this.queue = only ? [only] : [tree, ...expressions].reverse();
    this.program = checked.compile({
      output: this.output,
      tracing: watcher !== undefined,
      probe: (node) => this.probes.get(node) ?? this.addProbe(node),
      errorIn: (span) => examination.errorIn(span),
      warn: (problem) => this.report(problem),
    });
  }

  get problems(): Problem[] {
    const skipped = [...this.budget.skipped].map(([at, reason]) =>
      warning("unsupported", at, { message: "This was not checked", note: `${reason}.` }),
    );
    return [...this.reported.values(), ...skipped];
  }

  /** Returns true when everything has run. */
  advance(): boolean {
    const node = this.queue.at(-1);
    if (!node) return true;
    try {
      this.machine ??= this.start(node);
      const ending = this.machine?.run(SLICE);
      if (ending) this.settle(node, ending);
      else if (this.machine) return false;
    } catch (thrown) {
      this.failWith(node, thrown instanceof Fault ? describe(thrown, node) : givingUp(thrown, node));
    }
    this.machine = undefined;
    this.queue.pop();
    return this.queue.length === 0;
  }

  stop(): void {
    const [current, ...waiting] = this.queue.splice(0).reverse();
    if (!current) return;
    const at = current.kind === "document" ? { start: 0, end: 0 } : current;
    const problem = error("limit", at, "The run was stopped");
    for (const node of [current, ...waiting]) this.failWith(node, problem);
  }

  preview(node: SyntaxNode, value: Value): string {
    return this.program.show(value, node, PREVIEW_LENGTH).text;
  }

  private addProbe(node: SyntaxNode): Probe {
    const { watcher } = this.options;
    const watch: Probe["watch"] = (call, depth) =>
      watcher?.(() => ({
        node,
        value: this.preview(node, probe.value),
        call,
        depth,
        callee: call.code.name,
      }));
    const probe: Probe = { value: undefined, visits: 0, watch: watcher && watch };
    this.probes.set(node, probe);
    return probe;
  }

  private start(node: SyntaxNode): Machine | undefined {
    const code = node.kind === "document" ? this.program.entry() : this.compile(node);
    return code && new Machine(code, this.budget);
  }

  private compile(node: SyntaxNode): Code | undefined {
    const outcome = this.obstacle(node);
    if (outcome) this.outcomes.set(node, outcome);
    return outcome ? undefined : this.program.expression(node);
  }

  private obstacle(node: SyntaxNode): Outcome | undefined {
    const { inputs } = this.examination;
    const problem = this.examination.errorIn(node);
    if (problem) return { outcome: "error", reason: problem.message, problem };
    const names = this.checked.freeVariables(node).map(({ name }) => name);
    const faulty = names.find((name) => inputs.errorIn(name, node));
    if (faulty) return { outcome: "unknown", reason: `The value entered for \`${faulty}\` has an error` };
    const missing = names.filter((name) => !inputs.has(name, node));
    if (missing.length === 0) return undefined;
    const shown = missing.length > 8 ? `${missing.length} variables` : listed(missing);
    return { outcome: "unknown", reason: `${shown} ${missing.length === 1 ? "has" : "have"} no value` };
  }

  private settle(node: SyntaxNode, ending: Ending): void {
    if ("fault" in ending) return this.settleFault(node, ending.fault);
    if (node.kind === "document") return;
    const { text, complete } = this.program.show(ending.value, node, LIMITS.valueLength);
    if (complete) this.outcomes.set(node, { outcome: "value", value: text });
    else
      this.failWith(
        node,
        error("limit", node, `This value takes more than ${figure(LIMITS.valueLength)} characters to show`),
      );
  }

  private settleFault(node: SyntaxNode, fault: Fault): void {
    const at = fault.details.at ?? node;
    if (fault.kind === "blocked") {
      this.outcomes.set(node, {
        outcome: "error",
        reason: fault.message,
        problem: this.examination.errorIn(at),
      });
    } else if (fault.kind === "unknown" && node.kind !== "document") {
      this.outcomes.set(node, { outcome: "unknown", reason: fault.message });
    } else {
      this.failures.add(at);
      this.failWith(node, describe(fault, node));
    }
  }

  private failWith(node: SyntaxNode, problem: Problem): void {
    this.outcomes.set(node, { outcome: "error", reason: problem.message, problem: this.report(problem) });
  }

  private report(problem: Problem): Problem | undefined {
    if (this.examination.inputs.claim(problem)) return undefined;
    const key = `${problem.start} ${problem.end} ${problem.severity === "error" ? problem.message : ""}`;
    if (!this.reported.has(key)) this.reported.set(key, problem);
    return this.reported.get(key);
  }
}

/** A program that stops because something cannot be known has been cut off, and that is an error. */
function describe({ kind, message, details, calls }: Fault, node: Span): Problem {
  const names = [...new Set(calls.map(({ name }) => name))].filter((name) => name !== "");
  const trail =
    names.length > 0 ? `In ${names.map((name) => `\`${name}\``).join(", called from ")}.` : undefined;
  const note = [details.note, trail].filter((sentence) => sentence !== undefined).join(" ");
  return error(kind === "runtime" || kind === "limit" ? kind : "unsupported", details.at ?? node, {
    message,
    ...(note && { note }),
    related: [...new Set(calls.map(({ at }) => at))].map(spanOf),
  });
}
