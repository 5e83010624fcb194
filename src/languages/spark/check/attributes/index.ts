import type { Integer } from "../../../../machine/integer";
import { counted } from "../../../../syntax/diagnostic";
import { type IrNode, isStatic, poisoned, sharing } from "../../ir/nodes";
import {
  type ArrayType,
  type Bounds,
  describe,
  isScalar,
  isUnknown,
  plain,
  type Subtype,
  UNIVERSAL_INTEGER,
} from "../../ir/types";
import { type Application, type Attribute, keyOf } from "../../syntax/tree";
import { type Discrete, lengthOf } from "../../values";
import { interval } from "../../values/arrays";
import { staticValue } from "../../values/bounds";
import { update } from "../aggregates/updates";
import type { Checker } from "../checker";
import { resolve } from "../expressions";
import { reduction } from "../expressions/iteration";
import { fold } from "../expressions/statics";
import { denote, isName, type Meaning, meaningOf, prefixValue } from "../names";
import { arrayBounds, dereference } from "../names/components";
import type { Usage } from "../top-level/free-names";
import { historyAttribute } from "./history";
import { imageFunction, IMAGES } from "./images";
import { isObjectAttribute, objectAttribute, sizeAttribute } from "./objects";
import { scalarAttribute } from "./scalars";

const OF_BOUNDS = new Set(["first", "last", "length", "range"]);

/** Whether the parentheses after it belong to it. Other attributes that take arguments are functions. */
export function takesArguments({ name }: Attribute): boolean {
  const key = keyOf(name);
  return OF_BOUNDS.has(key) || key === "update" || key === "reduce";
}

export function attribute(c: Checker, node: Attribute, call?: Application): Meaning {
  const key = keyOf(node.name);
  const { prefix } = node;
  if (key === "result" || key === "old" || key === "loop_entry") return historyAttribute(c, node, key);
  if (key === "reduce" && call) return meaningOf(reduction(c, node, call));
  if (key === "update" && call) return meaningOf(update(c, prefixValue(c, prefix), call.arguments, call));
  if (key === "reduce" || key === "update")
    return meaningOf(c.error(node, `\`'${node.name.text}\` needs arguments`));

  const meaning = isName(prefix) ? denote(c, prefix) : undefined;
  if (meaning?.is === "undecided") return meaningOf(meaning.note(usageOf(key)));
  if (meaning?.is === "unknown") return meaning;
  const found =
    meaning?.is === "subtype" ? ofSubtype(c, node, meaning.subtype, call) : ofValue(c, node, call);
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

const OF_TYPES =
  /^(base|class|succ|pred|pos|val|min|max|mod|modulus|value|width|digits|delta|small|floor|ceiling|rounding|truncation|enum_val)$/;

/** What an attribute tells of an undeclared prefix. */
function usageOf(key: string): Usage {
  if (OF_BOUNDS.has(key)) return key === "length" ? "array" : "bounds";
  return OF_TYPES.test(key) ? "type" : "prefix";
}

function ofSubtype(
  c: Checker,
  node: Attribute,
  subtype: Subtype,
  call: Application | undefined,
): Meaning | undefined {
  const { type, indices } = subtype;
  const key = keyOf(node.name);
  if (isUnknown(type)) return meaningOf(poisoned([type], node));
  if (key === "class")
    return meaningOf(c.unsupported(node, "Fixity does not check class-wide types and dispatching calls"));
  const size = sizeAttribute(node, subtype);
  if (size) return meaningOf(size);
  if (IMAGES.has(key)) return { is: "overloads", candidates: [imageFunction(c, node, subtype)] };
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
  if (!OF_BOUNDS.has(key) && !isObjectAttribute(key)) return undefined;
  const value = prefixValue(
    c,
    node.prefix,
    OF_BOUNDS.has(key) ? ({ category }) => category === "array" : () => true,
  );
  const { type } = value;
  if (isUnknown(type)) return meaningOf(poisoned([type], node));
  if (!OF_BOUNDS.has(key)) {
    const ir = objectAttribute(c, node, value);
    return ir && meaningOf(ir);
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

/** @param withBounds Builds an IR node from the bounds of a dimension. */
function ofBounds(
  c: Checker,
  node: Attribute,
  type: ArrayType,
  call: Application | undefined,
  withBounds: (dimension: number, use: (bounds: Bounds) => IrNode) => IrNode,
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
  const get = (use: (bounds: Bounds) => IrNode): IrNode => ({
    ...withBounds(Number(number) - 1, use),
    root: undefined,
    subtype: undefined,
  });
  const low = get((bounds) => bounds.low);
  const high = get((bounds) => bounds.high);
  const key = keyOf(node.name);
  if (key === "range")
    return { is: "range", subtype: { name: "", type: index.type, range: { low, high }, predicates: [] } };
  if (key !== "length") return meaningOf(key === "first" ? low : high);
  const length = (from: Discrete, to: Discrete): Integer => lengthOf(interval(from, to));
  return meaningOf(
    get((bounds) => fold(c, "length", () => length, UNIVERSAL_INTEGER, [bounds.low, bounds.high], node)),
  );
}
