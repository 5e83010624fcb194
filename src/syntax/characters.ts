// Tables by character code. For the short tokens of most texts they are several times faster than a regular expression.

function asciiTable<T>(entry: (character: string) => T): T[] {
  return Array.from({ length: 128 }, (_, code) => entry(String.fromCharCode(code)));
}

/** The code at a position, with DEL standing for all that lies past ASCII or past the end. */
function codeAt(source: string, position: number): number {
  return position < source.length ? Math.min(source.charCodeAt(position), 127) : 127;
}

/** Some ASCII characters. */
export class CharacterSet {
  private readonly members: boolean[];

  constructor(pattern: RegExp) {
    this.members = asciiTable((character) => pattern.test(character));
  }

  at(source: string, position: number): boolean {
    return this.members[codeAt(source, position)] === true;
  }

  /** Where the run of them that starts at a position ends. */
  skip(source: string, position: number): number {
    while (this.at(source, position)) position++;
    return position;
  }
}

/** Finds the longest of some symbols at a position. */
export class SymbolSet {
  private readonly byFirst: string[][];

  constructor(symbols: readonly string[]) {
    const sorted = symbols.toSorted((a, b) => b.length - a.length);
    this.byFirst = asciiTable((first) => sorted.filter((symbol) => symbol.startsWith(first)));
  }

  at(source: string, position: number): string | undefined {
    const second = codeAt(source, position + 1);
    for (const symbol of this.byFirst[codeAt(source, position)] as string[]) {
      if (symbol.length === 1) return symbol;
      if (symbol.charCodeAt(1) === second && source.startsWith(symbol, position)) return symbol;
    }
    return undefined;
  }
}

/** Picks the choices whose pattern matches the character at a position. */
export class ByFirstCharacter<T> {
  private readonly choices: T[][];

  constructor(choices: [first: RegExp, choice: T][]) {
    this.choices = asciiTable((character) =>
      choices.filter(([first]) => first.test(character)).map(([, choice]) => choice),
    );
  }

  at(source: string, position: number): T[] {
    return this.choices[codeAt(source, position)] as T[];
  }
}
