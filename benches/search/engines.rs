//! The engines that search, and how their answers are compared.

pub const MACRO: &str = "regex!";
pub const DYNAMIC: &str = "DynamicRegex";
pub const REGEX: &str = "regex";
pub const NAMES: [&str; 3] = [MACRO, DYNAMIC, REGEX];

/// A checksum of one haystack's answers. The three types share no trait, only their method names.
macro_rules! digest {
    (find_iter, $regex:expr, $haystack:expr) => {
        $regex.find_iter($haystack).map(|found| 1 + found.start() + 3 * found.end()).sum::<usize>()
    };
    (find, $regex:expr, $haystack:expr) => {
        $regex.find($haystack).map_or(0, |found| 1 + found.start() + 3 * found.end())
    };
    (is_match, $regex:expr, $haystack:expr) => {
        usize::from($regex.is_match($haystack))
    };
    (captures_iter, $regex:expr, $haystack:expr) => {
        $regex
            .captures_iter($haystack)
            .map(|groups| {
                groups.iter().flatten().map(|group| 1 + group.start() + 3 * group.end()).sum::<usize>()
            })
            .sum::<usize>()
    };
}

pub(crate) use digest;
