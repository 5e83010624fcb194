import type { Expression, Guard, Initializer, Statement } from "../../syntax/tree";
import { calledMethod } from "../expressions/calls";
import type { Model } from "../model";
import type { Local } from "../names/symbols";
import { conjuncts, rangesOf } from "./conditions";
import {
  ghostPart,
  localsOf,
  makeGhost,
  namesGhostConstructor,
  requireCompiled,
  unbounded,
} from "./ghost-expressions";
import { isEndlessFor } from "./recursion";

/** Something that is assigned. A variable being declared may still turn out to be ghost. */
interface Target {
  at: Expression | Local["at"];
  ghost: boolean;
  declares?: Local;
}

/** Works out which statements of one body exist only for the proof, and that they change nothing else. */
export class GhostStatements {
  /** @param results What `return` assigns to. */
  constructor(
    private readonly model: Model,
    private readonly results: Local[],
    private readonly body: "compiled" | "ghost" | "ghost constructor",
  ) {}

  visit(nodes: (Statement | undefined)[], inGhost: boolean): void {
    for (const node of nodes) {
      if (!node) continue;
      if (inGhost) this.model.ghostStatements.add(node);
      this.visitOne(node, inGhost);
    }
  }

  private visitOne(node: Statement, inGhost: boolean): void {
    const { model } = this;
    switch (node.kind) {
      case "block":
        return this.visit(node.statements, inGhost);
      case "labelled statement":
      case "opaque block":
      case "modify":
        return this.visit([node.body], inGhost);
      case "jump": {
        const target = model.targets.get(node);
        if (inGhost && target && !model.ghostStatements.has(target))
          model.error(node, `A \`${node.name.text}\` in ghost code cannot leave compiled code`);
        return;
      }
      case "return":
        if (inGhost && this.body === "compiled")
          model.error(node, `Ghost code cannot \`${node.name.text}\` from compiled code`);
        return this.assign(
          node,
          this.results.map(({ at, ghost }) => ({ at, ghost })),
          { binder: ":=", values: node.values, attributes: [] },
          inGhost,
        );
      case "assignment":
        if (!inGhost)
          for (const at of node.targets) if (!isGhostTarget(model, at)) requireCompiled(model, at);
        return this.assign(
          node,
          node.targets.map((at) => ({
            at,
            ghost: this.body === "ghost constructor" || isGhostTarget(model, at),
          })),
          node,
          inGhost,
        );
      case "call statement":
        return this.assign(
          node,
          [],
          { binder: ":=", values: [node.call], attributes: [], proof: node.proof },
          inGhost,
        );
      case "variables": {
        const locals = node.variables.map((variable) => model.local(variable));
        for (const local of locals) local.ghost ||= inGhost;
        if (node.initializer)
          this.assign(
            node,
            locals.map((local) => ({ at: local.at, ghost: local.ghost, declares: local })),
            node.initializer,
            inGhost,
          );
        return;
      }
      case "destructuring":
        if (inGhost || node.ghost || ghostPart(model, node.value)) makeGhost(model, node.pattern);
        if (localsOf(model, node.pattern).every(({ ghost }) => ghost)) model.ghostStatements.add(node);
        else requireCompiled(model, node.value);
        return;
      case "if statement":
        return this.conditional(node, inGhost);
      case "guarded cases":
        return this.branch(
          node,
          node.cases.map(({ condition }) => condition),
          node.cases.flatMap(({ body }) => body),
          inGhost,
        );
      case "while loop":
        return this.branch(node, [node.condition], [node.body], inGhost);
      case "for loop":
        return this.branch(node, [node.from, node.to], [node.body], inGhost);
      case "match statement": {
        const ghost = inGhost || namesGhostConstructor(model, node.cases);
        if (ghost || ghostPart(model, node.subject))
          for (const { pattern } of node.cases) makeGhost(model, pattern);
        return this.branch(
          node,
          [node.subject],
          node.cases.flatMap(({ body }) => body),
          ghost,
        );
      }
      case "assertion":
        if (node.name.type === "expect") return this.effect(node, [node.condition, node.message], inGhost);
        model.ghostStatements.add(node);
        return this.visit([node.proof], true);
      case "print":
        return this.effect(node, node.values, inGhost);
      case "forall statement":
        return this.forall(node, inGhost);
      case "calculation":
        model.ghostStatements.add(node);
        return this.visit(
          node.steps.flatMap(({ hints }) => hints),
          true,
        );
      default:
    }
  }

  /** After a ghost condition, the rest of the chain is ghost too. */
  private conditional(first: Statement, inGhost: boolean): void {
    let node: Statement | undefined = first;
    for (; node?.kind === "if statement"; node = node.else) {
      this.branch(node, [node.condition], [node.then], inGhost);
      inGhost = this.model.ghostStatements.has(node);
    }
    this.visit([node], inGhost);
  }

