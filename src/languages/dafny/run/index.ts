import type { Code } from "../../../machine/code";
import { Sequence } from "../../../machine/sequence";
import type { Program, Runtime } from "../../front-end";
import type { Model } from "../check/model";
import { isAbstract } from "../check/names/modules";
import type { Local, Member } from "../check/names/symbols";
import { declared } from "../check/types";
import { typeText } from "../check/types/text";
import { Compiler } from "./compiler";
import { emitInvocation } from "./expressions/calls";
import { emitBlankObject } from "./expressions/objects";
import { emitStart, stepCode } from "./statements/top-level";
import { Lost, stringOf } from "./values/data";
import { show, showContents } from "./values/show";

export function compile(model: Model, runtime: Runtime): Program {
  const compiler = new Compiler(model, runtime);
  const entries = entryPoints(model);
  const runsStatements = [...model.steps.values()].some(
    ({ role, binding, footprint }) => (role === "statement" && !binding) || footprint.mutates,
  );
  compiler.hasProgram = entries.length > 0 || runsStatements;
  return {
    entry: () => entryCode(compiler, entries),
    showVariable: (value, symbol, limit) => showContents(value, (symbol as Local).type, limit, model.source),
    step: (node) => stepCode(compiler, node),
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
