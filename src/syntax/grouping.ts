import { childrenOf, descend, type Parenthesized, type SyntaxNode, withoutParentheses } from "./node";
import { countWhile } from "./span";
import type { Token } from "./token";

/** A node inside an expression, seen without its parentheses. */
export interface Operand {
  node: SyntaxNode;
  /** The user wrote parentheses around it. */
  written: boolean;
  /** The grouping shows parentheses around it. */
  shown: boolean;
  /** The operator table demands parentheses around it. The rest of the grammar may demand more. */
  required: boolean;
}

interface Place {
  parent: SyntaxNode | undefined;
  /** The outermost parentheses directly around the node. */
  wrapper?: Parenthesized<SyntaxNode>;
}

/** The nodes of an expression that have parentheses or should be shown with them, in preorder. */
export function operandsIn(root: SyntaxNode, tokens: readonly Token[]): Operand[] {
  const operands: Operand[] = [];
  descend<Place>(root, { parent: undefined }, (node, { parent, wrapper }) => {
    if (node.kind === "parenthesized")
      return { parent, wrapper: wrapper ?? (node as Parenthesized<SyntaxNode>) };
    const outer = wrapper ?? node;
    const required = parent !== undefined && isRequired(node, outer, parent);
    const shown =
      required ||
      (parent !== undefined &&
        (isWorthShowing(node, outer, parent, tokens) || wouldBeCalled(node, outer, parent, tokens)));
    const needed = required || (shown && node.operator?.level.bracketed === true);
    if (shown || wrapper) operands.push({ node, written: wrapper !== undefined, shown, required: needed });
    return { parent: node };
  });
  return operands;
}

function isRequired(node: SyntaxNode, outer: SyntaxNode, parent: SyntaxNode): boolean {
  const { operator: inner } = node;
  const { operator: around } = parent;
  if (!inner || !around || around.fixity === "open" || inner.fixity === "open") return false;
  const leads = outer.start === parent.start;
  if (!leads && !isRightOperand(outer, parent)) return false;
  if (inner.level !== around.level)
    return inner.level.rank < (leads ? around.level.rank : around.operandRank);
  if (!around.level.mixes && inner.symbol !== around.symbol) return true;
  if (inner.fixity !== "infix") return !leads && inner.level.rank < around.operandRank;
  return around.associativity !== (leads ? "left" : "right");
}

/** As opposed to something between an operator's own brackets, like an index. */
function isRightOperand(outer: SyntaxNode, parent: SyntaxNode): boolean {
  if (parent.operator?.fixity === "postfix") return false;
  return "operands" in parent ? !isLinkArgument(outer, parent) : outer.end === parent.end;
}

function isLinkArgument(outer: SyntaxNode, row: SyntaxNode & { operands: unknown }): boolean {
  const operands = row.operands as SyntaxNode[];
  return operands[countWhile(operands, (operand) => operand.start < outer.start)] !== outer;
}

/** Parentheses are left out where they would only add noise: `f(a + b)`, `[1, -2]`, a leading `&&`. */
function isWorthShowing(
  node: SyntaxNode,
  outer: SyntaxNode,
  parent: SyntaxNode,
  tokens: readonly Token[],
): boolean {
  const { operator } = node;
  if (!operator || operator.level.evident || parent.kind === "literal pattern") return false;
  if (
    operator.fixity === "prefix" &&
    operator.level === parent.operator?.level &&
    outer.start === parent.start
  ) {
    return false;
  }
  const before = tokens[countWhile(tokens, (token) => token.start < outer.start) - 1]?.type ?? "";
  const after = tokens[countWhile(tokens, (token) => token.start < outer.end)]?.type ?? "";
  const [opens, closes] = [OPENERS.has(before), CLOSERS.has(after)];
  if (opens && closes) return false;
  const listed = (opens || before === ",") && (closes || after === ",");
  return !(
    listed &&
    "operand" in node &&
    !(withoutParentheses(node.operand as SyntaxNode) as SyntaxNode).operator
  );
}

/** Where operands stand side by side, as in B3's `if p a + b else c`, a `(` after a name would make it a call. */
function wouldBeCalled(
  node: SyntaxNode,
  outer: SyntaxNode,
  parent: SyntaxNode,
  tokens: readonly Token[],
): boolean {
  if (node.kind !== "name" || parent.operator?.fixity !== "open") return false;
  const following = tokens[countWhile(tokens, (token) => token.start < outer.end)];
  const next = childrenOf(parent).find((child) => child.node.start === following?.start)?.node;
  return next !== undefined && (withoutParentheses(next) as SyntaxNode).operator !== undefined;
}

const OPENERS = new Set(["(", "[", "{"]);
const CLOSERS = new Set([")", "]", "}"]);
