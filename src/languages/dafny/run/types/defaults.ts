import { cannotTell, fail, Fault } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import { Rational } from "../../../../machine/rational";
import { Sequence } from "../../../../machine/sequence";
import { Character, Compound, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Constructor, Local, TypeSymbol } from "../../check/names/symbols";
import { hasInitialValue } from "../../check/rules/characteristics";
import {
  argument,
  isReference,
  type Known,
  layersOf,
  mentions,
  shape,
  substitute,
  substitutionOf,
  type Type,
} from "../../check/types";
import type { Compiler } from "../compiler";
import { type Emitter, THIS } from "../emitter";
import { mapOf, multisetOf, setOf } from "../values/collections";
import { ghostMask, Lost, Unset } from "../values/data";
import type { Instance } from "../values/heap";
import { brief } from "../values/show";

/** Pushes what a variable of this type holds before it is assigned. */
export function emitUnset(e: Emitter, type: Type): void {
  emitDefault(e, type);
  e.code.unary((fallback: Value) => new Unset(fallback));
}

/** A primitive that reads a variable which may not have been assigned. */
export function assignedOrDefault(
  compiler: Compiler,
  { name, type, ghost }: Pick<Local, "name" | "type" | "ghost">,
  at: Span,
): (value: Value) => Value {
  const what = name ? `\`${name}\`` : "This";
  return (value) => {
    if (!(value instanceof Unset)) return value;
    if (value.fallback === undefined) {
      if (ghost) cannotTell(`${what} may be any value`);
      if (!hasInitialValue(type, false)) fail(`${what} is read before it has been given a value`);
      throw new Fault(
        "unsupported",
        `${what} has not been given a value, and Fixity knows no default for its type`,
      );
    }
    compiler.chose(
      at,
      () => `${what} has not been given a value, so this run takes ${brief(value.fallback, type)}`,
    );
    return value.fallback;
  };
}

const PLAIN: Partial<Record<Known["tag"], (type: Known) => Value>> = {
  bool: () => false,
  char: () => Character.of("D".charCodeAt(0)),
  int: () => 0,
  bv: () => 0,
  ORDINAL: () => 0,
  real: () => Rational.of(0),
  fp: ({ size }) => new Float(0, size as 32 | 64),
  seq: () => Sequence.of([]),
  set: () => setOf([]),
  iset: () => setOf([]),
  multiset: () => multisetOf([]),
  map: () => mapOf([]),
  imap: () => mapOf([]),
};

/** Pushes the value that Dafny's compilers give a type, or `undefined` if it has none. */
export function emitDefault(e: Emitter, type: Type, open: TypeSymbol[] = []): void {
  const { code } = e;
  const definition = layersOf(type)
    .map(({ symbol }) => symbol?.node)
    .find((node) => node && "witness" in node && (node.witness ?? node.constraint));
  const witness = definition && "witness" in definition ? definition.witness : undefined;
  if (witness)
    return witness.kind === "wildcard"
      ? code.constant(undefined)
      : e.unlessBroken("witness", witness, () => e.within({ recording: false }, () => e.emit(witness)));

  const known = shape(type);
  const { tag, symbol } = known;
  const plain = PLAIN[tag];
  if (plain) code.constant(plain(known));
  else if (symbol?.form === "parameter") emitParameterDefault(e, symbol);
  else if (isReference(known) && known.nullable) code.constant(null);
  else if (tag === "array")
    code.apply(
      () =>
        Object.assign(e.compiler.heap.allocate(known), {
          dimensions: Array<number>(known.size ?? 1).fill(0),
        }),
      0,
    );
  else if (tag === "arrow") emitDefaultFunction(e, known, open);
  else if (tag === "tuple")
    emitCompound(
      e,
      ghostMask(known.ghosts),
      known.args.map((arg, index) => ({ type: arg, ghost: known.ghosts?.[index] ?? false })),
      open,
    );
  else {
    const constructor = symbol && open.length < 20 ? groundingConstructor(symbol, []) : undefined;
    if (!symbol || !constructor) return code.constant(undefined);
    const fields = constructor.fields.map((field) => ({
      ...field,
      type: substitute(field.type, substitutionOf(known)),
    }));
    emitCompound(e, constructor, fields, [...open, symbol]);
  }
}

function emitDefaultFunction(e: Emitter, type: Known, open: TypeSymbol[]): void {
  const parameters = type.args.slice(1).map(() => ({}));
  e.closure(e.code.code.source, parameters, (inner) => {
    emitDefault(inner, argument(type, -1), open);
    inner.code.unary((result: Value) =>
      result === undefined
        ? cannotTell("This calls a function value that was never assigned, and whose result has no default")
        : result,
    );
  });
}

function emitCompound(
  e: Emitter,
  tag: Constructor | string,
  fields: Pick<Local, "type" | "ghost">[],
  open: TypeSymbol[],
): void {
  for (const { type, ghost } of fields) {
    if (ghost) e.code.constant(new Lost());
    else emitDefault(e, type, open);
  }
  e.code.apply(
    (values: Value[]) => (values.includes(undefined) ? undefined : new Compound(tag, values)),
    fields.length,
  );
}

/** A `(0)` type parameter's default is passed as a hidden argument, or kept in the object. */
function emitParameterDefault(e: Emitter, parameter: TypeSymbol): void {
  if (e.hidden.has(parameter)) return e.code.load(parameter);
  if (!e.hidden.has(THIS) || !e.owner?.parameters.includes(parameter)) return e.code.constant(undefined);
  e.code.load(THIS);
  e.code.unary((self: Partial<Instance>) => self.defaults?.get(parameter));
}

/** Of the constructors that need no value of their own type, the first that uses the fewest type parameters. */
function groundingConstructor(symbol: TypeSymbol, open: TypeSymbol[]): Constructor | undefined {
  if (open.includes(symbol) || open.length > 8) return undefined;
  const grounded = (type: Type): boolean => {
    const known = shape(type);
    if (known.tag === "tuple") return known.args.every(grounded);
    return known.symbol?.constructors.length
      ? groundingConstructor(known.symbol, [...open, symbol]) !== undefined
      : known.symbol?.form === "parameter" || hasInitialValue(type, false);
  };
  const cost = ({ fields, node }: Constructor): number =>
    (node.ghost ? 1000 : 0) +
    symbol.parameters.filter((own) => fields.some(({ type }) => usesDirectly(type, own))).length;
  return symbol.constructors
    .filter(({ fields }) => fields.every(({ type, ghost }) => ghost || grounded(type)))
    .sort((a, b) => cost(a) - cost(b))[0];
}

function usesDirectly(type: Type, parameter: TypeSymbol): boolean {
  const known = shape(type);
  return (
    (known.tag === "declared" || known.tag === "tuple") &&
    !isReference(known) &&
    mentions(known, ({ symbol }) => symbol === parameter)
  );
}
