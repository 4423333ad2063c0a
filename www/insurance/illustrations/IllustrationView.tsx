// A frozen quote on the screen, and on paper.
import "./illustration.css";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { language } from "../../kit/i18n/language";
import { Notice } from "../../kit/ui";
import { brandStyle } from "../catalogues/colour";
import { Logo } from "../catalogues/Logo";
import AgentLines from "./AgentLines";
import { documentOf } from "./content";
import type { AnyIllustration } from "./illustration";
import { t } from "./messages";
import { PartView } from "./Parts";
import { clientOf, summaryOf } from "./summary";

interface Props {
  illustration: AnyIllustration;
  /** Where it came from. */
  lead: string;
  /** What can be done with it. */
  children?: ComponentChildren;
}

export function IllustrationView({ illustration, lead, children }: Props) {
  const document = useMemo(() => documentOf(illustration), [illustration, language.value]);
  const summary = summaryOf(illustration);
  const { brand, warnings, legal = [] } = document;
  return (
    <article class="stack illustration" style={brandStyle(brand?.colour)} data-testid="illustration">
      <header>
        {brand?.logo && <Logo mark={brand.logo} insurer={document.issuer} />}
        <h1>{[t().title, clientOf(illustration)].filter(Boolean).join(": ")}</h1>
        <p class="muted">{lead}</p>
        <AgentLines />
      </header>
      <div class="card stack">
        <div>
          <p>
            <strong>{summary.cover}</strong>
          </p>
          <p class="illustration-premium">
            <span class="muted small">{document.premiumLabel}</span>
            <strong data-testid="quoted-premium">{summary.premium}</strong> {summary.per}
          </p>
          <p>{document.premiumNote}</p>
          <p class="muted small" data-testid="quoted-basis">
            {summary.basis} · <span class="fingerprint">{document.reference}</span>
          </p>
        </div>
        {warnings.length > 0 && <Notice kind="warning">{warnings.join(" ")}</Notice>}
        <div class="stack no-print">{children}</div>
      </div>
      {document.parts.map((part, at) => (
        <PartView key={at} part={part} source={document.source} />
      ))}
      {[document.disclaimer, ...legal, brand?.contact.join(" · ")].filter(Boolean).map((paragraph, at) => (
        <p key={at} class="muted small">
          {paragraph}
        </p>
      ))}
    </article>
  );
}
