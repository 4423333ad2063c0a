// An insurer's expenses and rules. Every valid change applies at once.
import "./rules.css";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { formatMoneyInWords } from "../../../kit/i18n/format";
import { language, type Language } from "../../../kit/i18n/language";
import { parseAmount } from "../../../kit/input/number";
import type { HeldBasis } from "../stored/held";
import { Button, Field, Notice, Select } from "../../../kit/ui";
import { t } from "./messages";
import { applyForm, classPath, figuresOf, formOf, withoutClass, type Problems, type RulesForm } from "./rules-form";

interface Props {
  basis: HeldBasis;
  /** Given undefined while a field is in error. */
  onChange: (basis: HeldBasis | undefined) => void;
}

const identity = ({ file }: HeldBasis): string => JSON.stringify([file.basis.expenses, file.rules]);
const optionsOf = <T extends string>(labels: Record<T, string>) =>
  (Object.keys(labels) as T[]).map((value) => ({ value, label: labels[value] }));

export default function RulesEditor({ basis, onChange }: Props) {
  const [typed, setTyped] = useState<{ form: RulesForm; problems: Problems; of: string; in: Language }>();
  // Typing 150 passes through 1 and 15. If it ends in error, the value from before the typing applies, not 15.
  const before = useRef<RulesForm>(undefined);
  // Figures are written afresh in a new language, unless one of them is still to be mended.
  const current =
    typed?.of === identity(basis) && (typed.in === language.value || Object.keys(typed.problems).length > 0);
  const { form, problems } = current ? typed : { form: formOf(basis.file), problems: {} as Problems };
  const valid = Object.keys(problems).length === 0;
  const figures = figuresOf(form.classes.length);

  function change(next: RulesForm) {
    const { edited, problems } = applyForm(next, basis);
    const applied = edited ?? (before.current && applyForm(before.current, basis).edited) ?? basis;
    setTyped({ form: next, problems, of: identity(applied), in: language.value });
    if (edited || identity(applied) !== identity(basis)) onChange(applied);
    if (!edited) onChange(undefined);
  }

  function figure(path: string, label: string, placeholder?: string) {
    const kind = figures[path];
    const text = form.texts[path] ?? "";
    const amount = kind === "money" ? parseAmount(text) : undefined;
    return (
      <Field
        name={path}
        label={label}
        value={text}
        placeholder={placeholder}
        prefix={kind === "money" ? "Rp" : undefined}
        suffix={kind === "percent" ? "%" : kind === "years" ? t().years : undefined}
        inputMode={kind === "money" || path.endsWith("ageShift") ? "text" : kind === "years" ? "numeric" : "decimal"}
        hint={amount?.ok && /[a-z]|\d{5}/i.test(text) && formatMoneyInWords(amount.value)}
        error={problems[path]?.message}
        choices={problems[path]?.choices}
        onInput={(value) => change({ ...form, texts: { ...form.texts, [path]: value } })}
      />
    );
  }

  const expenses = (year: "firstYear" | "renewal") => (
    <fieldset class="rules-group">
      <legend>{t()[year]}</legend>
      <div class="fields">
        {figure(`basis.expenses.${year}.ofSumAssured`, t().ofSumAssured, "0")}
        {figure(`basis.expenses.${year}.ofPremium`, t().ofPremium, "0")}
        {figure(`basis.expenses.${year}.fixed`, t().fixed, "0")}
      </div>
    </fieldset>
  );

  const ratingClass = (name: string, index: number) => (
    <fieldset key={index} class="rules-group">
      <legend>{t().ratingClass(index + 1)}</legend>
      <div class="fields">
        <Field
          name={classPath(index, "name")}
          label={t().className}
          value={name}
          error={problems[classPath(index, "name")]?.message}
          onInput={(text) => change({ ...form, classes: form.classes.map((old, at) => (at === index ? text : old)) })}
        />
        {figure(classPath(index, "rating.multiplier"), t().multiplier, "1")}
        {figure(classPath(index, "rating.flatExtra"), t().flatExtra, "0")}
        {figure(classPath(index, "rating.ageShift"), t().ageShift, "0")}
      </div>
      <Button kind="quiet" onClick={() => change(withoutClass(form, index))}>
        {t().removeClass(index + 1)}
      </Button>
    </fieldset>
  );
  const addClass = () => change({ ...form, classes: [...form.classes, t().ratingClass(form.classes.length + 1)] });
  const elsewhere = Object.entries(problems).filter(([path]) => !(path in figures) && !path.endsWith("].name"));

  return (
    <div class="stack rules" onFocusIn={() => valid && (before.current = form)}>
      <Part title={t().expenses} lead={t().expensesLead}>
        {expenses("firstYear")}
        {expenses("renewal")}
      </Part>
      <Part title={t().factors} lead={t().factorsLead}>
        <div class="fields">
          {figure("rules.modalFactors.halfYearly", t().halfYearly, t().none)}
          {figure("rules.modalFactors.quarterly", t().quarterly, t().none)}
          {figure("rules.modalFactors.monthly", t().monthly, t().none)}
        </div>
      </Part>
      <Part title={t().rounding}>
        <div class="fields">
          <Select
            name="rules.premiumRounding.direction"
            label={t().direction}
            value={form.direction}
            options={optionsOf(t().directions)}
            onChange={(direction) => change({ ...form, direction })}
          />
          {figure("rules.premiumRounding.step", t().premiumStep, "1")}
          {figure("rules.coverStep", t().coverStep, "1")}
        </div>
      </Part>
      <Part title={t().limits}>
        <div class="fields">
          <Select
            name="rules.age"
            label={t().ageRule}
            value={form.age}
            options={optionsOf(t().ageRules)}
            onChange={(age) => change({ ...form, age })}
          />
          {figure("rules.entryAge.min", t().youngest, t().none)}
          {figure("rules.entryAge.max", t().oldest, t().none)}
        </div>
        <div class="fields">
          {figure("rules.cover.min", t().leastCover, t().none)}
          {figure("rules.cover.max", t().mostCover, t().none)}
        </div>
      </Part>
      <Part title={t().ratings} lead={t().ratingsLead}>
        {form.classes.map(ratingClass)}
        <p>
          <Button onClick={addClass}>{t().addClass}</Button>
        </p>
      </Part>
      {!valid && (
        <div class="rules-pending">
          <Notice kind="warning">{[...elsewhere.map(([, { message }]) => message), t().pending].join(" ")}</Notice>
        </div>
      )}
    </div>
  );
}

const Part = ({ title, lead, children }: { title: string; lead?: string; children: ComponentChildren }) => (
  <section class="stack rules-part">
    <header>
      <h3>{title}</h3>
      {lead && <p class="muted small">{lead}</p>}
    </header>
    {children}
  </section>
);
