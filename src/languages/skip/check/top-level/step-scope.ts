import type { Step } from "../../../../syntax/document";
import type { Token } from "../../../../syntax/token";
import type { Inputs } from "../../../front-end";
import { type Expression, isMutation, type Statement } from "../../syntax/tree";
import type { Body, Context, Local } from "../checker";
import type { Type } from "../types";

/** What the steps of the top level share, in one pass over them. */
export interface TopLevelState {
  body: Body;
  inputs: Inputs;
  /** The free names of the statements so far, each with the first step that has it. */
  free: Map<string, { local: Local; owner: StepScope }>;
}

/** What the names mean that one step of the top level does not declare, and what the checker finds out about the step. */
export class StepScope {
  /** The free variables that it reads and that no step above has, each with its input. */
  readonly free = new Map<Local, Expression | undefined>();
  /** The names that no input can supply. */
  readonly undeclared = new Set<string>();
  readonly expression: Expression;
  /** It may jump out of the top level. */
  returns = false;
  /** It leaves out statements, which may change any variable. */
  elidesStatements = false;
  /** The top-level variables that it names after a syntax error. */
  readonly unread: Local[] = [];
  private readonly own = new Map<string, Local>();

  constructor(
    readonly step: Step,
    private readonly top: TopLevelState,
  ) {
    const node = step.node as Statement | Expression;
    this.expression = node.kind === "statement" ? node.expression : node;
  }

  /**
   * The variable that an undeclared name stands for.
   * @returns Also whether this is the step that must give it its input.
   */
  variable(name: Token, type: Type): { local: Local; isOwn: boolean } {
    const shared = this.top.free.get(name.text);
    if (shared && !this.own.has(name.text)) {
      // The body of a lambda is checked when a step below calls it.
      if (shared.owner.step.node.start > this.step.node.start) this.takeOver(shared);
      return { local: shared.local, isOwn: shared.owner === this };
    }
    const local = this.own.get(name.text) ?? this.create(name, type);
    return { local, isOwn: true };
  }

  noteUnread(locals: Context["locals"]): void {
    const node = this.step.node as Statement | Expression;
    if (node.kind !== "statement") return;
    for (const { text } of node.unread ?? []) {
      const local = locals.get(text) ?? this.top.free.get(text)?.local;
      if (local) this.unread.push(local);
    }
  }

  inputFor(local: Local): Expression | undefined {
    return this.top.inputs(local.name.text, this.step.node) as Expression | undefined;
  }

  private create(name: Token, type: Type): Local {
    const isTopLevel = this.step.role === "statement" || isMutation(this.expression);
    const local: Local = {
      kind: "local",
      name,
      type,
      body: this.top.body,
      used: true,
      assigned: false,
      captured: false,
      isTopLevel,
    };
    if (isTopLevel) this.top.free.set(name.text, { local, owner: this });
    else this.own.set(name.text, local);
    return local;
  }

  private takeOver(shared: { local: Local; owner: StepScope }): void {
    shared.owner.free.delete(shared.local);
    shared.owner = this;
  }
}
