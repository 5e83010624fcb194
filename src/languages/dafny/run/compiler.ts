import { Assembler } from "../../../machine/assembler";
import { Code } from "../../../machine/code";
import type { Value } from "../../../machine/value";
import { warning } from "../../../syntax/diagnostic";
import type { Span } from "../../../syntax/span";
import type { Runtime } from "../../front-end";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import type { Type } from "../check/types";
import { clauseExpressions, type Expression } from "../syntax/tree";
import { Emitter } from "./emitter";
import { Heap } from "./values/heap";

/** What all the code of one document shares. Only what a run can reach is compiled. */
export class Compiler {
  readonly heap = new Heap((at, reason) => this.leftOut(at, reason));
  /** The values of constants, once computed. */
  readonly constants = new Map<Member, Value>();
  /** The constrained types that the value of an expression must fit. */
  readonly demands = new Map<Expression, Type[]>();
  /** Tests for types that nest, such as `List<nat>`. */
  readonly typeTests: { type: Type; code: Code }[] = [];
  /** The recursive calls that a codatatype's constructor guards, which need not end. */
  readonly coCalls = new Set<Expression>();
  readonly guardsFrames: boolean;
  /** Some function or method has a `decreases` clause. */
  readonly hasMeasures: boolean;
  readonly hasOpenConstants: boolean;
  /** Whether the document has a `Main` or statements, and whether `Main` is what is running. */
  hasProgram = false;
  inProgram = false;
  private readonly choices = new Set<Span>();
  private readonly omissions = new Set<Span>();
  private readonly codes = new Map<object, Map<string, Code>>();
  private readonly unwritten: (() => void)[] = [];

  constructor(
    readonly model: Model,
    readonly runtime: Runtime,
  ) {
    this.guardsFrames = (model.usesHeap || runtime.testing === true) && !model.hasImplicitFrames;
    this.hasOpenConstants = model.members.some(({ node }) => node.kind === "constant" && !node.value);
    this.hasMeasures = model.members.some(
      ({ node }) => "clauses" in node && clauseExpressions(node.clauses, "decreases").length > 0,
    );
  }

  /** The code that `write` gives for one aspect of a declaration. It is written later, so calls may be circular. */
  shared(owner: object, aspect: string, header: Header, write: (e: Emitter) => void): Code {
    const aspects = this.codes.get(owner) ?? new Map<string, Code>();
    this.codes.set(owner, aspects);
    const code = aspects.get(aspect) ?? this.define(header, write);
    aspects.set(aspect, code);
    return code;
  }

  /** `write` leaves the result on the stack. */
  define({ name, at, parameters }: Header, write: (e: Emitter) => void): Code {
    const assembler = new Assembler(new Code(name, at), parameters);
    assembler.code.builtIn = at.start >= this.model.libraryStart;
    this.unwritten.push(() => {
      write(new Emitter(this, assembler, new Set(parameters)));
      assembler.return();
    });
    return assembler.code;
  }

  /** Writes all that `code` needs. */
  finished(code: Code): Code {
    for (let write = this.unwritten.pop(); write; write = this.unwritten.pop()) write();
    return code;
  }

  /** Says that the run has just passed over a check that Dafny's verifier makes. */
  leftOut(at: Span, reason: string, message = "This was not checked"): void {
    if (this.omissions.has(at)) return;
    this.omissions.add(at);
    this.runtime.warn(warning("unsupported", at, { message, note: `${reason}.` }));
  }

  /** Says that Dafny allows several outcomes here, and which one this run took. */
  chose(at: Span, describe: () => string): void {
    if (this.choices.has(at)) return;
    this.choices.add(at);
    const note = "Dafny leaves this choice open, so a proof must hold for every choice.";
    this.runtime.warn(warning("runtime", at, { message: describe(), note }));
  }
}

interface Header {
  name: string;
  at: Span;
  parameters: object[];
}
