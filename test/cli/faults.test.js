import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileText, runCilvm, withTemporaryFolder } from "../support/index.js";

test("spoiled memory gets one line and the managed stack", async () => {
  const source = `unsafe class Vandal {
    static void Main() {
      var bytes = new byte[1];
      fixed (byte* first = bytes) ((int*)first)[-4] = 4096;
      Use(bytes);
    }
    static void Use(object value) => value.ToString();
  }`;
  const { status, stderr } = await runCilvm([await compileText("vandal.cs", source, { options: ["-unsafe"] })]);
  expect(stderr).toMatch(/^cilvm: internal fault: [^\n]+\n {2}at Vandal:Use\n {2}at Vandal:Main\n$/);
  expect(status).toBe(70);
});

test.each([
  ["an object's vtable", "((int*)first)[-4] = int.MaxValue; bytes.GetType();"],
  ["a type's handle", "RuntimeHelpers.RunClassConstructor(Forge());"],
])("%s that is made up is a fault with no JavaScript in it", async (_, misuse) => {
  const source = `using System; using System.Runtime.CompilerServices;
  unsafe class Forger {
    static RuntimeTypeHandle Forge() { int value = int.MaxValue; return *(RuntimeTypeHandle*)&value; }
    static void Main() { var bytes = new byte[1]; fixed (byte* first = bytes) { ${misuse} } }
  }`;
  const { status, stderr } = await runCilvm([await compileText("forger.cs", source, { options: ["-unsafe"] })]);
  expect(stderr).toMatch(/^cilvm: internal fault: (Something that is not|Invalid use of memory)[^]+Forger:Main\n$/);
  expect(status).toBe(70);
});

const confusions = [
  ["an array's bytes", "call int32 [mscorlib]System.Buffer::ByteLength(class [mscorlib]System.Array) pop"],
  [
    "an array's initial data",
    `ldtoken field int32 Confused::data call void
    [mscorlib]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [mscorlib]System.Array,
      valuetype [mscorlib]System.RuntimeFieldHandle)`,
  ],
  ["a delegate", "call instance void [mscorlib]System.Action::Invoke()"],
];

test.each(confusions.flatMap((row) => ["--interpreter", "--stress=compile"].map((tier) => [row[0], tier, row[1]])))(
  "a string used for %s is a fault with no JavaScript in it, under %s",
  async (_, tier, misuse) => {
    const source = `.assembly extern mscorlib {} .assembly confused {}
    .class Confused extends [mscorlib]System.Object {
      .field static int32 data
      .method static void Misuse(object o) noinlining { ldarg.0 ${misuse} ret }
      .method static void Main() { .entrypoint ldstr "${"x".repeat(64)}" call void Confused::Misuse(object) ret }
    }`;
    const { status, stderr } = await runCilvm([tier, await compileText("confused.il", source)]);
    expect(stderr).toMatch(/^cilvm: internal fault: Something that is not [^\n]+\n( {2}at [^\n]+\n)*$/);
    expect(status).toBe(70);
  },
);

test("a method that is static by its signature alone is a bad image", async () => {
  const source = `class Split {
    static void Main() { try { Call(); } catch (System.BadImageFormatException e) { System.Console.Write(e.Message); } }
    static void Call() => Odd(0, 0, 0);
    static void Odd(sbyte a, ulong b, sbyte c) {}
  }`;
  const bytes = readFileSync(await compileText("split.cs", source));
  // The blob's length, the calling convention, the count, and void (int8, uint64, int8).
  bytes[bytes.indexOf(Buffer.from([6, 0, 3, 1, 4, 11, 4])) + 1] = 0x20;
  await withTemporaryFolder(async (cwd) => {
    writeFileSync(join(cwd, "split.exe"), bytes);
    expect((await runCilvm(["split.exe"], { cwd })).stdout).toMatch(/Split:Odd disagree on whether it is static/);
  });
});

test("an entry point with the wrong signature is named", async () => {
  const source = `.assembly extern mscorlib {} .assembly odd {}
    .method static void Start(float64 x) { .entrypoint ret }`;
  const { status, stderr } = await runCilvm([await compileText("odd.il", source)]);
  expect(stderr).toMatch(/^[^\n]*Start cannot be an entry point[^\n]+\n$/);
  expect(status).toBe(1);
});
