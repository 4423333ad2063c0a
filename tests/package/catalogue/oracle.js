// The rules of docs/catalogue.md for filed rates, written plainly and apart from the engine: every look-up reads every row.
const refuse = (code, field) => {
  throw { code, field };
};
export const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

const ends = (cell) => (Array.isArray(cell) ? [cell[0] ?? -Infinity, cell[1] ?? Infinity] : [cell, cell]);
const isAny = (cell) => Array.isArray(cell) && cell.every((end) => end === null);
const holds = (cell, value) =>
  isAny(cell) || (Array.isArray(cell) ? ends(cell)[0] <= value && value <= ends(cell)[1] : cell === value);

export const lookUp = ({ by, rows }, facts) =>
  rows.find((row) => by.every((key, at) => facts[key] !== undefined && holds(row[at], facts[key])))?.at(-1);

export const overlap = (one, other) =>
  one.slice(0, -1).every((cell, at) => {
    const [first, second] = [ends(cell), ends(other[at])];
    return isAny(cell) || isAny(other[at]) || (first[0] <= second[1] && second[0] <= first[1]);
  });

function rounded(amount, { step = 1, direction = "nearest" } = {}) {
  const steps = amount / step + (direction === "nearest" ? 0.5 : 0);
  const isOnBoundary = Math.abs(steps - Math.round(steps)) <= 1e-12 * Math.abs(steps);
  return step * (isOnBoundary ? Math.round(steps) : direction === "up" ? Math.ceil(steps) : Math.floor(steps));
}
const isWithin = (value, limits) => value >= (limits?.min ?? -Infinity) && value <= (limits?.max ?? Infinity);
const inYear = (list, year) => list[year - 1] ?? list.at(-1);

function monthsLater(date, months) {
  const [year, month, day] = date.split("-").map(Number);
  return Math.min(Date.UTC(year, month - 1 + months, day), Date.UTC(year, month + months, 0));
}

function ageOf({ age, born }, date, rule) {
  if (age !== undefined) return age;
  const [year, month, day] = born.split("-").map(Number);
  const isPast = (months) =>
    Math.min(Date.UTC(year, month - 1 + months, day), Date.UTC(year, month + months, 1)) <= Date.parse(date);
  const early = { "nearest-birthday": 6, "next-birthday": 12 }[rule] ?? 0;
  return upTo(150).findLast((years) => isPast(12 * years - early));
}

function termOf(product, request, ages) {
  const age = ages[product.ageOf] ?? Math.max(...ages);
  const sold = product.terms.flatMap((term) => {
    const [shortest, longest] = ends(term.years ?? term.toAge - age);
    return upTo(longest - shortest + 1).map((more) => ({
      ...term,
      years: shortest + more,
      premiumYears: term.premiumYears ?? (term.premiumToAge ? term.premiumToAge - age : shortest + more),
    }));
  });
  const asked = { years: request.months && Math.ceil(request.months / 12), ...request };
  const left = sold
    .filter(({ years, premiumYears }) => premiumYears >= 1 && premiumYears <= years)
    .filter((term) => ["years", "toAge", "premiumYears"].every((key) => (asked[key] ?? term[key]) === term[key]));
  return left.length === 1 ? left[0] : refuse(left.length ? "missing" : "not-offered");
}

function shareIn(year, years, steps = 0, kind) {
  if (typeof steps === "number") return kind !== "survival" || year === years ? steps : 0;
  return sum(
    steps.filter((step) => (step.year < 0 ? years + 1 + step.year : step.year) === year).map((it) => it.share),
  );
}

function balance({ schedule }, cover, { months, loanRate }, paid) {
  const growth = 1 + loanRate / 12;
  if (schedule === "flat" || loanRate === 0) return cover * (1 - paid / months);
  return (cover * (growth ** months - growth ** paid)) / (growth ** months - 1);
}

