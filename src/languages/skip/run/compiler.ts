import { Assembler } from "../../../machine/assembler";
import { Code } from "../../../machine/code";
import type { Problem } from "../../../syntax/diagnostic";
import { excerpt, type Span } from "../../../syntax/span";
import type { Runtime } from "../../front-end";
import { givingUp } from "../../isolation";
import type { Checker, Local } from "../check/checker";
import { checkOnDemand } from "../check/declarations";
import type { Class } from "../check/names/classes";
import type { Member } from "../check/names/definitions";
import { type Expression, type FunctionDeclaration, has } from "../syntax/tree";
import { assemble, type Procedure } from "./declarations/functions";
import type { Emitter } from "./emitter";
import { emit } from "./expressions";
import { emitExhaustive } from "./expressions/patterns";
import { emitRound } from "./statements/rounds";
import { Dispatch } from "./values/dispatch";
import { Objects } from "./values/objects";

/** Compiles the declarations of one document, and of the library, as a run comes to need them. */
export class Compiler {
  readonly objects: Objects;
  readonly dispatch: Dispatch;
  private readonly codes = new Map<Member, Map<Class | undefined, Code>>();
  /** Compiling one function asks for others. They queue, so that a long chain of calls does not recurse. */
  private readonly queue: (() => void)[] = [];

  constructor(
    readonly checker: Checker,
    readonly source: string,
    readonly runtime: Runtime,
  ) {
    this.objects = new Objects(checker.environment, runtime.output, /[\ud800-\udfff]|\\U/.test(source));
    this.dispatch = new Dispatch(this.objects, (member, macroFor) =>
      this.withCalleesCompiled(this.codeOf(member, macroFor)),
    );
    runtime.holders?.push(this.dispatch.memos);
  }

  textOf(span: Span): string {
    return excerpt(this.source, span);
  }

  /** The code of a function, a constant or a field's default. It may be empty until `withCalleesCompiled` is called. */
  codeOf(member: Member, macroFor?: Class): Code {
    const codes = this.codes.get(member) ?? new Map<Class | undefined, Code>();
    const earlier = codes.get(macroFor);
    if (earlier) return earlier;
    const { node, scope } = member;
    const code = new Code(node.name?.text ?? "", node);
    code.builtIn = scope.inLibrary;
    this.codes.set(member, codes.set(macroFor, code));
    this.queue.push(() => {
      try {
        this.compile(code, member, macroFor);
      } catch (thrown) {
        // Half a function must never run, so its code begins anew.
        const { kind, message } = givingUp(thrown, node);
        new Assembler(code).fault(kind === "limit" ? kind : "unsupported", message, node);
      }
    });
    return code;
  }

  withCalleesCompiled(code: Code): Code {
    for (let next = this.queue.pop(); next; next = this.queue.pop()) next();
    return code;
  }

  private compile(code: Code, member: Member, macroFor?: Class): void {
    const { scope } = member;
    const problem = scope.inLibrary ? undefined : this.errorIn(member);
    if (problem) return new Assembler(code).fault("blocked", problem.message, problem, { at: problem });
    checkOnDemand(this.checker, member);
    const receiver = this.checker.receivers.get(member);
    const macro = macroFor && { of: macroFor, fields: new Map() };
    assemble(
      code,
      { receiver, ...procedureOf(member) },
      { compiler: this, scope, probing: this.runtime.tracing && !code.builtIn, receiver, macro },
    );
  }

  /** A mistake anywhere in a class may change what its members mean. */
  private errorIn({ node, scope }: Member): Problem | undefined {
    const classes = scope.owner?.parts.filter((part) => !part.scope.inLibrary) ?? [];
    return [node, ...classes.map((part) => part.node)]
      .map((span) => this.runtime.errorIn(span))
      .find(Boolean);
  }
}

function procedureOf(member: Member): Procedure {
  const { node } = member;
  const value = expressionOf(member);
  const body = (e: Emitter): void => {
    const { receiver } = e.context;
    if (node.kind === "function")
      emitRound(e, node, () => [...(receiver ? [receiver] : []), ...parametersOf(e, node)]);
    if (member.kind === "function" && member.mayYieldUnseen) e.leftOut(node);
    else if (value) emit(e, value);
    else if (node.kind === "function" && node.branches && receiver) {
      e.load(receiver);
      emitExhaustive(e, node.branches, node.name);
    } else e.a.fault("unknown", `\`${node.name?.text ?? ""}\` is declared, but has no definition`, node);
  };
  if (node.kind !== "function") return { parameters: [], body };
  return { parameters: node.parameters, generator: node.generator, async: has(node, "async"), body };
}

function parametersOf({ checker }: Emitter, { parameters }: FunctionDeclaration): Local[] {
  return parameters.flatMap(({ name }) => (name && (checker.bindings.get(name) as Local | undefined)) ?? []);
}

function expressionOf(member: Member): Expression | undefined {
  switch (member.kind) {
    case "function":
      return member.node.body;
    case "constant":
      return member.node.value;
    case "field":
      return member.node.default;
    case "type":
      return undefined;
  }
}
