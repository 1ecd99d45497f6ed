// mono/metadata/loader.h
import { checked } from "./core/checked.ts";
import { methodOf, MonoClass, type MonoMethod, wrap } from "./core/handles.ts";

export const mono_method_get_name = checked(
  "mono_method_get_name",
  (method: MonoMethod): string => methodOf(method).name,
);

export const mono_method_get_class = checked("mono_method_get_class", (method: MonoMethod): MonoClass => {
  const { owner } = methodOf(method);
  return wrap(MonoClass, method.session, owner);
});
