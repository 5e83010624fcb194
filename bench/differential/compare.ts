import { isStaticError, type Rule, type Trial } from "./model";

export const AGREEMENTS = {
  value: "the same value",
  runtime: "a run-time error from both",
  type: "a type error from both",
  syntax: "a syntax error from both",
} as const;

export interface Verdict {
  kind: "agreement" | "no answer" | "explained" | "difference";
  /** What agreed, who gave no answer, the rule's name, or what differed. */
  detail: string;
}

export function judge(trial: Trial, rules: Rule[]): Verdict {
  if (trial.tool.groupsAlike === false) return { kind: "difference", detail: "grouping" };
  const verdict = compare(trial);
  if (verdict.kind !== "difference") return verdict;
  const rule = rules.find((one) => one.applies(trial));
  return rule ? { kind: "explained", detail: rule.name } : verdict;
}

function compare({ fixity, tool }: Trial): Verdict {
  const differs = (detail: string): Verdict => ({ kind: "difference", detail });
  const agrees = (detail: string): Verdict => ({ kind: "agreement", detail });
  const lacks = (detail: string): Verdict => ({ kind: "no answer", detail });

  if (tool.kind !== "none" && (isStaticError(fixity) || isStaticError(tool))) {
    if (fixity.kind === "syntax" && tool.kind === "syntax") return agrees(AGREEMENTS.syntax);
    if (fixity.kind === "type" && tool.kind === "type" && !tool.dissent) return agrees(AGREEMENTS.type);
    return differs(fixity.kind === "syntax" || tool.kind === "syntax" ? "syntax error" : "type error");
  }
  if (fixity.kind === "accepted") return lacks(tool.kind === "none" ? "from either" : "from Fixity");
  if (tool.kind === "doubted") return lacks("from the tool, whose verifier cannot decide a check");
  if (tool.kind === "none" || tool.kind === "accepted") return lacks("from the tool");
  if (fixity.kind !== tool.kind) return differs("run-time error");
  if (fixity.kind === "runtime") return agrees(AGREEMENTS.runtime);
  return tool.equal ? agrees(AGREEMENTS.value) : differs("value");
}
