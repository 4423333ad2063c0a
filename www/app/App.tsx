import "./app.css";
import type { ComponentType } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { Calculator } from "../screens/calculator/Calculator";
import { language } from "../kit/i18n/language";
import { Button, lazy, Notice } from "../kit/ui";
import { Header, Questions } from "./Header";
import { t } from "./messages";
import { route } from "../platform/route";
import { appState } from "./start";

const SCREENS = new Map<string, ComponentType>([
  ["", Calculator],
  ["need", lazy(() => import("../screens/need"))],
  ["offer", lazy(() => import("../screens/offer"))],
  ["proposal", lazy(() => import("../screens/proposal"))],
  ["products", lazy(() => import("../screens/products"))],
  ["q", lazy(() => import("../screens/link"))],
  ["saved", lazy(() => import("../screens/saved"))],
  ["settings", lazy(() => import("../screens/settings"))],
  ["workbench", lazy(() => import("../screens/workbench"))],
  ["papers", lazy(() => import("../screens/papers"))],
]);
const Notices = lazy(() => import("./Notices"), { silent: true });

export function App() {
  const screen = route.value[0] ?? "";
  const main = useRef<HTMLElement>(null);
  const shown = useRef(screen);

  useLayoutEffect(() => {
    const name = new Map(Object.entries({ ...t().screens, ...t().questions })).get(screen);
    document.documentElement.lang = language.value;
    document.title = screen && name ? `${name} · Sehidup` : `Sehidup · ${t().tagline}`;
  }, [screen, language.value]);

  // As on a new page: start at the top, with the keyboard and screen reader at the content.
  useEffect(() => {
    if (shown.current === screen) return;
    shown.current = screen;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [screen]);

  return (
    <>
      <button type="button" class="button skip" onClick={() => main.current?.focus()}>
        {t().skip}
      </button>
      <Header />
      <main ref={main} tabIndex={-1}>
        <Questions />
        <Screen key={screen} name={screen} />
      </main>
      <footer class="colophon">
        <p>{t().footer}</p>
        {appState.value === "ready" && <Notices />}
      </footer>
    </>
  );
}

function Screen({ name }: { name: string }) {
  const [crash] = useErrorBoundary((error) => console.error(error));
  const state = appState.value;
  if (state === "loading") return <p class="loading">{t().loading}</p>;
  if (state !== "ready" || crash) {
    return (
      <Notice kind="error">
        <p>{state === "ready" ? t().crashed : t()[state]}</p>
        <Button onClick={() => location.reload()}>{t().reload}</Button>
      </Notice>
    );
  }
  const Found = SCREENS.get(name);
  if (Found) return <Found />;
  return (
    <div class="stack">
      <h1>{t().notFound}</h1>
      <p>
        <a class="button" href="#/">
          {t().toCalculator}
        </a>
      </p>
    </div>
  );
}
