import { Assembler, Label } from "../../../machine/assembler";
import { Code } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import type { Runtime } from "../../front-end";
import type { FunctionSymbol, Model } from "../check/model";
import type { Expression, FunctionDeclaration } from "../syntax/tree";
import { Emitter, unspecifiedCall } from "./emitter";
import { type B3Value, Unspecified } from "./values";

export class Compiler {
  private readonly functions = new Map<FunctionSymbol, Code>();
  private readonly unwritten: (() => void)[] = [];

  constructor(
    readonly model: Model,
    readonly runtime: Runtime,
  ) {}

  bareExpression(node: Expression): Code {
    const code = new Assembler(new Code("", node));
    for (const [local, input] of this.model.freeVariables.get(node) ?? []) {
      new Emitter(this, code, false).emit(input as Expression);
      code.store(local);
    }
    new Emitter(this, code, true).emit(node);
    code.unary(
      (value: B3Value) =>
        value instanceof Unspecified
          ? cannotTell(`${value.reason}. This comes down to \`${value.residue}\``)
          : value,
      node,
    );
    code.return();
    for (let write; (write = this.unwritten.pop());) write();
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
}
