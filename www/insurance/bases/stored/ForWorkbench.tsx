// What stands in place of a premium where the basis has an interest curve.
import { translations } from "../../../kit/i18n/language";
import { Button, Notice } from "../../../kit/ui";
import { openBasisInWorkbench } from "../../handover";
import type { HeldBasis } from "./held";

export const t = translations({
  en: {
    why: (name: string) =>
      `${name} has an interest curve, so it is for the workbench. The calculator quotes only on one flat rate, and shows no premium on this basis.`,
    open: "Open in the workbench",
    another: "Choose another basis",
  },
  id: {
    why: (name: string) =>
      `${name} memakai kurva bunga, jadi basis ini untuk meja kerja. Kalkulator hanya menghitung dengan satu tingkat bunga tetap, dan tidak menampilkan premi dengan basis ini.`,
    open: "Buka di meja kerja",
    another: "Pilih basis lain",
  },
});

export default function ForWorkbench({ basis, inSettings }: { basis: HeldBasis; inSettings?: boolean }) {
  return (
    <div data-testid="for-workbench">
      <Notice kind="warning">
        <p>{t().why(basis.file.name)}</p>
        <div class="row">
          <Button name="open-in-workbench" onClick={() => openBasisInWorkbench(basis)}>
            {t().open}
          </Button>
          {!inSettings && (
            <a class="button" href="#/settings">
              {t().another}
            </a>
          )}
        </div>
      </Notice>
    </div>
  );
}
