import type { Grammar } from "./generate";

/** A document: declarations, and below them the expression in question. A program has no expression. */
export interface Case {
  id: string;
  /** Declarations that many cases share. */
  prelude: string;
  declarations: string;
  expression?: string;
  /** The expression's type, for a tool that cannot do without it. */
  type?: string;
  /** The names of the forms that it was generated from. */
  forms: string[];
}

/**
 * What one side makes of a case. `accepted` says that there is no static error, and nothing more.
 * `doubted` says that a verifier could show neither that a check holds nor that it fails.
 */
export interface Answer {
  kind: "value" | "runtime" | "type" | "syntax" | "accepted" | "doubted" | "none";
  /** The value, a program's output, the error's message, or why there is no more to say. */
  text: string;
}

export interface FixityAnswer extends Answer {
  grouped?: string;
  type?: string;
}

export interface ToolAnswer extends Answer {
  /** Whether the tool finds its value equal to Fixity's. It alone compares them, so spelling plays no part. */
  equal?: boolean;
  /** Whether the tool's parser reads Fixity's grouping as it reads the text. */
  groupsAlike?: boolean;
  /** The same tool's answer by another route, where that is not the same. */
  dissent?: Answer & { route: string };
}

export interface Question extends Case {
  fixity: FixityAnswer;
}

export interface Trial extends Question {
  tool: ToolAnswer;
}

/** A kind of difference that is not Fixity's fault. */
export interface Rule {
  name: string;
  evidence: string;
  applies(trial: Trial): boolean;
}

/** All that the check knows of one language. */
export interface Subject {
  grammar: Grammar;
  rules: Rule[];
  /** Names the tool and its version. Throws if it is not installed. */
  findTool(): string;
  ask(questions: Question[]): Trial[];
}

export const isStaticError = ({ kind }: Answer): boolean => kind === "syntax" || kind === "type";
