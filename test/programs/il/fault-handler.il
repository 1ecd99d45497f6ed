.assembly extern mscorlib {}
.assembly 'fault-handler' {}

.method static void Run(bool fail)
{
  .try
  {
    ldarg.0 brfalse.s Fine
    newobj instance void [mscorlib]System.Exception::.ctor() throw
    Fine: leave.s Done
  }
  fault { ldstr "fault" call void [mscorlib]System.Console::WriteLine(string) endfinally }
  Done: ldstr "normal" call void [mscorlib]System.Console::WriteLine(string)
  ret
}

.method static void Main()
{
  .entrypoint
  .maxstack 8
  .try { ldc.i4.0 call void Run(bool) ldc.i4.1 call void Run(bool) leave.s Done }
  catch [mscorlib]System.Exception { pop ldstr "caught" call void [mscorlib]System.Console::WriteLine(string) leave.s Done }
  Done: ret
}
