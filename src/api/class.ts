// mono/metadata/class.h
import { checked } from "./core/checked.ts";
import { classOf, type MonoClass, MonoImage, wrap } from "./core/handles.ts";

export const mono_class_get_name = checked("mono_class_get_name", (klass: MonoClass): string => classOf(klass).name);

export const mono_class_get_namespace = checked(
  "mono_class_get_namespace",
  (klass: MonoClass): string => classOf(klass).namespace,
);

export const mono_class_get_image = checked("mono_class_get_image", (klass: MonoClass): MonoImage => {
  const { module } = classOf(klass);
  return wrap(MonoImage, klass.session, module);
});
