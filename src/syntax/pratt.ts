import type { Cursor } from "./cursor";
import type { Link, SyntaxNode, Tree } from "./node";
import type { Operator, OperatorTable } from "./operators";
import { applyPrefix, groupRow, joinOperands } from "./rows";
import type { Span } from "./span";
import { type Begun, Tail } from "./tail";
import type { Token } from "./token";

/** What a language tells the engine. `Context` holds its restrictions, such as "no lambda here". */
export interface Grammar<Form, Context> {
  table: OperatorTable;
  /** The context just inside a parenthesis. */
  enclosed: Context;
  /** The prefix operator at the cursor. */
  prefix: () => Operator | undefined;
  /** The infix or postfix operator at the cursor, which comes directly after `operand`. */
  operator: (context: Context, operand: Tree<Form>) => Operator | undefined;
  /** Reads an atom or an open-ended form. It may leave the form's last expression to the engine, in some context. */
  operand: (context: Context) => Begun<Context, Tree<Form>>;
  /** Reads a postfix form, from its operator on. */
  postfix: (operator: Operator, operand: Tree<Form>, context: Context) => Tree<Form>;
  /** Rereads a left operand that turns out to be no plain expression, like the target of an assignment. */
  left?: (operator: Operator, operand: Tree<Form>) => Tree<Form>;
  /** Reads what an infix operator carries along, just after the operator. */
  argument?: (operator: Operator) => Tree<Form> | undefined;
  /** Reads a right operand that is no plain expression, like the choices after Ada's `in`. */
  right?: (operator: Operator, context: Context) => Tree<Form> | undefined;
  /** Whether the `(` at the cursor is followed by an expression, unlike that of a lambda. */
  opensGroup: (context: Context) => boolean;
  /** Reads the rest of a `(` whose first expression is not followed by `)`, such as a tuple. */
  finishGroup: (open: Token, first: Tree<Form>) => Tree<Form>;
}

interface Group<Form, Context> {
  /** A parenthesis, or a form that waits for its last expression. */
  open: Token | Tail<Context, Tree<Form>>;
  /** It counts as a level of nesting. */
  nests: boolean;
  outer: Context;
  /** Where the pending operators of the expression around the group begin. */
  floor: number;
}

/**
 * A Pratt parser: an operator waits for its right operand until one that binds no tighter arrives. The waiting
 * operators and open parentheses are kept on stacks, not in recursive calls, so only memory limits their number.
 */
export class Pratt<Form extends SyntaxNode, Context> {
  private readonly waiting: Link<Form>[] = [];
  /** The left operand of each waiting infix operator. */
  private readonly lefts: Tree<Form>[] = [];

  constructor(
    private readonly cursor: Cursor,
    private readonly grammar: Grammar<Form, Context>,
  ) {}

  expression(context: Context): Tree<Form> {
    const { cursor, grammar, waiting } = this;
    const groups: Group<Form, Context>[] = [];
    let floor = waiting.length;
    let operand: Tree<Form> | undefined;
    cursor.enter();
    cursor.observer?.({ kind: "begin" }, cursor);
    for (;;) {
      if (!operand) {
        const prefix = grammar.prefix();
        if (prefix) waiting.push(this.take(prefix, floor));
        else if (cursor.at("(") && grammar.opensGroup(context)) {
          groups.push({ open: cursor.advance(), nests: false, outer: context, floor });
          context = grammar.enclosed;
          floor = waiting.length;
          cursor.observer?.({ kind: "open" }, cursor);
        } else {
          const read = grammar.operand(context);
          if (read instanceof Tail) {
            const continuesChain = waiting.length === floor && groups.at(-1)?.open instanceof Tail;
            if (!continuesChain) cursor.enter();
            groups.push({ open: read, nests: !continuesChain, outer: context, floor });
            context = read.part;
            floor = waiting.length;
            cursor.observer?.({ kind: "begin" }, cursor);
          } else operand = this.observed(read);
        }
        continue;
      }

      const operator = grammar.operator(context, operand);
      operand = this.reduce(operand, floor, operator);
      if (operator?.fixity === "postfix") {
        operand = grammar.postfix(operator, operand, context);
        cursor.observer?.({ kind: "suffix", node: operand, rival: this.rival(floor) }, cursor);
      } else if (operator && (operator.after ?? operand.kind) === operand.kind) {
        operand = grammar.left?.(operator, operand) ?? operand;
        const link = this.take(operator, floor);
        link.argument = grammar.argument?.(operator);
        waiting.push(link);
        this.lefts.push(operand);
        const right = grammar.right?.(operator, context);
        operand = right && this.observed(right);
      } else {
        operand = this.reduce(operand, floor, undefined);
        const group = groups.pop();
        if (!group) return cursor.leave(operand);
        if (group.nests) cursor.leave(operand);
        operand = this.observed(this.closeGroup(group.open, operand));
        ({ outer: context, floor } = group);
      }
    }
  }

  private take(operator: Operator, floor: number): Link<Form> {
    let mark: Span = this.cursor.advance();
    for (let taken = 1; taken < operator.width; taken++)
      mark = { start: mark.start, end: this.cursor.advance().end };
    this.cursor.observer?.({ kind: "wait", operator, mark, rival: this.rival(floor) }, this.cursor);
    return { operator, mark, argument: undefined };
  }

  private rival(floor: number): Operator | undefined {
    return this.waiting.length > floor ? this.waiting.at(-1)?.operator : undefined;
  }

  private observed(node: Tree<Form>): Tree<Form> {
    this.cursor.observer?.({ kind: "operand", node }, this.cursor);
    return node;
  }

  private closeGroup(open: Group<Form, Context>["open"], inner: Tree<Form>): Tree<Form> {
    if (open instanceof Tail) return open.finish(inner);
    if (!this.cursor.accept(")")) return this.grammar.finishGroup(open, inner);
    return { kind: "parenthesized", start: open.start, end: this.cursor.end, inner };
  }

  /** Hands `operand` to the waiting operators that bind tighter than `next`, or to all if no operator comes next. */
  private reduce(operand: Tree<Form>, floor: number, next: Operator | undefined): Tree<Form> {
    const { waiting, lefts, cursor } = this;
    const rank = next ? next.level.rank : -1;
    while (waiting.length > floor) {
      const link = waiting[waiting.length - 1] as Link<Form>;
      const { level, fixity } = link.operator;
      if (level.rank < rank || (level.rank === rank && fixity === "infix" && !level.plain)) break;
      if (fixity === "prefix") {
        waiting.pop();
        operand = applyPrefix(cursor, link, operand);
      } else if (level.plain) {
        waiting.pop();
        operand = joinOperands(cursor, lefts.pop() as Tree<Form>, link, operand);
      } else operand = this.reduceRow(operand, floor, link.operator);
      cursor.observer?.({ kind: "reduce", node: operand, operator: link.operator, next }, cursor);
    }
    return operand;
  }

  /** Whether these operators may stand side by side, and how they group then, depends on all of them. */
  private reduceRow(last: Tree<Form>, floor: number, operator: Operator): Tree<Form> {
    const { waiting, lefts } = this;
    let first = waiting.length - 1;
    while (first > floor && continuesRow(waiting[first - 1], operator)) first--;
    const links = waiting.splice(first);
    const operands = lefts.splice(lefts.length - links.length);
    operands.push(last);
    return groupRow(this.cursor, this.grammar.table, { operands, links });
  }
}

function continuesRow<Form>(link: Link<Form> | undefined, { level }: Operator): boolean {
  return link?.operator.level === level && link.operator.fixity === "infix";
}
