//! Patterns with look-around, and a brute-force matcher that shares nothing with the library. The build
//! script and a fuzz target include this file too.

use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

/// Gives a number below its argument.
pub type Chooser<'a> = &'a mut dyn FnMut(usize) -> usize;

/// The spans of a match and its groups.
pub type Groups = Vec<Option<(usize, usize)>>;

/// What texts are made of.
pub const LETTERS: [char; 7] = ['a', 'b', 'a', 'c', ' ', '\n', 'é'];

type Class = (&'static str, fn(char) -> bool);
type Anchor = (&'static str, fn(Option<char>, Option<char>) -> bool);

const CLASSES: [Class; 10] = [
    ("a", |char| char == 'a'),
    ("b", |char| char == 'b'),
    ("a", |char| char == 'a'),
    ("c", |char| char == 'c'),
    ("é", |char| char == 'é'),
    ("[ab]", |char| char == 'a' || char == 'b'),
    ("[^a]", |char| char != 'a'),
    (".", |char| char != '\n'),
    (r"\w", char::is_alphabetic),
    (r"\s", char::is_whitespace),
];

const ANCHORS: [Anchor; 5] = [
    (r"\A", |before, _| before.is_none()),
    (r"\z", |_, after| after.is_none()),
    ("(?m:^)", |before, _| before.is_none_or(|char| char == '\n')),
    ("(?m:$)", |_, after| after.is_none_or(|char| char == '\n')),
    (r"\b", |before, after| {
        before.is_some_and(char::is_alphabetic) != after.is_some_and(char::is_alphabetic)
    }),
];

const COUNTS: [(usize, Option<usize>); 9] = [
    (0, None),
    (1, None),
    (0, None),
    (0, Some(1)),
    (2, Some(3)),
    (2, None),
    (0, Some(2)),
    (1, Some(3)),
    (2, Some(2)),
];

/// A pattern. A loop ends after an empty round, as in PCRE2.
pub enum Tree {
    Class(Class),
    Anchor(Anchor),
    Sequence(Vec<Tree>),
    Choice(Vec<Tree>),
    Repeat { body: Box<Tree>, min: usize, max: Option<usize>, is_lazy: bool },
    Group(usize, Box<Tree>),
    Look { body: Box<Tree>, is_behind: bool, is_negated: bool },
    Atomic(Box<Tree>),
}

/// What a drawn pattern may hold besides look-around.
#[derive(Clone, Copy, Default)]
pub struct Extras {
    /// Atomic groups and possessive repeats. Inside them, the body of a repeat may be empty.
    pub atomic: bool,
    /// Repeats whose body may be empty, anywhere. Engines differ on those.
    pub empty_rounds: bool,
    /// Groups inside look-ahead that is in no repeat.
    pub inner_groups: bool,
}

/// What a drawn pattern may hold.
struct Drawing<'a> {
    choose: Chooser<'a>,
    groups: usize,
    is_rule: bool,
    extras: Extras,
}

impl Drawing<'_> {
    fn tree(&mut self, depth: usize, is_in_look: bool) -> Tree {
        let parts =
            |this: &mut Self| (0..2 + (this.choose)(2)).map(|_| this.tree(depth - 1, is_in_look)).collect();
        let kinds = if self.extras.atomic { 17 } else { 14 };
        match if depth == 0 { 0 } else { (self.choose)(kinds) } {
            0 if depth > 0 && self.extras.empty_rounds => Tree::Sequence(Vec::new()),
            0..=2 => self.class(),
            3 => Tree::Anchor(ANCHORS[(self.choose)(ANCHORS.len())]),
            4..=6 => Tree::Sequence(parts(self)),
            7 => Tree::Choice(parts(self)),
            8..=10 => self.repeat(depth - 1, is_in_look),
            14 => Tree::Choice(parts(self)),
            15.. => self.atomic(depth, is_in_look),
            11 if !is_in_look => self.group(depth - 1),
            12 if !is_in_look && self.extras.atomic => self.group(depth - 1),
            _ => self.look(depth - 1),
        }
    }

    /// Draws with other `extras` for a while.
    fn with(&mut self, extras: Extras, draw: impl FnOnce(&mut Self) -> Tree) -> Tree {
        let outer = std::mem::replace(&mut self.extras, extras);
        let tree = draw(self);
        self.extras = outer;
        tree
    }

    fn repeat(&mut self, depth: usize, is_in_look: bool) -> Tree {
        let body = self.with(Extras { inner_groups: false, ..self.extras }, |this| {
            if this.extras.empty_rounds {
                this.tree(depth, is_in_look)
            } else {
                this.solid(depth, is_in_look)
            }
        });
        let counts = if self.extras.atomic { COUNTS.len() } else { 5 };
        let (min, max) = COUNTS[(self.choose)(counts)];
        Tree::Repeat { body: body.into(), min, max, is_lazy: (self.choose)(4) == 0 }
    }

    fn atomic(&mut self, depth: usize, is_in_look: bool) -> Tree {
        let body = self.with(Extras { empty_rounds: true, ..self.extras }, |this| match (this.choose)(3) {
            0 => this.repeat(depth - 1, is_in_look),
            1 => Tree::Sequence(vec![this.repeat(depth - 1, is_in_look), this.tree(depth - 1, is_in_look)]),
            _ => Tree::Choice(vec![this.tree(depth - 1, is_in_look), this.tree(depth - 1, is_in_look)]),
        });
        Tree::Atomic(body.into())
    }

    fn class(&mut self) -> Tree {
        Tree::Class(CLASSES[(self.choose)(CLASSES.len())])
    }

    fn solid(&mut self, depth: usize, is_in_look: bool) -> Tree {
        let tree = self.tree(depth, is_in_look);
        if tree.can_be_empty() { Tree::Sequence(vec![tree, self.class()]) } else { tree }
    }

    fn look(&mut self, depth: usize) -> Tree {
        let (is_behind, is_negated) = ((self.choose)(5) < 2, (self.choose)(2) == 0);
        let inner_groups = self.extras.inner_groups && !is_behind;
        let body = self.with(Extras { inner_groups, ..self.extras }, |this| this.looked_at(depth, is_behind));
        Tree::Look { body: body.into(), is_behind, is_negated }
    }

    fn looked_at(&mut self, depth: usize, is_behind: bool) -> Tree {
        let is_in_look = !self.extras.inner_groups;
        match (self.choose)(4) {
            _ if is_behind && self.is_rule => self.class(),
            0 => Tree::Sequence(vec![
                Tree::Repeat { body: self.class().into(), min: 0, max: None, is_lazy: false },
                self.solid(depth, is_in_look),
            ]),
            1 => self.tree(depth, is_in_look),
            _ if !is_in_look => self.group(depth),
            _ => self.solid(depth, is_in_look),
        }
    }

    fn group(&mut self, depth: usize) -> Tree {
        self.groups += 1;
        Tree::Group(self.groups, self.tree(depth, false).into())
    }
}

