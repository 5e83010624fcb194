import {
  type Checked,
  type Footprint,
  type Program,
  RETURNED,
  type Runtime,
  type Use,
} from "../languages/front-end";
import { givingUp } from "../languages/isolation";
import { Budget } from "../machine/budget";
import { Fault } from "../machine/fault";
import { figure, LIMITS } from "../machine/limits";
import { type Ending, Machine } from "../machine/machine";
import { Missing, MissingValue } from "../machine/missing";
import { Output } from "../machine/text";
import type { Value } from "../machine/value";
import { error, type Problem, warning } from "../syntax/diagnostic";
import type { Step } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import { type Position, positionsIn, type Span } from "../syntax/span";
import type { StaticAnalysis } from "./static-analysis";
import { describeFault, obstacleTo, type Outcome, unknownFrom } from "./outcome";
import { Probes, type Watcher } from "./probes";
import { Variables } from "./variables";

export interface EvaluatorOptions {
  /** The one expression to run, after the steps that it may depend on. It is not treated as an assertion. */
  only?: SyntaxNode;
  /** The steps to run, in place of the main program and all the others. */
  steps?: Step[];
  watcher?: Watcher;
  proving?: boolean;
  trying?: Runtime["trying"];
}

/** A few milliseconds of work. */
export const SLICE = 400_000;
const PREVIEW_LENGTH = 200;

/** Runs a document's entry point and then each step, a slice at a time. */
export class Evaluator {
  /** A statement's value lists the variables that it has changed. */
  readonly outcomes = new Map<SyntaxNode, Outcome>();
  readonly probes: Probes;
  /** The places where runs failed. */
  readonly failures = new Set<Span>();
  readonly output = new Output();
  readonly budget = new Budget();
  private readonly reported = new Map<string, Problem>();
  private readonly program: Program;
  private readonly variables = new Variables();
  /** What is still to run, the next one last. The whole tree stands for the entry point. */
  private readonly queue: Step[];
  private readonly runsMain: boolean;
  private machine: Machine | undefined;
  /** Why statements no longer run, after a `return` that was taken or may have been. */
  private exit: { reason: string; isCertain: boolean } | undefined;
  private positionAt: ((offset: number) => Position) | undefined;

  constructor(
    private readonly statics: StaticAnalysis,
    checked: Checked,
    { only, steps: chosen, watcher, proving, trying }: EvaluatorOptions = {},
  ) {
    const { tree, steps } = statics.parsed;
    const entry: Step = { role: "statement", node: tree };
    this.queue = (only ? stepsUpTo(only, statics) : [entry, ...(chosen ?? steps)]).toReversed();
    this.budget.holders.push(this.variables);
    this.runsMain = chosen === undefined;
    const watchLastStep: Watcher = (visit, node) => {
      if (this.queue.length === 1) watcher?.(visit, node);
    };
    const preview = (value: Value, node: SyntaxNode): string =>
      this.program.show(value, node, PREVIEW_LENGTH).text;
    this.probes = new Probes(preview, watcher && watchLastStep);
    this.program = checked.compile({
      output: this.output,
      holders: this.budget.holders,
      tracing: watcher !== undefined,
      proving,
      trying,
      probe: (node) => this.probes.attach(node),
      errorIn: (span) => statics.errorIn(span),
      warn: (problem) => this.report(problem),
    });
  }

  /** How many steps have not ended. */
  get remaining(): number {
    return this.queue.length;
  }

  get problems(): Problem[] {
    const skipped = [...this.budget.skipped].map(([at, reason]) =>
      warning("unsupported", at, { message: "This was not checked", note: `${reason}.` }),
    );
    return [...this.reported.values(), ...skipped];
  }

  /** Returns true when everything has run. */
  advance(): boolean {
    const step = this.queue.at(-1);
    if (!step) return true;
    const { node } = step;
    try {
      this.machine ??= node.kind === "document" ? this.startEntry() : this.start(step);
      const ending = this.machine?.run(SLICE);
      if (this.machine && !ending) return false;
      if (this.machine && ending) this.settle(step, this.machine, ending);
    } catch (thrown) {
      const problem = thrown instanceof Fault ? describeFault(thrown, node) : givingUp(thrown, node);
      this.abandon(step, this.failure(problem));
    }
    this.machine = undefined;
    this.queue.pop();
    return this.queue.length === 0;
  }

  stop(): void {
    const steps = this.queue.splice(0).reverse();
    const current = steps[0]?.node;
    if (!current) return;
    const at = current.kind === "document" ? { start: 0, end: 0 } : current;
    const stopped = this.failure(error("limit", at, "The run was stopped"));
    for (const { node } of steps) this.outcomes.set(node, stopped);
  }

  private startEntry(): Machine | undefined {
    const code = this.runsMain ? this.program.entry() : this.program.prologue?.();
    return code && new Machine(code, this.budget);
  }

  private start(step: Step): Machine | undefined {
    const { node, role } = step;
    const exit = role === "statement" || role === "assertion" ? this.exit : undefined;
    if (exit?.isCertain) {
      this.outcomes.set(node, { outcome: "unknown", reason: exit.reason, cause: exit.reason });
      return undefined;
    }
    const footprint = this.footprintOf(step);
    if (footprint) this.variables.noteAliases(footprint);
    const values = (footprint?.uses ?? []).map((use) => this.variables.get(use));
    const obstacle = obstacleTo(step, this.statics, values, exit?.reason);
    if (obstacle) {
      this.abandon(step, obstacle);
      return undefined;
    }
    if (footprint?.mutates) this.probes.freeze();
    return new Machine(this.program.step(node), this.budget, values);
  }

