import { counted } from "../../../syntax/diagnostic";
import { foldOperators, isOperatorNode, operandsOf } from "../../../syntax/fold";
import type { OperatorNode } from "../../../syntax/node";
import { type Begun, followTails, Tail, whenDone } from "../../../syntax/tail";
import type { Token } from "../../../syntax/token";
import { Scopes } from "../../scopes";
import { NUMBER } from "../syntax/lexer";
import { infixName, prefixName } from "../syntax/operators";
import type { Call, Expression, Form, Signature, Variable } from "../syntax/tree";
import type { Local, Model } from "./model";
import { ANY, nameOf, unify, type Type } from "./types";
import { infixSignature, PREFIX_SIGNATURES } from "./operators";
import type { StepScope } from "./step-scope";

/** Checks the expressions of one declaration, or of one step of the top level. */
export class Checker {
  /** The inout-parameters, where `old` may be used. */
  oldNames: Map<string, Local> | undefined;
  /** Parameters or statements are left out, and may declare any name. */
  afterElision = false;
  private readonly scopes = new Scopes<Local>();

  constructor(
    readonly model: Model,
    protected readonly step?: StepScope,
  ) {}

  typeNamed({ text, start, end }: Token): Type {
    if (this.model.typeNames.has(text)) return text;
    if (!this.step) return this.model.error({ start, end }, `There is no type named \`${text}\``);
    this.step.facts.footprint.lack(text);
    return text;
  }

  /** Makes the variable and brings it into scope. @param inferred Its type, if none is written. */
  declare(node: Variable, inferred: Type = ANY): Local {
    const type = node.type ? this.typeNamed(node.type) : inferred;
    const local = {
      name: node.name.text,
      type,
      mutable: ["var", "inout", "out"].includes(node.mode ?? ""),
      node,
    };
    this.model.locals.set(node, local);
    this.model.types.set(node, type);
    this.scopes.set(local.name, local);
    return local;
  }

  declareAll(nodes: Variable[]): Local[] {
    const names = new Set<string>();
    for (const { name } of nodes) {
      if (names.has(name.text)) this.model.error(name, `\`${name.text}\` is already in this list`);
      names.add(name.text);
    }
    return nodes.map((node) => this.declare(node));
  }

  /** @param visible Variables that have been made already. */
  scoped<T>(check: () => T, visible: Local[] = []): T {
    this.scopes.open();
    for (const local of visible) this.scopes.set(local.name, local);
    const result = check();
    this.scopes.close();
    return result;
  }

  /** @param what Names the place, as in "A condition". */
  expect(node: Expression, wanted: Type, what: string): void {
    this.infer(node);
    this.require(node, wanted, what);
  }

  require(node: Expression, wanted: Type, what: string): void {
    const actual = this.model.types.get(node) ?? ANY;
    if (!unify(actual, wanted))
      this.model.error(
        node,
        `${what} must be \`${nameOf(wanted)}\`, but ${this.model.code(node)} is \`${nameOf(actual)}\``,
      );
  }

  infer(root: Expression): Type {
    const noted = (node: Expression, type: Type): Type => {
      this.model.types.set(node, type);
      return type;
    };
    const begin = (node: Expression): Begun<Expression, Type> =>
      isOperatorNode<Form>(node)
        ? this.infer(node)
        : whenDone(this.inferForm(node), (type) => noted(node, type));
    return foldOperators<Form, Type>(root, {
      leaf: (leaf) => followTails(begin(leaf), begin),
      combine: (node, [first = ANY]) => noted(node, this.inferOperator(node, first)),
    });
  }

  private inferOperator(node: OperatorNode<Form>, first: Type): Type {
    if (node.kind === "parenthesized") return first;
    if (node.kind !== "binary" && node.kind !== "prefix") return ANY;
    const { operator } = node;
    const { operand, result } =
      node.kind === "binary"
        ? infixSignature(infixName(operator), first)
        : PREFIX_SIGNATURES[prefixName(operator)];
    for (const part of operandsOf(node)) this.require(part, operand, `An operand of \`${operator.symbol}\``);
    return result;
  }

  private inferForm(node: Expression): Begun<Expression, Type> {
    const { model } = this;
    switch (node.kind) {
      case "literal":
        return node.name.type === NUMBER ? "int" : "bool";
      case "custom literal":
        return ["int", "bool"].includes(node.type.text)
          ? model.error(node.type, `\`${node.type.text}\` has literals of its own, and no custom ones`)
          : this.typeNamed(node.type);
      case "name":
        return this.use(node, this.scopes.get(node.name.text) ?? this.step?.variable(node.name.text), () =>
          this.undeclared(node.name.text),
        );
      case "old":
        if (this.step) return this.use(node, this.step.old(node.name.text), () => "");
        return this.use(node, this.oldNames?.get(node.name.text), () =>
          this.oldNames
            ? `\`old\` needs an inout-parameter, and \`${node.name.text}\` is not one`
            : "`old` belongs in a procedure's postcondition or body",
        );
      case "call":
        return this.inferCall(node);
      case "if": {
        this.expect(node.condition, "bool", "A condition");
        const type = this.infer(node.then);
        return new Tail<Expression, Type>(node.else, () => {
          this.require(node.else, type, "Like the first branch, this one");
          return type;
        });
      }
      case "let": {
        const type = this.infer(node.value);
        this.scopes.open();
        this.require(
          node.value,
          this.declare(node.variable, type).type,
          `The value of \`${node.variable.name.text}\``,
        );
        return new Tail<Expression, Type>(node.body, (result) => {
          this.scopes.close();
          return result;
        });
      }
      case "quantifier":
        return this.scoped(() => {
          this.declareAll(node.variables);
          for (const term of node.patterns.flatMap(({ terms }) => terms)) this.infer(term);
          this.expect(node.body, "bool", "The body of a quantifier");
          return "bool";
        });
      case "labelled":
        return this.infer(node.body);
      case "elision":
        return {};
      default:
        return ANY;
    }
  }

  private use(node: Expression, local: Local | undefined, complain: () => string): Type {
    if (local) this.model.locals.set(node, local);
    if (!local && this.afterElision) return ANY;
    return local?.type ?? this.model.error(node, complain());
  }

  private undeclared(name: string): string {
    return this.model.functions.has(name)
      ? `\`${name}\` is a function, so it needs \`(…)\``
      : `There is no variable named \`${name}\``;
  }

  private inferCall(node: Call): Type {
    const { model } = this;
    const { text: name } = node.name;
    for (const value of node.arguments) this.infer(value);
    const callee = model.functions.get(name) ?? this.step?.freeFunction(name, node.arguments.length);
    if (!callee)
      return model.error(
        node.name,
        model.procedures.has(name)
          ? `\`${name}\` is a procedure, so it cannot be called inside an expression`
          : `There is no function named \`${name}\``,
      );
    model.callees.set(node, callee);
    const { parameters } = callee;
    const written = writtenArguments(node.arguments, callee.node?.kind === "function" ? callee.node : {});
    if (!written) return callee.result;
    if (written.length !== parameters.length)
      model.error(node, `\`${name}\` takes ${counted(parameters.length, "argument")}, not ${written.length}`);
    else written.forEach((value, index) => this.require(value, parameters[index] ?? ANY, "The argument"));
    return callee.result;
  }
}

/** Nothing if arguments or parameters are left out, since they cannot be matched then. */
export function writtenArguments(values: Expression[], callee: Partial<Signature>): Expression[] | undefined {
  return callee.elision || values.some(({ kind }) => kind === "elision") ? undefined : values;
}
