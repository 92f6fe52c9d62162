//! Where each state's code goes, in a language without `goto`.
//!
//! A state that one place leads to is nested there. The others are sections, in an order in which
//! a jump is a `break` out of a labelled block or a `continue`. Only sections that lead to each other
//! need a `match` on a state variable, whose jump is hard to predict.

use regex_dfa_compiler::construction::StateId;
use regex_dfa_compiler::lexer::{Block, Move, Scanner};
use regex_dfa_compiler::sorted::{SortedMap, SortedSet};

const DEEPEST: usize = 16;
/// Each group adds a level of nesting, so more sections than this form one group.
const MOST_GROUPS: usize = 100;

pub(super) struct Layout {
    /// Sections that lead to each other; each group leads only to later ones.
    pub groups: Vec<Vec<StateId>>,
    pub group_of: SortedMap<StateId, usize>,
}

fn targets(block: &Block) -> impl Iterator<Item = StateId> {
    let moves = block.arms.iter().map(|arm| arm.1).chain(block.wide.iter().map(|arm| arm.1));
    let moves = moves.chain(block.shortlist.iter().flat_map(|list| &list.moves).map(|listed| listed.1));
    let moves =
        moves.filter_map(|step| if let Move::Go(to) | Move::GoChar(to) = step { Some(to) } else { None });
    moves.chain(block.literal.as_ref().map(|literal| literal.then))
}

impl Layout {
    pub(super) fn new(scanner: &Scanner) -> Self {
        let jumps = jumps(scanner);
        let groups = if jumps.len() > MOST_GROUPS {
            vec![jumps.iter().map(|(section, _)| *section).collect()]
        } else {
            components(&jumps)
        };
        let mut group_of = SortedMap::default();
        for (index, group) in groups.iter().enumerate() {
            group.iter().for_each(|&state| group_of.insert(state, index));
        }
        Self { groups, group_of }
    }
}

/// For each block, how many places in the code lead to it. Literals leave some with none.
pub(super) fn incoming(scanner: &Scanner) -> Vec<usize> {
    let mut incoming = vec![0; scanner.blocks.len()];
    let mut found = scanner.starts.iter().copied().collect::<SortedSet<_>>().to_vec();
    while let Some(state) = found.pop() {
        for target in targets(&scanner.blocks[state.index()]) {
            incoming[target.index()] += 1;
            found.extend((incoming[target.index()] == 1).then_some(target));
        }
    }
    incoming
}

/// Each section, and the sections that its code jumps to.
fn jumps(scanner: &Scanner) -> SortedMap<StateId, SortedSet<StateId>> {
    let incoming = incoming(scanner);
    let mut jumps = SortedMap::default();
    let mut sections = scanner.starts.clone();
    while let Some(section) = sections.pop() {
        if jumps.get(&section).is_some() {
            continue;
        }
        let (mut found, mut nested) = (SortedSet::default(), vec![(section, 0)]);
        while let Some((state, depth)) = nested.pop() {
            for target in targets(&scanner.blocks[state.index()])
                .filter(|target| scanner.blocks[target.index()].settled.is_none())
            {
                if incoming[target.index()] == 1 && depth < DEEPEST {
                    nested.push((target, depth + 1));
                } else {
                    found.insert(target);
                }
            }
        }
        sections.extend_from_slice(&found);
        jumps.insert(section, found);
    }
    jumps
}

/// The strongly connected components, sources first.
fn components(jumps: &SortedMap<StateId, SortedSet<StateId>>) -> Vec<Vec<StateId>> {
    // The members of a component reach the same sections, and more than any later one does.
    let mut by_reach = SortedMap::<_, Vec<_>>::default();
    for &(section, _) in jumps.iter() {
        let (mut reached, mut stack) = (SortedSet::default(), vec![section]);
        while let Some(from) = stack.pop() {
            if reached.insert(from)
                && let Some(targets) = jumps.get(&from)
            {
                stack.extend_from_slice(targets);
            }
        }
        by_reach.get_or_add((std::cmp::Reverse(reached.len()), reached), Vec::new).push(section);
    }
    by_reach.into_iter().map(|(_, group)| group).collect()
}
