//! Sorting, and a sorted map and set, for short lists.
//!
//! Each use of the standard sorts and B-trees compiles dozens of functions for its types. Together
//! they would be a third of the macros' code, which every dependent's clean build waits for.

use alloc::vec::{self, Vec};
use core::cmp::Ordering;

/// Sorts `items` by `key`, stably.
pub fn sort_by_key<T: Clone, K: PartialOrd>(items: &mut [T], key: impl Fn(&T) -> K) {
    let (mut keys, unsorted) = (Vec::new(), items.to_vec());
    for item in &unsorted {
        keys.push(key(item));
    }
    let order = order(keys.len(), &|a, b| keys[a].partial_cmp(&keys[b]).unwrap_or(Ordering::Equal));
    for (place, index) in order.into_iter().enumerate() {
        items[place] = unsorted[index].clone();
    }
}

fn order(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<_> = (0..len).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

/// The index that `compare` finds equal, or else where it would be.
fn search(len: usize, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let (mut low, mut high) = (0, len);
    while low < high {
        let middle = (low + high) / 2;
        match compare(middle) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Ok(middle),
            Ordering::Greater => high = middle,
        }
    }
    Err(low)
}

/// A map in the order of its keys. Adding a key moves all greater ones.
#[derive(Clone, Debug)]
pub struct SortedMap<K, V>(Vec<(K, V)>);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    /// The index of `key` among the entries, or else where it would be.
    pub fn place(&self, key: &K) -> Result<usize, usize> {
        search(self.0.len(), &|index| self.0[index].0.cmp(key))
    }

    /// The value of `key`.
    pub fn get(&self, key: &K) -> Option<&V> {
        if let Ok(index) = self.place(key) { Some(&self.0[index].1) } else { None }
    }

    /// The value of `key`, which `new` makes if there is none.
    pub fn get_or_add(&mut self, key: K, new: impl FnOnce() -> V) -> &mut V {
        let index = match self.place(&key) {
            Ok(index) => index,
            Err(index) => {
                self.0.insert(index, (key, new()));
                index
            }
        };
        &mut self.0[index].1
    }

    /// Sets the value of `key`.
    pub fn insert(&mut self, key: K, value: V) {
        match self.place(&key) {
            Ok(index) => self.0[index].1 = value,
            Err(index) => self.0.insert(index, (key, value)),
        }
    }

    /// Takes out the value of `key`.
    pub fn remove(&mut self, key: &K) -> Option<V> {
        if let Ok(index) = self.place(key) { Some(self.0.remove(index).1) } else { None }
    }
}

impl<K, V> core::ops::Deref for SortedMap<K, V> {
    type Target = [(K, V)];

    fn deref(&self) -> &[(K, V)] {
        &self.0
    }
}

impl<K, V> IntoIterator for SortedMap<K, V> {
    type Item = (K, V);
    type IntoIter = vec::IntoIter<(K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

/// A set in ascending order. Adding an item moves all greater ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SortedSet<T>(Vec<T>);

impl<T> Default for SortedSet<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Ord> SortedSet<T> {
    fn place(&self, item: &T) -> Result<usize, usize> {
        search(self.0.len(), &|index| self.0[index].cmp(item))
    }

    /// Whether `item` is a member.
    pub fn contains(&self, item: &T) -> bool {
        self.place(item).is_ok()
    }

    /// Adds `item`, and tells whether it is new.
    pub fn insert(&mut self, item: T) -> bool {
        let Err(index) = self.place(&item) else { return false };
        self.0.insert(index, item);
        true
    }
}

impl<T: Ord> Extend<T> for SortedSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        for item in items {
            self.insert(item);
        }
    }
}

impl<T: Ord> FromIterator<T> for SortedSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut set = Self::default();
        set.extend(items);
        set
    }
}

impl<T> core::ops::Deref for SortedSet<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use alloc::collections::{BTreeMap, BTreeSet};

    use super::*;

    #[test]
    fn all_agree_with_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        for len in 0..60 {
            let pairs: Vec<_> = (0..len).map(|index| (random.u8(..20), index)).collect();
            let (mut sorted, mut expected) = (pairs.clone(), pairs.clone());
            sort_by_key(&mut sorted, |pair| pair.0);
            expected.sort_by_key(|pair| pair.0);
            assert_eq!(sorted, expected);

            let (mut map, mut tree) = (SortedMap::default(), BTreeMap::new());
            let (mut set, mut members) = (SortedSet::default(), BTreeSet::new());
            for (key, value) in pairs {
                assert_eq!((map.get(&key), set.contains(&key)), (tree.get(&key), members.contains(&key)));
                assert_eq!(set.insert(key), members.insert(key));
                match random.u8(..3) {
                    0 => assert_eq!(map.remove(&key), tree.remove(&key)),
                    1 => assert_eq!(map.get_or_add(key, || value), tree.entry(key).or_insert(value)),
                    _ => {
                        map.insert(key, value);
                        tree.insert(key, value);
                    }
                }
            }
            assert!(map.into_iter().eq(tree) && set.iter().eq(&members));
        }
    }
}
