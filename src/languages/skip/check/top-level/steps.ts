import { Map as PersistentMap } from "immutable";
import { isError, type Problem } from "../../../../syntax/diagnostic";
import type { Parsed } from "../../../../syntax/document";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Inputs } from "../../../front-end";
import { declaresVariable, type Expression, type Item } from "../../syntax/tree";
import type { Checker, Local } from "../checker";
import { check, infer } from "../expressions";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { StepScope, type TopLevelState } from "./step-scope";

/** One pass over the top level. */
export interface CheckedSteps {
  checker: Checker;
  /** Without the steps that crashed the checker. */
  scopes: Map<SyntaxNode, StepScope>;
  problems: Problem[];
}

/** Checks the steps as the items of one block, so that a later use can still tell the type of an earlier lambda. */
export function checkSteps(c: Checker, { steps }: Parsed<Item>, inputs: Inputs): CheckedSteps {
  const top: TopLevelState = { body: { untracked: true, async: true }, inputs, free: new Map() };
  const scopes = new Map<SyntaxNode, StepScope>();
  let locals = PersistentMap<string, Local>();

  const problems = c.environment.collect((found) => {
    for (const step of steps) {
      const stepScope = new StepScope(step, top);
      const scope = c.environment.scopeAt(step.node).inStep(stepScope.undeclared);
      const context = { scope, locals, body: top.body, piece: {}, step: stepScope, standsAlone: true };
      c.environment.allowance.isolate(step.node, found, () =>
        c.within(context, () => {
          checkStep(c, stepScope, step === steps.at(-1));
          locals = c.context.locals;
          stepScope.noteUnread(locals);
          scopes.set(step.node, stepScope);
        }),
      );
    }
    for (const [lambda, force] of c.waiting) c.environment.allowance.isolate(lambda, found, force);
    // After a crash, a name may only seem unused.
    if (found.some((problem) => isError(problem) && problem.kind !== "type")) c.abandon();
    else c.finish();
  });
  for (const operand of c.likelyInts.splice(0)) if (!operand.lower) subtype(c.builtIn("Int"), operand);
  return { checker: c, scopes, problems };
}

function checkStep(c: Checker, { step, expression }: StepScope, isLast: boolean): void {
  if (step.role === "assertion") check(c, expression, c.builtIn("Bool"), "as a condition");
  else if (step.role === "statement" && !isLast && step.node.end > expression.end)
    checkStatement(c, expression);
  else infer(c, expression);
}

const BRANCHING = new Set(["block", "if", "match", "try"]);

function checkStatement(c: Checker, node: Expression): void {
  if (BRANCHING.has(node.kind)) return check(c, node, c.builtIn("Void"), "before `;`");
  const type = infer(c, node);
  if (declaresVariable(node) || subtype(type, c.builtIn("Void"))) return;
  const canDiscard = node.kind !== "annotated" || node.start < node.subject.start;
  c.error(node, {
    message: `${c.quote(node)} has the type \`${typeText(type)}\`, but \`void\` is needed before \`;\``,
    note: "On a line of its own and without the `;`, it gives a result.",
    fixes: canDiscard
      ? [{ start: node.start, end: node.start, text: "_ = ", title: "Discard the value" }]
      : [],
  });
}
