// There are no proxies, so what remains of remoting is what ordinary code asks about it.
import { notSupported } from "../../../errors.ts";
import { isAssignable } from "../../../types/casting.ts";
import { findImplementation } from "../../../types/overrides.ts";
import { internalCalls } from "../../common/native-tables.ts";

function noProxies(): never {
  throw notSupported("remoting proxies");
}

export const remoting = [
  internalCalls("System.Runtime.Remoting.RemotingServices", (rt) => ({
    IsTransparentProxy: () => false,
    InternalExecute: noProxies,
    GetVirtualMethod(typeObject: number, info: number) {
      const { mirrors } = rt.library;
      const [type, method] = [rt.objects.typeFromObject(typeObject), mirrors.methodFrom(info)];
      if (type.isInterface || !isAssignable(type, method.owner)) return 0;
      return mirrors.method(findImplementation(type, method));
    },
  })),
  internalCalls("System.Runtime.Remoting.Proxies.RealProxy", {
    InternalGetProxyType: noProxies,
    InternalGetTransparentProxy: noProxies,
  }),
  internalCalls("System.Runtime.Remoting.Activation.ActivationServices", { EnableProxyActivation: noProxies }),
  internalCalls("System.Runtime.Remoting.Contexts.Context", {
    // A context that can never be entered needs no state in the runtime.
    RegisterContext() {},
    ReleaseContext() {},
  }),
];
