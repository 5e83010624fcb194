import { type Cursor, MAX_NESTING, NestingLimit } from "./cursor";
import { error, type Problem } from "./diagnostic";
import { descend, type ErrorNode, type SyntaxNode } from "./node";
import { parseSequence } from "./recovery";
import { isStackOverflow } from "./stack-overflow";
import { atMargin, describeToken, END, INVALID, type Token } from "./token";

/** Declarations mixed with bare expressions. */
export interface Document<Item = SyntaxNode> extends SyntaxNode {
  kind: "document";
  items: (Item | ErrorNode)[];
}

export interface Parsed<Item = SyntaxNode> {
  source: string;
  tokens: Token[];
  tree: Document<Item>;
  /** The items that are bare expressions. */
  expressions: SyntaxNode[];
  problems: Problem[];
  /** The item that was being read when each problem arose. A missing part is noticed only after the item's end. */
  failures: Map<Problem, SyntaxNode>;
}

export interface TopLevel<Item> {
  atDeclaration: () => boolean;
  declaration: () => Item;
  atExpression: () => boolean;
  expression: () => Item;
}

export function parseDocument<Item extends SyntaxNode>(cursor: Cursor, top: TopLevel<Item>): Parsed<Item> {
  const expressions: SyntaxNode[] = [];
  const failures = new Map<Problem, SyntaxNode>();
  const lexicalProblems = new Map(cursor.problems.map((problem) => [problem.start, problem]));

  const item = (): Item | ErrorNode => {
    if (top.atDeclaration()) return withinLimits(cursor, top.declaration);
    const node = withinLimits(cursor, top.expression);
    expressions.push(node);
    return node;
  };

  const items = parseSequence(cursor, {
    atEnd: () => false,
    atItem: () => top.atDeclaration() || (atMargin(cursor.token) && top.atExpression()),
    item: () => {
      const before = cursor.problems.length;
      const node = item();
      const ended = cursor.at(END) || top.atDeclaration() || atMargin(cursor.token);
      if (!ended) reportLeftover(cursor, node === expressions.at(-1), top.atExpression());
      const lexical = cursor.at(INVALID) && !ended ? lexicalProblems.get(cursor.token.start) : undefined;
      if (lexical) failures.set(lexical, node);
      for (const problem of cursor.problems.slice(before)) failures.set(problem, node);
      return node;
    },
  });

  const { source, tokens, problems } = cursor;
  const tree: Document<Item> = { kind: "document", start: 0, end: source.length, items };
  if (problems.length > 0) tuckInGaps(tree);
  return { source, tokens, tree, expressions, problems, failures };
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
      note: "A new expression starts on a line of its own, without indentation.",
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
function tuckInGaps(tree: SyntaxNode): void {
  descend(tree, tree, (node, parent) => {
    node.start = Math.min(Math.max(node.start, parent.start), parent.end);
    node.end = Math.max(Math.min(node.end, parent.end), node.start);
    return node;
  });
}
