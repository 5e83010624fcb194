import { type Closure, invoke, Routine, type Steps } from "../../../machine/code";
import type { Value } from "../../../machine/value";
import { type Form, type ListShape, record, type Shape, variant, type VariantShape } from "../../shape";
import type { Member, TypeSymbol } from "../check/names/symbols";
import { type Known, lineage, substitute, substitutionOf, type Type } from "../check/types";
import type { Compiler } from "../run/compiler";
import { emitBlankObject } from "../run/expressions/objects";
import type { Instance } from "../run/values/heap";
import { clauseExpressions } from "../syntax/tree";
import { caller, closureOf, instantiation } from "./calls";
import { argumentList, invocation, topLevelType } from "./names";

/** Something that is done to an object after its construction. */
export type Change = (object: Instance) => Steps | undefined;

const MAX_CALLS = 6;

/** A mutable field, with the type that it has in one instance of its class. */
export interface Field {
  member: Member;
  type: Type;
}

/**
 * Makes objects only as the top level can: by a constructor, by calls of its methods, and by assigning its fields. The text of
 * one has a line for each of these.
 */
export class Objects {
  constructor(
    private readonly compiler: Compiler,
    private readonly shapeOf: (type: Type) => Shape,
  ) {}

  /** @param assignable Its fields may be given other values at the end. */
  shape(type: Known, assignable: boolean): Shape {
    function* assemble([object, calls, ...assignments]: [Instance, Change[], ...Change[]]): Steps {
      for (const change of [...calls, ...assignments]) yield* change(object) ?? [];
      return object;
    }
    return variant(() => [
      {
        fields: [
          this.construction(type),
          this.history(type),
          ...(assignable
            ? fieldsOf(type).map((field) => this.assignment(field, `this.${field.member.name} := `))
            : []),
        ],
        write: (parts) => parts.filter(Boolean).join("\n"),
        build: (parts) => new Routine(assemble(parts as Parameters<typeof assemble>[0])),
      },
    ]);
  }

  /** Either leaves a field as it is, with no text, or sets it. */
  assignment({ member, type }: Field, prefix = ""): VariantShape {
    const set =
      (value: Value): Change =>
      (object) => {
        object.fields.set(member, value);
        return undefined;
      };
    const forms = variant(() => [
      { fields: [], write: () => "", build: () => () => undefined },
      {
        fields: [this.shapeOf(type)],
        isTransparent: prefix === "",
        write: ([text = ""]) => prefix + text,
        build: ([value]) => set(value),
      },
    ]);
    return { ...forms, isOptional: true };
  }

  blank(type: Known): Closure {
    return closureOf(this.compiler, type.symbol as TypeSymbol, [], (e) => emitBlankObject(e, type));
  }

  private construction(type: Known): Shape {
    const blank = this.blank(type);
    const allocation = `new ${topLevelType(type)}`;
    const constructors = membersOf(type).filter(({ form }) => form === "constructor");
    if (constructors.length === 0)
      return record({ fields: [], write: () => allocation, build: () => new Routine(invoke(blank)) });
    const formOf = (member: Member): Form => {
      const substitution = instantiation(member, type);
      const initialise = caller(this.compiler, member, substitution);
      function* construct(values: Value[]): Steps {
        const object = yield* invoke(blank);
        yield* invoke(initialise, object, ...values);
        return object;
      }
      return {
        fields: member.parameters.map((parameter) => this.shapeOf(substitute(parameter.type, substitution))),
        write: (texts) =>
          allocation + (member.name ? `.${member.name}` : "") + argumentList(member.parameters, texts),
        build: (values) => new Routine(construct(values)),
      };
    };
    return variant(() => constructors.map(formOf));
  }

  /** Calls are the likeliest way to a state that a `Valid` predicate admits. */
  private history(type: Known): ListShape {
    const mutators = membersOf(type).filter(isMutator);
    const formOf = (member: Member): Form => {
      const substitution = instantiation(member, type);
      const call = caller(this.compiler, member, substitution);
      const ignored = member.results.length > 0 ? `var ${member.results.map(() => "_").join(", ")} := ` : "";
      return {
        fields: member.parameters.map((parameter) => this.shapeOf(substitute(parameter.type, substitution))),
        write: (texts) => `${ignored}this.${invocation(member, substitution, texts)}`,
        build: (values) => (object: Instance) => invoke(call, object, ...values),
      };
    };
    return {
      kind: "list",
      element: variant(() => mutators.map(formOf)),
      maxLength: mutators.length > 0 ? MAX_CALLS : 0,
      write: (calls) => calls.join("\n"),
      build: (changes) => changes,
    };
  }
}

export function objectDeclaration(name: string, text: string): string {
  const [allocation = "", ...changes] = text.split("\n");
  return [
    `var ${name} := ${allocation};`,
    ...changes.map((line) => `${line.replace("this.", `${name}.`)};`),
  ].join(" ");
}

export function fieldsOf(type: Known): Field[] {
  return lineage(type).flatMap((holder) =>
    membersOf(holder)
      .filter(({ form }) => form === "field")
      .map((member) => ({ member, type: substitute(member.type, substitutionOf(holder)) })),
  );
}

function membersOf({ symbol }: Known): Member[] {
  return [...(symbol?.members.values() ?? [])];
}

function isMutator({ node, isStatic, typeParameters }: Member): boolean {
  if (node.kind !== "method" || isStatic || !node.body || typeParameters.length > 0) return false;
  return clauseExpressions(node.clauses, "modifies").length > 0;
}
