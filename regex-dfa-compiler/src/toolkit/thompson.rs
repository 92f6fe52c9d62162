//! Thompson's construction.

use alloc::vec;
use alloc::vec::Vec;

use super::{CharSet, Error, Expression, Nfa, StateId};
use crate::construction::Budget;
use crate::construction::{NodeKind, Tree};
use crate::construction::{Positions, Symbols};
use regex_dfa_tables::context::Condition;

impl Expression {
    /// An NFA with one accepting state, no edge into the start and none out of the accepting state.
    /// Concatenation links by an ε-edge. States are named by number, in the order of the pattern.
    ///
    /// # Errors
    ///
    /// If it is over a limit, or has an assertion, which no edge of an NFA can express.
    pub fn thompson(&self) -> Result<Nfa, Error> {
        let (budget, mut positions) = (&mut Budget::default(), Positions::new(Symbols::Chars));
        let tree = Tree::new(self.classical()?, &mut positions, budget)?;
        let sets = &positions.sets;
        // The root's first child is the expression, and its second the end marker.
        let body = tree.nodes[tree.nodes.len() - 1].children[0].0;
        let mut nfa = Nfa::new();
        let mut pieces = vec![(StateId(0), StateId(0)); tree.nodes.len()];
        let mut pending = vec![(body, false)];
        while let Some((id, is_finished)) = pending.pop() {
            let node = &tree.nodes[id];
            let only_links =
                matches!(node.kind, NodeKind::Concat | NodeKind::Group(_)) && !node.children.is_empty();
            if !is_finished {
                if !only_links {
                    pieces[id].0 = nfa.add_numbered();
                }
                pending.push((id, true));
                pending.extend(node.children.iter().rev().map(|child| (child.0, false)));
                continue;
            }
            let parts: Vec<_> = node.children.iter().map(|child| pieces[child.0]).collect();
            if only_links {
                parts.windows(2).for_each(|pair| nfa.link(pair[0].1, pair[1].0));
                pieces[id] = (parts[0].0, parts[parts.len() - 1].1);
                continue;
            }
            pieces[id].1 = nfa.add_numbered();
            let (entry, exit) = pieces[id];
            for &(first, last) in &parts {
                nfa.link(entry, first);
                if let NodeKind::Star { .. } | NodeKind::Plus { .. } = node.kind {
                    nfa.link(last, first);
                }
                nfa.link(last, exit);
            }
            match node.kind {
                NodeKind::Leaf(position) => {
                    let set = positions.list[position.index()].reads.map(|set| &sets[set.0]);
                    budget.spend(set.map_or(0, |set| set.ranges().len() * 10))?;
                    nfa.list[entry.0].edges.push((set.map(CharSet::of), exit));
                }
                NodeKind::Union | NodeKind::Plus { .. } => {}
                NodeKind::Assert(condition) if condition != Condition::ALWAYS => {
                    let cause = r"an NFA has no edge for an assertion such as `^` or `\b`".into();
                    return Err(Error::unsupported(
                        cause,
                        "use the direct construction; a pattern always covers the whole input, so `^` and `$` at its ends can go",
                    ));
                }
                _ => nfa.link(entry, exit),
            }
        }
        nfa.list[pieces[body].1.0].accepts = true;
        Ok(nfa)
    }
}
