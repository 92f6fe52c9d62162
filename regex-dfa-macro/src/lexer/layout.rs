//! Where each state's code goes, in a language without `goto`.
//!
//! A state that one place leads to is nested there. The others are sections, in an order in which
//! a jump is a `break` out of a labelled block or a `continue`. Only sections that lead to each other
//! need a `match` on a state variable, whose jump is hard to predict.

use std::collections::{BTreeMap, BTreeSet};

use regex_dfa_runtime::construction::StateId;
use regex_dfa_runtime::grammar::{Block, Move, Scanner};

const DEEPEST: usize = 16;
/// Each group adds a level of nesting, so more sections than this form one group.
const MOST_GROUPS: usize = 100;

pub(super) struct Layout {
    /// Sections that lead to each other; each group leads only to later ones.
    pub groups: Vec<Vec<StateId>>,
    pub group_of: BTreeMap<StateId, usize>,
}

fn targets(block: &Block) -> impl Iterator<Item = StateId> {
    let moves = block.arms.iter().map(|arm| arm.1).chain(block.wide.iter().map(|arm| arm.1));
    let moves = moves.chain(block.shortlist.iter().flat_map(|list| &list.moves).map(|listed| listed.1));
    moves.filter_map(|step| if let Move::Go(to) | Move::GoChar(to) = step { Some(to) } else { None })
}

impl Layout {
    pub(super) fn new(scanner: &Scanner) -> Self {
        let jumps = jumps(scanner);
        let groups =
            if jumps.len() > MOST_GROUPS { vec![jumps.into_keys().collect()] } else { components(&jumps) };
        let members = groups
            .iter()
            .enumerate()
            .flat_map(|(index, group): (_, &Vec<_>)| group.iter().map(move |&state| (state, index)));
        Self { group_of: members.collect(), groups }
    }
}

/// Each section, and the sections that its code jumps to.
fn jumps(scanner: &Scanner) -> BTreeMap<StateId, BTreeSet<StateId>> {
    let mut incoming = vec![0; scanner.blocks.len()];
    for target in scanner.blocks.iter().flat_map(targets) {
        incoming[target.index()] += 1;
    }
    let mut jumps = BTreeMap::new();
    let mut sections = scanner.starts.clone();
    while let Some(section) = sections.pop() {
        if jumps.contains_key(&section) {
            continue;
        }
        let (mut found, mut nested) = (BTreeSet::new(), vec![(section, 0)]);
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
        sections.extend(&found);
        jumps.insert(section, found);
    }
    jumps
}

/// The strongly connected components, sources first.
fn components(jumps: &BTreeMap<StateId, BTreeSet<StateId>>) -> Vec<Vec<StateId>> {
    // The members of a component reach the same sections, and more than any later one does.
    let mut by_reach = BTreeMap::<_, Vec<_>>::new();
    for &section in jumps.keys() {
        let (mut reached, mut stack) = (BTreeSet::from([section]), vec![section]);
        while let Some(from) = stack.pop() {
            stack.extend(jumps[&from].iter().filter(|&&to| reached.insert(to)));
        }
        by_reach.entry((std::cmp::Reverse(reached.len()), reached)).or_default().push(section);
    }
    by_reach.into_values().collect()
}
