import { signal } from "@preact/signals";

export type Language = "id" | "en";

const KEY = "sehidup.language";

/** The first of the browser's languages that we speak. Malay readers are better served by Indonesian. */
export function preferredLanguage(tags: readonly string[]): Language {
  const known = tags
    .map((tag) => tag.toLowerCase().split("-")[0])
    .find((tag) => /^(id|in|ms|jv|su|en)$/.test(tag ?? ""));
  return known === undefined || known === "en" ? "en" : "id";
}

function initialLanguage(): Language {
  try {
    const chosen = localStorage.getItem(KEY);
    if (chosen === "id" || chosen === "en") return chosen;
  } catch {
    // Storage is blocked: follow the browser.
  }
  return preferredLanguage(globalThis.navigator?.languages ?? []);
}

export const language = signal<Language>(initialLanguage());

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then lasts for this visit only.
  }
}

/**
 * A folder's messages. `const t = translations({ en, id })`, then `t().title`; a component that calls it follows the
 * language. The compiler holds the Indonesian to the shape of the English.
 */
export function translations<T>(messages: { en: T; id: NoInfer<T> }): (chosen?: Language) => T {
  return (chosen = language.value) => messages[chosen];
}
