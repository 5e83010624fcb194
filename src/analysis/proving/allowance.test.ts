import { expect, test } from "vitest";
import { paceOf } from "../../solver/pace";
import { SolverTimeout } from "../../solver/solver";
import { localSolver } from "../../testing";
import { loadLanguage } from "../registry";
import { Prover } from "./prover";

const SETS = "forall s: set<int> :: s * s == s";
const workOf = ({ script }) => Number(/:rlimit (\d+)/.exec(script)[1]);
const exhausted = (request) => [
  "unknown",
  `(:reason-unknown "canceled")\n(:rlimit-count ${workOf(request)})`,
];

/** The judgement of each claim, with the requests that it made. */
async function judged(source, answer, isPatient = false) {
  let requests;
  const solver = async (request) => {
    requests.push(request);
    return answer(request);
  };
  const prover = new Prover(await loadLanguage("dafny"), source, solver, isPatient);
  const all = [];
  for (const claim of (await prover.agenda(true)).claims) {
    requests = [];
    all.push({ ...(await prover.judge(claim)), requests });
  }
  return all;
}

test("a deadline is missed only once", async () => {
  const [judgement] = await judged(SETS, () => Promise.reject(new SolverTimeout("Too late")));
  expect(judgement).toMatchObject({ verdict: "unknown", mayTakeLonger: true, requests: [{ seconds: 2 }] });
});

test("trying longer gives Z3 twenty times the work and the time", async () => {
  const [[usual], [patient]] = [
    await judged("x < x + 1", localSolver),
    await judged("x < x + 1", localSolver, true),
  ];
  const [first, second] = [usual.requests[0], patient.requests[0]];
  expect([workOf(second) / workOf(first), second.seconds / first.seconds]).toEqual([20, 20]);
});

test.each([
  ['(:reason-unknown "canceled")', true],
  ['(:reason-unknown "incomplete quantifiers")\n(:quant-instantiations 1000000)', true],
  ['(:reason-unknown "incomplete quantifiers")\n(:quant-instantiations 10)', false],
])("after %j, whether trying longer may help is %s", async (details, mayTakeLonger) => {
  expect(await judged(SETS, () => ["unknown", details])).toMatchObject([{ mayTakeLonger }]);
});

const RECURSIONS = Array.from(
  { length: 12 },
  (_, index) => `function F${index}(n: nat): int { if n == 0 then ${index} else F${index}(n - 1) }\n`,
).join("");

test("a claim and all that it needs share two seconds of work", async () => {
  const calls = Array.from({ length: 12 }, (_, index) => `F${index}(n)`);
  const source = `${RECURSIONS}0 <= n < 9 ==> ${calls.join(" + ")} == 66`;
  const [{ requests, mayTakeLonger }] = await judged(source, exhausted);
  const spent = requests.reduce((sum, request) => sum + workOf(request) / paceOf(request.script), 0);
  expect(spent).toBeLessThanOrEqual(2000);
  expect(spent).toBeGreaterThan(1000);
  expect(mayTakeLonger).toBe(true);
});

test("what one claim had no work left for, the next one proves", async () => {
  const isEasy = ({ script }) => !/F[0-4]!/.test(script);
  const lemma = "lemma L(n: nat) ensures F5(n) == 5 { if n > 0 { L(n - 1); } }";
  const calls = [0, 1, 2, 3, 4, 5].map((index) => `F${index}(n)`);
  const source = `${RECURSIONS}0 <= n < 9 ==> ${calls.join(" + ")} == 15\n${lemma}`;
  const all = await judged(source, (request) =>
    isEasy(request) ? localSolver(request) : exhausted(request),
  );
  expect(all.map(({ verdict }) => verdict)).toEqual(["unknown", "proved"]);
});

test("a proof that takes the last of the work is still checked for contradictions", async () => {
  const costly = async (request) => [(await localSolver(request))[0], "(:rlimit-count 1000000000)"];
  const all = await judged("requires x > 0 && x < 0\nassert x == 5;", costly);
  expect(all.at(-1).reason).toMatch(/contradict/);
});

test("a run gets only what is left, and may take longer", async () => {
  const costly = () => ["unknown", '(:reason-unknown "incomplete")\n(:rlimit-count 1000000000)'];
  const source = "function F(n: nat): bool { n == 0 || F(n - 1) }\n|set i | 0 <= i < 2_000_000 && F(9)| > 0";
  expect(await judged(source, costly)).toMatchObject([{ verdict: "unknown", mayTakeLonger: true }]);
});

test("a counterexample that may never get to the claim refutes nothing", async () => {
  const costly = async (request) => [
    (await localSolver(request))[0],
    "((x (- 1)))(:rlimit-count 1000000000)",
  ];
  const [{ reason }] = await judged("while x < 0 decreases * {}\nassert x >= 0;", costly);
  expect(reason).toMatch(/a statement above may never end/);
});

test.each([
  ["(assert (< (* 2 x) (div y (- 3))))", 2500],
  ["(assert (= (* (/ 1.0 2.0) x) y))", 2500],
  ["(assert (forall ((x Int)) (< (mod x 2) 2)))", 300],
  ["(assert (< (* 2 x y) 0))", 75],
  ["(assert (< (mod 2 y) 0))", 75],
  ["(declare-const s (Seq Int))", 75],
])("the pace of %s is %i", (commands, pace) => {
  expect(paceOf(commands)).toBe(pace);
});
