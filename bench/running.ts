import { analyze, type Language } from "../src/analysis";
import { demand, race, report } from "./measure";

interface Program {
  name: string;
  peer: () => bigint;
  /** The last expression gives what the peer does. B3 runs no statements, and only Dafny has comprehensions. */
  sources: Partial<Record<Language, string>>;
}

function fib(n: bigint): bigint {
  return n < 2n ? n : fib(n - 1n) + fib(n - 2n);
}

function loop(): bigint {
  let sum = 0n;
  for (let i = 0n; i < 1_000_000n; i++) sum = (sum + i * 7n) % 1_000_003n;
  return sum;
}

function sieve(): bigint {
  const size = 1_000_000n;
  const crossed = new Array<boolean>(Number(size)).fill(false);
  let count = 0n;
  for (let i = 2n; i < size; i++) {
    if (crossed[Number(i)]) continue;
    count++;
    for (let j = i + i; j < size; j += i) crossed[Number(j)] = true;
  }
  return count;
}

function comprehension(): bigint {
  const squares = new Set<bigint>();
  for (let x = 0n; x < 300_000n; x++) if (x % 3n === 0n) squares.add(x * x);
  return BigInt(squares.size);
}

const PROGRAMS: Program[] = [
  {
    name: "fib(27)",
    peer: () => fib(27n),
    sources: {
      dafny: "function Fib(n: nat): nat { if n < 2 then n else Fib(n - 1) + Fib(n - 2) }\nFib(27)",
      b3: "function Fib(n: int): int { if n < 2 n else Fib(n - 1) + Fib(n - 2) }\nFib(27)",
      skip: "fun fib(n: Int): Int { if (n < 2) n else fib(n - 1) + fib(n - 2) }\nfib(27)",
      spark:
        "function Fib (N : Natural) return Natural is (if N < 2 then N else Fib (N - 1) + Fib (N - 2));\nFib (27)",
    },
  },
  {
    name: "a loop of a million steps",
    peer: loop,
    sources: {
      dafny: `method Main() {
        var sum, i := 0, 0;
        while i < 1_000_000 { sum := (sum + i * 7) % 1_000_003; i := i + 1; }
        print sum;
      }`,
      skip: `fun run(): Int {
        sum = 0; i = 0;
        while (i < 1000000) { !sum = (sum + i * 7) % 1000003; !i = i + 1 };
        sum
      }\nrun()`,
      spark: `function Run return Integer is
        Sum, I : Integer := 0;
      begin
        while I < 1_000_000 loop Sum := (Sum + I * 7) mod 1_000_003; I := I + 1; end loop;
        return Sum;
      end Run;\nRun`,
    },
  },
  {
    name: "a sieve up to a million",
    peer: sieve,
    sources: {
      dafny: `method Main() {
        var crossed := new bool[1_000_000];
        var count := 0;
        for i := 2 to crossed.Length {
          if !crossed[i] {
            count := count + 1;
            var j := i + i;
            while j < crossed.Length { crossed[j] := true; j := j + i; }
          }
        }
        print count;
      }`,
      skip: `fun run(): Int {
        crossed = Array::mfill(1000000, false);
        count = 0;
        for (i in Range(2, 1000000)) {
          if (!crossed[i]) {
            !count = count + 1;
            j = i + i;
            while (j < 1000000) { crossed![j] = true; !j = j + i }
          }
        };
        count
      }\nrun()`,
      spark: `function Run return Integer is
        Crossed : array (0 .. 999_999) of Boolean := (others => False);
        Count, J : Integer := 0;
      begin
        for I in 2 .. Crossed'Last loop
          if not Crossed (I) then
            Count := Count + 1;
            J := I + I;
            while J <= Crossed'Last loop Crossed (J) := True; J := J + I; end loop;
          end if;
        end loop;
        return Count;
      end Run;\nRun`,
    },
  },
  {
    name: "a set comprehension",
    peer: comprehension,
    sources: { dafny: "|set x | 0 <= x < 300_000 && x % 3 == 0 :: x * x|" },
  },
];

/** Fixity's time includes parsing, checking and compiling. */
export async function running(language: Language): Promise<void> {
  for (const { name, peer, sources } of PROGRAMS) {
    const source = sources[language];
    if (source === undefined) continue;
    const expected = String(peer());
    const run = async (): Promise<void> => {
      const { results, output } = await analyze(source, { language });
      demand(results.at(-1)?.value ?? output, expected, `${name} in ${language}`);
    };
    const [ours = NaN, theirs = NaN] = await race([run, peer], 9);
    report({
      work: `${language}: ${name}`,
      beside: "JavaScript's BigInt",
      ours,
      theirs,
      unit: "ms",
      target: name === "fib(27)" ? 3 : 4,
    });
  }
}
