import { explain, type Question } from "../analysis/explain";

/** The definition of the name after the `‸`: its signature, and the few characters from its place on. */
export async function definitionAt(language: string, marked: string): Promise<string> {
  const question = questionAt(language, marked);
  const { signature, at } = (await explain("reference", question))?.definition ?? {};
  if (signature === undefined) return "nothing";
  return at ? `${signature} @ ${question.source.slice(at.start, at.end + 4).trim()}` : signature;
}

/** The names that are offered at the `‸`. */
export async function membersAt(language: string, marked: string): Promise<string> {
  const members = await explain("members", questionAt(language, marked));
  return members?.map(({ name }) => name).join(" ") ?? "no place for a member";
}

function questionAt(language: string, marked: string): Question {
  const start = marked.indexOf("‸");
  return { language, source: marked.replace("‸", ""), inputs: {}, start, end: start };
}
