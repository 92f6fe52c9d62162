//! Regular expressions compiled to minimal DFAs at build time.
