import { Assembler, Label } from "../../../machine/assembler";
import { integer } from "../../../machine/integer";
import { foldOperators, isOperatorNode } from "../../../syntax/fold";
import type { OperatorNode } from "../../../syntax/node";
import { followTails, Tail, whenDone } from "../../../syntax/tail";
import { writtenArguments } from "../check/expressions";
import type { FunctionSymbol, Local, Model } from "../check/model";
import { NUMBER } from "../syntax/lexer";
import { infixName, OPERATORS } from "../syntax/operators";
import type { Call, Expression, Form, Quantifier } from "../syntax/tree";
import type { Compiler } from "./compiler";
import { DECIDING, infixPrimitive, prefixPrimitive } from "./operators";
import { arbitrary, type B3Value, operandText, textOf, Unspecified } from "./values";

export function unspecifiedCall(
  { name }: FunctionSymbol,
  reason: string,
): (values: B3Value[]) => Unspecified {
  return (values) => new Unspecified(reason, `${name}(${values.map((value) => textOf(value)).join(", ")})`);
}

export class Emitter {
  protected readonly model: Model;
  /** Where each inout-parameter's value on entry is kept. */
  protected readonly olds = new Map<Local, object>();

  /** @param recording Whether values are noted for the views. */
  constructor(
    protected readonly compiler: Compiler,
    protected readonly code: Assembler,
    private readonly recording: boolean,
  ) {
    this.model = compiler.model;
  }

  emit(root: Expression): void {
    const ends = new Map<Expression, Label>();
    const record = (node: Expression): null => {
      if (this.recording) this.code.record(this.compiler.runtime.probe(node));
      return null;
    };
    const begin = (node: Expression): unknown =>
      isOperatorNode<Form>(node)
        ? this.emit(node)
        : whenDone<Expression, unknown>(this.emitForm(node), () => record(node));
    foldOperators<Form, unknown>(root, {
      between: (node) => ends.set(node, this.shortCircuit(node)),
      leaf: (leaf) => followTails<Expression, unknown>(begin(leaf), begin),
      combine: (node) => {
        this.emitOperator(node);
        this.code.join(ends.get(node));
        return record(node);
      },
    });
  }

  /** For an expression outside the step, where an error would not have stopped the step. */
  emitUnlessBlocked(node: Expression): void {
    const problem = this.compiler.runtime.errorIn(node);
    if (problem) this.code.fault("blocked", problem.message, problem);
    else this.emit(node);
  }

  /** Jumps to the label with the result, if the left operand decides it. */
  private shortCircuit(node: OperatorNode<Form>): Label {
    const { code } = this;
    const deciding = node.kind === "binary" ? DECIDING[infixName(node.operator)] : undefined;
    const end = new Label();
    if (!deciding) return end;
    code.duplicate();
    code.unary((left: B3Value) => left === deciding.left);
    const undecided = code.jumpIf(false);
    code.unary(() => deciding.result);
    code.jump(end);
    code.place(undecided);
    return end;
  }

  private emitOperator(node: OperatorNode<Form>): void {
    if (node.kind === "parenthesized") return;
    const { operator } = node;
    if (node.kind === "prefix") this.code.unary(prefixPrimitive(operator), node);
    else this.code.binary(infixPrimitive(operator), node, operator.name);
  }

  /** Returns a `Tail` for a form that may begin a chain. */
  private emitForm(node: Expression): unknown {
    const { code, model } = this;
    switch (node.kind) {
      case "literal":
        return code.constant(
          node.name.type === NUMBER ? integer(BigInt(node.name.text)) : node.name.text === "true",
        );
      case "custom literal":
        return code.constant(
          new Unspecified(
            "B3 does not say what a custom literal stands for",
            `|${node.name.text}: ${node.type.text}|`,
          ),
        );
      case "name":
      case "old":
        if (!model.locals.has(node)) return code.constant(arbitrary("Something is left out"));
        if (node.kind === "name") return code.load(model.local(node));
        return code.load(this.olds.get(model.local(node)) ?? model.local(node));
      case "elision":
        return code.constant(arbitrary("Something is left out"));
      case "call":
        return this.emitCall(model.callee(node), node);
      case "if":
        return this.emitIf(node);
      case "let":
        this.emit(node.value);
        code.store(model.local(node.variable));
        return new Tail(node.body);
      case "quantifier":
        return this.emitQuantifier(
          node,
          node.variables.map((variable) => model.local(variable)),
        );
      case "labelled":
        return this.emit(node.body);
      default:
        throw new Error(`A ${node.kind} cannot be run`);
    }
  }

  private emitCall(symbol: FunctionSymbol, at: Call): void {
    const { node, name, parameters, role } = symbol;
    if (!writtenArguments(at.arguments, node?.kind === "function" ? node : {}))
      return this.code.constant(arbitrary("Something is left out"));
    for (const value of at.arguments) this.emit(value);
    const problem = node && this.compiler.runtime.errorIn(node);
    if (problem) return this.code.fault("blocked", `\`${name}\` has an error: ${problem.message}`, problem);
    if (role === "function" && node?.kind === "function" && node.body) {
      return this.code.call(this.compiler.functionCode(symbol, node, node.body), parameters.length, at);
    }
    this.code.apply(
      unspecifiedCall(symbol, `\`${name}\` ${node ? "has no body" : "is not declared"}`),
      parameters.length,
      at,
    );
  }

  private emitIf(node: Extract<Expression, { kind: "if" }>): Tail<Expression, unknown> {
    const { code } = this;
    this.emit(node.condition);
    // A conditional jump is taken only on a boolean, so what passes both is unspecified.
    const condition = code.save();
    code.load(condition);
    const otherwise = code.jumpIf(false);
    code.load(condition);
    const then = code.jumpIf(true);
    code.load(condition);
    code.unary((open: Unspecified) => new Unspecified(open.reason, `if ${operandText(open)} … else …`, true));
    const end = code.jump();
    code.place(then);
    this.emit(node.then);
    code.jump(end);
    code.place(otherwise);
    return new Tail<Expression, unknown>(node.else, () => code.place(end));
  }

  /** Only `bool` has few enough values to try them all. */
  private emitQuantifier(node: Quantifier, [local, ...inner]: Local[]): void {
    const { code } = this;
    if (!local) return this.emit(node.body);
    if (local.type !== "bool") {
      const reason = `\`${local.name}\` ranges over more values than can be tried, which is a case for Prove`;
      return code.constant(new Unspecified(reason, `${node.name.text} ${local.name} …`, true));
    }
    const decisive = node.name.text === "exists";
    code.constant(!decisive);
    const result = code.save();
    code.apply(() => [false, true].values(), 0);
    code.forEach(node, (_, end) => {
      code.store(local);
      code.load(result);
      this.emitQuantifier(node, inner);
      code.binary(infixPrimitive(OPERATORS.get("infix", decisive ? "||" : "&&")), node);
      code.duplicate();
      code.store(result);
      code.unary((sofar: B3Value) => sofar === decisive);
      code.jumpIf(true, end);
    });
    code.load(result);
  }
}
