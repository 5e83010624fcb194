import { Fault } from "../../../machine/fault";
import type { Value } from "../../../machine/value";
import { counted } from "../../../syntax/diagnostic";
import type { Integer } from "../../../machine/integer";
import { findNode } from "../../../syntax/node";
import type { Scope } from "./scope";
import { interval } from "../run/arrays";
import { hasNoValue } from "../run/exceptions";
import { type Discrete, isDefined, lengthOf } from "../run/values";
import { type Application, type Attribute, type Expression, isAttribute, keyOf } from "../syntax/tree";
import type { Checker, Entry } from "./checker";
import { owned } from "./checks";
import { arrayBounds, dereference } from "./components";
import { resolve, standalone } from "./expressions";
import { reduction } from "./iteration";
import { denote, isName, type Meaning, meaningOf, prefixValue } from "./names";
import { imageOf, scalarAttribute } from "./scalar-attributes";
import { fold, settle, staticValue } from "./statics";
import { define, isStatic, operation, read, sharing, spoiled, temporary, type Term } from "./terms";
import {
  type ArrayType,
  BOOLEAN,
  type Bounds,
  describe,
  isScalar,
  isUnknown,
  NOTHING,
  UNKNOWN,
  plain,
  type Subtype,
  UNIVERSAL_INTEGER,
} from "./types";
import { update } from "./updates";

const OF_BOUNDS = new Set(["first", "last", "length", "range"]);

/** Whether the parentheses after it belong to it. Other attributes that take arguments are functions. */
export function takesArguments({ name }: Attribute): boolean {
  const key = keyOf(name);
  return OF_BOUNDS.has(key) || key === "update" || key === "reduce";
}

export function attribute(c: Checker, node: Attribute, call?: Application): Meaning {
  const key = keyOf(node.name);
  const { prefix } = node;
  if (key === "result" || key === "old") return historical(c, node, key);
  if (key === "loop_entry")
    return meaningOf(saved(c, node, c.context.loops.at(-1)?.entry, "an assertion in a loop"));
  if (key === "reduce" && call) return meaningOf(reduction(c, node, call));
  if (key === "update" && call) return meaningOf(update(c, prefixValue(c, prefix), call.arguments, call));
  if (key === "reduce" || key === "update")
    return meaningOf(c.error(node, `\`'${node.name.text}\` needs arguments`));

  const meaning = isName(prefix) ? denote(c, prefix) : undefined;
  const found =
    meaning?.is === "subtype"
      ? ofSubtype(c, node, meaning.subtype, call)
      : meaning?.is === "unknown"
        ? meaning
        : ofValue(c, node, call);
  return (
    found ??
    meaningOf(
      c.unsupported(
        node.name,
        `Fixity does not know the attribute \`${node.name.text}\` for this kind of prefix`,
      ),
    )
  );
}

function ofSubtype(
  c: Checker,
  node: Attribute,
  subtype: Subtype,
  call: Application | undefined,
): Meaning | undefined {
  const { type, indices } = subtype;
  const key = keyOf(node.name);
  if (isUnknown(type)) return meaningOf(spoiled([type], node));
  if (key === "class")
    return meaningOf(c.unsupported(node, "Fixity does not check class-wide types and dispatching calls"));
  if (isScalar(type))
    return call
      ? meaningOf(c.error(call, `Only an array's \`'${node.name.text}\` takes a dimension`))
      : scalarAttribute(c, node, subtype);
  if (!OF_BOUNDS.has(key)) return undefined;
  if (type.category === "array" && indices)
    return ofBounds(c, node, type, call, (dimension, use) => use(indices[dimension] as Bounds));
  return meaningOf(
    c.mismatch(
      node,
      `${c.text(node.prefix)} has no bounds${type.category === "array" ? ", because it is unconstrained" : ""}`,
    ),
  );
}

function ofValue(c: Checker, node: Attribute, call: Application | undefined): Meaning | undefined {
  const key = keyOf(node.name);
  if (!OF_BOUNDS.has(key) && !/^(image|img|valid|valid_scalars|initialized)$/.test(key)) return undefined;
  const value = prefixValue(
    c,
    node.prefix,
    OF_BOUNDS.has(key) ? ({ category }) => category === "array" : () => true,
  );
  const { type } = value;
  if (isUnknown(type)) return meaningOf(spoiled([type], node));
  if (key.startsWith("im")) return isScalar(type) ? meaningOf(imageOf(c, value, node)) : undefined;
  if (!OF_BOUNDS.has(key)) {
    if (key === "valid" && !isScalar(type))
      return meaningOf(
        c.error(node, {
          message: `\`'Valid\` needs a scalar, not ${describe(type)}`,
          note: "`'Valid_Scalars` takes any value.",
        }),
      );
    // Every value that has been stored has passed its checks.
    const primitive = (subject: Value): boolean => isDefined(subject) || hasNoValue("A component");
    return meaningOf(operation("valid", primitive, BOOLEAN, [settle(c, value)], node));
  }
  if (type.category === "access") return meaningOf(dereference(c, node, type));
  if (type.category !== "array")
    return meaningOf(
      c.mismatch(
        node,
        `\`'${node.name.text}\` needs an array or a scalar subtype, but ${c.text(node.prefix)} is a value of type ${describe(type)}`,
      ),
    );
  return ofBounds(c, node, type, call, (dimension, use) => {
    const bounds = arrayBounds(value, dimension, node);
    return isStatic(bounds.low)
      ? use(bounds)
      : sharing(value, (array) => use(arrayBounds(array, dimension, node)));
  });
}

