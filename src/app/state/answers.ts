import type { Answer } from "../../analysis/snapshot";
import type { Analysis } from "../../worker/client";
import { firstWhere } from "./focus";

/** The result that an expression is, or else the top-level statement that it is part of. */
export function answerAbout(
  { results, statements, outline }: Analysis,
  subject: number | undefined,
): Answer | undefined {
  if (subject === undefined) return undefined;
  const lastUpTo = (answers: Answer[]): Answer | undefined =>
    answers[firstWhere(answers.length, (index) => (answers[index]?.node ?? 0) > subject) - 1];
  const [result, statement] = [lastUpTo(results), lastUpTo(statements)];
  if (result?.node === subject) return result;
  return statement && outline.holds(statement.node, subject) ? statement : undefined;
}
