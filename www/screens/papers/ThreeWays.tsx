import { SOURCES } from "./grid";
import { t } from "./messages";

/** What published, replayed and sound mean. */
export const ThreeWays = () => (
  <dl class="paper-ways small">
    {SOURCES.map((source) => (
      <div key={source}>
        <dt>{t().sources[source]}</dt>
        <dd class="muted">{t().meanings[source]}</dd>
      </div>
    ))}
  </dl>
);
