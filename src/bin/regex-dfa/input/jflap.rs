//! Reads a finite automaton saved by JFLAP.

use std::collections::HashMap;

use regex_dfa::automata::{Nfa, StateId};
use roxmltree::{Document, Node};

use super::error::{ReadError, quoted};
use super::label::range;

/// The XML parser recurses once a level.
const MAX_DEPTH: usize = 32;

pub fn read(text: &str) -> Result<Nfa, ReadError> {
    // XML allows nothing before its declaration.
    let xml = text.trim_start();
    let skipped_lines = text[..text.len() - xml.len()].matches('\n').count();
    read_xml(xml).map_err(|error| error.moved_down(skipped_lines))
}

fn read_xml(xml: &str) -> Result<Nfa, ReadError> {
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
    let mut nfa = Nfa::new();
    let states = add_states(&mut nfa, automaton)?;
    for transition in children(automaton, "transition") {
        let end = |name| {
            let element = required(transition, name)?;
            let id = text_of(element);
            let state = states.get(id.trim()).copied();
            state.ok_or_else(|| fault(element, format!("no state has the id {}", quoted(&id))))
        };
        let label = children(transition, "read").next().map(text_of).unwrap_or_default();
        add_transition(&mut nfa, end("from")?, &label, end("to")?)
            .map_err(|error| fault(transition, error))?;
    }
    Ok(nfa)
}

fn add_states<'a>(nfa: &mut Nfa, automaton: Node<'a, '_>) -> Result<HashMap<&'a str, StateId>, ReadError> {
    let mut states = HashMap::new();
    let mut has_start = false;
    for element in children(automaton, "state") {
        let id = element.attribute("id").ok_or_else(|| fault(element, "a state has no `id`"))?.trim();
        let state = nfa.add_state(element.attribute("name").map_or_else(|| format!("q{id}"), String::from));
        if states.insert(id, state).is_some() {
            return Err(fault(element, format!("two states have the id {}", quoted(id))));
        }
        if children(element, "initial").next().is_some() {
            if std::mem::replace(&mut has_start, true) {
                return Err(fault(element, "a second initial state; keep one"));
            }
            nfa.set_start(state)?;
        }
        if children(element, "final").next().is_some() {
            nfa.set_accepting(state)?;
        }
    }
    if has_start { Ok(states) } else { Err(fault(automaton, "no state is initial; mark one in JFLAP")) }
}

/// A label is empty for ε, a range in brackets, or a string that is read symbol by symbol.
fn add_transition(nfa: &mut Nfa, from: StateId, label: &str, to: StateId) -> Result<(), ReadError> {
    if let Some(symbols) = range(label).filter(|_| label.starts_with('[')) {
        return Ok(nfa.add_edge(from, symbols, to)?);
    }
    check_string(label)?;
    let mut symbols = label.chars();
    let Some(last) = symbols.next_back() else {
        return Ok(nfa.add_epsilon(from, to)?);
    };
    let mut state = from;
    for symbol in symbols {
        let next = nfa.add_state(format!("+{}", nfa.states().len()));
        nfa.add_edge(state, symbol, next)?;
        state = next;
    }
    Ok(nfa.add_edge(state, last, to)?)
}

/// Refuses a string that was probably meant as a choice of symbols.
fn check_string(label: &str) -> Result<(), ReadError> {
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
            return Ok(());
        };
    let label = quoted(label);
    Err(ReadError::new(format!("JFLAP reads the label {label} as one string, not as {meant}; {way_out}")))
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
