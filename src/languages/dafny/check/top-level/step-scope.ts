import type { SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Checker } from "../checker";
import type { Model, StepFacts } from "../model";
import type { Local } from "../names/symbols";
import { markFree, type Type } from "../types";

/** What the names mean that one step of the top level does not declare itself. */
export class StepScope {
  /** Inside `old`: an undeclared name is only there for its type, or stands for its own earlier value. */
  past?: "whole" | "each name";
  /** Where the expression begins that the step's leading statements lead into. */
  leadsUntil = 0;
  private readonly own = new Map<string, Local>();

  /** @param shared The variables that the steps above have left visible. */
  constructor(
    private readonly model: Model,
    readonly facts: StepFacts,
    private readonly shared: Map<string, Local>,
  ) {}

  get isStatement(): boolean {
    return this.facts.role === "statement";
  }

  leads(statement: Span): boolean {
    return statement.end <= this.leadsUntil;
  }

  /** A variable that a step above has left visible. */
  visible(name: string): Local | undefined {
    const local = this.shared.get(name);
    if (local && this.past !== "whole") this.facts.footprint.use(local, name);
    return local;
  }

  /** Whether a `var` above has declared the name. */
  isDeclared(name: string): boolean {
    const local = this.shared.get(name);
    return local !== undefined && !this.model.undeclaredVariables.has(local);
  }

  isPublished(local: Local): boolean {
    return this.shared.get(local.name) === local;
  }

  isVisible(name: string): boolean {
    return this.shared.has(name);
  }

  /** The variable for an undeclared name that is read. */
  read(c: Checker, name: string, at: SyntaxNode): Local {
    const local = this.variable(c, name, at);
    if (this.past === "each name") {
      const earlier = this.fixed(`old(${name})`, at, local.type);
      this.model.earlierValues.add(earlier);
      return earlier;
    }
    if (!this.past) this.need(local);
    return local;
  }

  /** The variable for `old(e)`, or for a constant without a value. Each step takes an input of its own for it. */
  fixed(name: string, at: SyntaxNode, type: Type): Local {
    const local = this.own.get(name) ?? { name, at, type, ghost: false, mutable: false };
    this.own.set(name, local);
    if (this.past !== "whole") this.need(local);
    return local;
  }

  /** The variable for a name that is assigned, unless the step declares it. */
  write(c: Checker, name: string, at: SyntaxNode): Local {
    const local = this.shared.get(name) ?? this.variable(c, name, at);
    this.facts.footprint.use(local, name, { assigned: true });
    return local;
  }

  /** Makes a variable visible below. Without a value it is free. */
  publish(local: Local, hasValue: boolean): void {
    local.mutable = true;
    this.shared.set(local.name, local);
    this.facts.footprint.use(local, local.name, { assigned: hasValue });
    if (!hasValue) this.facts.free.set(local, undefined);
  }

  /** The statements that are left out may do anything. */
  noteElision(): void {
    for (const [name, local] of this.shared) this.facts.footprint.use(local, name, { assigned: true });
    this.facts.footprint.mutates = true;
  }

  /** From a statement on, its undeclared names are variables of the top level. */
  publishUndeclared(): void {
    for (const local of this.facts.variables) {
      if (this.own.get(local.name) !== local || !local.mutable) continue;
      this.shared.set(local.name, local);
      this.model.undeclaredVariables.add(local);
    }
  }

  private variable(c: Checker, name: string, at: SyntaxNode): Local {
    const local = this.own.get(name) ?? { name, at, type: c.fresh(), ghost: false, mutable: true };
    this.own.set(name, local);
    markFree(local.type);
    return local;
  }

  private need(local: Local): void {
    this.facts.free.set(local, undefined);
    if (this.isStatement) this.facts.footprint.use(local, local.name);
  }
}