impl Tree {
    /// A pattern with some look-around. That of a lexer's rule is never empty, and sees one character behind.
    pub fn draw(choose: Chooser, is_rule: bool) -> Self {
        let mut drawing = Drawing { choose, groups: 0, is_rule, extras: Extras::default() };
        let place = (drawing.choose)(3);
        let part = |index| match index {
            _ if index == place => drawing.look(1 + usize::from(!is_rule)),
            _ if is_rule && index == (place + 1) % 3 => drawing.solid(2, false),
            _ if (drawing.choose)(3) == 0 => Self::Sequence(Vec::new()),
            _ => drawing.tree(2, false),
        };
        Self::Sequence((0..3).map(part).collect())
    }

    /// A pattern with `extras`, and perhaps atomic groups. That of a lexer's rule is never empty.
    pub fn draw_with(seed: u64, extras: Extras, is_rule: bool) -> Self {
        let mut rng = fastrand::Rng::with_seed(seed);
        let choose = &mut |bound: usize| rng.u32(..bound as u32) as usize;
        let mut drawing = Drawing { choose, groups: 0, is_rule, extras: Extras { atomic: true, ..extras } };
        let depth = 2 + usize::from(!is_rule) * (drawing.choose)(2);
        let first = match extras {
            Extras { empty_rounds: true, .. } => drawing.repeat(depth, false),
            Extras { inner_groups: true, .. } if seed.is_multiple_of(2) => drawing.look(depth - 1),
            _ => drawing.atomic(depth, false),
        };
        Self::Sequence(vec![first, if is_rule { drawing.solid(1, false) } else { drawing.tree(1, false) }])
    }

