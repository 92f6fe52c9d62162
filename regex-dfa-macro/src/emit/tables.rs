//! Any table as a constant expression.

use std::fmt::Debug;

use regex_dfa_tables::describe::{Brackets, Describe, Visitor};

use super::literals::byte_string;
use super::{Code, emit};

/// A record that is longer than this gets a line for each field.
const LONGEST_LINE: usize = 80;

impl Code {
    /// An expression for `value`. Its data is called `name`, or after the field that holds it.
    pub(crate) fn value(&mut self, name: &str, value: &dyn Describe) -> String {
        let mut printer = Printer { code: self, name, parts: Vec::new() };
        value.describe(&mut printer);
        printer.parts.concat()
    }

    /// Declares a constant, which then stands for `value` wherever another table holds it.
    pub(crate) fn constant(&mut self, name: &'static str, type_name: &str, value: &dyn Describe) {
        let text = self.value(name, value);
        emit!(self, "\nconst {name}: rt::{type_name}<'static> = {text};");
        self.constants.push((text, name));
    }
}

struct Printer<'a> {
    code: &'a mut Code,
    name: &'a str,
    /// An expression for each value that it has been shown.
    parts: Vec<String>,
}

impl Visitor for Printer<'_> {
    fn literal(&mut self, value: &dyn Debug) {
        self.parts.push(format!("{value:?}"));
    }

    fn data(&mut self, bytes: &[u8]) {
        self.parts.push(self.code.data(&self.name.to_uppercase(), bytes));
    }

    fn bytes(&mut self, bytes: &[u8]) {
        self.parts.push(format!("*{}", byte_string(bytes)));
    }

    fn items(&mut self, brackets: Brackets, len: usize, item: &dyn Fn(usize, &mut dyn Visitor)) {
        let first = self.parts.len();
        (0..len).for_each(|index| item(index, self));
        let (open, close) = match brackets {
            Brackets::Slice => ("&[", "]"),
            Brackets::Array => ("[", "]"),
            Brackets::Tuple => ("(", ")"),
        };
        let items = self.parts.split_off(first);
        self.parts.push(enclosed(open, &items, close, ""));
    }

    fn record(&mut self, path: &str, fields: &[(&str, &dyn Describe)]) {
        let mut printed = Vec::new();
        for &(name, value) in fields {
            printed.push(format!("{name}: {}", self.code.value(name, value)));
        }
        let text = if fields.is_empty() {
            format!("rt::{path}")
        } else {
            enclosed(&format!("rt::{path} {{"), &printed, "}", " ")
        };
        let constant = self.code.constants.iter().find(|(known, _)| *known == text);
        self.parts.push(constant.map_or(text, |(_, name)| (*name).into()));
    }

    fn reference(&mut self, type_name: &str, value: &dyn Describe) {
        let text = self.code.value(self.name, value);
        let known = self.code.references.iter().position(|known| *known == text);
        let name = format!("{}_{}", type_name.to_uppercase(), known.unwrap_or(self.code.references.len()));
        if known.is_none() {
            emit!(self.code, "static {name}: rt::{type_name}<'static> = {text};");
            self.code.references.push(text);
        }
        self.parts.push(format!("&{name}"));
    }

    fn call(&mut self, path: &str, arguments: &[&dyn Describe]) {
        let first = self.parts.len();
        arguments.iter().for_each(|argument| argument.describe(self));
        let arguments = self.parts.split_off(first).join(", ");
        self.parts.push(format!("rt::{path}({arguments})"));
    }
}

fn enclosed(open: &str, items: &[String], close: &str, padding: &str) -> String {
    let line = items.join(", ");
    if line.len() <= LONGEST_LINE && !line.contains('\n') {
        format!("{open}{padding}{line}{padding}{close}")
    } else {
        format!("{open}\n{},\n{close}", items.join(",\n"))
    }
}
