import { Button } from "../../../kit/ui";
import { t } from "./messages";

/** A button for each model, best first. */
export function UseButtons({ models }: { models: { key: string; name: string; use: () => void }[] }) {
  return (
    <div class="row">
      {models.map(({ key, name, use }, rank) => (
        <Button key={key} kind={rank === 0 ? "primary" : "plain"} data-testid={`use-${key}`} onClick={use}>
          {t().use(name)}
        </Button>
      ))}
    </div>
  );
}