    fn parts(&self) -> &[Self] {
        match self {
            Self::Class(_) | Self::Anchor(_) => &[],
            Self::Look { body, .. } | Self::Atomic(body) => std::slice::from_ref(body),
            Self::Sequence(parts) | Self::Choice(parts) => parts,
            Self::Repeat { body, .. } | Self::Group(_, body) => std::slice::from_ref(body),
        }
    }

    fn can_be_empty(&self) -> bool {
        match self {
            Self::Class(_) => false,
            Self::Look { .. } | Self::Repeat { min: 0, .. } => true,
            Self::Choice(choices) => choices.iter().any(Self::can_be_empty),
            _ => self.parts().iter().all(Self::can_be_empty),
        }
    }

    /// Whether a repeat outside look-around and atomic groups is lazy.
    pub fn is_lazy(&self) -> bool {
        match self {
            Self::Look { .. } | Self::Atomic(_) => false,
            Self::Repeat { is_lazy: true, min, max, .. } if *max != Some(*min) => true,
            _ => self.parts().iter().any(Self::is_lazy),
        }
    }

    fn groups(&self) -> usize {
        usize::from(matches!(self, Self::Group(..))) + self.parts().iter().map(Self::groups).sum::<usize>()
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Class((text, _)) | Self::Anchor((text, _)) => f.write_str(text),
            Self::Sequence(parts) => parts.iter().try_for_each(|part| part.fmt(f)),
            Self::Choice(choices) => {
                write!(f, "(?:{})", choices.iter().map(Self::to_string).collect::<Vec<_>>().join("|"))
            }
            Self::Repeat { body, min, max, is_lazy } => {
                write!(
                    f,
                    "(?:{body}){{{min},{}}}{}",
                    max.map(|max| max.to_string()).unwrap_or_default(),
                    if *is_lazy { "?" } else { "" }
                )
            }
            Self::Group(_, body) => write!(f, "({body})"),
            // The empty atomic group makes the `+` possessive, whatever else the pattern has.
            Self::Atomic(body) if matches!(**body, Self::Repeat { is_lazy: false, .. }) => {
                write!(f, "{body}+(?>)")
            }
            Self::Atomic(body) => write!(f, "(?>{body})"),
            Self::Look { body, is_behind, is_negated } => {
                write!(
                    f,
                    "(?{}{}{body})",
                    if *is_behind { "<" } else { "" },
                    if *is_negated { '!' } else { '=' }
                )
            }
        }
    }
}

/// An end of a match, and on the preferred way there each group with its span.
type Way = (usize, Vec<(usize, (usize, usize))>);

/// Tries every way to match in one text.
pub struct BruteForce<'a> {
    text: &'a str,
    known: HashMap<(*const Tree, usize, usize), Rc<[Way]>>,
}

