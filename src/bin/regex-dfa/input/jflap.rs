//! Reads a finite automaton saved by JFLAP.

use std::collections::HashMap;

use regex_dfa::automata::CharSet;
use roxmltree::{Document, Node};

use super::diagram::{Diagram, State, Transition};
use super::error::{ReadError, quoted};
use super::label::{Label, range};

/// The XML parser recurses once a level.
const MAX_DEPTH: usize = 32;

pub fn read(text: &str) -> Result<Diagram, ReadError> {
    // XML allows nothing before its declaration.
    let xml = text.trim_start();
    let skipped_lines = text[..text.len() - xml.len()].matches('\n').count();
    let locate = |error: ReadError| error.moved_down(skipped_lines);
    let mut diagram = read_xml(xml).map_err(locate)?;
    diagram.start = diagram.start.map_err(locate);
    diagram.unclear_label = diagram.unclear_label.map(locate);
    Ok(diagram)
}

fn read_xml(xml: &str) -> Result<Diagram, ReadError> {
    check_depth(xml)?;
    let document = Document::parse(xml).map_err(|error| {
        let line = match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                xml.lines().count()
            }
            _ => error.pos().row as usize,
        };
        ReadError::at(line, format!("malformed XML ({error}); save the file again from JFLAP"))
    })?;
    let root = document.root_element();
    let kind = required(root, "type")?;
    if text_of(kind).trim() != "fa" {
        let cause =
            format!("the type is {}; only a finite automaton, `fa`, can be read", quoted(&text_of(kind)));
        return Err(fault(kind, cause));
    }
    // Early versions of JFLAP have no `automaton` element.
    let automaton = children(root, "automaton").next().unwrap_or(root);
    let (mut diagram, indices) = read_states(automaton)?;
    for transition in children(automaton, "transition") {
        let end = |name| {
            let element = required(transition, name)?;
            let id = text_of(element);
            let state = indices.get(id.trim()).copied();
            state.ok_or_else(|| fault(element, format!("no state has the id {}", quoted(&id))))
        };
        let written = children(transition, "read").next().map(text_of).unwrap_or_default();
        let label = match range(&written).filter(|_| written.starts_with('[')) {
            Some(symbols) => Label::new(&written, vec![symbols]),
            None if written.is_empty() => Label::epsilon(),
            None => {
                if diagram.unclear_label.is_none() {
                    diagram.unclear_label = misleading(&written).map(|cause| fault(transition, cause));
                }
                Label::new(&written, written.chars().map(CharSet::from).collect())
            }
        };
        diagram.transitions.push(Transition { from: end("from")?, label, to: end("to")? });
    }
    Ok(diagram)
}

/// A diagram without transitions, and the index of the state with each id.
fn read_states<'a>(automaton: Node<'a, '_>) -> Result<(Diagram, HashMap<&'a str, usize>), ReadError> {
    let (mut states, mut indices, mut start) = (Vec::new(), HashMap::new(), None);
    for (index, element) in children(automaton, "state").enumerate() {
        let id = element.attribute("id").ok_or_else(|| fault(element, "a state has no `id`"))?.trim();
        if indices.insert(id, index).is_some() {
            return Err(fault(element, format!("two states have the id {}", quoted(id))));
        }
        if children(element, "initial").next().is_some() && start.replace(index).is_some() {
            return Err(fault(element, "a second initial state; keep one"));
        }
        states.push(State {
            name: element.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            is_accepting: children(element, "final").next().is_some(),
        });
    }
    if states.is_empty() {
        return Err(fault(automaton, "the automaton has no states; add one in JFLAP"));
    }
    let start = start.ok_or_else(|| fault(automaton, "no state is initial; mark one in JFLAP"));
    Ok((Diagram { states, start, transitions: Vec::new(), unclear_label: None }, indices))
}

/// The cause and the way out, if a string was probably meant as a choice of symbols.
fn misleading(label: &str) -> Option<String> {
    let (meant, way_out) =
        if label.contains(',') && label.split(',').all(|symbol| symbol.trim().chars().count() == 1) {
            ("a choice", "give each symbol its own transition")
        } else if looks_like_class(label) {
            (
                "a class",
                "give each symbol, or each range such as `[a-z]`, its own transition (to read the brackets \
                 themselves, give `[` one of its own)",
            )
        } else {
            return None;
        };
    let label = quoted(label);
    Some(format!("JFLAP reads the label {label} as one string, not as {meant}; {way_out}"))
}

/// Whether `label` is symbols in brackets, as `[abc]` and `[01]+` are, or holds a range or a
/// negation in brackets, as `x[0-9]` does. `[]`, `[[]]` and `a[i]` are plain strings.
fn looks_like_class(label: &str) -> bool {
    let bare = label.trim().trim_end_matches(['*', '+', '?']);
    let is_bracketed = bare.starts_with('[') && bare.ends_with(']');
    let mut insides = label.split('[').skip(1).filter_map(|rest| Some(rest.split_once(']')?.0));
    (is_bracketed && !bare.trim_matches(['[', ']']).is_empty())
        || insides.any(|inside| inside.starts_with('^') || inside.trim_matches('-').contains('-'))
}

fn check_depth(xml: &str) -> Result<(), ReadError> {
    let mut depth = 0_usize;
    let mut rest = xml;
    while let Some((_, tag)) = rest.split_once('<') {
        rest = tag;
        let opaque = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")];
        if let Some((body, end)) =
            opaque.iter().find_map(|(start, end)| Some((tag.strip_prefix(start)?, end)))
        {
            rest = body.split_once(end).map_or("", |(_, after)| after);
        } else if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !closes_itself(tag) {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            let line = xml[..xml.len() - tag.len()].lines().count();
            return Err(ReadError::at(
                line,
                format!("elements nest over {MAX_DEPTH} deep; this is no JFLAP file"),
            ));
        }
    }
    Ok(())
}

/// Whether the tag that `text` begins with ends in `/>`.
fn closes_itself(text: &str) -> bool {
    let mut quote = None;
    for (offset, byte) in text.bytes().enumerate().take_while(|&(_, byte)| byte != b'<') {
        match (quote, byte) {
            (None, b'>') => return text[..offset].ends_with('/'),
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
    }
    false
}

fn children<'a, 'x>(parent: Node<'a, 'x>, name: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    parent.children().filter(move |child| child.has_tag_name(name))
}

fn required<'a, 'x>(parent: Node<'a, 'x>, name: &'static str) -> Result<Node<'a, 'x>, ReadError> {
    let cause = || {
        format!("{} has no `{name}` element, as it would in a JFLAP file", quoted(parent.tag_name().name()))
    };
    children(parent, name).next().ok_or_else(|| fault(parent, cause()))
}

fn text_of(element: Node<'_, '_>) -> String {
    element.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

fn fault(element: Node<'_, '_>, cause: impl std::fmt::Display) -> ReadError {
    ReadError::at(element.document().text_pos_at(element.range().start).row as usize, cause)
}
