// A kind that this release does not know. It is named as such, and never shown as another.
import type { Product } from "#core";
import { translations } from "../../kit/i18n/language";
import type { ProductType } from "./product";

const t = translations({
  en: {
    name: (kind: string) => `Unknown product “${kind}”`,
    update: "This version of Sehidup cannot describe or price this product. Update the app.",
  },
  id: {
    name: (kind) => `Produk tak dikenal “${kind}”`,
    update: "Sehidup versi ini tidak dapat menjelaskan atau menghitung produk ini. Perbarui aplikasi.",
  },
});

export const unknownProduct = (kind: string): ProductType => ({
  words: () => ({ name: t().name(kind), choice: t().name(kind) }),
  needs: [],
  read({ form }) {
    form.refuse("product.kind", t().update);
    return { kind } as Product;
  },
  amounts: ["sumAssured"],
  coverIs: "sum",
  pays: () => [t().update],
  caveats: () => [],
});
