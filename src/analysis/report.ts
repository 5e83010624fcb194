import type { FrontEnd } from "../languages/front-end";
import { childrenOf, type SyntaxNode } from "../syntax/node";
import { spell } from "../syntax/parentheses";
import type { Claim, Diagnostic, Node, Report, Result } from "./contract";
import { withLazySpellings } from "./lazy-spellings";
import type { Pipeline } from "./pipeline";
import type { Judgement } from "./proving/findings";
import type { LocatedProblem } from "./snapshot";

/** A finished pipeline in the library's public form. */
export function reportOf(frontEnd: FrontEnd, pipeline: Pipeline): Report {
  const { tree, expressions } = pipeline.statics.parsed;
  return {
    tree: publicTree(tree),
    diagnostics: pipeline.diagnostics().map(publicDiagnostic),
    results: expressions.map((expression) => resultOf(frontEnd, pipeline, expression)),
    output: pipeline.output,
  };
}

export function publicDiagnostic({
  start,
  end,
  kind,
  severity,
  line,
  column,
  message,
  note,
  fixes = [],
}: LocatedProblem): Diagnostic {
  return { start, end, kind, severity, line, column, message: note ? `${message}\n${note}` : message, fixes };
}

export function publicClaim({
  start,
  end,
  verdict,
  counterexample,
  reason,
  mayTakeLonger,
}: Judgement): Claim {
  return {
    start,
    end,
    verdict,
    ...(counterexample && { counterexample }),
    ...(reason !== undefined && { reason }),
    ...(mayTakeLonger && { mayTakeLonger }),
  };
}

function publicTree(root: SyntaxNode): Node {
  const copyOf = ({ kind, start, end }: SyntaxNode): Node => ({ kind, start, end, children: [] });
  const tree = copyOf(root);
  // Two stacks in step, since this is a third of all the time that parsing through the library takes.
  const originals = [root];
  const copies = [tree];
  for (let node = originals.pop(); node; node = originals.pop()) {
    const copy = copies.pop() as Node;
    const children = childrenOf(node);
    if (children.length === 0) continue;
    copy.children = children.map((child) => copyOf(child.node));
    for (const child of children) originals.push(child.node);
    for (const child of copy.children) copies.push(child);
  }
  return tree;
}

function resultOf(frontEnd: FrontEnd, pipeline: Pipeline, expression: SyntaxNode): Result {
  const { parsed, checked } = pipeline.statics;
  const { start, end } = expression;
  const isBroken = pipeline.statics.isBroken(expression);
  const result = withLazySpellings({ start, end }, () => {
    const typed = parsed.source.slice(start, end);
    return isBroken ? { grouped: typed, minimal: typed } : spell(expression, parsed, frontEnd.parse);
  }) as Result;
  const type = checked?.typeOf(expression);
  const ending = pipeline.outcomeOf(expression) ?? { outcome: "unknown", reason: "It was not evaluated" };
  if (type !== undefined) result.type = type;
  result.outcome = ending.outcome;
  if (ending.outcome === "value") result.value = ending.value;
  else result.reason = ending.reason;
  return result;
}
