/** The options on or around a block, by their names after `data-fixity-`. `data-fixity` itself is `live`. */
export type Marks = Partial<Record<"live" | "language" | "prelude" | "inputs" | "continue" | "skip", string>>;

/** A code block as a file has it. Each of its lines stands on a line of its own there. */
export interface RawBlock {
  /** The language that it names itself, if any. */
  name: string;
  text: string;
  /** Where its text begins, from 0. */
  line: number;
  marks: Marks;
  /** Its text is HTML, in which `<` and `&` are escaped. */
  isEscaped?: boolean;
}

/** An option that takes no value may be a class too, since reStructuredText has no other attributes. */
export function marksInClasses(classes: string[]): Marks {
  return Object.fromEntries(
    classes.flatMap((name) => {
      const flag = /^fixity-(on|off|continue|skip)$/.exec(name)?.[1];
      if (flag === undefined) return [];
      return [flag === "on" || flag === "off" ? ["live", flag] : [flag, ""]];
    }),
  );
}

const ATTRIBUTE = /([^\s=<>{}"'/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>}]+)))?/g;

/** Reads those of an HTML tag, or of a list such as `{.dafny data-fixity-inputs="x = 1"}`. */
export function attributesIn(text: string, decode = (value: string): string => value): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = "", double, single, bare]) => [
      name,
      decode(double ?? single ?? bare ?? ""),
    ]),
  );
}

export function classesIn(attributes: Map<string, string>): string[] {
  const dotted = [...attributes.keys()].flatMap((name) => (name.startsWith(".") ? [name.slice(1)] : []));
  return [...dotted, ...(attributes.get("class")?.split(/\s+/) ?? [])];
}

export function marksIn(attributes: Map<string, string>): Marks {
  const options = [...attributes].flatMap(([name, value]) => {
    const option = /^data-fixity(?:-(\w+))?$/.exec(name);
    return option ? [[option[1] ?? "live", value]] : [];
  });
  return { ...marksInClasses(classesIn(attributes)), ...(Object.fromEntries(options) as Marks) };
}
