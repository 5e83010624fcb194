import type { ReactNode } from "react";
import type { Analysis } from "../../worker/client";
import { useWorkspace } from "../state/workspace";
import { levelStyle } from "../ui/levels";
import "./precedence.css";

/** The language's operator table, which is also the key to the colours. */
export function PrecedenceView({ analysis }: { analysis: Analysis }): ReactNode {
  const selected = useWorkspace((state) => state.selected);
  const current = selected === undefined ? undefined : analysis.outline.node(selected).operator?.level;
  return (
    <div className="pane-body" tabIndex={0}>
      <table className="precedence">
        <caption>Loosest first: a level further down takes its operands sooner.</caption>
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
                    {symbol}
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
