import { type Cursor, MAX_NESTING, NestingLimit } from "./cursor";
import { error, type Problem } from "./diagnostic";
import { descend, type Elision, type ErrorNode, type SyntaxNode } from "./node";
import { parseSequence } from "./recovery";
import { contains, countWhile, type Span } from "./span";
import { isStackOverflow } from "./stack-overflow";
import { atMargin, describeToken, ELISION, END, INVALID, type Token } from "./token";

/** Declarations, statements, clauses and bare expressions in any mix. */
export interface Document<Item = SyntaxNode> extends SyntaxNode {
  kind: "document";
  items: (Item | Elision | ErrorNode)[];
}

/**
 * What a step is at the top level.
 * - `expression`: a bare expression.
 * - `clause`: an expression of a clause, such as `invariant`. An `assumption` is one of `requires` or `assume`.
 * - `assertion`: the condition of an assertion. It is an error if it is false.
 * - `statement`: any other statement. It is the only step without a result.
 */
export type Role = "expression" | "clause" | "assumption" | "assertion" | "statement";

/** One thing that the top level runs. */
export interface Step {
  role: Role;
  node: SyntaxNode;
}

export interface Parsed<Item = SyntaxNode> {
  source: string;
  tokens: Token[];
  tree: Document<Item>;
  /** In source order. A let that leaves its variables visible is followed by a statement for each, which lies inside it. */
  steps: Step[];
  /** The nodes of the steps that have a result. */
  expressions: SyntaxNode[];
  problems: Problem[];
  /** The item that was being read when each problem arose. A missing part is noticed only after the item's end. */
  failures: Map<Problem, SyntaxNode>;
}

/** What a language tells `parseDocument`. Code is whatever runs in order: a statement, a clause or an expression. */
interface TopLevel<Item> {
  atDeclaration: () => boolean;
  declaration: () => Item;
  /** Whether the keyword of a clause or of a statement is at the cursor. It begins an item at any indentation. */
  atKeyword: () => boolean;
  /** Whether any other code can begin at the cursor. */
  atCode: () => boolean;
  code: () => Item;
  /** The steps of what `code` has read. */
  stepsOf: (item: Item) => Step[];
}

export function parseDocument<Item extends SyntaxNode>(cursor: Cursor, top: TopLevel<Item>): Parsed<Item> {
  const steps: Step[] = [];
  const failures = new Map<Problem, SyntaxNode>();
  const lexicalProblems = new Map(cursor.problems.map((problem) => [problem.start, problem]));

  const readItem = (): Item | Elision | ErrorNode => {
    if (atElidedItem(cursor)) {
      const node = cursor.elision();
      cursor.accept(";");
      steps.push({ role: "statement", node });
      return node;
    }
    if (top.atDeclaration()) return withinLimits(cursor, top.declaration);
    const node = withinLimits(cursor, top.code);
    if (node.kind === "error") steps.push({ role: "expression", node });
    else for (const step of top.stepsOf(node as Item)) steps.push(step);
    return node;
  };
  const atOwnItem = (): boolean => top.atDeclaration() || top.atKeyword() || atElidedItem(cursor);

  const items = parseSequence(cursor, {
    atEnd: () => false,
    atItem: () => top.atDeclaration() || (atMargin(cursor.token) && (atOwnItem() || top.atCode())),
    item: () => {
      const before = cursor.problems.length;
      const stepsBefore = steps.length;
      const node = readItem();
      const last = steps.length > stepsBefore ? steps.at(-1) : undefined;
      const endsInExpression = last?.role !== "statement" && last?.node.end === node.end;
      const isTerminated = !endsInExpression && [";", "}"].includes(cursor.peek(-1).type);
      // Code may share its line with a statement, but not with a declaration.
      const codeFollows = isTerminated && top.atCode() && (!!last || cursor.token.layout !== "inline");
      const ended = cursor.at(END) || atMargin(cursor.token) || codeFollows || atOwnItem();
      if (!ended) reportLeftover(cursor, endsInExpression, top.atCode());
      const lexical = cursor.at(INVALID) && !ended ? lexicalProblems.get(cursor.token.start) : undefined;
      if (lexical) failures.set(lexical, node);
      for (const problem of cursor.problems.slice(before)) failures.set(problem, node);
      return node;
    },
  });

  const { source, tokens, problems } = cursor;
  const tree: Document<Item> = { kind: "document", start: 0, end: source.length, items };
  if (problems.length > 0) clampToParents(tree);
  const expressions = steps.filter(({ role }) => role !== "statement").map(({ node }) => node);
  return { source, tokens, tree, steps, expressions, problems, failures };
}

/** An elision that is no operand stands for statements or declarations. */
function atElidedItem(cursor: Cursor): boolean {
  if (!cursor.at(ELISION)) return false;
  const next = cursor.peek();
  return next.layout !== "inline" || next.type === END || next.type === ";";
}

function reportLeftover(cursor: Cursor, afterExpression: boolean, atExpression: boolean): void {
  const { token } = cursor;
  if ([")", "]", "}"].includes(token.type)) {
    cursor.fail(token, `This \`${token.text}\` has nothing to close`);
  } else if (atExpression && token.type !== INVALID && (token.layout === "indented" || !afterExpression)) {
    const lineBreak = { start: cursor.end, end: token.start };
    const onlySpace = cursor.source.slice(lineBreak.start, lineBreak.end).trim() === "";
    cursor.fail(token, {
      message: `${describeToken(token)} does not continue what comes before it`,
      note: "A new expression starts on a line of its own, no deeper indented than the first.",
      fixes: onlySpace ? [{ ...lineBreak, title: "Start a new expression here", text: "\n" }] : [],
    });
  } else cursor.expected(afterExpression ? "an operator" : "a declaration");
}

function withinLimits<Item>(cursor: Cursor, parse: () => Item): Item | ErrorNode {
  const first = cursor.token;
  try {
    return parse();
  } catch (thrown) {
    if (!(thrown instanceof NestingLimit) && !isStackOverflow(thrown)) throw thrown;
    const message = `This is nested too deeply: Fixity reads up to ${MAX_NESTING} levels`;
    cursor.problems.push(error("limit", cursor.token, message));
    cursor.depth = 0;
    cursor.lost = true;
    while (!cursor.at(END) && cursor.token.layout !== "paragraph" && !endsLine(cursor)) cursor.advance();
    return { kind: "error", ...cursor.from(first) };
  }
}

/** Whether the cursor is at the margin just after a line that closed something. */
function endsLine(cursor: Cursor): boolean {
  return atMargin(cursor.token) && !/[([{,]/.test(cursor.peek(-1).type);
}

/** A gap sits at the end of the token before it, which may lie just outside the node that lacks something. */
function clampToParents(tree: SyntaxNode): void {
  descend(tree, tree, (node, parent) => {
    node.start = Math.min(Math.max(node.start, parent.start), parent.end);
    node.end = Math.max(Math.min(node.end, parent.end), node.start);
    return node;
  });
}

/** The result that a span lies in, if any. */
export function resultAround({ expressions }: Parsed, span: Span): SyntaxNode | undefined {
  const node = expressions[countWhile(expressions, ({ start }) => start <= span.start) - 1];
  return node && contains(node, span) ? node : undefined;
}

/** Whether a top-level item is code, and no declaration. */
export function holdsStep({ steps }: Parsed, item: Span): boolean {
  const next = steps[countWhile(steps, ({ node }) => node.start < item.start)];
  return next !== undefined && contains(item, next.node);
}
