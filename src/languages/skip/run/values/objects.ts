import { Closure } from "../../../../machine/code";
import { cannotTell, fail, Fault } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import { charge } from "../../../../machine/limits";
import type { Output } from "../../../../machine/text";
import { Character, type Value } from "../../../../machine/value";
import { Class } from "../../check/names/classes";
import type { Field, Member } from "../../check/names/definitions";
import type { Environment } from "../../check/names/environment";
import { has } from "../../syntax/tree";
import { mutableFields } from "../natives/collections";
import { FunctionValue, Instance, VOID } from ".";
import { Raised, wrongType } from "./errors";
import { preview } from "./show";

const PRIMITIVE_CLASSES = new Map(
  Object.entries({ number: "Int", bigint: "Int", string: "String", boolean: "Bool" }),
);

/** What finding a class or a field costs. */
const LOOKUP_STEPS = 12;

/** The classes of values, and their fields. */
export class Objects {
  constructor(
    readonly environment: Environment,
    readonly output: Output,
    /** Whether a character past U+FFFF may be about. Until then, strings are indexed without a search for one. */
    public hasSurrogates: boolean,
  ) {}

  /** A function has none. */
  classOf(value: Value): Class | undefined {
    if (value instanceof Instance) return value.tag;
    if (value instanceof Closure || value instanceof FunctionValue) return undefined;
    charge(LOOKUP_STEPS, 0);
    return this.environment.builtIn(PRIMITIVE_CLASSES.get(typeof value) ?? classNameOf(value));
  }

  isA(value: Value, of: Class): boolean {
    const own = this.classOf(value);
    return own === of || own?.ancestors.has(of) === true;
  }

  verify(value: Value, of: Class): Value {
    return this.isA(value, of)
      ? value
      : wrongType(value, of.is("Void") ? "`void`" : `of the class \`${of.name}\``);
  }

  /** What `static` means for a receiver, which in a static method is the class already. */
  staticOf(receiver: Value): Class {
    return receiver instanceof Class
      ? receiver
      : (this.classOf(receiver) ?? wrongType(receiver, "an object"));
  }

  /** An object of one of the library's classes. */
  make(name: string, fields: Value[], state?: Instance["state"]): Instance {
    return new Instance(this.environment.builtIn(name), fields, state);
  }

  option(value?: Value): Instance {
    return value === undefined ? this.make("None", []) : this.make("Some", [value]);
  }

  exceptionIn({ details: { exception } }: Fault): Value {
    return exception instanceof Raised ? this.make(exception.name, exception.fields) : exception;
  }

  /** @param onClass It is selected with `::`. */
  member(receiver: Value, name: string, onClass: boolean): Member {
    if (onClass && !(receiver instanceof Class)) wrongType(receiver, "a class");
    const of = onClass ? (receiver as Class) : this.classOf(receiver);
    const member = this.memberOf(of, name);
    if (member && member.kind !== "type" && member.isStatic === onClass) return member;
    const message = `\`${preview(receiver)}\` has no \`${name}\``;
    const isPartial =
      of &&
      /^\w/.test(name) &&
      [...of.ancestors].some(({ node, scope }) => scope.inLibrary && has(node, "@partial"));
    if (isPartial) throw new Fault("unsupported", `${message} in Fixity's library for Skip`);
    return fail(message, { note: "This is a type error that shows only now." });
  }

  /** A member that the text leaves out may be the one that is meant. */
  memberOf(of: Class | undefined, name: string): Member | undefined {
    const elided = of?.elidedOwnerOf(name);
    return elided
      ? cannotTell(`\`${name}\` may be among what \`${elided.name}\` leaves out`)
      : of?.member(name);
  }

  /** Where an object has a field, or a tuple its `i0`, `i1` and so on. */
  position(receiver: Value, key: string | Field): number | undefined {
    if (!(receiver instanceof Instance)) return undefined;
    const { tag, fields } = receiver;
    charge(LOOKUP_STEPS, 0);
    if (typeof key !== "string") return tag.positionOf(key);
    const member = tag.member(key);
    if (member) return member.kind === "field" ? tag.positionOf(member) : undefined;
    const part = tag.is("Tuple") && /^i\d+$/.test(key) ? Number(key.slice(1)) : Infinity;
    return part < fields.length ? part : undefined;
  }

  /** `receiver.!name = value` */
  assign(receiver: Value, name: string, value: Value): Value {
    mutableFields(receiver)[this.fieldPosition(receiver, name)] = value;
    return VOID;
  }

  /** `receiver with {name => value, …}` */
  copy(receiver: Value, names: readonly string[], values: readonly Value[]): Value {
    if (!(receiver instanceof Instance))
      return names.length === 0 ? receiver : wrongType(receiver, "an object with fields");
    const copy = new Instance(
      receiver.tag,
      [...receiver.fields],
      receiver.state === "mutable" ? "mutable" : "immutable",
    );
    for (const [at, name] of names.entries()) copy.fields[this.fieldPosition(receiver, name)] = values[at];
    return copy;
  }

  private fieldPosition(receiver: Value, name: string): number {
    return this.position(receiver, name) ?? wrongType(receiver, `an object with a field \`${name}\``);
  }
}

function classNameOf(value: Value): string {
  if (value instanceof Class) return value.sort === "concrete" ? "Concrete" : "Base";
  if (value instanceof Float) return "Float";
  return value instanceof Character ? "Char" : "Void";
}
