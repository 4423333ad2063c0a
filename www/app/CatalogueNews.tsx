// Away from the products' screen: the offer of a catalogue, or why the site's was refused.
import { useEffect, useState } from "preact/hooks";
import { describeCatalogueFault } from "../insurance/catalogues/file-refusals";
import { catalogueName, hosting, shelf } from "../insurance/catalogues/shelf";
import { translations } from "../kit/i18n/language";
import { Button } from "../kit/ui";
import { navigate, route } from "../platform/route";
import { readLocal, writeLocal } from "../platform/storage/local";
import { Toast } from "./Toast";

const t = translations({
  en: {
    offer: (name: string) => `This device now has the catalogue ${name}.`,
    open: "See its products",
    close: "Close",
    refused: "This site's catalogue has a fault, and is not used.",
    stays: (name: string) => `${name} stays in use.`,
  },
  id: {
    offer: (name) => `Perangkat ini kini memiliki katalog ${name}.`,
    open: "Lihat produknya",
    close: "Tutup",
    refused: "Katalog situs ini mengandung kesalahan, dan tidak dipakai.",
    stays: (name) => `${name} tetap dipakai.`,
  },
});

export default function CatalogueNews() {
  const [{ inUse }, host, [screen]] = [shelf.value, hosting.value, route.value];
  const [toldOf, setToldOf] = useState(() => readLocal("offered-catalogue", String));
  const [faultRead, setFaultRead] = useState(false);
  const told = () => {
    writeLocal("offered-catalogue", inUse?.key);
    setToldOf(inUse?.key);
  };
  // These two show the catalogue themselves.
  const isShown = screen === "products" || screen === "settings";
  useEffect(() => void (isShown && told()), [isShown, inUse?.key]);

  if (host.state === "refused" && !faultRead && (inUse || screen !== "products")) {
    const text = [t().refused, describeCatalogueFault(host.error), inUse && t().stays(catalogueName(inUse))];
    return (
      <Toast text={text.filter(Boolean).join(" ")}>
        <Button onClick={() => setFaultRead(true)}>{t().close}</Button>
      </Toast>
    );
  }
  // Whoever was sent a link came for that quote.
  if (!inUse || isShown || screen === "q" || toldOf === inUse.key) return null;
  return (
    <Toast text={t().offer(catalogueName(inUse))}>
      <Button onClick={() => navigate("/products")}>{t().open}</Button>
      <Button onClick={told}>{t().close}</Button>
    </Toast>
  );
}
