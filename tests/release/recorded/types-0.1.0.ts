// The types of release 0.1.0, each held against today's. Written by ../recorders/types.js.
import * as now from "sehidup";
declare function fits<Given extends Wanted, Wanted>(): [Given, Wanted];
type InitOutput = { readonly memory: WebAssembly.Memory };
fits<now.InitOutput, InitOutput>();
type FileContent = Uint8Array | ArrayBuffer | string;
fits<now.FileContent, FileContent>();
fits<FileContent, now.FileContent>();
interface RateBook { netPremium: Float64Array; grossPremium: Float64Array; refused: number[]; refusals: CellRefusal[]; }
fits<now.RateBook, RateBook>();
fits<keyof RateBook, keyof now.RateBook>();
interface Refusal extends Error { code: string; field: string; details: Record<string, number>; }
fits<now.Refusal, Refusal>();
fits<keyof Refusal, keyof now.Refusal>();
interface Copula { theta?: number; tau?: number; couples?: Couples; from?: Origin; }
fits<now.Copula, Copula>();
fits<keyof Copula, keyof now.Copula>();
fits<Copula, now.Copula>();
interface BySex { male: Mortality; female: Mortality; }
fits<now.BySex, BySex>();
fits<keyof BySex, keyof now.BySex>();
fits<BySex, now.BySex>();
interface FilePreview<Mapping> { sheets: string[]; sheet?: string; columns: ColumnPreview[]; mapping: Mapping[]; }
fits<now.FilePreview<TableColumn>, FilePreview<TableColumn>>();
fits<keyof FilePreview<TableColumn>, keyof now.FilePreview<TableColumn>>();
type StudyInputs = HabelInputs | RamadhanInputs | SatyahadewiInputs | MiasaryInputs | NadiliaInputs;
fits<now.StudyInputs, StudyInputs>();
fits<StudyInputs, now.StudyInputs>();
interface Study { name: StudyName; inputs: StudyInputs; changed: boolean; inTables: StudyCount; inText: StudyCount; cells: StudyCell[]; series: StudySeries[]; notes: StudyNote[]; cases: StudyCase[]; }
fits<now.Study, Study>();
fits<keyof Study, keyof now.Study>();
type StudyName = "habel" | "ramadhan" | "satyahadewi" | "miasary" | "nadilia";
fits<now.StudyName, StudyName>();
fits<StudyName, now.StudyName>();
interface Quote { premium: number; frequency: Frequency; single: boolean; net: boolean; cover: number; ages: number[]; modes: ModalPremium[]; price: Price; request: Request; fingerprint: string; }
fits<now.Quote, Quote>();
fits<keyof Quote, keyof now.Quote>();
interface RatingClass { name: string; rating: Rating; }
fits<now.RatingClass, RatingClass>();
fits<keyof RatingClass, keyof now.RatingClass>();
fits<RatingClass, now.RatingClass>();
interface StudyNote { reason: StudyReason; text: string; }
fits<now.StudyNote, StudyNote>();
fits<keyof StudyNote, keyof now.StudyNote>();
interface SelectRates { firstAge: number; male?: number[][]; female?: number[][]; unisex?: number[][]; }
fits<now.SelectRates, SelectRates>();
fits<keyof SelectRates, keyof now.SelectRates>();
fits<SelectRates, now.SelectRates>();
interface TableRates { id: TableId; name: string; publisher: string; firstAge: number; male: number[]; female: number[]; }
fits<now.TableRates, TableRates>();
fits<keyof TableRates, keyof now.TableRates>();
interface TableFile { mortality: Mortality; name: string; notes: FileNote[]; sheets: string[]; sheet?: string; }
fits<now.TableFile, TableFile>();
fits<keyof TableFile, keyof now.TableFile>();
type ReleasedMortality = ({ kind: "table"; } & Table) | ({ kind: "rates"; } & Rates) | ({ kind: "de-moivre"; } & DeMoivre) | ({ kind: "gompertz"; } & Gompertz) | ({ kind: "makeham"; } & Makeham) | ({ kind: "by-sex"; } & BySex);
type Mortality = now.Mortality;
fits<ReleasedMortality, Mortality>();
fits<Extract<Mortality, ReleasedMortality extends { kind: infer Kind } ? { kind: Kind } : ReleasedMortality>, ReleasedMortality>();
type ReserveMethod = "net-level" | "zillmer" | "full-preliminary-term" | "commissioners" | "illinois" | "new-jersey" | "canadian";
fits<now.ReserveMethod, ReserveMethod>();
fits<ReserveMethod, now.ReserveMethod>();
interface Shock { probability: number; lethality: number; strikes?: Strikes; }
fits<now.Shock, Shock>();
fits<keyof Shock, keyof now.Shock>();
fits<Shock, now.Shock>();
interface ScheduleYear { year: number; premium: number; claim: number; refund: number; maturity: number; incomes: SurvivorIncome[]; }
fits<now.ScheduleYear, ScheduleYear>();
fits<keyof ScheduleYear, keyof now.ScheduleYear>();
interface FutureAmount { amount: number; inflation: number; years: number; }
fits<now.FutureAmount, FutureAmount>();
fits<keyof FutureAmount, keyof now.FutureAmount>();
fits<FutureAmount, now.FutureAmount>();
type ReleasedProduct = ({ kind: "term"; } & Term) | ({ kind: "whole-life"; } & WholeLife) | ({ kind: "endowment"; } & Endowment) | ({ kind: "pure-endowment"; } & PureEndowment) | ({ kind: "mortgage"; } & Mortgage) | ({ kind: "annuity"; } & Annuity) | ({ kind: "reversionary-annuity"; } & ReversionaryAnnuity) | ({ kind: "contingent"; } & Contingent) | ({ kind: "family"; } & Family);
type Product = now.Product;
fits<ReleasedProduct, Product>();
fits<Extract<Product, ReleasedProduct extends { kind: infer Kind } ? { kind: Kind } : ReleasedProduct>, ReleasedProduct>();
interface Limits { min?: number; max?: number; }
fits<now.Limits, Limits>();
fits<keyof Limits, keyof now.Limits>();
fits<Limits, now.Limits>();
interface CouplesData { male: Lifetimes; female: Lifetimes; }
fits<now.CouplesData, CouplesData>();
fits<keyof CouplesData, keyof now.CouplesData>();
fits<CouplesData, now.CouplesData>();
interface CouplesFile { couples: CouplesData; notes: FileNote[]; }
fits<now.CouplesFile, CouplesFile>();
fits<keyof CouplesFile, keyof now.CouplesFile>();
interface DeMoivre { omega: number; }
fits<now.DeMoivre, DeMoivre>();
fits<keyof DeMoivre, keyof now.DeMoivre>();
fits<DeMoivre, now.DeMoivre>();
interface CoverComparison { firstDeath: Alternative | null; lastDeath: Alternative | null; lastDeathPremiumsStop: Alternative | null; separate: (Alternative | null)[]; separateTotal: number | null; }
fits<now.CoverComparison, CoverComparison>();
fits<keyof CoverComparison, keyof now.CoverComparison>();
interface StateReserves { alive: boolean[]; probability: number[]; net: (number | null)[]; gross: (number | null)[]; }
fits<now.StateReserves, StateReserves>();
fits<keyof StateReserves, keyof now.StateReserves>();
type CouplesRole = "entry-age" | "exit-age" | "died" | "death-time" | "years-observed";
fits<now.CouplesRole, CouplesRole>();
fits<CouplesRole, now.CouplesRole>();
interface CouplesOptions { sheet?: string; columns?: CouplesColumn[]; decimal?: DecimalMark; }
fits<now.CouplesOptions, CouplesOptions>();
fits<keyof CouplesOptions, keyof now.CouplesOptions>();
fits<CouplesOptions, now.CouplesOptions>();
interface TableOptions { sheet?: string; columns?: TableColumn[]; sex?: RateSex; unit?: RateUnit; decimal?: DecimalMark; }
fits<now.TableOptions, TableOptions>();
fits<keyof TableOptions, keyof now.TableOptions>();
fits<TableOptions, now.TableOptions>();
interface NamedBasis { format: "sehidup-basis"; version: 1; name: string; insurer?: string; modified?: boolean; tableName?: string; incidence?: Incidence; basis: Basis; mortalityByLife?: (Mortality | null)[]; rules?: Rules; }
fits<now.NamedBasis, NamedBasis>();
fits<keyof NamedBasis, keyof now.NamedBasis>();
fits<NamedBasis, now.NamedBasis>();
interface Rating { multiplier?: number; flatExtra?: number; ageShift?: number; }
fits<now.Rating, Rating>();
fits<keyof Rating, keyof now.Rating>();
fits<Rating, now.Rating>();
interface Makeham { a: number; b: number; c: number; }
fits<now.Makeham, Makeham>();
fits<keyof Makeham, keyof now.Makeham>();
fits<Makeham, now.Makeham>();
interface Gompertz { b: number; c: number; }
fits<now.Gompertz, Gompertz>();
fits<keyof Gompertz, keyof now.Gompertz>();
fits<Gompertz, now.Gompertz>();
interface Rules { age?: AgeRule; modalFactors?: ModalFactors; premiumRounding?: Rounding; coverStep?: number; entryAge?: Limits; cover?: Limits; ratingClasses?: RatingClass[]; }
fits<now.Rules, Rules>();
fits<keyof Rules, keyof now.Rules>();
fits<Rules, now.Rules>();
type FractionalAges = "udd" | "constant-force" | "balducci";
fits<now.FractionalAges, FractionalAges>();
fits<FractionalAges, now.FractionalAges>();
type Indexation = "none" | "yearly" | "continuous";
fits<now.Indexation, Indexation>();
fits<Indexation, now.Indexation>();
type Status = "joint" | "last-survivor" | { atLeast: number; };
fits<now.Status, Status>();
fits<Status, now.Status>();
interface StudyCount { printed: number; reproduced: number; }
fits<now.StudyCount, StudyCount>();
fits<keyof StudyCount, keyof now.StudyCount>();
interface Premiums { years?: number; frequency?: Frequency; status?: Status; indexation?: Indexation; }
fits<now.Premiums, Premiums>();
fits<keyof Premiums, keyof now.Premiums>();
fits<Premiums, now.Premiums>();
type ReleasedDependence = { kind: "independent"; } | ({ kind: "clayton"; } & Copula) | ({ kind: "frank"; } & Copula) | ({ kind: "gumbel"; } & Copula) | ({ kind: "joe"; } & Copula) | { kind: "comonotonic"; } | { kind: "countermonotonic"; } | ({ kind: "widowhood"; } & Widowhood);
type Dependence = now.Dependence;
fits<ReleasedDependence, Dependence>();
fits<Extract<Dependence, ReleasedDependence extends { kind: infer Kind } ? { kind: Kind } : ReleasedDependence>, ReleasedDependence>();
interface Portfolio { policies: number; confidence: number; premium: number | null; skewness: number; }
fits<now.Portfolio, Portfolio>();
fits<keyof Portfolio, keyof now.Portfolio>();
type LoanSchedule = "annuity" | "flat";
fits<now.LoanSchedule, LoanSchedule>();
fits<LoanSchedule, now.LoanSchedule>();
interface Basis { mortality: Mortality; fractionalAges?: FractionalAges; interest: number; inflation?: number; dependence?: Dependence; shock?: Shock; expenses?: Expenses; }
fits<now.Basis, Basis>();
fits<keyof Basis, keyof now.Basis>();
fits<Basis, now.Basis>();
interface InterestRates { nominal: number; inflation: number; nominalForce: number; real: number; realForce: number; inflationForce: number; discount: number; }
fits<now.InterestRates, InterestRates>();
fits<keyof InterestRates, keyof now.InterestRates>();
interface Widowhood { multipliers: [ number, number ]; }
fits<now.Widowhood, Widowhood>();
fits<keyof Widowhood, keyof now.Widowhood>();
fits<Widowhood, now.Widowhood>();
interface ModifiedReserves { netPremium: number; premiumYears: number; methods: MethodReserves[]; refused: MethodRefusal[]; }
fits<now.ModifiedReserves, ModifiedReserves>();
fits<keyof ModifiedReserves, keyof now.ModifiedReserves>();
interface StudyCell { table: string; label: string; quantity: string; at: StudyPlace; published: number | null; replayed: number | null; sound: number | null; reproduces: boolean | null; reasons: StudyReason[]; note: string | null; }
fits<now.StudyCell, StudyCell>();
fits<keyof StudyCell, keyof now.StudyCell>();
interface QuoteLife { age?: number; born?: string; sex: Sex; mortality?: Mortality; rating?: Rating; }
fits<now.QuoteLife, QuoteLife>();
fits<keyof QuoteLife, keyof now.QuoteLife>();
fits<QuoteLife, now.QuoteLife>();
interface Life { age: number; sex: Sex; mortality?: Mortality; rating?: Rating; }
fits<now.Life, Life>();
fits<keyof Life, keyof now.Life>();
fits<Life, now.Life>();
interface StudySeries { plot: string; source: StudySource; at: StudyPlace; x: number[]; y: (number | null)[]; }
fits<now.StudySeries, StudySeries>();
fits<keyof StudySeries, keyof now.StudySeries>();
interface MethodReserves { method: ReserveMethod; firstYearPremium: number; renewalPremium: number; modifiedYears: number; allowance: number; states: MethodState[]; }
fits<now.MethodReserves, MethodReserves>();
fits<keyof MethodReserves, keyof now.MethodReserves>();
interface CopulaFit { family: CopulaFamily | null; theta: number | null; standardError: number | null; tau: number; logLikelihood: number; aic: number; male: Gompertz; female: Gompertz; mortality: Mortality; dependence: Dependence; }
fits<now.CopulaFit, CopulaFit>();
fits<keyof CopulaFit, keyof now.CopulaFit>();
interface StudyCase { at: StudyPlace; request: Request; netPremium: number; }
fits<now.StudyCase, StudyCase>();
fits<keyof StudyCase, keyof now.StudyCase>();
interface Table { id: TableId; }
fits<now.Table, Table>();
fits<keyof Table, keyof now.Table>();
fits<Table, now.Table>();
interface Lifetimes { entryAge: number[]; exitAge: number[]; died: boolean[]; }
fits<now.Lifetimes, Lifetimes>();
fits<keyof Lifetimes, keyof now.Lifetimes>();
fits<Lifetimes, now.Lifetimes>();
interface ModalFactors { halfYearly?: number; quarterly?: number; monthly?: number; }
fits<now.ModalFactors, ModalFactors>();
fits<keyof ModalFactors, keyof now.ModalFactors>();
fits<ModalFactors, now.ModalFactors>();
interface YearExpenses { fixed?: number; ofSumAssured?: number; ofPremium?: number; }
fits<now.YearExpenses, YearExpenses>();
fits<keyof YearExpenses, keyof now.YearExpenses>();
fits<YearExpenses, now.YearExpenses>();
interface QuoteYear { year: number; ages: number[]; premium: number; totalPaid: number; benefits: number[]; }
fits<now.QuoteYear, QuoteYear>();
fits<keyof QuoteYear, keyof now.QuoteYear>();
interface FileNote { code: string; warning: boolean; message: string; details: Record<string, number>; text?: string; sex?: RateSex; }
fits<now.FileNote, FileNote>();
fits<keyof FileNote, keyof now.FileNote>();
interface ExperienceSet { sex: RateSex; ages: number[]; deaths: number[]; exposures: number[]; }
fits<now.ExperienceSet, ExperienceSet>();
fits<keyof ExperienceSet, keyof now.ExperienceSet>();
interface TableData { mortality: Mortality; sex: Sex; fromAge?: number; toAge?: number; }
fits<now.TableData, TableData>();
fits<keyof TableData, keyof now.TableData>();
fits<TableData, now.TableData>();
interface DeathRates { firstAge: number; rates: number[]; }
fits<now.DeathRates, DeathRates>();
fits<keyof DeathRates, keyof now.DeathRates>();
interface Rates { firstAge: number; male?: number[]; female?: number[]; unisex?: number[]; select?: SelectRates; }
fits<now.Rates, Rates>();
fits<keyof Rates, keyof now.Rates>();
fits<Rates, now.Rates>();
interface FittedRate { age: number; observed: number; fitted: number; }
fits<now.FittedRate, FittedRate>();
fits<keyof FittedRate, keyof now.FittedRate>();
interface Family { years: number; maturityBenefit: number; incomeByDeaths: number[]; incomeBySurvivors?: SurvivorIncome[]; refundPremiums?: boolean; indexation?: Indexation; }
fits<now.Family, Family>();
fits<keyof Family, keyof now.Family>();
fits<Family, now.Family>();
interface PureEndowment { sumAssured: number; years: number; status?: Status; indexation?: Indexation; }
fits<now.PureEndowment, PureEndowment>();
fits<keyof PureEndowment, keyof now.PureEndowment>();
fits<PureEndowment, now.PureEndowment>();
interface Term { sumAssured: number; years: number; deferredYears?: number; status?: Status; claims?: Claims; indexation?: Indexation; }
fits<now.Term, Term>();
fits<keyof Term, keyof now.Term>();
fits<Term, now.Term>();
interface Endowment { sumAssured: number; years: number; maturityBenefit?: number; status?: Status; claims?: Claims; indexation?: Indexation; }
fits<now.Endowment, Endowment>();
fits<keyof Endowment, keyof now.Endowment>();
fits<Endowment, now.Endowment>();
interface WholeLife { sumAssured: number; deferredYears?: number; status?: Status; claims?: Claims; indexation?: Indexation; }
fits<now.WholeLife, WholeLife>();
fits<keyof WholeLife, keyof now.WholeLife>();
fits<WholeLife, now.WholeLife>();
interface Mortgage { loan: number; loanRate: number; years: number; schedule?: LoanSchedule; status?: Status; claims?: Claims; }
fits<now.Mortgage, Mortgage>();
fits<keyof Mortgage, keyof now.Mortgage>();
fits<Mortgage, now.Mortgage>();
interface Contingent { sumAssured: number; years?: number; life: number; order: number; claims?: Claims; indexation?: Indexation; }
fits<now.Contingent, Contingent>();
fits<keyof Contingent, keyof now.Contingent>();
fits<Contingent, now.Contingent>();
interface Annuity { payment: number; years?: number; deferredYears?: number; frequency?: Frequency; timing?: Timing; survivorShare?: number; status?: Status; indexation?: Indexation; }
fits<now.Annuity, Annuity>();
fits<keyof Annuity, keyof now.Annuity>();
fits<Annuity, now.Annuity>();
interface ReversionaryAnnuity { payment: number; years?: number; deferredYears?: number; frequency?: Frequency; timing?: Timing; annuitant: number; indexation?: Indexation; }
fits<now.ReversionaryAnnuity, ReversionaryAnnuity>();
fits<keyof ReversionaryAnnuity, keyof now.ReversionaryAnnuity>();
fits<ReversionaryAnnuity, now.ReversionaryAnnuity>();
interface Price { benefitValue: number; premiumAnnuity: number; netPremium: number; grossPremium: number; expenseValue: number; years: number; premiumYears: number; claimChance: number | null; dependence: DependenceUsed; }
fits<now.Price, Price>();
fits<keyof Price, keyof now.Price>();
interface QuoteTable { premiums: (number | null)[][]; }
fits<now.QuoteTable, QuoteTable>();
fits<keyof QuoteTable, keyof now.QuoteTable>();
interface RateGrid { ages: number[][]; years?: number[]; }
fits<now.RateGrid, RateGrid>();
fits<keyof RateGrid, keyof now.RateGrid>();
fits<RateGrid, now.RateGrid>();
interface Experience { ages: number[]; deaths: number[]; exposures: number[]; exposure?: Exposure; }
fits<now.Experience, Experience>();
fits<keyof Experience, keyof now.Experience>();
fits<Experience, now.Experience>();
interface DependenceUsed { kind: string; theta: number | null; tau: number | null; couples: Couples | null; from: Origin | null; }
fits<now.DependenceUsed, DependenceUsed>();
fits<keyof DependenceUsed, keyof now.DependenceUsed>();
interface LawFit { law: Law; a: number; b: number; c: number; standardErrors: LawErrors | null; logLikelihood: number; aic: number; mortality: Mortality; rates: FittedRate[]; }
fits<now.LawFit, LawFit>();
fits<keyof LawFit, keyof now.LawFit>();
interface SurvivorIncome { alive: boolean[]; income: number; }
fits<now.SurvivorIncome, SurvivorIncome>();
fits<keyof SurvivorIncome, keyof now.SurvivorIncome>();
fits<SurvivorIncome, now.SurvivorIncome>();
interface HabelInputs { firstAge?: number; lastAge?: number; ageGaps?: number[]; years?: number; interests?: number[]; inflation?: number; theta?: number; tau?: number; draws?: number; seed?: number; mortality?: Mortality; }
fits<now.HabelInputs, HabelInputs>();
fits<keyof HabelInputs, keyof now.HabelInputs>();
fits<HabelInputs, now.HabelInputs>();
interface MiasaryInputs { husbandAge?: number; wifeAge?: number; years?: number; terms?: number[]; sumAssured?: number; interest?: number; omega?: number; b?: number; c?: number; mortality?: Mortality; }
fits<now.MiasaryInputs, MiasaryInputs>();
fits<keyof MiasaryInputs, keyof now.MiasaryInputs>();
fits<MiasaryInputs, now.MiasaryInputs>();
interface NadiliaInputs { ages?: number[]; years?: number; maturityBenefit?: number; incomeByDeaths?: number[]; interest?: number; mortality?: Mortality; }
fits<now.NadiliaInputs, NadiliaInputs>();
fits<keyof NadiliaInputs, keyof now.NadiliaInputs>();
fits<NadiliaInputs, now.NadiliaInputs>();
interface RamadhanInputs { husbandAges?: number[]; wifeAges?: number[]; terms?: number[]; thetas?: number[]; sumAssured?: number; interest?: number; mortality?: Mortality; }
fits<now.RamadhanInputs, RamadhanInputs>();
fits<keyof RamadhanInputs, keyof now.RamadhanInputs>();
fits<RamadhanInputs, now.RamadhanInputs>();
interface SatyahadewiInputs { husbandAge?: number; wifeAge?: number; years?: number; sumAssured?: number; shocks?: number[]; lethality?: number; interests?: number[]; survivors?: SurvivorCounts; mortality?: Mortality; }
fits<now.SatyahadewiInputs, SatyahadewiInputs>();
fits<keyof SatyahadewiInputs, keyof now.SatyahadewiInputs>();
fits<SatyahadewiInputs, now.SatyahadewiInputs>();
interface Expenses { firstYear?: YearExpenses; renewal?: YearExpenses; }
fits<now.Expenses, Expenses>();
fits<keyof Expenses, keyof now.Expenses>();
fits<Expenses, now.Expenses>();
interface CopulaFits { fits: CopulaFit[]; failed: CopulaFamily[]; couples: number; maleDeaths: number; femaleDeaths: number; completePairs: number; sampleTau: number | null; }
fits<now.CopulaFits, CopulaFits>();
fits<keyof CopulaFits, keyof now.CopulaFits>();
interface Elasticity { factor: Factor; value: number | null; net: number | null; gross: number | null; }
fits<now.Elasticity, Elasticity>();
fits<keyof Elasticity, keyof now.Elasticity>();
interface MethodState { alive: boolean[]; reserve: (number | null)[]; }
fits<now.MethodState, MethodState>();
fits<keyof MethodState, keyof now.MethodState>();
interface QuoteGrid { ages: number[][]; years?: number[] | null; }
fits<now.QuoteGrid, QuoteGrid>();
fits<keyof QuoteGrid, keyof now.QuoteGrid>();
fits<QuoteGrid, now.QuoteGrid>();
interface ModifiedOptions { zillmerShare?: number; zillmerYears?: number | null; }
fits<now.ModifiedOptions, ModifiedOptions>();
fits<keyof ModifiedOptions, keyof now.ModifiedOptions>();
fits<ModifiedOptions, now.ModifiedOptions>();
interface Percentile { level: number; loss: number; }
fits<now.Percentile, Percentile>();
fits<keyof Percentile, keyof now.Percentile>();
interface QuoteSchedule { events: BenefitEvent[]; years: QuoteYear[]; }
fits<now.QuoteSchedule, QuoteSchedule>();
fits<keyof QuoteSchedule, keyof now.QuoteSchedule>();
interface Rounding { step?: number; direction?: RoundingDirection; }
fits<now.Rounding, Rounding>();
fits<keyof Rounding, keyof now.Rounding>();
fits<Rounding, now.Rounding>();
interface ExperienceFile { sets: ExperienceSet[]; notes: FileNote[]; }
fits<now.ExperienceFile, ExperienceFile>();
fits<keyof ExperienceFile, keyof now.ExperienceFile>();
type Exposure = "central" | "initial";
fits<now.Exposure, Exposure>();
fits<Exposure, now.Exposure>();
interface WorkingYear { year: number; discount: number; probabilities: number[]; claims: number; payments: number; premiums: number; refunds: number; expenses: number; claimsValue: number; paymentsValue: number; premiumAnnuity: number; premiumsValue: number; refundsValue: number; expensesValue: number; }
fits<now.WorkingYear, WorkingYear>();
fits<keyof WorkingYear, keyof now.WorkingYear>();
type ReleasedBenefitEvent = { kind: "claim"; } | { kind: "refund"; } | { kind: "maturity"; } | { kind: "income"; sets: boolean[][]; };
type BenefitEvent = now.BenefitEvent;
fits<ReleasedBenefitEvent, BenefitEvent>();
fits<Extract<BenefitEvent, ReleasedBenefitEvent extends { kind: infer Kind } ? { kind: Kind } : ReleasedBenefitEvent>, ReleasedBenefitEvent>();
interface CouplesColumn { column: number; role: CouplesRole; sex?: Sex; }
fits<now.CouplesColumn, CouplesColumn>();
fits<keyof CouplesColumn, keyof now.CouplesColumn>();
fits<CouplesColumn, now.CouplesColumn>();
interface TableColumn { column: number; role: TableRole; sex?: RateSex; selectYear?: number; }
fits<now.TableColumn, TableColumn>();
fits<keyof TableColumn, keyof now.TableColumn>();
fits<TableColumn, now.TableColumn>();
type Incidence = "death" | "critical-illness";
fits<now.Incidence, Incidence>();
fits<Incidence, now.Incidence>();
type Claims = "end-of-year" | "end-of-month" | "immediate";
fits<now.Claims, Claims>();
fits<Claims, now.Claims>();
type StudySource = "published" | "replayed" | "sound" | "simulated" | "input";
fits<now.StudySource, StudySource>();
fits<StudySource, now.StudySource>();
type SurvivorCounts = "printed" | "mortality";
fits<now.SurvivorCounts, SurvivorCounts>();
fits<SurvivorCounts, now.SurvivorCounts>();
type Couples = "deaths" | "survivals";
fits<now.Couples, Couples>();
fits<Couples, now.Couples>();
type Origin = "issue" | "birth";
fits<now.Origin, Origin>();
fits<Origin, now.Origin>();
type Strikes = "each" | "all";
fits<now.Strikes, Strikes>();
fits<Strikes, now.Strikes>();
type Timing = "advance" | "arrears";
fits<now.Timing, Timing>();
fits<Timing, now.Timing>();
type AgeRule = "last-birthday" | "nearest-birthday" | "next-birthday";
fits<now.AgeRule, AgeRule>();
fits<AgeRule, now.AgeRule>();
interface QuoteRequest { lives: QuoteLife[]; product: Product; premiums?: Premiums; date?: string; }
fits<now.QuoteRequest, QuoteRequest>();
fits<keyof QuoteRequest, keyof now.QuoteRequest>();
fits<QuoteRequest, now.QuoteRequest>();
interface Request { lives: Life[]; product: Product; premiums?: Premiums; basis: Basis; }
fits<now.Request, Request>();
fits<keyof Request, keyof now.Request>();
fits<Request, now.Request>();
type RateSex = "male" | "female" | "unisex";
fits<now.RateSex, RateSex>();
fits<RateSex, now.RateSex>();
type StudyReason = "unexplained" | "changed-inputs" | "yearly-rates" | "no-couples" | "regression" | "copula-afresh" | "gumbel-bracket" | "not-a-copula" | "other-age" | "exposure-as-survivors" | "shock-once" | "deaths-recounted" | "integrand-at-end" | "common-logarithm" | "fitted-to-ages" | "fitted-to-rates" | "out-of-line" | "built-on-out-of-line" | "ages-at-end-of-term" | "further-deaths";
fits<now.StudyReason, StudyReason>();
fits<StudyReason, now.StudyReason>();
interface MethodRefusal { method: ReserveMethod; code: string; field: string; message: string; details: Record<string, number>; }
fits<now.MethodRefusal, MethodRefusal>();
fits<keyof MethodRefusal, keyof now.MethodRefusal>();
interface InterestAndInflation { interest: number; inflation?: number; }
fits<now.InterestAndInflation, InterestAndInflation>();
fits<keyof InterestAndInflation, keyof now.InterestAndInflation>();
fits<InterestAndInflation, now.InterestAndInflation>();
interface Alternative { premium: number; claimChance: number | null; }
fits<now.Alternative, Alternative>();
fits<keyof Alternative, keyof now.Alternative>();
interface BenefitSchedule { years: ScheduleYear[]; }
fits<now.BenefitSchedule, BenefitSchedule>();
fits<keyof BenefitSchedule, keyof now.BenefitSchedule>();
interface Budget { budget: number; frequency?: Frequency | null; }
fits<now.Budget, Budget>();
fits<keyof Budget, keyof now.Budget>();
fits<Budget, now.Budget>();
interface BudgetCover { cover: number; product: Product; premium: number; limited: boolean; }
fits<now.BudgetCover, BudgetCover>();
fits<keyof BudgetCover, keyof now.BudgetCover>();
interface CellRefusal { cell: number; code: string; field: string; message: string; }
fits<now.CellRefusal, CellRefusal>();
fits<keyof CellRefusal, keyof now.CellRefusal>();
interface ColumnPreview { column: number; letter: string; header: string; samples: string[]; }
fits<now.ColumnPreview, ColumnPreview>();
fits<keyof ColumnPreview, keyof now.ColumnPreview>();
interface CopulaOptions { families?: CopulaFamily[]; }
fits<now.CopulaOptions, CopulaOptions>();
fits<keyof CopulaOptions, keyof now.CopulaOptions>();
fits<CopulaOptions, now.CopulaOptions>();
interface Elasticities { price: Price; factors: Elasticity[]; }
fits<now.Elasticities, Elasticities>();
fits<keyof Elasticities, keyof now.Elasticities>();
interface Estimate { mean: number; standardError: number; }
fits<now.Estimate, Estimate>();
fits<keyof Estimate, keyof now.Estimate>();
interface LawErrors { a: number | null; b: number; c: number; }
fits<now.LawErrors, LawErrors>();
fits<keyof LawErrors, keyof now.LawErrors>();
interface LawRequest { law: Law; data: LawData; }
fits<now.LawRequest, LawRequest>();
fits<keyof LawRequest, keyof now.LawRequest>();
fits<LawRequest, now.LawRequest>();
interface Loss { premium: number; mean: number; standardDeviation: number; chanceOfLoss: number; percentiles: Percentile[]; histogram: LossBin[]; portfolio: Portfolio; method: LossMethod; draws: number | null; }
fits<now.Loss, Loss>();
fits<keyof Loss, keyof now.Loss>();
interface LossBin { from: number; to: number; probability: number; }
fits<now.LossBin, LossBin>();
fits<keyof LossBin, keyof now.LossBin>();
interface LossOptions { premium?: PremiumKind; percentiles?: number[]; policies?: number; confidence?: number; draws?: number; seed?: number; }
fits<now.LossOptions, LossOptions>();
fits<keyof LossOptions, keyof now.LossOptions>();
fits<LossOptions, now.LossOptions>();
interface ModalPremium { frequency: Frequency; premium: number; perYear: number; factor: number | null; }
fits<now.ModalPremium, ModalPremium>();
fits<keyof ModalPremium, keyof now.ModalPremium>();
interface NetAndGross { netPremium: number; grossPremium: number; }
fits<now.NetAndGross, NetAndGross>();
fits<keyof NetAndGross, keyof now.NetAndGross>();
interface QuoteOptions { modes?: Frequency[] | null; }
fits<now.QuoteOptions, QuoteOptions>();
fits<keyof QuoteOptions, keyof now.QuoteOptions>();
fits<QuoteOptions, now.QuoteOptions>();
interface Reserves { states: StateReserves[]; price: Price; }
fits<now.Reserves, Reserves>();
fits<keyof Reserves, keyof now.Reserves>();
interface Simulation { draws: number; seed: number; benefitValue: Estimate; premiumAnnuity: Estimate; netPremium: Estimate; claims: number; firstDeath: Estimate | null; lastDeath: Estimate | null; firstDeathByYear: Estimate[]; lifetimes: (number | null)[][]; }
fits<now.Simulation, Simulation>();
fits<keyof Simulation, keyof now.Simulation>();
interface SimulationOptions { draws?: number; seed?: number; keep?: number; }
fits<now.SimulationOptions, SimulationOptions>();
fits<keyof SimulationOptions, keyof now.SimulationOptions>();
fits<SimulationOptions, now.SimulationOptions>();
interface StateChances { alive: boolean[]; probability: number[]; }
fits<now.StateChances, StateChances>();
fits<keyof StateChances, keyof now.StateChances>();
interface SurvivalCurves { states: StateChances[]; expectedFirstDeath: number | null; expectedLastDeath: number | null; }
fits<now.SurvivalCurves, SurvivalCurves>();
fits<keyof SurvivalCurves, keyof now.SurvivalCurves>();
interface Sweep { points: SweepPoint[]; refused: SweepRefusal[]; lowest: SweepPoint; highest: SweepPoint; couples: Couples; from: Origin; independent: NetAndGross | null; comonotonic: NetAndGross | null; countermonotonic: NetAndGross | null; }
fits<now.Sweep, Sweep>();
fits<keyof Sweep, keyof now.Sweep>();
interface SweepOptions { families?: CopulaFamily[] | null; taus?: number[] | null; thetas?: number[] | null; couples?: Couples | null; from?: Origin | null; }
fits<now.SweepOptions, SweepOptions>();
fits<keyof SweepOptions, keyof now.SweepOptions>();
fits<SweepOptions, now.SweepOptions>();
interface SweepPoint { family: CopulaFamily; theta: number; tau: number; netPremium: number; grossPremium: number; }
fits<now.SweepPoint, SweepPoint>();
fits<keyof SweepPoint, keyof now.SweepPoint>();
interface SweepRefusal { family: CopulaFamily; strength: number; code: string; message: string; }
fits<now.SweepRefusal, SweepRefusal>();
fits<keyof SweepRefusal, keyof now.SweepRefusal>();
interface Working { price: Price; sets: boolean[][]; years: WorkingYear[]; }
fits<now.Working, Working>();
fits<keyof Working, keyof now.Working>();
type ReleasedCopulaFamily = "clayton" | "frank" | "gumbel" | "joe";
type CopulaFamily = now.CopulaFamily;
fits<ReleasedCopulaFamily, CopulaFamily>();
fits<Extract<CopulaFamily, ReleasedCopulaFamily extends { kind: infer Kind } ? { kind: Kind } : ReleasedCopulaFamily>, ReleasedCopulaFamily>();
type DecimalMark = "point" | "comma";
fits<now.DecimalMark, DecimalMark>();
fits<DecimalMark, now.DecimalMark>();
type Factor = "interest" | "inflation" | "mortality" | "dependence" | "shock";
fits<now.Factor, Factor>();
fits<Factor, now.Factor>();
type Frequency = 1 | 2 | 4 | 12 | "continuous";
fits<now.Frequency, Frequency>();
fits<Frequency, now.Frequency>();
type Law = "gompertz" | "makeham";
fits<now.Law, Law>();
fits<Law, now.Law>();
type LawData = ({ kind: "table"; } & TableData) | ({ kind: "experience"; } & Experience);
fits<now.LawData, LawData>();
fits<LawData, now.LawData>();
type LossMethod = "exact" | "grid" | "simulated";
fits<now.LossMethod, LossMethod>();
fits<LossMethod, now.LossMethod>();
type PremiumKind = "net" | "gross";
fits<now.PremiumKind, PremiumKind>();
fits<PremiumKind, now.PremiumKind>();
type RateUnit = "fraction" | "percent" | "per-mille" | "per-ten-thousand" | "per-hundred-thousand";
fits<now.RateUnit, RateUnit>();
fits<RateUnit, now.RateUnit>();
type RoundingDirection = "up" | "nearest" | "down";
fits<now.RoundingDirection, RoundingDirection>();
fits<RoundingDirection, now.RoundingDirection>();
type Sex = "male" | "female";
fits<now.Sex, Sex>();
fits<Sex, now.Sex>();
type StudyPlace = Record<string, number | string>;
fits<now.StudyPlace, StudyPlace>();
fits<StudyPlace, now.StudyPlace>();
type TableId = "tmi4-2019" | "tmi3-2011" | "tmpi-2023";
fits<now.TableId, TableId>();
fits<TableId, now.TableId>();
type TableRole = "age" | "sex" | "rate" | "survival" | "survivors" | "deaths" | "exposure";
fits<now.TableRole, TableRole>();
fits<TableRole, now.TableRole>();
type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;
fits<InitInput, now.InitInput>();
type SyncInitInput = BufferSource | WebAssembly.Module;
fits<now.SyncInitInput, SyncInitInput>();
fits<SyncInitInput, now.SyncInitInput>();
export const calls = [
  (request: Request): BenefitSchedule => now.benefitSchedule(request),
  (file: unknown): { file: NamedBasis; fingerprint: string; } => now.checkBasis(file),
  (request: QuoteRequest, basis: NamedBasis): CoverComparison => now.compareCover(request, basis),
  (dependence: Dependence): DependenceUsed => now.copulaStrength(dependence),
  (request: QuoteRequest, basis: NamedBasis, budget: Budget): BudgetCover => now.coverForBudget(request, basis, budget),
  (mortality: Mortality, sex: Sex): DeathRates => now.deathRates(mortality, sex),
  (request: Request): Elasticities => now.elasticities(request),
  (couples: CouplesData): CopulaFits => now.fitCopulas(couples),
  (couples: CouplesData, options?: CopulaOptions, onProgress?: (done: number) => void): CopulaFits => now.fitCopulas(couples, options, onProgress),
  (request: LawRequest): LawFit => now.fitLaw(request),
  (given: InterestAndInflation): InterestRates => now.interestRates(given),
  (first: number[] | Float64Array, second: number[] | Float64Array): number => now.kendallTau(first, second),
  (request: Request): Loss => now.lossAtIssue(request),
  (request: Request, options?: LossOptions, onProgress?: (done: number) => void): Loss => now.lossAtIssue(request, options, onProgress),
  (request: Request): ModifiedReserves => now.modifiedReserves(request),
  (request: Request, options?: ModifiedOptions): ModifiedReserves => now.modifiedReserves(request, options),
  (file: FileContent): FilePreview<CouplesColumn> => now.previewCouples(file),
  (file: FileContent, options?: CouplesOptions): FilePreview<CouplesColumn> => now.previewCouples(file, options),
  (file: FileContent): FilePreview<TableColumn> => now.previewExperience(file),
  (file: FileContent, options?: TableOptions): FilePreview<TableColumn> => now.previewExperience(file, options),
  (file: FileContent): FilePreview<TableColumn> => now.previewTable(file),
  (file: FileContent, options?: TableOptions): FilePreview<TableColumn> => now.previewTable(file, options),
  (request: Request): Price => now.price(request),
  (request: QuoteRequest, basis: NamedBasis): Quote => now.quote(request, basis),
  (request: QuoteRequest, basis: NamedBasis, options?: QuoteOptions): Quote => now.quote(request, basis, options),
  (request: QuoteRequest, basis: NamedBasis): QuoteSchedule => now.quoteSchedule(request, basis),
  (request: QuoteRequest, basis: NamedBasis, grid: QuoteGrid): QuoteTable => now.quoteTable(request, basis, grid),
  (request: Request, grid: RateGrid): RateBook => now.rateBook(request, grid),
  (file: FileContent): CouplesFile => now.readCouples(file),
  (file: FileContent, options?: CouplesOptions): CouplesFile => now.readCouples(file, options),
  (file: FileContent): ExperienceFile => now.readExperience(file),
  (file: FileContent, fileName?: string, options?: TableOptions): ExperienceFile => now.readExperience(file, fileName, options),
  (file: FileContent): TableFile => now.readTable(file),
  (file: FileContent, fileName?: string, options?: TableOptions): TableFile => now.readTable(file, fileName, options),
  (future: FutureAmount): number => now.realValue(future),
  (request: Request): Reserves => now.reserves(request),
  (request: Request): Simulation => now.simulate(request),
  (request: Request, options?: SimulationOptions, onProgress?: (done: number) => void): Simulation => now.simulate(request, options, onProgress),
  (name: StudyName): Study => now.study(name),
  (name: StudyName, overrides?: StudyInputs): Study => now.study(name, overrides),
  (request: Request): SurvivalCurves => now.survival(request),
  (request: Request): Sweep => now.sweep(request),
  (request: Request, options?: SweepOptions): Sweep => now.sweep(request, options),
  (id: TableId): TableRates => now.tableRates(id),
  (): string => now.version(),
  (request: Request): Working => now.working(request),
  (module: { module: SyncInitInput; } | SyncInitInput): InitOutput => now.initSync(module),
  (): Promise<InitOutput> => now.default(),
  (module_or_path?: { module_or_path: InitInput | Promise<InitInput>; } | InitInput | Promise<InitInput>): Promise<InitOutput> => now.default(module_or_path),
];
