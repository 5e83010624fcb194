import type { FrontEnd } from "../../../languages/front-end";
import type { SyntaxNode } from "../../../syntax/node";
import { NAME } from "../../../syntax/token";
import type { InputTexts } from "../../inputs";
import type { StaticAnalysis } from "../../static-analysis";
import { keyIn, Names } from "./names";
import { UNTYPED_ARRAY } from "./sequences";
import { type Original, Translator } from "./translator";
import { NotCarried, type Translatable, Writer } from "./writer";

export interface Translation {
  source: string;
  /** The same, with the parentheses that keep the original's grouping. */
  faithful: string;
  inputs: InputTexts;
  /** Sentences, with code between backticks. */
  notes: string[];
}

/** Some expressions of a checked text, with the inputs that they use. */
export interface Passage {
  frontEnd: FrontEnd;
  statics: StaticAnalysis;
  roots: SyntaxNode[];
  inputs: InputTexts;
}

/** One for each reading that the other language has, or else the reason why there is none. */
export async function translationsOf(
  passage: Passage,
  target: FrontEnd,
): Promise<Translation[] | { reason: string }> {
  const [from, to] = await Promise.all([withPhrasebook(passage.frontEnd), withPhrasebook(target)]);
  try {
    const all = (to.guide.spellings.remainder ?? []).map((remainder) =>
      translate(from, passage, new Writer(to, remainder)),
    );
    return all.filter(({ source }, index) => source !== all[index - 1]?.source);
  } catch (thrown) {
    if (!(thrown instanceof NotCarried)) throw thrown;
    return { reason: thrown.message };
  }
}

async function withPhrasebook(frontEnd: FrontEnd): Promise<Translatable> {
  return { ...frontEnd, ...(await frontEnd.guide.phrasebook()) };
}

function translate(frontEnd: Translatable, { statics, roots, inputs }: Passage, writer: Writer): Translation {
  const [start, end] = [roots[0]?.start ?? 0, roots.at(-1)?.end ?? 0];
  const words = statics.parsed.tokens.filter(
    (token) => token.type === NAME && start <= token.start && token.end <= end,
  );
  const names = new Names(
    frontEnd,
    writer.language,
    words.map(({ text }) => text),
  );
  const original = originalOf(frontEnd, statics, roots);
  const write = (translator: Translator): string =>
    roots.map((root) => translator.translate(root)).join("\n");
  const translator = new Translator(original, writer, names);
  const source = write(translator);
  const isSequence = (root: SyntaxNode): boolean =>
    frontEnd.idiomOf(root, original.typeOf)?.is === "sequence";
  if (writer.language.phrases.sequences?.firstIndex && roots.some(isSequence))
    throw new NotCarried(UNTYPED_ARRAY);
  const renamings = Array.from(
    names.renamed,
    ([name, given]) => `\`${given}\` stands for \`${name}\`, which is no free name here.`,
  );
  return {
    source,
    faithful: write(new Translator(original, writer, names, true)),
    notes: [...translator.notes, ...renamings],
    inputs: Object.fromEntries(
      Object.entries(inputs).map(([name, text]) => [
        names.of(name),
        translateInput(frontEnd, text, writer, names),
      ]),
    ),
  };
}

/** What is not carried over, such as a string, is often written alike. */
function translateInput(frontEnd: Translatable, text: string, writer: Writer, names: Names): string {
  const [root] = frontEnd.parse(text).expressions;
  const original = { frontEnd, source: text, typeOf: (): undefined => undefined };
  try {
    return root ? new Translator(original, writer, names, true).translate(root) : text;
  } catch (thrown) {
    if (!(thrown instanceof NotCarried)) throw thrown;
    return text;
  }
}

function originalOf(
  frontEnd: Translatable,
  { parsed: { source }, checked }: StaticAnalysis,
  roots: SyntaxNode[],
): Original {
  const free = roots.flatMap((root) => checked?.freeVariables(root) ?? []);
  const guesses = new Map(free.map(({ name, type }) => [keyIn(frontEnd, name), type]));
  const guess = ({ kind, start, end }: SyntaxNode): string | undefined =>
    kind === "name" ? guesses.get(keyIn(frontEnd, source.slice(start, end))) : undefined;
  return { frontEnd, source, typeOf: (node) => checked?.typeOf(node) ?? guess(node) };
}
