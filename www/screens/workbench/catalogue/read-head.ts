// The forms of a catalogue's own fields, and of a rider.
import type { MenuScreen } from "#full";
import { t as rules } from "../../../insurance/bases/rules/messages";
import { Form } from "../../../kit/form/form";
import type { Draft, Head, Item, RiderSource } from "./draft";
import { inFold, readCatalogueRules, readLimits, readName, readWording, unlessEmpty } from "./fields";
import { t } from "./messages";

export function readHead({ head: source, typed, products }: Draft): { form: Form; head: Head } {
  const form = new Form(source, typed);
  const text = (name: string, label: string, hint?: string) =>
    form.text(name, label, { hint, long: true }).trim() || undefined;
  const names = inFold(form, "edition", () => ({
    // An empty draft is not yet at fault.
    name: products.length > 0 ? readName(form, "name", t().edition) : (text("name", t().edition) ?? ""),
    insurer: text("insurer", t().insurer),
  }));
  const edition = inFold(form, "edition", () => ({
    validFrom: form.date("validFrom", t().validFrom, { placeholder: t().noLimit }),
    validTo: form.date("validTo", t().validTo, { placeholder: t().noLimit }),
    sample: form.flag("sample", t().sample) || undefined,
  }));
  const own = inFold(form, "rules", () => readCatalogueRules(form));
  const look = inFold(form, "brand", () => {
    const colour = text("brand.colour", t().colour, t().colourHint);
    if (colour && !/^#[\da-f]{6}$/i.test(colour)) form.refuse("brand.colour", t().badColour);
    const [contact, legal] = (["contact", "legal"] as const).map((key) =>
      readWording(form, `brand.${key}`, t()[key], 3),
    );
    form.group(t().hidden);
    const isHidden = (screen: MenuScreen) =>
      form.flag(`hide.${screen}`, t().screens[screen], !!source.hiddenScreens?.includes(screen));
    const hiddenScreens = (Object.keys(t().screens) as MenuScreen[]).filter(isHidden);
    return { brand: unlessEmpty({ logo: source.brand?.logo, colour, contact, legal }), hiddenScreens };
  });
  return { form, head: { ...names, ...edition, rules: own, ...look } };
}

export function readRider({ source, typed }: Item<RiderSource>): {
  form: Form;
  rider: RiderSource & { id: string; name: string };
} {
  const form = new Form(source, typed);
  const rider = inFold(form, "names", () => {
    const names = { name: readName(form, "name", t().name), id: readName(form, "id", t().code, t().codeHint) };
    const summary = readWording(form, "summary", t().summary, 2);
    form.group("");
    const per = form.choice("per", t().per, t().bases);
    const toAge = form.optional("toAge", t().riderToAge, "whole", t().noLimit, { long: true });
    const limits = per === "cover" && {
      cover: readLimits(form, "cover", [rules().leastCover, rules().mostCover], "money"),
      maxOfCover: form.optional("maxOfCover", t().maxOfCover, "decimal", t().noLimit, { long: true }),
    };
    return { ...names, summary, per, toAge, ...limits, rates: source.rates };
  });
  return { form, rider };
}
