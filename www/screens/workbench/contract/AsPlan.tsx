// Opens the product as a plan, to start from.
import { translations } from "../../../kit/i18n/language";
import { Button } from "../../../kit/ui";
import { orRefusal } from "../../../kit/refusal";
import { useJob } from "../../../platform/worker";
import { usePriced } from "../pricing";
import { openContract } from "../work";

const t = translations({
  en: {
    open: "Open as a plan",
    lead: "Lists this product's benefits, so that you can change them and add others.",
    none: "This product cannot be written as a plan.",
    opened: "The product is now a plan.",
    expense: "A plan bears the expense on the sum assured, and the annuity did not.",
    costsMore: "On a basis with that expense, its gross premium is higher.",
  },
  id: {
    open: "Buka sebagai paket",
    lead: "Merinci manfaat produk ini, sehingga dapat diubah dan ditambah.",
    none: "Produk ini tidak dapat ditulis sebagai paket.",
    opened: "Produk ini sekarang menjadi paket.",
    expense: "Paket menanggung biaya dari uang pertanggungan, sedangkan anuitas tidak.",
    costsMore: "Pada basis yang memuat biaya itu, premi brutonya lebih tinggi.",
  },
});

export function AsPlan() {
  const priced = usePriced();
  const answer = useJob(priced && ((engine) => orRefusal(engine.asPlan(priced.request))), [priced]).value;
  const plan = answer?.value;

  function open(): void {
    if (!priced || !plan) return;
    const { product, premiums, addsSumAssuredExpense } = plan;
    openContract(
      (language) => {
        const { opened, expense, costsMore } = t(language);
        return addsSumAssuredExpense ? `${opened} ${expense} ${costsMore}` : opened;
      },
      { lives: priced.contract.lives, product, premiums },
    );
  }
  return (
    <div class="bench-action">
      <Button name="as-plan" disabled={!plan} onClick={open}>
        {t().open}
      </Button>
      <p class="muted small" data-testid="as-plan">
        {answer?.refusal ? t().none : t().lead} {plan?.addsSumAssuredExpense && t().expense}
      </p>
    </div>
  );
}
