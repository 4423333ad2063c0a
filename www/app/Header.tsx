import { useEffect, useState } from "preact/hooks";
import { chooseLanguage, language } from "../kit/i18n/language";
import { shelf } from "../insurance/catalogues/shelf";
import mark from "./mark.svg";
import { t } from "./messages";
import { route } from "../platform/route";

const OTHER = { id: { code: "en", name: "English" }, en: { code: "id", name: "Indonesia" } } as const;

export function Header() {
  const [open, setOpen] = useState(false);
  const path = route.value;
  useEffect(() => setOpen(false), [path]);
  const other = OTHER[language.value];
  const catalogue = shelf.value.inUse;
  const isListed = (screen: string) =>
    screen === "products"
      ? catalogue || path[0] === screen
      : !catalogue?.hiddenScreens.some((hidden) => hidden === (screen || "calculator"));
  return (
    <header class="masthead">
      <div class="masthead-inner">
        <a class="wordmark" href={isListed("") ? "#/" : "#/products"}>
          <img src={mark} alt="" width={32} height={32} />
          Sehidup
        </a>
        <button
          type="button"
          class="button button-quiet masthead-language"
          lang={other.code}
          data-testid="language"
          onClick={() => chooseLanguage(other.code)}
        >
          {other.name}
        </button>
        <button
          type="button"
          class="button masthead-menu"
          aria-expanded={open}
          aria-controls="screens"
          onClick={() => setOpen(!open)}
        >
          {t().menu}
        </button>
        <nav id="screens" class={open ? "open no-print" : "no-print"} aria-label={t().menu}>
          {Object.entries(t().screens)
            .filter(([screen]) => isListed(screen))
            .map(([screen, name]) => (
              <a
                key={screen}
                href={`#/${screen}`}
                aria-current={screen === (path[0] ?? "") ? "page" : undefined}
                onClick={() => setOpen(false)}
              >
                {name}
              </a>
            ))}
        </nav>
      </div>
    </header>
  );
}