  private settle(step: Step, machine: Machine, ending: Ending): void {
    const { node, role } = step;
    const footprint = this.footprintOf(step);
    footprint?.uses.forEach((use, index) => this.variables.set(use, machine.slot(index)));
    if ("fault" in ending) this.abandon(step, this.outcomeOfFault(node, ending.fault));
    else if (role !== "statement") this.outcomes.set(node, this.outcomeOfValue(step, ending.value));
    else
      this.outcomes.set(node, {
        outcome: "value",
        value: footprint ? this.changesBy(footprint).join(", ") : "",
      });
    if ("value" in ending && ending.value === RETURNED)
      this.exit = { reason: `The \`return\` in ${this.lineOf(node)} comes first`, isCertain: true };
  }

  /** Records that a step did not run to its end, and takes away what it may have changed. */
  private abandon(step: Step, outcome: Exclude<Outcome, { outcome: "value" }>): void {
    const { node, role } = step;
    this.outcomes.set(node, outcome);
    if (node.kind === "document") return;
    const footprint = this.footprintOf(step);
    const cause =
      outcome.outcome === "error" ? `${this.lineOf(node)} has an error` : (outcome.cause ?? outcome.reason);
    if (footprint) this.variables.lose(footprint, cause);
    else if (role === "statement") this.variables.loseAll(cause);
    for (const use of footprint?.uses ?? [])
      if (this.statics.inputs.has(use.name, node)) this.variables.explainUnset(use, cause);
    if (footprint?.returns)
      this.exit ??= { reason: `${this.lineOf(node)} may \`return\` first, and ${cause}`, isCertain: false };
  }

  /** A statement that was not understood may have been meant to change all that it names. */
  private footprintOf({ node, role }: Step): Footprint | undefined {
    const { footprint } = this.statics.flowAt(node);
    if (!footprint || role !== "statement" || !this.statics.isBroken(node)) return footprint;
    return { ...footprint, mutates: true, uses: footprint.uses.map((use) => ({ ...use, assigned: true })) };
  }

  /** Lists the variables that a step may have changed, with their values. */
  changesBy({ uses, mutates }: Footprint): string[] {
    const describe = (use: Use): string[] => {
      const value = this.variables.get(use);
      if (value instanceof Missing) return [];
      return [`${use.name} = ${this.program.showVariable(value, use.symbol, PREVIEW_LENGTH).text}`];
    };
    const changed = uses.filter(({ assigned, reference }) => assigned || (mutates && reference));
    return changed.flatMap(describe);
  }

  private outcomeOfValue({ node, role }: Step, value: Value): Outcome {
    const { text, complete } = this.program.show(value, node, LIMITS.valueLength);
    if (!complete) {
      const message = `This value takes more than ${figure(LIMITS.valueLength)} characters to show`;
      return this.failure(error("limit", node, message));
    }
    if (role === "assertion" && text.toLowerCase() === "false")
      return this.failure(error("runtime", node, "This assertion does not hold"));
    return { outcome: "value", value: text };
  }

  private outcomeOfFault(node: SyntaxNode, fault: Fault): Exclude<Outcome, { outcome: "value" }> {
    const at = fault.details.at ?? node;
    if (fault.kind === "blocked")
      return { outcome: "error", reason: fault.message, problem: this.statics.errorIn(at) };
    if (fault instanceof MissingValue) return unknownFrom(fault.missing);
    if (fault.kind === "unknown" && node.kind !== "document")
      return { outcome: "unknown", reason: fault.message };
    this.failures.add(at);
    return this.failure(describeFault(fault, node));
  }

  private failure(problem: Problem): Extract<Outcome, { outcome: "error" }> {
    return { outcome: "error", reason: problem.message, problem: this.report(problem) };
  }

  private lineOf({ start }: Span): string {
    this.positionAt ??= positionsIn(this.statics.parsed.source);
    return `line ${this.positionAt(start).line}`;
  }

  private report(problem: Problem): Problem | undefined {
    if (this.statics.inputs.claim(problem)) return undefined;
    const key = `${problem.start} ${problem.end} ${problem.severity === "error" ? problem.message : ""}`;
    if (!this.reported.has(key)) this.reported.set(key, problem);
    return this.reported.get(key);
  }
}

/** An expression, after every step above it that may change a variable or end the run. */
function stepsUpTo(node: SyntaxNode, statics: StaticAnalysis): Step[] {
  const { steps } = statics.parsed;
  const standsAlone = statics.flowAt(node).footprint?.uses.length === 0;
  const above = standsAlone
    ? []
    : steps.slice(
        0,
        steps.findIndex((step) => step.node === node),
      );
  const matters = (step: Step): boolean => {
    const { footprint } = statics.flowAt(step.node);
    return (
      step.role === "statement" ||
      (!!footprint && (footprint.mutates || footprint.uses.some(({ assigned }) => assigned)))
    );
  };
  return [...above.filter(matters), { role: "expression", node }];
}