impl<'a> BruteForce<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, known: HashMap::new() }
    }

    /// The ends of the matches from `start`, the preferred first.
    pub fn ends(&mut self, tree: &'a Tree, start: usize) -> Vec<usize> {
        self.ways(tree, 0, start).iter().map(|way| way.0).collect()
    }

    /// The index of the lexer's rule that wins at `start`, and the end of its token.
    pub fn winner(&mut self, rules: &'a [Tree], start: usize) -> Option<(usize, usize)> {
        let ends = rules.iter().enumerate().filter_map(|(index, rule)| {
            let ends = self.ends(rule, start);
            Some((index, *if rule.is_lazy() { ends.first() } else { ends.iter().max() }?))
        });
        ends.rev().max_by_key(|&(_, end)| end)
    }

    /// The leftmost match from `at` on.
    pub fn captures_at(&mut self, tree: &'a Tree, at: usize) -> Option<Groups> {
        let text = self.text;
        (at..=text.len()).filter(|&start| text.is_char_boundary(start)).find_map(|start| {
            let (end, spans) = self.ways(tree, 0, start).first()?.clone();
            let mut groups = vec![None; 1 + tree.groups()];
            [(0, (start, end))].into_iter().chain(spans).for_each(|(group, span)| groups[group] = Some(span));
            Some(groups)
        })
    }

    /// Successive matches, without an empty one right after another.
    pub fn captures_iter(&mut self, tree: &'a Tree) -> Vec<Groups> {
        let (mut all, mut at, mut last) = (Vec::new(), 0, None);
        while let Some(groups) = self.captures_at(tree, at) {
            at = groups[0].unwrap().1;
            if last.replace(at) == Some(at) { at += 1 } else { all.push(groups) }
        }
        all
    }

    /// The ways on from `at`, after `done` parts of a sequence or copies of a repeat.
    fn ways(&mut self, tree: &'a Tree, done: usize, at: usize) -> Rc<[Way]> {
        if let Some(known) = self.known.get(&(tree, done, at)) {
            return known.clone();
        }
        let (before, after) = (self.text[..at].chars().next_back(), self.text[at..].chars().next());
        let here = |holds: bool| Vec::from_iter(holds.then(|| (at, Vec::new())));
        let mut ways = match tree {
            Tree::Class((_, has)) => after
                .filter(|&char| has(char))
                .map(|char| (at + char.len_utf8(), Vec::new()))
                .into_iter()
                .collect(),
            Tree::Anchor((_, holds)) => here(holds(before, after)),
            Tree::Sequence(parts) => {
                parts.get(done).map_or(here(true), |part| self.then(part, tree, done + 1, at, false))
            }
            Tree::Choice(choices) => {
                choices.iter().flat_map(|choice| self.ways(choice, 0, at).to_vec()).collect()
            }
            Tree::Repeat { body, min, max, is_lazy } => {
                let more = if Some(done) == *max {
                    Vec::new()
                } else {
                    let ends_if_empty = max.is_none() && done + 1 >= *min;
                    self.then(body, tree, (done + 1).min(max.unwrap_or(*min)), at, ends_if_empty)
                };
                if *is_lazy { [here(done >= *min), more] } else { [more, here(done >= *min)] }.concat()
            }
            Tree::Group(group, body) => self
                .ways(body, 0, at)
                .iter()
                .map(|(end, spans)| (*end, [&spans[..], &[(*group, (at, *end))]].concat()))
                .collect(),
            Tree::Atomic(body) => Vec::from_iter(self.ways(body, 0, at).first().cloned()),
            Tree::Look { body, is_behind: false, is_negated: true } => {
                here(self.ways(body, 0, at).is_empty())
            }
            Tree::Look { body, is_behind: false, .. } => {
                Vec::from_iter(self.ways(body, 0, at).first().map(|(_, spans)| (at, spans.clone())))
            }
            Tree::Look { body, is_negated, .. } => {
                let text = self.text;
                let mut starts = (0..=at).filter(|&start| text.is_char_boundary(start));
                here(starts.any(|start| self.ends(body, start).contains(&at)) != *is_negated)
            }
        };
        let mut seen = vec![false; self.text.len() + 1];
        ways.retain(|way| !std::mem::replace(&mut seen[way.0], true));
        self.known.entry((tree, done, at)).or_insert(ways.into()).clone()
    }

    fn then(
        &mut self,
        first: &'a Tree,
        rest: &'a Tree,
        done: usize,
        at: usize,
        ends_if_empty: bool,
    ) -> Vec<Way> {
        let mut ways = Vec::new();
        for (middle, earlier) in self.ways(first, 0, at).iter() {
            if ends_if_empty && *middle == at {
                ways.push((at, earlier.clone()));
                continue;
            }
            ways.extend(
                self.ways(rest, done, *middle)
                    .iter()
                    .map(|(end, later)| (*end, [&earlier[..], later].concat())),
            );
        }
        ways
    }
}

/// A text of up to `most` stretches, some of which are long runs.
pub fn draw_text(choose: Chooser, most: usize) -> String {
    let stretch = |choose: Chooser| {
        String::from(LETTERS[choose(LETTERS.len())]).repeat(if most > 8 && choose(7) == 0 { 35 } else { 1 })
    };
    (0..choose(most + 1)).map(|_| stretch(choose)).collect()
}

/// The pattern, or the rules of the lexer, for a `seed`.
pub fn seeded(seed: u64, count: usize, is_rule: bool) -> Vec<Tree> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..count).map(|_| Tree::draw(&mut |bound| rng.u32(..bound as u32) as usize, is_rule)).collect()
}
