// Parts of a whole, as one bar with a list of the figures under it.
import "./shares.css";

export interface Share {
  label: string;
  amount: number;
  text: string;
  /** From 0, which of the colours it takes. "gap" is hatched. */
  look: number | "gap";
  /** Its figure's `data-testid`. */
  name?: string;
}

const COLOURS = 4;

const classOf = ({ look }: Share): string => `share share-${look === "gap" ? look : look % COLOURS}`;

/** `whole` is the amount that fills the width, for bars that are compared. */
export function Shares({ shares, whole }: { shares: Share[]; whole: number }) {
  const drawn = shares.filter(({ amount }) => amount > 0);
  return (
    <div class="shares">
      <div class="shares-bar" aria-hidden="true">
        {drawn.map((share, at) => (
          <span key={at} class={classOf(share)} style={{ width: `${(100 * share.amount) / whole}%` }} />
        ))}
      </div>
      <dl>
        {drawn.map((share, at) => (
          <div key={at}>
            <dt>
              <span class={classOf(share)} /> {share.label}
            </dt>
            <dd data-testid={share.name}>{share.text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