/** The result, or throws `{ code, field? }`. */
export function quote(request, catalogue) {
  const product = catalogue.products.find(({ id }) => id === request.product);
  const rules = { ...catalogue.rules, ...product.rules };
  const { date, frequency = 1, loading = {} } = request;
  if (date < catalogue.validFrom || date > catalogue.validTo) refuse("out-of-date", "date");

  const lives = request.lives.map((life) => ({ class: "", ...life, age: ageOf(life, date, rules.age) }));
  const ages = lives.map(({ age }) => age);
  const ofLife = (limit, life) => (Array.isArray(limit) ? limit[life] : limit);
  ages.forEach(
    (age, at) => isWithin(age, ofLife(product.entryAge, at)) || refuse("entry-age-limit", `lives[${at}].age`),
  );
  const { years, premiumYears, benefits = product.benefits } = termOf(product, request, ages);
  ages.forEach((age, at) => {
    if (!isWithin(age + years, { max: ofLife(product.maxEndAge, at) })) refuse("end-age-limit", `lives[${at}].age`);
  });
  const factor =
    frequency === 1 ? 1 : rules.modalFactors?.[{ 2: "halfYearly", 4: "quarterly", 12: "monthly" }[frequency]];
  if (!factor || (premiumYears === 1 && frequency > 1)) refuse("not-offered", "frequency");

  const facts = ([first, second], cover, more) => ({
    ...{
      age: first.age,
      sex: first.sex,
      class: first.class,
      age2: second?.age,
      sex2: second?.sex,
      class2: second?.class,
    },
    ...{ years, premiumYears, months: request.months ?? 12 * years, cover, ...more },
  });
  /** NaN where a row is lacking. */
  function rateAt(cover) {
    const groups = product.joint ? lives.map((life) => [life]) : [lives];
    const rates = groups.map((group) => lookUp(product.rates, facts(group, cover)) ?? NaN).sort((a, b) => b - a);
    const rate = sum(rates.map((own, at) => own * (product.joint?.[at] ?? 1)));
    return rate * (1 + (loading.ofRate ?? 0)) + (loading.perMille ?? 0);
  }
  const fee = product.fee ?? 0;
  const paymentOf = (yearly) =>
    yearly && Math.max(rounded(yearly * factor, rules.premiumRounding), rules.premiumRounding?.step ?? 1);

  let { cover, premium: payment } = request;
  if (payment === undefined) {
    if (!isWithin(cover, product.cover)) refuse("cover-limit", "cover");
    if (Number.isNaN(rateAt(cover))) refuse("not-offered", "product");
    payment = paymentOf((cover / 1000) * rateAt(cover) + fee);
    if (!isWithin(payment, product.premium)) refuse("premium-limit", "cover");
  } else {
    if (!isWithin(payment, product.premium)) refuse("premium-limit", "premium");
    const column = product.rates.by.indexOf("cover");
    const starts = column < 0 ? [0] : new Set(product.rates.rows.map((row) => Math.max(0, ends(row[column])[0])));
    const inOwnBand = [...starts].map(rateAt).flatMap((rate) => {
      const bought = rounded(((payment / factor - fee) / rate) * 1000, rules.coverRounding);
      return bought > 0 && rateAt(bought) === rate ? [bought] : [];
    });
    // The rules leave open which refusal this is.
    if (inOwnBand.length === 0) refuse();
    cover = Math.max(...inOwnBand);
    if (!isWithin(cover, product.cover)) refuse("cover-limit", "premium");
  }

  const riders = (request.riders ?? []).map(({ id, life = 0, cover: own = cover }, at) => {
    const rider = catalogue.riders.find((it) => it.id === id);
    const attained = upTo(premiumYears).map((past) => ages[life] + past);
    const paidAt = attained.filter((age) => age < (rider.toAge ?? Infinity));
    if (paidAt.length === 0) refuse("not-offered", `riders[${at}].id`);
    if (!isWithin(own, rider.cover) || own > (rider.maxOfCover ?? Infinity) * cover) {
      refuse("cover-limit", `riders[${at}].cover`);
    }
    const base = rider.per === "premium" ? (cover / 1000) * rateAt(cover) + fee : own;
    const rate = (attainedAge) => lookUp(rider.rates, facts([lives[life]], own, { attainedAge }));
    return {
      id,
      payments: paidAt.map((age) => paymentOf((base / 1000) * (rate(age) ?? refuse("not-offered", "product")))),
    };
  });
  const all = [{ id: product.id, payments: upTo(premiumYears).map(() => payment) }, ...riders];
  const paidIn = (year) => frequency * sum(all.map(({ payments }) => payments[year - 1] ?? 0));
  const premium = paidIn(1) / frequency;

  const row = (year) => {
    const amount = (benefit) =>
      benefit.kind === "loan"
        ? balance(benefit, cover, request, 12 * (year - 1))
        : cover * shareIn(year, years, benefit.ofCover, benefit.kind) +
          payment * frequency * Math.min(year, premiumYears) * shareIn(year, years, benefit.ofPremiums, benefit.kind);
    const ujrah = product.syariah && inYear(product.syariah.ujrah, year);
    const tabarru = product.syariah?.tabarru ? inYear(product.syariah.tabarru, year) : 1 - ujrah;
    const part = (share) => product.syariah && share * paidIn(year);
    return {
      year,
      premium: paidIn(year),
      totalPaid: sum(upTo(year).map((past) => paidIn(past + 1))),
      benefits: benefits.map(amount),
      cashValue:
        (cover / 1000) * ((product.cashValues && lookUp(product.cashValues, facts(lives, cover, { year }))) ?? 0),
      ...{ ujrah: part(ujrah), tabarru: part(tabarru), savings: part(1 - ujrah - tabarru) },
    };
  };
  const end = request.repaid && monthsLater(date, request.months);
  const unexpired = Math.max(0, (end - Date.parse(request.repaid)) / (end - Date.parse(date)));
  return {
    ...{ cover, premium, ages },
    lines: all.map(({ id, payments }) => ({ id, premium: payments[0] })),
    medical: lives.map((life) => (product.medical && lookUp(product.medical, facts([life], cover))) ?? null),
    refund: request.repaid && rounded(product.refund.share * premium * unexpired),
    years: upTo(years).map((past) => row(past + 1)),
  };
}
