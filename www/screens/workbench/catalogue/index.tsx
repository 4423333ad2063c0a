// The catalogue builder: an insurer's products, their rates and their wording, ready for the agents' tablets.
import "./builder.css";
import { takeIn } from "../../../insurance/catalogues/arrival";
import { describeCatalogueFault } from "../../../insurance/catalogues/file-refusals";
import { readPart, withParts } from "../../../insurance/catalogues/parts";
import { type CatalogueLabel, catalogueName, shelf } from "../../../insurance/catalogues/shelf";
import { fileOf } from "../../../insurance/catalogues/store";
import { isRefusal, refusal } from "../../../kit/refusal";
import { Button, Card } from "../../../kit/ui";
import { FileButton, type Outcome, useOutcome } from "../../../platform/storage/controls";
import { undoable } from "../../../platform/work";
import { useJob } from "../../../platform/worker";
import { t as workbench } from "../messages";
import { usePriced } from "../pricing";
import { draftOf, type DraftReading, readDraft } from "./assemble";
import { builder, change, fresh, type Head } from "./draft";
import { ProductEditor, RiderEditor } from "./Editors";
import { Fields, Folded } from "./Folds";
import { t } from "./messages";
import { addContract, addProduct, addRider } from "./new-items";
import { Publish } from "./Publish";

/** In base 64, it must fit the engine's 100,000 characters. */
const MOST_LOGO_BYTES = 74_000;
const PICTURES = { png: "\x89PNG", jpeg: "\xff\xd8\xff" };

export default function Builder() {
  const draft = builder.value;
  const reading = readDraft(draft);
  const product = reading.products.find(({ item }) => item.id === draft.open);
  const rider = reading.riders.find(({ item }) => item.id === draft.open);
  return (
    <>
      <Edition reading={reading} />
      <Items reading={reading} />
      {product && <ProductEditor key={draft.open} reading={reading} own={product} />}
      {rider && <RiderEditor key={draft.open} reading={reading} own={rider} />}
      <Publish reading={reading} />
    </>
  );
}

async function openFrom(find: () => Promise<CatalogueLabel>): Promise<Outcome | undefined> {
  try {
    const last = await find();
    const file = await fileOf(last.key);
    if (!file) throw refusal("catalogue-gone", "the catalogue is not on this device");
    const opened = { ...(await draftOf(file)), last };
    undoable(
      (chosen) => t(chosen).opened(catalogueName(last)),
      () => (builder.value = opened),
      { lasting: true },
    );
  } catch (error) {
    return { kind: "error", say: () => describeCatalogueFault(error) };
  }
}

function Edition({ reading: { form } }: { reading: DraftReading }) {
  const { attempt, report } = useOutcome();
  const { inUse } = shelf.value;
  const startAfresh = () =>
    undoable(
      (chosen) => t(chosen).cleared,
      () => (builder.value = fresh()),
      { lasting: true },
    );
  return (
    <Card title={t().catalogue} lead={t().lead} name="builder">
      <div class="row">
        <FileButton
          name="builder-file"
          label={t().openFile}
          onFile={(file) => attempt(() => openFrom(async () => (await takeIn(file)).label))}
        />
        {inUse && (
          <Button name="open-in-use" onClick={() => attempt(() => openFrom(async () => inUse))}>
            {t().openInUse}
          </Button>
        )}
        <Button kind="quiet" name="builder-afresh" onClick={startAfresh}>
          {t().afresh}
        </Button>
      </div>
      {report}
      <Fields form={form} place="edition" />
      <div>
        <Folded form={form} place="rules" />
        <Folded form={form} place="brand">
          <LogoPicker />
        </Folded>
      </div>
    </Card>
  );
}

function LogoPicker() {
  const { attempt, report } = useOutcome();
  const part = builder.value.head.brand?.logo;
  const { value: picture } = useJob(part && (() => readPart<string>(part)), [part?.$part]);
  const put = (logo: NonNullable<Head["brand"]>["logo"]) => {
    const { head } = builder.peek();
    undoable(
      (chosen) => (logo ? t(chosen).logoSet : workbench(chosen).removed(t(chosen).logo)),
      () => change({ head: { ...head, brand: { ...head.brand, logo } } }),
    );
  };
  async function pick(file: File): Promise<Outcome | undefined> {
    const bytes = new Uint8Array(await file.slice(0, MOST_LOGO_BYTES).arrayBuffer());
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    const [kind] = Object.entries(PICTURES).find(([, start]) => binary.startsWith(start)) ?? [];
    const isSound = kind && file.size <= MOST_LOGO_BYTES && (await createImageBitmap(file).catch(() => false));
    if (!isSound) return { kind: "error", say: () => t().badLogo };
    put(await withParts((partOf) => partOf(`data:image/${kind};base64,${btoa(binary)}`)));
  }
  return (
    <>
      <div class="row">
        {picture && <img class="insurer-logo" src={picture} alt={t().logo} />}
        <FileButton name="logo-file" label={t().chooseLogo} onFile={(file) => attempt(() => pick(file))} />
        {part && (
          <Button kind="quiet" onClick={() => put(undefined)}>
            {t().removeLogo}
          </Button>
        )}
      </div>
      {report}
    </>
  );
}

function Items({ reading: { products, riders } }: { reading: DraftReading }) {
  const { attempt, report } = useOutcome();
  const priced = usePriced();
  async function fromContract(): Promise<Outcome | undefined> {
    try {
      const losses = priced ? await addContract(priced) : [];
      if (losses.length > 0) return { kind: "warning", say: () => losses.map((key) => t().losses[key]).join(" ") };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { kind: "error", say: () => t().notAPlan };
    }
  }
  const items = [
    ...products.map(({ item, product, form, isPriced }) => ({
      id: item.id,
      name: product.name,
      isReady: isPriced && !form.unread,
      isRider: false,
    })),
    ...riders.map(({ item, rider, form }) => ({
      id: item.id,
      name: rider.name,
      isReady: !!rider.rates && !form.unread,
      isRider: true,
    })),
  ];
  return (
    <Card title={t().items} name="builder-items">
      <div class="builder-items">
        {items.map(({ id, name, isReady, isRider }) => (
          <Button
            key={id}
            name={`open-${id}`}
            aria-pressed={id === builder.value.open}
            onClick={() => change({ open: id })}
          >
            <strong>{name || t().unnamed}</strong>
            <small>{[isRider ? t().rider : t().product, ...(isReady ? [] : [t().unfinished])].join(" · ")}</small>
          </Button>
        ))}
      </div>
      <div class="row">
        <Button kind="primary" name="add-contract" disabled={!priced} onClick={() => attempt(fromContract)}>
          {t().addContract}
        </Button>
        <Button name="add-product" onClick={() => addProduct()}>
          {t().addProduct}
        </Button>
        <Button name="add-rider" onClick={addRider}>
          {t().addRider}
        </Button>
      </div>
      {report}
    </Card>
  );
}
