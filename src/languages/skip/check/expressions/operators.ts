import { foldOperators, operandsOf } from "../../../../syntax/fold";
import { type Binary, type OperatorNode, type Prefix, withoutParentheses } from "../../../../syntax/node";
import type { Expression, Form } from "../../syntax/tree";
import type { Checker } from "../checker";
import { mutationType } from "../statements/assignments";
import { isBuiltIn, known, type Type, UNKNOWN, Variable, viewsOf } from "../types";
import { subtype } from "../types/subtyping";
import { infer } from ".";
import { apply, callType, send } from "./calls";
import { MISPLACED_MUTABLE } from "./construction";
import { indexType } from "./indexing";
import { asyncType } from "./lambdas";

/** These decide for themselves how and when their operands are checked, and compiled too. */
const IRREGULAR = new Set(["=", "=.", "async", "mutable"]);

export function regularOperands(node: OperatorNode<Form>): Expression[] {
  return node.kind !== "parenthesized" && IRREGULAR.has(node.operator.symbol) ? [] : operandsOf(node);
}

export function operatorType(c: Checker, root: Expression): Type {
  const noted = (node: Expression, type: Type): Type => (c.types.set(node, type), type);
  return foldOperators<Form, Type>(root, {
    operands: regularOperands,
    leaf: (node) =>
      node.kind === "binary" || node.kind === "prefix" ? noted(node, irregularType(c, node)) : infer(c, node),
    combine: (node, [first = UNKNOWN, second = UNKNOWN]) => {
      if (node.kind === "binary") return noted(node, binaryType(c, node, first, second));
      if (node.kind === "prefix") return noted(node, prefixType(c, node, first));
      return noted(node, node.kind === "parenthesized" ? first : UNKNOWN);
    },
  });
}

function irregularType(c: Checker, node: Binary<Form> | Prefix<Form>): Type {
  if (node.kind === "binary") return mutationType(c, node);
  if (node.operator.symbol === "async") return asyncType(c, node.operand);
  const made = withoutParentheses<Form>(node.operand);
  if (made.kind !== "call" && made.kind !== "index") {
    infer(c, made);
    return c.error(node, MISPLACED_MUTABLE);
  }
  const type = made.kind === "call" ? callType(c, made, "mutable") : indexType(c, made, "mutable");
  c.types.set(made, type);
  infer(c, node.operand);
  return type;
}

function prefixType(c: Checker, node: Prefix<Form>, operand: Type): Type {
  const { symbol } = node.operator;
  if (symbol === "await") {
    if (!c.context.body.async)
      c.error(node.mark, {
        message: "`await` needs an `async` function or block around it",
        note: "Elsewhere, write `awaitSynchronously(…)`.",
      });
    const result = new Variable();
    c.expect(node.operand, operand, c.builtIn("Awaitable", result), "after `await`");
    return known(operand).kind === "unknown" ? UNKNOWN : result;
  }
  const free = c.guessable(operand);
  if (free && symbol === "-") return defaultToInt(c, free);
  if (free) subtype(free, c.builtIn("Bool"));
  if (symbol === "!" && isUndetermined(c, operand)) return c.builtIn("Bool");
  return send(c, { at: node, receiver: operand, name: symbol === "-" ? "negate" : symbol }, []);
}

const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);

function binaryType(c: Checker, node: Binary<Form>, left: Type, right: Type): Type {
  const { symbol } = node.operator;
  if (symbol === "&&" || symbol === "||") {
    const bool = c.builtIn("Bool");
    c.expect(node.left, left, bool, `for \`${symbol}\``);
    c.expect(node.right, right, bool, `for \`${symbol}\``);
    return bool;
  }
  if (symbol === "|>")
    return apply(c, right, {
      at: node,
      name: c.quote(node.right),
      named: false,
      arguments: [{ value: node.left, type: left }],
    });

  const free = c.guessable(left);
  if (free) {
    const joins = symbol === "+" && ["Char", "Bool"].some((name) => isBuiltIn(right, name));
    subtype(joins ? c.builtIn("String") : right, free);
    if (!free.lower) subtype(free, right);
    if (!free.lower) defaultToInt(c, free);
    if (!free.lower) return COMPARISONS.has(symbol) ? c.builtIn("Bool") : free;
  }
  const call = (): Type =>
    send(c, { at: node, receiver: left, name: symbol }, [{ value: node.right, type: right }]);
  if (!isUndetermined(c, left)) return call();
  // A later use may leave no choice, as the `&&` does in `x + 1 > 0 && x`.
  if (left.kind === "variable")
    c.postpone(() => {
      if (left.settled) call();
    });
  return COMPARISONS.has(symbol) ? c.builtIn("Bool") : UNKNOWN;
}

/** At the top level, a test of something whose class is not known is still a `Bool`. */
function isUndetermined(c: Checker, operand: Type): boolean {
  return c.context.step !== undefined && !viewsOf(operand);
}

function defaultToInt(c: Checker, operand: Variable): Type {
  c.operands.push(operand);
  return operand;
}
