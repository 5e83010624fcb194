// Tests the routines of one text. To stop it, the page ends this worker, and with it any Z3 that it has started.
import type { Claim } from "../analysis/contract";
import { loadLanguage } from "../analysis/registry";
import { Tester } from "../analysis/trials/tester";
import { Session } from "../solver/session";
import { leadIn, shifted } from "./prelude";
import type { TestReply, TestRequest } from "./test-protocol";
import { spawnZ3 } from "./z3-thread";

const reply = (message: TestReply): void => self.postMessage(message);

let session: Session | undefined;

export function hear(request: TestRequest): void {
  test(request).catch((error: unknown) => reply({ type: "failed", reason: String(error) }));
}

async function test({ language, source, prelude, seed }: TestRequest): Promise<void> {
  const frontEnd = await loadLanguage(language);
  const judgeLastClaim = async (text: string): Promise<Claim | undefined> => {
    reply({ type: "solving" });
    session ??= new Session(spawnZ3);
    return (await import("../analysis/trials/last-claim")).judgeLastClaim(frontEnd, text, session.solver);
  };
  const lead = leadIn(prelude);
  const tester = new Tester(frontEnd, lead + source, { seed, judgeLastClaim });
  const runnables = (await tester.runnables()).filter(({ end }) => end > lead.length);
  reply({
    type: "routines",
    trials: runnables.map(({ start, end, name }) => shifted({ start, end, name }, lead)),
  });
  for (const [index, runnable] of runnables.entries()) {
    const { diagnostic, ...trial } = await tester.test(runnable);
    reply({
      type: "trial",
      index,
      trial: { ...shifted(trial, lead), diagnostic: diagnostic && shifted(diagnostic, lead) },
    });
  }
  reply({ type: "finished" });
}
