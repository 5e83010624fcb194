import { type Code, Routine } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import { Sequence } from "../../../machine/sequence";
import { render } from "../../../machine/text";
import type { Value } from "../../../machine/value";
import type { Program, Runtime } from "../../front-end";
import type { Model } from "../check/model";
import { isAbstract } from "../check/modules";
import type { Member } from "../check/symbols";
import { typeText } from "../check/type-text";
import { declared, mentions } from "../check/types";
import type { Expression } from "../syntax/tree";
import { emitInvocation } from "./calls";
import { Compiler } from "./compiler";
import type { Emitter } from "./emitter";
import { emitBlankObject } from "./objects";
import { complete } from "./values/codata";
import { Infinite, Lost, stringOf } from "./values/data";
import { show } from "./values/show";

export function compile(model: Model, runtime: Runtime): Program {
  const compiler = new Compiler(model, runtime);
  const entries = entryPoints(model);
  compiler.hasProgram = entries.length > 0;
  return {
    entry: () => entryCode(compiler, entries),
    showVariable: (_, __, limit) => render([], limit),
    step: (node) => expressionCode(compiler, node as Expression),
    show: (value, node, limit) => show(value, model.typeOf(node), limit, model.source),
  };
}

function entryPoints({ members }: Model): Member[] {
  const methods = members.filter(
    ({ node, module, ghost }) => node.kind === "method" && !ghost && !isAbstract(module),
  );
  const marked = methods.filter(({ node }) => node.attributes.some(({ name }) => name.text === "main"));
  return marked.length > 0
    ? marked
    : methods.filter(({ name, node }) => name === "Main" && "body" in node && node.body);
}

/** Each run starts afresh. Constants are kept, unless one without a value makes them differ from run to run. */
function emitStart(e: Emitter, inProgram: boolean): void {
  const { compiler } = e;
  const varies = e.model.members.some(({ node }) => node.kind === "constant" && !node.value);
  e.effect(() => {
    compiler.inProgram = inProgram;
    compiler.heap.context = {};
    if (varies) compiler.constants.clear();
  }, 0);
}

function entryCode(compiler: Compiler, [main, second]: Member[]): Code | undefined {
  if (!main) return undefined;
  const { node, owner, parameters } = main;
  const code = compiler.define({ name: "", at: node.name, parameters: [] }, (e) => {
    if (second)
      return e.code.fault(
        "unsupported",
        "There is more than one `Main`. Mark the one to run with `{:main}`",
        second.node.name,
      );
    const inputs = parameters.filter(({ ghost }) => !ghost);
    if (inputs.length > 1 || inputs.some(({ type }) => typeText(type) !== "seq<string>")) {
      return e.code.fault(
        "unsupported",
        "To be run, `Main` can take no parameter but a `seq<string>`",
        node.name,
      );
    }
    emitStart(e, true);
    if (!main.isStatic && owner) emitBlankObject(e, declared(owner));
    for (const { ghost } of parameters)
      e.code.constant(ghost ? new Lost() : Sequence.of([stringOf(main.name)]));
    emitInvocation(
      e,
      { is: "member use", member: main, receiver: "none", substitution: new Map() },
      { ...node.name, kind: "name" },
    );
  });
  return compiler.finished(code);
}

function expressionCode(compiler: Compiler, node: Expression): Code {
  const { model, constants } = compiler;
  const code = compiler.define({ name: "", at: node, parameters: [] }, (e) => {
    emitStart(e, false);
    for (const [local, input] of model.freeVariables.get(node) ?? []) {
      e.emitAs(input as Expression, local.type);
      const constant = model.freeConstants.get(local);
      if (constant) e.code.unary((value: Value) => (constants.set(constant, value), value));
      e.code.store(local);
    }
    e.within({ recording: true }, () => e.emit(node));
    if (mentions(model.typeOf(node), ({ symbol }) => symbol?.form === "codatatype")) {
      e.code.native(([value]: [Value]) => new Routine(complete(value)), 1, node);
    }
    e.code.unary(
      (value: Value) =>
        value instanceof Infinite && !value.source
          ? cannotTell("The value is infinite, so it cannot be written out")
          : value,
      node,
    );
  });
  return compiler.finished(code);
}
