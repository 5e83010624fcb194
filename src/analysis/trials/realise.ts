import type { InputText, RoutineInput } from "../../languages/runnable";
import { Routine, type Steps } from "../../machine/code";
import { fail } from "../../machine/fault";
import type { Value } from "../../machine/value";
import { formOf, type Sample } from "./samples";

/** The references made so far. One is listed once its target is complete, so there are no cycles within an input. */
class References<T> {
  private readonly byType = new Map<string, T[]>();

  add(type: string, reference: T): T {
    this.byType.set(type, [...(this.byType.get(type) ?? []), reference]);
    return reference;
  }

  get(type: string, ordinal: bigint): T {
    return this.byType.get(type)?.[Number(ordinal) - 1] as T;
  }
}

/** The samples as source text, one for each input. A reference that is a whole input goes by that input's name. */
export function write(inputs: readonly RoutineInput[], samples: readonly Sample[]): InputText[] {
  const references = new References<string>();
  let count = 0;
  return inputs.map(({ name: inputName }, index) => {
    const statements: string[] = [];
    const text = (sample: Sample, isWhole = false): string => {
      const { shape, choice } = sample;
      if (shape.kind === "number") return shape.write(choice);
      const passesOn = shape.kind === "variant" && formOf(sample).isTransparent === true;
      const parts = sample.parts.map((part) => text(part, isWhole && passesOn));
      if (shape.kind === "list") return shape.write(parts);
      if (shape.kind === "variant") return formOf(sample).write(parts);
      const [target] = parts;
      if (target === undefined) return references.get(shape.type, choice);
      const standsAlone = isWhole && !target.includes("\n");
      const name = references.add(shape.type, standsAlone ? inputName : `object${++count}`);
      if (standsAlone) return target;
      statements.push(shape.declare(name, target));
      return name;
    };
    const expression = text(samples[index] as Sample, true);
    return { setUp: statements.join(" "), expression };
  });
}

/** The samples as values. Fails if one is not of its type. */
export function* build(samples: readonly Sample[], references = new References<Value>()): Steps<Value[]> {
  const values: Value[] = [];
  for (const sample of samples) {
    const { shape, parts } = sample;
    const made = compose(sample, parts.length > 0 ? yield* build(parts, references) : [], references);
    const value = made instanceof Routine ? yield* made.steps : made;
    if (shape.admits && !(yield* shape.admits(value)))
      fail("None of the values that were tried meets its type's constraint");
    values.push(value);
  }
  return values;
}

function compose(sample: Sample, parts: Value[], references: References<Value>): Value {
  const { shape, choice } = sample;
  switch (shape.kind) {
    case "number":
      return shape.build?.(choice);
    case "list":
      return shape.build?.(parts);
    case "variant":
      return formOf(sample).build?.(parts);
    case "reference":
      return choice === 0n ? references.add(shape.type, parts[0]) : references.get(shape.type, choice);
  }
}
