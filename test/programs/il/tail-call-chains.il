// Long chains of tail calls that swap structs and scalars between frames of different sizes, and allocate on the way.
.assembly extern mscorlib {}
.assembly 'tail-call-chains' {}

.class sequential sealed Pair extends [mscorlib]System.ValueType {
  .field public int64 number
  .field public object boxed
}

.method static valuetype Pair Narrow(valuetype Pair a, int32 left, valuetype Pair b) {
  ldarg left brtrue more
  ldarg a ret
more:
  ldarga a ldarg a ldfld int64 Pair::number ldarg left conv.i8 add stfld int64 Pair::number
  ldarga a ldarg left box [mscorlib]System.Int32 stfld object Pair::boxed
  ldc.r8 1.0 ldarg b ldarg a ldarg b ldarg left
  tail. call valuetype Pair Wide(float64, valuetype Pair, valuetype Pair, valuetype Pair, int32)
  ret
}

.method static valuetype Pair Wide(float64 step, valuetype Pair a, valuetype Pair b, valuetype Pair c, int32 left) {
  ldarg c ldarg left ldarg step conv.i4 sub ldarg b
  ldftn valuetype Pair Narrow(valuetype Pair, int32, valuetype Pair)
  tail. calli valuetype Pair(valuetype Pair, int32, valuetype Pair)
  ret
}

.method static int32 Divide(int32 left) {
  ldc.i4.1 ldarg left div pop
  ldarg left ldc.i4.1 sub tail. call int32 Divide(int32) ret
}

.method static void Main() {
  .entrypoint
  .locals init (valuetype Pair pair, int32 round)
again:
  ldloc pair ldc.i4 501 ldloc pair call valuetype Pair Narrow(valuetype Pair, int32, valuetype Pair) stloc pair
  ldloc round ldc.i4.1 add dup stloc round ldc.i4 40 blt again
  ldloc pair ldfld int64 Pair::number call void [mscorlib]System.Console::WriteLine(int64)
  ldloc pair ldfld object Pair::boxed call void [mscorlib]System.Console::WriteLine(object)
  .try {
    ldc.i4 2000000 call int32 Divide(int32) pop leave done
  } catch [mscorlib]System.DivideByZeroException {
    pop ldstr "caught" call void [mscorlib]System.Console::WriteLine(string) leave done
  }
done:
  ret
}
