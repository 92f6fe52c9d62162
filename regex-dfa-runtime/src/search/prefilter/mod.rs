//! Finding the places where a factor may be. Each kind of probe has code of its own, and a program links
//! only the kinds that its patterns use.

mod places;
mod portable;
mod probes;
mod run;
mod vector;
mod words;

use regex_dfa_tables::search::{Prefilter, Probes};

pub(super) use places::Places;
use probes::{Buckets, Bytes, LowNibbles, Probing, Sets};
pub(super) use run::spread_down;

/// Gives the first places from an offset on, which may lie past the end of the haystack.
pub(super) type Scan = fn(&Prefilter<'_>, &[u8], usize) -> Places;

/// Stands for the scan of a prefilter that is absent.
pub(super) const NO_SCAN: Scan = |_, _, _| Places::NONE;

/// The haystacks that a scan is for.
#[derive(Clone, Copy)]
pub(super) enum Haystacks {
    /// It leaves out the code that is quick only over many blocks.
    Short,
    Any,
}

/// The code for `prefilter`.
#[inline]
pub(super) const fn link(prefilter: &Prefilter<'_>, haystacks: Haystacks) -> Scan {
    const fn of<P: Probing, const N: usize>(haystacks: Haystacks) -> Scan {
        match haystacks {
            Haystacks::Short => vector::scan_short::<P, N>,
            Haystacks::Any => vector::scan::<P, N>,
        }
    }
    match prefilter.first {
        Probes::Bytes([_, _]) => of::<Bytes, 2>(haystacks),
        Probes::Bytes(_) => of::<Bytes, 3>(haystacks),
        Probes::Sets([_, _]) => of::<Sets, 2>(haystacks),
        Probes::Sets(_) => of::<Sets, 3>(haystacks),
        Probes::Buckets { early: 3, .. } => of::<Buckets, 3>(haystacks),
        Probes::Buckets { .. } => of::<Buckets, 4>(haystacks),
        Probes::LowNibbles(_) => of::<LowNibbles, 4>(haystacks),
        Probes::Run(_) => run::scan,
    }
}
