//! A walk through XML with a limit on depth, in which no entity is ever defined.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::damaged;
use crate::error::Result;
use crate::files::limits::NESTING;

/// Names come without their namespace's prefix.
pub(in crate::files) enum Node<'a> {
    Open(&'a str, Tag<'a>),
    /// With the text since the last tag.
    Close(&'a str, &'a str),
}

pub(in crate::files) struct Tag<'a> {
    start: &'a BytesStart<'a>,
    /// Where in the text the tag ends.
    pub offset: usize,
    /// The text since the last tag.
    pub text_before: &'a str,
}

impl Tag<'_> {
    pub fn attribute(&self, name: &str) -> Option<String> {
        let [value] = self.attributes([name]);
        value.map(Cow::into_owned)
    }

    /// Several in one pass, and without a copy: a sheet has a tag for each of a million cells.
    pub fn attributes<const COUNT: usize>(&self, names: [&str; COUNT]) -> [Option<Cow<'_, str>>; COUNT] {
        let mut found = [const { None }; COUNT];
        let mut attributes = self.start.attributes();
        for attribute in attributes.with_checks(false).map_while(|attribute| attribute.ok()) {
            if let Some(index) = names.iter().position(|&name| attribute.key.local_name().as_ref() == name) {
                found[index].get_or_insert_with(|| attribute.normalized_value(XmlVersion::Implicit1_0).ok());
            }
        }
        found.map(Option::flatten)
    }
}

pub(in crate::files) fn walk(xml: &str, mut visit: impl FnMut(Node<'_>) -> Result<()>) -> Result<()> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let (mut depth, mut text) = (0_usize, String::new());
    loop {
        match reader.read_event().map_err(|_| damaged("its XML is not well formed"))? {
            Event::Start(start) => {
                depth += 1;
                NESTING.check(depth)?;
                let tag = Tag { start: &start, offset: reader.buffer_position() as usize, text_before: &text };
                visit(Node::Open(start.local_name().as_ref(), tag))?;
                text.clear();
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                visit(Node::Close(end.local_name().as_ref(), &text))?;
                text.clear();
            }
            Event::Text(part) => text.push_str(&part),
            Event::CData(part) => text.push_str(&part),
            Event::GeneralRef(name) => match quick_xml::escape::resolve_xml_entity(&name) {
                Some(known) => text.push_str(known),
                None => text.push(name.resolve_char_ref().ok().flatten().unwrap_or(char::REPLACEMENT_CHARACTER)),
            },
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(damaged("its XML ends too soon")),
            _ => {}
        }
    }
}
