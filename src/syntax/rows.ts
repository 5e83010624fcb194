import type { Cursor } from "./cursor";
import type { Binary, Link, Prefix, Row, SyntaxNode, Tree } from "./node";
import type { Operator, OperatorTable } from "./operators";
import { describeLooseOperand, describeMixedLead, findClash } from "./row-errors";

/** Operands with infix operators of one level between them. */
export type Ungrouped<Form> = Pick<Row<Form>, "operands" | "links">;

export function applyPrefix<Form extends SyntaxNode>(
  cursor: Cursor,
  { operator, mark }: Link<Form>,
  operand: Tree<Form>,
): Prefix<Form> {
  checkOperand(cursor, operator, operand);
  return { kind: "prefix", start: mark.start, end: Math.max(mark.end, operand.end), operator, mark, operand };
}

export function joinOperands<Form extends SyntaxNode>(
  cursor: Cursor,
  left: Tree<Form>,
  link: Link<Form>,
  right: Tree<Form>,
): Binary<Form> {
  checkOperand(cursor, link.operator, right);
  return join(left, link, right);
}

/** Groups a row as its level says. Where the language refuses to choose, so does the tree. */
export function groupRow<Form extends SyntaxNode>(
  cursor: Cursor,
  table: OperatorTable,
  row: Ungrouped<Form>,
): Tree<Form> {
  const { operands, links } = row;
  const operand = (index: number): Tree<Form> => operands[index] as Tree<Form>;
  const first = links[0] as Link<Form>;
  const { operator } = first;
  links.forEach((link, index) => checkOperand(cursor, link.operator, operand(index + 1)));
  const leadClashes = hasMixedLead(row);
  if (leadClashes) cursor.report(first.mark, describeMixedLead(cursor.source, row));
  if (links.length === 1) return join(operand(0), first, operand(1));

  const clash = findClash(cursor.source, table, row);
  if (clash && !leadClashes) cursor.report(clash, clash);
  if (clash || operator.associativity === "chaining") {
    const kind = clash ? "ambiguous" : "chain";
    return { kind, start: operand(0).start, end: operand(links.length).end, operator, operands, links };
  }
  return operator.associativity === "right"
    ? links.reduceRight((right, link, index) => join(operand(index), link, right), operand(links.length))
    : links.reduce((left, link, index) => join(left, link, operand(index + 1)), operand(0));
}

function join<Form extends SyntaxNode>(left: Tree<Form>, link: Link<Form>, right: Tree<Form>): Binary<Form> {
  const { operator, mark, argument } = link;
  return { kind: "binary", start: left.start, end: right.end, operator, mark, left, argument, right };
}

/** Precedence alone keeps loose infix operators out of an operand, but not loose prefix ones: `a + && b`. */
function checkOperand(cursor: Cursor, outer: Operator, operand: SyntaxNode): void {
  if (operand.kind !== "prefix") return;
  const prefix = operand as Prefix<SyntaxNode>;
  if (prefix.operator.level.rank >= outer.operandRank) return;
  cursor.report(prefix.mark, describeLooseOperand(cursor.source, outer, prefix));
}

/** A leading `&&` counts as one of its row's operators, and so does the `abs` of `abs a ** b`. */
function hasMixedLead<Form extends SyntaxNode>({ operands, links }: Ungrouped<Form>): boolean {
  const [{ kind, operator }, { level, symbol }] = [
    operands[0] as SyntaxNode,
    (links[0] as Link<Form>).operator,
  ];
  return kind === "prefix" && operator?.level === level && !level.mixes && operator.symbol !== symbol;
}
