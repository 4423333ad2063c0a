// A file by picker, drop or paste.
import "./files.css";
import { useState } from "preact/hooks";
import { FileButton } from "../../platform/storage/controls";
import { undoable } from "../../platform/work";
import { Button, Notice } from "../../kit/ui";
import { Form } from "../../kit/form/form";
import { BareControls } from "../../kit/form/FormView";
import type { Picked } from "./kept";
import { t } from "./messages";

/** Just past the engine's limit, so that it refuses a huge file which was never read whole. */
const MOST_BYTES_READ = 25_000_001;

interface Props {
  /** The controls' names are this with `-file` and `-text`. */
  name: string;
  picked: Picked | undefined;
  onPick: (picked: Picked | undefined) => void;
}

export function Picker({ name, picked, onPick }: Props) {
  const [isOver, setOver] = useState(false);
  const [isUnreadable, setUnreadable] = useState(false);

  function pick(next: Picked | undefined): void {
    setUnreadable(false);
    onPick(next);
  }
  const pickText = (content: string) => pick(content.trim() ? { name: "", content } : undefined);

  const displace = (next: Picked | undefined) =>
    undoable(
      (language) => t(language).displaced,
      () => pick(next),
      { run: name },
    );
  // A file can be picked again, but pasted text may be the only copy.
  const replace = picked && !picked.name ? displace : pick;

  async function pickFile(file: File): Promise<void> {
    replace(undefined);
    try {
      replace({ name: file.name, content: new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()) });
    } catch {
      setUnreadable(true);
    }
  }

  /** Cells copied from a sheet come with a picture of themselves, so text wins. */
  function receive(event: Event, data: DataTransfer | null): void {
    const [file, text] = [data?.files[0], data?.getData("text/plain") ?? ""];
    const hasFile = file && !(text && file.type.startsWith("image/"));
    if (!hasFile && event.type === "paste") return;
    event.preventDefault();
    setOver(false);
    if (hasFile) void pickFile(file);
    else if (text.trim()) replace({ name: "", content: text });
  }

  const form = new Form({}, {});
  const initial = typeof picked?.content === "string" ? picked.content : "";
  if (!picked?.name) form.text(`${name}-text`, t().paste, { initial, lines: 3 });

  return (
    <div
      class={isOver ? "stack drop-zone drop-zone-over" : "stack drop-zone"}
      data-testid={`${name}-drop`}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => receive(event, event.dataTransfer)}
      onPaste={(event) => receive(event, event.clipboardData)}
    >
      <div class="row">
        <FileButton label={t().choose} name={`${name}-file`} onFile={pickFile} />
        {picked?.name ? (
          <strong class="file-name">{picked.name}</strong>
        ) : (
          <span class="muted small">{t().orDrop}</span>
        )}
        {picked && (
          <Button kind="quiet" onClick={() => displace(undefined)}>
            {t().remove}
          </Button>
        )}
      </div>
      <BareControls controls={form.controls} onType={(_, text) => pickText(text)} />
      {isUnreadable && <Notice kind="error">{t().unreadable}</Notice>}
    </div>
  );
}
