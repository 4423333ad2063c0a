import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { translations } from "../i18n/language";
import { Button, Notice } from "./blocks";

const t = translations({
  en: {
    loading: "Loading…",
    failed: "This part could not be loaded. Check the connection. What you typed is kept.",
    reload: "Reload",
  },
  id: {
    loading: "Memuat…",
    failed: "Bagian ini tidak dapat dimuat. Periksa sambungan. Isian Anda tetap ada.",
    reload: "Muat ulang",
  },
});

/** A component that is downloaded when first shown. A `silent` one shows nothing until then, or if that fails. */
export function lazy<P extends object>(
  load: () => Promise<{ default: ComponentType<P> }>,
  { silent = false } = {},
): FunctionComponent<P> {
  const state = signal<ComponentType<P> | "loading" | "failed">("loading");
  return function Lazy(props) {
    useEffect(() => {
      load().then(
        (module) => (state.value = module.default),
        () => (state.value = "failed"),
      );
    }, []);
    const Loaded = state.value;
    if (typeof Loaded !== "string") return <Loaded {...props} />;
    return silent ? null : <NotLoaded state={Loaded} />;
  };
}

export function NotLoaded({ state }: { state: "loading" | "failed" }) {
  if (state === "loading") return <p class="loading">{t().loading}</p>;
  // Browsers remember a failed import, so only a reload tries again.
  return (
    <Notice kind="error">
      <p>{t().failed}</p>
      <Button onClick={() => location.reload()}>{t().reload}</Button>
    </Notice>
  );
}
