import "./product.css";
import type { OpenCatalogue } from "../open";
import type { Control } from "../../../kit/form/form";
import { Controls, FormView } from "../../../kit/form/FormView";
import { formatDate } from "../../../kit/i18n/format";
import { Button, Fold } from "../../../kit/ui";
import { said } from "../../../kit/said";
import { t } from "./messages";
import type { Quoting } from "./quoting";

interface Props {
  catalogue: OpenCatalogue;
  quoting: Quoting;
  /** `product` is the one that the form shows. */
  typeIn(product: string | undefined, texts: Record<string, string>): void;
}

const FOLDED = ["product", "extra", "client"];

function typist({ catalogue, quoting: { product }, typeIn }: Props) {
  return (name: string, text: string) => {
    const isOtherNeed = name === "need" && text !== "all" && text !== product?.need;
    const first = isOtherNeed && catalogue.outline.products.find(({ need }) => need === text);
    typeIn(product?.id, { [name]: text, ...(first && { product: first.id }) });
  };
}

/** By need, or by name. */
export function ProductPicker(props: Props) {
  const { form } = props.quoting;
  const controls = form.controls.filter(({ place }) => place === "product");
  return (
    <div class="card product-picker no-print">
      <Controls form={form} controls={controls} onType={typist(props)} />
    </div>
  );
}

export function QuoteForm({ startAfresh, ...props }: Props & { startAfresh(): void }) {
  const { form, product, request, client, paths, illustration } = props.quoting;
  const onType = typist(props);
  // A date of birth is echoed with the age that the insurer's rule makes of it.
  illustration?.request.lives.forEach(({ born }, life) => {
    if (born) form.explain(`${paths[life]}.age`, t().bornOn(formatDate(born), illustration.quote.ages[life] ?? 0));
  });

  function fold(place: string, title: string, summary: string) {
    const controls = form.controls.filter((control) => control.place === place);
    return (
      controls.length > 0 && (
        <Fold name={place} title={title} summary={summary} open={controls.some(({ error }) => error)}>
          <Controls form={form} controls={controls} onType={onType} />
        </Fold>
      )
    );
  }
  // An extra or a date changes the price, so it must show while it is folded away.
  const entered = ({ place, text }: Control) => place === "extra" && text.trim() !== "";
  const extras = form.controls.filter(entered).map(({ text, suffix = "%" }) => text.replace(/\s*[%‰]?$/, suffix));
  const date = form.control("date");
  const dated = date?.place === "client" && date.text.trim() !== "" && !!request && formatDate(request.date);

  return (
    <div class="card stack product-form no-print">
      <FormView form={form} onType={onType} only={({ place = "" }) => !FOLDED.includes(place)} />
      <div>
        {fold("extra", t(product).extra, extras.join(" + ") || t().noExtra)}
        {fold("client", t().clientFold, said([client.client.trim(), dated]).join(" · ") || t().clientSummary)}
        <div class="product-form-end">
          <Button kind="quiet" name="startAfresh" onClick={startAfresh}>
            {t().afresh}
          </Button>
        </div>
      </div>
    </div>
  );
}
