//! What the words of a heading mean, in Indonesian and English.

use super::{RateSex, RateUnit};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Word {
    Age,
    /// The letter x, or y, which some use for a woman's age.
    X,
    Y,
    /// q itself.
    Q,
    /// Rate, probability: of death unless the heading speaks of life.
    Chance,
    Px,
    Lx,
    Dx,
    Ex,
    Death,
    Alive,
    Exposure,
    /// A life table's other columns.
    Other,
    Sex,
    Male,
    Female,
    Unisex,
    /// Laki-laki, or survivors.
    LetterL,
    /// Pria, perempuan, or the chance of surviving.
    LetterP,
    Entry,
    Exit,
    Time,
    Observed,
    Status,
    Total,
    Filler,
    Unknown,
}

fn meaning(word: &str) -> Option<Word> {
    Some(match word {
        "age" | "ages" | "usia" | "umur" => Word::Age,
        "x" => Word::X,
        "y" => Word::Y,
        "q" | "qx" | "nqx" | "mortality" | "mortalita" | "mortalitas" | "incidence" | "insidensi" | "morbidity"
        | "morbidita" | "morbiditas" => Word::Q,
        "rate" | "rates" | "probability" | "prob" | "chance" | "peluang" | "probabilitas" | "tingkat" | "angka" => {
            Word::Chance
        }
        "px" | "npx" => Word::Px,
        "lx" => Word::Lx,
        "dx" | "ndx" => Word::Dx,
        "ex" => Word::Ex,
        "death" | "deaths" | "dead" | "died" | "dying" | "deceased" | "kematian" | "meninggal" | "mati" | "wafat" => {
            Word::Death
        }
        "alive" | "living" | "lives" | "survivors" | "surviving" | "survival" | "survived" | "hidup" | "censored"
        | "tersensor" => Word::Alive,
        "exposure" | "exposures" | "exposed" | "eksposur" | "paparan" => Word::Exposure,
        "mx" | "nmx" | "nlx" | "nx" | "cx" | "sx" | "rx" | "tx" | "ax" | "mu" | "μ" | "μx" | "µx" | "force"
        | "laju" | "central" | "expectancy" | "expectation" | "harapan" | "interest" | "bunga" | "no" | "nomor"
        | "id" | "index" | "premi" | "premium" | "improvement" | "lapse" | "log" | "ln" | "ratio" | "rasio" => {
            Word::Other
        }
        "sex" | "gender" | "kelamin" | "jk" => Word::Sex,
        "male" | "males" | "man" | "men" | "m" | "pria" | "laki" | "lelaki" | "lk" | "husband" | "suami" | "hommes"
        | "hombres" | "masculino" | "männer" | "männlich" => Word::Male,
        "female" | "females" | "woman" | "women" | "f" | "w" | "wanita" | "perempuan" | "wife" | "istri" | "isteri"
        | "femmes" | "mujeres" | "femenino" | "frauen" | "weiblich" => Word::Female,
        "unisex" | "uniseks" | "both" | "combined" | "gabungan" => Word::Unisex,
        "l" => Word::LetterL,
        "p" | "pr" => Word::LetterP,
        "entry" | "start" | "issue" | "masuk" | "awal" | "mulai" => Word::Entry,
        "exit" | "end" | "keluar" | "akhir" => Word::Exit,
        "time" | "years" | "duration" | "waktu" | "lama" | "tahun" | "durasi" | "masa" => Word::Time,
        "observed" | "observation" | "expired" | "followed" | "diamati" | "pengamatan" | "observasi" => Word::Observed,
        "status" | "event" | "delta" => Word::Status,
        "total" | "sum" | "jumlah" | "average" | "mean" | "rata" => Word::Total,
        "is" | "at" | "of" | "jenis" | "annuity" | "saat" => Word::Filler,
        _ => return None,
    })
}

/// The meanings found in a cell.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Words(u32);

impl Words {
    pub fn of(text: &str) -> Self {
        let lower: String = text.to_lowercase().chars().filter(|it| !('\u{300}'..='\u{36f}').contains(it)).collect();
        // Programs that copy from a workbook often leave its code for a line break in the text.
        let lower = lower.replace("x000d", " ").replace("x000 d", " ");
        let mut tokens = lower.split(|it: char| !it.is_alphabetic()).filter(|token| !token.is_empty()).peekable();
        let mut words = Self::default();
        while let Some(token) = tokens.next() {
            // l(x), l_x and l x are all lx.
            let subscript = tokens.next_if(|next| token.len() == 1 && matches!(*next, "x" | "y"));
            let token = [token, subscript.unwrap_or_default()].concat();
            words = words.and(match token.as_str() {
                "qy" => Self::from(Word::Q).and(Word::Y),
                "ly" => Self::from(Word::Lx).and(Word::Y),
                token => run_together(token, 4).unwrap_or(Word::Unknown.into()),
            });
        }
        words.unless_blended(text)
    }

    /// Whether it names a mix of the sexes, such as "20% Male Blend".
    pub fn is_blend(text: &str) -> bool {
        let lower = text.to_lowercase();
        let Some((before, _)) = lower.split_once("blend") else { return false };
        let last_word = before.split(|it: char| !it.is_alphabetic()).rfind(|word| !word.is_empty()).and_then(meaning);
        let has_share =
            before.contains(|it: char| it.is_ascii_digit()) && matches!(last_word, Some(Word::Male | Word::Female));
        has_share || lower.contains('%') || last_word == Some(Word::Sex)
    }

