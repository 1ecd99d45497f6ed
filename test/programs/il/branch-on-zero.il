.assembly extern mscorlib {}
.assembly 'branch-on-zero' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  ldc.i8 0x100000000 brtrue.s A
  ldstr "the high word was ignored" call void [mscorlib]System.Console::WriteLine(string)
  A: ldnull brfalse.s B
  ldstr "null was true" call void [mscorlib]System.Console::WriteLine(string)
  B: ldstr "" brtrue C
  ldstr "an object was false" call void [mscorlib]System.Console::WriteLine(string)
  C: ldc.i4.0 conv.i brfalse D
  ldstr "native zero was true" call void [mscorlib]System.Console::WriteLine(string)
  D: nop br.s E
  E: ldstr "done" call void [mscorlib]System.Console::WriteLine(string)
  ret
}
