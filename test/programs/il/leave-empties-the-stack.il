.assembly extern mscorlib {}
.assembly 'leave-empties-the-stack' {}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .try { ldc.i4.1 ldc.i8 2 ldstr "left over" leave Done }
  finally { ldstr "finally" call void [mscorlib]System.Console::WriteLine(string) endfinally }
  Done: ldstr "done" call void [mscorlib]System.Console::WriteLine(string)
  ret
}