    fn unless_blended(self, text: &str) -> Self {
        let sexes = Self::from(Word::Male).and(Word::Female);
        if self.0 & sexes.0 != 0 && Self::is_blend(text) { Self(self.0 & !sexes.0).and(Word::Unisex) } else { self }
    }

    /// As `of`, for a sentence, in which a lone letter names no sex.
    pub fn of_title(text: &str) -> Self {
        let whole = Self::of(text);
        if whole.is_only_sex() {
            return whole;
        }
        let long_words = text.split(|it: char| !it.is_alphabetic()).filter(|word| word.len() > 2);
        let meanings = long_words.filter_map(|word| meaning(&word.to_lowercase()));
        meanings.fold(Self::from(Word::Unknown), Self::and).unless_blended(text)
    }

    pub fn and(self, other: impl Into<Self>) -> Self {
        Self(self.0 | other.into().0)
    }

    pub fn has(self, word: Word) -> bool {
        self.0 & Self::from(word).0 != 0
    }

    pub fn has_any(self, words: &[Word]) -> bool {
        words.iter().any(|&word| self.has(word))
    }

    /// Whether there are words, and all are among `words`.
    pub fn is_only(self, words: &[Word]) -> bool {
        self.0 != 0 && self.0 & !words.iter().fold(Self::default(), |all, &word| all.and(word)).0 == 0
    }

    pub fn is_only_sex(self) -> bool {
        self.is_only(&[Word::Male, Word::Female, Word::Unisex, Word::LetterL, Word::LetterP])
    }

    /// Which sex these words name. The letters L and P count only where `file`, the words of all the file's
    /// headings and labels, shows their counterpart.
    pub fn sex(self, file: Words) -> Named {
        let (male, female) = (file.has_any(&[Word::Male, Word::LetterL]), file.has(Word::Female));
        match (self.has(Word::Male), self.has(Word::Female), self.has(Word::LetterL), self.has(Word::LetterP)) {
            (true, true, ..) => Named::Nobody,
            (true, ..) => Named::Sex(RateSex::Male),
            (_, true, ..) => Named::Sex(RateSex::Female),
            _ if self.has(Word::Unisex) => Named::Sex(RateSex::Unisex),
            (.., true, true) | (.., false, false) => Named::Nobody,
            (.., true, _) if female || file.has(Word::LetterP) => Named::Sex(RateSex::Male),
            (.., false, _) if male != female => Named::Sex(if male { RateSex::Female } else { RateSex::Male }),
            _ => Named::Unclear,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Named {
    Sex(RateSex),
    Unclear,
    Nobody,
}

impl Named {
    pub fn sex(self) -> Option<RateSex> {
        if let Self::Sex(sex) = self { Some(sex) } else { None }
    }
}

impl From<Word> for Words {
    fn from(word: Word) -> Self {
        Self(1 << word as u32)
    }
}

/// Reads `entryagem` as entry, age, m. A single letter may only be a leading q or come last.
fn run_together(token: &str, pieces: u32) -> Option<Words> {
    if let Some(word) = meaning(token) {
        return Some(word.into());
    }
    if pieces == 1 || token.len() > 32 {
        return None;
    }
    (1..token.len()).rev().find_map(|end| {
        let (head, tail) = token.split_at_checked(end).filter(|(head, _)| head.len() > 1 || *head == "q")?;
        let word = meaning(head).filter(|&word| word != Word::Other)?;
        Some(run_together(tail, pieces - 1)?.and(word))
    })
}

/// The unit that a heading or title states. "6%" is a figure, and states none.
pub(super) fn unit(text: &str) -> Option<RateUnit> {
    let lower = text.to_lowercase();
    let packed: String = lower.chars().filter(|it| !matches!(it, ' ' | '.' | ',' | '-' | '_')).collect();
    let has_sign =
        |sign: &str| packed.match_indices(sign).any(|(at, _)| !packed[..at].ends_with(|it: char| it.is_ascii_digit()));
    let has_factor = |factor: &str| {
        let mut numbers = packed.match_indices(factor).map(|(at, _)| (&packed[..at], &packed[at + factor.len()..]));
        numbers.any(|(before, after)| {
            let is_whole_number =
                !before.ends_with(char::is_numeric) && !after.starts_with(|it: char| it.is_numeric() || it == '%');
            let multiplies = after.trim_start_matches(['*', '×', 'x', '·']).starts_with('q');
            is_whole_number && (multiplies || ["per", "x", "×", "*", "/"].iter().any(|lead| before.ends_with(lead)))
        })
    };
    let has_word = |words: &[&str]| {
        lower.replace("per ", "per").split(|it: char| !it.is_alphabetic()).any(|word| words.contains(&word))
    };
    if has_factor("100000") {
        Some(RateUnit::PerHundredThousand)
    } else if has_factor("10000") {
        Some(RateUnit::PerTenThousand)
    } else if has_sign("‰") || has_factor("1000") || has_word(&["permil", "permille", "perthousand", "perseribu"]) {
        Some(RateUnit::PerMille)
    } else if has_sign("%") || has_factor("100") || has_word(&["percent", "percentage", "pct", "persen", "persentase"])
    {
        Some(RateUnit::Percent)
    } else {
        None
    }
}
