import { Assembler, Label } from "../../../machine/assembler";
import { Code } from "../../../machine/code";
import type { SyntaxNode } from "../../../syntax/node";
import type { Runtime } from "../../front-end";
import type { Round } from "../../runnable";
import type { FunctionSymbol, Local, Model } from "../check/model";
import {
  type Expression,
  type FunctionDeclaration,
  isExpression,
  type Procedure,
  type Statement,
} from "../syntax/tree";
import { Emitter, unspecifiedCall } from "./emitter";
import { StatementEmitter } from "./statements";
import { type B3Value, specified, textOf } from "./values";

export class Compiler {
  private readonly functions = new Map<FunctionSymbol, Code>();
  private readonly procedures = new Map<Procedure, Code>();
  private readonly unwritten: (() => void)[] = [];

  constructor(
    readonly model: Model,
    readonly runtime: Runtime,
  ) {}

  step(node: SyntaxNode): Code {
    const { footprint, free, binding } = this.model.step(node);
    const variables = footprint.uses.map(({ symbol }) => symbol);
    const code = new Assembler(new Code("", node), variables);
    code.mayBeMissing(variables);
    for (const [local, input] of free) {
      if (!input) continue;
      new Emitter(this, code, false).emitUnlessBlocked(input);
      code.store(local);
    }
    if (binding) {
      new Emitter(this, code, false).emitUnlessBlocked(binding);
      code.store(this.model.local(node));
      code.constant(undefined);
    } else if (isExpression(node)) {
      new Emitter(this, code, true).emit(node);
      code.unary(specified, node);
    } else new StatementEmitter(this, code, true).emitTopLevel(node as Statement);
    code.return();
    for (let write = this.unwritten.pop(); write; write = this.unwritten.pop()) write();
    return code.code;
  }

  /** It takes the in- and inout-parameters, and gives an array of the inout- and out-parameters. */
  procedureCode(node: Procedure): Code {
    const known = this.procedures.get(node);
    if (known) return known;
    const inputs = node.parameters
      .filter(({ mode }) => mode !== "out")
      .map((input) => this.model.local(input));
    const code = new Assembler(new Code(node.name.text, node), inputs);
    this.procedures.set(node, code.code);
    this.unwritten.push(() => new StatementEmitter(this, code, this.runtime.tracing).emitProcedure(node));
    return code.code;
  }

  functionCode(symbol: FunctionSymbol, node: FunctionDeclaration, body: Expression): Code {
    const known = this.functions.get(symbol);
    if (known) return known;
    const parameters = node.parameters.map((parameter) => this.model.local(parameter));
    const code = new Assembler(new Code(symbol.name, node), parameters);
    this.functions.set(symbol, code.code);
    this.unwritten.push(() => {
      const e = new Emitter(this, code, this.runtime.tracing);
      this.emitRound(code, node, parameters);
      const outside = new Label();
      for (const condition of node.when) {
        e.emit(condition);
        code.unary((holds: B3Value) => holds === true);
        code.jumpIf(false, outside);
      }
      e.emit(body);
      code.return();
      code.place(outside);
      for (const parameter of parameters) code.load(parameter);
      code.apply(
        unspecifiedCall(symbol, `\`${symbol.name}\` is specified only where its \`when\` clauses hold`),
        parameters.length,
      );
      code.return();
    });
    return code.code;
  }

  /** In the function that the user is trying, notes the arguments of each call. */
  private emitRound(code: Assembler, node: FunctionDeclaration, parameters: Local[]): void {
    const { trying } = this.runtime;
    if (trying?.routine.start !== node.start) return;
    for (const parameter of parameters) code.load(parameter);
    const describe = (values: B3Value[]): Round => ({
      invariants: [],
      variables: () => parameters.map(({ name }, index) => [name, textOf(values[index] as B3Value, 80)]),
    });
    code.apply(describe, parameters.length);
    code.record(trying.round(node));
    code.pop();
  }
}
