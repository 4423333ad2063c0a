import { useEffect, useState } from "preact/hooks";
import { chooseLanguage, language } from "../kit/i18n/language";
import { shelf } from "../insurance/catalogues/shelf";
import mark from "./mark.svg";
import { t } from "./messages";
import { route } from "../platform/route";

const OTHER = { id: { code: "en", name: "English" }, en: { code: "id", name: "Indonesia" } } as const;

const isQuestion = (screen = ""): boolean => Object.keys(t().questions).includes(screen);

function isListed(screen: string): boolean {
  const catalogue = shelf.value.inUse;
  if (screen === "products") return !!catalogue || route.value[0] === screen;
  return !catalogue?.hiddenScreens.some((hidden) => hidden === (screen || "calculator"));
}

/** The calculator's own tabs. */
export function Questions() {
  const [present = ""] = route.value;
  if (!isQuestion(present) || !isListed("")) return null;
  return (
    <nav class="questions no-print" aria-label={t().screens[""]}>
      {Object.entries(t().questions).map(([screen, name]) => (
        <a key={screen} href={`#/${screen}`} aria-current={screen === present ? "page" : undefined}>
          {name}
        </a>
      ))}
    </nav>
  );
}

export function Header() {
  const [open, setOpen] = useState(false);
  const path = route.value;
  useEffect(() => setOpen(false), [path]);
  const other = OTHER[language.value];
  const present = isQuestion(path[0]) ? "" : path[0];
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
                aria-current={screen === present ? "page" : undefined}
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
