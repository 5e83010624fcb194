// The library's public types. Whatever is here must keep working.

export type Language = "dafny" | "b3" | "skip" | "spark";

/** UTF-16 offsets. The end is excluded. */
export interface Span {
  start: number;
  end: number;
}

export interface Report {
  tree: Node;
  diagnostics: Diagnostic[];
  /** One for each bare expression, top-level clause and top-level assertion. */
  results: Result[];
  /** What the program printed. */
  output: string;
}

export interface Node extends Span {
  kind: string;
  children: Node[];
}

export interface Diagnostic extends Span {
  /** `type` stands for any static error after parsing. */
  kind: "syntax" | "type" | "runtime" | "limit" | "unsupported";
  severity: "error" | "warning";
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** The first line names the cause. A second may give the rule behind it. */
  message: string;
  /** Each replaces its span with its text. */
  fixes: (Span & { title: string; text: string })[];
}

export interface Result extends Span {
  /** Every grouping made explicit. Equal for texts that differ only in needless parentheses. */
  grouped: string;
  /** Only the parentheses that are needed. */
  minimal: string;
  type?: string;
  outcome: "value" | "error" | "unknown";
  /** Source text of the language. */
  value?: string;
  /** Why there is no value. */
  reason?: string;
}

export interface Proof {
  diagnostics: Diagnostic[];
  /** In source order. */
  claims: Claim[];
}

/** An ill-formed claim is refuted or unknown, with its reason. It is no diagnostic. */
export interface ProofOptions {
  /** Each postcondition of a function or a lemma is a claim too. */
  contracts?: boolean;
  /** Each claim may take twenty times the usual work. */
  longer?: boolean;
}

export interface Claim extends Span {
  verdict: "proved" | "refuted" | "unknown";
  /** Source text of the language, by variable name. */
  counterexample?: Record<string, string>;
  reason?: string;
  /** It is unknown for lack of work or time, so the option `longer` may help. */
  mayTakeLonger?: boolean;
}

/** An expression respelt in one language, or the reason why it cannot be. */
export type Reading =
  { language: Language; source: string; report: Report } | { language: Language; reason: string };

/** What came of running one routine on many inputs. */
export interface Trial extends Span {
  /** Qualified: `Purse.Pay`. */
  name: string;
  verdict: "passed" | "failed" | "untested";
  /** The inputs that met the precondition and ran to the end. 0 if untested. */
  runs: number;
  /** If it failed: top-level text that, put below the source, repeats the smallest failing run. */
  call?: string;
  /** If it failed: what broke. */
  diagnostic?: Diagnostic;
  /** If it is untested: why. If it passed: what could not be checked. */
  reason?: string;
}
