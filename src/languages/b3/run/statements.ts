import { Label } from "../../../machine/assembler";
import { cannotTell, fail } from "../../../machine/fault";
import { warning } from "../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../syntax/node";
import { RETURNED } from "../../front-end";
import { writtenArguments } from "../check/expressions";
import type { Branches, Clause, Expression, Loop, Procedure, ProcedureCall, Statement } from "../syntax/tree";
import { Emitter } from "./emitter";
import { arbitrary, type B3Value, specified, Unspecified } from "./values";

/** Runs statements as one execution would. Where B3 allows several, the run cannot tell. */
export class StatementEmitter extends Emitter {
  private readonly exits = new Map<SyntaxNode, Label>();
  private readonly returned = new Label();

  /** Leaves `RETURNED` on the stack if it has returned. */
  emitTopLevel(node: Statement): void {
    const { code } = this;
    // The variable is free, and holds its input or nothing.
    if (node.kind !== "declaration" || node.value) this.emitStatement(node);
    code.constant(undefined);
    code.return();
    code.place(this.returned);
    code.constant(RETURNED);
  }

  emitProcedure({ name, parameters, requires, ensures, body }: Procedure): void {
    const { code, model } = this;
    const outputs = parameters.filter(({ mode }) => mode).map((parameter) => model.local(parameter));
    for (const local of outputs) {
      if (local.node?.mode === "out") this.forget(local, `\`${name.text}\` does not set \`${local.name}\``);
      code.load(local);
      this.olds.set(local, code.save());
    }
    this.emitClauses(requires, `The precondition of \`${name.text}\` does not hold`, true);
    if (body) this.emitStatement(body);
    else for (const local of outputs) this.forget(local, `\`${name.text}\` has no body`);
    code.place(this.returned);
    if (body) this.emitClauses(ensures, `The postcondition of \`${name.text}\` does not hold`);
    for (const local of outputs) code.load(local);
    code.apply((values: B3Value[]) => values, outputs.length);
    code.return();
  }

  private emitStatement(node: Statement): void {
    const { code, model } = this;
    switch (node.kind) {
      case "block":
        return node.statements.forEach((statement) => this.emitStatement(statement));
      case "declaration":
        if (!node.value)
          return this.forget(model.local(node.variable), `\`${node.variable.name.text}\` may have any value`);
        this.emit(node.value);
        return code.store(model.local(node.variable));
      case "assignment":
        this.emit(node.value);
        return code.store(model.local(node.target));
      case "reinit":
        return node.targets.forEach((target) =>
          this.forget(model.local(target), `After \`reinit\`, ${model.code(target)} may have any value`),
        );
      case "procedure call":
        return this.emitProcedureCall(node);
      case "predicate":
        return this.emitPredicate(node.name.text, node.condition);
      case "forall statement":
        code.apply(() => {
          this.warnUnchecked(node, "A run cannot try all values");
          return undefined;
        }, 0);
        return code.pop();
      case "branches":
        return node.exhaustive ? this.emitConditional(node) : this.emitChoice(node);
      case "loop":
        return this.leavable(node, () => this.emitLoop(node));
      case "labelled statement":
        return this.leavable(node, () => this.emitStatement(node.body));
      case "exit":
        code.jump(this.exits.get(model.targets.get(node) ?? node) ?? this.returned, node);
        return;
      case "elision":
      case "error":
        return code.fault("unknown", "Something is left out", node);
    }
  }

  private forget(variable: object, reason: string): void {
    this.code.apply(() => arbitrary(reason), 0);
    this.code.store(variable);
  }

  private leavable(node: Statement, emit: () => void): void {
    const end = new Label();
    this.exits.set(node, end);
    emit();
    this.code.place(end);
  }

  private emitLoop(node: Loop): void {
    const start = this.code.place();
    this.emitClauses(node.invariants, "This invariant does not hold");
    this.emitStatement(node.body);
    this.code.jump(start, node);
  }

  private emitCondition(condition: Expression): void {
    this.emit(condition);
    this.code.unary(specified, condition);
  }

  private emitConditional(first: Branches): void {
    const end = new Label();
    let node: Statement | undefined = first;
    for (; node?.kind === "branches" && node.exhaustive; node = node.otherwise) {
      for (const { condition, body } of node.cases) {
        this.emitCondition(condition as Expression);
        this.code.when(() => this.emitStatement(body), end);
      }
    }
    if (node) this.emitStatement(node);
    this.code.place(end);
  }

  /** `if case` and `choose`, which a run can follow only if just one branch is open. */
  private emitChoice(node: Branches): void {
    const { code } = this;
    for (const { condition } of node.cases) {
      if (condition) this.emitCondition(condition);
      else code.constant(true);
    }
    code.apply(onlyOpenBranch, node.cases.length, node);
    const chosen = code.save();
    node.cases.forEach(({ body }, index) => {
      code.load(chosen);
      code.unary((open: number) => open === index);
      const next = code.jumpIf(false);
      this.emitStatement(body);
      code.place(next);
    });
  }

  private emitPredicate(word: string, condition: Expression): void {
    if (word === "check" || word === "assert")
      return this.emitCheck(condition, "This assertion does not hold");
    this.emit(condition);
    if (word === "assume") this.code.unary(assumed, condition);
    this.code.pop();
  }

  private emitClauses(clauses: Clause[], failure: string, blamesCaller = false): void {
    for (const { content } of clauses) {
      if (content.kind === "block") this.emitStatement(content);
      else this.emitCheck(content, failure, blamesCaller);
    }
  }

  private emitCheck(condition: Expression, failure: string, blamesCaller = false): void {
    this.emit(condition);
    this.code.unary((holds: B3Value) => {
      if (holds instanceof Unspecified) this.warnUnchecked(condition, holds.reason);
      else if (!holds) fail(failure, { blamesCaller });
      return holds;
    }, condition);
    this.code.pop();
  }

  private warnUnchecked(at: SyntaxNode, reason: string): void {
    this.compiler.runtime.warn(
      warning("unsupported", at, { message: "This was not checked", note: `${reason}.` }),
    );
  }

  private emitProcedureCall(node: ProcedureCall): void {
    const { code, model, compiler } = this;
    const callee = model.procedures.get(node.name.text) as Procedure;
    const problem = compiler.runtime.errorIn(callee);
    if (problem)
      return code.fault("blocked", `\`${node.name.text}\` has an error: ${problem.message}`, problem);
    if (
      !writtenArguments(
        node.arguments.map(({ value }) => value),
        callee,
      )
    )
      return code.fault("unknown", "Something is left out", node);
    const inputs = node.arguments.filter(({ mode }) => mode !== "out");
    for (const { value } of inputs) this.emit(value);
    code.call(compiler.procedureCode(callee), inputs.length, node);
    node.arguments
      .filter(({ mode }) => mode)
      .forEach(({ value }, index) => {
        code.duplicate();
        code.unary((outputs: B3Value[]) => outputs[index]);
        code.store(model.local(value));
      });
    code.pop();
  }
}

function onlyOpenBranch(guards: boolean[]): number {
  const first = guards.indexOf(true);
  if (first < 0) return cannotTell("No `case` holds, so no execution goes on from here");
  return first === guards.lastIndexOf(true) ? first : cannotTell("B3 may take any of several branches here");
}

function assumed(holds: B3Value): B3Value {
  return specified(holds) || cannotTell("No execution gets past an `assume` that is false");
}
