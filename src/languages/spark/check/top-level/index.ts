import { holdsStep, type Parsed, type Step } from "../../../../syntax/document";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Inputs } from "../../../front-end";
import { type IrNode, sequence, type Variable } from "../../ir/nodes";
import { isElaborated } from "../../syntax/steps";
import type { Declaration, Expression, Item, Statement } from "../../syntax/tree";
import type { Checker } from "../checker";
import { declareIsolated } from "../declarations";
import { condition, resolveAlone } from "../expressions";
import { settle } from "../expressions/statics";
import { statements } from "../statements";
import { Inference } from "./inference";
import { Effects } from "./statement-effects";

/** A step that has been checked by itself. */
export interface DraftStep extends Step {
  ir: IrNode;
  inputOf: (name: string) => Expression | undefined;
  inference?: Inference;
  effects?: Effects;
  /** For a declaration: the variables that it gives their first values, and whether a statement stands above it. */
  declared?: { variables: Variable[]; followsStatement: boolean };
}

/** Goes through the items of a document. */
export class TopLevelChecker {
  /** What the declarations before the first statement do. */
  readonly elaboration: IrNode[] = [];
  private readonly checked = new Map<SyntaxNode, DraftStep>();

  constructor(
    private readonly c: Checker,
    private readonly parsed: Parsed,
    private readonly inputs: Inputs,
  ) {}

  /** In source order. A step that could not be checked has none. */
  drafts(): DraftStep[] {
    return this.parsed.steps.flatMap(({ node }) => this.checked.get(node) ?? []);
  }

  /** A statement waits as long as it can, so that it sees the subprograms below it. */
  checkDeclarationsAndStatements(): void {
    const steps = new Map(this.parsed.steps.map((step) => [step.node, step]));
    const waiting: Step[] = [];
    let followsStatement = false;
    for (const item of this.parsed.tree.items as Item[]) {
      const step = steps.get(item);
      if (step?.role === "statement" && !isElaborated(item)) {
        followsStatement = true;
        if (item.kind === "elision") this.c.document.hasElision = true;
        else waiting.push(step);
      } else if (
        step?.role === "statement" ||
        (!holdsStep(this.parsed, item) && item.kind !== "contract" && item.kind !== "error")
      ) {
        if (step) for (const statement of waiting.splice(0)) this.checkStatement(statement);
        this.checkDeclaration(item as Declaration, followsStatement);
      }
    }
    for (const statement of waiting) this.checkStatement(statement);
  }

  /** A result sees all declarations, wherever they stand. */
  checkResults(): void {
    const { c } = this;
    for (const step of this.parsed.steps) {
      if (step.role === "statement") continue;
      const node = step.node as Expression;
      const isCondition = step.role === "assertion" || step.role === "assumption";
      const build = (): IrNode => (isCondition ? condition(c, node) : settle(c, resolveAlone(c, node)));
      this.infer(step, () => c.within({ inAssertion: step.role !== "expression" }, build));
    }
  }

  private checkDeclaration(node: Declaration, followsStatement: boolean): void {
    const { c } = this;
    const steps: IrNode[] = [];
    const effects = new Effects();
    const first = c.globals.length;
    c.within({ library: node, steps, effects }, () => declareIsolated(c, node));
    if (!followsStatement) for (const step of steps) this.elaboration.push(step);
    // What the entry point has done is not done again.
    const ir = sequence(followsStatement ? steps : steps.filter(({ kind }) => kind === "variable"));
    const declared = { variables: c.globals.slice(first), followsStatement };
    const inputOf = this.inputsOf(node);
    this.checked.set(node, {
      role: "statement",
      node,
      ir,
      inputOf,
      declared,
      effects: followsStatement ? effects : undefined,
    });
  }

  private checkStatement(step: Step): void {
    const { c } = this;
    let effects = new Effects();
    const draft = this.infer(step, () => {
      effects = new Effects();
      return effects.around(c.within({ effects }, () => statements(c, [step.node as Statement])));
    });
    if (!draft) return;
    draft.effects = effects;
    for (const { variable, basis } of draft.inference?.variables ?? [])
      c.freeNames.implicit.set(variable.name.toLowerCase(), { variable, basis, from: step.node.end });
  }

  private infer(step: Step, build: () => IrNode): DraftStep | undefined {
    const { node } = step;
    const inputOf = this.inputsOf(node);
    const inference = new Inference(this.c, node, inputOf);
    this.c.withinLimits(node, () =>
      this.checked.set(node, { ...step, ir: inference.check(build), inputOf, inference }),
    );
    return this.checked.get(node);
  }

  private inputsOf(step: SyntaxNode): DraftStep["inputOf"] {
    return (name) => this.inputs(name, step) as Expression | undefined;
  }
}
