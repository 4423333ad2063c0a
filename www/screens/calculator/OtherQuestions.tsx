import { translations } from "../../kit/i18n/language";

const t = translations({
  en: {
    title: "Your other questions",
    questions: {
      need: ["How much cover do we need?", "From your income, debts and plans"],
      offer: ["Is this offer any good?", "Check an insurer's illustration"],
      proposal: ["What fits our budget?", "Several policies for the household"],
    },
  },
  id: {
    title: "Pertanyaan Anda yang lain",
    questions: {
      need: ["Berapa yang kami perlukan?", "Dari penghasilan, utang dan rencana Anda"],
      offer: ["Apakah tawaran ini bagus?", "Periksa ilustrasi dari perusahaan asuransi"],
      proposal: ["Apa yang muat di anggaran kami?", "Beberapa polis untuk sekeluarga"],
    },
  },
});

export const OtherQuestions = () => (
  <nav class="other-questions no-print" aria-label={t().title}>
    {Object.entries(t().questions).map(([screen, [question, lead]]) => (
      <a key={screen} class="card" href={`#/${screen}`}>
        <strong>{question}</strong>
        <span>{lead}</span>
      </a>
    ))}
  </nav>
);
