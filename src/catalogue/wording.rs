//! What a catalogue says and how it looks. None of it moves a figure.

use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::error::{Error, Result, check_each};

const MAX_TITLE: usize = 120;
pub(super) const MAX_SUMMARY: usize = 400;
const MAX_TEXT: usize = 10_000;
const MAX_SECTIONS: usize = 20;
const MAX_LOGO: usize = 100_000;
/// A data URL's start, with the first bytes of each format. SVG is left out since it can hold a script.
const LOGO_STARTS: [&str; 2] = ["data:image/png;base64,iVBORw0KGg", "data:image/jpeg;base64,/9j/"];

/// Plain text, for both languages or for each.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub(super) enum Wording {
    Both(String),
    Each(WordingByLanguage),
}

/// At least one of the two.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(super) struct WordingByLanguage {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    id: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    en: Option<String>,
}

impl Wording {
    pub(super) fn check(&self, field: &str, longest: usize) -> Result<()> {
        let check = |language: &str, text: &String| match text.chars().count() {
            _ if text.trim().is_empty() => Err(Error::new("missing", language, "it is blank, and must be text")),
            length if length > longest => Err(Error::too_large(language, length as f64, longest as f64, "characters")),
            _ => Ok(()),
        };
        let checked = match self {
            Self::Both(text) => check("", text),
            Self::Each(WordingByLanguage { id: None, en: None }) => {
                Err(Error::new("missing", "id", "it is missing: give `id`, `en` or both"))
            }
            Self::Each(WordingByLanguage { id, en }) => {
                id.iter().try_for_each(|text| check("id", text)).and(en.iter().try_for_each(|text| check("en", text)))
            }
        };
        checked.map_err(|fault| fault.under(field))
    }
}

/// By hand, since serde's untagged enums lose the path of a fault.
impl<'de> Deserialize<'de> for Wording {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(WordingVisitor)
    }
}

struct WordingVisitor;

impl<'de> Visitor<'de> for WordingVisitor {
    type Value = Wording;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, or an object with `id` and `en`")
    }

    fn visit_str<E>(self, text: &str) -> std::result::Result<Wording, E> {
        Ok(Wording::Both(text.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> std::result::Result<Wording, A::Error> {
        WordingByLanguage::deserialize(MapAccessDeserializer::new(entries)).map(Wording::Each)
    }
}

/// Part of a product's own text, such as its exclusions or how to claim.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(super) struct ProductSection {
    title: Wording,
    text: Wording,
}

pub(super) fn check_sections(sections: &[ProductSection]) -> Result<()> {
    if sections.len() > MAX_SECTIONS {
        return Err(Error::too_large("sections", sections.len() as f64, MAX_SECTIONS as f64, "entries"));
    }
    let check = |it: &ProductSection| it.title.check("title", MAX_TITLE).and(it.text.check("text", MAX_TEXT));
    check_each("sections", sections, check).map(drop)
}

/// How the insurer appears on the page and on a client's PDF.
#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub(super) struct Brand {
    /// A PNG or JPEG image, as a data URL.
    #[serde(skip_serializing_if = "Option::is_none")]
    logo: Option<String>,
    /// As `#rrggbb`.
    #[serde(skip_serializing_if = "Option::is_none")]
    colour: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    contact: Option<Wording>,
    #[serde(skip_serializing_if = "Option::is_none")]
    legal: Option<Wording>,
}

impl Brand {
    pub(super) fn check(&self) -> Result<()> {
        let Self { logo, colour, contact, legal } = self;
        logo.as_deref().map_or(Ok(()), check_logo)?;
        let is_colour = |text: &String| {
            text.strip_prefix('#').is_some_and(|hex| hex.len() == 6 && hex.bytes().all(|it| it.is_ascii_hexdigit()))
        };
        if !colour.iter().all(is_colour) {
            return Err(Error::new("bad-colour", "colour", "it must be written as #rrggbb, such as #0b5d8c"));
        }
        contact.iter().try_for_each(|contact| contact.check("contact", MAX_SUMMARY))?;
        legal.iter().try_for_each(|legal| legal.check("legal", MAX_TEXT))
    }
}

fn check_logo(logo: &str) -> Result<()> {
    if logo.len() > MAX_LOGO {
        return Err(Error::too_large("logo", logo.len() as f64, MAX_LOGO as f64, "characters"));
    }
    let is_base64 =
        |rest: &str| rest.trim_end_matches('=').bytes().all(|it| it.is_ascii_alphanumeric() || b"+/".contains(&it));
    match LOGO_STARTS.iter().any(|start| logo.strip_prefix(start).is_some_and(is_base64)) {
        true => Ok(()),
        false => Err(Error::new("bad-logo", "logo", "it must be a PNG or JPEG image, as a data URL in base64")),
    }
}

/// A screen that a catalogue can take off the page's menu.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(super) enum MenuScreen {
    Calculator,
    Saved,
    Workbench,
    Papers,
    Settings,
}
