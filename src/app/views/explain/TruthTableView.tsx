import type { ReactNode } from "react";
import type { Analysis } from "../../../worker/client";
import { levelStyle } from "../../ui/levels";
import { Answered } from "./Answered";

export function TruthTableView({ analysis }: { analysis: Analysis }): ReactNode {
  return (
    <Answered
      topic="truthTable"
      analysis={analysis}
      otherwise="A truth table needs an expression with one to six boolean free variables."
    >
      {({ variables, columns, rows }) => (
        <table className="truth-table">
          <thead>
            <tr>
              {variables.map((name) => (
                <th key={name}>
                  <code>{name}</code>
                </th>
              ))}
              {columns.map(({ text, level = 0 }, index) => (
                <th key={index} className="level" style={levelStyle(level)}>
                  <code>{text}</code>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ inputs, cells }, row) => (
              <tr key={row}>
                {[...variables.map((name) => inputs[name]), ...cells].map((cell, index) => (
                  <td key={index} data-value={cell?.toLowerCase() ?? "skipped"}>
                    {cell ?? "skipped"}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Answered>
  );
}
