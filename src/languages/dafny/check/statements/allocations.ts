import type { NewArray, NewObject, TypeSegment } from "../../syntax/tree";
import type { Checker } from "../checker";
import { bindArguments } from "../expressions/calls";
import { inferInteger } from "../expressions/collections";
import { memberUse } from "../expressions/names";
import { findMember } from "../names/lookup";
import { isElided } from "../names/symbols";
import { findPath, resolvePath } from "../names/type-names";
import { ANY, arrow, INT, layersOf, shape, sized, type Type } from "../types";
import { quoted } from "../types/text";

export function inferAllocation(c: Checker, node: NewObject | NewArray): Type {
  c.model.usesHeap = true;
  return node.kind === "new array" ? inferArray(c, node) : inferObject(c, node);
}

function inferArray(c: Checker, node: NewArray): Type {
  const { dimensions, initializer, elements = [] } = node;
  const element = node.type ? c.resolve(node.type) : c.fresh();
  for (const size of dimensions) inferInteger(c, size, "An array's size");
  if (initializer)
    c.expect(
      initializer,
      arrow(
        dimensions.map(() => INT),
        element,
      ),
      "The function that gives the elements",
    );
  for (const value of elements) c.expect(value, element, "An element");
  c.mustDetermine(element, node, "the type of this array's elements");
  return sized("array", Math.max(1, dimensions.length), element);
}

function inferObject(c: Checker, node: NewObject): Type {
  const given = node.arguments ?? [];
  for (const { value } of given) c.infer(value);
  const segments = node.type.kind === "named type" ? node.type.segments : [];
  // In `new A.B(…)`, B is either a class in the module A or a constructor of the class A.
  const named =
    node.arguments && segments.length > 1 && findPath(c, segments, false)?.is !== "type"
      ? segments.at(-1)
      : undefined;
  const type = named ? resolvePath(c, segments.slice(0, -1)) : c.resolve(node.type);
  const known = shape(type);
  if (known.tag === "any") return ANY;
  if (layersOf(type)[0]?.nullable)
    return c.error(node.type, "`new` never gives `null`, so its class takes no `?`");
  if ((known.tag === "object" || known.tag === "array") && !node.arguments) return type;
  const { symbol } = known;
  if (isElided(symbol)) {
    c.model.elidedCalls.add(node);
    return type;
  }
  if (symbol?.form !== "class" && symbol?.form !== "iterator")
    return c.error(node.type, `\`new\` needs a class, and ${quoted(type)} is not one`);

  const hasConstructors = [...symbol.members.values()].some(({ form }) => form === "constructor");
  if (!node.arguments && !hasConstructors) return type;
  const segment = named ?? { name: (segments.at(-1) as TypeSegment).name };
  const found = node.arguments && findMember(known, named?.name.text ?? "");
  if (
    !found ||
    (found.member.form !== "constructor" && (hasConstructors || found.member.form !== "method"))
  ) {
    c.error(segment.name, `\`${symbol.name}\` ${constructorFault(node, named)}`);
    return type;
  }
  const use = memberUse(c, found.member, "target", found.holder, segment);
  c.model.meanings.set(node, use);
  bindArguments(c, node, found.member.name, found.member.parameters, given, use.substitution);
  return type;
}

function constructorFault(node: NewObject, named: TypeSegment | undefined): string {
  if (named) return `has no constructor \`${named.name.text}\``;
  return node.arguments ? "has no constructor without a name" : "has constructors, so `new` must call one";
}
