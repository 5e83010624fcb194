import type { SyntaxNode } from "../../../syntax/node";
import type { Definition } from "../../navigation";
import { isDiscrete, isEnumeration, isScalar, type Subtype, type Type } from "../ir/types";
import { type Aspect, keyOf } from "../syntax/tree";

// The attributes in common use. Fixity knows more than it offers.

export function attributesOfSubtype({ type, indices }: Subtype): Definition[] {
  return attributes([
    [isScalar(type), "First Last Range Min Max Succ Pred Image Value Base"],
    [type.category === "array" && indices !== undefined, "First Last Length Range"],
    [isDiscrete(type), "Pos Val"],
    [isEnumeration(type), "Enum_Rep Enum_Val"],
    [type.category === "modular", "Mod Modulus"],
    [type.category === "float", "Floor Ceiling Rounding Truncation Digits"],
    [type.category === "fixed", "Delta Small"],
    [isScalar(type), "Size"],
  ]);
}

export function attributesOfValue(type: Type, ancestors: SyntaxNode[]): Definition[] {
  return attributes([
    [type.category === "array", "First Last Length Range Reduce"],
    [isInPostcondition(ancestors), "Old"],
    [["pragma", "loop"].every((kind) => ancestors.some((node) => node.kind === kind)), "Loop_Entry"],
    [true, "Image"],
    [isScalar(type), "Valid Size"],
  ]);
}

/** Of the function around. */
export function attributesOfFunction(ancestors: SyntaxNode[]): Definition[] {
  return attributes([[isInPostcondition(ancestors), "Result"]]);
}

function isInPostcondition(ancestors: SyntaxNode[]): boolean {
  const aspect = ancestors.find((node): node is Aspect => node.kind === "aspect");
  return aspect !== undefined && ["post", "refined_post", "contract_cases"].includes(keyOf(aspect.name));
}

function attributes(groups: [applies: boolean, names: string][]): Definition[] {
  return groups
    .flatMap(([applies, names]) => (applies ? names.split(" ") : []))
    .map((name) => ({ name, category: "attribute", signature: `'${name}` }));
}
