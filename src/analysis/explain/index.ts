import type { Definition } from "../../languages/navigation";
import type { Span } from "../../syntax/span";
import type { InputTexts } from "../inputs";
import { loadLanguage } from "../registry";
import { type Replay, type RoutineRun, tryRoutine, tryRoutines } from "../trials/trying";
import { type Comparand, comparisonAt } from "./comparison";
import { membersAt, type Reference, referenceAt } from "./navigation";
import { withoutNeedlessParentheses } from "./needless";
import { type ParseTrace, parseTraceOf } from "./parse-trace";
import { type Rationale, rationaleFor } from "./rationale";
import { type Trace, traceOf } from "./steps";
import type { Subject } from "./subject";
import { type TruthTable, truthTableOf } from "./truth-table";

/** What can be asked about a part of a text, and the answer to each. */
export interface Explanations {
  rationale: Rationale;
  truthTable: TruthTable | undefined;
  trace: Trace | undefined;
  parse: ParseTrace | undefined;
  comparison: Comparand[] | undefined;
  routineRun: RoutineRun | undefined;
  routineRuns: RoutineRun[];
  reference: Reference | undefined;
  members: Definition[] | undefined;
  /** The whole text, changed. */
  minimalText: string | undefined;
}

export type Topic = keyof Explanations;

export interface Question extends Span {
  language: string;
  source: string;
  inputs: InputTexts;
  /** Inside a routine: the number of another example to run, or the run that the steps are to be taken from. */
  draw?: number;
  replay?: Replay;
}

const ANSWERS: { [T in Topic]: (subject: Subject & Question) => Explanations[T] | Promise<Explanations[T]> } =
  {
    rationale: rationaleFor,
    truthTable: truthTableOf,
    trace: traceOf,
    parse: parseTraceOf,
    comparison: comparisonAt,
    routineRun: tryRoutine,
    routineRuns: tryRoutines,
    reference: referenceAt,
    members: membersAt,
    minimalText: ({ frontEnd, source }) => withoutNeedlessParentheses(frontEnd, source),
  };

export async function explain<T extends Topic>(topic: T, question: Question): Promise<Explanations[T]> {
  return ANSWERS[topic]({ ...question, frontEnd: await loadLanguage(question.language) });
}
