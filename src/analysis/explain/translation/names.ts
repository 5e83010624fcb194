import type { FrontEnd } from "../../../languages/front-end";
import { StaticAnalysis } from "../../static-analysis";
import { NotCarried, type Translatable } from "./writer";

/** Gives each name one that is free to use in another language, and the same one wherever it can. */
export class Names {
  /** Those that had to change for more than a capital. */
  readonly renamed = new Map<string, string>();
  private readonly given = new Map<string, string>();
  /** By the key that the other language knows them by. */
  private readonly used = new Set<string>();
  private readonly words: Set<string>;
  private readonly usable: Set<string>;

  /** @param words All that may be asked for. */
  constructor(
    private readonly from: FrontEnd,
    private readonly to: Translatable,
    words: string[],
  ) {
    this.words = new Set(words);
    this.usable = freeNames(to, [...new Set(words.map((word) => this.styled(word)))]);
  }

  of(name: string): string {
    const key = keyIn(this.from, name);
    const given = this.given.get(key) ?? this.choose(name);
    this.given.set(key, given);
    return given;
  }

  private choose(name: string): string {
    let chosen = this.styled(name);
    const isTaken = (other: string): boolean => this.used.has(keyIn(this.to, other));
    if (chosen === name && this.usable.has(name) && isTaken(name))
      throw new NotCarried("Names that differ only in letter case are one name there");
    const isAnother = keyIn(this.from, chosen) !== keyIn(this.from, name) && this.words.has(chosen);
    if (!this.usable.has(chosen) || isTaken(chosen) || isAnother) {
      const stem = this.styled(name.match(/[A-Za-z][A-Za-z\d]*/g)?.join("_") ?? "x");
      let number = 1;
      while (this.words.has(`${stem}_${number}`) || isTaken(`${stem}_${number}`)) number++;
      chosen = `${stem}_${number}`;
      this.renamed.set(name, chosen);
    }
    this.used.add(keyIn(this.to, chosen));
    return chosen;
  }

  private styled(name: string): string {
    return this.to.phrases.name?.(name) ?? name;
  }
}

/** The same for all spellings of one name. */
export function keyIn({ inputKey }: FrontEnd, name: string): string {
  return inputKey?.(name) ?? name;
}

/** Those that are neither ill-formed, nor reserved, nor part of the library. */
function freeNames(language: FrontEnd, words: string[]): Set<string> {
  const { keywords } = language.profile.lexicon;
  const names = words.filter((word) => {
    const { problems, expressions } = language.parse(word);
    return problems.length === 0 && expressions[0]?.kind === "name" && !keywords.includes(word);
  });
  const { parsed, checked } = new StaticAnalysis(language, names.join("\n\n"), { check: true });
  const free = parsed.expressions.filter((node) => checked?.freeVariables(node).length === 1);
  return new Set(free.map(({ start, end }) => parsed.source.slice(start, end)));
}