/** @param withBounds Builds a term from the bounds of a dimension. */
function ofBounds(
  c: Checker,
  node: Attribute,
  type: ArrayType,
  call: Application | undefined,
  withBounds: (dimension: number, use: (bounds: Bounds) => Term) => Term,
): Meaning {
  const [first, more] = call?.arguments ?? [];
  const number = first ? staticValue(resolve(c, first.value, plain(UNIVERSAL_INTEGER))) : 1;
  const index = more ? undefined : type.indices[Number(number) - 1];
  if (!index)
    return meaningOf(
      c.error(
        first?.value ?? node,
        `Expected a static dimension: \`${type.name}\` has ${counted(type.indices.length, "dimension")}`,
      ),
    );
  const get = (use: (bounds: Bounds) => Term): Term => ({
    ...withBounds(Number(number) - 1, use),
    root: undefined,
    subtype: undefined,
  });
  const [low, high] = [get((bounds) => bounds.low), get((bounds) => bounds.high)];
  const key = keyOf(node.name);
  if (key === "range")
    return { is: "range", subtype: { name: "", type: index.type, range: { low, high }, predicates: [] } };
  if (key !== "length") return meaningOf(key === "first" ? low : high);
  const length = (from: Discrete, to: Discrete): Integer => lengthOf(interval(from, to));
  return meaningOf(
    get((bounds) => fold(c, "length", () => length, UNIVERSAL_INTEGER, [bounds.low, bounds.high], node)),
  );
}

/** In a postcondition that stands alone, `F'Result` and `X'Old` are free variables of their own. */
function historical(c: Checker, node: Attribute, key: "result" | "old"): Meaning {
  const { olds, inference, subprogram } = c.context;
  const { prefix } = node;
  if (olds && inference)
    return inference.meaning(c.source.slice(node.start, node.end).replace(/\s+/g, " "), node);
  if (key === "old") return meaningOf(saved(c, node, olds, "a postcondition"));
  const named =
    (prefix.kind === "name" || prefix.kind === "selection" || prefix.kind === "literal") &&
    keyOf(prefix.name);
  if (olds && subprogram?.result && named === subprogram.routine.name.toLowerCase())
    return meaningOf({ ...read(subprogram.result, node), root: undefined });
  return meaningOf(
    c.error(node, `${c.text(node)} can stand only in the postcondition of a function ${c.text(prefix)}`),
  );
}

/** A value that is saved on entry to a subprogram or loop. */
function saved(c: Checker, node: Attribute, entry: Entry | undefined, place: string): Term {
  const name = `\`'${node.name.text}\``;
  if (!entry || !c.context.inAssertion) return c.error(node, `${name} can stand only in ${place}`);
  const value = settle(c, standalone(c, node.prefix));
  if (isUnknown(value.type)) return spoiled([value.type], node);
  if (mentionsInner(c, node.prefix, entry.scope))
    return c.error(node, {
      message: `${c.text(node.prefix)} has no value yet on entry`,
      note: `Move ${name} to the array or record, as in \`A'Old (I)\`.`,
    });
  const variable = temporary(value);
  if (value.kind === "variable") {
    variable.name = c.source.slice(node.start, node.end);
    entry.steps.push(define(variable, owned(value)));
    return { ...read(variable, node), root: undefined };
  }
  // The contract may never get to it, so a failed check counts only if it does.
  const caught = temporary({ type: UNKNOWN });
  const operands = [define(variable, owned(value)), define(variable, read(caught))];
  entry.steps.push({ kind: "try", variable: caught, type: NOTHING, operands, at: node });
  const primitive = (outcome: Value): Value => {
    if (outcome instanceof Fault) throw outcome;
    return outcome;
  };
  return operation("saved", primitive, value.type, [read(variable)], node, { subtype: value.subtype });
}

/** Whether it names a result, or something that is declared further in than `outer`. */
function mentionsInner(c: Checker, root: Expression, outer: Scope): boolean {
  const scopes = c.scope.around();
  const inner = scopes.slice(0, scopes.indexOf(outer));
  const isInner = (node: Expression): boolean =>
    isAttribute(node, "result") ||
    (node.kind === "name" && inner.some((scope) => scope.own(keyOf(node.name)).length > 0));
  return findNode(root, (node) => isInner(node as Expression)) !== undefined;
}
