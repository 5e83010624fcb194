import { EQUAL, isInfix, stepOperator } from "../../syntax/operators";
import type { Assertion, Calculation, Expression, ForLoop, Statement } from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkClauses, checkFrame, declareLabel } from "../declarations/specifications";
import { bindVariables, inferGuard } from "../expressions/binders";
import { checkComparison } from "../expressions/comparisons";
import { entitiesNamed, findMember } from "../names/lookup";
import { checkPattern } from "../patterns";
import { declared, INT, isOneOf } from "../types";
import { quoted } from "../types/text";
import { checkAssignment, checkCallStatement, checkReturn, checkVariables } from "./assignments";

export function checkStatements(c: Checker, statements: (Statement | undefined)[]): void {
  for (const statement of statements) if (statement) checkStatement(c, statement);
}

export function checkStatement(c: Checker, node: Statement): void {
  switch (node.kind) {
    case "block":
      return c.inBlock(() => checkStatements(c, node.statements));
    case "labelled statement": {
      declareLabel(c, node.name, node);
      c.enclosing.push({ node, label: node.name.text });
      checkStatements(c, [node.body]);
      c.enclosing.pop();
      return;
    }
    case "jump":
      return checkJump(c, node);
    case "return":
      return checkReturn(c, node);
    case "assignment":
      return checkAssignment(c, node);
    case "call statement":
      checkCallStatement(c, node.call, false);
      return checkProof(c, node.proof);
    case "variables":
      return checkVariables(c, node);
    case "destructuring":
      return checkPattern(c, node.pattern, c.infer(node.value), {
        refutable: false,
        ghost: node.ghost,
        mutable: true,
      });
    case "if statement":
      return checkIf(c, node);
    case "guarded cases":
      checkClauses(c, node.clauses);
      return within(c, node.name.type === "while" ? node : undefined, () => {
        for (const { condition, body } of node.cases) {
          c.scoped(() => {
            inferGuard(c, condition);
            checkStatements(c, body);
          });
        }
      });
    case "while loop":
      inferGuard(c, node.condition);
      checkClauses(c, node.clauses);
      return within(c, node, () => checkStatements(c, [node.body]));
    case "for loop":
      return checkFor(c, node);
    case "match statement": {
      const type = c.infer(node.subject);
      for (const { pattern, body } of node.cases) {
        c.scoped(() => {
          checkPattern(c, pattern, type, { refutable: true });
          c.scoped(() => checkStatements(c, body));
        });
      }
      return;
    }
    case "assertion":
      return checkAssertion(c, node);
    case "print":
      return node.values.forEach((value) => c.infer(value));
    case "reveal":
      return node.values.forEach((value) => checkRevealed(c, value));
    case "forall statement":
      return c.scoped(() => {
        bindVariables(c, node.variables);
        checkClauses(c, node.clauses);
        checkProof(c, node.body);
      });
    case "modify":
      for (const frame of node.frames) checkFrame(c, frame, "modify");
      return checkStatements(c, node.body?.statements ?? []);
    case "calculation":
      return checkCalculation(c, node);
    case "opaque block":
      checkStatements(c, node.body.statements);
      return checkClauses(c, node.clauses);
    case "marker":
      if (node.name.type === "new" && c.place.member?.form !== "constructor" && !c.step)
        c.error(node, "`new;` belongs in a constructor");
      return;
    case "elision":
      c.afterElision = true;
      return c.step?.noteElision();
    case "error":
  }
}

function checkIf(c: Checker, first: Statement): void {
  let node: Statement | undefined = first;
  for (; node?.kind === "if statement"; node = node.else) {
    const { condition, then } = node;
    c.scoped(() => {
      inferGuard(c, condition);
      checkStatements(c, then.statements);
    });
  }
  c.scoped(() => checkStatements(c, [node]));
}

function within(c: Checker, loop: Statement | undefined, check: () => void): void {
  if (loop) c.enclosing.push({ node: loop });
  c.scoped(check);
  if (loop) c.enclosing.pop();
}

/** No `break` leads out of a proof. */
export function checkProof(c: Checker, proof: Statement | undefined): void {
  const { enclosing } = c;
  c.enclosing = [];
  c.scoped(() => checkStatements(c, [proof]));
  c.enclosing = enclosing;
}

function checkJump(c: Checker, node: Extract<Statement, { kind: "jump" }>): void {
  const { name, label, breaks } = node;
  const loops = c.enclosing.filter((entry) => entry.label === undefined);
  let target = (label ? c.enclosing.findLast((entry) => entry.label === label.text) : loops.at(-breaks))
    ?.node as Statement | undefined;
  while (name.type === "continue" && target?.kind === "labelled statement") target = target.body;
  // A jump may have been copied without the loop around it.
  if (!target && c.step?.isStatement) return;
  if (!target)
    c.error(
      label ?? node,
      label
        ? `No statement around this one has the label \`${label.text}\``
        : `There is no loop here for \`${name.text}\` to leave`,
    );
  else if (name.type === "continue" && !loops.some((loop) => loop.node === target))
    c.error(node, "`continue` needs the label of a loop");
  else c.model.targets.set(node, target);
}

function checkFor(c: Checker, node: ForLoop): void {
  const index = c.variable(node.variable);
  for (const bound of [node.from, node.to])
    if (bound.kind !== "wildcard") c.expect(bound, index.type, "A bound of the loop");
  c.requireKind(node.variable, INT, "The index of a `for` loop", "an integer", "int");
  c.scoped(() => {
    c.declare(index);
    checkClauses(c, node.clauses);
    within(c, node, () => checkStatements(c, [node.body]));
  });
}

function checkAssertion(c: Checker, node: Assertion): void {
  if (node.condition.kind !== "wildcard") c.condition(node.condition);
  const { message } = node;
  if (message) c.infer(message);
  checkProof(c, node.proof);
  if (node.label) declareLabel(c, node.label, node);
}

/** Revealing says nothing about types, so only a plain name's existence is checked. */
function checkRevealed(c: Checker, node: Expression): void {
  const named = node.kind === "call" ? node.callee : node;
  if (named.kind !== "name" || c.module.incomplete || c.step || c.afterElision) return;
  const { text } = named.name;
  const { owner } = c.place;
  const exists =
    c.labels.get(text) !== undefined ||
    entitiesNamed(c.module, text).length > 0 ||
    (owner !== undefined && findMember(declared(owner), text) !== undefined);
  if (
    entitiesNamed(c.module, text).some((entity) => entity.is === "member" && entity.node.kind === "method") &&
    !owner
  )
    c.error(named, `\`${text}\` is a method, so it has no definition to reveal`);
  if (!exists) c.error(named, `There is no function, constant or label \`${text}\` here`);
}

function checkCalculation(c: Checker, { main, steps }: Calculation): void {
  const types = steps.map(({ line }) => c.infer(line));
  for (const [index, { line, next = main, hints }] of steps.entries()) {
    for (const hint of hints) checkProof(c, hint);
    const left = types[index];
    const right = types[index + 1];
    if (!left || !right) continue;
    const mark = next?.symbol ?? steps[index + 1]?.line ?? line;
    const operator = stepOperator(next?.symbol);
    const logical = isInfix(operator, "implies", "followsFrom", "equivalent");
    checkComparison(c, { operator: logical ? EQUAL : operator, mark, argument: next?.depth }, left, right);
    if (!logical) continue;
    c.inference.atEnd(() => {
      if (!isOneOf(left, "bool")) c.error(line, `\`${operator.symbol}\` does not work on ${quoted(left)}`);
    });
  }
}
