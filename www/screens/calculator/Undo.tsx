import { translations } from "../../kit/i18n/language";
import { Button, Notice } from "../../kit/ui";
import { type Loss, declineUndo, undo, undoable } from "./draft";

const t = translations<Record<Loss, [string, string]> & { close: string }>({
  en: {
    opened: ["This quote has replaced the one you were working on.", "Back to my earlier quote"],
    basis: ["The basis has changed, so this quote's own assumptions were dropped.", "Use them again"],
    person: ["A person was removed.", "Undo"],
    birthDate: ["An age from the table has replaced a date of birth.", "Undo"],
    afresh: ["Everything was cleared.", "Undo"],
    close: "Close",
  },
  id: {
    opened: ["Simulasi ini menggantikan yang sedang Anda kerjakan.", "Kembali ke simulasi sebelumnya"],
    basis: ["Basis berubah, jadi asumsi khusus simulasi ini dilepas.", "Pakai lagi"],
    person: ["Satu orang telah dihapus.", "Batalkan"],
    birthDate: ["Tanggal lahir diganti dengan usia dari tabel.", "Batalkan"],
    afresh: ["Semua isian telah dihapus.", "Batalkan"],
    close: "Tutup",
  },
});

/** Says what an action took away, beside the place where it happened, and offers it back. */
export function Undo({ of }: { of: Loss[] }) {
  const loss = undoable.value;
  if (!loss || !of.includes(loss)) return null;
  const [what, action] = t()[loss];
  return (
    <div class="no-print">
      <Notice kind="warning">
        <p>{what}</p>
        <div class="row">
          <Button name="undo" onClick={undo}>
            {action}
          </Button>
          <Button kind="quiet" onClick={declineUndo}>
            {t().close}
          </Button>
        </div>
      </Notice>
    </div>
  );
}
