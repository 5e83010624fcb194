import { END, NAME, type Token } from "../../../syntax/token";
import { proofOrEnd } from "./assignments";
import { attributes } from "./attributes";
import { clauses, wildcard } from "./clauses";
import { ANYWHERE, BEFORE_SEMICOLON } from "./context";
import { unrollingDepth } from "./expressions";
import { atNameBefore } from "./lookahead";
import type { Parser } from "./parser";
import { quantifiedVariables } from "./patterns";
import { block, endStatement, optionalBlock, statement } from "./statements";
import type { Attribute, Calculation, CalculationOperator, Statement, Variable } from "./tree";

export function assertion(p: Parser, attached: Attribute[]): Statement {
  const name = p.advance();
  attached.push(...attributes(p));
  const label = name.type === "assert" && atNameBefore(p, ":") ? p.declared(p.advance()) : undefined;
  if (label) p.advance();
  const condition = p.at("...") && !p.atElision() ? wildcard(p) : p.expression(BEFORE_SEMICOLON);
  const message = name.type === "expect" && p.accept(",") ? p.expression(BEFORE_SEMICOLON) : undefined;
  const proof = proofOrEnd(p);
  return { kind: "assertion", ...p.from(name), name, label, condition, message, proof };
}

export function reveal(p: Parser): Statement {
  const name = p.advance();
  const values = p.at("*") ? [wildcard(p)] : p.list(() => p.expression(BEFORE_SEMICOLON));
  endStatement(p);
  return { kind: "reveal", ...p.from(name), name, values };
}

export function opaqueBlock(p: Parser): Statement {
  const first = p.advance();
  const specification = clauses(p, "opaque");
  const body = block(p);
  return { kind: "opaque block", ...p.from(first), clauses: specification, body };
}

export function forallStatement(p: Parser): Statement {
  const first = p.advance();
  const open = p.token;
  const enclosed = p.accept("(");
  const variables = p.at(NAME) ? quantifiedVariables(p, ANYWHERE) : [];
  if (enclosed) p.close(open, ")");
  return finishForall(p, first, variables);
}

export function finishForall(p: Parser, first: Token, variables: Variable[]): Statement {
  const specification = p.inBody(() => clauses(p, "forall"));
  const body = optionalBlock(p);
  if (!body && specification.length === 0) p.expected("a body or an `ensures` clause");
  return { kind: "forall statement", ...p.from(first), variables, clauses: specification, body };
}

export function calculation(p: Parser, attached: Attribute[]): Statement {
  const first = p.advance();
  attached.push(...attributes(p));
  const main = calculationOperator(p);
  if (main?.symbol.type === "!=")
    p.report(main.symbol, "The main operator of a calculation must be transitive, and `!=` is not");
  const open = p.token;
  const steps: Calculation["steps"] = [];
  if (p.expect("{", "to open the calculation")) {
    while (!p.at("}") && !p.at(END) && !p.lost) steps.push(calculationStep(p));
    p.close(open, "}");
  }
  checkDirections(p, main, steps);
  return { kind: "calculation", ...p.from(first), main, steps };
}

function calculationStep(p: Parser): Calculation["steps"][number] {
  const line = p.expression(BEFORE_SEMICOLON);
  p.expectTerminator(";", "after a line of the calculation");
  const next = calculationOperator(p);
  const hints: Statement[] = [];
  while (p.at("{") || p.at("calc")) hints.push(statement(p));
  if (next && p.at("}")) p.report(next.symbol, "A calculation cannot end with an operator");
  return { line, next, hints };
}

const DIRECTIONS = new Map(
  Object.entries({
    "==": "",
    "<==>": "",
    "!=": "!=",
    "<": "<",
    "<=": "<",
    ">": ">",
    ">=": ">",
    "==>": "==>",
    "<==": "<==",
  }),
);

function calculationOperator(p: Parser): CalculationOperator | undefined {
  if (!DIRECTIONS.has(p.token.type)) return undefined;
  const symbol = p.advance();
  return { symbol, depth: symbol.type === "==" && p.accept("#") ? unrollingDepth(p) : undefined };
}

/** The steps must add up to one relation between the first line and the last. */
function checkDirections(
  p: Parser,
  main: CalculationOperator | undefined,
  steps: Calculation["steps"],
): void {
  let leading: Token | undefined;
  for (const { symbol } of [main, ...steps.map((step) => step.next)].filter(
    (operator) => operator !== undefined,
  )) {
    const direction = DIRECTIONS.get(symbol.type);
    if (direction === "") continue;
    if (leading && (direction !== DIRECTIONS.get(leading.type) || direction === "!=")) {
      return p.report(symbol, {
        message: `\`${symbol.text}\` cannot continue a calculation that has \`${leading.text}\``,
        related: [leading],
      });
    }
    leading = symbol;
  }
}
