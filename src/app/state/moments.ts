// Which of a run's many values the views show.
import type {
  Evaluation,
  ExpressionRecord,
  Moment,
  NodeValue,
  RoundRecord,
  RoundsRecord,
} from "../../analysis/trials/recording";
import type { RoutineRun } from "../../analysis/trials/trying";
import { contains, type Span } from "../../worker/spans";
import type { Outline } from "../../worker/outline";
import { firstWhere } from "./focus";

/** A moment, with the place that the run had reached. What lies after that place is still to come, but not past `until`. */
export interface Viewpoint extends Moment {
  offset: number;
  until?: number;
}

export function recordAt({ expressions }: RoutineRun, span: Span): ExpressionRecord | undefined {
  return expressions.find((record) => contains(record, span));
}

/** The evaluation that belongs to a viewpoint: the last one of what lies before it, and the next one of the rest. */
export function evaluationFrom(
  record: ExpressionRecord,
  { call, time, offset, until = Infinity }: Viewpoint,
): Evaluation | undefined {
  const inCall = record.evaluations.filter((evaluation) => evaluation.call === call);
  if (record.end <= offset) return inCall.findLast((evaluation) => evaluation.time <= time) ?? inCall[0];
  return inCall.find((evaluation) => evaluation.until >= time && evaluation.time < until);
}

export function viewpointOn(record: ExpressionRecord, { call, time }: Evaluation): Viewpoint {
  return { call, time, offset: record.start };
}

/** Moves a viewpoint to an expression. It stays in its call and its round, if the expression was evaluated there. */
export function movedTo(
  record: ExpressionRecord | undefined,
  from: Viewpoint | undefined,
): Viewpoint | undefined {
  const near =
    record &&
    from &&
    (evaluationFrom(record, from) ?? record.evaluations.findLast(({ call }) => call === from.call));
  const evaluation = near ?? record?.evaluations[0];
  return record && evaluation ? viewpointOn(record, evaluation) : from;
}

export function viewpointOnRound(loop: RoundsRecord, round: RoundRecord): Viewpoint {
  const next = loop.rounds.find(({ call, time }) => call === round.call && time > round.time);
  return { call: round.call, time: round.time, offset: loop.start, until: next?.time };
}

const NO_VALUE: NodeValue = { status: undefined, value: undefined, visits: 0 };

/** The value of each node of the routine, by its index in the outline. */
export function valuesFrom(
  run: RoutineRun,
  viewpoint: Viewpoint | undefined,
  outline: Outline,
): Map<number, NodeValue> {
  const values = new Map<number, NodeValue>();
  const { expressions } = outline;
  for (const record of run.expressions) {
    const root =
      expressions[
        firstWhere(expressions.length, (at) => outline.span(expressions[at] ?? 0).start >= record.start)
      ];
    if (root === undefined) continue;
    const evaluation = viewpoint && evaluationFrom(record, viewpoint);
    for (let node = root; node < outline.after(root); node++)
      values.set(node, { ...NO_VALUE, ...evaluation?.nodes.get(node - root) });
  }
  return values;
}
