import { type ReactNode, useMemo } from "react";
import type { Analysis } from "../../worker/client";
import { useWorkspace } from "../state/workspace";
import { levelStyle } from "../ui/levels";
import "./precedence.css";

/** The language's operator table, which is also the key to the colours. */
export function PrecedenceView({ analysis }: { analysis: Analysis }): ReactNode {
  const selected = useWorkspace((state) => state.selected);
  const current = selected === undefined ? undefined : analysis.outline.node(selected).operator?.level;
  const subject = useWorkspace((state) => state.subject);
  const inUse = useMemo(() => operatorsIn(analysis, subject), [analysis, subject]);
  return (
    <div className="pane-body" tabIndex={0}>
      <table className="precedence">
        <caption>
          Loosest first: a level further down takes its operands sooner. This expression&apos;s operators are
          marked.
        </caption>
        <thead>
          <tr>
            <th>Level</th>
            <th>Operators</th>
            <th>Name</th>
            <th>Groups</th>
          </tr>
        </thead>
        <tbody>
          {analysis.profile.levels.map(({ number, symbols, name, associativity, exceptions }, level) => (
            <tr key={level} className="level" style={levelStyle(level)} aria-current={level === current}>
              <td>{number}</td>
              <td>
                {symbols.map((symbol, index) => (
                  <code key={index} className="symbol">
                    {inUse.has(`${level} ${symbol}`) ? <mark>{symbol}</mark> : symbol}
                  </code>
                ))}
              </td>
              <td>{name}</td>
              <td>
                {associativity}
                {exceptions.map((it, index) => (
                  <small key={index}>
                    <code>{it.symbol}</code> {it.associativity}
                  </small>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Each as its level and its symbol. */
function operatorsIn({ outline }: Analysis, subject: number | undefined): Set<string> {
  const found = new Set<string>();
  if (subject === undefined) return found;
  for (let index = subject; index < outline.after(subject); index++) {
    const { operator } = outline.node(index);
    for (const symbol of operator?.symbols ?? []) found.add(`${operator?.level} ${symbol}`);
  }
  return found;
}
