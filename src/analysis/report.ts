import type { FrontEnd } from "../languages/front-end";
import { descend, type SyntaxNode } from "../syntax/node";
import { spell } from "../syntax/parentheses";
import { spanOf } from "../syntax/span";
import type { Claim, Diagnostic, Node, Report, Result } from "./contract";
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

export function publicClaim({ start, end, verdict, counterexample, reason }: Judgement): Claim {
  return {
    start,
    end,
    verdict,
    ...(counterexample && { counterexample }),
    ...(reason !== undefined && { reason }),
  };
}

function publicTree(root: SyntaxNode): Node {
  const top: Node[] = [];
  descend(root, top, ({ kind, start, end }, siblings) => {
    const children: Node[] = [];
    siblings.push({ kind, start, end, children });
    return children;
  });
  return top[0] as Node;
}

function resultOf(frontEnd: FrontEnd, pipeline: Pipeline, expression: SyntaxNode): Result {
  const { statics } = pipeline;
  const { parsed, checked } = statics;
  const typed = parsed.source.slice(expression.start, expression.end);
  const spellings = statics.isBroken(expression)
    ? { grouped: typed, minimal: typed }
    : spell(expression, parsed, frontEnd.parse);
  const type = checked?.typeOf(expression);
  const ending = pipeline.outcomeOf(expression) ?? { outcome: "unknown", reason: "It was not evaluated" };
  return {
    ...spanOf(expression),
    ...spellings,
    ...(type !== undefined && { type }),
    ...(ending.outcome === "value" ? ending : { outcome: ending.outcome, reason: ending.reason }),
  };
}
