import "./needs.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { kindsFor } from "../../../insurance/products";
import { isOnOffer } from "../../../insurance/products/plain";
import type { Need } from "../../../insurance/products/product";
import { draft, withNeed } from "../draft";
import { t } from "../messages";
import { NEEDS } from "../needs";
import { incidence, need as chosenNeed } from "../quoted";

const ICONS: Record<Need, string> = {
  protect: "M12 3 4.5 6v5.5c0 4.5 3 7.8 7.5 9.5 4.5-1.7 7.5-5 7.5-9.5V6ZM8.8 12l2.3 2.3 4.2-4.5",
  loan: "M3 11.5 12 4l9 7.5M5.5 9.8V20h13V9.8M10 20v-5.5h4V20",
  monthly: "M4 6h16v14H4ZM4 10.5h16M8 3.5v4M16 3.5v4M8 15h4",
  school: "m2 9.5 10-5 10 5-10 5ZM6 11.8V16c3 3 9 3 12 0v-4.2",
  back: "M4 5v5h5M4.5 10a8 8 0 1 1 .5 6",
  save: "M12 21v-9M12 14c-5 0-7.5-2.5-7.5-7 5 0 7.5 2.5 7.5 7ZM12 11.5c0-5 2.5-7.5 7.5-7.5 0 5-2.5 7.5-7.5 7.5ZM7.5 21h9",
  family:
    "M9 11a3.5 3.5 0 1 0 0-7 3.5 3.5 0 0 0 0 7ZM2.5 20c0-4 2.7-6 6.5-6s6.5 2 6.5 6M17 12.5a2.5 2.5 0 1 0 0-5M18.2 15.5c2.2.5 3.3 2 3.3 4.5",
  income: "M3 7h18v11H3ZM12 15a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5ZM6.3 12.5h.4M17.3 12.5h.4",
};

export function Needs() {
  const chosen = chosenNeed.value;
  const row = useRef<HTMLFieldSetElement>(null);
  // On a phone the row scrolls sideways, and the chosen need may be past its edge.
  useLayoutEffect(() => {
    const tile = row.current?.querySelector<HTMLElement>(".chosen");
    if (row.current && tile)
      row.current.scrollLeft = tile.offsetLeft - (row.current.clientWidth - tile.offsetWidth) / 2;
  }, [chosen]);
  return (
    <>
      <fieldset ref={row} class="needs no-print">
        <legend class="visually-hidden">{t().need}</legend>
        {NEEDS.map((need) => {
          const onOffer = kindsFor(need).some((kind) => isOnOffer(kind, incidence.value));
          return (
            <label key={need} class={need === chosen ? "chosen" : undefined}>
              <input
                type="radio"
                name="need"
                value={need}
                checked={need === chosen}
                disabled={!onOffer}
                onChange={() => (draft.value = withNeed(draft.peek(), need, incidence.peek()))}
              />
              <span>
                <svg viewBox="0 0 24 24" aria-hidden="true">
                  <path d={ICONS[need]} />
                </svg>
                {t().needs[need]}
              </span>
            </label>
          );
        })}
      </fieldset>
      {incidence.value !== "death" && <p class="muted small no-print">{t().termOnly}</p>}
    </>
  );
}
