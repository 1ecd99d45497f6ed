.assembly extern mscorlib {}
.assembly 'tail-calls' {}

.class Own.Program extends [mscorlib]System.Object
{
  .method static int32 Down(int32 n)
  {
    ldarg.0 brtrue more
    ldc.i4.0 ret
    more: ldarg.0 ldc.i4.1 sub tail. call int32 Own.Program::Across(int32) ret
  }

  .method static int32 Across(int32 n) { jmp int32 Own.Program::Down(int32) }

  .method static int32 Faulting()
  {
    .try { ldnull throw } fault { ldc.i4.1 call int32 Own.Program::Down(int32) pop endfault }
  }

  .method static int32 ToFault() { tail. call int32 Own.Program::Faulting() ret }

  .method static int32 Main()
  {
    .entrypoint
    .try { call int32 Own.Program::ToFault() pop leave done } catch [mscorlib]System.Exception { pop leave done }
    done: ldc.i4.3 call int32 Own.Program::Down(int32) ret
  }
}