  private effect(node: Statement, values: (Expression | undefined)[], inGhost: boolean): void {
    if (inGhost)
      this.model.error(node, `Ghost code cannot \`${node.kind === "print" ? "print" : "expect"}\``);
    else for (const value of values) requireCompiled(this.model, value);
  }

  private branch(
    node: Statement,
    guards: Guard[],
    bodies: (Statement | undefined)[],
    inGhost: boolean,
  ): void {
    const { model } = this;
    const conditions = guards.map((guard) => (guard.kind === "binding guard" ? guard.condition : guard));
    const isUnbounded = (guard: Guard): unknown =>
      guard.kind === "binding guard" && unbounded(model, guard.variables, conjuncts(guard.condition, true));
    const ghost =
      inGhost || conditions.some((condition) => ghostPart(model, condition)) || guards.some(isUnbounded);
    if (ghost) model.ghostStatements.add(node);
    else for (const condition of conditions) requireCompiled(model, condition);
    for (const guard of guards)
      if (ghost && guard.kind === "binding guard")
        guard.variables.forEach((variable) => makeGhost(model, variable));
    const endless =
      "clauses" in node &&
      node.clauses.flatMap(({ expressions }) => expressions).find(({ kind }) => kind === "wildcard");
    if (ghost && endless) model.error(endless, "A ghost loop must end, so it cannot have `decreases *`");
    if (ghost && isEndlessFor(node))
      model.error(node, "A ghost loop must end, so it needs a bound or a `decreases` clause");
    this.visit(bodies, ghost);
  }

  private forall(node: Extract<Statement, { kind: "forall statement" }>, inGhost: boolean): void {
    const { model } = this;
    const [first] = node.body?.statements ?? [];
    const assigns =
      node.clauses.length === 0 &&
      first?.kind === "assignment" &&
      !first.targets.every((at) => isGhostTarget(model, at));
    const ghost = inGhost || !assigns;
    if (ghost) model.ghostStatements.add(node);
    else {
      for (const { range, domain } of node.variables)
        [range, domain].forEach((part) => requireCompiled(model, part));
      const reason = unbounded(model, node.variables, rangesOf(node.variables));
      if (reason) model.error(node.variables[0] ?? node, `${reason}, so this cannot be compiled`);
    }
    this.visit([node.body], ghost);
  }

  private assign(
    node: Statement,
    targets: Target[],
    { binder, values, proof, keyword }: Initializer,
    inGhost: boolean,
  ): void {
    const { model } = this;
    this.visit([proof], true);
    const [first] = values;
    if (!first) return;
    const method = values.length === 1 ? calledMethod(model, first)?.member : undefined;
    const { test, propagate, extract: extracts } = model.failureProtocols.get(node) ?? {};
    const ghostStep = [test, propagate].find((use) => use?.member.ghost)?.member;
    if (ghostStep && !inGhost && !keyword)
      model.error(first, `\`${ghostStep.name}\` is ghost, so \`:-\` cannot use it in compiled code`);
    const skipped = binder === ":-" && !extracts ? 1 : 0;
    targets.forEach((target, index) => {
      // What `:| assume` says of a variable need not be computed.
      const condition = keyword ? undefined : first;
      const given = method ? first : values[index + skipped];
      const value = binder === ":|" ? condition : given;
      const ghost =
        inGhost ||
        (index === 0 && extracts?.member.ghost === true) ||
        (method ? method.ghost || method.results[index + skipped]?.ghost : value && ghostPart(model, value));
      if (ghost && target.declares) {
        target.ghost = true;
        target.declares.ghost = true;
      }
      if (target.ghost) return;
      if (!inGhost && !method) requireCompiled(model, value);
      else if (ghost)
        model.error(
          target.at,
          `${model.code(target.at)} is not ghost, so it cannot ${inGhost ? "change in ghost code" : "take a ghost result"}`,
        );
    });
    if (method && !method.ghost) {
      if (inGhost) model.error(first, `Ghost code cannot call \`${method.name}\`, which is not ghost`);
      else requireCompiled(model, first);
    }
    const made = inGhost && first.kind === "new object" ? model.meanings.get(first) : undefined;
    if (made?.is === "member use" && !made.member.ghost)
      model.error(first, "Ghost code cannot call a constructor that is not ghost");
    const erased = method ? method.ghost : targets.length > 0 && targets.every(({ ghost }) => ghost);
    if (erased && node.kind !== "return" && binder !== ":-") model.ghostStatements.add(node);
  }
}

export function isGhostTarget(model: Model, target: Expression): boolean {
  const meaning = model.meanings.get(target);
  if (target.kind === "index") return false;
  if (meaning?.is === "local") return meaning.local.ghost;
  return meaning?.is === "member use" ? meaning.member.ghost : true;
}
