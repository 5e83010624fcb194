import { counted } from "../../../syntax/diagnostic";
import { findNode, type SyntaxNode } from "../../../syntax/node";
import type {
  Block,
  Clause,
  Expression,
  Procedure,
  ProcedureCall,
  Statement,
  Variable,
} from "../syntax/tree";
import { Checker, writtenArguments } from "./expressions";
import type { Model } from "./model";
import { ANY, type Type } from "./types";

/** Checks one procedure's contract and body, or one statement of the top level. */
export class StatementChecker extends Checker {
  private readonly enclosing: Statement[] = [];

  checkProcedure({ parameters, requires, ensures, body, elision }: Procedure): void {
    this.afterElision = elision !== undefined;
    const locals = this.scoped(() => this.declareAll(parameters));
    this.scoped(
      () => this.checkClauses(requires),
      locals.filter(({ node }) => node?.mode !== "out"),
    );
    this.oldNames = new Map(
      locals.filter(({ node }) => node?.mode === "inout").map((local) => [local.name, local]),
    );
    this.scoped(() => {
      for (const parameter of parameters) this.checkAutoinv(parameter);
      this.checkClauses(ensures);
      if (body) this.checkStatement(body);
    }, locals);
  }

  private checkAutoinv({ autoinv }: Variable): void {
    if (autoinv) this.expect(autoinv, "bool", "An `autoinv`");
  }

  private checkClauses(clauses: Clause[]): void {
    for (const { name, content } of clauses) {
      if (content.kind === "block") this.checkProof(content);
      else this.expect(content, "bool", `The \`${name.text}\` clause`);
    }
  }

  /** A block that stands for a formula can only state things. */
  private checkProof(block: Block): void {
    const stray = findNode(block, (node) => changesState(node as Statement));
    if (stray)
      this.model.error(
        stray,
        "Only `check`, `assume`, `assert`, `probe`, `val` with a value, branches and `forall` can stand here",
      );
    this.checkStatement(block);
  }

  checkStatement(node: Statement): void {
    const { model } = this;
    switch (node.kind) {
      case "block":
        return this.scoped(() => node.statements.forEach((statement) => this.checkStatement(statement)));
      case "declaration": {
        const { variable, value } = node;
        if (!variable.type && !value)
          model.error(variable, `\`${variable.name.text}\` needs a type or a value`);
        const { type } = this.declare(variable, value && this.infer(value));
        if (value) this.require(value, type, `The value of \`${variable.name.text}\``);
        return this.checkAutoinv(variable);
      }
      case "assignment":
        return this.expect(node.value, this.written(node.target), `The value for ${model.code(node.target)}`);
      case "reinit":
        return node.targets.forEach((target) => this.written(target));
      case "procedure call":
        return this.checkCall(node);
      case "predicate":
        return this.expect(
          node.condition,
          node.name.text === "probe" ? ANY : "bool",
          `What follows \`${node.name.text}\``,
        );
      case "forall statement":
        return this.scoped(() => {
          this.declareAll(node.variables);
          this.checkProof(node.body);
        });
      case "branches": {
        let link: Statement | undefined = node;
        for (; link?.kind === "branches"; link = link.otherwise) {
          for (const { condition, body } of link.cases) {
            if (condition) this.expect(condition, "bool", "A condition");
            this.checkStatement(body);
          }
        }
        return link && this.checkStatement(link);
      }
      case "loop":
      case "labelled statement":
        if (node.kind === "loop") this.checkClauses(node.invariants);
        else if (this.labelled(node.name.text))
          model.error(node.name, `A statement around this one already has the label \`${node.name.text}\``);
        this.enclosing.push(node);
        this.checkStatement(node.body);
        this.enclosing.pop();
        return;
      case "exit": {
        if (node.name.text === "return") {
          if (this.step) this.step.facts.footprint.returns = true;
          return;
        }
        const target = node.label
          ? this.labelled(node.label.text)
          : this.enclosing.findLast(({ kind }) => kind === "loop");
        if (target) model.targets.set(node, target);
        else
          model.error(
            node,
            node.label
              ? `No statement around this one has the label \`${node.label.text}\``
              : "There is no loop here for `exit` to leave",
          );
        return;
      }
      case "elision":
        this.afterElision = true;
        this.step?.noteElision();
        return;
      case "error":
    }
  }

  private labelled(label: string): SyntaxNode | undefined {
    return this.enclosing.findLast((node) => node.kind === "labelled statement" && node.name.text === label);
  }

  private written(target: Expression): Type {
    const type = this.infer(target);
    const local = this.model.locals.get(target);
    if (local) this.step?.noteAssigned(local);
    if (local?.mutable === false)
      this.model.error(
        target,
        `${this.model.code(target)} cannot change: only a \`var\`, an inout- or an out-parameter can`,
      );
    return type;
  }

  private checkCall(node: ProcedureCall): void {
    const { model } = this;
    const { text: name } = node.name;
    for (const { mode, value } of node.arguments) {
      if (mode) this.written(value);
      else this.infer(value);
    }
    const callee = model.procedures.get(name);
    if (!callee) {
      if (this.step) this.step.facts.footprint.lack(name);
      else model.error(node.name, `There is no procedure named \`${name}\``);
      return;
    }
    const { parameters } = callee;
    if (
      !writtenArguments(
        node.arguments.map(({ value }) => value),
        callee,
      )
    )
      return;
    if (parameters.length !== node.arguments.length) {
      model.error(
        node,
        `\`${name}\` takes ${counted(parameters.length, "argument")}, not ${node.arguments.length}`,
      );
      return;
    }
    const written = new Set<unknown>();
    node.arguments.forEach(({ mode, value }, index) => {
      const parameter = parameters[index] as Variable;
      const repeats = mode && written.has(model.locals.get(value));
      if (mode) written.add(model.locals.get(value));
      if (mode !== parameter.mode)
        model.error(
          value,
          `\`${parameter.name.text}\` is an ${parameter.mode ?? "in"}-parameter, and its argument must say the same`,
        );
      else if (repeats) model.error(value, `${model.code(value)} is written by two arguments of one call`);
      else
        this.require(value, typeOfParameter(model, parameter), `The argument for \`${parameter.name.text}\``);
    });
  }
}

function typeOfParameter({ typeNames }: Model, { type }: Variable): Type {
  return type && typeNames.has(type.text) ? type.text : ANY;
}

function changesState(node: Statement): boolean {
  if (node.kind === "declaration") return node.variable.mode !== "val" || !node.value;
  if (node.kind === "predicate") return node.name.text === "reach";
  return ["assignment", "reinit", "procedure call", "loop", "labelled statement", "exit"].includes(node.kind);
}
