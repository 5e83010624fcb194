import { memo, type ReactNode, useEffect, useRef } from "react";
import type { RoundRecord, RoundsRecord } from "../../../analysis/trials/recording";
import type { RoutineRun } from "../../../analysis/trials/trying";
import { contains, excerpt, type Span } from "../../../worker/spans";
import { evaluationFrom, recordAt, viewpointOnRound } from "../../state/moments";
import { show, useRoutineRun } from "../../state/routine-run";
import { shortened } from "../../ui/text";

const CELL_LIMIT = 28;

/** The span is that of the expression at the cursor. */
interface Props extends Span {
  run: RoutineRun;
  /** The text that was run. */
  source: string;
}

/** A row for each round of the loop around the cursor, or for each call of a recursive routine. */
export const RoundsTable = memo(function RoundsTable({ run, source, ...subject }: Props): ReactNode {
  const viewpoint = useRoutineRun((state) => state.viewpoint);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = body.current?.querySelector<HTMLElement>("[aria-current=true]");
    body.current?.scrollTo({ top: (row?.offsetTop ?? 0) - body.current.clientHeight / 2 });
  }, [viewpoint]);

  const loop = loopAround(run, subject);
  if (!loop || !viewpoint) return null;
  const isRecursion = run.places.some((place) => contains(loop, place));
  const rounds = isRecursion ? loop.rounds : loop.rounds.filter(({ call }) => call === viewpoint.call);
  const current = rounds.findLast(({ call, time }) => call === viewpoint.call && time <= viewpoint.time);
  const names = changingVariables(rounds);
  const own = loop.invariants.some((invariant) => contains(invariant, subject))
    ? undefined
    : recordAt(run, subject);
  const columns = [...loop.invariants, ...(own ? [own] : [])];
  const valueIn = (round: RoundRecord, column: Span): string | undefined => {
    const record = recordAt(run, column);
    return record && evaluationFrom(record, viewpointOnRound(loop, round))?.nodes.get(0)?.value;
  };
  return (
    <div
      className="rounds"
      ref={body}
      tabIndex={0}
      role="group"
      aria-label={isRecursion ? "Calls" : "Iterations"}
      aria-live="off"
    >
      <table>
        <thead>
          <tr>
            <th scope="col">{isRecursion ? "call" : "round"}</th>
            {names.map((name) => (
              <th key={name} scope="col">
                <code>{name}</code>
              </th>
            ))}
            {columns.map((column) => (
              <th
                key={column.start}
                scope="col"
                className="rounds-expression"
                title={excerpt(source, column, 400)}
              >
                <code>{excerpt(source, column, CELL_LIMIT)}</code>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rounds.map((round, index) => (
            <tr
              key={index}
              aria-current={round === current}
              onClick={() => show(viewpointOnRound(loop, round), subject)}
            >
              <th scope="row">
                <button aria-label={`${isRecursion ? "Call" : "Round"} ${index + 1}`}>{index + 1}</button>
              </th>
              {names.map((name) => (
                <Cell key={name} value={new Map(round.variables).get(name)} />
              ))}
              {columns.map((column) => (
                <Cell key={column.start} value={valueIn(round, column)} isCheck={column !== own} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {loop.count > loop.rounds.length && <p className="remark">The first {loop.rounds.length} are shown.</p>}
    </div>
  );
});

function Cell({ value = "", isCheck = false }: { value: string | undefined; isCheck?: boolean }): ReactNode {
  if (!isCheck || value === "")
    return <td title={value.length > CELL_LIMIT ? value : undefined}>{shortened(value, CELL_LIMIT)}</td>;
  return /^true$/i.test(value) ? <td className="holds">✓</td> : <td className="broken">✗ {value}</td>;
}

/** The innermost loop, or else the routine itself if it was called more than once. */
function loopAround({ rounds, places }: RoutineRun, subject: Span): RoundsRecord | undefined {
  const isLoop = (record: RoundsRecord): boolean => !places.some((place) => contains(record, place));
  const around = rounds.filter((record) => (isLoop(record) ? contains(record, subject) : record.count > 1));
  return around.toSorted((a, b) => a.start - b.start).at(-1);
}

function changingVariables([first, ...rest]: RoundRecord[]): string[] {
  const all = first?.variables ?? [];
  const changing = all.filter(([, value], index) =>
    rest.some(({ variables }) => variables[index]?.[1] !== value),
  );
  return (changing.length > 0 ? changing : all).map(([name]) => name);
}
