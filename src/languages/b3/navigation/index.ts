import type { Parsed } from "../../../syntax/document";
import type { Token } from "../../../syntax/token";
import {
  type Definition,
  endOf,
  heading,
  type Navigator,
  type Occurrence,
  quotation,
} from "../../navigation";
import type { FunctionSymbol, Local, Model } from "../check/model";
import { nameOf } from "../check/types";
import type { Item, Procedure, Variable } from "../syntax/tree";

/** B3 has no members. */
export function navigatorOf(model: Model, parsed: Parsed): Navigator {
  const items = parsed.tree.items as Item[];
  return { definitionOf: (occurrence) => definitionOf(model, items, occurrence), membersAt: () => undefined };
}

/** Types, functions and procedures each have one name space for the whole text, so a name's place says which it is in. */
function definitionOf(model: Model, items: Item[], occurrence: Occurrence): Definition | undefined {
  const { name } = occurrence;
  const node = occurrence.node as Item | Variable;
  const isOwnName = "name" in node && node.name === name;
  switch (node.kind) {
    case "name":
    case "old":
      return isOwnName ? ofLocal(model.locals.get(node)) : undefined;
    case "variable":
      if (name === node.type) return ofType(items, name);
      return isOwnName ? ofLocal(model.locals.get(node)) : undefined;
    case "call":
      return isOwnName ? ofFunction(model, model.callees.get(node)) : undefined;
    case "procedure":
    case "procedure call":
      return isOwnName ? ofProcedure(model, model.procedures.get(name.text)) : undefined;
    case "function":
    case "tagger":
      if (name === (node.kind === "function" ? node.result : node.subject)) return ofType(items, name);
      return ofFunction(model, model.functions.get(name.text));
    case "axiom":
      return ofFunction(model, model.functions.get(name.text));
    case "custom literal":
      return name === node.type ? ofType(items, name) : undefined;
    case "type":
      return ofType(items, name);
    default:
      return undefined;
  }
}

function ofLocal(local: Local | undefined): Definition | undefined {
  if (!local?.node) return undefined;
  const { name, type, node } = local;
  return { name, category: "variable", signature: `${name}: ${nameOf(type)}`, at: node.name };
}

function ofType(items: Item[], { text }: Token): Definition | undefined {
  const node = items.find((item) => item.kind === "type" && item.name.text === text);
  if (node?.kind !== "type") return undefined;
  return { name: text, category: "type", signature: `type ${text}`, at: node.name };
}

function ofFunction({ source }: Model, symbol: FunctionSymbol | undefined): Definition | undefined {
  if (!symbol?.node) return undefined;
  const { name, role, node, parameters, result } = symbol;
  const end = node.kind === "tagger" ? node.end : endOf([node.result, node.tagger, ...node.when]);
  const signature =
    role === "inverse" || role === "tag"
      ? `function ${name}(${parameters.map(nameOf).join(", ")}): ${nameOf(result)}`
      : heading(source, node, end, "{");
  return { name, category: "routine", signature, at: node.name };
}

function ofProcedure({ source }: Model, node: Procedure | undefined): Definition | undefined {
  if (!node) return undefined;
  const signature = quotation(source, { start: node.start, end: node.body?.start ?? node.end });
  return { name: node.name.text, category: "routine", signature, at: node.name };
}
